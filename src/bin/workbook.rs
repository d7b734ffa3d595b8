//! Reads workbooks and archives. It is built with the feature `workbooks`.

use blackwell::page::{RELEASE, workers};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn release() -> String {
    RELEASE.into()
}

#[wasm_bindgen]
pub fn answer(request: &[u8], attachment: &[u8]) -> Vec<u8> {
    workers::read(request, attachment)
}

fn main() {}
