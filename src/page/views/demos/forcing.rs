//! Rounds of Blackwell's algorithm in the shipping game.

use super::approach_run::{
    ApproachDemo, ApproachRun, NO_SUPPORTING_LINE, adversary_control, adversary_or_greedy, pane_of, preset,
};
use super::demo::{Demo, LiveValues, Pane, Playhead, format_number, named_values};
use super::figure::NamedFigure;
use super::state::Settings;
use super::vectors::{self, CAPTION};
use crate::approach::plane::inner;
use crate::page::draw::wording::vector;
use crate::page::views::approach::words::strategy_text;
use std::rc::Rc;

/// The name of a live value. While the reader is on the line that quotes it, the picture shows V(·, y) for the
/// adversary's optimal y.
const HARDEST: &str = "hardest";

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: adversary_control, full_view_link: vectors::FIGURE.full_view_link };

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let run = ApproachRun::new(preset("shipping", adversary_or_greedy(settings)));
    Rc::new(ApproachDemo { run, last_round: 12, caption: CAPTION, panes, values })
}

fn panes(run: &ApproachRun, at: Playhead) -> Vec<Pane> {
    let mut picture = run.picture(at.round, at.moment);
    if let Some((direction, ..)) = run.half_space_and_payoff(at.round).filter(|_| at.focus == Some(HARDEST)) {
        picture.sweep = Some(run.approach.game().along(direction).reply);
    }
    vec![pane_of(picture)]
}

fn numbers(run: &ApproachRun, round: u64) -> Option<[String; 4]> {
    let (direction, level, _) = run.half_space_and_payoff(round)?;
    let game = run.approach.game();
    let solution = game.along(direction);
    let heights: Vec<String> = game.cells().iter().map(|&cell| format_number(inner(direction, cell))).collect();
    let [value, level] = [solution.value, level].map(format_number);
    Some([
        format!("$\\Cone{{w}} = {}$ and $c = {level}$", vector(&direction, 2)),
        format!("the four payoff vectors give ${}$", heights.join(", ")),
        format!("the adversary's best choice, $y = {}$, gives ${value} ≤ {level}$", strategy_text(&solution.reply)),
        format!("$\\Decision{{x}} = {}$ gives at most ${value}$ against every $y$", strategy_text(&solution.mix)),
    ])
}

fn values(run: &ApproachRun, round: u64) -> LiveValues {
    named_values(["half-plane", "cells", HARDEST, "strategy"], numbers(run, round), NO_SUPPORTING_LINE)
}
