//! A problem set on the page and on paper.

use super::answer::{Judgement, Question};
use super::exercise::{Exercise, fraction};
use super::set::problems;
use crate::named::Named;
use crate::page::shell::browser::{fresh_number, window};
use crate::page::shell::widgets::{TextBox, check, field};
use crate::page::shell::{Editor, Shell};
use crate::page::views::learn::contents::{done_key, onward};
use crate::page::views::learn::glossed::glossed;
use crate::page::views::learn::lesson::{Chapter, Lesson};
use crate::page::views::learn::progress::Progress;
use crate::page::views::learn::state::Learn;
use std::rc::Rc;
use yew::prelude::*;

/// A question's boxes on paper, which never show what was typed. They are blank, or with solutions they are filled in.
fn printed_boxes(question: &Question, shows_solutions: bool) -> Html {
    let number = |&range: &[f64; 2]| {
        let [least, most] = range.map(fraction);
        let answer = if least == most { least } else { format!("{least} to {most}") };
        html! { <span>if shows_solutions { {answer} }</span> }
    };
    let choice = |(index, text): (usize, &&'static str)| {
        let is_ticked = shows_solutions && question.right[0][0] == index as f64;
        html! { <span>if is_ticked { {"✓ "} }{*text}</span> }
    };
    let boxes: Html = if question.choices.is_empty() {
        question.right.iter().map(number).collect()
    } else {
        question.choices.iter().enumerate().map(choice).collect()
    };
    html! { <span class={classes!("printed-boxes", (question.right.len() > 1).then_some("tuple"))}>{boxes}</span> }
}

/// One chapter's exercises, and what has been answered.
#[derive(Clone)]
struct Sheet {
    chapter: Chapter,
    set: u32,
    shows_solutions: bool,
    exercises: Rc<[(&'static str, Exercise)]>,
    progress: Progress,
    shell: Shell,
}

impl Sheet {
    /// The page that these exercises stand on.
    fn page(&self) -> Lesson {
        self.chapter.lessons().filter(|&lesson| lesson != Lesson::Homework).last().unwrap_or(Lesson::Homework)
    }

    /// Where each of a question's numbers is stored.
    fn keys(&self, id: &str, index: usize, question: &Question) -> Vec<String> {
        (0..question.right.len()).map(|number| format!("{}/{id}/{index}/{number}", self.set)).collect()
    }

    fn judgement(&self, id: &str, index: usize, question: &Question) -> Judgement {
        question.judge(&self.keys(id, index, question).iter().map(|key| self.progress.get(key)).collect::<Vec<_>>())
    }

    fn solved(&self) -> usize {
        let is_solved = |(id, exercise): &&(&str, Exercise)| {
            let mut questions = exercise.questions.iter().enumerate();
            questions.all(|(index, question)| self.judgement(id, index, question) == Judgement::Right)
        };
        self.exercises.iter().filter(is_solved).count()
    }

    fn storing(&self, key: &str) -> Callback<String> {
        let (sheet, key) = (self.clone(), key.to_string());
        Callback::from(move |text: String| {
            sheet.progress.set(&key, &text, &sheet.shell);
            if sheet.solved() == sheet.exercises.len() {
                sheet.progress.set(&done_key(sheet.page()), "1", &sheet.shell);
            }
        })
    }

    fn inputs(&self, question: &Question, keys: &[String]) -> Html {
        let choice = |(index, text): (usize, &&'static str)| {
            let is_chosen = self.progress.get(&keys[0]) == index.to_string();
            let onclick = self.storing(&keys[0]).reform(move |_| index.to_string());
            html! { <button aria-pressed={is_chosen.to_string()} {onclick}>{*text}</button> }
        };
        let number = |(index, key): (usize, &String)| {
            let label = if keys.len() == 1 { "Answer".into() } else { format!("Coordinate {}", index + 1) };
            html! { <TextBox key={key.clone()} {label} value={self.progress.get(key)} oncommit={self.storing(key)} /> }
        };
        if question.choices.is_empty() {
            let class = classes!("boxes", (keys.len() > 1).then_some("tuple"));
            html! { <span {class}>{for keys.iter().enumerate().map(number)}</span> }
        } else {
            html! { <span class="boxes">{for question.choices.iter().enumerate().map(choice)}</span> }
        }
    }

    fn question(&self, id: &str, index: usize, question: &Question) -> Html {
        let label = format!("asked-{id}-{index}");
        let verdict = match self.judgement(id, index, question) {
            Judgement::Unanswered => Html::default(),
            Judgement::Right => html! { <b class="ink-after">{"✓ Right"}</b> },
            Judgement::Wrong(hint) => html! { <span class="fault">{"✗ "}{hint}</span> },
        };
        html! {
            <div class="asked" role="group" aria-labelledby={label.clone()}>
                <span id={label}>{glossed(question.label, self.page())}</span>
                {self.inputs(question, &self.keys(id, index, question))}
                {printed_boxes(question, self.shows_solutions)}
                <p role="status">{verdict}</p>
            </div>
        }
    }

    fn html(&self) -> Html {
        let shows_solutions = self.shows_solutions;
        let exercise = |(number, (id, exercise)): (usize, &(&str, Exercise))| {
            let questions = exercise.questions.iter().enumerate();
            let working: Html =
                exercise.working.iter().map(|line| html! { <li>{glossed(line, self.page())}</li> }).collect();
            html! {
                <article class="panel exercise" key={format!("{}/{id}/{shows_solutions}", self.set)}>
                    <h3>{format!("{}{}. {}", self.chapter.id(), char::from(b'a' + number as u8), exercise.title)}</h3>
                    <p>{glossed(&exercise.statement, self.page())}</p>
                    {exercise.table.as_ref().map(|table| table.html())}
                    {for questions.map(|(index, question)| self.question(id, index, question))}
                    <details class="fold" open={shows_solutions}>
                        <summary>{"The working"}</summary>
                        <ol>{working.clone()}</ol>
                    </details>
                    if shows_solutions { <ol class="printed-working">{working}</ol> }
                </article>
            }
        };
        html! {
            <section>
                <h2>
                    {format!("{}: set {}", self.chapter.label(), self.set)}
                    <span class="hint">{format!("{} of {} solved", self.solved(), self.exercises.len())}</span>
                </h2>
                <div class="exercises">{for self.exercises.iter().enumerate().map(exercise)}</div>
            </section>
        }
    }
}

pub(in crate::page::views::learn) fn problem_sheet(learn: &Editor<Learn>, progress: &Progress) -> Html {
    let sheet = |&chapter: &Chapter| {
        let exercises = problems(chapter, learn.set).into();
        let (set, shows_solutions) = (learn.set, learn.shows_solutions);
        Sheet { chapter, set, shows_solutions, exercises, progress: progress.clone(), shell: learn.shell.clone() }
            .html()
    };
    let is_on_page = |chapter: &&Chapter| learn.lesson == Lesson::Homework || **chapter == learn.lesson.chapter();
    let set = learn.field(Learn::set());
    html! {
        <>
            <div class="row set-controls">
                {field(&set)}
                <button onclick={set.setter().reform(|_| 1 + fresh_number() % 9999)}>{"Another set"}</button>
                {check(&learn.viewing().field(Learn::shows_solutions()))}
                <button onclick={|_| drop(window().print())}>{"Print"}</button>
                <p class="hint">
                    {"Type a fraction, or a decimal to two places, and press Enter. The page's address opens this set."}
                </p>
            </div>
            if progress.has_failed() {
                <p class="alert" role="alert">{"This browser does not store your answers, so they last only while the \
                    page is open."}</p>
            }
            {for Chapter::ALL.iter().filter(is_on_page).map(sheet)}
            {onward(learn, progress)}
        </>
    }
}
