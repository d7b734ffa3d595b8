//! What a view keeps while a lesson is being read, and what the keys do there.

use super::board::{Board, MainFigure};
use super::live_figure::LiveFigure;
use super::progress::Progress;
use crate::page::run::Command;
use crate::page::shell::browser::page;
use crate::page::shell::{App, Position, Same, Shell, Shortcut};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::Callback;

#[derive(Default)]
pub(crate) struct Reading {
    pub(super) board: RefCell<Rc<Board>>,
    pub progress: Progress,
    /// The slide on show while presenting, and how many there are. A slide past the end stands for the last.
    pub(super) slide: Cell<Option<usize>>,
    pub(super) slide_count: Cell<usize>,
    /// The name of what to scroll to once it has been drawn.
    pub(super) destination: RefCell<Option<String>>,
    /// The figure whose round or settings the page's link gave, until the page has scrolled to it.
    pub(super) figure_to_show: Cell<Option<usize>>,
}

/// What came of a key.
#[derive(PartialEq)]
pub(crate) enum Pressed {
    Taken,
    Ignored,
    /// It asks for the page before (−1) or after (1) this one.
    TurnsPage(isize),
}

/// While a proof on the slide is being read, the button that goes a line on or back, if there is such a line.
fn button_of_open_proof(direction: isize) -> Option<HtmlElement> {
    let which = if direction > 0 { "last-of-type" } else { "first-of-type" };
    let selector = format!(".slide .stepping .proof-controls button:{which}:enabled");
    page().query_selector(&selector).ok()??.dyn_into().ok()
}

impl Reading {
    /// Another lesson or page has been opened, whose figures start afresh.
    pub fn begin(&self, shell: &Shell, main: Option<MainFigure>) {
        let shell = shell.clone();
        self.progress.recall(&shell);
        let is_set_by_link = |main: &&MainFigure| main.position.round.is_some() || !main.keys.0.is_empty();
        self.figure_to_show.set(main.as_ref().filter(is_set_by_link).map(|main| main.index));
        self.board.replace(Rc::new(Board::new(main, Callback::from(move |()| shell.redraw()))));
        self.slide.set(self.slide.get().filter(|&slide| slide == usize::MAX));
    }

    pub(super) fn board(&self) -> Same<Board> {
        Same(self.board.borrow().clone())
    }

    pub fn is_busy(&self) -> bool {
        self.progress.is_busy() || self.board().is_busy()
    }

    pub fn main_position(&self) -> Position {
        self.board().main_position()
    }

    fn focused_figure(&self) -> Option<Rc<LiveFigure>> {
        let element = page().active_element()?.closest("[data-figure]").ok()??;
        self.board().existing(element.get_attribute("data-figure")?.parse().ok()?)
    }

    pub fn command_figure_in_sight(&self, command: Command) {
        if let Some(Ok(embedding)) = self.board().first_in_sight().as_ref().map(|figure| &figure.embedding) {
            embedding.view.command(&embedding.app(), command);
        }
    }

    pub fn turn_slide(&self, direction: isize, shell: &Shell) -> Pressed {
        let next =
            self.slide.get().unwrap_or(0).checked_add_signed(direction).filter(|&next| next < self.slide_count.get());
        if next.is_none() {
            return Pressed::TurnsPage(direction);
        }
        self.slide.set(next);
        shell.redraw();
        Pressed::Taken
    }

    /// The page that is about to be opened is entered from its end.
    pub fn start_on_last_slide(&self) {
        self.slide.set(Some(usize::MAX));
    }

    /// The plain arrows turn slides and pages, and Space scrolls, unless a figure has the focus. Other keys steer the figure.
    pub fn press(&self, app: &App, shortcut: Shortcut) -> Pressed {
        let is_presenting = app.is_presenting();
        let focused = self.focused_figure();
        let shortcut = match shortcut {
            // While presenting, a plain arrow asks for a fine step.
            Shortcut::Move { direction, is_fine: true } if is_presenting => {
                if let Some(button) = button_of_open_proof(direction) {
                    button.click();
                    return Pressed::Taken;
                }
                return self.turn_slide(direction, &app.shell);
            }
            Shortcut::Move { direction, .. } if is_presenting => Shortcut::Move { direction, is_fine: true },
            Shortcut::Move { direction, is_fine: false } if focused.is_none() => return Pressed::TurnsPage(direction),
            Shortcut::PlayOrPause if focused.is_none() && !is_presenting => return Pressed::Ignored,
            other => other,
        };
        let figure = focused.or_else(|| self.board().first_in_sight());
        let embedding = figure.as_ref().and_then(|figure| figure.embedding.as_ref().ok());
        let is_taken = embedding.is_some_and(|embedding| embedding.view.press(&embedding.app(), shortcut));
        if is_taken { Pressed::Taken } else { Pressed::Ignored }
    }
}
