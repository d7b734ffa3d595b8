//! The benchmark's way into the module that the page ships.

use super::milliseconds;
use crate::Result;
use crate::error::refuse;
use crate::formats::import::Content;
use crate::formats::source::{Samples, Source};
use crate::problems::{Goal, random::Law};
use crate::solver::{Method, Solver};
use std::rc::Rc;

fn source(problem: &str, seed: u32) -> Result<Source> {
    if let Some((Ok(rows), Ok(columns))) =
        problem.split_once('×').map(|(rows, columns)| (rows.parse(), columns.parse()))
    {
        return Ok(Source::RandomMatrix { law: Law::Normal, rows, columns, seed });
    }
    Ok(match problem {
        "leduc" => Source::Leduc { ranks: 3 },
        "garnet" => Source::Garnet { states: 100, actions: 50, branching: 0.5, discount: 0.95, seed },
        file => match crate::formats::read(file.as_bytes(), &Default::default())?.content {
            Content::Game(game) => {
                Source::Matrix { payoffs: Rc::new(game.payoffs), goal: Goal::Maximise, sets: Default::default() }
            }
            Content::Libsvm(text) => Source::Logistic {
                samples: Samples::Libsvm(Rc::new(text)),
                robustness: Default::default(),
                rescale: false,
            },
            _ => refuse!("the benchmark takes matrices and samples"),
        },
    })
}

/// Runs `method` until the gap is `gap` (never, if that is negative) or for `rounds`. The problem is `leduc`,
/// `garnet`, the size of a normal game such as `100×50`, or the text of a file.
///
/// Returns the milliseconds to set up and to run, the rounds played, and the lower and upper bound.
pub fn measure(problem: &str, seed: u32, method: &str, gap: f64, rounds: u32) -> Result<Vec<f64>> {
    let source = source(problem, seed)?;
    let started = milliseconds();
    let mut solver = Solver::new(source.build()?.problem(), method.parse::<Method>()?)?;
    let ready = milliseconds();
    if gap < 0.0 {
        solver.advance_to(rounds.into());
    } else {
        solver.solve(gap, rounds.into());
    }
    let (finished, report) = (milliseconds(), solver.report());
    Ok(vec![ready - started, finished - ready, report.round as f64, report.lower, report.upper])
}
