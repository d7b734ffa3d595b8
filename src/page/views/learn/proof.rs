//! A proof that folds out a line at a time.

use super::demo::Proof;
use super::glossed::glossed;
use super::lesson::Lesson;
use yew::prelude::*;

/// `line` is the one that is being read, and `None` while the proof is folded away.
pub(super) fn proof(proof: &Proof, lesson: Lesson, line: Option<usize>, onread: &Callback<Option<usize>>) -> Html {
    let read = |line: Option<usize>| onread.reform(move |_: MouseEvent| line);
    let toggle = html! {
        <button class="quiet unfold" aria-expanded={line.is_some().to_string()}
            onclick={read(if line.is_some() { None } else { Some(0) })}>
            {"The proof, a line at a time"}
        </button>
    };
    let Some(now) = line else { return html! { <div class="proof">{toggle}</div> } };
    let item = |index: usize| {
        let line = &proof.lines[index];
        html! {
            <li aria-current={(index == now).then_some("step")} value={(index + 1).to_string()}>
                <p>{glossed(line.text, lesson)}</p>
                if index == now { <p class="present">{"Here: "}{glossed(&line.numbers, lesson)}</p> }
            </li>
        }
    };
    let is_last = now + 1 == proof.lines.len();
    html! {
        <div class="proof open">
            {toggle}
            <p class="claim"><b>{"Claim. "}</b>{glossed(proof.claim, lesson)}</p>
            <ol aria-live="polite">{for (0..=now).map(item)}</ol>
            <div class="row">
                <button disabled={now == 0} onclick={read(now.checked_sub(1))}>{"Line before"}</button>
                <button class="strong" onclick={read((!is_last).then_some(now + 1))}>
                    {if is_last { "That proves it ∎" } else { "Next line" }}
                </button>
                <span class="hint">{format!("{} of {}", now + 1, proof.lines.len())}</span>
            </div>
        </div>
    }
}
