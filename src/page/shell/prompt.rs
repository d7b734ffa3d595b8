//! Draws what an input has changed before the next input comes.
//!
//! After a slow rendering Yew rests until a timer fires, and browsers deliver input ahead of timers. A key would then
//! land in the cell that the last key has left, and `aria-busy` would lag behind a click.

use super::browser::window;
use gloo_events::EventListener;
use std::pin::pin;
use std::task::{Context, Waker};
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

const INPUTS: [&str; 6] = ["keydown", "click", "input", "change", "paste", "drop"];

/// The first poll does all the drawing. Two flushes that were left waiting would wake each other for ever.
async fn draw() {
    let _ = pin!(yew::scheduler::flush()).poll(&mut Context::from_waker(Waker::noop()));
}

/// It must come after every other hook that listens to the window, so that it hears each input last.
#[hook]
pub(super) fn use_prompt_drawing() {
    use_effect_with((), |()| {
        let listeners = INPUTS.map(|name| EventListener::new(&window(), name, |_| spawn_local(draw())));
        move || drop(listeners)
    });
}
