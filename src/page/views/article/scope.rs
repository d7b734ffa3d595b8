//! The context that is needed to render the blocks and inlines of a section.

use super::figure_registry::FigureRegistry;
use super::live_figure::LiveFigure;
use crate::error::quoted;
use crate::page::lesson::ParsedLesson;
use crate::page::shell::widgets::TermAnnotator;
use crate::page::shell::{ByAddress, Shell, Views};
use yew::prelude::*;

/// What all the sections of an article share.
#[derive(Clone, PartialEq)]
pub(super) struct ArticleContext {
    pub parsed: ByAddress<ParsedLesson>,
    /// The course, so that a user's lesson can refer to names in it. `None` in the course itself, and until it loads.
    pub course: Option<ByAddress<ParsedLesson>>,
    pub is_course: bool,
    pub registry: ByAddress<FigureRegistry>,
    pub views: Views,
    pub shell: Shell,
    /// Navigates to the target of a reference. It takes the target's name, and the name of the section that contains
    /// it.
    pub onjump: Callback<[String; 2]>,
}

/// The context of one block. The methods that render blocks and inlines are implemented on this type, in several files.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub context: &'a ArticleContext,
    pub section: usize,
    /// The figure that the block belongs to, unless it names another.
    pub figure: Option<usize>,
    /// The level of the section's own heading.
    pub level: usize,
    /// Adds tooltips to glossary terms and symbols. `None` where they are not wanted, as in headings and links.
    pub gloss: Option<&'a dyn TermAnnotator>,
}

/// Renders an error in the lesson's Markdown, to be shown where the error occurs.
pub(super) fn error_marker(line: usize, cause: &str) -> Html {
    html! { <span class="lesson-fault" role="note" data-line={line.to_string()}><b>{format!("Line {line}: ")}</b>{cause}{"."}</span> }
}

/// The DOM id for a name in the lesson. The prefix avoids collisions with the page's own ids.
pub(super) fn element_id(name: &str) -> String {
    format!("lesson-{name}")
}

impl Scope<'_> {
    pub fn figure_at(&self, index: usize) -> ByAddress<LiveFigure> {
        let ArticleContext { parsed, registry, views, .. } = self.context;
        ByAddress(registry.figure(parsed, views, index))
    }

    /// The figure called `name`. If `name` is `None`, the figure that the block belongs to, if any.
    pub fn figure_named(&self, name: Option<&str>) -> Result<Option<ByAddress<LiveFigure>>, String> {
        let Some(name) = name else { return Ok(self.figure.map(|index| self.figure_at(index))) };
        let index = self.context.parsed.labels.get(&name.to_ascii_lowercase()).and_then(|label| label.figure);
        index.map(|index| Some(self.figure_at(index))).ok_or_else(|| format!("no figure is named {}", quoted(name)))
    }

    pub fn without_gloss(self) -> Self {
        Self { gloss: None, ..self }
    }
}
