//! Reads workbooks and archives.

use blackwell::page::{RELEASE, workers};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn release() -> String {
    RELEASE.into()
}

#[wasm_bindgen]
pub fn answer(request: &[u8], attachment: &[u8]) -> Vec<u8> {
    workers::read_workbook(request, attachment)
}

fn main() {}
