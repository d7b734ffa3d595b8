//! The worker that solves every kind of problem, and runs the experiments.

use blackwell::page::{RELEASE, workers};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn release() -> String {
    RELEASE.into()
}

#[wasm_bindgen]
pub fn answer(request: &[u8], attachment: &[u8]) -> Vec<u8> {
    workers::solve(request, attachment)
}

fn main() {}
