//! The shipping game with either player showing their strategy first.

use super::demo::{At, Demo, Pane, plain};
use super::figure::{NamedFigure, no_controls};
use super::plane::{Plane, preset};
use super::state::Rival;
use super::vectors::CAPTION;
use crate::approach::Plan;
use crate::approach::game::blend;
use crate::approach::plane::Vector;
use crate::linalg::argmax;
use crate::page::draw::wording::{share, vector, with_variables};
use crate::page::draw::{Ink, Mark, TEXT_SIZE, point, progress};
use crate::page::playground::phases::FORCE;
use crate::page::run::playback::end_of;
use crate::page::shell::widgets::Table;
use crate::page::views::approach::contest::Telling;
use crate::page::views::approach::picture::Picture;
use std::ops::RangeInclusive;
use std::rc::Rc;

/// The probabilities on show are 0, 1/20, …, 1.
const NOTCHES: u64 = 20;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |_| Rc::new(Orders(Plane::new(preset("shipping", Rival::Greedy)))),
    controls: no_controls,
    in_full: Some("view=approach&learner=fixed"),
};

struct Orders(Plane);

fn mix_at(round: u64) -> Vec<f64> {
    let first = round as f64 / NOTCHES as f64;
    vec![first, 1.0 - first]
}

impl Orders {
    fn distance(&self, payoff: Vector) -> f64 {
        self.0.approach.target().distance(payoff)
    }

    /// The middle one of the learner's answers that come nearest to the target.
    fn learners_answer(&self, reply: &[f64]) -> Vector {
        let ends = self.0.approach.game().against_reply(reply);
        let shares = (0..=600).map(|step| f64::from(step) / 600.0);
        let answers: Vec<Vector> = shares.map(|share| blend(&ends, &[share, 1.0 - share])).collect();
        let least = answers.iter().map(|&answer| self.distance(answer)).fold(f64::MAX, f64::min);
        let best: Vec<Vector> = answers.into_iter().filter(|&answer| self.distance(answer) <= least).collect();
        best[best.len() / 2]
    }

    fn rivals_answer(&self, mix: &[f64]) -> Vector {
        let ends = self.0.approach.game().against_mix(mix);
        ends[argmax(&[self.distance(ends[0]), self.distance(ends[1])])]
    }

    fn pane(&self, title: &str, picture: Picture, answer: Vector, moment: f64) -> Pane {
        let (ink, label) = if self.distance(answer) < 1e-9 { (Ink::After, "in S") } else { (Ink::Step, "outside") };
        Pane::new(title, move |size| {
            let mut scene = picture.draw(size);
            let at = scene.view.pixel(answer.into());
            if progress(moment, 1) > 0.0 {
                scene.mark(at, 6.5 * progress(moment, 1), Mark::Disc, ink, 1.0);
                scene.label(at, point(-1.0, 0.3), with_variables(label), TEXT_SIZE + 1.0, ink);
            }
            scene.finish()
        })
    }
}

impl Demo for Orders {
    fn phases(&self) -> &'static [&'static str] {
        &["Announce", "Respond"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        0..=NOTCHES
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= 2 { 0.15 } else { 2.5 }
    }

    fn round_name(&self, round: u64) -> (&'static str, String) {
        ("Probability", share(mix_at(round)[0]))
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let mix = mix_at(at.round);
        let blank = || self.0.picture(0, end_of(FORCE));
        let plan = Plan { nearest: None, shield: None, mix: mix.clone() };
        let rival_first = Picture { sweep: Some(mix.clone()), ..blank() };
        let learner_first = Picture { telling: Some(Telling { before: None, plan, outcome: None }), ..blank() };
        vec![
            self.pane("The adversary announces y first", rival_first, self.learners_answer(&mix), at.moment),
            self.pane("The learner announces x first", learner_first, self.rivals_answer(&mix), at.moment),
        ]
    }

    fn table(&self, _: At) -> Option<Table> {
        Some(self.0.table(CAPTION, 0, 0))
    }

    fn words(&self, at: At) -> [String; 2] {
        let mix = mix_at(at.round);
        if at.phase == 0 {
            let text = vector(&mix, 2);
            return [
                "One player announces a strategy, which leaves the other a segment of payoffs to choose from.".into(),
                format!("$y = {text}$ for quiet and busy days, or $\\Decision{{x}} = {text}$ for truck and air"),
            ];
        }
        let [second, first] = [self.learners_answer(&mix), self.rivals_answer(&mix)].map(|at| plain(self.distance(at)));
        [
            "The other player responds. The learner can always reach the target, and the adversary can always miss it."
                .into(),
            format!(
                "The distance from $\\Polar{{S}}$ is ${second}$ if the learner responds, and ${first}$ if the adversary does."
            ),
        ]
    }
}
