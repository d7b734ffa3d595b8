//! Connects the Calibrated forecasts view to the playground, and defines its CSV exports.

use super::screen::screen;
use super::season::Season;
use super::state::{Forecasting, Weather};
use crate::page::playground::phases::PICK;
use crate::page::playground::{Playable, Playground, Sequel, Sitting, export_of_history};
use crate::page::run::animator::Animator;
use crate::page::run::timeline::{Measured, Simulation, Snapshot};
use crate::page::shell::csv::table_csv;
use crate::page::shell::keys::Field;
use crate::page::shell::{Editor, View};
use yew::prelude::*;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Playground::<Forecasting>::view()
}

fn scores_csv(snapshot: &Snapshot) -> String {
    let row = |measured: &Measured| (Vec::new(), [&[measured.round as f64][..], &measured.values].concat());
    table_csv("day,calibration,bound,brier,share_of_rain", snapshot.history.iter().map(row))
}

fn tallies_csv(snapshot: &Snapshot) -> String {
    let forecaster = snapshot.of::<Season>().evening();
    let rows =
        forecaster.tallies().iter().map(|it| (Vec::new(), vec![it.forecast, it.days, it.excess(), it.deficit()]));
    table_csv("forecast,days,excess,deficit", rows)
}

impl Playable for Forecasting {
    const USUAL_SPEED: usize = 1;

    fn speed_field() -> Field<Self, Option<usize>> {
        Self::speed()
    }

    fn start(&self, _earlier: Option<&Snapshot>) -> Box<dyn Simulation> {
        Box::new(Season::new(self))
    }

    fn rounds_by_hand(&self) -> Option<u64> {
        match self.weather {
            Weather::You => Some(self.own_days.0.len() as u64),
            Weather::Record => Some(self.record.0.len() as u64),
            _ => None,
        }
    }

    fn sequel(&self, before: &Self) -> Sequel {
        let setting = |state: &Self| (state.bins, state.forecaster, state.weather, state.seed, state.record.clone());
        if setting(self) != setting(before) {
            Sequel::Restart
        } else if self.own_days != before.own_days {
            Sequel::Move { from_phase: PICK }
        } else {
            Sequel::Unchanged
        }
    }

    fn press_bit(state: &Editor<Self>, sitting: &Sitting, rains: bool) {
        sitting.on_move(state, Self::play_after).emit(rains);
    }

    fn screen(state: Editor<Self>, sitting: Sitting) -> Html {
        screen(&state, &sitting)
    }

    fn exports(&self, animator: &Animator) -> Html {
        html! { <>
            {export_of_history(animator, "Scores so far (CSV)", "scores", scores_csv)}
            {export_of_history(animator, "Each forecast's record so far (CSV)", "forecasts", tallies_csv)}
        </> }
    }
}
