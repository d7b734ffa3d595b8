//! Both players' cones side by side, with lines of text that show how each one's decision becomes the other's loss.

use super::context::WorkbenchContext;
use super::narration::{PHASES_PER_TURN, turns};
use super::watched::{Drawing, Watched};
use crate::page::draw::wording::vector;
use crate::page::shell::widgets::prose;
use crate::problems::Player;
use std::rc::Rc;
use yew::prelude::*;

/// The phase of a turn in which the loss arrives.
const OBSERVE: usize = 1;

/// The line of text under the cones that shows the opponent's decision, and the loss that it causes for `player`.
fn handover(both: &[Rc<Watched>; 2], player: Player, is_second_turn: bool, own_phase: Option<usize>) -> Html {
    let [own, other] = [player, player.opponent()].map(|player| &both[player as usize]);
    let (Some(&trace), Some(&others)) = (own.traces().last(), other.traces().last()) else {
        return html! { <p class="handover" /> };
    };
    let has_arrived = own_phase.is_some_and(|phase| phase >= OBSERVE);
    let decision = if is_second_turn { &others.next } else { &others.played };
    let loss: Vec<f64> = trace.loss.iter().map(|loss| loss * own.scale()).collect();
    let [decision, loss] =
        [(decision, other), (&loss, own)].map(|(values, of)| vector(values, of.listed_coordinates().min(3)));
    let plays = format!("{} $\\Decision{{x}} = {decision}$", if is_second_turn { "next plays" } else { "plays" });
    let mut parts = [plays, (if player == Player::First { "←" } else { "→" }).into(), format!("loss $f = {loss}$")];
    if player == Player::First {
        parts.reverse();
    }
    let class = classes!("handover", (own_phase == Some(OBSERVE)).then_some("now"), has_arrived.then_some("arrived"));
    html! { <p {class}>{for parts.iter().map(|part| prose(part))}</p> }
}

pub(super) fn both(
    context: &WorkbenchContext,
    both: &[Rc<Watched>; 2],
    moment: f64,
    phase: usize,
    quiet: bool,
) -> Html {
    let takes_turns = turns(&*context.view) == 2;
    let start_of = |player: Player| if takes_turns { PHASES_PER_TURN * player as usize } else { 0 };
    let side = |player: Player| {
        let watched = &both[player as usize];
        let drawing = if watched.learner.is_simplex_over(3) { Drawing::ThreeD } else { Drawing::Cone };
        let own_moment = (moment - start_of(player) as f64).clamp(0.0, PHASES_PER_TURN as f64);
        let is_moving = takes_turns && phase / PHASES_PER_TURN == player as usize;
        html! {
            <div class={classes!("captioned", is_moving.then_some("moving"))}>
                <h2>{context.view.player_name(&watched.shown, player)}</h2>
                <>{watched.figure(context, drawing, own_moment, quiet)}</>
            </div>
        }
    };
    let handover = |player: Player| handover(both, player, start_of(player) > 0, phase.checked_sub(start_of(player)));
    html! {
        <>
            <div class="pictures both">{for Player::BOTH.map(side)}</div>
            <div class="handovers">{for Player::BOTH.map(handover)}</div>
        </>
    }
}
