//! Connects the Calibrated forecasts view to the playground, and defines its CSV exports.

use super::screen::screen;
use super::simulation::ForecastSimulation;
use super::state::{ForecastState, Weather};
use crate::page::playground::phases::RESPOND;
use crate::page::playground::{EditEffect, Playable, Playground, PlaygroundContext, export_of_history};
use crate::page::run::animator::Animator;
use crate::page::run::timeline::{Measurement, Simulation, Snapshot};
use crate::page::shell::csv::table_csv;
use crate::page::shell::keys::Field;
use crate::page::shell::{Editor, View};
use yew::prelude::*;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Playground::<ForecastState>::view()
}

fn scores_csv(snapshot: &Snapshot) -> String {
    let row = |measured: &Measurement| (Vec::new(), [&[measured.round as f64][..], &measured.values].concat());
    table_csv("day,calibration,bound,brier,share_of_rain", snapshot.history.iter().map(row))
}

fn tallies_csv(snapshot: &Snapshot) -> String {
    let forecaster = snapshot.of::<ForecastSimulation>().evening();
    let rows =
        forecaster.tallies().iter().map(|it| (Vec::new(), vec![it.forecast, it.days, it.excess(), it.deficit()]));
    table_csv("forecast,days,excess,deficit", rows)
}

impl Playable for ForecastState {
    const DEFAULT_SPEED: usize = 1;

    fn speed_field() -> Field<Self, Option<usize>> {
        Self::speed()
    }

    fn start(&self, _earlier: Option<&Snapshot>) -> Box<dyn Simulation> {
        Box::new(ForecastSimulation::new(self))
    }

    fn manual_rounds(&self) -> Option<u64> {
        match self.weather {
            Weather::You => Some(self.own_days.0.len() as u64),
            Weather::Record => Some(self.record.0.len() as u64),
            _ => None,
        }
    }

    fn edit_effect(&self, before: &Self) -> EditEffect {
        let setting = |state: &Self| (state.bins, state.forecaster, state.weather, state.seed, state.record.clone());
        if setting(self) != setting(before) {
            EditEffect::Restart
        } else if self.own_days != before.own_days {
            EditEffect::Move { from_phase: RESPOND }
        } else {
            EditEffect::Unchanged
        }
    }

    fn press_bit(state: &Editor<Self>, context: &PlaygroundContext, rains: bool) {
        context.on_move(state, Self::play_after).emit(rains);
    }

    fn screen(state: Editor<Self>, context: PlaygroundContext) -> Html {
        screen(&state, &context)
    }

    fn exports(&self, animator: &Animator) -> Html {
        html! { <>
            {export_of_history(animator, "Scores so far (CSV)", "scores", scores_csv)}
            {export_of_history(animator, "Each forecast's record so far (CSV)", "forecasts", tallies_csv)}
        </> }
    }
}
