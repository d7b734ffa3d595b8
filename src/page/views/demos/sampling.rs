//! Blackwell's algorithm when the actions are drawn from the players' mixed strategies.

use super::approach_run::{ApproachDemo, ApproachRun, preset};
use super::demo::{Demo, LiveValues, format_number};
use super::distance_bound::{LAST_ROUND, bound, panes};
use super::figure::NamedFigure;
use super::state::{AdversaryKind, Settings};
use super::vectors::CAPTION;
use crate::page::shell::widgets::seed;
use crate::page::views::approach::state::ApproachState;
use crate::page::views::sandbox::state::DuelKeys;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| seed(&settings.field(Settings::duel()).field(DuelKeys::seed())),
    full_view_link: Some("view=approach&across=1,3;9,5&up=2,8;1,2&goal=quadrant:5,4&draw=1"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let state = ApproachState { draws: true, seed: settings.duel.seed, ..preset("shipping", AdversaryKind::Greedy) };
    Rc::new(ApproachDemo { run: ApproachRun::new(state), last_round: LAST_ROUND, caption: CAPTION, panes, values })
}

fn values(run: &ApproachRun, round: u64) -> LiveValues {
    let distance =
        run.shown_round(round).and_then(|shown_round| shown_round.outcome).map_or(0.0, |outcome| outcome.distance);
    vec![
        ("distance", format!("${}$", format_number(distance))),
        ("bound", format!("${}$", format_number(bound(run, round)))),
    ]
}
