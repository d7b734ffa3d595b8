//! Rounds of Blackwell's algorithm in the shipping game.

use super::demo::{At, Demo, Pane, Values, named, plain};
use super::figure::NamedFigure;
use super::plane::{Chase, NO_LINE, Plane, adversary_control, greedy_unless_told, pane_of, preset};
use super::state::Settings;
use super::vectors::{self, CAPTION};
use crate::approach::plane::inner;
use crate::page::draw::wording::vector;
use crate::page::views::approach::words::mix_text;
use std::rc::Rc;

/// While this value is read, the picture shows V(·, y) for the adversary's optimal y.
const HARDEST: &str = "hardest";

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: adversary_control, in_full: vectors::FIGURE.in_full };

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let plane = Plane::new(preset("shipping", greedy_unless_told(settings)));
    Rc::new(Chase { plane, last_round: 12, caption: CAPTION, panes, values })
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let mut picture = plane.picture(at.round, at.moment);
    if let Some((direction, ..)) = plane.shielded(at.round).filter(|_| at.focus == Some(HARDEST)) {
        picture.sweep = Some(plane.approach.game().along(direction).reply);
    }
    vec![pane_of(picture)]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 4]> {
    let (direction, level, _) = plane.shielded(round)?;
    let game = plane.approach.game();
    let solution = game.along(direction);
    let heights: Vec<String> = game.cells().iter().map(|&cell| plain(inner(direction, cell))).collect();
    let [value, level] = [solution.value, level].map(plain);
    Some([
        format!("$\\Cone{{w}} = {}$ and $c = {level}$", vector(&direction, 2)),
        format!("the four payoff vectors give ${}$", heights.join(", ")),
        format!("the adversary's best choice, $y = {}$, gives ${value} ≤ {level}$", mix_text(&solution.reply)),
        format!("$\\Decision{{x}} = {}$ gives at most ${value}$ against every $y$", mix_text(&solution.mix)),
    ])
}

fn values(plane: &Plane, round: u64) -> Values {
    named(["half-plane", "cells", HARDEST, "strategy"], numbers(plane, round), NO_LINE)
}
