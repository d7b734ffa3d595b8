//! A decision set, its cone and the polar cone.

use super::demo::{Demo, LiveValues, Pane, Playhead, format_number, named_values};
use super::figure::NamedFigure;
use super::state::Settings;
use crate::linalg::norm;
use crate::page::draw::wording::vector;
use crate::page::shell::widgets::pick;
use crate::page::views::sandbox::lift::{CONE, DECIDE, LIFT, Lift, Outcome, PHASES, PROJECT};
use crate::page::views::sandbox::state::LiftKeys;
use crate::page::views::sandbox::toys::lift_gestures;
use std::ops::RangeInclusive;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |settings| Rc::new(Lifting(settings.lift.lift())),
    controls: |settings| pick(&settings.field(Settings::lift()).field(LiftKeys::set())),
    full_view_link: Some("view=sandbox&toy=lift"),
};

struct Lifting(Lift);

fn decision_text(outcome: &Outcome) -> String {
    outcome.decision.as_ref().map_or("the projection is 0, so any decision will do".into(), |it| {
        format!("$\\Decision{{x}} = {}$", vector(it, 2))
    })
}

fn numbers(outcome: &Outcome) -> [String; 4] {
    let distance = norm(&outcome.projected);
    let [regret, ray, most] = [outcome.regret, outcome.longest_ray, outcome.longest_ray * distance].map(format_number);
    let distance = format_number(distance);
    [
        decision_text(outcome),
        format!("the largest over all $z$ is ${regret}$"),
        format!("$\\Distance{{d}} = ‖\\After{{π(u)}}‖ = {distance}$"),
        format!("${regret} ≤ {ray} · {distance} = {most}$"),
    ]
}

impl Demo for Lifting {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=1
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let lift = self.0.clone();
        let pane = Pane::new("A set, its cone and the polar cone", move |size| lift.draw_until(size, at.moment));
        vec![Pane { turns: true, ..pane.with_gestures(|settings| lift_gestures(&settings.field(Settings::lift()))) }]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let Some(outcome) = self.0.outcome() else { return Default::default() };
        let point = vector(&self.0.point[..outcome.projected.len()], 3);
        let (sentence, numbers) = match at.phase {
            LIFT => (
                "Add a coordinate, which is written first and drawn upwards, and lift the set to the height $κ$.",
                format!("The height is ${}$.", format_number(outcome.height)),
            ),
            CONE => (
                "The rays from 0 through the lifted set form the cone $\\Cone{C}$. Its polar cone $\\Polar{C^\\circ}$ \
                 lies opposite.",
                String::new(),
            ),
            PROJECT => (
                "Project the aggregate $\\Sum{u}$ onto the cone.",
                format!("$\\Sum{{u}} = {point}$, $\\After{{π(u)}} = {}$", vector(&outcome.projected, 3)),
            ),
            DECIDE => (
                "Play the decision at which the ray through the projection meets the lifted set.",
                decision_text(&outcome),
            ),
            _ => ("Start with a compact convex set $\\Decision{X}$ of decisions.", String::new()),
        };
        [sentence.into(), numbers]
    }

    fn values(&self, _: u64) -> LiveValues {
        let texts = self.0.outcome().map(|outcome| numbers(&outcome));
        named_values(
            ["decision", "regret", "distance", "bound"],
            texts,
            "these corners give no set, so move one of them",
        )
    }
}
