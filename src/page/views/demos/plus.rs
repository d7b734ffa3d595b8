//! CBA⁺ and CBA on an interval, when the best decision changes halfway.

use super::aggregate::{self, Space, step_of};
use super::demo::{At, Demo, Pane, Values, brisk, plain};
use super::figure::NamedFigure;
use super::interval::{narration, play_with_switch};
use super::state::Settings;
use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::linalg::{dot, norm};
use crate::page::draw::Pen;
use crate::page::draw::cone::caption::PHASE_NAMES;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::shell::widgets::slider;
use crate::page::views::sandbox::state::DuelKeys;
use std::f64::consts::SQRT_2;
use std::ops::RangeInclusive;
use std::rc::Rc;

const USUAL_ROUNDS: usize = 12;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| {
        slider(&settings.field(Settings::duel()).field(DuelKeys::rounds()).or(USUAL_ROUNDS), [4.0, 400.0, 4.0])
    },
    in_full: Some("view=sandbox&toy=adversary&script=switching"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let rounds = settings.duel.rounds.unwrap_or(USUAL_ROUNDS).max(2);
    let [plus, plain] = [Variant::Plus, Variant::Plain].map(|variant| play_with_switch(variant, rounds));
    Rc::new(Switch { plus, plain })
}

struct Switch {
    plus: Vec<Trace>,
    plain: Vec<Trace>,
}

impl Switch {
    fn decisions(&self, at: At) -> Plot {
        let curve = |label, pen, traces: &[Trace]| {
            Series::new(label, pen, (1..=at.round).zip(traces).map(|(round, trace)| [round as f64, trace.played[0]]))
        };
        let rounds = Scale::between("round", 0.0, self.plus.len() as f64);
        let series = vec![curve("CBA⁺", Pen::series(0), &self.plus), curve("CBA", Pen::series(1), &self.plain)];
        Plot { series, ..Plot::new(rounds, Scale::between("decision", -1.0, 1.0)) }
    }
}

impl Demo for Switch {
    fn phases(&self) -> &'static [&'static str] {
        &PHASE_NAMES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=self.plus.len() as u64
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= USUAL_ROUNDS as u64 { brisk(shown).min(0.5) } else { brisk(shown) }
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        vec![
            aggregate::pane("CBA⁺", Space::Interval, &self.plus, at),
            aggregate::pane("CBA", Space::Interval, &self.plain, at),
            Pane::chart("What each learner plays", self.decisions(at)),
        ]
    }

    fn words(&self, at: At) -> [String; 2] {
        let [sentence, numbers] = narration(&self.plus[at.round as usize - 1], at.phase);
        [sentence, format!("For CBA⁺: {numbers}")]
    }

    /// The rounds are those since the switch, if it has come, and they are compared with the decision −1.
    fn values(&self, round: u64) -> Values {
        let round = round as usize;
        let switch = self.plus.len().div_ceil(2);
        let first = if round > switch { switch } else { 0 };
        let regret_in = |aggregate: &[f64]| dot(&[1.0, -1.0], aggregate);
        let now = &self.plus[round - 1];
        let regret = plain(self.plus[first..round].iter().map(|trace| regret_in(&step_of(trace))).sum());
        let [sum, after, start, start_of_cba] =
            [&now.sum, &now.projected, &self.plus[first].before, &self.plain[first].before]
                .map(|u| plain(regret_in(u)));
        vec![
            ("projection", format!("with $z = −1$, projecting takes it from ${sum}$ to ${after}$")),
            ("interval", format!("from round {} on, ${regret} ≤ {after} − {start}$", first + 1)),
            ("start", format!("it is ${start}$ for CBA⁺, and ${start_of_cba}$ for CBA")),
            ("bound", format!("${regret} ≤ {}$", plain(SQRT_2 * norm(&now.projected)))),
        ]
    }
}
