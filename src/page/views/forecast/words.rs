//! Each phase of a day in a sentence and its numbers.

use super::pictures::{in_play, percent};
use super::state::Seat;
use crate::approach::forecast::Forecaster;
use crate::page::draw::wording::{share, short, vector};
use crate::page::playground::Orthant;
use crate::page::playground::phases::{FORCE, PICK, PROJECT, SHIELD, SOLVE};

pub(crate) const UNPLAYED: &str = "The forecaster wants it to rain on about 25% of the days when it says 25%, and so \
    on for every forecast. Press Play or Step.";

pub(crate) fn mix_in_words(morning: &Forecaster) -> String {
    let [lower, higher] = in_play(morning);
    let forecast = |index: usize| percent(morning.tallies()[index].forecast);
    if lower == higher {
        return format!("{} chance of rain", forecast(lower));
    }
    let weighted = |index: usize| format!("{} (weight {})", forecast(index), share(morning.mix()[index]));
    format!("{} or {}", weighted(lower), weighted(higher))
}

pub(crate) fn of_your_move(seat: Seat, forecaster: &Forecaster) -> [String; 2] {
    let sentence = match seat {
        Seat::Blackwell => "You are the weather. Choose rain or sun, and try to keep the calibration score high.",
        Seat::Frequency => {
            "You are the weather. Rain when the forecast is under 50%, shine otherwise, and watch it fail."
        }
    };
    [sentence.into(), format!("calibration so far: ${}$", short(forecaster.calibration()))]
}

pub(crate) fn of_phase(
    seat: Seat,
    days: [&Forecaster; 2],
    orthant: &Orthant,
    rains: bool,
    phase: usize,
) -> [String; 2] {
    let [morning, evening] = days;
    let is_outside = orthant.way_out() != [0.0; 2];
    let is_blackwell = seat == Seat::Blackwell;
    let sentence = match phase {
        PROJECT if is_outside => {
            "The target $\\Polar{S}$ is to have no excess or deficit of rain at any forecast. Its nearest point is \
            $\\Distance{π}$."
        }
        PROJECT => {
            "This forecast has had no excess or deficit of rain, beyond the tolerance. Here the sum is in $\\Polar{S}$."
        }
        SHIELD if is_outside => {
            "The line through $\\Distance{π}$, square to the way out $\\Cone{λ}$, shields $\\Polar{S}$."
        }
        SHIELD => "In these two coordinates there is no way out to guard, and so no line.",
        SOLVE if !is_blackwell => {
            "This forecaster ignores the line, and gives the forecast nearest to the share of rain."
        }
        SOLVE if is_outside => {
            "Mix the two neighbours in the ratio of the higher one's deficit to the lower one's excess."
        }
        SOLVE => "A forecast that is within its tolerance is safe to give.",
        FORCE if !is_outside => {
            "Rain or sun, the step in $\\Decision{R(p)}$ adds to no excess or deficit that there is."
        }
        FORCE if is_blackwell => "Rain or sun, the step in $\\Decision{R(p)}$ is at a right angle to $\\Cone{λ}$.",
        FORCE => {
            "Nothing holds the steps in $\\Decision{R(p)}$ square to $\\Cone{λ}$, so the weather can push outwards."
        }
        PICK if rains => "It rains, and the day pays $\\Step{u}$.",
        PICK => "The sun shines, and the day pays $\\Step{u}$.",
        _ if is_blackwell => {
            "The step is added. Right angles let the excesses grow only like $\\sqrt{T}$, so their average fades."
        }
        _ => "The step is added to the sum.",
    };
    let numbers = match phase {
        PROJECT => format!("excess and deficit: ${}$", vector(&orthant.aggregate, 2)),
        SHIELD => format!("$\\Cone{{λ}} = {}$", vector(&orthant.way_out(), 2)),
        SOLVE => format!("$\\Decision{{p}}$: {}", mix_in_words(morning)),
        FORCE => {
            format!("sun pays ${}$, rain ${}$", vector(&orthant.reachable[0], 2), vector(&orthant.reachable[1], 2))
        }
        PICK => format!("$\\Step{{u}} = {}$", vector(&orthant.reachable[usize::from(rains)], 2)),
        _ => format!("calibration from ${}$ to ${}$", short(morning.calibration()), short(evening.calibration())),
    };
    [sentence.into(), numbers]
}
