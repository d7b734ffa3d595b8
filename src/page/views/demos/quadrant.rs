//! RM⁺ in the quadrant, beside a round to drag.

use super::demo::{At, Demo, Pane, Values, plain};
use super::duel::{cone, dealing, traces};
use super::figure::NamedFigure;
use super::state::Settings;
use crate::learners::trace::Trace;
use crate::learners::{RegretMatching, Variant};
use crate::linalg::{dot, norm};
use crate::page::draw::cone::Space;
use crate::page::draw::cone::caption::{PHASE_NAMES, caption};
use crate::page::draw::wording::vector;
use crate::page::shell::widgets::check;
use crate::page::views::sandbox::duel::Exchange;
use crate::page::views::sandbox::figure_one::FigureOne;
use crate::page::views::sandbox::state::FigureOneKeys;
use crate::page::views::sandbox::toys::{figure_one_gestures, panel_of};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// Chosen so that the first rounds have whole numbers.
const LOSSES: [[f64; 2]; 8] =
    [[1.0, 3.0], [3.0, 1.0], [0.0, 3.0], [0.0, 4.0], [3.0, 0.0], [7.0, 0.0], [5.0, 0.0], [0.0, 4.0]];

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| check(&settings.field(Settings::figure_one()).field(FigureOneKeys::free())),
    in_full: "view=sandbox",
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let (exchanges, _) = dealing(LOSSES.into()).play_against(Box::new(RegretMatching::new(2, Variant::Plus)));
    Rc::new(Matching { exchanges, by_hand: panel_of(&settings.figure_one, true) })
}

struct Matching {
    exchanges: Vec<Exchange>,
    by_hand: FigureOne,
}

fn step_of(trace: &Trace) -> [f64; 2] {
    [0, 1].map(|action| trace.sum[action] - trace.before[action])
}

fn squared(vector: &[f64]) -> f64 {
    dot(vector, vector)
}

impl Demo for Matching {
    fn phases(&self) -> &'static [&'static str] {
        &PHASE_NAMES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=LOSSES.len() as u64
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= 3 { 0.12 } else { 0.3 }
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let by_hand = self.by_hand;
        let [before, after, step] = by_hand.squares();
        let sign = if after <= before + step + 1e-9 { '≤' } else { '>' };
        let note = format!("d² = {} {sign} {}, the two arrows' squares.", plain(after), plain(before + step));
        let by_hand = Pane::new("A round of your own", move |size| {
            let mut scene = by_hand.draw(size);
            scene.note = format!("{note} {}", scene.note);
            scene
        });
        vec![
            cone("RM⁺ at play", &Space::Orthant(2), &self.exchanges, at),
            by_hand.with(|settings| figure_one_gestures(&settings.field(Settings::figure_one()), true)),
        ]
    }

    fn words(&self, at: At) -> [String; 2] {
        caption(&Space::Orthant(2), traces(&self.exchanges)[at.round as usize - 1], at.phase, 1.0, 2)
    }

    fn values(&self, round: u64) -> Values {
        let past = traces(&self.exchanges[..round as usize]);
        let trace = past[round as usize - 1];
        let step = step_of(trace);
        let steps: f64 = past.iter().map(|trace| squared(&step_of(trace))).sum();
        let [before, added, sum, after] =
            [&trace.before[..], &step, &trace.sum, &trace.projected].map(|it| plain(squared(it)));
        let product = plain(dot(&trace.before, &step));
        let regret = plain(self.exchanges[round as usize - 1].regrets[0]);
        vec![
            ("orthogonal", format!("$⟨{}, {}⟩ = {product}$", vector(&trace.before, 2), vector(&step, 2))),
            ("pythagoras", format!("${sum} = {before} + {added}$")),
            ("projection", format!("${after} ≤ {sum}$")),
            ("total", format!("${after} ≤ {}$", plain(steps))),
            ("regret", format!("${regret} ≤ {}$", plain(norm(&trace.projected)))),
        ]
    }
}
