//! One thing that an exercise asks for, and the judging of what was typed.

use super::fractions::fraction;
use super::optimality::Optimality;
use super::rational::{float, marked};
use super::typed::Typed;
use num_rational::BigRational;
use std::slice::from_ref;

/// A rounded answer that is wrong by no more than this is called nearly right.
const NEARLY: f64 = 0.05;
/// Allows for the error of floating-point arithmetic in a drawn exercise.
const ARITHMETIC_ERROR: f64 = 1e-9;
/// The largest part of an answer that rounding may take away, where the answer may be of any size.
const LARGEST_RELATIVE_ROUNDING: f64 = 0.1;

pub(super) const NOT_YET: &str = "Not yet. Check your working, and try again.";

#[derive(Clone, Debug, PartialEq)]
pub(in crate::page::views) struct Question {
    pub label: String,
    /// For each box, the least and the most that its number may be. Where any optimal strategy is right, this is one.
    pub right: Vec<[f64; 2]>,
    /// Where there are any, the one number is the index of the right one.
    pub choices: Vec<String>,
    /// The right numbers as a printed key gives them.
    key: Vec<String>,
    /// What common slips lead to, and a hint for each.
    slips: Vec<(Vec<f64>, &'static str)>,
    standard: Standard,
}

/// What a typed answer is held to.
#[derive(Clone, Debug, PartialEq)]
enum Standard {
    /// The answers are small fractions, for which two decimal places are always enough.
    TwoPlaces,
    /// The answers may be of any size, so a small one needs more places.
    AnyScale,
    OptimalStrategy(Optimality),
}

#[derive(Clone, Debug, PartialEq)]
pub(in crate::page::views) enum Judgement {
    Unanswered,
    Right,
    /// With a hint, in plain text.
    Wrong(String),
}

/// How near a typed number is to another.
#[derive(Clone, Copy)]
enum Nearness {
    Equal,
    Rounded,
    Nearly,
}

fn points(values: &[f64]) -> Vec<[f64; 2]> {
    values.iter().map(|&value| [value; 2]).collect()
}

impl Question {
    /// Asks for small fractions.
    pub(super) fn numbers(label: &str, right: &[f64]) -> Self {
        Self {
            label: label.into(),
            right: points(right),
            choices: Vec::new(),
            key: right.iter().copied().map(fraction).collect(),
            slips: Vec::new(),
            standard: Standard::TwoPlaces,
        }
    }

    pub(super) fn any_of(label: &str, range: [f64; 2]) -> Self {
        let [least, most] = range.map(fraction);
        let key = if least == most { least } else { format!("{least} to {most}") };
        Self { right: vec![range], key: vec![key], ..Self::numbers(label, &[]) }
    }

    pub(super) fn choice(label: &str, choices: &[&str], right: usize, hint: &'static str) -> Self {
        Self {
            choices: choices.iter().map(|&choice| choice.into()).collect(),
            slips: (0..choices.len()).map(|index| (vec![index as f64], hint)).collect(),
            ..Self::numbers(label, &[right as f64])
        }
    }

    /// Asks for numbers of any size, which a printed key gives as `key`.
    pub(super) fn at_any_scale(label: &str, right: &[f64], key: Vec<String>) -> Self {
        Self { right: points(right), key, standard: Standard::AnyScale, ..Self::numbers(label, &[]) }
    }

    pub(super) fn rationals(label: &str, right: &[BigRational]) -> Self {
        let key = right.iter().map(|value| marked(from_ref(value))).collect();
        Self::at_any_scale(label, &right.iter().map(float).collect::<Vec<_>>(), key)
    }

    pub(super) fn optimal_strategy(label: &str, optimality: Optimality) -> Self {
        let question = Self::rationals(label, optimality.known_strategy());
        Self { standard: Standard::OptimalStrategy(optimality), ..question }
    }

    /// For an answer that is itself known only to within `error`.
    pub(super) fn give_or_take(mut self, error: f64) -> Self {
        for [least, most] in &mut self.right {
            *least -= error;
            *most += error;
        }
        self
    }

    pub(super) fn slip(mut self, leads_to: &[f64], hint: &'static str) -> Self {
        self.slips.push((leads_to.into(), hint));
        self
    }

    /// The plain text of each box of a printed key. Each choice has a box, and the right one is ticked.
    pub fn printed_answers(&self) -> Vec<String> {
        let ticked = |(index, choice): (usize, &String)| {
            if self.right[0][0] == index as f64 { format!("✓ {choice}") } else { choice.clone() }
        };
        if self.choices.is_empty() { self.key.clone() } else { self.choices.iter().enumerate().map(ticked).collect() }
    }

    /// `texts` are those of the boxes, or the index of a choice.
    pub fn judge(&self, texts: &[String]) -> Judgement {
        let wanted = self.right.len();
        let typed = match Typed::all(texts, wanted > 1) {
            Ok(typed) => typed,
            Err(error) => return Judgement::Wrong(format!("{error}. Type a number such as 2, 0.75 or −3/4.")),
        };
        if typed.len() < wanted {
            return Judgement::Unanswered;
        }
        if typed.len() > wanted {
            return Judgement::Wrong(format!("There are {} numbers here, but the answer has {wanted}.", typed.len()));
        }
        match &self.standard {
            Standard::OptimalStrategy(optimality) => {
                optimality.fault(&typed).map_or(Judgement::Right, Judgement::Wrong)
            }
            Standard::AnyScale if self.is_within(&typed, &self.right, Nearness::Rounded) => Judgement::Right,
            // An exact match counts first, so that a slip is not taken for a rounding of the right answer.
            _ => self
                .recognise(&typed, Nearness::Equal)
                .or_else(|| self.recognise(&typed, Nearness::Rounded))
                .unwrap_or_else(|| Judgement::Wrong(self.general_hint(&typed).into())),
        }
    }

    /// The right answer or a known slip, if the numbers are near enough to one.
    fn recognise(&self, typed: &[Typed], nearness: Nearness) -> Option<Judgement> {
        if self.is_within(typed, &self.right, nearness) {
            return Some(Judgement::Right);
        }
        let slip = self.slips.iter().find(|(values, _)| self.is_within(typed, &points(values), nearness));
        slip.map(|&(_, hint)| Judgement::Wrong(hint.into()))
    }

    fn general_hint(&self, typed: &[Typed]) -> &'static str {
        if !self.is_within(typed, &self.right, Nearness::Nearly) {
            NOT_YET
        } else if self.standard == Standard::TwoPlaces {
            "Nearly. Give a fraction, or round to two decimal places."
        } else {
            "Nearly. Give a fraction, or a decimal with at least two decimal places and two significant digits."
        }
    }

    fn is_within(&self, typed: &[Typed], ranges: &[[f64; 2]], nearness: Nearness) -> bool {
        typed.iter().zip(ranges).all(|(number, &[least, most])| {
            let slack = self.slack(number, least.abs().max(most.abs()), nearness);
            (least - slack..=most + slack).contains(&number.value)
        })
    }

    /// How far a typed number may be from an answer of this size.
    fn slack(&self, number: &Typed, size: f64, nearness: Nearness) -> f64 {
        let (absolute, relative) = match nearness {
            Nearness::Rounded => (float(&number.rounding()), LARGEST_RELATIVE_ROUNDING),
            Nearness::Nearly if number.places > 0 => (NEARLY, 1.0),
            _ => (0.0, 0.0),
        };
        if self.standard == Standard::TwoPlaces {
            return absolute + ARITHMETIC_ERROR;
        }
        // Cutting off the digits after the last place takes away less than a whole unit of that place.
        let is_cut_off = matches!(nearness, Nearness::Rounded) && number.places > 2;
        let absolute = if is_cut_off { 0.9999 * absolute } else { absolute };
        absolute.min(relative * size) + 4.0 * f64::EPSILON * size
    }
}
