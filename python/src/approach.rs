//! Games with vector payoffs.

use crate::callbacks::Signals;
use crate::errors::{OrRaise, invalid};
use blackwell::approach::{self, Play, Rival, Strategy, VectorGame, Verdict};
use numpy::{PyArray1, PyArray2, PyArrayMethods};
use pyo3::prelude::*;
use std::rc::Rc;

/// The verdict's name, the margin and the excluding strategy if there are any, and the tolerance.
type PlainVerdict = (&'static str, Option<(f64, Vec<f64>)>, f64);

/// A built-in adversary's name, or a fixed mixed strategy.
#[derive(FromPyObject)]
enum Adversary {
    Named(String),
    Fixed(Vec<f64>),
}

fn adversary(adversary: Adversary) -> PyResult<Rival> {
    match adversary {
        Adversary::Fixed(strategy) => Ok(Rival::Mix(strategy)),
        Adversary::Named(name) => match name.as_str() {
            "greedy" => Ok(Rival::Greedy),
            "random" => Ok(Rival::Random),
            "excluding" => Ok(Rival::Excluding),
            _ => Err(invalid(format!("the adversary {name:?} is not greedy, random, excluding or a mixed strategy"))),
        },
    }
}

fn learner(name: &str) -> PyResult<Strategy> {
    match name {
        "blackwell" => Ok(Strategy::Blackwell),
        "regret" => Ok(Strategy::Regret),
        "fixed" => Ok(Strategy::Fixed),
        _ => Err(invalid(format!("the learner {name:?} is not blackwell, regret or fixed"))),
    }
}

/// A game and a target.
#[pyclass(frozen, module = "blackwell_cba._native")]
pub struct Approach {
    game: VectorGame,
    /// In the notation of the page's links.
    target: String,
}

impl Approach {
    fn build(&self) -> PyResult<approach::Approach> {
        Ok(approach::Approach::new(self.game.clone(), self.target.parse().or_raise()?))
    }
}

#[pymethods]
impl Approach {
    #[new]
    fn new(rows: usize, columns: usize, payoffs: Vec<[f64; 2]>, target: String) -> PyResult<Self> {
        Ok(Self { game: VectorGame::new(rows, columns, payoffs).or_raise()?, target })
    }

    #[staticmethod]
    fn distance(target: &str, point: [f64; 2]) -> PyResult<f64> {
        Ok(target.parse::<approach::Target>().or_raise()?.distance(point))
    }

    fn verdict(&self, py: Python) -> PyResult<PlainVerdict> {
        py.detach(|| {
            let approach = self.build()?;
            let (name, exclusion) = match approach.verdict().clone() {
                Verdict::Approachable => ("approachable", None),
                Verdict::Excludable { margin, mix } => ("excludable", Some((margin, mix))),
                _ => ("undecided", None),
            };
            Ok((name, exclusion, approach.tolerance()))
        })
    }

    /// A row for each round: the distance, its bound, the payoff, the average, and the two strategies.
    /// The bound is infinite where Blackwell's theorem gives none.
    fn play<'py>(
        &self,
        py: Python<'py>,
        rounds: usize,
        players: (String, Adversary),
        seed: u32,
        samples_actions: bool,
    ) -> PyResult<Bound<'py, PyArray2<f64>>> {
        let (learner, adversary) = (learner(&players.0)?, adversary(players.1)?);
        let numbers = py.detach(|| -> PyResult<Vec<f64>> {
            let approach = Rc::new(self.build()?);
            let mut play =
                Play::new(approach.clone(), learner, adversary).or_raise()?.with_chance(seed, samples_actions);
            let has_bound = learner == Strategy::Blackwell && !samples_actions;
            let mut signals = Signals::new();
            let mut numbers = Vec::new();
            for _ in 0..rounds {
                play.step();
                if let Some(round) = play.last() {
                    let bound = approach.bound(round.number).filter(|_| has_bound).unwrap_or(f64::INFINITY);
                    for part in
                        [&[round.distance, bound][..], &round.payoff, &round.average, &round.plan.mix, &round.reply]
                    {
                        numbers.extend_from_slice(part);
                    }
                }
                signals.check()?;
            }
            Ok(numbers)
        })?;
        let shape = [rounds, numbers.len() / rounds.max(1)];
        PyArray1::from_vec(py, numbers).reshape(shape)
    }
}
