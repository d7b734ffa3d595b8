//! Theorem 5 of Grand-Clément and Kroer: the duality gap of self-play, compared with its bound.

use super::demo::{Demo, format_number};
use super::diagram::Diagram;
use super::figure::{NamedFigure, no_controls};
use super::solver_run::{SolverRun, matrix_game};
use super::state::Settings;
use crate::formats::presets::Preset;
use crate::linalg::norm;
use crate::page::draw::plot::Series;
use crate::page::draw::wording::count;
use crate::page::draw::{Ink, Pen};
use crate::page::run::theory::regret_bound;
use crate::solver::{self, Method};
use std::rc::Rc;

const ROUNDS: u64 = 1000;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: no_controls,
    full_view_link: Some("view=matrix&preset=biased-rps&methods=sp-cba-plus,sp-cba&alternation=0&chart=bound"),
};

fn demo(_: &Settings) -> Rc<dyn Demo> {
    let payoffs = Preset::BiasedRps.game().payoffs;
    // The game is antisymmetric, so its columns have the same norms as its rows.
    let longest_loss = payoffs.values.chunks(3).map(norm).fold(0.0, f64::max);
    let uniform_bound = |rounds: f64| 2.0 * regret_bound(1.0, 1.0, longest_loss, 1.0, rounds) / rounds;
    let linear_bound =
        |rounds: f64| 2.0 * regret_bound(1.0, 1.0, longest_loss, rounds, rounds) / (0.5 * rounds * (rounds + 1.0));
    let [plain_run, plus_run] = [Method::SpCba, Method::SpCbaPlus].map(|method| {
        SolverRun::new(matrix_game(&payoffs), solver::Settings { alternation: false, ..method.into() }, ROUNDS, 0)
    });
    let bound_curve = |label, pen: Pen, bound: &dyn Fn(f64) -> f64| {
        let rounds = (0..=30).map(|step| (ROUNDS as f64).powf(f64::from(step) / 30.0).round());
        Series::new(label, pen.dotted(), rounds.map(|round| [round, bound(round)]))
    };
    let [plain_pen, plus_pen] = [Ink::Step.pen(2.0), Ink::Cone.pen(2.5)];
    let series = vec![
        plain_run.curve_until("CBA, uniform averages", plain_pen.dashed(), ROUNDS, |it| it.report.gap),
        bound_curve("its bound", plain_pen, &uniform_bound),
        plus_run.curve_until("CBA⁺, linear averages", plus_pen, ROUNDS, |it| it.report.gap),
        bound_curve("its bound", plus_pen, &linear_bound),
    ];
    let pane = plain_run.chart("The duality gap and its bound", "duality gap", [0.01, 10.0], series);
    let [plain_gap, plus_gap] = [plain_run, plus_run].map(|run| format_number(run.after(ROUNDS).report.gap));
    let [uniform_bound, linear_bound] = [uniform_bound(ROUNDS as f64), linear_bound(ROUNDS as f64)].map(format_number);
    let sentence = format!("After {} rounds, each duality gap is below its bound.", count(ROUNDS));
    let numbers = format!("For CBA ${plain_gap} ≤ {uniform_bound}$, and for CBA⁺ ${plus_gap} ≤ {linear_bound}$.");
    Diagram::new([pane], sentence, numbers).into_demo()
}
