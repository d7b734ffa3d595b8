//! CBA⁺ and CBA when the best action changes halfway.

use super::demo::{At, Demo, Pane, Values, brisk, plain};
use super::duel::{cone, decisions, traces};
use super::figure::NamedFigure;
use super::state::Settings;
use crate::linalg::{dot, norm};
use crate::page::draw::Pen;
use crate::page::draw::cone::Space;
use crate::page::draw::cone::caption::{PHASE_NAMES, caption};
use crate::page::shell::widgets::slider;
use crate::page::views::sandbox::duel::{Adversary, Duellist, Exchange, Script};
use crate::page::views::sandbox::state::DuelKeys;
use crate::sets::Simplex;
use std::f64::consts::SQRT_2;
use std::ops::RangeInclusive;
use std::rc::Rc;

const USUAL_ROUNDS: usize = 30;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| {
        slider(&settings.field(Settings::duel()).field(DuelKeys::rounds()).or(USUAL_ROUNDS), [10.0, 400.0, 10.0])
    },
    in_full: "view=sandbox&toy=adversary&script=switching",
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let rounds = settings.duel.rounds.unwrap_or(USUAL_ROUNDS).max(2);
    let adversary = Adversary { script: Script::Switching, rounds, seed: 0, own_losses: Vec::new() };
    let [plus, roaming] = [Duellist::CbaPlus, Duellist::Cba].map(|duellist| adversary.play(duellist).0);
    Rc::new(Switch { space: Space::Lifted { set: Rc::new(Simplex(2)), height: 1.0 }, plus, roaming })
}

struct Switch {
    space: Space,
    plus: Vec<Exchange>,
    roaming: Vec<Exchange>,
}

impl Demo for Switch {
    fn phases(&self) -> &'static [&'static str] {
        &PHASE_NAMES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=self.plus.len() as u64
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= USUAL_ROUNDS as u64 { brisk(shown).min(1.5) } else { brisk(shown) }
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let curves = [("CBA⁺", Pen::series(0), &self.plus[..]), ("CBA", Pen::series(1), &self.roaming)];
        vec![
            cone("CBA⁺", &self.space, &self.plus, at),
            cone("CBA", &self.space, &self.roaming, at),
            Pane::chart("What each learner plays", decisions(&curves, at)),
        ]
    }

    fn words(&self, at: At) -> [String; 2] {
        let [sentence, numbers] = caption(&self.space, traces(&self.plus)[at.round as usize - 1], at.phase, 1.0, 3);
        [format!("For CBA⁺: {sentence}"), numbers]
    }

    fn values(&self, round: u64) -> Values {
        let round = round as usize;
        let switch = self.plus.len().div_ceil(2);
        let first = if round > switch { switch } else { 0 };
        let [plus, roaming] = [&self.plus, &self.roaming].map(|exchanges| traces(&exchanges[first..round]));
        let all_b = self.space.pure_ray(1);
        let reading = |aggregate: &[f64]| dot(&all_b, aggregate);
        let now = plus[plus.len() - 1];
        let regret = plain(plus.iter().map(|trace| reading(&trace.sum) - reading(&trace.before)).sum());
        let [sum, after, start, roamed] =
            [&now.sum, &now.projected, &plus[0].before, &roaming[0].before].map(|u| plain(reading(u)));
        vec![
            ("projection", format!("with $y$ all on B, it goes from ${sum}$ to ${after}$")),
            ("interval", format!("since round {}, ${regret} ≤ {after} − {start}$", first + 1)),
            ("start", format!("it was ${start}$ for CBA⁺, and ${roamed}$ for CBA")),
            ("bound", format!("${regret} ≤ {}$", plain(SQRT_2 * norm(&now.projected)))),
        ]
    }
}
