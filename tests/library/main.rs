//! The library through its public API, against answers from independent solvers and from the paper's theorems.

#![cfg(not(target_arch = "wasm32"))]

mod answers;
mod approaching;
mod correlating;
mod forecasting;
mod guards;
mod matrix_games;
mod other_problems;
mod own_problems;
mod projections;
mod public_data;
mod reading_others;
mod reading_tables;
mod theorems;

use blackwell::problems::{Goal, MatrixGame};
use proptest::prelude::*;
use serde_json::Value;
use std::rc::Rc;

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

fn expected(name: &str) -> Vec<Value> {
    let text = std::fs::read_to_string(format!("{}/tests/expected/{name}.json", env!("CARGO_MANIFEST_DIR"))).unwrap();
    serde_json::from_str::<Value>(&text).unwrap()["cases"].as_array().unwrap().clone()
}

fn numbers(value: &Value) -> Vec<f64> {
    serde_json::from_value(value.clone()).unwrap()
}

fn game(rows: &[Vec<f64>]) -> Rc<MatrixGame> {
    Rc::new(MatrixGame::new(rows.len(), rows[0].len(), rows.concat(), Goal::Maximise).unwrap())
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn minus(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}

fn refusal(text: &str) -> String {
    blackwell::formats::read(text.as_bytes(), &Default::default())
        .map(|import| import.summary().to_string())
        .expect_err(text)
        .to_string()
}

#[track_caller]
fn assert_close(found: &[f64], expected: &[f64], tolerance: f64) {
    let close = found.len() == expected.len() && minus(found, expected).iter().all(|error| error.abs() <= tolerance);
    assert!(close, "found {found:?}, expected {expected:?}");
}
