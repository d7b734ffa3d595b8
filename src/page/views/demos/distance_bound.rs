//! Blackwell's algorithm approaching a segment, with a chart of the distance and its bound.

use super::approach_run::{
    ApproachDemo, ApproachRun, NO_SUPPORTING_LINE, SQUARE_CAPTION, adversary_control, adversary_or_greedy,
    distance_chart, pane_of, square_game,
};
use super::demo::{Demo, LiveValues, Pane, Playhead, format_number, named_values};
use super::figure::NamedFigure;
use super::state::{AdversaryKind, Settings};
use crate::approach::Target;
use crate::approach::plane::{inner, length, minus, times};
use crate::page::draw::Ink;
use crate::page::draw::plot::Series;
use crate::page::draw::wording::vector;
use crate::page::views::approach::state::ApproachState;
use std::rc::Rc;

pub(super) const LAST_ROUND: u64 = 400;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: adversary_control,
    full_view_link: Some("view=approach&across=0,0;4,4&up=0,4;0,4&goal=polygon:0,0;4,4&row-names=A,B&column-names=L,R"),
};

/// The game whose target is a diagonal segment. A segment has no interior, so the average is outside it in most rounds.
pub(super) fn diagonal(adversary: AdversaryKind) -> ApproachState {
    square_game(Target::polygon(&[[0.0, 0.0], [4.0, 4.0]]).expect("a segment is a sound target"), adversary)
}

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let run = ApproachRun::new(diagonal(adversary_or_greedy(settings)));
    Rc::new(ApproachDemo { run, last_round: LAST_ROUND, caption: SQUARE_CAPTION, panes, values })
}

pub(super) fn bound(run: &ApproachRun, rounds: u64) -> f64 {
    run.approach.bound(rounds).expect("the target is convex")
}

pub(super) fn panes(run: &ApproachRun, at: Playhead) -> Vec<Pane> {
    let bounds = [1, at.completed_rounds() as u64].map(|round| [round as f64, bound(run, round)]);
    let series = vec![
        run.distances(at, "distance", Ink::Distance.pen(2.0)),
        Series::new("D/√t", Ink::Muted.pen(1.5).dashed(), bounds),
    ];
    vec![pane_of(run.picture(at.round, at.moment)), distance_chart(LAST_ROUND, series)]
}

fn numbers(run: &ApproachRun, round: u64) -> Option<[String; 5]> {
    let shown_round = run.shown_round(round)?;
    let (nearest, outcome) = (shown_round.plan.nearest?, shown_round.outcome?);
    let [normal, payoff_offset, after] =
        [shown_round.before?, outcome.payoff, outcome.average].map(|at| minus(at, nearest));
    let (now, past) = (round as f64, round as f64 - 1.0);
    let [new_square, old_square, step] =
        [now * outcome.distance, past * length(normal), bound(run, 1)].map(|size| format_number(size * size));
    let [whole, old_part, new_part] =
        [times(after, now), times(normal, past), payoff_offset].map(|part| vector(&part, 2));
    Some([
        format!("${} ≤ {}$", format_number(outcome.distance), format_number(length(after))),
        format!("${whole} = {old_part} + {new_part}$"),
        format!("${} ≤ 0$", format_number(inner(normal, payoff_offset))),
        format!("${new_square} ≤ {old_square} + {step}$"),
        format!(
            "${} ≤ {}/\\sqrt{{{round}}} = {}$",
            format_number(outcome.distance),
            format_number(bound(run, 1)),
            format_number(bound(run, round))
        ),
    ])
}

fn values(run: &ApproachRun, round: u64) -> LiveValues {
    named_values(["nearer", "average", "cross-term", "squares", "bound"], numbers(run, round), NO_SUPPORTING_LINE)
}
