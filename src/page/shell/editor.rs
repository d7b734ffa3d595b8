//! Editors: a typed part of the document, together with the means to change just that part.

use super::document::{Display, Document};
use super::keys::Field;
use super::state::{Action, Change, UndoMode};
use super::{App, Shell, ViewState};
use crate::Result;
use std::rc::Rc;
use yew::Callback;

/// A lens onto one part of the document. It dereferences to that part's value in the current render. A change is
/// applied to the latest value, which may be newer.
pub(crate) struct Editor<T> {
    value: Rc<T>,
    pub label: &'static str,
    pub shell: Shell,
    undo_mode: UndoMode,
    /// Turns a change of the value into a change of the whole document.
    lift: Rc<dyn Fn(Change<T>) -> Change<Document>>,
}

impl App {
    pub fn editor<S: ViewState>(&self) -> Editor<S> {
        let lift = |change: Change<S>| -> Change<Document> { Box::new(|document| document.change(change)) };
        Editor {
            value: self.state.document.of(),
            label: "",
            shell: self.shell.clone(),
            undo_mode: UndoMode::Separate,
            lift: Rc::new(lift),
        }
    }

    pub(super) fn display(&self) -> Editor<Display> {
        let lift = |change: Change<Display>| -> Change<Document> { Box::new(|document| change(&mut document.display)) };
        let value = Rc::new(self.state.document.display.clone());
        Editor { value, label: "", shell: self.shell.clone(), undo_mode: UndoMode::Viewing, lift: Rc::new(lift) }
    }
}

impl<T: 'static> Editor<T> {
    pub fn value(&self) -> Rc<T> {
        self.value.clone()
    }

    pub fn labelled(self, label: &'static str) -> Self {
        Self { label, ..self }
    }

    /// An editor whose changes affect only what is displayed, and so do not create undo steps.
    pub fn viewing(&self) -> Self {
        Self { undo_mode: UndoMode::Viewing, ..self.clone() }
    }

    /// An editor whose changes replace the problem, for example with a preset. An edited problem stays in the Open
    /// menu.
    pub fn replacing(&self) -> Self {
        Self { undo_mode: UndoMode::Replacing, ..self.clone() }
    }

    /// An editor whose consecutive changes, such as those of one drag, form a single undo step.
    pub fn joined(&self, tag: &'static str) -> Self {
        let undo_mode = if self.undo_mode == UndoMode::Viewing { UndoMode::Viewing } else { UndoMode::Joined(tag) };
        Self { undo_mode, ..self.clone() }
    }

    /// An editor for `text` typed in the cell with this id. If the change is rejected, the cell shows the error.
    pub fn typed(&self, cell: &str, text: &str) -> Self {
        Self { undo_mode: UndoMode::Typed { cell: cell.into(), text: text.into() }, ..self.clone() }
    }

    pub fn field<P: 'static>(&self, Field { label, get, put }: Field<T, P>) -> Editor<P> {
        self.part(get, put).labelled(label)
    }

    /// An editor of the part of the value that `get` reads and `put` writes.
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
            undo_mode: self.undo_mode.clone(),
            lift: Rc::new(lift),
        }
    }

    pub fn try_edit(&self, change: impl FnOnce(&mut T) -> Result<()> + 'static) {
        self.send(Box::new(change));
    }

    fn send(&self, change: Change<T>) {
        self.shell.send(Action::Edit(self.undo_mode.clone(), (self.lift)(change)));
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
    /// Plays the user's own move, replacing any recorded moves after the current round.
    ///
    /// If the recorded moves come out unchanged, there is no edit for the run to react to, so `onrepeat` is called to
    /// advance the run instead.
    pub fn play_move(&self, make_move: impl FnOnce(&mut T) + Clone + 'static, onrepeat: &Callback<()>) {
        let mut moved = T::clone(&self.value);
        make_move.clone()(&mut moved);
        if moved == *self.value { onrepeat.emit(()) } else { self.edit(make_move) }
    }
}

impl<T: Copy + 'static> Editor<Option<T>> {
    /// An editor that shows `default` while the value is `None`. It suits a key whose default depends on the view or on
    /// other keys.
    pub fn or(&self, default: T) -> Editor<T> {
        self.part(move |value| value.unwrap_or(default), |value, chosen| *value = Some(chosen))
    }
}

impl<T> Clone for Editor<T> {
    fn clone(&self) -> Self {
        Self {
            value: self.value.clone(),
            label: self.label,
            shell: self.shell.clone(),
            undo_mode: self.undo_mode.clone(),
            lift: self.lift.clone(),
        }
    }
}

/// A component's property always edits the same field, so it is enough to compare the values.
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
