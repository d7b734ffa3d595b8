//! The benchmark's way into the library. `scripts/bench` builds it just as the workers are built; the site leaves it
//! out.

use blackwell::problems::Problem;
use blackwell::solver::{Method, Solver};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn clock() -> f64;
}

/// A saved file that holds the problem. Other text is a file already.
fn file(problem: &str, seed: u32) -> String {
    let state = match (problem, problem.split_once('×')) {
        ("leduc", _) => r#""view": "trees", "tree": "leduc""#.into(),
        ("garnet", _) => r#""view": "mdp", "mdp": "garnet""#.into(),
        (_, Some((rows, columns))) => format!(r#""random": "normal,{rows},{columns}", "row": "min""#),
        (file, None) => return file.into(),
    };
    format!(r#"{{"format": "blackwell", "version": 1, "state": {{{state}, "seed": "{seed}"}}}}"#)
}

/// Runs `method` until the gap is `gap` (never, if that is negative) or for `rounds`. The problem is `leduc`,
/// `garnet`, the size of a normal game such as `100×50`, or the text of a file.
///
/// Returns the milliseconds to set up and to run, the rounds played, and the lower and upper bound.
#[wasm_bindgen]
pub fn measure(problem: &str, seed: u32, method: &str, gap: f64, rounds: u32) -> Result<Vec<f64>, JsError> {
    let import = blackwell::formats::read(file(problem, seed).as_bytes(), &Default::default())?;
    let started = clock();
    let problem: Rc<dyn Problem> = import.problem()?;
    let mut solver = Solver::new(problem, method.parse::<Method>()?)?;
    let ready = clock();
    if gap < 0.0 {
        for _ in 0..rounds {
            solver.step();
        }
    } else {
        solver.solve(gap, rounds.into());
    }
    let finished = clock();
    let report = solver.report();
    Ok(vec![ready - started, finished - ready, report.round as f64, report.lower, report.upper])
}

/// Returns the milliseconds for one answer, setting up included, as the mean of `times`; then its two bounds.
#[wasm_bindgen]
pub fn measure_answer(problem: &str, times: u32) -> Result<Vec<f64>, JsError> {
    let import = blackwell::formats::read(file(problem, 1).as_bytes(), &Default::default())?;
    // Other files are kept as text, and building them would count their reading.
    let built = import.game().is_none().then(|| import.problem()).transpose()?;
    let started = clock();
    let mut bounds = [0.0; 2];
    for _ in 0..times {
        let answer = blackwell::solver::answer(built.clone().map_or_else(|| import.problem(), Ok)?)?;
        bounds = [answer.lower, answer.upper];
    }
    Ok(vec![(clock() - started) / f64::from(times), bounds[0], bounds[1]])
}

fn main() {}
