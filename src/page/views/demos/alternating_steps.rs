//! Theorems 6 and 7 of Grand-Clément and Kroer, for F(x, y) = xy with x and y from −1 to 1.

use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::graph::Graph;
use super::interval::{learner, observe};
use super::state::Settings;
use crate::approach::plane::{Vector, inner, minus};
use crate::learners::trace::Trace;
use crate::learners::{Learner, Variant};
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{vector, with_variables};
use crate::page::draw::{Ink, Mark};
use std::rc::Rc;

pub(super) static BOUND: NamedFigure = NamedFigure { demo: bound, controls: no_controls, full_view_link: None };
pub(super) static GAIN: NamedFigure = NamedFigure { demo: gain, controls: no_controls, full_view_link: None };

const START: Handles<1> = Handles { start: [[1.0, 1.0]], bounds: [[-1.0; 2], [1.0; 2]], step: 0.05 };
const ROUNDS: usize = 100;
const DRAWN_ROUNDS: usize = 12;

/// Runs CBA⁺ with alternation, and returns the first player's traces. Its loss in round t is the opponent's decision
/// y_t.
fn play([x, y]: Vector) -> Vec<Trace> {
    let [mut first, mut second] = [x, y].map(|start| learner(Variant::Plus, start));
    let round = |_| {
        let trace = observe(&mut first, second.decision()[0]);
        observe(&mut second, -first.decision()[0]);
        trace
    };
    (0..ROUNDS).map(round).collect()
}

/// F(x_t, y_t) − F(x_{t+1}, y_t)
fn improvement(trace: &Trace) -> f64 {
    trace.loss[0] * (trace.played[0] - trace.next[0])
}

/// Theorem 7's lower bound on the improvement.
fn promised_improvement(trace: &Trace) -> f64 {
    let [before, after] = [&trace.before, &trace.projected].map(|aggregate| [aggregate[0], aggregate[1]]);
    let change = minus(after, before);
    if after[0] > 0.0 { inner(change, change) / after[0] } else { 0.0 }
}

/// Returns the duality gap, the sum of the two average regrets, and the average improvement after these rounds, all
/// with linear averaging.
fn terms(rounds: &[Trace]) -> [f64; 3] {
    let total_weight = 0.5 * (rounds.len() * (rounds.len() + 1)) as f64;
    let average = |value: fn(&Trace) -> f64| {
        rounds.iter().zip(1..).map(|(trace, weight)| f64::from(weight) * value(trace)).sum::<f64>() / total_weight
    };
    let [x, y] = [average(|trace| trace.next[0]), average(|trace| trace.loss[0])];
    let first_regret = average(|trace| trace.played[0] * trace.loss[0]) + y.abs();
    let second_regret = x.abs() - average(|trace| trace.next[0] * trace.loss[0]);
    [x.abs() + y.abs(), first_regret + second_regret, average(improvement)]
}

fn path_pane(traces: &[Trace]) -> Pane {
    let corners = |trace: &Trace| [[trace.played[0], trace.loss[0]], [trace.next[0], trace.loss[0]]];
    let path: Vec<Vector> = traces[..DRAWN_ROUNDS].iter().flat_map(corners).collect();
    let pane = Pane::new(format!("The first {DRAWN_ROUNDS} rounds"), move |size| {
        let mut graph = Graph::new(size, [[-1.2; 2], [1.2; 2]], [&with_variables("x"), &with_variables("y")]);
        graph.mark([0.0; 2], Mark::Star, Ink::Muted);
        for (ends, ink) in path.windows(2).zip([Ink::Cone, Ink::Muted].into_iter().cycle()) {
            graph.scene.arrow(graph.lens.pixel(ends[0]), graph.lens.pixel(ends[1]), ink.pen(1.6));
        }
        graph.handle(0, path[0], Ink::Decision, "The starting decisions");
        graph.text_label(path[0], [1.0, 1.0], "start", Ink::Decision);
        graph.finish(format!("The two players move in turn, starting from {}.", vector(&path[0], 2)))
    });
    pane.with_gestures(START.gestures())
}

fn bound(settings: &Settings) -> Rc<dyn Demo> {
    let traces = play(START.positions(settings)[0]);
    let all_terms: Vec<[f64; 3]> = (1..=ROUNDS).map(|round| terms(&traces[..round])).collect();
    let curve = |label, pen, value: fn([f64; 3]) -> f64| {
        Series::new(label, pen, (1..).zip(&all_terms).map(|(round, &terms)| [f64::from(round), value(terms)]))
    };
    let mut plot = Plot::new(Scale::log("round"), Scale::log("").including([0.01, 1.0]));
    plot.series = vec![
        curve("regrets less improvement", Ink::Cone.pen(1.6).dashed(), |[_, regrets, gain]| regrets - gain),
        curve("duality gap", Ink::Distance.pen(5.0).faded(0.4), |[gap, ..]| gap),
        curve("regrets alone", Ink::Muted.pen(1.6), |[_, regrets, _]| regrets),
    ];
    plot.description = "The duality gap, the average regrets, and the regrets less the improvement.".into();
    let [gap, regrets, gain] = all_terms[ROUNDS - 1].map(format_number);
    let panes = [path_pane(&traces), Pane::chart("The duality gap and its bound", plot)];
    let sentence = format!(
        "After {ROUNDS} rounds the average regrets add up to ${regrets}$, and the average improvement is ${gain}$."
    );
    Diagram::new(panes, sentence, format!("The duality gap is ${gap}$.")).into_demo()
}

fn gain(settings: &Settings) -> Rc<dyn Demo> {
    let traces = play(START.positions(settings)[0]);
    let each = |value: fn(&Trace) -> f64| {
        (1..).zip(&traces[..DRAWN_ROUNDS]).map(move |(round, trace)| [f64::from(round), value(trace)])
    };
    let mut plot =
        Plot::new(Scale::linear("round").including([0.0]), Scale::linear("improvement").including([0.0, 1.0]));
    plot.shows_values = false;
    plot.series = vec![
        Series { mark: Some(Mark::Square), ..Series::new("actual", Ink::Cone.pen(2.0), each(improvement)) },
        Series::new("promised by the theorem", Ink::Muted.pen(1.4), each(promised_improvement)),
    ];
    let [actual, promised] = [improvement, promised_improvement]
        .map(|value| traces[..3].iter().map(|trace| format_number(value(trace))).collect::<Vec<_>>().join(", "));
    let panes = [path_pane(&traces), Pane::chart("How much each move of x lowers F", plot)];
    let sentence = format!("In the first three rounds, the move of $x$ lowers $F$ by ${actual}$.");
    Diagram::new(panes, sentence, format!("The theorem promises at least ${promised}$.")).into_demo()
}
