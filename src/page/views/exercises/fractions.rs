//! The small fractions of the drawn exercises.

use crate::page::draw::wording::{digits, short};

/// In lowest terms. The drawn exercises' numbers are small, so a short search finds the denominator.
pub(super) fn fraction(value: f64) -> String {
    let is_whole = |times: f64| (times - times.round()).abs() < 1e-7;
    match (1..=2000).map(f64::from).find(|bottom| is_whole(value * bottom)) {
        Some(1.0) => digits(value.round(), 6),
        Some(bottom) => format!("{}/{bottom}", digits((value * bottom).round(), 6)),
        None => short(value),
    }
}

/// As it stands after a sign in a sum.
pub(super) fn term(value: f64) -> String {
    if value < -1e-7 { format!("({})", fraction(value)) } else { fraction(value) }
}

pub(super) fn tuple(values: &[f64]) -> String {
    format!("({})", values.iter().copied().map(fraction).collect::<Vec<_>>().join(", "))
}

/// The probabilities x₁ of a first action at which each line, x₁·first + (1 − x₁)·second, is at most `level`.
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
