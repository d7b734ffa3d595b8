//! The benchmark's way into the module that the page ships.

use super::milliseconds;
use crate::Result;
use crate::formats::document::{Document, link};
use crate::solver::Solver;

/// Runs a link's first method on its problem until the gap is `gap` (never, if that is negative) or for `rounds`.
///
/// Returns the milliseconds to set up and to run, the rounds played, and the lower and upper bound.
pub fn measure(fragment: &str, gap: f64, rounds: u32) -> Result<Vec<f64>> {
    let document = Document::from_pairs(&link::read(fragment)?)?;
    let started = milliseconds();
    let mut solver = Solver::new(document.source().build()?.problem(), document.entrants().swap_remove(0))?;
    let ready = milliseconds();
    if gap < 0.0 {
        solver.advance_to(rounds.into());
    } else {
        solver.solve(gap, rounds.into());
    }
    let (finished, report) = (milliseconds(), solver.report());
    Ok(vec![ready - started, finished - ready, report.round as f64, report.lower, report.upper])
}
