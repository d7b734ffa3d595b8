//! Renders running text. Only MathML is inserted as raw HTML, so an author's text is never interpreted as markup.

use super::live_figure::LiveFigure;
use super::scope::{Scope, element_id, error_marker};
use super::signal::use_signal;
use crate::error::quoted;
use crate::page::draw::tex::mathml;
use crate::page::lesson::{Inline, ParsedLesson, Tag};
use crate::page::shell::ByAddress;
use crate::page::shell::keys::link;
use crate::page::shell::widgets::{inline_formula, prose};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub(super) struct LiveProps {
    pub figure: ByAddress<LiveFigure>,
    pub value: String,
    pub line: usize,
}

#[component]
pub(super) fn LiveNumber(LiveProps { figure, value, line }: &LiveProps) -> Html {
    use_signal(&figure.status_changed);
    let Some(status) = figure.status() else { return html! { <span class="live-number">{"…"}</span> } };
    match status.values.iter().find(|(name, _)| name == value) {
        Some((_, text)) => html! { <span class="live-number">{prose(text)}</span> },
        None => {
            let known: Vec<_> = status.values.iter().map(|(name, _)| name.as_str()).collect();
            error_marker(
                *line,
                &format!("the figure has no number named {}; it has {}", quoted(value), known.join(", ")),
            )
        }
    }
}

fn bad_formula(tex: &str, line: usize, cause: &str) -> Html {
    html! { <><code>{tex}</code>{" "}{error_marker(line, &format!("this formula cannot be set: {cause}"))}</> }
}

/// The name of the course page that contains a section. Text before a chapter's first heading is on its first page.
fn page_of(parsed: &ParsedLesson, section: usize) -> &str {
    parsed.sections[section..].iter().find(|section| section.heading.is_some()).map_or("", |section| section.name())
}

impl Scope<'_> {
    pub fn inlines(&self, inlines: &[Inline]) -> Html {
        self.inlines_marking(inlines, &mut Vec::new())
    }

    fn inlines_marking(&self, inlines: &[Inline], marked: &mut Vec<usize>) -> Html {
        inlines.iter().map(|inline| self.inline(inline, marked)).collect()
    }

    fn inline(&self, inline: &Inline, marked: &mut Vec<usize>) -> Html {
        match inline {
            Inline::Text(text) => self.gloss.map_or_else(|| text.as_str().into(), |gloss| gloss.words(text, marked)),
            Inline::Code(code) => html! { <code>{code}</code> },
            Inline::Emphasis(inner) => html! { <em>{self.inlines_marking(inner, marked)}</em> },
            Inline::Strong(inner) => html! { <strong>{self.without_gloss().inlines(inner)}</strong> },
            Inline::LineBreak => html! { <br /> },
            Inline::Formula(formula, line) => inline_formula(formula, self.gloss).unwrap_or_else(|cause| {
                html! { <>{&formula.opening}{bad_formula(&formula.tex, *line, &cause)}{&formula.closing}</> }
            }),
            Inline::Equation(tex, tag) => Self::equation(tex, tag),
            Inline::Link { address, text } => self.link(address, self.without_gloss().inlines(text)),
            Inline::Image { address, description } => html! { <img src={address.clone()} alt={description.clone()} /> },
            Inline::Reference { name, line } => self.reference(name, None).unwrap_or_else(|| self.unknown(name, *line)),
            Inline::Citation { sources, line } => self.citation(sources, *line),
            Inline::LiveNumber { figure, value, line } => match self.figure_named(figure.as_deref()) {
                Ok(Some(figure)) => html! { <LiveNumber {figure} value={value.clone()} line={*line} /> },
                Ok(None) => {
                    error_marker(*line, &format!("{} needs a figure in its section, or the name of one", quoted(value)))
                }
                Err(cause) => error_marker(*line, &cause),
            },
            Inline::Error(found) => error_marker(found.line, &found.cause),
        }
    }

    fn equation(tex: &str, tag: &Tag) -> Html {
        match mathml(tex, true) {
            // The equation is focusable so that it can be scrolled with the keyboard on a narrow screen.
            Ok(math) => html! {
                <span class="equation" id={tag.name.as_deref().map(element_id)}>
                    <span tabindex="0">{Html::from_html_unchecked(math.into())}</span>
                    if !tag.number.is_empty() { <span>{format!("({})", tag.number)}</span> }
                </span>
            },
            Err(cause) => bad_formula(tex, tag.line, &cause),
        }
    }

    fn link(&self, address: &str, text: Html) -> Html {
        let href = address.to_string();
        let Some(fragment) = address.strip_prefix('#') else {
            return html! { <a {href} target="_blank" rel="noopener noreferrer">{text}</a> };
        };
        match link::read(fragment).ok().filter(|_| fragment.contains('=')) {
            Some(record) => html! { <a {href} onclick={self.context.shell.follow(record)}>{text}</a> },
            None => self.reference(&fragment.to_ascii_lowercase(), Some(text.clone())).unwrap_or(text),
        }
    }

    /// A link to `name`, which is looked up in the lesson and then in the course. `text` defaults to the label.
    fn reference(&self, name: &str, text: Option<Html>) -> Option<Html> {
        let context = self.context;
        let is_own = context.parsed.labels.contains_key(name);
        let parsed = if is_own { &context.parsed } else { context.course.as_ref()? };
        let label = parsed.labels.get(name)?;
        let page = page_of(parsed, label.section).to_string();
        let text = text.unwrap_or_else(|| label.text.replace(' ', "\u{a0}").into());
        let in_course = format!("#v=1&view=learn&lesson={page}");
        if !is_own {
            let onclick = context.shell.follow(link::read(&in_course).ok()?);
            return Some(html! { <a href={in_course} {onclick}>{text}</a> });
        }
        let href = if context.is_course { in_course } else { format!("#{}", element_id(name)) };
        let name = name.to_string();
        let onclick = context.onjump.reform(move |event: MouseEvent| {
            event.prevent_default();
            [name.clone(), page.clone()]
        });
        Some(html! { <a {href} {onclick}>{text}</a> })
    }

    fn unknown(&self, name: &str, line: usize) -> Html {
        if !self.context.is_course && self.context.course.is_none() {
            return html! { <>{"@"}{name}</> };
        }
        error_marker(line, &format!("nothing is named {}; for a plain @, write \\@", quoted(name)))
    }

    fn citation(&self, sources: &[[String; 2]], line: usize) -> Html {
        let cited = |(index, [key, addition]): (usize, &[String; 2])| {
            html! { <>
                if index > 0 { {"; "} }
                {self.reference(key, None).unwrap_or_else(|| self.unknown(key, line))}
                if !addition.is_empty() { {", "}{addition} }
            </> }
        };
        html! { <cite>{"("}{for sources.iter().enumerate().map(cited)}{")"}</cite> }
    }
}
