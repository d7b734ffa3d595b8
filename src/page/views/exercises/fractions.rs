//! Formatting of the small fractions in generated exercises, and the range of probabilities that meets linear bounds.

use crate::page::draw::wording::{digits, short};

/// Writes the value as a fraction in lowest terms. Generated exercises use small numbers, so a short search finds the
/// denominator.
pub(super) fn fraction(value: f64) -> String {
    let is_whole = |times: f64| (times - times.round()).abs() < 1e-7;
    match (1..=2000).map(f64::from).find(|denominator| is_whole(value * denominator)) {
        Some(1.0) => digits(value.round(), 6),
        Some(denominator) => format!("{}/{denominator}", digits((value * denominator).round(), 6)),
        None => short(value),
    }
}

/// Writes the value as a fraction that can follow an operator: a negative value is put in brackets.
pub(super) fn operand(value: f64) -> String {
    if value < -1e-7 { format!("({})", fraction(value)) } else { fraction(value) }
}

pub(super) fn tuple(values: &[f64]) -> String {
    format!("({})", values.iter().copied().map(fraction).collect::<Vec<_>>().join(", "))
}

/// The interval of probabilities x₁ for which x₁·first + (1 − x₁)·second is at most `level` for every pair `[first,
/// second]` in `lines`. Constant lines are ignored.
pub(super) fn probabilities_below(lines: impl IntoIterator<Item = [f64; 2]>, level: f64) -> [f64; 2] {
    let [mut least, mut most] = [0.0_f64, 1.0];
    for [first, second] in lines {
        let crossing = (level - second) / (first - second);
        if first > second {
            most = most.min(crossing);
        } else if first < second {
            least = least.max(crossing);
        }
    }
    [least, most]
}
