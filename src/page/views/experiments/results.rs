//! Collects the results of a panel's trials as they arrive, and averages them into curves.

use super::outcome::{Chart, FinalValues, MeanCurve};
use super::panel::Panel;
use crate::linalg::{max, mean, min};
use crate::page::draw::plot::comparison::SHORTEST_SECONDS;
use crate::page::run::Sample;
use crate::page::run::messages::Budget;

pub(super) struct Results {
    panel: Panel,
    /// For each method, the samples of each finished instance.
    runs: Vec<Vec<Vec<Sample>>>,
}

impl Results {
    pub fn new(panel: Panel) -> Self {
        Self { runs: vec![Vec::new(); panel.methods.len()], panel }
    }

    pub fn add(&mut self, method: usize, samples: Vec<Sample>) {
        self.runs[method].push(samples);
    }

    /// The x coordinates of a curve: the sampled rounds, or a logarithmic grid of times that all instances share.
    fn x_values(&self, run: &[Sample]) -> Vec<f64> {
        match self.panel.budget {
            Budget::Rounds(_) => run.iter().map(|sample| sample.round as f64).collect(),
            Budget::Seconds(seconds) => {
                (0..=80).map(|step| seconds * (SHORTEST_SECONDS / seconds).powf(f64::from(80 - step) / 80.0)).collect()
            }
        }
    }

    /// Each run's last sample at or before `x`. `None` if any run has no such sample.
    fn samples_at<'a>(&self, runs: &'a [Vec<Sample>], x: f64) -> Option<Vec<&'a Sample>> {
        let is_timed = self.panel.is_timed();
        let is_reached = |sample: &Sample| (if is_timed { sample.seconds } else { sample.round as f64 }) <= x;
        runs.iter().map(|run| run.get(run.partition_point(is_reached).checked_sub(1)?)).collect()
    }

    fn curve(&self, label: &str, runs: &[Vec<Sample>]) -> MeanCurve {
        let x_values = runs.first().map_or(Vec::new(), |run| self.x_values(run));
        let measure = |sample: &Sample| if self.panel.plots_loss() { sample.upper } else { sample.gap };
        let row = |&x: &f64| {
            let values: Vec<f64> = self.samples_at(runs, x)?.into_iter().map(measure).collect();
            Some([x, mean(&values), min(&values), max(&values)])
        };
        let ending = |lasts: Vec<&Sample>| FinalValues {
            diverged: lasts.iter().filter(|sample| sample.diverged).count(),
            gap: mean(&lasts.iter().map(|sample| sample.gap).collect::<Vec<_>>()),
            upper: mean(&lasts.iter().map(|sample| sample.upper).collect::<Vec<_>>()),
        };
        MeanCurve {
            label: label.into(),
            rows: x_values.iter().filter_map(row).collect(),
            ending: x_values.last().and_then(|&x| self.samples_at(runs, x)).map(ending),
        }
    }

    pub fn chart(&self) -> Chart {
        let methods = self.panel.methods.iter().zip(&self.runs);
        Chart {
            title: self.panel.title.clone(),
            is_timed: self.panel.is_timed(),
            plots_loss: self.panel.plots_loss(),
            instances_done: self.runs.iter().map(Vec::len).min().unwrap_or(0),
            instances: self.panel.instances.len(),
            curves: methods.map(|(method, runs)| self.curve(&method.label, runs)).collect(),
        }
    }
}

#[cfg(all(test, feature = "worker"))]
mod tests {
    use super::*;
    use crate::page::run::session::trial;
    use crate::page::views::experiments::catalogue::CARDS;

    /// Each untimed panel's mean final gaps, in the order of its methods.
    fn final_gaps(card: &str) -> Vec<Vec<f64>> {
        let card = CARDS.iter().find(|known| known.id == card).unwrap();
        let gaps = |panel: Panel| {
            let mut results = Results::new(panel.clone());
            for instance in &panel.instances {
                let problem = instance.clone().build().unwrap().problem();
                for (index, method) in panel.methods.iter().enumerate() {
                    results.add(index, trial(&problem, method.settings.clone(), panel.budget, || 0.0).unwrap());
                }
            }
            results.chart().curves.into_iter().map(|curve| curve.ending.unwrap().gap).collect()
        };
        (card.panels)(&Default::default()).into_iter().filter(|panel| !panel.is_timed()).map(gaps).collect()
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
