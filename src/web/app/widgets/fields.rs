//! Controls bound to a key of the document. They show its text, and the document checks what comes back.

use crate::formats::document::Key;
use crate::formats::document::choices::View;
use crate::named::Named;
use crate::web::app::state::Action;
use crate::web::app::{App, use_app};
use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(in crate::web::app) struct Props {
    pub field: Key,
    /// In place of the key's own label.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    #[prop_or_default]
    pub placeholder: AttrValue,
    /// A slider's least value, most value and step.
    #[prop_or_default]
    pub range: [f64; 3],
}

impl Props {
    fn label(&self) -> &str {
        self.label.as_deref().unwrap_or(self.field.label())
    }

    /// Each use is a step of its own to undo.
    fn commit(&self, app: &App) -> Callback<String> {
        let (app, key) = (app.clone(), self.field);
        Callback::from(move |text| {
            [Action::Set(key, text), Action::Settle].into_iter().for_each(|action| app.send(action))
        })
    }
}

pub(in crate::web::app) fn select_text(event: FocusEvent) {
    event.target_unchecked_into::<HtmlInputElement>().select();
}

#[derive(PartialEq, Properties)]
pub(in crate::web::app) struct TextProps {
    pub label: AttrValue,
    pub value: AttrValue,
    #[prop_or_default]
    pub placeholder: AttrValue,
    pub oncommit: Callback<String>,
}

/// A bare text input that reports its text on Enter or on leaving, and then shows `value` again.
#[component]
pub(in crate::web::app) fn TextBox(props: &TextProps) -> Html {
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
    let value = Option::clone(&draft).map_or(props.value.clone(), AttrValue::from);
    html! {
        <input type="text" aria-label={&props.label} {value} placeholder={&props.placeholder} autocomplete="off" spellcheck="false"
            {oninput} {onchange} {onblur} />
    }
}

#[component]
pub(in crate::web::app) fn Field(props: &Props) -> Html {
    let (app, label) = (use_app(), props.label().to_string());
    html! {
        <label class="field">
            <span>{&label}</span>
            <TextBox {label} value={app.get(props.field)} placeholder={&props.placeholder} oncommit={props.commit(&app)} />
        </label>
    }
}

#[component]
pub(in crate::web::app) fn Check(props: &Props) -> Html {
    let app = use_app();
    let checked = app.get(props.field) == "1";
    let onchange = props.commit(&app).reform(move |_| u8::from(!checked).to_string());
    html! { <label class="check"><input type="checkbox" {checked} {onchange} />{props.label()}</label> }
}

#[component]
pub(in crate::web::app) fn Slider(props: &Props) -> Html {
    let (app, key) = (use_app(), props.field);
    let [min, max, step] = props.range.map(|number| number.to_string());
    let oninput =
        app.on(move |event: InputEvent| Action::Set(key, event.target_unchecked_into::<HtmlInputElement>().value()));
    html! {
        <label class="slider">
            <span>{props.label()}{": "}<b>{app.in_force(key).replace('-', "−")}</b></span>
            <input type="range" {min} {max} {step} value={app.in_force(key)} {oninput} onchange={app.on(|_| Action::Settle)} />
        </label>
    }
}

fn options<T: Named>() -> Vec<(&'static str, &'static str)> {
    T::ALL.iter().map(|choice| (choice.id(), choice.label())).collect()
}

/// A few choices side by side.
#[component]
pub(in crate::web::app) fn Choice<T: Named>(props: &Props) -> Html {
    let app = use_app();
    radios(props.label(), &options::<T>(), &app.get(props.field), &props.commit(&app))
}

/// A drop-down list of choices. `file` is offered only once there is one.
#[component]
pub(in crate::web::app) fn Pick<T: Named>(props: &Props) -> Html {
    let app = use_app();
    let offered = options::<T>().into_iter().filter(|(id, _)| {
        (*id != "file" || app.has_file_for(props.field)) && (*id != "yours" || app.view == View::Sandbox)
    });
    select(props.label(), offered, &app.in_force(props.field), props.commit(&app))
}

pub(in crate::web::app) fn radios(label: &str, options: &[(&str, &str)], now: &str, onpick: &Callback<String>) -> Html {
    let radio = |&(id, text): &(&str, &str)| {
        let picked = id.to_string();
        html! { <label><input type="radio" name={label.to_string()} checked={id == now} onclick={onpick.reform(move |_| picked.clone())} /><span>{text}</span></label> }
    };
    html! { <div class="segments" role="radiogroup" aria-label={label.to_string()}>{for options.iter().map(radio)}</div> }
}

pub(in crate::web::app) fn select<'a>(
    label: &str,
    options: impl IntoIterator<Item = (&'a str, &'a str)>,
    now: &str,
    onpick: Callback<String>,
) -> Html {
    let options = options.into_iter().map(|(id, text)| (id.into(), text.into())).collect::<Vec<_>>();
    html! { <label class="field"><span>{label}</span><Select {options} now={now.to_string()} {onpick} /></label> }
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    options: Vec<(String, String)>,
    now: String,
    onpick: Callback<String>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let element = use_node_ref();
    // A list that the user has touched ignores its options' attributes, so an undo or a refusal must set its value.
    use_effect({
        let (element, now) = (element.clone(), props.now.clone());
        move || element.cast::<HtmlSelectElement>().iter().for_each(|list| list.set_value(&now))
    });
    let onchange = props.onpick.reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().value());
    html! { <select ref={element} {onchange}>{for props.options.iter().map(|(id, text)| html! { <option value={id.clone()}>{text}</option> })}</select> }
}
