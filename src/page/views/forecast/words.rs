//! The narration: for each phase of a day, a sentence and a line of numbers.

use super::pictures::{percent, support_ends};
use super::state::ForecasterKind;
use crate::approach::forecast::Forecaster;
use crate::page::draw::wording::{short, two_decimals, vector};
use crate::page::playground::Orthant;
use crate::page::playground::phases::{FORCE, PROJECT, RESPOND, SEPARATE, SOLVE};

pub(crate) const OPENING_TEXT: &str = "A forecaster is calibrated if it rains on about 25% of the days with a 25% \
    forecast, and likewise for every forecast. Press Play or Step.";

pub(crate) fn strategy_in_words(morning: &Forecaster) -> String {
    let [lower, higher] = support_ends(morning);
    let forecast = |index: usize| percent(morning.tallies()[index].forecast);
    if lower == higher {
        return format!("{} chance of rain", forecast(lower));
    }
    format!("{} with probability {}, else {}", forecast(lower), two_decimals(morning.mix()[lower]), forecast(higher))
}

pub(crate) fn narrate_your_move(kind: ForecasterKind, forecaster: &Forecaster) -> [String; 2] {
    let sentence = match kind {
        ForecasterKind::Blackwell => {
            "You are the weather. Choose rain or sun, and try to keep the calibration score high."
        }
        ForecasterKind::Frequency => {
            "You are the weather. Choose rain when the forecast is under 50%, and sun otherwise: the calibration score \
             stays high."
        }
    };
    [sentence.into(), format!("calibration score so far: ${}$", short(forecaster.calibration()))]
}

pub(crate) fn narrate_phase(
    kind: ForecasterKind,
    days: [&Forecaster; 2],
    orthant: &Orthant,
    rains: bool,
    phase: usize,
) -> [String; 2] {
    let [morning, evening] = days;
    let is_outside = orthant.normal_vector() != [0.0; 2];
    let is_blackwell = kind == ForecasterKind::Blackwell;
    let sentence = match phase {
        PROJECT if is_outside => {
            "In the target $\\Polar{S}$, no forecast has a positive excess or deficit of rain. Project the summed \
             payoffs onto $\\Polar{S}$ to get $\\Distance{π}$."
        }
        PROJECT => {
            "Today's forecast has no positive excess or deficit of rain, so in these two coordinates the summed \
             payoffs lie in $\\Polar{S}$."
        }
        SEPARATE if is_outside => {
            "The normal vector $\\Cone{w}$ points from $\\Distance{π}$ to the sum. The supporting line, perpendicular \
             to $\\Cone{w}$, separates the sum from $\\Polar{S}$."
        }
        SEPARATE => {
            "In these two coordinates the normal vector $\\Cone{w}$ is zero, so there is no supporting line to draw."
        }
        SOLVE if !is_blackwell => {
            "This forecaster ignores $\\Cone{w}$, and gives the forecast nearest to the frequency of rain so far."
        }
        SOLVE if is_outside => {
            "Randomise between two adjacent forecasts, giving the lower one the probability deficit / (excess + \
             deficit)."
        }
        SOLVE => "The forecaster need not randomise: it gives a forecast whose error so far is within the tolerance.",
        FORCE if !is_outside => {
            "Whatever the weather, today's payoff in $\\Decision{V(x, \\cdot)}$ changes no excess or deficit that is \
             already positive."
        }
        FORCE if is_blackwell => {
            "Whatever the weather, today's payoff lies in $\\Decision{V(x, \\cdot)}$, and every vector in that set is \
             orthogonal to $\\Cone{w}$."
        }
        FORCE => {
            "The possible payoffs $\\Decision{V(x, \\cdot)}$ are not orthogonal to $\\Cone{w}$, so the weather can \
             push the sum further from $\\Polar{S}$."
        }
        RESPOND if rains => {
            "It rains, so today's payoff vector, the change in the excesses and deficits, is $\\Step{v}$."
        }
        RESPOND => "The sun shines, so today's payoff vector, the change in the excesses and deficits, is $\\Step{v}$.",
        _ if is_blackwell => {
            "Add $\\Step{v}$ to the sum. With orthogonal steps, the sum's distance from $\\Polar{S}$ grows at most \
             like $\\sqrt{T}$, so the average approaches $\\Polar{S}$."
        }
        _ => "Add $\\Step{v}$ to the sum of the earlier days' payoff vectors.",
    };
    let numbers = match phase {
        PROJECT => format!("excess and deficit: ${}$", vector(&orthant.aggregate, 2)),
        SEPARATE => format!("$\\Cone{{w}} = {}$", vector(&orthant.normal_vector(), 2)),
        SOLVE => format!("$\\Decision{{x}}$: {}", strategy_in_words(morning)),
        FORCE => {
            format!("sun gives ${}$, rain ${}$", vector(&orthant.reachable[0], 2), vector(&orthant.reachable[1], 2))
        }
        RESPOND => format!("$\\Step{{v}} = {}$", vector(&orthant.reachable[usize::from(rains)], 2)),
        _ => format!("the score goes from ${}$ to ${}$", short(morning.calibration()), short(evening.calibration())),
    };
    [sentence.into(), numbers]
}
