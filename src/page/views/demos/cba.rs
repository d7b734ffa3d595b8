//! A few rounds of CBA on an interval.

use super::aggregate::{self, PLAIN_PHASES, Space, step_of};
use super::demo::{Demo, LiveValues, Pane, Playhead, format_number};
use super::figure::{NamedFigure, no_controls};
use super::interval::{narration, play, regrets};
use crate::approach::plane::inner;
use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::linalg::{dot, norm};
use crate::page::draw::wording::vector;
use std::f64::consts::SQRT_2;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// Chosen so that the first rounds have whole numbers.
const LOSSES: [f64; 7] = [-2.0, 3.0, -3.0, 2.0, 3.0, 2.5, -2.0];

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |_| Rc::new(CbaDemo(play(Variant::Plain, LOSSES.len(), |round, _| LOSSES[round]))),
    controls: no_controls,
    full_view_link: None,
};

struct CbaDemo(Vec<Trace>);

impl Demo for CbaDemo {
    fn phases(&self) -> &'static [&'static str] {
        &PLAIN_PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=LOSSES.len() as u64
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= 3 { 0.12 } else { 0.3 }
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        vec![aggregate::pane("The aggregate of CBA", Space::Interval, &self.0, at)]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        narration(&self.0[at.round as usize - 1], at.phase)
    }

    fn values(&self, round: u64) -> LiveValues {
        let past = &self.0[..round as usize];
        let trace = &past[past.len() - 1];
        let step = step_of(trace);
        let [was, now] = [&trace.before_in_cone, &trace.projected].map(|at| format_number(dot(at, at)));
        let steps: f64 = past.iter().map(|trace| inner(step_of(trace), step_of(trace))).sum();
        let regret = format_number(regrets(past, |_| 1.0)[past.len() - 1]);
        let product = format_number(dot(&trace.before_in_cone, &step));
        vec![
            ("orthogonal", format!("$⟨{}, {}⟩ = {product}$", vector(&trace.before_in_cone, 2), vector(&step, 2))),
            ("pythagoras", format!("${now} ≤ {was} + {}$", format_number(inner(step, step)))),
            ("total", format!("${now} ≤ {}$", format_number(steps))),
            ("regret", format!("${regret} ≤ {}$", format_number(SQRT_2 * norm(&trace.projected)))),
        ]
    }
}
