//! Arbitrary-precision rational numbers, and their formatting in exercises: exact if that is short, otherwise rounded.

use crate::number;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// The longest fraction that is printed, in characters. This is enough for the solution of an 8×8 game with one-digit
/// payoffs.
const LONGEST_FRACTION: usize = 19;
/// The longest exact decimal that is printed, in characters. This allows a number such as 2.5e-30, whose fraction is
/// too long.
const LONGEST_DECIMAL: usize = 10;

pub(super) fn ratio(numerator: i32, denominator: i32) -> BigRational {
    BigRational::new(numerator.into(), denominator.into())
}

pub(super) fn to_float(value: &BigRational) -> f64 {
    value.to_f64().unwrap_or(0.0)
}

pub(super) fn inner(first: &[BigRational], second: &[BigRational]) -> BigRational {
    first.iter().zip(second).map(|(first, second)| first * second).sum()
}

/// The numerator and the denominator of a simple fraction that is within this relative error of `value`.
pub(super) fn simple_fraction(value: f64, error: f64) -> Option<[i32; 2]> {
    (1..=1000_i32).find_map(|denominator| {
        let numerator = (value * f64::from(denominator)).round();
        let is_near = (numerator / f64::from(denominator) - value).abs() <= error * value.abs();
        (is_near && numerator.abs() <= 1e5).then_some([numerator as i32, denominator])
    })
}

/// A simple fraction within this relative error of `value`, or else the decimal that `value` is written as.
pub(super) fn to_rational(value: f64, error: f64) -> BigRational {
    let simple = simple_fraction(value, error).map(|[numerator, denominator]| ratio(numerator, denominator));
    simple.or_else(|| number::exact(&number::write(value))).unwrap_or_else(BigRational::zero)
}

/// Recovers the rational number, such as 1/3 or 1/10, that was parsed into the float `value`.
pub(super) fn exact(value: f64) -> BigRational {
    to_rational(value, 2.0 * f64::EPSILON)
}

fn exact_text(value: &BigRational) -> Option<String> {
    let fraction = value.to_string();
    if fraction.len() <= LONGEST_FRACTION {
        return Some(fraction);
    }
    let decimal = number::write(to_float(value));
    (decimal.len() <= LONGEST_DECIMAL && number::exact(&decimal).as_ref() == Some(value)).then_some(decimal)
}

/// Rounds to at least four significant digits and two decimal places, or uses scientific notation. Trailing zeros are
/// kept, because a reader would take an integer to be exact.
fn rounded_text(value: f64) -> String {
    match value.abs().log10().floor() as i32 {
        ..-4 => format!("{value:.3e}"),
        exponent @ -4..13 => format!("{value:.places$}", places = (3 - exponent).max(2) as usize),
        _ => format!("{value:e}"),
    }
}

/// The exact text if it is short enough, and otherwise the rounded text, without ≈.
fn text(value: &BigRational) -> String {
    exact_text(value).unwrap_or_else(|| rounded_text(to_float(value))).replace('-', "−")
}

/// One number alone, or several in brackets.
fn tuple(values: &[BigRational]) -> String {
    let texts = values.iter().map(text).collect::<Vec<_>>().join(", ");
    if values.len() == 1 { texts } else { format!("({texts})") }
}

pub(super) fn is_rounded(values: &[BigRational]) -> bool {
    values.iter().any(|value| exact_text(value).is_none())
}

/// A number or a vector in plain text, preceded by ≈ if it is rounded.
pub(super) fn plain_text(values: &[BigRational]) -> String {
    format!("{}{}", if is_rounded(values) { "≈ " } else { "" }, tuple(values))
}

/// A vector as a formula.
pub(super) fn vector(values: &[BigRational]) -> String {
    format!("${}$", plain_text(values))
}

/// A number as a formula.
pub(super) fn scalar(value: &BigRational) -> String {
    vector(std::slice::from_ref(value))
}

/// The formula `symbol = values`, with ≈ in place of = if the values are rounded.
pub(super) fn equation(symbol: &str, values: &[BigRational]) -> String {
    format!("${symbol} {} {}$", if is_rounded(values) { "≈" } else { "=" }, tuple(values))
}

/// The TeX of a sum such as 3x₁ − (1/2)x₂, from each term's index, counted from 0, and its coefficient.
pub(super) fn linear_form<'a>(symbol: char, terms: impl Iterator<Item = (usize, &'a BigRational)>) -> String {
    let mut form = String::new();
    for (index, coefficient) in terms.filter(|(_, coefficient)| !coefficient.is_zero()) {
        let sign = match (form.is_empty(), coefficient.is_negative()) {
            (true, false) => "",
            (true, true) => "−",
            (false, false) => " + ",
            (false, true) => " − ",
        };
        let size = coefficient.abs();
        let factor = if size.is_one() { String::new() } else { text(&size) };
        let factor = if factor.contains(['/', 'e']) { format!("({factor})") } else { factor };
        form += &format!("{sign}{factor}{symbol}_{}", index + 1);
    }
    if form.is_empty() { "0".into() } else { form }
}

/// The formula for the half-plane ⟨normal, v⟩ ≤ level.
pub(super) fn half_plane(normal: &[BigRational], level: &BigRational) -> String {
    let is_exact = !is_rounded(normal) && exact_text(level).is_some();
    let form = linear_form('v', normal.iter().enumerate());
    format!("${form} ≤ {}${}", text(level), if is_exact { "" } else { " (in rounded numbers)" })
}
