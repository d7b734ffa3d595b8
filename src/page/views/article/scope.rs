//! What the text of one section is drawn with.

use super::board::Board;
use super::live_figure::LiveFigure;
use crate::error::quoted;
use crate::page::lesson::Document;
use crate::page::shell::widgets::Gloss;
use crate::page::shell::{Same, Shell, Views};
use yew::prelude::*;

/// What all the sections of an article share.
#[derive(Clone, PartialEq)]
pub(super) struct Setting {
    pub document: Same<Document>,
    /// For a lesson that is not the course itself, the course, whose names it may use. `None` until that has arrived.
    pub course: Option<Same<Document>>,
    pub is_course: bool,
    pub board: Same<Board>,
    pub views: Views,
    pub shell: Shell,
    /// Goes to the thing with a name, given the name of its section too.
    pub onjump: Callback<[String; 2]>,
}

#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub setting: &'a Setting,
    pub section: usize,
    /// The figure that the block belongs to, unless it names another.
    pub figure: Option<usize>,
    /// The level of the section's own heading.
    pub level: usize,
    pub gloss: Option<&'a dyn Gloss>,
}

/// Marks what is wrong with the lesson's text, in its place.
pub(super) fn fault(line: usize, cause: &str) -> Html {
    html! { <span class="lesson-fault" role="note" data-line={line.to_string()}><b>{format!("Line {line}: ")}</b>{cause}{"."}</span> }
}

/// The id of the element that a name stands for. The prefix keeps it from being one of the page's own.
pub(super) fn element_id(name: &str) -> String {
    format!("lesson-{name}")
}

impl Scope<'_> {
    pub fn figure_at(&self, index: usize) -> Same<LiveFigure> {
        let Setting { document, board, views, .. } = self.setting;
        Same(board.figure(document, views, index))
    }

    /// The figure with this name, or without one the block's own, if it has any.
    pub fn figure_named(&self, name: Option<&str>) -> Result<Option<Same<LiveFigure>>, String> {
        let Some(name) = name else { return Ok(self.figure.map(|index| self.figure_at(index))) };
        let index = self.setting.document.labels.get(&name.to_ascii_lowercase()).and_then(|label| label.figure);
        index.map(|index| Some(self.figure_at(index))).ok_or_else(|| format!("no figure is named {}", quoted(name)))
    }

    pub fn without_gloss(self) -> Self {
        Self { gloss: None, ..self }
    }
}
