//! Blackwell's algorithm when the actions are drawn from the players' mixed strategies.

use super::closing::{LAST_ROUND, bound, panes};
use super::demo::{Demo, Values, plain};
use super::figure::NamedFigure;
use super::plane::{Chase, Plane, preset};
use super::state::{Rival, Settings};
use super::vectors::CAPTION;
use crate::page::shell::widgets::seed;
use crate::page::views::approach::state::Approaching;
use crate::page::views::sandbox::state::DuelKeys;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| seed(&settings.field(Settings::duel()).field(DuelKeys::seed())),
    in_full: Some("view=approach&across=1,3;9,5&up=2,8;1,2&goal=quadrant:5,4&draw=1"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let state = Approaching { draws: true, seed: settings.duel.seed, ..preset("shipping", Rival::Greedy) };
    Rc::new(Chase { plane: Plane::new(state), last_round: LAST_ROUND, caption: CAPTION, panes, values })
}

fn values(plane: &Plane, round: u64) -> Values {
    let distance = plane.telling(round).and_then(|telling| telling.outcome).map_or(0.0, |outcome| outcome.distance);
    vec![("distance", format!("${}$", plain(distance))), ("bound", format!("${}$", plain(bound(plane, round))))]
}
