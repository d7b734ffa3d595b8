//! A change notification, which re-renders components anywhere in an article when state that they share has changed.

use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// A list of listeners. Clones share the same list.
#[derive(Clone, Default)]
pub(super) struct Signal(Rc<RefCell<Vec<Callback<()>>>>);

impl PartialEq for Signal {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Signal {
    pub fn notify(&self) {
        let listeners = self.0.borrow().clone();
        listeners.iter().for_each(|listener| listener.emit(()));
    }
}

/// Re-renders the component whenever `notify` is called on the signal.
#[hook]
pub(super) fn use_signal(signal: &Signal) {
    struct Subscription(Signal, Callback<()>);
    impl Drop for Subscription {
        fn drop(&mut self) {
            self.0.0.borrow_mut().retain(|listener| *listener != self.1);
        }
    }
    let redraw = use_force_update();
    // Subscribe during the first render. An effect would run too late, and miss a figure that renders earlier.
    use_memo(signal.clone(), |signal| {
        let listener = Callback::from(move |()| redraw.force_update());
        signal.0.borrow_mut().push(listener.clone());
        Subscription(signal.clone(), listener)
    });
}
