//! Gradient descent and CBA⁺ on the same losses at three scales. Only gradient descent is affected by the scale.

use super::demo::{Demo, LiveValues, Pane, Playhead, fast_pace};
use super::figure::NamedFigure;
use super::state::Settings;
use super::two_actions::{Curve, adversary_with_losses, decisions, traces};
use crate::learners::{Cba, Learner, Omd, Rate, Setup, Variant};
use crate::page::draw::plot::Plot;
use crate::page::draw::wording::{digits, two_decimals, vector};
use crate::page::draw::{Ink, Pen};
use crate::page::shell::widgets::slider;
use crate::page::views::sandbox::duel::RoundRecord;
use crate::sets::Simplex;
use std::ops::RangeInclusive;
use std::rc::Rc;

const ROUNDS: u64 = 40;
/// The step size of gradient descent, which suits losses of size 1.
const STEP_SIZE: f64 = 0.1;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| slider(&settings.field(Settings::scale()), [-3.0, 3.0, 0.5]),
    full_view_link: Some("view=matrix&methods=sp-cba-plus,omd"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let sizes = [-2.0, 0.0, 2.0].map(|power| 10f64.powf(settings.scale + power));
    let play = |learner: fn() -> Box<dyn Learner>| {
        sizes.map(|size| {
            let losses = (1..=ROUNDS).map(|round| if round % 3 == 2 { [size, 0.0] } else { [0.0, size] });
            adversary_with_losses(losses.collect()).play_against(learner()).0
        })
    };
    Rc::new(StepSizeDemo {
        labels: sizes.map(|size| format!("losses of {}", digits(size, 2))),
        cba_plus: play(|| Box::new(Cba::new(Rc::new(Simplex(2)), Variant::Plus))),
        descent: play(|| Box::new(Omd::new(Setup::centred(Rc::new(Simplex(2))), Rate::Constant(STEP_SIZE), false))),
    })
}

/// The rounds of CBA⁺ and of gradient descent, at each of the three scales.
struct StepSizeDemo {
    labels: [String; 3],
    cba_plus: [Vec<RoundRecord>; 3],
    descent: [Vec<RoundRecord>; 3],
}

impl StepSizeDemo {
    fn pane(&self, title: &str, runs: &[Vec<RoundRecord>; 3], at: Playhead) -> Pane {
        // The lines differ in width, so that curves that coincide all remain visible.
        let pens: [Pen; 3] = [Ink::Before.pen(1.4).dashed(), Ink::Cone.pen(3.0), Ink::Sum.pen(7.0).faded(0.35)];
        let curves: [Curve; 3] = [0, 1, 2].map(|unit| (&self.labels[unit][..], pens[unit], &runs[unit][..]));
        Pane::chart(title, Plot { shows_values: false, ..decisions(&curves, at) })
    }
}

fn probabilities_text(runs: &[Vec<RoundRecord>; 3], round: u64) -> String {
    runs.each_ref().map(|run| two_decimals(run[round as usize - 1].played)).join(", ")
}

impl Demo for StepSizeDemo {
    fn phases(&self) -> &'static [&'static str] {
        &["Choose", "Observe"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| fast_pace(shown).min(6.0)
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        vec![
            self.pane(&format!("Gradient descent, η = {STEP_SIZE}"), &self.descent, at),
            self.pane("CBA⁺", &self.cba_plus, at),
        ]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let loser = if self.cba_plus[0][at.round as usize - 1].loss[0] > 0.0 { 'A' } else { 'B' };
        let sentence = match at.is_last_phase {
            false => "Each learner chooses its probability of A, once for each of the three sizes of loss.".into(),
            true => format!("Action {loser} has the larger loss, so each learner moves away from it."),
        };
        let [descent, cba_plus] = [&self.descent, &self.cba_plus].map(|runs| probabilities_text(runs, at.round));
        [
            sentence,
            format!(
                "In the three units, A has the probabilities ${descent}$ with gradient descent, \
                 and ${cba_plus}$ with CBA⁺."
            ),
        ]
    }

    fn values(&self, round: u64) -> LiveValues {
        let both = [1, 2].map(|unit| traces(&self.cba_plus[unit])[round as usize - 1]);
        let [sum, larger_sum] = both.map(|trace| vector(&trace.sum, 3));
        let [kept, larger_kept] = both.map(|trace| vector(&trace.projected, 3));
        let [next, same] = both.map(|trace| vector(&trace.next, 2));
        vec![
            ("sums", format!("${sum}$ becomes ${larger_sum}$")),
            ("projections", format!("${kept}$ becomes ${larger_kept}$")),
            ("decisions", format!("${next}$ and ${same}$")),
        ]
    }
}
