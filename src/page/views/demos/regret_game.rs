//! Regret minimisation as a game with vector payoffs.

use super::demo::{At, Demo, Pane, Values, named, plain};
use super::figure::NamedFigure;
use super::plane::{Chase, NO_LINE, Plane, greedy_unless_told, pane_of, preset, rival_control};
use super::state::Settings;
use crate::approach::plane::inner;
use crate::formats::Names;
use crate::page::draw::wording::vector;
use crate::page::playground::Pairs;
use crate::page::views::approach::words::mix_text;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: rival_control,
    in_full: "view=approach&across=0,0;-2,1&up=2,-1;0,0&goal=quadrant:0,0&row-names=A,B&column-names=hit A,hit B",
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let mut state = preset("regret", greedy_unless_told(settings));
    state.set_pairs(Pairs::written(["0,0;-2,1", "2,-1;0,0"], ["A,B", "hit A,hit B"]));
    state.axes = Rc::new(Names(vec!["regret for A".into(), "regret for B".into()]));
    Rc::new(Chase { plane: Plane::new(state), last_round: 60, caption: Some("Regret for (A, B)"), panes, values })
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    vec![pane_of(plane.picture(at.round, at.moment))]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 3]> {
    let (direction, _, payoff) = plane.shielded(round)?;
    let mix = plane.telling(round)?.plan.mix;
    Some([
        format!("$\\Cone{{λ}} = {}$ and $\\Decision{{p}} = {}$", vector(&direction, 2), mix_text(&mix)),
        format!("$\\Step{{u}} = {}$", vector(&payoff, 2)),
        format!("$⟨\\Cone{{λ}}, \\Step{{u}}⟩ = {}$", plain(inner(direction, payoff))),
    ])
}

fn values(plane: &Plane, round: u64) -> Values {
    named(["strategy", "payoff", "inner-product"], numbers(plane, round), NO_LINE)
}
