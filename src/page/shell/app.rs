//! How components read the page's state ([`App`]) and change it ([`Shell`]).

use super::document::Document;
use super::keys::Record;
use super::state::{Action, Notice, State, UndoMode};
use crate::Error;
use crate::page::run::Event;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// An `Rc` that is compared by pointer, so that Yew never compares large properties element by element.
pub(crate) struct ByAddress<T: ?Sized>(pub Rc<T>);

impl<T: ?Sized> Clone for ByAddress<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> PartialEq for ByAddress<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: ?Sized> std::ops::Deref for ByAddress<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

struct Store {
    state: RefCell<Rc<State>>,
    /// The most recent document that the open view's solver did not reject.
    last_good: RefCell<Rc<Document>>,
    redraw: Callback<()>,
}

/// A handle to the page's state, which applies actions to it. It compares equal from one render to the next.
#[derive(Clone, PartialEq)]
pub(crate) struct Shell(ByAddress<Store>);

impl Shell {
    pub(crate) fn new(document: Document, redraw: Callback<()>) -> Self {
        let state = State::new(document);
        Self(ByAddress(Rc::new(Store {
            last_good: state.document.clone().into(),
            state: Rc::new(state).into(),
            redraw,
        })))
    }

    /// A snapshot of the current state.
    pub fn app(&self) -> App {
        App { state: ByAddress(self.0.state.borrow().clone()), shell: self.clone() }
    }

    pub fn send(&self, action: Action) {
        let mut state = State::clone(&self.0.state.borrow());
        state.apply(action);
        self.0.state.replace(Rc::new(state));
        self.redraw();
    }

    /// A callback that turns its input into an action.
    pub fn on<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let shell = self.clone();
        Callback::from(move |input| shell.send(action(input)))
    }

    /// Requests a render without changing the state, as when a view's run has something new to show.
    pub fn redraw(&self) {
        self.0.redraw.emit(());
    }

    /// Tells the user what has happened to a run. If the solver rejected the problem, the view shows the error itself.
    pub fn report(&self, event: Event) {
        match event {
            Event::Changed | Event::Refused(_) => self.redraw(),
            Event::Restarted => {
                let text = "The solver stopped and was started again. Nothing was lost.";
                self.send(Action::Notify(Notice::Plain(text.into())));
            }
            Event::Failed(reason) => self.send(Action::Fail(format!(
                "The solver's worker failed: {reason}. Your work is kept; reload the page to try again."
            ))),
        }
    }

    /// The click handler for a link to the view with this id.
    pub fn go_to(&self, view: &'static str) -> Callback<MouseEvent> {
        self.on(move |event: MouseEvent| {
            event.prevent_default();
            Action::Edit(UndoMode::Viewing, Box::new(move |document| document.show(view)))
        })
    }

    /// The click handler for a link that sets one view's state. The other views keep theirs.
    pub fn follow(&self, link: Record) -> Callback<MouseEvent> {
        self.on(move |event: MouseEvent| {
            event.prevent_default();
            Action::Follow(link.clone())
        })
    }

    /// Remembers `document` as the document that [`Shell::revert`] goes back to.
    pub(super) fn accept(&self, document: &Rc<Document>) {
        self.0.last_good.replace(document.clone());
    }

    /// Goes back to the last document that a solver accepted, and shows `error`.
    pub fn revert(&self, error: Error) {
        let good = self.0.last_good.borrow().clone();
        self.send(Action::Revert(error, good));
    }
}

#[hook]
pub(crate) fn use_shell() -> Shell {
    use_context().expect("every component is inside the root")
}

/// A snapshot of the state for one render, together with the handle that changes the state.
#[derive(Clone, PartialEq)]
pub(crate) struct App {
    pub state: ByAddress<State>,
    pub shell: Shell,
}

impl App {
    pub fn is_presenting(&self) -> bool {
        self.state.document.display.present
    }
}
