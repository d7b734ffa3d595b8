//! Forces a render after each input event, so that the DOM is up to date before the next event.
//!
//! After a slow render, Yew waits for a timer before it renders again, and browsers deliver input events before timers.
//! A key press could then go to the cell that the previous key had left, and `aria-busy` would lag behind a click.

use super::browser::window;
use gloo_events::EventListener;
use std::pin::pin;
use std::task::{Context, Waker};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const INPUTS: [&str; 6] = ["keydown", "click", "input", "change", "paste", "drop"];

/// Polls Yew's flush only once, which does all the rendering. Two flushes left pending would wake each other for ever.
async fn flush_renders() {
    let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}

/// This must be called after every other hook that listens on the window, so that its listeners run last.
#[hook]
pub(super) fn use_render_after_input() {
    use_effect_with((), |()| {
        let listeners = INPUTS.map(|name| EventListener::new(&window(), name, |_| spawn_local(flush_renders())));
        move || drop(listeners)
    });
}
