//! Tooltips that show the meaning of a glossary term or symbol on hover, focus or a tap.

use super::scope::{ArticleContext, Scope};
use crate::page::draw::formula::InlineFormula;
use crate::page::lesson::ParsedLesson;
use crate::page::lesson::glossary::Glossary;
use crate::page::shell::ByAddress;
use crate::page::shell::browser::window;
use crate::page::shell::widgets::{TermAnnotator, inline_formula};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// The gap in pixels between the tooltip and the word, and between the tooltip and the window's edge.
const MARGIN: f64 = 6.0;

/// Marks the terms and symbols that the glossary has defined up to and including one section.
pub(super) struct SectionGloss {
    pub parsed: ByAddress<ParsedLesson>,
    pub section: usize,
}

fn with_meaning(class: &'static str, entries: &[usize], inside: Html) -> Html {
    let entries: Vec<String> = entries.iter().map(usize::to_string).collect();
    html! { <span {class} tabindex="0" aria-describedby="meaning" data-entries={entries.join(" ")}>{inside}</span> }
}

impl TermAnnotator for SectionGloss {
    fn words(&self, text: &str, marked: &mut Vec<usize>) -> Html {
        let mut parts: Vec<Html> = Vec::new();
        let mut done = 0;
        for (entry, place) in Glossary::in_section(&self.parsed, self.section).terms_in(text) {
            if !marked.contains(&entry) {
                parts.extend([
                    text[done..place.start].into(),
                    with_meaning("term", &[entry], text[place.clone()].into()),
                ]);
                marked.push(entry);
                done = place.end;
            }
        }
        parts.into_iter().chain([text[done..].into()]).collect()
    }

    fn formula(&self, tex: &str, mathml: Html) -> Html {
        let entries = Glossary::in_section(&self.parsed, self.section).symbols_in(tex);
        if entries.is_empty() { mathml } else { with_meaning("symbols", &entries, mathml) }
    }
}

fn meaning(context: &ArticleContext, index: usize) -> Option<Html> {
    let (section, entry) = context.parsed.glossary.get(index)?;
    let scope = Scope { context, section: *section, figure: None, level: 0, gloss: None };
    let symbol = entry.symbols.first().and_then(|tex| {
        inline_formula(&InlineFormula { tex: tex.clone(), closing: ": ".into(), ..InlineFormula::default() }, None).ok()
    });
    Some(html! { <p>{symbol}{scope.inlines(&entry.meaning)}</p> })
}

/// Positions the tooltip below the word if it fits there, and otherwise above it.
fn place(tooltip: &HtmlElement, word: &Element) -> Option<()> {
    let [word, own] = [word, tooltip].map(|element| element.get_bounding_client_rect());
    let [width, height] = [window().inner_width().ok()?.as_f64()?, window().inner_height().ok()?.as_f64()?];
    let left = word.left().min(width - own.width() - MARGIN).max(MARGIN);
    let below = word.bottom() + MARGIN;
    let top = if below + own.height() < height { below } else { word.top() - MARGIN - own.height() };
    tooltip.style().set_property("translate", &format!("{left}px {}px", top.max(0.0))).ok()
}

#[derive(PartialEq, Properties)]
struct TooltipProps {
    context: ArticleContext,
    word: Option<Element>,
}

#[component]
fn Tooltip(TooltipProps { context, word }: &TooltipProps) -> Html {
    let tooltip = use_node_ref();
    let word = word.clone().filter(|word| word.is_connected());
    let listed = word.as_ref().and_then(|word| word.get_attribute("data-entries")).unwrap_or_default();
    use_effect({
        let tooltip = tooltip.clone();
        move || {
            if let Some((tooltip, word)) = tooltip.cast().zip(word) {
                place(&tooltip, &word);
            }
        }
    });
    let meanings = listed.split(' ').filter_map(|index| meaning(context, index.parse().ok()?));
    html! {
        <div id="meaning" ref={tooltip} role="tooltip" hidden={listed.is_empty()}>
            {for meanings}
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub context: ArticleContext,
    pub children: Html,
}

#[component]
pub(super) fn GlossaryTooltips(Props { context, children }: &Props) -> Html {
    let word = use_state_eq(|| None);
    let set = word.setter();
    let look_up = Callback::from(move |event: Event| {
        let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        set.set(target.and_then(|target| target.closest("[data-entries]").ok()?));
    });
    let set = word.setter();
    let hide = Callback::from(move |()| set.set(None));
    let on_key = {
        let hide = hide.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                hide.emit(());
            }
        }
    };
    html! {
        <div class="lesson" onpointerover={look_up.reform(Event::from)} onfocusin={look_up.reform(Event::from)}
            onfocusout={hide.reform(drop)} onpointercancel={hide.reform(drop)} onwheel={hide.reform(drop)}
            onkeydown={on_key}>
            <Tooltip context={context.clone()} word={Option::clone(&word)} />
            {children.clone()}
        </div>
    }
}
