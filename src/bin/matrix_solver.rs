//! The first screen's worker. It solves only matrix games, which keeps its download small.

use blackwell::page::{RELEASE, workers};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn release() -> String {
    RELEASE.into()
}

#[wasm_bindgen]
pub fn answer(request: &[u8], attachment: &[u8]) -> Vec<u8> {
    workers::solve_matrix(request, attachment)
}

fn main() {}
