//! Connects the Correlated play view to the playground, and defines its CSV exports.

use super::screen::screen;
use super::simulation::CorrelatedSimulation;
use super::state::CorrelatedState;
use crate::page::playground::{EditEffect, Playable, Playground, PlaygroundContext, export_of_history};
use crate::page::run::animator::Animator;
use crate::page::run::timeline::{Measurement, Simulation, Snapshot};
use crate::page::shell::browser::files::save_text;
use crate::page::shell::csv::table_csv;
use crate::page::shell::keys::Field;
use crate::page::shell::widgets::item;
use crate::page::shell::{Editor, View};
use yew::prelude::*;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Playground::<CorrelatedState>::view()
}

fn regrets_csv(snapshot: &Snapshot) -> String {
    let row = |measured: &Measurement| (Vec::new(), [&[measured.round as f64][..], &measured.values].concat());
    table_csv("round,swap_gain,coarse_gain,row_payoff,column_payoff", snapshot.history.iter().map(row))
}

fn joint_csv(snapshot: &Snapshot) -> String {
    let play = snapshot.of::<CorrelatedSimulation>().after();
    let columns = play.game().shape().1;
    let row = |(cell, weight)| (Vec::new(), vec![(cell / columns + 1) as f64, (cell % columns + 1) as f64, weight]);
    table_csv("row,column,weight", (0_usize..).zip(play.joint()).map(row))
}

impl Playable for CorrelatedState {
    const DEFAULT_SPEED: usize = 1;

    fn speed_field() -> Field<Self, Option<usize>> {
        Self::speed()
    }

    fn start(&self, _earlier: Option<&Snapshot>) -> Box<dyn Simulation> {
        Box::new(CorrelatedSimulation::new(self.play().expect("the state is checked")))
    }

    fn edit_effect(&self, before: &Self) -> EditEffect {
        let setting =
            |state: &Self| (state.halves(), state.learner, state.row_start.clone(), state.column_start.clone());
        if setting(self) == setting(before) { EditEffect::Unchanged } else { EditEffect::Restart }
    }

    fn screen(state: Editor<Self>, context: PlaygroundContext) -> Html {
        screen(&state, &context)
    }

    fn exports(&self, animator: &Animator) -> Html {
        let pairs = self.pairs();
        html! { <>
            {export_of_history(animator, "Regrets and payoffs so far (CSV)", "gains", regrets_csv)}
            {export_of_history(animator, "Joint play so far (CSV)", "joint-play", joint_csv)}
            {item("Game (CSV)", move |_| save_text("game.csv", &pairs.csv()))}
        </> }
    }
}
