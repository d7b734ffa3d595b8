//! Theorems 2, 3 and 4 of Grand-Clément and Kroer, beside the regrets of CBA and CBA⁺ on an interval.
//!
//! The losses have size at most 1, so κ = L = 1.

use super::demo::{Demo, Pane, format_number};
use super::diagram::Diagram;
use super::figure::NamedFigure;
use super::interval::{play, play_with_switch, regrets};
use super::state::Settings;
use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::linalg::norm;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::{Ink, Pen};
use crate::page::run::theory::regret_bound;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{select_among, slider};
use crate::page::views::sandbox::duel::Script;
use crate::page::views::sandbox::state::DuelKeys;
use crate::problems::random::Random;
use std::f64::consts::SQRT_2;
use std::rc::Rc;
use yew::Html;

const DEFAULT_ROUNDS: usize = 400;

pub(super) static REGRET: NamedFigure =
    NamedFigure { demo: regret, controls: losses_control, full_view_link: Some("view=sandbox&toy=adversary") };
pub(super) static WEIGHTS: NamedFigure = NamedFigure { demo: weights, controls: rounds_control, full_view_link: None };
pub(super) static TRACKING: NamedFigure = NamedFigure {
    demo: tracking,
    controls: rounds_control,
    full_view_link: Some("view=sandbox&toy=adversary&script=switching"),
};

fn script_of(settings: &Settings) -> Script {
    settings.duel.script.filter(|&script| script != Script::Yours).unwrap_or(Script::WorstCase)
}

fn losses_control(settings: &Editor<Settings>) -> Html {
    let scripts = [Script::WorstCase, Script::Random, Script::Alternating, Script::Switching];
    select_among("Losses", &scripts, script_of(settings), settings.on(|settings, it| settings.duel.script = Some(it)))
}

fn rounds_of(settings: &Settings) -> usize {
    settings.duel.rounds.unwrap_or(DEFAULT_ROUNDS).max(2)
}

fn rounds_control(settings: &Editor<Settings>) -> Html {
    slider(&settings.field(Settings::duel()).field(DuelKeys::rounds()).or(DEFAULT_ROUNDS), [10.0, 400.0, 10.0])
}

/// The bound of Theorem 2 on the regret after this many rounds.
fn bound(rounds: f64) -> f64 {
    regret_bound(1.0, 1.0, 1.0, 1.0, rounds)
}

fn each_round(rounds: usize, value: impl Fn(f64) -> f64) -> Vec<f64> {
    (1..=rounds).map(|round| value(round as f64)).collect()
}

/// Charts three curves that have one value for each round. Also returns each curve's last value, as text.
fn chart(axis: &str, curves: [(&str, Pen, Vec<f64>); 3]) -> (Pane, [String; 3]) {
    let last_values = curves.each_ref().map(|(.., values)| format_number(values[values.len() - 1]));
    let mut plot = Plot::new(Scale::linear("round").including([0.0]), Scale::linear(axis).including([0.0]));
    for (label, pen, values) in curves {
        plot.series.push(Series::new(label, pen, (1..).zip(values).map(|(round, value)| [f64::from(round), value])));
    }
    (Pane::chart(format!("The {axis} and its bound"), plot), last_values)
}

fn beside_bound(axis: &str, [plus, plain]: [Vec<f64>; 2], bounds: Vec<f64>) -> (Pane, [String; 3]) {
    let bounds = ("bound for CBA⁺", Ink::Muted.pen(1.5).dotted(), bounds);
    chart(axis, [("CBA⁺", Pen::series(0), plus), ("CBA", Pen::series(1), plain), bounds])
}

fn regret(settings: &Settings) -> Rc<dyn Demo> {
    let mut random = Random::new(settings.duel.seed);
    let traces = play(Variant::Plain, DEFAULT_ROUNDS, |round, decision| {
        let is_positive = match script_of(settings) {
            Script::Random | Script::Yours => random.unit() < 0.5,
            Script::Alternating => round.is_multiple_of(2),
            Script::WorstCase => decision >= 0.0,
            Script::Switching => 2 * round >= DEFAULT_ROUNDS,
        };
        if is_positive { 1.0 } else { -1.0 }
    });
    let distances = traces.iter().map(|trace| SQRT_2 * norm(&trace.projected)).collect();
    let (pane, [regret, middle, bound]) = chart(
        "regret",
        [
            ("regret of CBA", Ink::Cone.pen(2.0), regrets(&traces, |_| 1.0)),
            ("√2 κ d", Ink::Distance.pen(1.6).dashed(), distances),
            ("2κL√t", Ink::Muted.pen(1.5).dotted(), each_round(DEFAULT_ROUNDS, bound)),
        ],
    );
    let sentence =
        format!("After {DEFAULT_ROUNDS} rounds, $R_T ≤ \\sqrt{{2}} κ \\Distance{{d_T}} ≤ 2κL\\sqrt{{T}}$ reads");
    Diagram::new([pane], sentence, format!("${regret} ≤ {middle} ≤ {bound}$")).into_demo()
}

fn weights(settings: &Settings) -> Rc<dyn Demo> {
    let rounds = rounds_of(settings);
    let total_weight = |round: f64| 0.5 * round * (round + 1.0);
    let averages = [Variant::Plus, Variant::Plain].map(|variant| {
        let regrets = regrets(&play_with_switch(variant, rounds), |round| round);
        each_round(rounds, |round| regrets[round as usize - 1] / total_weight(round))
    });
    let bounds = each_round(rounds, |round| regret_bound(1.0, 1.0, 1.0, round, round) / total_weight(round));
    let (pane, [plus, plain, bound]) = beside_bound("weighted average regret", averages, bounds);
    let sentence = format!("After {rounds} rounds the bound on the weighted average regret is ${bound}$.");
    Diagram::new([pane], sentence, format!("CBA⁺ has ${plus}$, and CBA has ${plain}$.")).into_demo()
}

/// The regret after each round against the best sequence of decisions that changes at most once.
fn tracking_regrets(traces: &[Trace]) -> Vec<f64> {
    // For each final decision, −1 and 1, `fixed` is the loss of always playing it, and `changing` is the least loss of
    // a sequence that ends on it after at most one change.
    let (mut incurred, mut fixed, mut changing) = (0.0, [0.0_f64; 2], [0.0_f64; 2]);
    let after = |trace: &Trace| {
        let losses = [-trace.loss[0], trace.loss[0]];
        incurred += trace.loss[0] * trace.played[0];
        changing = [0, 1].map(|end| changing[end].min(fixed[1 - end]) + losses[end]);
        fixed = [0, 1].map(|end| fixed[end] + losses[end]);
        incurred - changing[0].min(changing[1])
    };
    traces.iter().map(after).collect()
}

fn tracking(settings: &Settings) -> Rc<dyn Demo> {
    let rounds = rounds_of(settings);
    let regrets = [Variant::Plus, Variant::Plain].map(|variant| tracking_regrets(&play_with_switch(variant, rounds)));
    let bounds = each_round(rounds, |round| 2.0 * bound(round));
    let (pane, [plus, plain, bound]) = beside_bound("tracking regret", regrets, bounds);
    let sentence = format!("After {rounds} rounds the bound on the tracking regret, for $K = 2$, is ${bound}$.");
    Diagram::new([pane], sentence, format!("CBA⁺ has ${plus}$, and CBA has ${plain}$.")).into_demo()
}
