//! Connects this view to the playground, which provides playback, replay and exports.

use super::contest::Contest;
use super::results;
use super::screen::Screen;
use super::slices::first_slice;
use super::state::{Approaching, RivalSeat};
use crate::page::playground::phases::PICK;
use crate::page::playground::{Playable, Playground, Sequel, Sitting, export_of_history};
use crate::page::run::animator::Animator;
use crate::page::run::timeline::{Simulation, Snapshot};
use crate::page::shell::browser::files::save_text;
use crate::page::shell::keys::Field;
use crate::page::shell::widgets::item;
use crate::page::shell::{Editor, View};
use std::mem::discriminant;
use yew::prelude::*;

pub(in crate::page::views) fn view() -> Box<dyn View> {
    Playground::<Approaching>::view()
}

impl Playable for Approaching {
    const USUAL_SPEED: usize = 0;

    fn speed_field() -> Field<Self, Option<usize>> {
        Self::speed()
    }

    fn start(&self, earlier: Option<&Snapshot>) -> Box<dyn Simulation> {
        Box::new(first_slice(self, earlier.map(Snapshot::of)))
    }

    fn is_preparing(snapshot: &Snapshot) -> bool {
        snapshot.of::<Contest>().is_deciding()
    }

    fn rounds_by_hand(&self) -> Option<u64> {
        self.rounds_played()
    }

    fn sequel(&self, before: &Self) -> Sequel {
        let players = |state: &Self| (state.learner, discriminant::<RivalSeat>(&state.rival), state.draws, state.seed);
        let cells = self.pairs().cells();
        let moved = cells.iter().zip(before.pairs().cells()).filter(|(own, other)| **own != *other).count();
        if players(self) != players(before) || self.across.shape() != before.across.shape() || moved > 1 {
            Sequel::Restart
        } else if (&self.own_mixes, &self.user_columns) != (&before.own_mixes, &before.user_columns) {
            Sequel::Move { from_phase: PICK }
        } else if moved == 1 || self.target != before.target || self.rival != before.rival {
            Sequel::Nudge
        } else {
            Sequel::Unchanged
        }
    }

    fn screen(state: Editor<Self>, sitting: Sitting) -> Html {
        html! { <Screen {state} {sitting} /> }
    }

    fn exports(&self, animator: &Animator) -> Html {
        let pairs = self.pairs();
        html! { <>
            {export_of_history(animator, "Averages and distances so far (CSV)", "distances", results::csv)}
            {item("Game (CSV)", move |_| save_text("vector-game.csv", &pairs.csv()))}
        </> }
    }
}
