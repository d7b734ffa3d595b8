//! Each phase in a sentence and this round's numbers, in the markup of [`crate::page::draw::formula`].

use super::contest::{Contest, Telling};
use super::dial::Probe;
use super::presets::is_regret_game;
use super::round_drawing::proof_angle;
use super::state::{LearnerSeat, RivalSeat};
use crate::approach::plane::{Vector, inner, length, minus};
use crate::approach::{Approach, Round};
use crate::page::draw::wording::{count, short, vector};
use crate::page::playground::phases::{FORCE, PICK, PROJECT, SHIELD, SOLVE};

const S: &str = "\\Polar{S}";
const AVERAGE: &str = "\\Before{\\bar u_t}";
const NEAREST: &str = "\\Distance{π}";
const DIRECTION: &str = "\\Cone{λ}";
const MIX: &str = "\\Decision{p}";
const REACHABLE: &str = "\\Decision{R(p)}";
const PAYOFF: &str = "\\Step{u}";

pub(crate) const UNPLAYED: &str = "The learner mixes the rows and a rival the columns. The learner wants the average \
    payoff to close in on $\\Polar{S}$. Press Play or Step.";

pub(super) const DECIDING: &str = "The verdict is being worked out. Play goes on as soon as it is known.";

/// A length or a level, without rounding noise.
fn tidy(approach: &Approach, value: f64) -> String {
    short(if value.abs() <= approach.noise { 0.0 } else { value })
}

pub(crate) fn mix_text(mix: &[f64]) -> String {
    vector(&mix.iter().map(|weight| (weight * 1000.0).round() / 1000.0).collect::<Vec<_>>(), 4)
}

pub(crate) fn of_phase(contest: &Contest, telling: &Telling, phase: usize) -> [String; 2] {
    match (phase, &telling.outcome) {
        (PROJECT, _) => project(&contest.approach, telling),
        (SHIELD, _) => shield(contest, telling),
        (SOLVE, _) => solve(contest, telling),
        (FORCE, _) | (_, None) => force(&contest.approach, telling.plan.shield, &telling.plan.mix),
        (PICK, Some(outcome)) => pick(contest, telling, outcome),
        (_, Some(outcome)) => step(&contest.approach, telling, outcome),
    }
}

fn project(approach: &Approach, telling: &Telling) -> [String; 2] {
    let Some((before, nearest)) = telling.before.zip(telling.plan.nearest) else {
        return [format!("This is the first round, so there is no average yet to project onto ${S}$."), String::new()];
    };
    let distance = length(minus(before, nearest));
    if distance <= approach.noise {
        let sentence = format!("The average ${AVERAGE}$ is in ${S}$ already, so it is its own nearest point.");
        return [sentence, format!("${AVERAGE} = {}$", vector(&before, 2))];
    }
    let aim = if approach.target().parts.len() > 1 { "the part aimed at".into() } else { format!("${S}$") };
    [
        format!("Find the point ${NEAREST}$ of {aim} that is nearest to the average ${AVERAGE}$."),
        format!(
            "${AVERAGE} = {}$, ${NEAREST} = {}$, $\\Distance{{d}} = {}$",
            vector(&before, 2),
            vector(&nearest, 2),
            short(distance)
        ),
    ]
}

fn line_formula(approach: &Approach, (direction, level): (Vector, f64)) -> String {
    format!("${DIRECTION} = {}$, and ${S}$ has $⟨{DIRECTION}, s⟩ ≤ {}$", vector(&direction, 2), tidy(approach, level))
}

fn shield(contest: &Contest, telling: &Telling) -> [String; 2] {
    let is_chosen = contest.state.learner == LearnerSeat::Regret;
    let Some(shield) = telling.plan.shield else {
        let reason = if is_chosen { "CBA⁺ has no regret to answer" } else { "The average is not outside" };
        return [format!("{reason}, so there is no direction to guard, and no line."), String::new()];
    };
    let sentence = if is_chosen {
        format!("CBA⁺ picks the direction ${DIRECTION}$ by its regrets. The line touches ${S}$ on that side.")
    } else {
        format!("The line through ${NEAREST}$, square to the way out ${DIRECTION}$, shields ${S}$ from the average.")
    };
    [sentence, line_formula(&contest.approach, shield)]
}

fn solve(contest: &Contest, telling: &Telling) -> [String; 2] {
    let mix = format!("${MIX} = {}$", mix_text(&telling.plan.mix));
    let direction = match (contest.state.learner, telling.plan.shield) {
        (LearnerSeat::Fixed, _) => return ["This learner ignores the line, and plays its one mix.".into(), mix],
        (LearnerSeat::You, _) => return ["You chose this mix of the rows.".into(), mix],
        (_, None) => return ["With no line, any mix will do. The learner plays the even one.".into(), mix],
        (_, Some((direction, _))) => direction,
    };
    let value = tidy(&contest.approach, contest.approach.along(direction).value);
    let is_matching = (telling.plan.mix[0] - direction[0] / (direction[0] + direction[1])).abs() < 1e-6;
    let sentence = if is_matching && is_regret_game(&contest.state) {
        format!(
            "Solving the game $⟨{DIRECTION}, u⟩$ gives ${MIX}$ in proportion to ${DIRECTION}$. That is regret matching."
        )
    } else {
        format!("Along ${DIRECTION}$ each cell is one number, $⟨{DIRECTION}, u⟩$. Minimax solves that ordinary game.")
    };
    [sentence, format!("{mix} holds it to ${value}$")]
}

fn force(approach: &Approach, shield: Option<(Vector, f64)>, mix: &[f64]) -> [String; 2] {
    let opening = format!("${REACHABLE}$, all that the rival can bring about against ${MIX}$,");
    let Some((direction, level)) = shield else {
        return [format!("{opening} may lie anywhere this time."), format!("${MIX} = {}$", mix_text(mix))];
    };
    let heights = approach.game().against_mix(mix).into_iter().map(|payoff| inner(direction, payoff));
    let highest = heights.fold(f64::NEG_INFINITY, f64::max);
    let is_forced = highest <= level + approach.noise;
    let (ending, sign) = if is_forced { ("lies behind the line.", '≤') } else { ("sticks out past the line.", '>') };
    let [highest, level] = [highest, level].map(|height| tidy(approach, height));
    [
        format!("{opening} {ending}"),
        format!("At ${MIX} = {}$, $⟨{DIRECTION}, u⟩$ is up to ${highest} {sign} {level}$", mix_text(mix)),
    ]
}

fn pick(contest: &Contest, telling: &Telling, outcome: &Round) -> [String; 2] {
    let who = match contest.state.rival {
        _ if outcome.drawn.is_some() => "A cell is drawn from the two mixes, and pays",
        RivalSeat::Greedy => "The greedy rival picks",
        RivalSeat::Random => "The rival picks at random, and gets",
        RivalSeat::Mix(_) | RivalSeat::Excluding => "The rival's mix gives",
        RivalSeat::You => "You picked",
    };
    let angle = match proof_angle(&contest.approach, telling) {
        None => String::new(),
        Some(..89.999) => format!("The angle at ${NEAREST}$ is acute, so this round promises nothing."),
        Some(..90.001) => format!("The angle at ${NEAREST}$ is a right angle, which is just enough."),
        Some(_) => format!("The angle at ${NEAREST}$ is obtuse, which is all that the proof needs."),
    };
    [
        format!("{who} ${PAYOFF}$. {angle}"),
        format!("$q = {}$, ${PAYOFF} = {}$", mix_text(&outcome.reply), vector(&outcome.payoff, 2)),
    ]
}

fn step(approach: &Approach, telling: &Telling, outcome: &Round) -> [String; 2] {
    let now = format!("$\\After{{\\bar u_{{t+1}}}} = {}$", vector(&outcome.average, 2));
    let distance = tidy(approach, outcome.distance);
    let Some(before) = telling.before else {
        return [
            format!("The first payoff ${PAYOFF}$ is the first average."),
            format!("{now}, $\\Distance{{d}} = {distance}$"),
        ];
    };
    let sentence = format!("The average moves 1/{} of the way to ${PAYOFF}$.", count(outcome.number));
    let reason = match proof_angle(approach, telling) {
        Some(89.999..) => " At that angle it cannot stray far.",
        _ => "",
    };
    let was = tidy(approach, approach.target().distance(before));
    [sentence + reason, format!("{now}, $\\Distance{{d}}$ from ${was}$ to ${distance}$")]
}

pub(crate) fn of_probe(approach: &Approach, probe: &Probe) -> [String; 2] {
    if !probe.reach.is_finite() {
        let sentence =
            format!("${S}$ has no end in this direction ${DIRECTION}$, so no half-plane on this side holds it.");
        return [sentence, format!("${DIRECTION} = {}$", vector(&probe.direction, 2))];
    }
    if probe.is_in_doubt {
        let sentence = "The numbers differ so much in size that rounding error hides whether this half-plane can be \
            forced.";
        return [sentence.into(), line_formula(approach, (probe.direction, probe.reach))];
    }
    let sentence = if probe.is_forced {
        format!("This half-plane can be forced: with the best mix ${MIX}$, all of ${REACHABLE}$ lies behind the line.")
    } else {
        format!("This half-plane cannot be forced: even with the best mix ${MIX}$, ${REACHABLE}$ sticks out.")
    };
    let [_, numbers] = force(approach, Some((probe.direction, probe.reach)), &probe.mix);
    [sentence, numbers]
}

pub(crate) fn of_your_move(contest: &Contest, telling: &Telling, awaits_mix: bool) -> [String; 2] {
    let sentence = match (awaits_mix, telling.plan.shield) {
        (true, Some(_)) => format!(
            "Your move. To get the average into ${S}$, choose ${MIX}$ so that ${REACHABLE}$ lies behind the line."
        ),
        (true, None) => format!("Your move. Choose a mix ${MIX}$ of the rows; the rival will pick from ${REACHABLE}$."),
        (false, _) => {
            format!("Your move. Pick a column, a corner of ${REACHABLE}$, and try to keep the average out of ${S}$.")
        }
    };
    let [_, numbers] = force(&contest.approach, telling.plan.shield, &telling.plan.mix);
    [sentence, numbers]
}
