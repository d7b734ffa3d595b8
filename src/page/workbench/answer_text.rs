//! The text that states an answer's value. It shows only digits, and makes only claims, that have been proved.

use crate::page::draw::wording::{certain_value, digits, interval};
use crate::page::run::messages::AnswerReport;

/// A fraction with more characters appears only in the CSV file.
pub(crate) const LONGEST_FRACTION: usize = 25;
/// An interval around 0 has no certain significant digit, however narrow it is. Up to this width it counts as precise.
const PRECISE_WIDTH: f64 = 1e-9;

pub(crate) struct AnswerText {
    /// A fraction, the digits that are certain, or else an interval.
    pub value: String,
    /// A sentence on how the value is known.
    pub certainty: String,
    /// Whether the value is precise enough to be called "the answer", rather than "the best found".
    pub is_precise: bool,
}

impl AnswerText {
    /// `exact` is the value as a fraction, where that has been proved.
    pub fn of(found: &AnswerReport, exact: Option<&str>) -> Self {
        let [lower, upper] = found.proved;
        let range = format!("[{}]", interval(lower, upper).join(", "));
        let decimal = certain_value(found.proved);
        let is_precise =
            exact.is_some() || (found.answer.is_solved && (decimal.is_some() || upper - lower <= PRECISE_WIDTH));
        let certainty = match (exact, &decimal) {
            (Some(_), _) => "Proved in exact arithmetic.".into(),
            (None, Some(_)) if is_precise => format!("Proved to lie in {range}."),
            (None, None) if is_precise => "The interval allows for rounding.".into(),
            (None, _) => format!(
                "Full precision was not reached: all that is proved is the interval {range}. The lists below belong \
                to the best pair of strategies found, which may not be optimal."
            ),
        };
        let value = match exact.filter(|exact| exact.len() <= LONGEST_FRACTION).map(|exact| exact.replace('-', "−")) {
            Some(fraction) if fraction.contains('/') => format!("{fraction} ≈ {}", digits(found.answer.lower, 6)),
            Some(whole) => whole,
            None => decimal.map_or(format!("in {range}"), |decimal| format!("≈ {decimal}")),
        };
        Self { value, certainty, is_precise }
    }
}
