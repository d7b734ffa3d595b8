//! The answer to a problem.

use crate::callbacks::Callbacks;
use crate::errors::OrRaise;
use crate::problems::Problem;
use blackwell::problems::{AnyProblem, Behaviour, Player};
use blackwell::solver::{Answer, AnswerOptions, Outcome, Progress, Status, answer_with};
use numpy::PyArray1;
use pyo3::prelude::*;
use pyo3::types::PyDict;
use std::ops::ControlFlow;
use std::time::Duration;

/// What the answer's strategies mean for the kind of problem.
enum Meaning {
    Tree([Vec<Behaviour>; 2]),
    Regression { margins: Vec<f64> },
    Mdp { values: Vec<f64>, policy: Vec<usize>, states: Vec<String>, actions: Vec<String> },
    Nothing,
}

fn meaning(problem: Option<AnyProblem>, Answer { x, y, .. }: &Answer) -> blackwell::Result<Meaning> {
    Ok(match problem {
        Some(AnyProblem::Tree(tree)) => {
            Meaning::Tree([tree.behaviour(Player::First, x)?, tree.behaviour(Player::Second, y)?])
        }
        Some(AnyProblem::Logistic(regression)) => Meaning::Regression { margins: regression.margins(x) },
        Some(AnyProblem::Mdp(mdp)) => Meaning::Mdp {
            values: mdp.values(x),
            policy: mdp.policy(x),
            states: mdp.state_names().into(),
            actions: mdp.action_names().into(),
        },
        _ => Meaning::Nothing,
    })
}

fn status_name(status: Status) -> &'static str {
    match status {
        Status::Solved => "solved",
        Status::RoundLimit => "round-limit",
        Status::TimeLimit => "time-limit",
        _ => "diverged",
    }
}

fn search(problem: &Problem, options: AnswerOptions, on_progress: Option<&Py<PyAny>>) -> PyResult<(Outcome, Meaning)> {
    let callbacks = Callbacks::default();
    let (problem, typed) = problem.0.build(&callbacks)?;
    let report = |py: Python, progress: &Progress| {
        py.check_signals()?;
        on_progress.map(|function| function.call1(py, (progress.round, progress.gap, progress.fraction))).transpose()
    };
    let outcome = answer_with(problem, options, |progress| match callbacks.attempt(|py| report(py, progress)) {
        Some(_) => ControlFlow::Continue(()),
        None => ControlFlow::Break(()),
    });
    callbacks.check()?;
    let outcome = outcome.or_raise()?;
    let meaning = meaning(typed, &outcome.answer).or_raise()?;
    Ok((outcome, meaning))
}

#[pyfunction]
pub fn solve<'py>(
    py: Python<'py>,
    problem: &Problem,
    tolerance: Option<f64>,
    time_limit: Option<f64>,
    round_limit: Option<u64>,
    on_progress: Option<Py<PyAny>>,
) -> PyResult<Bound<'py, PyDict>> {
    let mut options = AnswerOptions::default();
    options.tolerance = tolerance;
    options.time_limit = time_limit.map(|seconds| Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX));
    options.round_limit = round_limit;
    let (Outcome { answer, status, rounds, proved, .. }, meaning) =
        py.detach(|| search(problem, options, on_progress.as_ref()))?;

    let array = |numbers: Vec<f64>| PyArray1::from_vec(py, numbers);
    let fields = PyDict::new(py);
    fields.set_item("interval", (answer.lower, answer.upper, answer.gap))?;
    fields.set_item("proved", (proved.lower, proved.upper))?;
    fields.set_item("status", status_name(status))?;
    fields.set_item("rounds", rounds)?;
    fields.set_item("x", array(answer.x))?;
    fields.set_item("y", array(answer.y))?;
    fields.set_item("costs", answer.costs.map(array))?;
    match meaning {
        Meaning::Tree(players) => {
            let plain = |infosets: Vec<Behaviour>| {
                Vec::from_iter(infosets.into_iter().map(|it| (it.infoset, it.actions, it.reach)))
            };
            fields.set_item("behaviour", players.map(plain))?;
        }
        Meaning::Regression { margins } => fields.set_item("margins", array(margins))?,
        Meaning::Mdp { values, policy, states, actions } => {
            fields.set_item("values", array(values))?;
            fields.set_item("policy", policy)?;
            fields.set_item("names", (states, actions))?;
        }
        Meaning::Nothing => {}
    }
    Ok(fields)
}
