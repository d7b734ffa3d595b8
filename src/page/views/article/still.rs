//! Bindings to `still.js`, which makes a figure's *still*: a static copy of its DOM elements.

use wasm_bindgen::prelude::*;
use web_sys::Element;

#[wasm_bindgen(module = "/src/page/views/article/still.js")]
extern "C" {
    #[wasm_bindgen(js_name = isDrawn)]
    pub(super) fn is_drawn(live: &Element) -> bool;
    #[wasm_bindgen(js_name = awaitsAnswer)]
    pub(super) fn awaits_answer(live: &Element) -> bool;
    #[wasm_bindgen(js_name = takeStill)]
    pub(super) fn take_still(live: &Element, holder: &Element);
    #[wasm_bindgen(js_name = readoutsOf)]
    pub(super) fn readouts_of(live: &Element) -> js_sys::Array;
    #[wasm_bindgen(js_name = silenceStill)]
    pub(super) fn silence_still(holder: &Element);
}
