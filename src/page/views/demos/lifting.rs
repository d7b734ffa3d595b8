use crate::linalg::norm;
use crate::page::draw::Ink;
use crate::page::draw::wording::vector;
use crate::page::shell::widgets::pick;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, plain};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{END, Quiz, Step};
use crate::page::views::sandbox::lift::{CONE, DECIDE, LIFT, Lift, Outcome, PHASES, PROJECT};
use crate::page::views::sandbox::state::LiftKeys;
use crate::page::views::sandbox::toys::lift_gestures;
use std::ops::RangeInclusive;
use std::rc::Rc;

pub(super) static STEP: Step = Step {
    text: &[
        "The quadrant works only for mixes. For any convex set $\\Decision{X}$ of decisions, add a dimension, and lift \
         the set to the height $κ$, the length of its longest point. The rays from 0 through it form the cone \
         $\\Cone{C}$.",
        "The payoff gets a first coordinate too: $\\Step{v} = (⟨f, \\Decision{x}⟩/κ, −f)$. Its product with a lifted \
         decision $(κ, y)$ is the round's regret against $y$. So no regret means an aggregate in $\\Polar{C°}$.",
        "The Conic Blackwell Algorithm, *CBA*, projects its aggregate $\\Sum{u}$ onto $\\Cone{C}$, and plays the \
         decision on that ray.",
    ],
    attempt: "Drag the point, turn the view, and change the set.",
    quiz: Quiz {
        question: "What is the projection of a point inside the polar?",
        answers: &["The point itself", "On the nearest edge", "Zero"],
        right: 2,
        because: "There is no regret to answer, so any decision will do.",
        reveal: |learn| {
            learn.lift.height = 1.0;
            learn.lift.point = [-0.9, 0.15, 0.0];
        },
        round: END,
    },
    demo: |learn| Rc::new(Lifting(learn.lift.lift())),
    controls: |learn| pick(&learn.field(Learn::lift()).field(LiftKeys::set())),
    further: ("Change the height too", "view=sandbox&toy=lift"),
};

struct Lifting(Lift);

fn decision_text(outcome: &Outcome) -> String {
    outcome
        .decision
        .as_ref()
        .map_or("any decision will do".into(), |it| format!("$\\Decision{{x}} = {}$", vector(it, 2)))
}

impl Demo for Lifting {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=1
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let lift = self.0.clone();
        let pane = Pane::new("A set, its cone and the polar cone", move |size| lift.draw_until(size, at.moment));
        vec![Pane { turns: true, ..pane.with(|learn| lift_gestures(&learn.field(Learn::lift()))) }]
    }

    fn words(&self, at: At) -> [String; 2] {
        let Some(outcome) = self.0.outcome() else { return Default::default() };
        let point = vector(&self.0.point[..outcome.projected.len()], 3);
        let (sentence, numbers) = match at.phase {
            LIFT => (
                "Lift it into a new dimension, whose coordinate we write first.",
                format!("the height is ${}$", plain(outcome.height)),
            ),
            CONE => (
                "Each ray through it stands for one decision. The rays make $\\Cone{C}$, and $\\Polar{C°}$ lies \
                 opposite.",
                String::new(),
            ),
            PROJECT => (
                "Project the aggregate $\\Sum{u}$ onto the cone.",
                format!("$\\Sum{{u}} = {point}$, $\\After{{π(u)}} = {}$", vector(&outcome.projected, 3)),
            ),
            DECIDE => ("Play the point where the projection's ray meets the set.", decision_text(&outcome)),
            _ => ("Start with a convex set $\\Decision{X}$ of decisions.", String::new()),
        };
        [sentence.into(), numbers]
    }

    fn proof(&self, _: u64) -> Option<Proof> {
        let outcome = self.0.outcome()?;
        let distance = norm(&outcome.projected);
        let [regret, ray, most] = [outcome.regret, outcome.longest_ray, outcome.longest_ray * distance].map(plain);
        let distance = plain(distance);
        Some(Proof {
            claim: "The regret of CBA is at most $\\sqrt{2} κ \\Distance{d}$, and $\\Distance{d}$ grows only like \
                $\\sqrt{T}$.",
            lines: vec![
                Line::new(
                    "The next step is at a right angle to the ray of $\\Decision{x}$, since $⟨(κ, \\Decision{x}), \
                     \\Step{v}⟩ = ⟨f, \\Decision{x}⟩ − ⟨f, \\Decision{x}⟩$. By Pythagoras again, $\\Distance{d}^2$ grows \
                     by at most $‖\\Step{v}‖^2$.",
                    DECIDE,
                    &[Ink::Decision, Ink::After],
                    decision_text(&outcome),
                ),
                Line::new(
                    "The regret so far against any decision $y$ is $⟨(κ, y), \\Sum{u}⟩$.",
                    PROJECT,
                    &[Ink::Sum, Ink::Decision],
                    format!("the most over all $y$ is ${regret}$"),
                ),
                Line::new(
                    "The aggregate is $\\After{π(u)}$ plus a part in $\\Polar{C°}$. That part has a product of 0 or \
                     less with $(κ, y)$, so it adds no regret.",
                    PROJECT,
                    &[Ink::Sum, Ink::After, Ink::Polar],
                    format!("$\\Distance{{d}} = ‖\\After{{π(u)}}‖ = {distance}$"),
                ),
                Line::new(
                    "What is left is at most $‖(κ, y)‖ · ‖\\After{π(u)}‖ ≤ \\sqrt{2} κ \\Distance{d}$.",
                    PROJECT,
                    &[Ink::After, Ink::Cone],
                    format!("${regret} ≤ {ray} · {distance} = {most}$"),
                ),
            ],
        })
    }
}
