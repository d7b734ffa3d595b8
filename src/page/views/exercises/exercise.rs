//! What an exercise is made of. Its words are in the markup of [`crate::page::draw::formula`].

use super::answer::Question;
use crate::page::draw::wording::{digits, short};
use crate::page::views::learn::table::Table;

pub(in crate::page::views::learn) struct Exercise {
    pub title: &'static str,
    pub statement: String,
    pub table: Option<Table>,
    pub questions: Vec<Question>,
    pub working: Vec<String>,
}

/// In lowest terms. The exercises' numbers are small, so a short search finds the denominator.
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

/// The shares p of a first action at which each of the `lines`, p·first + (1 − p)·second, is at most `level`.
pub(super) fn shares_below(lines: impl IntoIterator<Item = [f64; 2]>, level: f64) -> [f64; 2] {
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
