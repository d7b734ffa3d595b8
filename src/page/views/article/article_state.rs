//! The state that a view keeps while it shows a lesson, and the handling of keyboard shortcuts.

use super::figure_registry::{FigureRegistry, MainFigure};
use super::live_figure::LiveFigure;
use super::progress::Progress;
use crate::page::run::Command;
use crate::page::shell::browser::page;
use crate::page::shell::{App, ByAddress, Position, Shell, Shortcut};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::Callback;

#[derive(Default)]
pub(crate) struct ArticleState {
    pub(super) registry: RefCell<Rc<FigureRegistry>>,
    pub progress: Progress,
    /// The current slide, while presenting. An index past the end means the last slide.
    pub(super) slide: Cell<Option<usize>>,
    pub(super) slide_count: Cell<usize>,
    /// The name of the element to scroll to after the next render.
    pub(super) scroll_target: RefCell<Option<String>>,
    /// The figure to scroll to after the next render, because the page's link specified its round or settings.
    pub(super) figure_to_show: Cell<Option<usize>>,
}

/// The result of handling a keyboard shortcut.
#[derive(PartialEq)]
pub(crate) enum KeyOutcome {
    Handled,
    Ignored,
    /// The caller should open the previous (−1) or next (1) page.
    TurnsPage(isize),
}

/// The button for the next or previous line of the proof that the reader is stepping through on the slide, if enabled.
fn button_of_open_proof(direction: isize) -> Option<HtmlElement> {
    let which = if direction > 0 { "last-of-type" } else { "first-of-type" };
    let selector = format!(".slide .stepping .proof-controls button:{which}:enabled");
    page().query_selector(&selector).ok()??.dyn_into().ok()
}

impl ArticleState {
    /// Resets the figures when another lesson or page is opened.
    pub fn begin(&self, shell: &Shell, main: Option<MainFigure>) {
        let shell = shell.clone();
        self.progress.load_once(&shell);
        let is_set_by_link = |main: &&MainFigure| main.position.round.is_some() || !main.keys.0.is_empty();
        self.figure_to_show.set(main.as_ref().filter(is_set_by_link).map(|main| main.index));
        self.registry.replace(Rc::new(FigureRegistry::new(main, Callback::from(move |()| shell.redraw()))));
        self.slide.set(self.slide.get().filter(|&slide| slide == usize::MAX));
    }

    pub(super) fn registry(&self) -> ByAddress<FigureRegistry> {
        ByAddress(self.registry.borrow().clone())
    }

    pub fn is_busy(&self) -> bool {
        self.progress.is_busy() || self.registry().is_busy()
    }

    pub fn main_position(&self) -> Position {
        self.registry().main_position()
    }

    fn focused_figure(&self) -> Option<Rc<LiveFigure>> {
        let element = page().active_element()?.closest("[data-figure]").ok()??;
        self.registry().existing(element.get_attribute("data-figure")?.parse().ok()?)
    }

    pub fn command_visible_figure(&self, command: Command) {
        if let Some(Ok(embedding)) = self.registry().first_visible().as_ref().map(|figure| &figure.embedding) {
            embedding.view.command(&embedding.app(), command);
        }
    }

    pub fn turn_slide(&self, direction: isize, shell: &Shell) -> KeyOutcome {
        let next =
            self.slide.get().unwrap_or(0).checked_add_signed(direction).filter(|&next| next < self.slide_count.get());
        if next.is_none() {
            return KeyOutcome::TurnsPage(direction);
        }
        self.slide.set(next);
        shell.redraw();
        KeyOutcome::Handled
    }

    /// Makes the next page that is opened start on its last slide.
    pub fn start_on_last_slide(&self) {
        self.slide.set(Some(usize::MAX));
    }

    /// Handles a shortcut. While presenting, the plain arrow keys step through proofs and slides. Otherwise, unless a
    /// figure has the focus, they turn pages and Space scrolls. All other shortcuts go to the focused figure, or else
    /// to the first visible one.
    pub fn press(&self, app: &App, shortcut: Shortcut) -> KeyOutcome {
        let is_presenting = app.is_presenting();
        let focused = self.focused_figure();
        let shortcut = match shortcut {
            // While presenting, an arrow key without a modifier arrives with `is_fine` set.
            Shortcut::Move { direction, is_fine: true } if is_presenting => {
                if let Some(button) = button_of_open_proof(direction) {
                    button.click();
                    return KeyOutcome::Handled;
                }
                return self.turn_slide(direction, &app.shell);
            }
            Shortcut::Move { direction, .. } if is_presenting => Shortcut::Move { direction, is_fine: true },
            Shortcut::Move { direction, is_fine: false } if focused.is_none() => {
                return KeyOutcome::TurnsPage(direction);
            }
            Shortcut::PlayOrPause if focused.is_none() && !is_presenting => return KeyOutcome::Ignored,
            other => other,
        };
        let figure = focused.or_else(|| self.registry().first_visible());
        let embedding = figure.as_ref().and_then(|figure| figure.embedding.as_ref().ok());
        let is_handled = embedding.is_some_and(|embedding| embedding.view.press(&embedding.app(), shortcut));
        if is_handled { KeyOutcome::Handled } else { KeyOutcome::Ignored }
    }
}
