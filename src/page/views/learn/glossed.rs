//! Prose whose terms and symbols show their meaning on hover, focus or tap.

use super::glossary::{ENTRIES, entries_of_formula, first_term};
use super::lesson::Lesson;
use crate::page::draw::formula::{Gloss, glossed_prose};
use crate::page::draw::svg::escape;
use crate::page::shell::browser::window;
use crate::page::shell::widgets::prose;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// Pixels between the tip and the word, and between the tip and the window's edge.
const MARGIN: f64 = 6.0;

struct Glosser {
    lesson: Lesson,
    /// A term is marked once in each paragraph.
    marked: Vec<usize>,
}

fn marked(class: &str, entries: &[usize], html: &str) -> String {
    let entries: Vec<String> = entries.iter().map(usize::to_string).collect();
    let entries = entries.join(" ");
    format!(
        "<span class=\"{class}\" tabindex=\"0\" aria-describedby=\"meaning\" data-entries=\"{entries}\">{html}</span>"
    )
}

impl Gloss for Glosser {
    fn words(&mut self, mut text: &str) -> String {
        let mut html = String::new();
        while let Some((entry, place)) = first_term(text, |entry| !self.lesson.comes_before(entry.since)) {
            html += &escape(&text[..place.start]);
            let term = escape(&text[place.clone()]);
            html += &if self.marked.contains(&entry) { term } else { marked("term", &[entry], &term) };
            self.marked.push(entry);
            text = &text[place.end..];
        }
        html + &escape(text)
    }

    fn formula(&mut self, source: &str, mathml: String) -> String {
        let entries: Vec<usize> = entries_of_formula(source, self.lesson).into_iter().flatten().collect();
        if entries.is_empty() { mathml } else { marked("symbols", &entries, &mathml) }
    }
}

/// It must stand within [`Meanings`].
pub(super) fn glossed(text: &str, lesson: Lesson) -> Html {
    let html = glossed_prose(text, &mut Glosser { lesson, marked: Vec::new() });
    Html::from_html_unchecked(format!("<span>{html}</span>").into())
}

/// Below the word if there is room, and otherwise above it.
fn place(tip: &HtmlElement, word: &Element) -> Option<()> {
    let [word, own] = [word, tip].map(|element| element.get_bounding_client_rect());
    let [width, height] = [window().inner_width().ok()?.as_f64()?, window().inner_height().ok()?.as_f64()?];
    let left = word.left().min(width - own.width() - MARGIN).max(MARGIN);
    let below = word.bottom() + MARGIN;
    let top = if below + own.height() < height { below } else { word.top() - MARGIN - own.height() };
    tip.style().set_property("translate", &format!("{left}px {}px", top.max(0.0))).ok()
}

#[derive(PartialEq, Properties)]
struct TipProps {
    word: Option<Element>,
}

#[component]
fn Tip(TipProps { word }: &TipProps) -> Html {
    let tip = use_node_ref();
    let word = word.clone().filter(|word| word.is_connected());
    let listed = word.as_ref().and_then(|word| word.get_attribute("data-entries")).unwrap_or_default();
    use_effect({
        let tip = tip.clone();
        move || {
            if let Some((tip, word)) = tip.cast().zip(word) {
                place(&tip, &word);
            }
        }
    });
    let entries = listed.split(' ').filter_map(|index| ENTRIES.get(index.parse::<usize>().ok()?));
    html! {
        <div id="meaning" ref={tip} role="tooltip" hidden={listed.is_empty()}>
            {for entries.map(|entry| html! { <p>{prose(entry.meaning)}</p> })}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub class: &'static str,
    pub children: Html,
}

#[component]
pub(super) fn Meanings(Props { class, children }: &Props) -> Html {
    let word = use_state_eq(|| None);
    let set = word.setter();
    let look_up = Callback::from(move |event: Event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        set.set(target.and_then(|target| target.closest("[data-entries]").ok()?));
    });
    let set = word.setter();
    let put_away = Callback::from(move |()| set.set(None));
    let on_key = {
        let put_away = put_away.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                put_away.emit(());
            }
        }
    };
    html! {
        <div class={*class} onpointerover={look_up.reform(Event::from)} onfocusin={look_up.reform(Event::from)}
            onfocusout={put_away.reform(drop)} onpointercancel={put_away.reform(drop)} onwheel={put_away.reform(drop)}
            onkeydown={on_key}>
            <Tip word={Option::clone(&word)} />
            {children.clone()}
        </div>
    }
}
