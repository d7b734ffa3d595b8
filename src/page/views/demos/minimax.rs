//! The shipping game with either player showing their strategy first.

use super::approach_run::{ApproachRun, preset};
use super::demo::{Demo, Pane, Playhead, format_number};
use super::figure::{NamedFigure, no_controls};
use super::state::AdversaryKind;
use super::vectors::CAPTION;
use crate::approach::Plan;
use crate::approach::game::weighted_sum;
use crate::approach::plane::Vector;
use crate::linalg::argmax;
use crate::page::draw::wording::{two_decimals, vector, with_variables};
use crate::page::draw::{Ink, Mark, TEXT_SIZE, point, progress};
use crate::page::playground::phases::FORCE;
use crate::page::run::playback::end_of_phase;
use crate::page::shell::widgets::Table;
use crate::page::views::approach::picture::Picture;
use crate::page::views::approach::simulation::ShownRound;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// Each round shows one probability of the first action: 0, 1/20, …, 1.
const STEPS: u64 = 20;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |_| Rc::new(MinimaxDemo(ApproachRun::new(preset("shipping", AdversaryKind::Greedy)))),
    controls: no_controls,
    full_view_link: Some("view=approach&learner=fixed"),
};

struct MinimaxDemo(ApproachRun);

fn strategy_at(round: u64) -> Vec<f64> {
    let first = round as f64 / STEPS as f64;
    vec![first, 1.0 - first]
}

impl MinimaxDemo {
    fn distance(&self, payoff: Vector) -> f64 {
        self.0.approach.target().distance(payoff)
    }

    /// The payoff of the learner's best response, found by a grid search for the least distance to the target. If
    /// several payoffs tie, this is the middle one.
    fn learner_response(&self, reply: &[f64]) -> Vector {
        let ends = self.0.approach.game().against_reply(reply);
        let probabilities = (0..=600).map(|step| f64::from(step) / 600.0);
        let responses: Vec<Vector> = probabilities.map(|first| weighted_sum(&ends, &[first, 1.0 - first])).collect();
        let least = responses.iter().map(|&response| self.distance(response)).fold(f64::MAX, f64::min);
        let best: Vec<Vector> = responses.into_iter().filter(|&response| self.distance(response) <= least).collect();
        best[best.len() / 2]
    }

    fn adversary_response(&self, strategy: &[f64]) -> Vector {
        let ends = self.0.approach.game().against_mix(strategy);
        ends[argmax(&[self.distance(ends[0]), self.distance(ends[1])])]
    }

    fn pane(&self, title: &str, picture: Picture, response: Vector, moment: f64) -> Pane {
        let (ink, label) = if self.distance(response) < 1e-9 { (Ink::After, "in S") } else { (Ink::Step, "outside") };
        Pane::new(title, move |size| {
            let mut scene = picture.draw(size);
            let at = scene.view.pixel(response.into());
            if progress(moment, 1) > 0.0 {
                scene.mark(at, 6.5 * progress(moment, 1), Mark::Disc, ink, 1.0);
                scene.label(at, point(-1.0, 0.3), with_variables(label), TEXT_SIZE + 1.0, ink);
            }
            scene.finish()
        })
    }
}

impl Demo for MinimaxDemo {
    fn phases(&self) -> &'static [&'static str] {
        &["Announce", "Respond"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        0..=STEPS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= 2 { 0.15 } else { 2.5 }
    }

    fn round_name(&self, round: u64) -> (&'static str, String) {
        ("Probability", two_decimals(strategy_at(round)[0]))
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let strategy = strategy_at(at.round);
        let blank = || self.0.picture(0, end_of_phase(FORCE));
        let plan = Plan { nearest: None, shield: None, mix: strategy.clone() };
        let adversary_first = Picture { sweep: Some(strategy.clone()), ..blank() };
        let learner_first = Picture { shown_round: Some(ShownRound { before: None, plan, outcome: None }), ..blank() };
        vec![
            self.pane("The adversary announces y first", adversary_first, self.learner_response(&strategy), at.moment),
            self.pane("The learner announces x first", learner_first, self.adversary_response(&strategy), at.moment),
        ]
    }

    fn table(&self, _: Playhead) -> Option<Table> {
        Some(self.0.table(CAPTION, 0, 0))
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let strategy = strategy_at(at.round);
        if at.phase == 0 {
            let text = vector(&strategy, 2);
            return [
                "One player announces a strategy, which leaves the other a segment of payoffs to choose from.".into(),
                format!("$y = {text}$ for quiet and busy days, or $\\Decision{{x}} = {text}$ for truck and air"),
            ];
        }
        let [second, first] = [self.learner_response(&strategy), self.adversary_response(&strategy)]
            .map(|at| format_number(self.distance(at)));
        [
            "The other player responds. The learner can always reach the target, and the adversary can always miss it."
                .into(),
            format!(
                "The distance from $\\Polar{{S}}$ is ${second}$ if the learner responds, and ${first}$ if the adversary does."
            ),
        ]
    }
}
