//! CBA⁺ and CBA on an interval, when the best decision changes halfway.

use super::aggregate::{self, Space, step_of};
use super::demo::{Demo, LiveValues, Pane, Playhead, fast_pace, format_number};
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

const DEFAULT_ROUNDS: usize = 12;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| {
        slider(&settings.field(Settings::duel()).field(DuelKeys::rounds()).or(DEFAULT_ROUNDS), [4.0, 400.0, 4.0])
    },
    full_view_link: Some("view=sandbox&toy=adversary&script=switching"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let rounds = settings.duel.rounds.unwrap_or(DEFAULT_ROUNDS).max(2);
    let [plus, plain] = [Variant::Plus, Variant::Plain].map(|variant| play_with_switch(variant, rounds));
    Rc::new(SwitchDemo { plus, plain })
}

struct SwitchDemo {
    plus: Vec<Trace>,
    plain: Vec<Trace>,
}

impl SwitchDemo {
    fn decisions(&self, at: Playhead) -> Plot {
        let curve = |label, pen, traces: &[Trace]| {
            Series::new(label, pen, (1..=at.round).zip(traces).map(|(round, trace)| [round as f64, trace.played[0]]))
        };
        let rounds = Scale::between("round", 0.0, self.plus.len() as f64);
        let series = vec![curve("CBA⁺", Pen::series(0), &self.plus), curve("CBA", Pen::series(1), &self.plain)];
        Plot { series, ..Plot::new(rounds, Scale::between("decision", -1.0, 1.0)) }
    }
}

impl Demo for SwitchDemo {
    fn phases(&self) -> &'static [&'static str] {
        &PHASE_NAMES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=self.plus.len() as u64
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= DEFAULT_ROUNDS as u64 { fast_pace(shown).min(0.5) } else { fast_pace(shown) }
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        vec![
            aggregate::pane("CBA⁺", Space::Interval, &self.plus, at),
            aggregate::pane("CBA", Space::Interval, &self.plain, at),
            Pane::chart("What each learner plays", self.decisions(at)),
        ]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let [sentence, numbers] = narration(&self.plus[at.round as usize - 1], at.phase);
        [sentence, format!("For CBA⁺: {numbers}")]
    }

    /// The regret is measured against the decision −1. It counts the rounds since the switch, or all rounds so far if
    /// the switch has not yet happened.
    fn values(&self, round: u64) -> LiveValues {
        let round = round as usize;
        let switch = self.plus.len().div_ceil(2);
        let first = if round > switch { switch } else { 0 };
        let regret_in = |aggregate: &[f64]| dot(&[1.0, -1.0], aggregate);
        let now = &self.plus[round - 1];
        let regret = format_number(self.plus[first..round].iter().map(|trace| regret_in(&step_of(trace))).sum());
        let [sum, after, start, start_of_cba] =
            [&now.sum, &now.projected, &self.plus[first].before, &self.plain[first].before]
                .map(|u| format_number(regret_in(u)));
        vec![
            ("projection", format!("with $z = −1$, projecting takes it from ${sum}$ to ${after}$")),
            ("interval", format!("from round {} on, ${regret} ≤ {after} − {start}$", first + 1)),
            ("start", format!("it is ${start}$ for CBA⁺, and ${start_of_cba}$ for CBA")),
            ("bound", format!("${regret} ≤ {}$", format_number(SQRT_2 * norm(&now.projected)))),
        ]
    }
}
