//! What the shell needs of a view, apart from its state.

use super::keys::Record;
use super::{App, Introduction, Position, Same, ViewState, WorkOfView};
use crate::page::run::Command;
use std::rc::Rc;
use yew::{Callback, Html};

/// A view as the header lists it.
pub(crate) struct Listing {
    pub label: &'static str,
    pub placement: Placement,
    /// Its work before anything is opened.
    pub blank: Rc<dyn WorkOfView>,
    /// Whether a link to it can be a figure in a lesson.
    pub can_be_figure: bool,
    /// Items that it adds to the Export menu of the other views, given the open view's position.
    pub offers: fn(&App, Callback<(), Position>) -> Html,
    pub introduction: Option<&'static Introduction>,
    /// The keys of the link that its tab follows the first time, where that is not the view's default.
    pub entrance: Option<&'static str>,
    pub make_view: fn() -> Box<dyn View>,
    view: Box<dyn View>,
}

/// Where the header has the link to a view.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Placement {
    Tab,
    MoreProblems,
    OpenMenu,
}

impl Listing {
    /// A tab of the header, for the view whose state is `S`.
    pub fn of<S: ViewState>(label: &'static str, make_view: fn() -> Box<dyn View>) -> Self {
        let offers = |_: &App, _| Html::default();
        Self {
            label,
            placement: Placement::Tab,
            blank: S::blank(),
            can_be_figure: true,
            offers,
            introduction: None,
            entrance: None,
            make_view,
            view: make_view(),
        }
    }

    pub fn placed(self, placement: Placement) -> Self {
        Self { placement, ..self }
    }

    pub fn introduced_by(self, introduction: &'static Introduction) -> Self {
        Self { introduction: Some(introduction), ..self }
    }

    pub fn entered_at(self, keys: &'static str) -> Self {
        Self { entrance: Some(keys), ..self }
    }

    pub fn never_a_figure(self) -> Self {
        Self { can_be_figure: false, ..self }
    }

    pub fn offering(self, offers: fn(&App, Callback<(), Position>) -> Html) -> Self {
        Self { offers, ..self }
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

    /// Steers its run, if it has one.
    fn command(&self, _app: &App, _command: Command) {}

    /// The phase on show, counted from 0, unless rounds are passing too fast to tell.
    fn phase(&self) -> Option<usize> {
        None
    }

    /// Beyond its readouts, what a lesson may quote of the round on show: names, and texts for `prose`.
    fn live_values(&self) -> Vec<(&'static str, String)> {
        Vec::new()
    }

    /// A lesson's reader is at the line of a proof that quotes this value, or at none.
    fn focus_on(&self, _app: &App, _value: Option<&str>) {}

    /// Where a lesson's Open in full leads, if not to this view itself.
    fn link_in_full(&self, _app: &App) -> Option<Record> {
        None
    }
}

/// All views, in the order of the work's.
pub(crate) type Views = Same<[Listing]>;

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
