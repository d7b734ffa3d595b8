//! The state as components get it, and the way to change it.

use super::keys::Record;
use super::state::{Action, Notice, State, Step};
use super::work::Work;
use crate::Error;
use crate::page::run::Event;
use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// A shared value that equals only itself, so that comparing properties never walks a large one.
pub(crate) struct Same<T: ?Sized>(pub Rc<T>);

impl<T: ?Sized> Clone for Same<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> PartialEq for Same<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T: ?Sized> std::ops::Deref for Same<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.0
    }
}

struct Store {
    state: RefCell<Rc<State>>,
    /// The last work that no solver had anything against.
    last_good: RefCell<Rc<Work>>,
    redraw: Callback<()>,
}

/// Takes actions. It is the same for as long as the page lives.
#[derive(Clone, PartialEq)]
pub(crate) struct Shell(Same<Store>);

impl Shell {
    pub(crate) fn new(work: Work, redraw: Callback<()>) -> Self {
        let state = State::new(work);
        Self(Same(Rc::new(Store { last_good: state.work.clone().into(), state: Rc::new(state).into(), redraw })))
    }

    /// The state just now.
    pub fn app(&self) -> App {
        App { state: Same(self.0.state.borrow().clone()), shell: self.clone() }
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

    /// For a view whose run has something new to show.
    pub fn redraw(&self) {
        self.0.redraw.emit(());
    }

    /// Tells the user what has happened to a run. A refusal is the view's to show.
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

    /// The click of a link to the view with this id.
    pub fn go_to(&self, view: &'static str) -> Callback<MouseEvent> {
        self.on(move |event: MouseEvent| {
            event.prevent_default();
            Action::Edit(Step::Viewing, Box::new(move |work| work.show(view)))
        })
    }

    /// The click of a link that sets up one view. The work of the others stays.
    pub fn follow(&self, link: Record) -> Callback<MouseEvent> {
        self.on(move |event: MouseEvent| {
            event.prevent_default();
            Action::Follow(link.clone())
        })
    }

    pub(super) fn accept(&self, work: &Rc<Work>) {
        self.0.last_good.replace(work.clone());
    }

    /// Goes back to the last work that a solver took, and says why.
    pub fn revert(&self, error: Error) {
        let good = self.0.last_good.borrow().clone();
        self.send(Action::Revert(error, good));
    }
}

#[hook]
pub(crate) fn use_shell() -> Shell {
    use_context().expect("every component is inside the root")
}

/// The state as one rendering sees it.
#[derive(Clone, PartialEq)]
pub(crate) struct App {
    pub state: Same<State>,
    pub shell: Shell,
}

impl App {
    pub fn is_presenting(&self) -> bool {
        self.state.work.display.present
    }
}
