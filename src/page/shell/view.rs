//! What the shell needs of a view, apart from its state.

use super::{App, Position, Same, ViewState, WorkOfView};
use std::rc::Rc;
use yew::Html;

/// A view as the header lists it.
pub(crate) struct Listing {
    pub label: &'static str,
    /// Whether it is listed under More problems.
    pub is_in_menu: bool,
    /// Its work before anything is opened.
    pub blank: Rc<dyn WorkOfView>,
    view: Box<dyn View>,
}

impl Listing {
    /// A tab of the header, for the view whose state is `S`.
    pub fn of<S: ViewState>(label: &'static str, view: Box<dyn View>) -> Self {
        Self { label, is_in_menu: false, blank: S::blank(), view }
    }

    pub fn in_menu(self) -> Self {
        Self { is_in_menu: true, ..self }
    }
}

/// Why a view is told to follow the work.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Arrival {
    /// A link or a file was opened on this view, or the user came from another view.
    Opened(Position),
    Edited,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shortcut {
    /// One step on (1) or back (−1). A fine step is a phase, where a coarse one is a round.
    Move {
        direction: isize,
        is_fine: bool,
    },
    PlayOrPause,
    Pause,
    Reset,
    SolveOrStop,
    Speed(isize),
    /// The key 1 or 0.
    Bit(bool),
}

/// One view. It lives as long as the page, and may own a run. Its work is kept by the shell.
pub(crate) trait View {
    fn show(&self, app: &App) -> Html;

    /// Whether it fits the window, where that is large enough, rather than scroll.
    fn fills_window(&self) -> bool {
        true
    }

    /// Called before the open view is shown, whenever the work has changed. It must send no action.
    fn follow(&self, _app: &App, _arrival: Arrival) {}

    fn leave(&self) {}

    /// Whether what it shows has yet to catch up with the work.
    fn is_busy(&self) -> bool {
        false
    }

    /// Whether its solver has nothing against the work.
    fn is_accepted(&self) -> bool {
        true
    }

    fn position(&self) -> Position {
        Position::default()
    }

    /// Its items in the Export menu.
    fn exports(&self, _app: &App) -> Html {
        Html::default()
    }

    /// Returns whether the key means something here.
    fn press(&self, _app: &App, _shortcut: Shortcut) -> bool {
        false
    }
}

/// All views, in the order of the work's.
pub(super) type Views = Same<[Listing]>;

impl Views {
    pub(super) fn at(&self, index: usize) -> &dyn View {
        &*self[index].view
    }

    pub(super) fn open(&self, app: &App) -> &dyn View {
        self.at(app.state.work.open)
    }

    pub(super) fn open_label(&self, app: &App) -> &'static str {
        self[app.state.work.open].label
    }
}
