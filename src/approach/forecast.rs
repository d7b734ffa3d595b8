//! Calibrated forecasts (Foster and Vohra 1998; Foster 1999).
//!
//! A forecaster gives the chance of rain as one of 0, 1/m, …, 1. It is calibrated if, on the days when it said p, the
//! frequency of rain is about p. A forecaster that may randomise between two adjacent forecasts can be calibrated, to
//! within 1/(2m), in any weather:
//!
//! ```
//! use blackwell::approach::forecast::{Forecaster, Rule};
//!
//! let mut forecaster = Forecaster::new(8, Rule::Blackwell)?;
//! for _ in 0..5000 {
//!     forecaster.observe(forecaster.expected_forecast() < 0.5);
//! }
//! assert!(forecaster.calibration() < 0.07);
//! # Ok::<(), blackwell::Error>(())
//! ```

use crate::Result;
use crate::error::require;

const MOST_BINS: usize = 100;

/// How a forecast is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// Randomises so that the day's payoff vector is orthogonal to the positive part of the summed payoffs, whatever
    /// the weather.
    Blackwell,
    /// Gives the forecast nearest to the frequency of rain so far, starting from ½.
    Frequency,
}

/// The record of one forecast. Each day is weighted by the probability that the forecast had on that day.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Tally {
    /// The chance of rain that it gives.
    pub forecast: f64,
    /// The days on which it was given.
    pub days: f64,
    /// The number of rainy days among them, minus the number that it predicted.
    pub error: f64,
    tolerance: f64,
}

impl Tally {
    /// How many more rainy days there were than predicted, minus a tolerance of 1/(2m) a day.
    pub fn excess(&self) -> f64 {
        self.error - self.days * self.tolerance
    }

    /// How many fewer rainy days there were than predicted, minus that tolerance.
    pub fn deficit(&self) -> f64 {
        -self.error - self.days * self.tolerance
    }
}

/// A forecaster and its record. Its scores are computed from its probabilities, not from sampled forecasts.
#[derive(Clone, Debug)]
pub struct Forecaster {
    rule: Rule,
    tallies: Vec<Tally>,
    mix: Vec<f64>,
    days: u64,
    rainy_days: u64,
    squared_error: f64,
}

impl Forecaster {
    /// A forecaster with the forecasts 0, 1/`bins`, …, 1. `bins` is from 1 to 100.
    pub fn new(bins: usize, rule: Rule) -> Result<Self> {
        require!((1..=MOST_BINS).contains(&bins), "bins must be from 1 to {MOST_BINS}, not {bins}");
        let tolerance = 0.5 / bins as f64;
        let blank = |index| Tally { forecast: index as f64 / bins as f64, days: 0.0, error: 0.0, tolerance };
        let tallies = (0..=bins).map(blank).collect();
        let mut forecaster =
            Self { rule, tallies, mix: vec![0.0; bins + 1], days: 0, rainy_days: 0, squared_error: 0.0 };
        forecaster.decide();
        Ok(forecaster)
    }

    /// The probability of each forecast for the coming day. It is positive for at most two adjacent forecasts.
    pub fn mix(&self) -> &[f64] {
        &self.mix
    }

    /// The mean of that distribution.
    pub fn expected_forecast(&self) -> f64 {
        self.tallies.iter().zip(&self.mix).map(|(tally, weight)| weight * tally.forecast).sum()
    }

    /// Records the day's weather, and chooses the next day's distribution.
    pub fn observe(&mut self, rains: bool) {
        for (tally, &weight) in self.tallies.iter_mut().zip(&self.mix) {
            let miss = f64::from(rains) - tally.forecast;
            tally.days += weight;
            tally.error += weight * miss;
            self.squared_error += weight * miss * miss;
        }
        self.days += 1;
        self.rainy_days += u64::from(rains);
        self.decide();
    }

    fn decide(&mut self) {
        self.mix.fill(0.0);
        let frequency = self.share_of_rain();
        let tallies = &self.tallies;
        if self.rule == Rule::Frequency {
            self.mix[(frequency * (tallies.len() - 1) as f64).round() as usize] = 1.0;
            return;
        }
        // Any forecast whose error is within its tolerance keeps the guarantee. Take the one nearest to the frequency
        // of rain.
        let is_within_tolerance = |&index: &usize| tallies[index].excess() <= 0.0 && tallies[index].deficit() <= 0.0;
        let offset = |index: usize| (tallies[index].forecast - frequency).abs();
        if let Some(chosen) =
            (0..tallies.len()).filter(is_within_tolerance).min_by(|&a, &b| offset(a).total_cmp(&offset(b)))
        {
            self.mix[chosen] = 1.0;
            return;
        }
        // The forecast 0 cannot have a deficit, nor the forecast 1 an excess. So here the first has an excess, and the
        // last a deficit.
        let upper = (1..tallies.len()).find(|&index| tallies[index].deficit() > 0.0).unwrap_or(tallies.len() - 1);
        let [excess, deficit] = [tallies[upper - 1].excess(), tallies[upper].deficit()];
        self.mix[upper - 1] = deficit / (excess + deficit);
        self.mix[upper] = excess / (excess + deficit);
    }

    /// Each forecast's record, from 0 up.
    pub fn tallies(&self) -> &[Tally] {
        &self.tallies
    }

    /// The fraction of days on which it has rained; ½ before the first.
    pub fn share_of_rain(&self) -> f64 {
        if self.days == 0 { 0.5 } else { self.rainy_days as f64 / self.days as f64 }
    }

    /// The calibration score: the sum of the absolute values of the forecasts' errors, divided by the number of days.
    /// It starts at 0.
    pub fn calibration(&self) -> f64 {
        self.tallies.iter().map(|tally| tally.error.abs()).sum::<f64>() / self.days.max(1) as f64
    }

    /// The most that [`Rule::Blackwell`]'s calibration score can be after so many days, in any weather.
    pub fn bound(&self, days: u64) -> f64 {
        let bins = (self.tallies.len() - 1) as f64;
        0.5 / bins + ((bins + 1.0) * (2.0 + 0.5 / (bins * bins)) / days.max(1) as f64).sqrt()
    }

    /// The Brier score: the mean squared error of the forecasts. It is low only for a forecaster that is informed.
    pub fn brier(&self) -> f64 {
        self.squared_error / self.days.max(1) as f64
    }
}
