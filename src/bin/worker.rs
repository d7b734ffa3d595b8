use blackwell::web::{RELEASE, worker};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn release() -> String {
    RELEASE.into()
}

#[wasm_bindgen]
pub fn answer(request: &[u8], file: &[u8]) -> Vec<u8> {
    worker::answer(request, file)
}

#[wasm_bindgen]
pub fn measure(problem: &str, seed: u32, method: &str, gap: f64, rounds: u32) -> Result<Vec<f64>, JsError> {
    Ok(worker::measure(problem, seed, method, gap, rounds)?)
}

fn main() {}
