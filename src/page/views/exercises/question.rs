//! One question of an exercise, and the checking of the answer that a student types.

use super::fractions::fraction;
use super::optimality::OptimalityCheck;
use super::rational::{plain_text, to_float};
use super::typed::TypedNumber;
use num_rational::BigRational;
use std::slice::from_ref;

/// A wrong decimal within this distance of the answer gets the hint that it is nearly right.
const NEAR_MISS_DISTANCE: f64 = 0.05;
/// The tolerance for floating-point error in the answer of a generated exercise.
const ARITHMETIC_ERROR: f64 = 1e-9;
/// The largest relative error accepted as rounding, in a question whose answer may be of any magnitude.
const LARGEST_RELATIVE_ROUNDING: f64 = 0.1;

pub(super) const DEFAULT_HINT: &str = "Not yet. Check your working, and try again.";

#[derive(Clone, Debug, PartialEq)]
pub(in crate::page::views) struct Question {
    pub label: String,
    /// For each input box, the interval of accepted numbers. If any optimal strategy is accepted, this contains one
    /// such strategy.
    pub right: Vec<[f64; 2]>,
    /// The options of a multiple-choice question, or empty. If there are options, `right` contains the index of the
    /// correct one.
    pub choices: Vec<String>,
    /// The correct numbers, as they appear in a printed answer key.
    key: Vec<String>,
    /// The wrong answers that common mistakes lead to, each with a hint.
    mistakes: Vec<(Vec<f64>, &'static str)>,
    criterion: Criterion,
}

/// How a typed answer is compared with the correct one.
#[derive(Clone, Debug, PartialEq)]
enum Criterion {
    /// The answers are small fractions, for which two decimal places are always enough.
    TwoPlaces,
    /// The answers may be of any magnitude, so a small one needs more decimal places.
    AnyScale,
    OptimalStrategy(OptimalityCheck),
}

#[derive(Clone, Debug, PartialEq)]
pub(in crate::page::views) enum Judgement {
    Unanswered,
    Right,
    /// Contains a hint, in plain text.
    Wrong(String),
}

/// How closely a typed number must match: exactly, up to rounding, or as a near miss.
#[derive(Clone, Copy)]
enum Nearness {
    Equal,
    Rounded,
    Nearly,
}

fn as_intervals(values: &[f64]) -> Vec<[f64; 2]> {
    values.iter().map(|&value| [value; 2]).collect()
}

impl Question {
    /// Asks for small fractions.
    pub(super) fn numbers(label: &str, right: &[f64]) -> Self {
        Self {
            label: label.into(),
            right: as_intervals(right),
            choices: Vec::new(),
            key: right.iter().copied().map(fraction).collect(),
            mistakes: Vec::new(),
            criterion: Criterion::TwoPlaces,
        }
    }

    /// Asks for one number, and accepts any in the range.
    pub(super) fn any_of(label: &str, range: [f64; 2]) -> Self {
        let [least, most] = range.map(fraction);
        let key = if least == most { least } else { format!("{least} to {most}") };
        Self { right: vec![range], key: vec![key], ..Self::numbers(label, &[]) }
    }

    /// A multiple-choice question. `right` is the index of the correct choice, and every other choice gets `hint`.
    pub(super) fn choice(label: &str, choices: &[&str], right: usize, hint: &'static str) -> Self {
        Self {
            choices: choices.iter().map(|&choice| choice.into()).collect(),
            mistakes: (0..choices.len()).map(|index| (vec![index as f64], hint)).collect(),
            ..Self::numbers(label, &[right as f64])
        }
    }

    /// Asks for numbers of any magnitude. `key` is their text in a printed answer key.
    pub(super) fn at_any_scale(label: &str, right: &[f64], key: Vec<String>) -> Self {
        Self { right: as_intervals(right), key, criterion: Criterion::AnyScale, ..Self::numbers(label, &[]) }
    }

    pub(super) fn rationals(label: &str, right: &[BigRational]) -> Self {
        let key = right.iter().map(|value| plain_text(from_ref(value))).collect();
        Self::at_any_scale(label, &right.iter().map(to_float).collect::<Vec<_>>(), key)
    }

    pub(super) fn optimal_strategy(label: &str, optimality: OptimalityCheck) -> Self {
        let question = Self::rationals(label, optimality.known_strategy());
        Self { criterion: Criterion::OptimalStrategy(optimality), ..question }
    }

    /// Widens the accepted intervals by `error`, for an answer that is itself only known approximately.
    pub(super) fn with_tolerance(mut self, error: f64) -> Self {
        for [least, most] in &mut self.right {
            *least -= error;
            *most += error;
        }
        self
    }

    /// Adds a hint for the wrong answer that a common mistake leads to.
    pub(super) fn mistake(mut self, leads_to: &[f64], hint: &'static str) -> Self {
        self.mistakes.push((leads_to.into(), hint));
        self
    }

    /// The plain text of each box in a printed answer key. In a multiple-choice question, each choice has a box, and
    /// the correct one is ticked.
    pub fn printed_answers(&self) -> Vec<String> {
        let ticked = |(index, choice): (usize, &String)| {
            if self.right[0][0] == index as f64 { format!("✓ {choice}") } else { choice.clone() }
        };
        if self.choices.is_empty() { self.key.clone() } else { self.choices.iter().enumerate().map(ticked).collect() }
    }

    /// Checks an answer. `texts` contains the text of each input box, or the index of the selected choice.
    pub fn judge(&self, texts: &[String]) -> Judgement {
        let wanted = self.right.len();
        let typed = match TypedNumber::parse_all(texts, wanted > 1) {
            Ok(typed) => typed,
            Err(error) => return Judgement::Wrong(format!("{error}. Type a number such as 2, 0.75 or −3/4.")),
        };
        if typed.len() < wanted {
            return Judgement::Unanswered;
        }
        if typed.len() > wanted {
            return Judgement::Wrong(format!("There are {} numbers here, but the answer has {wanted}.", typed.len()));
        }
        match &self.criterion {
            Criterion::OptimalStrategy(optimality) => {
                optimality.hint_if_wrong(&typed).map_or(Judgement::Right, Judgement::Wrong)
            }
            Criterion::AnyScale if self.is_within(&typed, &self.right, Nearness::Rounded) => Judgement::Right,
            // Exact matches come first, so that a known mistake is not accepted as a rounding of the answer.
            _ => self
                .recognise(&typed, Nearness::Equal)
                .or_else(|| self.recognise(&typed, Nearness::Rounded))
                .unwrap_or_else(|| Judgement::Wrong(self.general_hint(&typed).into())),
        }
    }

    /// The judgement if the typed numbers match the correct answer or a known mistake, and otherwise `None`.
    fn recognise(&self, typed: &[TypedNumber], nearness: Nearness) -> Option<Judgement> {
        if self.is_within(typed, &self.right, nearness) {
            return Some(Judgement::Right);
        }
        let mistake = self.mistakes.iter().find(|(values, _)| self.is_within(typed, &as_intervals(values), nearness));
        mistake.map(|&(_, hint)| Judgement::Wrong(hint.into()))
    }

    fn general_hint(&self, typed: &[TypedNumber]) -> &'static str {
        if !self.is_within(typed, &self.right, Nearness::Nearly) {
            DEFAULT_HINT
        } else if self.criterion == Criterion::TwoPlaces {
            "Nearly. Give a fraction, or round to two decimal places."
        } else {
            "Nearly. Give a fraction, or a decimal with at least two decimal places and two significant digits."
        }
    }

    fn is_within(&self, typed: &[TypedNumber], ranges: &[[f64; 2]], nearness: Nearness) -> bool {
        typed.iter().zip(ranges).all(|(number, &[least, most])| {
            let tolerance = self.tolerance(number, least.abs().max(most.abs()), nearness);
            (least - tolerance..=most + tolerance).contains(&number.value)
        })
    }

    /// How far a typed number may be from an answer whose absolute value is `size`.
    fn tolerance(&self, number: &TypedNumber, size: f64, nearness: Nearness) -> f64 {
        let (absolute, relative) = match nearness {
            Nearness::Rounded => (to_float(&number.rounding()), LARGEST_RELATIVE_ROUNDING),
            Nearness::Nearly if number.places > 0 => (NEAR_MISS_DISTANCE, 1.0),
            _ => (0.0, 0.0),
        };
        if self.criterion == Criterion::TwoPlaces {
            return absolute + ARITHMETIC_ERROR;
        }
        // A decimal with more than two places may be truncated, which changes it by strictly less than one unit in its
        // last place.
        let may_be_truncated = matches!(nearness, Nearness::Rounded) && number.places > 2;
        let absolute = if may_be_truncated { 0.9999 * absolute } else { absolute };
        absolute.min(relative * size) + 4.0 * f64::EPSILON * size
    }
}
