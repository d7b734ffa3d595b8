//! The numbers that a student types into a question's boxes.

use super::rational::{exact, ratio};
use crate::Result;
use crate::number::{self, Decimal, parse_with, plain};
use num_rational::BigRational;

/// Decimal places beyond this many do not reduce the rounding tolerance any further.
const MOST_PLACES: i32 = 320;

pub(super) struct TypedNumber {
    pub value: f64,
    /// The same number as an exact fraction, so that 0.1 is 1/10.
    pub exact: BigRational,
    /// The number of decimal places typed. Integers and fractions have none, and are treated as exact.
    pub places: i32,
}

impl TypedNumber {
    /// Parses all the numbers in the input boxes, in order.
    pub fn parse_all(texts: &[String], asks_for_vector: bool) -> Result<Vec<Self>> {
        texts.iter().flat_map(|text| entries(text, asks_for_vector)).map(Self::read).collect()
    }

    fn read(text: &str) -> Result<Self> {
        let mark = if text.contains(',') { Decimal::Comma } else { Decimal::Point };
        let value = parse_with(text, mark)?;
        let written = plain(text, mark);
        let places = written.as_deref().filter(|written| !written.contains('/')).map_or(0, decimal_places);
        let exact = written.as_deref().and_then(number::exact).unwrap_or_else(|| exact(value));
        Ok(Self { value, exact, places: places.clamp(0, MOST_PLACES) })
    }

    /// The largest difference from the true value that is accepted as rounding.
    ///
    /// A decimal must be correct to two places. If it has more, the last place may be rounded or truncated.
    pub fn rounding(&self) -> BigRational {
        if self.places == 0 { ratio(0, 1) } else { ratio(1, 200).min(ratio(1, 10).pow(self.places)) }
    }
}

/// The number of decimal places in a [`plain`] number, in which 17% is `17e-2` and so has two.
fn decimal_places(number: &str) -> i32 {
    let (mantissa, exponent) = number.split_once('e').unwrap_or((number, "0"));
    let written = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    written.saturating_sub(exponent.parse().unwrap_or(0))
}

/// Strips surrounding brackets, whitespace and ≈. The number parser is shared with the table readers, and would
/// otherwise read (3) as accounting notation for −3.
pub(super) fn without_brackets(text: &str) -> &str {
    text.trim_matches(|letter: char| letter.is_whitespace() || "()[]≈".contains(letter))
}

/// Whether the text has the form of 0,75 or −12,5%.
fn has_decimal_comma(text: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let number = text.trim_start_matches(['+', '-', '−']).trim_end_matches(['%', ' ']);
    number.split_once(',').is_some_and(|(whole, decimals)| is_digits(whole) && is_digits(decimals))
}

/// Splits the text of one input box into numbers. A box may contain a whole vector, as the worked solution prints it.
fn entries(text: &str, asks_for_vector: bool) -> Vec<&str> {
    let inner = without_brackets(text.trim().trim_end_matches([',', ';']));
    let is_bracketed = text.contains(['(', '[']) && text.contains([')', ']']);
    let is_one_number = has_decimal_comma(inner) && !(asks_for_vector && is_bracketed);
    let separator = if inner.contains(';') || is_one_number {
        ";"
    } else if inner.contains(", ") {
        ", "
    } else {
        ","
    };
    if inner.is_empty() { Vec::new() } else { inner.split(separator).map(without_brackets).collect() }
}
