//! The narration: for each phase of one player's round, a sentence and a line of numbers.

use super::learner_kind::LearnerKind;
use super::simulation::denoised;
use crate::approach::correlated::Play;
use crate::approach::plane::length;
use crate::page::draw::wording::{short, vector};
use crate::page::playground::Orthant;
use crate::page::playground::phases::{FORCE, PROJECT, RESPOND, SEPARATE, SOLVE};
use crate::problems::Player;

pub(crate) const OPENING_TEXT: &str = "If each player minimises internal regret, their average joint play approaches \
    the set of correlated equilibria. Press Play or Step.";

/// `plays` contains the states before and after the round.
pub(crate) fn narrate_phase(
    learner_kind: LearnerKind,
    plays: [&Play; 2],
    player: Player,
    orthant: &Orthant,
    phase: usize,
) -> [String; 2] {
    let is_outside = orthant.normal_vector() != [0.0; 2];
    let is_pairwise = learner_kind == LearnerKind::Pairwise;
    let sentence = match phase {
        PROJECT if is_outside => {
            "In the target $\\Polar{S}$, no internal regret is positive. The projection $\\Distance{π}$ of the \
             cumulative regrets sets the positive ones to 0."
        }
        PROJECT => {
            "Replacing one action by another would not have won more, so the cumulative internal regrets lie in the \
             target $\\Polar{S}$."
        }
        SEPARATE if is_outside => {
            "The positive regrets, drawn as arrows, form the normal vector $\\Cone{w}$. The supporting hyperplane of \
             $\\Polar{S}$ is perpendicular to $\\Cone{w}$."
        }
        SEPARATE => {
            "No regret is positive, so the normal vector $\\Cone{w}$ is zero and there is no supporting hyperplane."
        }
        SOLVE if !is_pairwise => {
            "This learner minimises external regret: it compares its play with each fixed action, and ignores the \
             internal regrets."
        }
        SOLVE if is_outside => {
            "Treat the positive regrets as the transition rates of a Markov chain on the actions, and play a \
             stationary distribution $\\Decision{x}$."
        }
        SOLVE => "With no positive regret, any strategy will do, so the player keeps its previous one.",
        FORCE if !is_outside => {
            "$\\Decision{V(x, \\cdot)}$ is the set of regret vectors that this round can add. With $\\Cone{w} = 0$, \
             there is no half-space to force."
        }
        FORCE if is_pairwise => {
            "Whatever the opponent plays, this round's regret vector lies in $\\Decision{V(x, \\cdot)}$, and every \
             vector in that set is orthogonal to $\\Cone{w}$."
        }
        FORCE => {
            "The possible regret vectors $\\Decision{V(x, \\cdot)}$ need not be orthogonal to $\\Cone{w}$, so the \
             average internal regret need not tend to 0."
        }
        RESPOND => {
            "The opponent, who learns in the same way, plays the strategy $\\Step{y}$. That determines this round's \
             regret vector $\\Step{v}$."
        }
        _ if is_pairwise => {
            "Add $\\Step{v}$ to the cumulative regrets. With orthogonal steps, the positive ones grow at most like \
             $\\sqrt{T}$, so their averages tend to 0."
        }
        _ => {
            "Add $\\Step{v}$ to the cumulative regrets. This round's joint distribution, $xy^\\top$, enters the \
             average joint play in the table."
        }
    };
    let [before, after] = plays.map(|play| short(denoised(play, play.swap_gain())));
    let numbers = match phase {
        PROJECT | SEPARATE => format!("$‖\\Cone{{w}}‖ = {}$", short(length(orthant.aggregate))),
        SOLVE | FORCE => format!("$\\Decision{{x}} = {}$", vector(plays[0].mix(player), 4)),
        RESPOND => format!("$\\Step{{y}} = {}$", vector(plays[0].mix(player.opponent()), 4)),
        _ => format!("average swap regret goes from ${before}$ to ${after}$"),
    };
    [sentence.into(), numbers]
}
