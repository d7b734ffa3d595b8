//! Regret minimisation as a game with vector payoffs.

use super::approach_run::{
    ApproachDemo, ApproachRun, NO_SUPPORTING_LINE, adversary_control, adversary_or_greedy, pane_of, preset,
};
use super::demo::{Demo, LiveValues, Pane, Playhead, format_number, named_values};
use super::figure::NamedFigure;
use super::state::Settings;
use crate::approach::plane::inner;
use crate::formats::Names;
use crate::page::draw::wording::vector;
use crate::page::playground::Pairs;
use crate::page::views::approach::words::strategy_text;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: adversary_control,
    full_view_link: Some("view=approach&across=0,0;-2,1&up=2,-1;0,0&goal=quadrant:0,0&row-names=A,B&column-names=L,R"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let mut state = preset("regret", adversary_or_greedy(settings));
    state.set_pairs(Pairs::written(["0,0;-2,1", "2,-1;0,0"], ["A,B", "L,R"]));
    state.axes = Rc::new(Names(vec!["regret for A".into(), "regret for B".into()]));
    Rc::new(ApproachDemo { run: ApproachRun::new(state), last_round: 60, caption: "Regret for (A, B)", panes, values })
}

fn panes(run: &ApproachRun, at: Playhead) -> Vec<Pane> {
    vec![pane_of(run.picture(at.round, at.moment))]
}

fn numbers(run: &ApproachRun, round: u64) -> Option<[String; 3]> {
    let (direction, _, payoff) = run.half_space_and_payoff(round)?;
    let strategy = run.shown_round(round)?.plan.mix;
    Some([
        format!("$\\Cone{{w}} = {}$ and $\\Decision{{x}} = {}$", vector(&direction, 2), strategy_text(&strategy)),
        format!("$\\Step{{v}} = {}$", vector(&payoff, 2)),
        format!("$⟨\\Cone{{w}}, \\Step{{v}}⟩ = {}$", format_number(inner(direction, payoff))),
    ])
}

fn values(run: &ApproachRun, round: u64) -> LiveValues {
    named_values(["strategy", "payoff", "inner-product"], numbers(run, round), NO_SUPPORTING_LINE)
}
