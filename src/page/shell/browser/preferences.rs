//! On/off preferences that are kept in the browser's local storage.

use wasm_bindgen::prelude::*;
use yew::prelude::*;

#[wasm_bindgen(module = "/src/page/shell/browser/preferences.js")]
extern "C" {
    #[wasm_bindgen(js_name = isPreferred)]
    fn is_preferred(name: &str) -> bool;
    #[wasm_bindgen(js_name = setPreferred)]
    fn set_preferred(name: &str, is_on: bool);
}

/// A preference's current value, and a callback that changes and stores it.
#[hook]
pub(crate) fn use_preference(name: &'static str) -> (bool, Callback<bool>) {
    let is_on = use_state_eq(|| is_preferred(name));
    let setter = is_on.setter();
    let change = Callback::from(move |is_on| {
        set_preferred(name, is_on);
        setter.set(is_on);
    });
    (*is_on, change)
}
