//! The reader's questions about a file, and the menu that changes their answers or corrects what was detected.

use super::upload::Question;
use super::widgets::{Menu, close_menus, select_among};
use super::{Action, Shell, Upload};
use crate::formats::Reading;
use crate::formats::read_error::Choice;
use crate::named::Named;
use std::rc::Rc;
use yew::prelude::*;

/// Renders the reader's current question, and the menu of those already answered.
pub(super) fn open_question(shell: &Shell, upload: &Upload, text: &str, choices: &[Choice]) -> Html {
    let question = Rc::new(Question { text: text.into(), choices: choices.to_vec() });
    let button = |(choice, (label, _)): (usize, &Choice)| {
        let (upload, question) = (upload.clone(), question.clone());
        let onclick = shell.on(move |_: MouseEvent| read_again(upload.with_choice(&question, choice)));
        html! { <button {onclick}>{label.clone()}</button> }
    };
    html! {
        <>
            <p>{text}</p>
            {for choices.iter().enumerate().map(button)}
            {corrections(shell, upload, None)}
        </>
    }
}

/// Renders the controls that change the answers about `upload` and, if it was read successfully, what was `detected`.
pub(super) fn corrections(shell: &Shell, upload: &Upload, detected: Option<&Reading>) -> Html {
    let answer = correction_callback(shell, upload);
    // For an MDP, only the order of its lists is detected, and that single choice needs no menu.
    let order = detected.and_then(|detected| detected.order);
    let of_table = detected.filter(|_| order.is_none());
    let questions: Vec<Html> = upload.questions().map(|question| answered_question(shell, upload, question)).collect();
    let count = questions.len();
    html! {
        <>
            {correction("The lists are indexed", "order", order, &answer)}
            if count > 0 || of_table.is_some() {
                <Menu label="Correct this">
                    {for questions}
                    if count > 1 {
                        <p class="hint">{"If you change an answer, the later questions are asked again."}</p>
                    }
                    if let Some(detected) = of_table {
                        {table_corrections(detected, &answer)}
                    }
                </Menu>
            }
        </>
    }
}

fn read_again(upload: crate::Result<Upload>) -> Action {
    upload.map_or_else(|error| Action::Fail(error.to_string()), Action::Upload)
}

/// A callback that reads the file again with a correction.
pub(super) fn correction_callback(shell: &Shell, upload: &Upload) -> Callback<String> {
    let upload = upload.clone();
    shell.on(move |correction: String| read_again(upload.answered(&correction)))
}

fn answered_question(shell: &Shell, upload: &Upload, question: &Rc<Question>) -> Html {
    let present = upload.present_choice(question);
    let button = |(choice, (label, _)): (usize, &Choice)| {
        let is_present = present == Some(choice);
        let (shell, upload, question) = (shell.clone(), upload.clone(), question.clone());
        let onclick = move |_: MouseEvent| {
            close_menus(None);
            if !is_present {
                shell.send(read_again(upload.with_changed_choice(&question, choice)));
            }
        };
        html! { <button class="item" aria-pressed={is_present.to_string()} {onclick}>{label.clone()}</button> }
    };
    html! {
        <fieldset>
            <legend>{question.text.clone()}</legend>
            {for question.choices.iter().enumerate().map(button)}
        </fieldset>
    }
}

fn correction<T: Named>(label: &str, key: &'static str, detected: Option<T>, answer: &Callback<String>) -> Html {
    let Some(selected) = detected else { return Html::default() };
    select_among(label, T::ALL, selected, answer.reform(move |choice: T| format!("{key}={}", choice.id())))
}

fn table_corrections(detected: &Reading, answer: &Callback<String>) -> Html {
    html! {
        <>
            {correction("Cells are separated by", "separator", detected.separator, answer)}
            {correction("Numbers have", "decimal", detected.decimal, answer)}
            {correction("The first row contains", "top", detected.top, answer)}
            {correction("The first column contains", "left", detected.left, answer)}
            {correction("The table is", "kind", detected.kind, answer)}
        </>
    }
}
