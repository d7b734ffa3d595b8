//! Lets components that lie far apart in an article be drawn again when something that they share has changed.

use std::cell::RefCell;
use std::rc::Rc;
use yew::prelude::*;

/// A clone is the same signal.
#[derive(Clone, Default)]
pub(super) struct Signal(Rc<RefCell<Vec<Callback<()>>>>);

impl PartialEq for Signal {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Signal {
    pub fn raise(&self) {
        let listeners = self.0.borrow().clone();
        listeners.iter().for_each(|listener| listener.emit(()));
    }
}

/// Draws the component again whenever the signal is raised.
#[hook]
pub(super) fn use_signal(signal: &Signal) {
    struct Listening(Signal, Callback<()>);
    impl Drop for Listening {
        fn drop(&mut self) {
            self.0.0.borrow_mut().retain(|listener| *listener != self.1);
        }
    }
    let redraw = use_force_update();
    // It listens from its first rendering on, since an effect would come too late for a figure that is drawn first.
    use_memo(signal.clone(), |signal| {
        let listener = Callback::from(move |()| redraw.force_update());
        signal.0.borrow_mut().push(listener.clone());
        Listening(signal.clone(), listener)
    });
}
