//! The simulation of a forecaster against the weather, with one round for each day.

use super::state::{ForecastState, ForecasterKind, Weather};
use crate::approach::forecast::{Forecaster, Rule};
use crate::page::run::timeline::Simulation;
use crate::problems::random::Random;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct ForecastSimulation {
    state: Rc<ForecastState>,
    random: Random,
    days: usize,
    /// The forecaster before it observes the latest day's weather. The page explains that day starting from this state.
    pub morning: Forecaster,
    /// Whether it rained on the latest day, or `None` before the first day.
    pub rained: Option<bool>,
}

impl ForecastSimulation {
    pub fn new(state: &ForecastState) -> Self {
        let rule = if state.forecaster == ForecasterKind::Blackwell { Rule::Blackwell } else { Rule::Frequency };
        let morning = Forecaster::new(state.bins, rule).expect("the key has the same range");
        Self { state: Rc::new(state.clone()), random: Random::new(state.seed), days: 0, morning, rained: None }
    }

    /// The forecaster after it has observed the latest day's weather.
    pub fn evening(&self) -> Forecaster {
        let mut forecaster = self.morning.clone();
        if let Some(rains) = self.rained {
            forecaster.observe(rains);
        }
        forecaster
    }
}

impl Simulation for ForecastSimulation {
    fn step(&mut self) {
        if let Some(rains) = self.rained {
            self.morning.observe(rains);
        }
        self.rained = Some(match self.state.weather {
            Weather::You => self.state.own_days.0.get(self.days) == Some(&true),
            Weather::Record => self.state.record.0.get(self.days) == Some(&true),
            Weather::Contrary => self.morning.expected_forecast() < 0.5,
            Weather::Alternating => self.days.is_multiple_of(2),
            Weather::Coin(chance) => self.random.unit() < chance,
        });
        self.days += 1;
    }

    /// The calibration score, its bound, the Brier score, and the frequency of rain.
    fn measures(&self) -> [f64; 4] {
        let evening = self.evening();
        [evening.calibration(), evening.bound(self.days as u64), evening.brier(), evening.share_of_rain()]
    }

    fn duplicate(&self) -> Box<dyn Simulation> {
        Box::new(self.clone())
    }
}
