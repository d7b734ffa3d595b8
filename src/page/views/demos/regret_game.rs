//! Regret minimisation as a game with vector payoffs.

use super::demo::{At, Demo, Pane, Values, named, plain};
use super::figure::NamedFigure;
use super::plane::{Chase, NO_LINE, Plane, adversary_control, greedy_unless_told, pane_of, preset};
use super::state::Settings;
use crate::approach::plane::inner;
use crate::formats::Names;
use crate::page::draw::wording::vector;
use crate::page::playground::Pairs;
use crate::page::views::approach::words::mix_text;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: adversary_control,
    in_full: Some("view=approach&across=0,0;-2,1&up=2,-1;0,0&goal=quadrant:0,0&row-names=A,B&column-names=L,R"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let mut state = preset("regret", greedy_unless_told(settings));
    state.set_pairs(Pairs::written(["0,0;-2,1", "2,-1;0,0"], ["A,B", "L,R"]));
    state.axes = Rc::new(Names(vec!["regret for A".into(), "regret for B".into()]));
    Rc::new(Chase { plane: Plane::new(state), last_round: 60, caption: "Regret for (A, B)", panes, values })
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    vec![pane_of(plane.picture(at.round, at.moment))]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 3]> {
    let (direction, _, payoff) = plane.shielded(round)?;
    let mix = plane.telling(round)?.plan.mix;
    Some([
        format!("$\\Cone{{w}} = {}$ and $\\Decision{{x}} = {}$", vector(&direction, 2), mix_text(&mix)),
        format!("$\\Step{{v}} = {}$", vector(&payoff, 2)),
        format!("$⟨\\Cone{{w}}, \\Step{{v}}⟩ = {}$", plain(inner(direction, payoff))),
    ])
}

fn values(plane: &Plane, round: u64) -> Values {
    named(["strategy", "payoff", "inner-product"], numbers(plane, round), NO_LINE)
}
