//! Two players who minimise their internal regret in Chicken.

use super::demo::{At, Demo, Pane, Reel, Values, plain};
use super::figure::{NamedFigure, no_controls};
use super::state::Settings;
use crate::approach::plane::{inner, length};
use crate::page::draw::wording::{share, vector};
use crate::page::playground::Pairs;
use crate::page::playground::phases::PHASES;
use crate::page::shell::widgets::Table;
use crate::page::views::approach::words::mix_text;
use crate::page::views::correlated::arrows::Arrows;
use crate::page::views::correlated::seat::Seat;
use crate::page::views::correlated::session::{Session, orthant};
use crate::page::views::correlated::state::Correlating;
use crate::page::views::correlated::words::of_phase;
use crate::problems::Player;
use std::ops::RangeInclusive;
use std::rc::Rc;

const ACTIONS: [&str; 2] = ["Yield", "Dare"];

pub(super) static FIGURE: NamedFigure = NamedFigure { demo, controls: no_controls, in_full: "view=correlated" };

fn demo(_: &Settings) -> Rc<dyn Demo> {
    let mut state =
        Correlating { row_start: Some(vec![0.9, 0.1]), column_start: Some(vec![0.9, 0.1]), ..Default::default() };
    let names = ACTIONS.join(",");
    state.set_pairs(Pairs::written(["6,2;7,0", "6,7;2,0"], [&names, &names]));
    let play = state.play().expect("a test plays every figure");
    Rc::new(Chicken { reel: Reel::new(Session::new(play)), pairs: state.pairs() })
}

struct Chicken {
    reel: Reel,
    pairs: Pairs,
}

impl Chicken {
    /// The play before the round, and after it.
    fn plays(&self, round: u64) -> [crate::approach::correlated::Play; 2] {
        let snapshot = self.reel.at(round);
        let session: &Session = snapshot.of();
        [session.before.clone(), session.after()]
    }
}

impl Demo for Chicken {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=300
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let plays = self.plays(at.round);
        let orthant = orthant(&plays[0], Player::First, true);
        let arrows = Arrows::new(&self.pairs, &plays[usize::from(at.has_landed)], &plays[0]);
        vec![
            Pane::new("Row's round", move |size| orthant.draw(size, at.moment)),
            Pane::new("Pairwise regrets", move |size| arrows.draw(size)),
        ]
    }

    fn table(&self, at: At) -> Option<Table> {
        let notes = self.plays(at.round)[usize::from(at.has_landed)].joint().into_iter().map(share).collect();
        let cells = self.pairs.cells().into_iter().map(|cell| vector(&cell, 2));
        Some(Table { notes, ..Table::new("What (Row, Column) win", &ACTIONS, &ACTIONS, cells) })
    }

    fn words(&self, at: At) -> [String; 2] {
        let [before, after] = self.plays(at.round);
        of_phase(Seat::Pairwise, [&before, &after], Player::First, &orthant(&before, Player::First, true), at.phase)
    }

    fn values(&self, round: u64) -> Values {
        let [before, after] = self.plays(round);
        let orthant = orthant(&before, Player::First, true);
        let product = plain(orthant.step.map_or(0.0, |step| inner(orthant.way_out(), step)));
        let [gain, bound] = [after.swap_gain(), after.bound(round)].map(plain);
        vec![
            ("normal", format!("$‖\\Cone{{λ}}‖ = {}$", plain(length(orthant.way_out())))),
            ("strategy", format!("$\\Decision{{p}} = {}$", mix_text(before.mix(Player::First)))),
            ("inner-product", format!("it is ${product}$")),
            ("bound", format!("the swap gain is ${gain}$, under its bound of ${bound}$")),
        ]
    }
}
