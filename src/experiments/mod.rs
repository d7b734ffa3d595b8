//! The paper's experiments as data: problems, methods and a budget. They add no solver code.

mod catalogue;
mod results;

pub(crate) use catalogue::{CARDS, Card, Options};
pub(crate) use results::Results;

use crate::Result;
use crate::formats::source::Source;
use crate::problems::Problem;
use crate::scene::Pen;
use crate::solver::Settings;
use crate::solver::race::{Clock, Race, Sample};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Budget {
    Rounds(u64),
    Seconds(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entrant {
    pub label: String,
    pub pen: Pen,
    pub settings: Settings,
}

/// One chart: every entrant on every instance.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Panel {
    pub title: String,
    pub instances: Vec<Source>,
    pub entrants: Vec<Entrant>,
    pub budget: Budget,
}

/// One method on one instance.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Trial {
    pub source: Source,
    settings: Settings,
    pub budget: Budget,
}

impl Panel {
    /// Each trial with its entrant's index, instance by instance.
    pub fn trials(&self) -> impl Iterator<Item = (usize, Trial)> {
        self.instances.iter().flat_map(move |source| {
            let trial = move |entrant: &Entrant| Trial {
                source: source.clone(),
                settings: entrant.settings.clone(),
                budget: self.budget,
            };
            self.entrants.iter().map(trial).enumerate()
        })
    }
}

impl Trial {
    pub fn run(&self, problem: &Rc<dyn Problem>, clock: Clock) -> Result<Vec<Sample>> {
        let start = || Race::new(problem, std::slice::from_ref(&self.settings), clock);
        let mut race = start()?;
        match self.budget {
            Budget::Rounds(rounds) => drop(race.run(rounds, None, f64::INFINITY)),
            Budget::Seconds(seconds) => {
                // A browser compiles hot code while it runs, which must not count against whoever goes first.
                start()?.run(u64::MAX, None, clock() + 20.0);
                while race.seconds() < seconds && !race.lead().has_overflowed() {
                    race.run(u64::MAX, None, clock() + 1000.0 * (seconds - race.seconds()));
                }
            }
        }
        Ok(race.curves().swap_remove(0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Each panel's mean final gaps, in the order of its entrants.
    fn final_gaps(card: &str) -> Vec<Vec<f64>> {
        let card = CARDS.iter().find(|known| known.id == card).unwrap();
        let options = Options { full: false, boost: false, seed: 1, datasets: Vec::new() };
        let by_rounds = (card.panels)(&options).into_iter().filter(|panel| matches!(panel.budget, Budget::Rounds(_)));
        let gaps = |panel: Panel| {
            let mut results = Results::new(panel.clone());
            for (entrant, trial) in panel.trials() {
                results.add(entrant, trial.run(&trial.source.build().unwrap().problem(), || 0.0).unwrap());
            }
            results.finals().map(|(_, _, [gap, _])| gap).collect()
        };
        by_rounds.map(gaps).collect()
    }

    #[test]
    fn sp_cba_plus_is_close_to_rm_plus_and_far_ahead_of_sp_cba() {
        // NumPy's means over ten other games of each family, for the same three methods.
        for (gaps, numpy) in final_gaps("2").into_iter().zip([[1.1e-5, 3.5e-5, 2.7e-2], [4.8e-5, 1.2e-4, 9.3e-2]]) {
            assert!(gaps[0] < 2.0 * gaps[1] && gaps[1] < 6.0 * gaps[0] && 100.0 * gaps[0] < gaps[2], "{gaps:?}");
            assert!(gaps.iter().zip(numpy).all(|(gap, expected)| (0.5..2.0).contains(&(gap / expected))), "{gaps:?}");
        }
    }

    #[test]
    fn alternation_and_linear_averaging_each_help() {
        for gaps in final_gaps("I.1") {
            let [both, alternating, neither, linear] = gaps[..] else { panic!("{gaps:?}") };
            assert!(alternating < neither && 5.0 * both < alternating && both < linear, "{gaps:?}");
        }
    }
}
