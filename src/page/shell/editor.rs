//! Typed edits: a part of the work, together with the way to change just that part.

use super::keys::Field;
use super::state::{Action, Change, Step};
use super::work::{Display, Work};
use super::{App, Shell, ViewState};
use crate::Result;
use std::rc::Rc;
use yew::Callback;

/// It dereferences to the value as one rendering sees it. A change is applied to the value of its own moment.
pub(crate) struct Editor<T> {
    value: Rc<T>,
    pub label: &'static str,
    pub shell: Shell,
    step: Step,
    /// Turns a change of the value into a change of the whole work.
    lift: Rc<dyn Fn(Change<T>) -> Change<Work>>,
}

impl App {
    pub fn editor<S: ViewState>(&self) -> Editor<S> {
        let lift = |change: Change<S>| -> Change<Work> { Box::new(|work| work.change(change)) };
        Editor {
            value: self.state.work.of(),
            label: "",
            shell: self.shell.clone(),
            step: Step::Own,
            lift: Rc::new(lift),
        }
    }

    pub(super) fn display(&self) -> Editor<Display> {
        let lift = |change: Change<Display>| -> Change<Work> { Box::new(|work| change(&mut work.display)) };
        let value = Rc::new(self.state.work.display.clone());
        Editor { value, label: "", shell: self.shell.clone(), step: Step::Viewing, lift: Rc::new(lift) }
    }
}

impl<T: 'static> Editor<T> {
    pub fn value(&self) -> Rc<T> {
        self.value.clone()
    }

    pub fn labelled(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    /// Its changes are to what is looked at, so undo passes them by.
    pub fn viewing(&self) -> Self {
        Self { step: Step::Viewing, ..self.clone() }
    }

    /// Its changes put another problem, such as a preset, in the place of the user's own, which stays under Open.
    pub fn replacing(&self) -> Self {
        Self { step: Step::Replacing, ..self.clone() }
    }

    /// Its changes in a row are undone together, as those of one drag should be.
    pub fn joined(&self, tag: &'static str) -> Self {
        let step = if self.step == Step::Viewing { Step::Viewing } else { Step::Joined(tag) };
        Self { step, ..self.clone() }
    }

    /// Its change comes from `text` in the cell with this id, and a refusal is shown there.
    pub fn typed(&self, cell: &str, text: &str) -> Self {
        Self { step: Step::Typed { cell: cell.into(), text: text.into() }, ..self.clone() }
    }

    pub fn field<P: 'static>(&self, Field { label, get, put }: Field<T, P>) -> Editor<P> {
        self.part(get, put).labelled(label)
    }

    /// An editor of whatever can be read from the value and put back.
    pub fn part<P: 'static>(
        &self,
        get: impl Fn(&T) -> P + Copy + 'static,
        put: impl Fn(&mut T, P) + Copy + 'static,
    ) -> Editor<P> {
        let outer = self.lift.clone();
        let lift = move |change: Change<P>| {
            outer(Box::new(move |whole| {
                let mut part = get(whole);
                change(&mut part)?;
                put(whole, part);
                Ok(())
            }))
        };
        Editor {
            value: Rc::new(get(&self.value)),
            label: self.label,
            shell: self.shell.clone(),
            step: self.step.clone(),
            lift: Rc::new(lift),
        }
    }

    pub fn try_edit(&self, change: impl FnOnce(&mut T) -> Result<()> + 'static) {
        self.send(Box::new(change));
    }

    fn send(&self, change: Change<T>) {
        self.shell.send(Action::Edit(self.step.clone(), (self.lift)(change)));
    }

    pub fn edit(&self, change: impl FnOnce(&mut T) + 'static) {
        self.try_edit(|value| {
            change(value);
            Ok(())
        });
    }

    pub fn set(&self, value: T) {
        self.edit(|old| *old = value);
    }

    /// A callback that sets the value to its input.
    pub fn setter(&self) -> Callback<T> {
        let editor = self.clone();
        Callback::from(move |value| editor.set(value))
    }

    /// A callback that makes a change with its input.
    pub fn on<I: 'static>(&self, change: impl Fn(&mut T, I) + Clone + 'static) -> Callback<I> {
        self.try_on(move |value, input| {
            change(value, input);
            Ok(())
        })
    }

    pub fn try_on<I: 'static>(&self, change: impl Fn(&mut T, I) -> Result<()> + Clone + 'static) -> Callback<I> {
        let editor = self.clone();
        Callback::from(move |input| {
            let change = change.clone();
            editor.try_edit(move |value| change(value, input));
        })
    }
}

impl<T: Clone + PartialEq + 'static> Editor<T> {
    /// Makes a move by hand, in the place of any moves that come after the round on show.
    ///
    /// If that leaves the record of moves as it was, the run has nothing to follow, so `onrepeat` is to step it on.
    pub fn play_move(&self, make_move: impl FnOnce(&mut T) + Clone + 'static, onrepeat: &Callback<()>) {
        let mut moved = T::clone(&self.value);
        make_move.clone()(&mut moved);
        if moved == *self.value { onrepeat.emit(()) } else { self.edit(make_move) }
    }
}

impl<T: Copy + 'static> Editor<Option<T>> {
    /// For a key whose default depends on the view, or on other keys: `usual` is in force while it is unset.
    pub fn or(&self, usual: T) -> Editor<T> {
        self.part(move |value| value.unwrap_or(usual), |value, chosen| *value = Some(chosen))
    }
}

impl<T> Clone for Editor<T> {
    fn clone(&self) -> Self {
        Self {
            value: self.value.clone(),
            label: self.label,
            shell: self.shell.clone(),
            step: self.step.clone(),
            lift: self.lift.clone(),
        }
    }
}

/// A property always edits the same place, so only the value can differ.
impl<T: PartialEq> PartialEq for Editor<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.value, &other.value) || self.value == other.value
    }
}

impl<T> std::ops::Deref for Editor<T> {
    type Target = T;
    fn deref(&self) -> &T {
        &self.value
    }
}
