//! Approaching a set with directions that a regret minimiser chooses.

use super::approach_run::{
    ApproachDemo, ApproachRun, NO_SUPPORTING_LINE, SQUARE_CAPTION, adversary_control, adversary_or_greedy,
    distance_chart, pane_of,
};
use super::demo::{Demo, LiveValues, Pane, Playhead, format_number};
use super::distance_bound::{LAST_ROUND, diagonal};
use super::figure::NamedFigure;
use super::state::Settings;
use crate::approach::plane::inner;
use crate::page::draw::Ink;
use crate::page::views::approach::state::LearnerChoice;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: adversary_control,
    full_view_link: Some("view=approach&across=0,0;4,4&up=0,4;0,4&goal=polygon:0,0;4,4&learner=regret"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let mut state = diagonal(adversary_or_greedy(settings));
    state.learner = LearnerChoice::Regret;
    Rc::new(ApproachDemo {
        run: ApproachRun::new(state),
        last_round: LAST_ROUND,
        caption: SQUARE_CAPTION,
        panes,
        values,
    })
}

fn panes(run: &ApproachRun, at: Playhead) -> Vec<Pane> {
    let distances = run.distances(at, "distance", Ink::Distance.pen(2.0));
    vec![pane_of(run.picture(at.round, at.moment)), distance_chart(LAST_ROUND, vec![distances])]
}

fn values(run: &ApproachRun, round: u64) -> LiveValues {
    let distance =
        run.shown_round(round).and_then(|shown_round| shown_round.outcome).map_or(0.0, |outcome| outcome.distance);
    let gain = run
        .half_space_and_payoff(round)
        .map(|(direction, level, payoff)| format_number(level - inner(direction, payoff)));
    let gain = gain.map_or(NO_SUPPORTING_LINE.into(), |gain| {
        format!("with $\\Cone{{w}}$ scaled to length 1, the loss is ${gain}$")
    });
    let [hindsight, distance] = [round as f64 * distance, distance].map(format_number);
    vec![
        ("gain", gain),
        ("hindsight", format!("$T \\Distance{{d_T}} = {round} · {distance} = {hindsight}$")),
        ("distance", format!("$\\Distance{{d}} = {distance}$ at $T = {round}$")),
    ]
}
