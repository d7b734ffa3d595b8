//! Each phase of a round in a sentence and its numbers, for one player.

use super::seat::Seat;
use super::session::tidy;
use crate::approach::correlated::Play;
use crate::approach::plane::length;
use crate::page::draw::wording::{short, vector};
use crate::page::playground::Orthant;
use crate::page::playground::phases::{FORCE, PICK, PROJECT, SHIELD, SOLVE};
use crate::problems::Player;

pub(crate) const UNPLAYED: &str = "Each player learns alone. With pairwise regret, their average joint play approaches \
    the set of correlated equilibria. Press Play or Step.";

/// `plays` are before the round and after it.
pub(crate) fn of_phase(seat: Seat, plays: [&Play; 2], player: Player, orthant: &Orthant, phase: usize) -> [String; 2] {
    let is_outside = orthant.way_out() != [0.0; 2];
    let is_pairwise = seat == Seat::Pairwise;
    let sentence = match phase {
        PROJECT if is_outside => {
            "In the target $\\Polar{S}$, no swap of one action for another gains. Its nearest point $\\Distance{π}$ \
                drops \
            the positive regrets."
        }
        PROJECT => "No swap of one action for another would have gained, so the sum of regrets is in $\\Polar{S}$.",
        SHIELD if is_outside => {
            "Those regrets, the arrows, are the way out $\\Cone{λ}$. The line square to it shields $\\Polar{S}$."
        }
        SHIELD => "With no positive regret there is no way out to guard, and no line.",
        SOLVE if !is_pairwise => {
            "This learner asks only which one action would have been best, and ignores the arrows."
        }
        SOLVE if is_outside => {
            "Let weight flow along the arrows, and play the mix $\\Decision{p}$ that the flow leaves as it is."
        }
        SOLVE => "With no arrows any mix will do, and the player keeps its own.",
        FORCE if !is_outside => {
            "$\\Decision{R(p)}$ holds the steps that the other player can bring about. Any will do."
        }
        FORCE if is_pairwise => {
            "Whatever the other player does, the step in $\\Decision{R(p)}$ is at a right angle to $\\Cone{λ}$."
        }
        FORCE => "Nothing holds the steps in $\\Decision{R(p)}$ square to $\\Cone{λ}$, so pairwise regret may grow.",
        PICK => "The other player, who learns in the same way, plays $\\Step{q}$. That adds the regrets $\\Step{u}$.",
        _ if is_pairwise => {
            "The step is added. Right angles let regret grow only like $\\sqrt{T}$, so its average fades."
        }
        _ => "The step is added, and the product of the two mixes joins the average on the grid.",
    };
    let [before, after] = plays.map(|play| short(tidy(play, play.swap_gain())));
    let numbers = match phase {
        PROJECT | SHIELD => format!("$‖\\Cone{{λ}}‖ = {}$", short(length(orthant.aggregate))),
        SOLVE | FORCE => format!("$\\Decision{{p}} = {}$", vector(plays[0].mix(player), 4)),
        PICK => format!("$\\Step{{q}} = {}$", vector(plays[0].mix(player.opponent()), 4)),
        _ => format!("swap gain from ${before}$ to ${after}$"),
    };
    [sentence.into(), numbers]
}
