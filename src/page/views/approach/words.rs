//! The narration. Each phase of a round has a sentence and a line with that round's numbers, both in the markup of
//! [`crate::page::draw::formula`].

use super::presets::is_regret_game;
use super::ring::Probe;
use super::round_drawing::proof_angle;
use super::simulation::{ApproachSimulation, ShownRound};
use super::state::{AdversaryChoice, LearnerChoice};
use crate::approach::plane::{Vector, inner, length, minus};
use crate::approach::{Approach, Round};
use crate::page::draw::wording::{count, short, vector};
use crate::page::playground::phases::{FORCE, PROJECT, RESPOND, SEPARATE, SOLVE};

const S: &str = "\\Polar{S}";
const AVERAGE: &str = "\\Before{\\bar u_t}";
const NEAREST: &str = "\\Distance{π}";
const DIRECTION: &str = "\\Cone{w}";
const MIX: &str = "\\Decision{x}";
const REACHABLE: &str = "\\Decision{V(x, \\cdot)}";
const PAYOFF: &str = "\\Step{v}";

pub(crate) const UNPLAYED: &str = "The learner chooses rows, and the adversary columns. The learner wants the average \
    payoff to approach the target $\\Polar{S}$. Press Play or Step.";

pub(super) const DECIDING: &str = "The page is working out whether the target is approachable. Play continues as soon \
    as the answer is known.";

/// Formats a number, showing it as 0 if it is only rounding error.
fn rounded_text(approach: &Approach, value: f64) -> String {
    short(if value.abs() <= approach.noise { 0.0 } else { value })
}

pub(crate) fn strategy_text(mix: &[f64]) -> String {
    vector(&mix.iter().map(|weight| (weight * 1000.0).round() / 1000.0).collect::<Vec<_>>(), 4)
}

pub(crate) fn narrate_phase(simulation: &ApproachSimulation, shown_round: &ShownRound, phase: usize) -> [String; 2] {
    match (phase, &shown_round.outcome) {
        (PROJECT, _) => project(&simulation.approach, shown_round),
        (SEPARATE, _) => separate(simulation, shown_round),
        (SOLVE, _) => solve(simulation, shown_round),
        (FORCE, _) | (_, None) => force(&simulation.approach, shown_round.plan.shield, &shown_round.plan.mix),
        (RESPOND, Some(outcome)) => pick(simulation, shown_round, outcome),
        (_, Some(outcome)) => step(&simulation.approach, shown_round, outcome),
    }
}

/// The words for the convex set that the learner steers towards.
fn aim(approach: &Approach) -> String {
    if approach.target().parts.len() > 1 { format!("one part of ${S}$") } else { format!("${S}$") }
}

fn project(approach: &Approach, shown_round: &ShownRound) -> [String; 2] {
    let Some((before, nearest)) = shown_round.before.zip(shown_round.plan.nearest) else {
        return ["This is the first round, so there is no average payoff to project yet.".into(), String::new()];
    };
    let distance = length(minus(before, nearest));
    if distance <= approach.noise {
        let sentence = format!("The average payoff ${AVERAGE}$ already lies in ${S}$, so it is its own projection.");
        return [sentence, format!("${AVERAGE} = {}$", vector(&before, 2))];
    }
    let aim = aim(approach);
    [
        format!(
            "Project the average payoff ${AVERAGE}$ onto {aim}. The projection ${NEAREST}$ is the point of that set \
             nearest to the average."
        ),
        format!(
            "${AVERAGE} = {}$, ${NEAREST} = {}$, $\\Distance{{d}} = {}$",
            vector(&before, 2),
            vector(&nearest, 2),
            short(distance)
        ),
    ]
}

fn half_plane_formula(approach: &Approach, (direction, level): (Vector, f64)) -> String {
    let level = rounded_text(approach, level);
    format!("${DIRECTION} = {}$, and the half-plane is $⟨{DIRECTION}, v⟩ ≤ {level}$", vector(&direction, 2))
}

fn separate(simulation: &ApproachSimulation, shown_round: &ShownRound) -> [String; 2] {
    let is_chosen = simulation.state.learner == LearnerChoice::Regret;
    let Some(shield) = shown_round.plan.shield else {
        let reason = match shown_round.before {
            None => "There is no average payoff yet",
            Some(_) if is_chosen => "CBA⁺ proposes no direction",
            Some(_) => "The average payoff lies in the target",
        };
        return [format!("{reason}, so this round has no normal vector and no supporting line."), String::new()];
    };
    let aim = aim(&simulation.approach);
    let sentence = if is_chosen {
        format!(
            "CBA⁺ chooses the normal vector ${DIRECTION}$ by minimising regret. The supporting line perpendicular to \
             ${DIRECTION}$ touches {aim}."
        )
    } else {
        format!(
            "The normal vector ${DIRECTION}$ points from ${NEAREST}$ to the average. The supporting line, \
             perpendicular to ${DIRECTION}$, separates the average from {aim}."
        )
    };
    [sentence, half_plane_formula(&simulation.approach, shield)]
}

fn solve(simulation: &ApproachSimulation, shown_round: &ShownRound) -> [String; 2] {
    let mix = format!("${MIX} = {}$", strategy_text(&shown_round.plan.mix));
    let direction = match (simulation.state.learner, shown_round.plan.shield) {
        (LearnerChoice::Fixed, _) => {
            return ["This learner ignores the line, and always plays one strategy.".into(), mix];
        }
        (LearnerChoice::You, _) => return ["You chose this mixed strategy over the rows.".into(), mix],
        (_, None) => return ["With no half-plane to force, the learner plays the uniform strategy.".into(), mix],
        (_, Some((direction, _))) => direction,
    };
    let value = rounded_text(&simulation.approach, simulation.approach.along(direction).value);
    let is_matching = (shown_round.plan.mix[0] - direction[0] / (direction[0] + direction[1])).abs() < 1e-6;
    let sentence = if is_matching && is_regret_game(&simulation.state) {
        format!(
            "Solving the scalar game with the losses $⟨{DIRECTION}, v⟩$ gives a strategy ${MIX}$ proportional to \
             ${DIRECTION}$. That is regret matching."
        )
    } else {
        format!(
            "Replace each payoff vector $v$ by the loss $⟨{DIRECTION}, v⟩$. The learner plays a minimax strategy \
             ${MIX}$ of this scalar zero-sum game."
        )
    };
    [sentence, format!("{mix} guarantees $⟨{DIRECTION}, v⟩ ≤ {value}$")]
}

fn force(approach: &Approach, shield: Option<(Vector, f64)>, mix: &[f64]) -> [String; 2] {
    let opening = format!("${REACHABLE}$ is the set of expected payoffs that ${MIX}$ can lead to.");
    let Some((direction, level)) = shield else {
        let sentence = format!("{opening} With no half-plane to force, this set may lie anywhere.");
        return [sentence, format!("${MIX} = {}$", strategy_text(mix))];
    };
    let heights = approach.game().against_mix(mix).into_iter().map(|payoff| inner(direction, payoff));
    let highest = heights.fold(f64::NEG_INFINITY, f64::max);
    let is_forced = highest <= level + approach.noise;
    let (ending, sign) = if is_forced {
        (format!("The whole set lies in the half-plane, so ${MIX}$ forces the half-plane."), '≤')
    } else {
        (format!("Some lie beyond the supporting line, so ${MIX}$ does not force the half-plane."), '>')
    };
    let [highest, level] = [highest, level].map(|height| rounded_text(approach, height));
    [
        format!("{opening} {ending}"),
        format!("With ${MIX} = {}$, the largest $⟨{DIRECTION}, v⟩$ is ${highest} {sign} {level}$", strategy_text(mix)),
    ]
}

fn pick(simulation: &ApproachSimulation, shown_round: &ShownRound, outcome: &Round) -> [String; 2] {
    let who = match simulation.state.adversary {
        _ if outcome.drawn.is_some() => "The actions are drawn at random",
        AdversaryChoice::Greedy => "The greedy adversary responds",
        AdversaryChoice::Random => "The adversary plays a random column",
        AdversaryChoice::Mix(_) | AdversaryChoice::Excluding => "The adversary plays its fixed strategy",
        AdversaryChoice::You => "You chose the column",
    };
    let subject = format!("The angle at ${NEAREST}$ between ${AVERAGE}$ and ${PAYOFF}$");
    let angle = match proof_angle(&simulation.approach, shown_round) {
        None => String::new(),
        Some(..89.999) => format!("{subject} is acute, so the proof does not cover this round."),
        Some(..90.001) => format!("{subject} is 90°, which is enough for the proof."),
        Some(_) => format!("{subject} is obtuse, which is enough for the proof."),
    };
    [
        format!("{who}, and the payoff is ${PAYOFF}$. {angle}"),
        format!("$y = {}$, ${PAYOFF} = {}$", strategy_text(&outcome.reply), vector(&outcome.payoff, 2)),
    ]
}

fn step(approach: &Approach, shown_round: &ShownRound, outcome: &Round) -> [String; 2] {
    let now = format!("$\\After{{\\bar u_{{t+1}}}} = {}$", vector(&outcome.average, 2));
    let distance = rounded_text(approach, outcome.distance);
    let Some(before) = shown_round.before else {
        return [
            format!("After one round, the average payoff equals that round's payoff ${PAYOFF}$."),
            format!("{now}, $\\Distance{{d}} = {distance}$"),
        ];
    };
    let sentence = format!("The average payoff moves 1/{} of the way to ${PAYOFF}$.", count(outcome.number));
    let reason = match proof_angle(approach, shown_round) {
        Some(89.999..) => " The angle of at least 90° limits how much its distance from the target can grow.",
        _ => "",
    };
    let was = rounded_text(approach, approach.target().distance(before));
    [sentence + reason, format!("{now}, and $\\Distance{{d}}$ goes from ${was}$ to ${distance}$")]
}

pub(crate) fn of_probe(approach: &Approach, probe: &Probe) -> [String; 2] {
    if !probe.reach.is_finite() {
        let sentence = format!(
            "${S}$ is unbounded in the direction ${DIRECTION}$, so no half-plane with this normal vector contains \
             ${S}$."
        );
        return [sentence, format!("${DIRECTION} = {}$", vector(&probe.direction, 2))];
    }
    if probe.is_in_doubt {
        let sentence = "The numbers differ so much in size that rounding error hides whether this half-plane can be \
            forced.";
        return [sentence.into(), half_plane_formula(approach, (probe.direction, probe.reach))];
    }
    let sentence = if probe.is_forced {
        format!(
            "This half-plane can be forced: it contains ${REACHABLE}$, the set of expected payoffs that the minimax \
             strategy ${MIX}$ can lead to."
        )
    } else {
        format!(
            "This half-plane cannot be forced: even for the minimax strategy ${MIX}$, some expected payoffs in \
             ${REACHABLE}$ lie beyond the line."
        )
    };
    let [_, numbers] = force(approach, Some((probe.direction, probe.reach)), &probe.mix);
    [sentence, numbers]
}

pub(crate) fn of_your_move(
    simulation: &ApproachSimulation,
    shown_round: &ShownRound,
    awaits_learner_move: bool,
) -> [String; 2] {
    let sentence = match (awaits_learner_move, shown_round.plan.shield) {
        (true, Some(_)) => format!(
            "Your move. To approach ${S}$, choose a strategy ${MIX}$ whose expected payoffs ${REACHABLE}$ all lie on \
             the target's side of the line."
        ),
        (true, None) => format!(
            "Your move. Choose a mixed strategy ${MIX}$ over the rows. The adversary's response then selects an \
             expected payoff in ${REACHABLE}$."
        ),
        (false, _) => {
            format!(
                "Your move. Each column gives one of the marked payoffs in ${REACHABLE}$. Choose one, and try to keep \
                 the average away from ${S}$."
            )
        }
    };
    let [_, numbers] = force(&simulation.approach, shown_round.plan.shield, &shown_round.plan.mix);
    [sentence, numbers]
}
