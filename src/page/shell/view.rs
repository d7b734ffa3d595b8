//! What the shell needs of a view, apart from its state.

use super::keys::Record;
use super::{AnyViewState, App, ByAddress, Introduction, Position, ViewState};
use crate::page::run::Command;
use std::rc::Rc;
use yew::{Callback, Html};

/// A view's entry in the list of all views: how the header shows it, and how it is constructed.
pub(crate) struct Listing {
    pub label: &'static str,
    pub placement: Placement,
    /// The view's default state.
    pub blank: Rc<dyn AnyViewState>,
    /// Whether a link to it can be a figure in a lesson.
    pub can_be_figure: bool,
    /// Items that it adds to the Export menu of the other views, given the open view's position.
    pub extra_exports: fn(&App, Callback<(), Position>) -> Html,
    pub introduction: Option<&'static Introduction>,
    /// The link keys that the view's tab opens on the first visit, in place of the default state.
    pub first_visit_keys: Option<&'static str>,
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
        let extra_exports = |_: &App, _| Html::default();
        Self {
            label,
            placement: Placement::Tab,
            blank: S::blank(),
            can_be_figure: true,
            extra_exports,
            introduction: None,
            first_visit_keys: None,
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

    pub fn on_first_visit(self, keys: &'static str) -> Self {
        Self { first_visit_keys: Some(keys), ..self }
    }

    pub fn never_a_figure(self) -> Self {
        Self { can_be_figure: false, ..self }
    }

    pub fn with_extra_exports(self, extra_exports: fn(&App, Callback<(), Position>) -> Html) -> Self {
        Self { extra_exports, ..self }
    }
}

/// The reason for a call to [`View::follow`].
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum ViewUpdate {
    /// A link or a file was opened on this view, or the user came from another view.
    Opened(Position),
    /// The document changed while this view was open.
    Edited,
}

/// A keyboard shortcut that the shell passes to the open view.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Shortcut {
    /// One step forward (1) or back (−1). A fine step is one phase, and a coarse step is one round.
    Move {
        direction: isize,
        is_fine: bool,
    },
    PlayOrPause,
    Reset,
    SolveOrStop,
    /// One speed setting faster (1) or slower (−1).
    Speed(isize),
    /// The key 1 or 0.
    Bit(bool),
}

/// One screen of the page. It lives as long as the page, and may own a run. The shell stores its state.
pub(crate) trait View {
    fn show(&self, app: &App) -> Html;

    /// Whether the view is laid out to fit the window without scrolling, if the window is large enough.
    fn fills_window(&self) -> bool {
        true
    }

    /// Brings the view up to date. It is called before the open view is rendered, whenever the document has changed or
    /// the view has been opened. It must not send an action.
    fn follow(&self, _app: &App, _update: ViewUpdate) {}

    /// Called when the view is no longer shown, so that it can stop its run.
    fn leave(&self) {}

    /// Whether the view has not yet caught up with the document.
    fn is_busy(&self) -> bool {
        false
    }

    /// Whether the view's solver, if it has one, accepts the current problem.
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

    /// Handles a keyboard shortcut, and returns whether it applies to this view.
    fn press(&self, _app: &App, _shortcut: Shortcut) -> bool {
        false
    }

    /// Sends a command to the view's run, if it has one.
    fn command(&self, _app: &App, _command: Command) {}

    /// The phase being shown, counted from 0, or `None` if rounds are passing too fast to show phases.
    fn phase(&self) -> Option<usize> {
        None
    }

    /// The values of the current round that a lesson may quote, in addition to the readouts. Each is a name, and a text
    /// in the markup of `prose`.
    fn live_values(&self) -> Vec<(&'static str, String)> {
        Vec::new()
    }

    /// Tells the view which value is quoted by the line of a proof that the lesson's reader has reached, if any.
    fn focus_on(&self, _app: &App, _value: Option<&str>) {}

    /// The target of a lesson's "Open in full" link, if that is not this view itself.
    fn link_in_full(&self, _app: &App) -> Option<Record> {
        None
    }
}

/// All views, in the same order as their states in the document.
pub(crate) type Views = ByAddress<[Listing]>;

impl Views {
    pub(super) fn at(&self, index: usize) -> &dyn View {
        &*self[index].view
    }

    pub(super) fn open(&self, app: &App) -> &dyn View {
        self.at(app.state.document.open)
    }

    pub(super) fn open_label(&self, app: &App) -> &'static str {
        self[app.state.document.open].label
    }
}
