//! Connects this view to the playground, which provides playback, replay and exports.

use super::results;
use super::screen::Screen;
use super::simulation::ApproachSimulation;
use super::state::{AdversaryChoice, ApproachState};
use super::time_slices::first_slice;
use crate::page::playground::phases::RESPOND;
use crate::page::playground::{EditEffect, Playable, Playground, PlaygroundContext, export_of_history};
use crate::page::run::animator::Animator;
use crate::page::run::timeline::{Simulation, Snapshot};
use crate::page::shell::browser::files::save_text;
use crate::page::shell::keys::Field;
use crate::page::shell::widgets::item;
use crate::page::shell::{Editor, View};
use std::mem::discriminant;
use yew::prelude::*;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Playground::<ApproachState>::view()
}

impl Playable for ApproachState {
    const DEFAULT_SPEED: usize = 0;

    fn speed_field() -> Field<Self, Option<usize>> {
        Self::speed()
    }

    fn start(&self, earlier: Option<&Snapshot>) -> Box<dyn Simulation> {
        Box::new(first_slice(self, earlier.map(Snapshot::of)))
    }

    fn is_preparing(snapshot: &Snapshot) -> bool {
        snapshot.of::<ApproachSimulation>().is_deciding()
    }

    fn manual_rounds(&self) -> Option<u64> {
        self.rounds_played()
    }

    fn edit_effect(&self, before: &Self) -> EditEffect {
        let players =
            |state: &Self| (state.learner, discriminant::<AdversaryChoice>(&state.adversary), state.draws, state.seed);
        let cells = self.pairs().cells();
        let moved = cells.iter().zip(before.pairs().cells()).filter(|(own, other)| **own != *other).count();
        if players(self) != players(before) || self.across.shape() != before.across.shape() || moved > 1 {
            EditEffect::Restart
        } else if (&self.user_strategies, &self.user_columns) != (&before.user_strategies, &before.user_columns) {
            EditEffect::Move { from_phase: RESPOND }
        } else if moved == 1 || self.target != before.target || self.adversary != before.adversary {
            EditEffect::Nudge
        } else {
            EditEffect::Unchanged
        }
    }

    fn screen(state: Editor<Self>, context: PlaygroundContext) -> Html {
        html! { <Screen {state} {context} /> }
    }

    fn exports(&self, animator: &Animator) -> Html {
        let pairs = self.pairs();
        html! { <>
            {export_of_history(animator, "Averages and distances so far (CSV)", "distances", results::csv)}
            {item("Game (CSV)", move |_| save_text("vector-game.csv", &pairs.csv()))}
        </> }
    }
}
