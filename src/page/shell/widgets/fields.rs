//! Text fields, tick boxes and sliders, each bound to an editor.

use crate::formats::notation::FromText;
use crate::page::shell::keys::ToText;
use crate::page::shell::{Action, Editor};
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub(crate) fn select_text(event: FocusEvent) {
    event.target_unchecked_into::<HtmlInputElement>().select();
}

#[derive(PartialEq, Properties)]
pub(crate) struct TextProps {
    pub label: AttrValue,
    pub value: AttrValue,
    #[prop_or_default]
    pub placeholder: AttrValue,
    pub oncommit: Callback<String>,
}

/// A text input that reports its text on Enter or on losing the focus, and then shows `value` again. Esc restores
/// `value` without reporting anything.
#[component]
pub(crate) fn TextBox(props: &TextProps) -> Html {
    let draft = use_state(|| None::<String>);
    let oninput = {
        let draft = draft.setter();
        move |event: InputEvent| draft.set(Some(event.target_unchecked_into::<HtmlInputElement>().value()))
    };
    let onchange = {
        let (draft, commit) = (draft.setter(), props.oncommit.clone());
        move |event: Event| {
            commit.emit(event.target_unchecked_into::<HtmlInputElement>().value());
            draft.set(None);
        }
    };
    let onblur = {
        let draft = draft.setter();
        move |_| draft.set(None)
    };
    let onkeydown = {
        let (draft, value) = (draft.setter(), props.value.clone());
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                event.target_unchecked_into::<HtmlInputElement>().set_value(&value);
                draft.set(None);
            }
        }
    };
    let value = Option::clone(&draft).map_or(props.value.clone(), AttrValue::from);
    html! {
        <input type="text" aria-label={&props.label} {value} placeholder={&props.placeholder}
            autocomplete="off" spellcheck="false" {oninput} {onchange} {onblur} {onkeydown} />
    }
}

/// A callback that parses text and sets the editor's value.
fn parsing_setter<T: FromText + 'static>(editor: &Editor<T>) -> Callback<String> {
    let label = editor.label;
    editor.try_on(move |value, text: String| {
        *value = T::read(&text).map_err(|error| error.at(label))?;
        Ok(())
    })
}

pub(crate) fn field<T: ToText + 'static>(editor: &Editor<T>) -> Html {
    hinted_field(editor, "")
}

/// `hint` says what an empty field stands for.
pub(crate) fn hinted_field<T: ToText + 'static>(editor: &Editor<T>, hint: &str) -> Html {
    text_field(editor.label, editor.write(), hint, parsing_setter(editor))
}

pub(super) fn text_field(label: &'static str, value: String, hint: &str, oncommit: Callback<String>) -> Html {
    html! {
        <label class="field">
            <span>{label}</span>
            <TextBox {label} {value} placeholder={hint.to_string()} {oncommit} />
        </label>
    }
}

pub(crate) fn check(editor: &Editor<bool>) -> Html {
    let checked = **editor;
    let onchange = editor.setter().reform(move |_| !checked);
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{editor.label}</label> }
}

/// `range` is the minimum, the maximum and the step.
pub(crate) fn slider<T: ToText + 'static>(editor: &Editor<T>, range: [f64; 3]) -> Html {
    let onsettle = editor.shell.on(|_| Action::EndUndoGroup);
    text_slider(editor.label, editor.write(), range, parsing_setter(&editor.joined(editor.label)), onsettle)
}

pub(super) fn text_slider(
    label: &str,
    value: String,
    range: [f64; 3],
    onmove: Callback<String>,
    onchange: Callback<Event>,
) -> Html {
    let [min, max, step] = range.map(|number| number.to_string());
    let oninput = onmove.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <label class="slider">
            <span>{label}{": "}<b>{value.replace('-', "−")}</b></span>
            <input type="range" {min} {max} {step} {value} {oninput} {onchange} />
        </label>
    }
}
