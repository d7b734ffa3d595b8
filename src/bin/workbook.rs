use blackwell::web::{RELEASE, worker};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn release() -> String {
    RELEASE.into()
}

#[wasm_bindgen]
pub fn answer(request: &[u8], file: &[u8]) -> Vec<u8> {
    worker::answer_import(request, file)
}

fn main() {}
