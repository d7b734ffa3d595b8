//! Controls that choose one of a few options: radio buttons and drop-down lists.

use crate::named::Named;
use crate::page::shell::Editor;
use crate::page::shell::browser::random_u32;
use web_sys::HtmlSelectElement;
use yew::prelude::*;

/// The choice before or after `selected`, if there is one.
pub(crate) fn neighbour<T: Named>(selected: T, direction: isize) -> Option<T> {
    T::ALL.get(T::ALL.iter().position(|&choice| choice == selected)?.checked_add_signed(direction)?).copied()
}

/// Radio buttons for all the choices.
pub(crate) fn choice<T: Named>(editor: &Editor<T>) -> Html {
    let labels: Vec<_> = T::ALL.iter().map(|choice| choice.label()).collect();
    let selected = T::ALL.iter().position(|&choice| choice == **editor);
    radios(editor.label, &labels, selected, &editor.setter().reform(|index| T::ALL[index]))
}

/// Radio buttons. `selected` and the input of `onpick` are indices into `options`.
pub(crate) fn radios(label: &str, options: &[&str], selected: Option<usize>, onpick: &Callback<usize>) -> Html {
    let options: Vec<String> = options.iter().map(|&option| option.into()).collect();
    html! { <Radios label={label.to_string()} {options} {selected} onpick={onpick.clone()} /> }
}

#[derive(PartialEq, Properties)]
struct RadiosProps {
    label: String,
    options: Vec<String>,
    selected: Option<usize>,
    onpick: Callback<usize>,
}

#[component]
fn Radios(RadiosProps { label, options, selected, onpick }: &RadiosProps) -> Html {
    // A lesson may have many groups with one label, and the browser tells groups apart by their names.
    let name = use_memo((), |()| format!("choice-{}", random_u32()));
    let radio = |(index, text): (usize, &String)| {
        let onclick = onpick.reform(move |_| index);
        html! {
            <label>
                <input type="radio" name={name.to_string()} checked={*selected == Some(index)} {onclick} />
                <span>{text}</span>
            </label>
        }
    };
    html! {
        <div class="segments" role="radiogroup" aria-label={label.clone()}>
            {for options.iter().enumerate().map(radio)}
        </div>
    }
}

/// All choices in a drop-down list.
pub(crate) fn pick<T: Named>(editor: &Editor<T>) -> Html {
    pick_among(editor, |_| true)
}

/// A drop-down list of the choices that are `offered`, and the current one.
pub(crate) fn pick_among<T: Named>(editor: &Editor<T>, offered: impl Fn(T) -> bool) -> Html {
    let choices: Vec<T> = T::ALL.iter().copied().filter(|&choice| choice == **editor || offered(choice)).collect();
    select_among(editor.label, &choices, **editor, editor.setter())
}

pub(crate) fn select_among<T: Named>(label: &str, choices: &[T], selected: T, onpick: Callback<T>) -> Html {
    let options: Vec<_> = choices.iter().map(|choice| (choice.id(), choice.label())).collect();
    let choices = choices.to_vec();
    select(label, &options, selected.id(), onpick.reform(move |index| choices[index]))
}

/// A drop-down list. Each option is an id and a label, and `onpick` receives an index into `options`.
pub(crate) fn select(label: &str, options: &[(&str, &str)], selected: &str, onpick: Callback<usize>) -> Html {
    let options: Vec<_> = options.iter().map(|&(id, text)| (id.into(), text.into())).collect();
    html! { <label class="field"><span>{label}</span><Select {options} selected={selected.to_string()} {onpick} /></label> }
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    options: Vec<(String, String)>,
    selected: String,
    onpick: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let element = use_node_ref();
    let redraw = use_force_update();
    // Once the user has changed a `<select>`, it ignores its options' `selected` attributes. Its value must be set
    // directly, so that it reflects an undo or a rejected edit.
    use_effect({
        let (element, selected) = (element.clone(), props.selected.clone());
        move || {
            if let Some(list) = element.cast::<HtmlSelectElement>() {
                list.set_value(&selected);
            }
        }
    });
    // After a choice by pointer, the list is blurred, so that Space starts playback instead of reopening the list.
    let is_used_by_pointer = use_mut_ref(|| false);
    let [pointed, keyed] = [(); 2].map(|()| is_used_by_pointer.clone());
    let onpointerdown = move |_| *pointed.borrow_mut() = true;
    let onkeydown = move |_| *keyed.borrow_mut() = false;
    let onpick = props.onpick.clone();
    let onchange = move |event: Event| {
        let list: HtmlSelectElement = event.target_unchecked_into();
        if let Ok(index) = list.selected_index().try_into() {
            onpick.emit(index);
            redraw.force_update();
        }
        if is_used_by_pointer.take() {
            let _ = list.blur();
        }
    };
    let option = |(id, text): &(String, String)| html! { <option value={id.clone()}>{text}</option> };
    html! {
        <select ref={element} {onchange} {onpointerdown} {onkeydown}>{for props.options.iter().map(option)}</select>
    }
}
