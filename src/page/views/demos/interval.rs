//! The cone over the interval from −1 to 1, with an aggregate to drag, and a learner that plays on that interval.

use super::aggregate::{Space, draw_lifted_interval, step_of};
use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::state::Settings;
use crate::approach::plane::Vector;
use crate::learners::trace::Trace;
use crate::learners::{Cba, Learner, Setup, Variant};
use crate::page::draw::wording::vector;
use crate::page::draw::{Ink, Mark};
use crate::sets::{DecisionSet, Workspace, ball};
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |settings| diagram(settings).into_demo(),
    controls: no_controls,
    full_view_link: Some("view=sandbox&toy=lift&lifted=interval"),
};

pub(super) static EXERCISE: NamedFigure = NamedFigure { demo: exercise, controls: no_controls, full_view_link: None };

/// The aggregate in drawing coordinates, in which the height comes second.
const AGGREGATE: Handles<1> = Handles { start: [[2.0, 1.0]], bounds: [[-2.8, -1.8], [2.8, 2.8]], step: 0.1 };

fn interval() -> Rc<dyn DecisionSet> {
    ball(2.0, vec![0.0], 1.0).expect("the unit ball is sound")
}

pub(super) fn learner(variant: Variant, start: f64) -> Cba {
    Cba::with(Setup { start: vec![start], ..Setup::centred(interval()) }, variant, None)
}

pub(super) fn observe(learner: &mut Cba, loss: f64) -> Trace {
    learner.observe_traced(&[loss], 1.0, 0).expect("CBA records its rounds")
}

/// Plays from the decision 0. `loss` is given the round, counted from 0, and the decision.
pub(super) fn play(variant: Variant, rounds: usize, mut loss: impl FnMut(usize, f64) -> f64) -> Vec<Trace> {
    let mut learner = learner(variant, 0.0);
    let round = |round| {
        let loss = loss(round, learner.decision()[0]);
        observe(&mut learner, loss)
    };
    (0..rounds).map(round).collect()
}

/// Plays against losses for which the best decision is 1 in the first half of the rounds, and −1 in the second.
pub(super) fn play_with_switch(variant: Variant, rounds: usize) -> Vec<Trace> {
    play(variant, rounds, |round, _| if 2 * round < rounds { -1.0 } else { 1.0 })
}

/// The regret after each round, where round t has the weight `weight(t)`.
pub(super) fn regrets(traces: &[Trace], weight: fn(f64) -> f64) -> Vec<f64> {
    let (mut incurred, mut total_loss) = (0.0, 0.0_f64);
    let after = |(trace, round): (&Trace, u32)| {
        let loss = weight(round.into()) * trace.loss[0];
        incurred += loss * trace.played[0];
        total_loss += loss;
        incurred + total_loss.abs()
    };
    traces.iter().zip(1..).map(after).collect()
}

/// Describes one phase of a round, as a sentence and a line with its numbers.
pub(super) fn narration(trace: &Trace, phase: usize) -> [String; 2] {
    let is_plus = trace.variant == Variant::Plus;
    let [played, loss] = [trace.played[0], trace.loss[0]].map(format_number);
    let [ray, sum, projected] = [&trace.before_in_cone, &trace.sum, &trace.projected].map(|at| vector(at, 2));
    let source = if is_plus { "\\Before{u_t}" } else { "π_C(\\Before{u_t})" };
    let name_of_sum = if is_plus { "\\Sum{u^+}" } else { "\\Sum{u_{t+1}}" };
    match phase {
        0 if trace.before_in_cone[0] == 0.0 => [
            format!("${source}$ is 0 and lies on every ray, so the learner plays its starting decision."),
            format!("$\\Decision{{x}} = {played}$"),
        ],
        0 => [
            format!("The learner plays the decision at which the ray through ${source}$ crosses the height 1."),
            format!("${source} = {ray}$ gives $\\Decision{{x}} = {played}$."),
        ],
        1 => [
            "The loss arrives, and gives the payoff $\\Step{v} = (f x, −f)$, which is orthogonal to that ray.".into(),
            format!("$f = {loss}$, so $\\Step{{v}} = {}$.", vector(&step_of(trace), 2)),
        ],
        2 => ["The payoff is added to the aggregate.".into(), format!("${name_of_sum} = {sum}$")],
        _ if is_plus => [
            "CBA⁺ projects the sum onto the cone, and keeps the projection as its aggregate.".into(),
            format!("$\\After{{u_{{t+1}}}} = π_C({name_of_sum}) = {projected}$"),
        ],
        _ => [
            "CBA keeps the sum. Its projection onto the cone, the green dot, gives the next decision.".into(),
            format!("$π_C({name_of_sum}) = {projected}$ gives $\\Decision{{x}} = {}$.", format_number(trace.next[0])),
        ],
    }
}

/// The dragged aggregate and its projection onto the cone, each with its height first.
fn aggregate_and_projection(settings: &Settings) -> [Vector; 2] {
    let [[across, height]] = AGGREGATE.positions(settings);
    let mut projected = [height, across];
    interval().project_cone(1.0, &mut projected, &mut Workspace::default());
    [[height, across], projected]
}

fn decision_from(projected: Vector) -> Option<f64> {
    (projected[0] > 1e-9).then(|| projected[1] / projected[0])
}

fn diagram(settings: &Settings) -> Diagram {
    let [aggregate, projected] = aggregate_and_projection(settings);
    let decision = decision_from(projected);
    let [aggregate_text, projected_text] = [aggregate, projected].map(|at| vector(&at, 2));
    let description = format!("The aggregate {aggregate_text} has the projection {projected_text}.");
    let pane = Pane::new("The cone over an interval", move |size| {
        let mut graph = Space::Interval.graph(size, [[-3.0, -2.0], [3.0, 3.0]]);
        let [aggregate, projected] = [aggregate, projected].map(|at| Space::Interval.drawn_position(&at));
        graph.segment([0.0; 2], projected.map(|value| 100.0 * value), Ink::Decision.pen(1.4).dotted());
        graph.arrow([0.0; 2], aggregate, Ink::Sum);
        graph.segment(aggregate, projected, Ink::After.pen(1.6).dashed());
        graph.right_angle(projected, [[0.0; 2], aggregate]);
        graph.mark(projected, Mark::Disc, Ink::After);
        graph.handle(0, aggregate, Ink::Sum, "The aggregate");
        graph.symbol(aggregate, aggregate, "u", Ink::Sum);
        graph.text_label(projected, [0.0, 1.0], "projection", Ink::After);
        draw_lifted_interval(&mut graph, "x", decision);
        graph.finish(description.clone())
    });
    let regret = format_number(aggregate[0] + aggregate[1].abs());
    let sentence = format!("The aggregate $\\Sum{{u}} = {aggregate_text}$ stands for a regret of ${regret}$.");
    let numbers = match decision {
        Some(decision) => {
            format!("Its projection ${projected_text}$ gives $\\Decision{{x}} = {}$.", format_number(decision))
        }
        None => "Its projection is 0, so any decision will do.".into(),
    };
    Diagram::new([pane.with_gestures(AGGREGATE.gestures())], sentence, numbers)
}

fn exercise(settings: &Settings) -> Rc<dyn Demo> {
    let [aggregate, projected] = aggregate_and_projection(settings);
    let is_solved = aggregate[0] < 0.0 && decision_from(projected).is_some_and(|decision| decision < -1.0 + 1e-9);
    Diagram { is_solved: Some(is_solved), ..diagram(settings) }.into_demo()
}
