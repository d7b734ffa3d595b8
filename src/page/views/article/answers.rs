//! What questions and exercises share: the reader's stored answers, and the boxes that answers are typed in.

use super::progress::Progress;
use crate::page::shell::Shell;
use crate::page::shell::widgets::TextBox;
use crate::page::views::exercises::{Judgement, Question};
use yew::prelude::*;

/// The Yew context for questions and exercises. It changes whenever an answer does.
#[derive(Clone, PartialEq)]
pub(super) struct Answers {
    pub progress: Progress,
    pub revision: u32,
    pub set: u32,
    pub shows_solutions: bool,
    pub shell: Shell,
}

#[hook]
pub(super) fn use_answers() -> Answers {
    use_context().expect("every question is inside an article")
}

/// The storage key for the answers to a question, derived from the FNV-1a hash of its text.
pub(super) fn fingerprint(text: &str) -> String {
    let hash = text
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("lesson/{hash:x}")
}

impl Answers {
    pub fn store(&self, key: &str, text: &str) {
        self.progress.set(key, text, &self.shell);
    }

    /// The storage key of each number in the answer to a question.
    fn keys(storage_key: &str, question: &Question) -> Vec<String> {
        (0..question.right.len()).map(|number| format!("{storage_key}/{number}")).collect()
    }

    pub fn judge(&self, storage_key: &str, question: &Question) -> Judgement {
        question.judge(&Self::keys(storage_key, question).iter().map(|key| self.progress.get(key)).collect::<Vec<_>>())
    }

    fn store_callback(&self, key: &str) -> Callback<String> {
        let (answers, key) = (self.clone(), key.to_string());
        Callback::from(move |text: String| answers.store(&key, &text))
    }

    fn inputs(&self, question: &Question, keys: &[String]) -> Html {
        let choice = |(index, text): (usize, &String)| {
            let is_chosen = self.progress.get(&keys[0]) == index.to_string();
            let onclick = self.store_callback(&keys[0]).reform(move |_| index.to_string());
            html! { <button aria-pressed={is_chosen.to_string()} {onclick}>{text}</button> }
        };
        let number = |(index, key): (usize, &String)| {
            let label = if keys.len() == 1 { "Answer".into() } else { format!("Coordinate {}", index + 1) };
            html! { <TextBox key={key.clone()} {label} value={self.progress.get(key)} oncommit={self.store_callback(key)} /> }
        };
        if question.choices.is_empty() {
            html! { <span class={classes!("boxes", (keys.len() > 1).then_some("tuple"))}>{for keys.iter().enumerate().map(number)}</span> }
        } else {
            html! { <span class="boxes">{for question.choices.iter().enumerate().map(choice)}</span> }
        }
    }

    /// The answer boxes for printing. They are blank or show the solutions, and never show what the reader typed.
    fn printed_boxes(&self, question: &Question) -> Html {
        let number = |answer: String| html! { <span>if self.shows_solutions { {answer} }</span> };
        let choice = |(index, text): (usize, &String)| {
            let is_ticked = self.shows_solutions && question.right[0][0] == index as f64;
            html! { <span>if is_ticked { {"✓ "} }{text}</span> }
        };
        let boxes: Html = match question.choices.is_empty() {
            true => question.printed_answers().into_iter().map(number).collect(),
            false => question.choices.iter().enumerate().map(choice).collect(),
        };
        html! { <span class={classes!("printed-boxes", (question.right.len() > 1).then_some("tuple"))}>{boxes}</span> }
    }

    /// Renders a question's label, its inputs and the verdict on the answer. `place` makes its DOM id unique.
    pub fn render_question(&self, label: Html, question: &Question, storage_key: &str, place: usize) -> Html {
        let id = format!("asked-{place}-{storage_key}");
        let verdict = match self.judge(storage_key, question) {
            Judgement::Unanswered => Html::default(),
            Judgement::Right => html! { <b class="ink-after">{"✓ Right"}</b> },
            Judgement::Wrong(hint) => html! { <span class="fault">{"✗ "}{hint}</span> },
        };
        html! {
            <div class="asked" role="group" aria-labelledby={id.clone()}>
                <div {id}>{label}</div>
                {self.inputs(question, &Self::keys(storage_key, question))}
                {self.printed_boxes(question)}
                <p role="status">{verdict}</p>
            </div>
        }
    }
}
