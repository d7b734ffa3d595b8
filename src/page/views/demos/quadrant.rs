//! Regret matching and RM⁺ on the same losses, in the plane of the two actions' regrets.

use super::aggregate::{self, PLAIN_PHASES, Space, draw_round, step_of};
use super::demo::{Demo, LiveValues, Pane, Playhead, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::figure_one::{free_step_control, panel};
use super::graph::Graph;
use super::state::Settings;
use super::two_actions::{adversary_with_losses, traces};
use crate::learners::trace::Trace;
use crate::learners::{RegretMatching, Variant};
use crate::linalg::{dot, norm};
use crate::page::draw::Ink;
use crate::page::draw::cone::caption::PHASE_NAMES;
use crate::page::draw::wording::vector;
use crate::page::run::playback::PHASES;
use crate::page::views::sandbox::duel::RoundRecord;
use crate::page::views::sandbox::state::FigureOneKeys;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Html;

/// Chosen so that the first rounds have whole numbers.
const LOSSES: [[f64; 2]; 8] =
    [[1.0, 3.0], [3.0, 1.0], [0.0, 3.0], [0.0, 4.0], [3.0, 0.0], [7.0, 0.0], [5.0, 0.0], [0.0, 4.0]];
const THIRD_LOSS: Handles<1> = Handles { start: [LOSSES[2]], bounds: [[0.0; 2], [3.0; 2]], step: 0.1 };

pub(super) static PLAIN: NamedFigure = NamedFigure {
    demo: |_| Rc::new(RegretMatchingDemo::new(Variant::Plain, None)),
    controls: no_controls,
    full_view_link: None,
};

pub(super) static PLUS: NamedFigure = NamedFigure {
    demo: |settings| {
        Rc::new(RegretMatchingDemo::new(Variant::Plus, has_custom_round(settings).then(|| panel(settings, true))))
    },
    controls: |settings| if has_custom_round(settings) { free_step_control(settings) } else { Html::default() },
    full_view_link: Some("view=sandbox"),
};

pub(super) static EXERCISE: NamedFigure = NamedFigure { demo: exercise, controls: no_controls, full_view_link: None };

/// Whether the link specifies a custom round through the keys of Figure 1. Such a round is shown in a second pane.
fn has_custom_round(settings: &Settings) -> bool {
    settings.figure_one != FigureOneKeys::default()
}

fn play(variant: Variant, losses: &[[f64; 2]]) -> Vec<RoundRecord> {
    adversary_with_losses(losses.into()).play_against(Box::new(RegretMatching::new(2, variant))).0
}

struct RegretMatchingDemo {
    exchanges: Vec<RoundRecord>,
    traces: Vec<Trace>,
    custom_round: Option<Pane>,
}

impl RegretMatchingDemo {
    fn new(variant: Variant, custom_round: Option<Pane>) -> Self {
        let exchanges = play(variant, &LOSSES);
        Self { traces: traces(&exchanges).into_iter().cloned().collect(), exchanges, custom_round }
    }
}

fn squared(vector: &[f64]) -> f64 {
    dot(vector, vector)
}

impl Demo for RegretMatchingDemo {
    fn phases(&self) -> &'static [&'static str] {
        if self.traces[0].variant == Variant::Plus { &PHASE_NAMES } else { &PLAIN_PHASES }
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=LOSSES.len() as u64
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= 3 { 0.12 } else { 0.3 }
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let run = aggregate::pane("The regrets for the two actions", Space::Regrets, &self.traces, at);
        [run].into_iter().chain(self.custom_round.clone()).collect()
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let trace = &self.traces[at.round as usize - 1];
        let [before, played, loss, sum, projected, next] =
            [&trace.before, &trace.played, &trace.loss, &trace.sum, &trace.projected, &trace.next]
                .map(|it| vector(it, 2));
        let is_plus = trace.variant == Variant::Plus;
        let name_of_sum = if is_plus { "u^+" } else { "u_{t+1}" };
        let (sentence, numbers) = match at.phase {
            0 => (
                "The learner plays each action with a probability proportional to its positive regret.",
                format!("$\\Before{{u_t}} = {before}$ gives $\\Decision{{x}} = {played}$."),
            ),
            1 => (
                "The losses arrive. The round's regrets $\\Step{v}$ are orthogonal to the dotted ray of the strategy.",
                format!(
                    "$f = {loss}$ and $⟨f, \\Decision{{x}}⟩ = {}$, so $\\Step{{v}} = {}$.",
                    format_number(dot(&trace.loss, &trace.played)),
                    vector(&step_of(trace), 2)
                ),
            ),
            2 => (
                "The round's regrets are added to the aggregate.",
                format!("$\\Sum{{{name_of_sum}}} = \\Before{{u_t}} + \\Step{{v}} = {sum}$"),
            ),
            _ if is_plus => (
                "RM⁺ replaces any negative coordinate by 0, and keeps the result as its aggregate.",
                format!("$\\After{{u_{{t+1}}}} = [\\Sum{{u^+}}]_+ = {projected}$"),
            ),
            _ => (
                "The aggregate stays as it is. Its positive part, the green dot, gives the next strategy.",
                format!("$\\After{{[u_{{t+1}}]_+}} = {projected}$ gives $\\Decision{{x}} = {next}$."),
            ),
        };
        [sentence.into(), numbers]
    }

    fn values(&self, round: u64) -> LiveValues {
        let past = &self.traces[..round as usize];
        let trace = &past[round as usize - 1];
        let step = step_of(trace);
        let steps: f64 = past.iter().map(|trace| squared(&step_of(trace))).sum();
        let moved = [0, 1].map(|action| trace.before_in_cone[action] + step[action]);
        let [before, added, sum, after] =
            [&trace.before_in_cone[..], &step, &moved, &trace.projected].map(|it| format_number(squared(it)));
        let product = format_number(dot(&trace.before_in_cone, &step));
        let regret = format_number(self.exchanges[round as usize - 1].regrets[0]);
        vec![
            ("orthogonal", format!("$⟨{}, {}⟩ = {product}$", vector(&trace.before_in_cone, 2), vector(&step, 2))),
            ("pythagoras", format!("${sum} = {before} + {added}$")),
            ("projection", format!("${after} ≤ {sum}$")),
            ("total", format!("${after} ≤ {}$", format_number(steps))),
            ("regret", format!("${regret} ≤ {}$", format_number(norm(&trace.projected)))),
        ]
    }
}

/// The reader chooses the third round's losses, so that RM⁺ gives up action A.
fn exercise(settings: &Settings) -> Rc<dyn Demo> {
    let [loss] = THIRD_LOSS.positions(settings);
    let trace = traces(&play(Variant::Plus, &[LOSSES[0], LOSSES[1], loss]))[2].clone();
    let is_solved = Some(trace.next[0] < 1e-9);
    let numbers = format!(
        "$f = {}$ gives $\\Step{{v}} = {}$ and $\\After{{u_{{t+1}}}} = {}$.",
        vector(&loss, 2),
        vector(&step_of(&trace), 2),
        vector(&trace.projected, 2)
    );
    let description = format!("RM⁺ plays {} in the next round.", vector(&trace.next, 2));
    let sentence = description.clone();
    let losses = Pane::new("The round's losses", move |size| {
        let mut graph = Graph::new(size, [[-0.3; 2], [3.3; 2]], ["loss of A", "loss of B"]);
        graph.symbol(loss, [1.0, -1.0], "f", Ink::Step);
        graph.handle(0, loss, Ink::Step, "The losses of the two actions");
        graph.finish(format!("The losses are {}.", vector(&loss, 2)))
    });
    let regrets = Pane::new("The regrets", move |size| {
        let mut graph = Space::Regrets.graph(size, [[-1.5, -0.8], [3.5, 3.6]]);
        draw_round(&mut graph, Space::Regrets, &trace, PHASES);
        graph.finish(description.clone())
    });
    Diagram { is_solved, ..Diagram::new([losses.with_gestures(THIRD_LOSS.gestures()), regrets], sentence, numbers) }
        .into_demo()
}
