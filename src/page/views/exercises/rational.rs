//! Exact numbers of any size, and how an exercise writes them: as fractions if those are short, and otherwise rounded.

use crate::number;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// In characters. It is enough for the solution of an 8×8 game whose payoffs have one digit.
const LONGEST_FRACTION: usize = 19;
/// In characters. It admits a number such as 2.5e-30, whose fraction is long.
const LONGEST_DECIMAL: usize = 10;

pub(super) fn ratio(top: i32, bottom: i32) -> BigRational {
    BigRational::new(top.into(), bottom.into())
}

pub(super) fn float(value: &BigRational) -> f64 {
    value.to_f64().unwrap_or(0.0)
}

pub(super) fn inner(first: &[BigRational], second: &[BigRational]) -> BigRational {
    first.iter().zip(second).map(|(first, second)| first * second).sum()
}

/// The numerator and the denominator of a simple fraction that is within this relative error of `value`.
pub(super) fn simple_fraction(value: f64, error: f64) -> Option<[i32; 2]> {
    (1..=1000_i32).find_map(|bottom| {
        let top = (value * f64::from(bottom)).round();
        let is_near = (top / f64::from(bottom) - value).abs() <= error * value.abs();
        (is_near && top.abs() <= 1e5).then_some([top as i32, bottom])
    })
}

/// A simple fraction within this relative error of `value`, or else the decimal that `value` is written as.
pub(super) fn recognised(value: f64, error: f64) -> BigRational {
    let simple = simple_fraction(value, error).map(|[top, bottom]| ratio(top, bottom));
    simple.or_else(|| number::exact(&number::write(value))).unwrap_or_else(BigRational::zero)
}

/// The number that was read as `value`, such as 1/3 or 1/10.
pub(super) fn exact(value: f64) -> BigRational {
    recognised(value, 2.0 * f64::EPSILON)
}

fn exact_text(value: &BigRational) -> Option<String> {
    let fraction = value.to_string();
    if fraction.len() <= LONGEST_FRACTION {
        return Some(fraction);
    }
    let decimal = number::write(float(value));
    (decimal.len() <= LONGEST_DECIMAL && number::exact(&decimal).as_ref() == Some(value)).then_some(decimal)
}

/// At least four significant digits and two places. Final zeros stay, since a whole number would be taken as exact.
fn rounded_text(value: f64) -> String {
    match value.abs().log10().floor() as i32 {
        ..-4 => format!("{value:.3e}"),
        exponent @ -4..13 => format!("{value:.places$}", places = (3 - exponent).max(2) as usize),
        _ => format!("{value:e}"),
    }
}

/// Exact or rounded, with no mark to say which.
fn text(value: &BigRational) -> String {
    exact_text(value).unwrap_or_else(|| rounded_text(float(value))).replace('-', "−")
}

/// One number alone, or several in brackets.
fn tuple(values: &[BigRational]) -> String {
    let texts = values.iter().map(text).collect::<Vec<_>>().join(", ");
    if values.len() == 1 { texts } else { format!("({texts})") }
}

pub(super) fn is_rounded(values: &[BigRational]) -> bool {
    values.iter().any(|value| exact_text(value).is_none())
}

/// A number or a vector in plain text, after ≈ if it is rounded.
pub(super) fn marked(values: &[BigRational]) -> String {
    format!("{}{}", if is_rounded(values) { "≈ " } else { "" }, tuple(values))
}

/// A vector as a formula.
pub(super) fn vector(values: &[BigRational]) -> String {
    format!("${}$", marked(values))
}

/// A number as a formula.
pub(super) fn scalar(value: &BigRational) -> String {
    vector(std::slice::from_ref(value))
}

/// The formula that gives `symbol` this number or vector.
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
