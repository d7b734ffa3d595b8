//! A run of one method, recorded round by round.

use crate::callbacks::{Callbacks, Signals};
use crate::errors::{OrRaise, too_large};
use crate::problems::Problem;
use blackwell::solver::{Method, RoundRecord, Settings, Solver, Status, StepSize};
use numpy::{PyArray1, PyArrayMethods};
use pyo3::prelude::*;
use pyo3::types::PyDict;
use std::ops::ControlFlow;
use std::time::{Duration, Instant};

/// Two gigabytes.
const MOST_NUMBERS: usize = 250_000_000;

/// Each method's id and name.
#[pyfunction]
pub fn methods() -> Vec<(String, &'static str)> {
    Method::all().iter().map(|method| (method.to_string(), method.name())).collect()
}

/// What the caller changes of the method's usual settings.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Overrides {
    alternation: Option<bool>,
    payoff_power: Option<f64>,
    average_power: Option<f64>,
    cone_height: Option<f64>,
    step_size: Option<f64>,
    tunes_step_size: bool,
    starts: [Option<Vec<f64>>; 2],
}

fn settings(method: Method, overrides: Overrides, last_round: u64) -> Settings {
    let mut settings = Settings::new(method);
    settings.alternation = overrides.alternation.unwrap_or(settings.alternation);
    settings.payoff_power = overrides.payoff_power.unwrap_or(settings.payoff_power);
    settings.decision_power = overrides.average_power.unwrap_or(settings.decision_power);
    settings.height = overrides.cone_height;
    settings.starts = overrides.starts;
    settings.step_size = match overrides.step_size {
        Some(step) => StepSize::Fixed(step),
        None if overrides.tunes_step_size => StepSize::Tuned,
        None => StepSize::Theoretical(u32::try_from(last_round).unwrap_or(u32::MAX)),
    };
    settings
}

/// Named tables, each with a row for every recorded round.
#[derive(Default)]
struct Recording {
    rounds: usize,
    tables: Vec<(&'static str, Vec<f64>)>,
}

impl Recording {
    fn add(
        &mut self,
        RoundRecord { report, players: [first, second], .. }: &RoundRecord,
        seconds: f64,
        has_vectors: bool,
    ) {
        let scalars = [seconds, report.gap, report.lower, report.upper, first.regret, second.regret];
        let vectors = [
            ("x", &first.decision),
            ("y", &second.decision),
            ("average_x", &report.x),
            ("average_y", &report.y),
            ("action_regrets_x", &first.action_regrets),
            ("action_regrets_y", &second.action_regrets),
            ("aggregate_x", &first.aggregate),
            ("aggregate_y", &second.aggregate),
        ];
        let vectors = vectors.map(|(name, vector)| (name, if has_vectors { &vector[..] } else { &[] }));
        let rows = [("scalars", &scalars[..])].into_iter().chain(vectors);
        if self.tables.is_empty() {
            self.tables.extend(rows.clone().map(|(name, _)| (name, Vec::new())));
        }
        for ((_, table), (_, row)) in self.tables.iter_mut().zip(rows) {
            table.extend_from_slice(row);
        }
        self.rounds += 1;
    }

    fn numbers_in_a_round(&self) -> usize {
        self.tables.iter().map(|(_, table)| table.len() / self.rounds).sum()
    }
}

/// The recording ends early if the run diverges. The time to copy the records is not counted in their seconds.
fn record(problem: &Problem, settings: Settings, rounds: &[u64], has_vectors: bool) -> PyResult<Recording> {
    let callbacks = Callbacks::default();
    let solver = Solver::new(problem.0.build(&callbacks)?.0, settings);
    callbacks.check()?;
    let mut solver = solver.or_raise()?;
    let mut signals = Signals::new();
    let mut recording = Recording::default();
    let mut elapsed = Duration::ZERO;
    let mut played = 0;
    for &round in rounds {
        let started = Instant::now();
        for _ in played + 1..round {
            solver.step();
            signals.check()?;
            callbacks.check()?;
        }
        let mut last = None;
        let status = solver.solve_observed(f64::NEG_INFINITY, round, |record| {
            elapsed += started.elapsed();
            last = Some(record.clone());
            ControlFlow::Continue(())
        });
        played = round;
        signals.check()?;
        callbacks.check()?;
        let Some(last) = last.filter(|_| status != Status::Diverged) else { break };
        recording.add(&last, elapsed.as_secs_f64(), has_vectors);
        if recording.numbers_in_a_round().saturating_mul(rounds.len()) > MOST_NUMBERS {
            return Err(too_large("the trace would take over 2 GB: list fewer rounds, or pass vectors=False"));
        }
    }
    Ok(recording)
}

/// `rounds` are those to record, in increasing order. The result is empty if the run diverges before the first.
#[pyfunction]
pub fn trace<'py>(
    py: Python<'py>,
    problem: &Problem,
    method: &str,
    overrides: Overrides,
    rounds: Vec<u64>,
    has_vectors: bool,
) -> PyResult<Bound<'py, PyDict>> {
    let settings = settings(method.parse().or_raise()?, overrides, rounds.last().copied().unwrap_or(1));
    let recording = py.detach(|| record(problem, settings, &rounds, has_vectors))?;
    let tables = PyDict::new(py);
    for (name, numbers) in recording.tables {
        let shape = [recording.rounds, numbers.len() / recording.rounds];
        tables.set_item(name, PyArray1::from_vec(py, numbers).reshape(shape)?)?;
    }
    Ok(tables)
}
