//! The narration: for each phase of a day, a sentence and a line of numbers.

use super::pictures::{support_ends, percent};
use super::state::Seat;
use crate::approach::forecast::Forecaster;
use crate::page::draw::wording::{share, short, vector};
use crate::page::playground::Orthant;
use crate::page::playground::phases::{FORCE, PICK, PROJECT, SHIELD, SOLVE};

pub(crate) const OPENING_TEXT: &str = "A forecaster is calibrated if it rains on about 25% of the days with a 25% \
    forecast, and likewise for every forecast. Press Play or Step.";

pub(crate) fn mix_in_words(morning: &Forecaster) -> String {
    let [lower, higher] = support_ends(morning);
    let forecast = |index: usize| percent(morning.tallies()[index].forecast);
    if lower == higher {
        return format!("{} chance of rain", forecast(lower));
    }
    format!("{} with probability {}, else {}", forecast(lower), share(morning.mix()[lower]), forecast(higher))
}

pub(crate) fn narrate_your_move(kind: Seat, forecaster: &Forecaster) -> [String; 2] {
    let sentence = match kind {
        Seat::Blackwell => "You are the weather. Choose rain or sun, and try to keep the calibration score high.",
        Seat::Frequency => {
            "You are the weather. Choose rain when the forecast is under 50%, and sun otherwise: the calibration score \
             stays high."
        }
    };
    [sentence.into(), format!("calibration score so far: ${}$", short(forecaster.calibration()))]
}

pub(crate) fn of_phase(
    kind: Seat,
    days: [&Forecaster; 2],
    orthant: &Orthant,
    rains: bool,
    phase: usize,
) -> [String; 2] {
    let [morning, evening] = days;
    let is_outside = orthant.way_out() != [0.0; 2];
    let is_blackwell = kind == Seat::Blackwell;
    let sentence = match phase {
        PROJECT if is_outside => {
            "In the target $\\Polar{S}$, no forecast has a positive excess or deficit of rain. Project the summed \
             payoffs onto $\\Polar{S}$ to get $\\Distance{π}$."
        }
        PROJECT => {
            "Today's forecast has no positive excess or deficit of rain, so in these two coordinates the summed \
             payoffs lie in $\\Polar{S}$."
        }
        SHIELD if is_outside => {
            "The normal vector $\\Cone{w}$ points from $\\Distance{π}$ to the sum. The supporting line, perpendicular \
             to $\\Cone{w}$, separates the sum from $\\Polar{S}$."
        }
        SHIELD => {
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
        PICK if rains => "It rains, so today's payoff vector, the change in the excesses and deficits, is $\\Step{v}$.",
        PICK => "The sun shines, so today's payoff vector, the change in the excesses and deficits, is $\\Step{v}$.",
        _ if is_blackwell => {
            "Add $\\Step{v}$ to the sum. With orthogonal steps, the sum's distance from $\\Polar{S}$ grows at most \
             like $\\sqrt{T}$, so the average approaches $\\Polar{S}$."
        }
        _ => "Add $\\Step{v}$ to the sum of the earlier days' payoff vectors.",
    };
    let numbers = match phase {
        PROJECT => format!("excess and deficit: ${}$", vector(&orthant.aggregate, 2)),
        SHIELD => format!("$\\Cone{{w}} = {}$", vector(&orthant.way_out(), 2)),
        SOLVE => format!("$\\Decision{{x}}$: {}", mix_in_words(morning)),
        FORCE => {
            format!("sun gives ${}$, rain ${}$", vector(&orthant.reachable[0], 2), vector(&orthant.reachable[1], 2))
        }
        PICK => format!("$\\Step{{v}} = {}$", vector(&orthant.reachable[usize::from(rains)], 2)),
        _ => format!("the score goes from ${}$ to ${}$", short(morning.calibration()), short(evening.calibration())),
    };
    [sentence.into(), numbers]
}
