//! A panel's trials as they come in: mean curves with their spread, and final figures.

use super::{Budget, Entrant, Panel};
use crate::formats::export::table_csv;
use crate::formats::source::Source;
use crate::linalg::{max, mean, min};
use crate::scene::plot::race::SHORTEST_SECONDS;
use crate::scene::plot::{Plot, Scale, Series};
use crate::solver::race::Sample;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Results {
    pub panel: Panel,
    /// For each entrant, the samples of each finished instance.
    runs: Vec<Vec<Vec<Sample>>>,
}

impl Results {
    pub fn new(panel: Panel) -> Self {
        Self { runs: vec![Vec::new(); panel.entrants.len()], panel }
    }

    pub fn add(&mut self, entrant: usize, samples: Vec<Sample>) {
        self.runs[entrant].push(samples);
    }

    /// The paper plots the worst-case loss for regression, and the duality gap for the rest.
    pub fn plots_loss(&self) -> bool {
        matches!(self.panel.instances.first(), Some(Source::Logistic { .. }))
    }

    /// The places along the x axis: the sampled rounds, or a grid of times that all instances share.
    fn places(&self, run: &[Sample]) -> Vec<f64> {
        match self.panel.budget {
            Budget::Rounds(_) => run.iter().map(|sample| sample.round as f64).collect(),
            Budget::Seconds(seconds) => {
                (0..=80).map(|step| seconds * (SHORTEST_SECONDS / seconds).powf(f64::from(80 - step) / 80.0)).collect()
            }
        }
    }

    /// Each run's latest sample at `place`; `None` until all have one.
    fn samples_at<'a>(&self, runs: &'a [Vec<Sample>], place: f64) -> Option<Vec<&'a Sample>> {
        let by_rounds = matches!(self.panel.budget, Budget::Rounds(_));
        let is_past = |sample: &Sample| (if by_rounds { sample.round as f64 } else { sample.seconds }) <= place;
        runs.iter().map(|run| run.get(run.partition_point(is_past).checked_sub(1)?)).collect()
    }

    /// For each entrant, rows of the place, and the mean, least and most value there.
    fn curves(&self) -> impl Iterator<Item = (&Entrant, Vec<[f64; 4]>)> {
        self.panel.entrants.iter().zip(&self.runs).map(|(entrant, runs)| {
            let row = |place: f64| {
                let values: Vec<f64> = self
                    .samples_at(runs, place)?
                    .iter()
                    .map(|sample| if self.plots_loss() { sample.upper } else { sample.gap })
                    .collect();
                Some([place, mean(&values), min(&values), max(&values)])
            };
            (entrant, runs.first().map_or(Vec::new(), |run| self.places(run).into_iter().filter_map(row).collect()))
        })
    }

    /// For each entrant with results: how many instances diverged, and the mean gap and upper bound at the budget.
    pub fn finals(&self) -> impl Iterator<Item = (&Entrant, usize, [f64; 2])> {
        self.panel.entrants.iter().zip(&self.runs).filter_map(|(entrant, runs)| {
            let lasts = self.samples_at(runs, *self.places(runs.first()?).last()?)?;
            let mean_of =
                |value: fn(&Sample) -> f64| mean(&lasts.iter().map(|sample| value(sample)).collect::<Vec<_>>());
            Some((
                entrant,
                lasts.iter().filter(|sample| sample.diverged).count(),
                [mean_of(|sample| sample.gap), mean_of(|sample| sample.upper)],
            ))
        })
    }

    pub fn plot(&self) -> Plot {
        let x =
            Scale::log(if matches!(self.panel.budget, Budget::Rounds(_)) { "round" } else { "seconds of computing" });
        let mut plot = Plot::new(x, Scale::log(if self.plots_loss() { "worst-case loss" } else { "duality gap" }));
        plot.series.extend(self.curves().map(|(entrant, rows)| Series {
            band: rows.iter().map(|row| [row[2], row[3]]).collect(),
            ..Series::new(&entrant.label, entrant.pen, rows.iter().map(|row| [row[0], row[1]]))
        }));
        let (done, planned) = (self.runs.iter().map(Vec::len).min().unwrap_or(0), self.panel.instances.len());
        if planned > 1 {
            plot.note = format!("Mean and range over {done} of {planned} seeded instances.");
        }
        plot
    }

    pub fn csv(all: &[Self]) -> String {
        let rows = all.iter().flat_map(|results| {
            let measure = if results.plots_loss() { "worst-case loss" } else { "gap" };
            results.curves().flat_map(move |(entrant, rows)| {
                rows.into_iter().map(move |row| {
                    (vec![results.panel.title.clone(), entrant.label.clone(), measure.into()], row.into())
                })
            })
        });
        table_csv("panel,method,measure,round_or_seconds,mean,least,most", rows)
    }
}
