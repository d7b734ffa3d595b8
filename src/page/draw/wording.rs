//! Formats numbers and names for display.

use super::{SUBSCRIPT, VARIABLE};
use std::ops::RangeInclusive;

/// `value` to this many significant digits, with no trailing zeros and a true minus sign.
pub(crate) fn digits(value: f64, count: usize) -> String {
    if !value.is_finite() {
        return "beyond range".into();
    }
    let scientific = format!("{:.*e}", count.clamp(1, 17) - 1, value + 0.0);
    let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
    let exponent: i32 = exponent.parse().unwrap_or(0);
    let trimmed = |text: &str| {
        if text.contains('.') { text.trim_end_matches('0').trim_end_matches('.').into() } else { text.to_string() }
    };
    let text = if (-3..count.max(6) as i32).contains(&exponent) {
        trimmed(&format!("{:.*}", (count as i32 - 1 - exponent).max(0) as usize, value + 0.0))
    } else {
        format!("{}e{exponent}", trimmed(mantissa))
    };
    text.replace('-', "−")
}

pub(crate) fn short(value: f64) -> String {
    digits(value, 3)
}

/// Whether [`short`] shows all of `value`, apart from rounding error.
pub(crate) fn is_short_exact(value: f64) -> bool {
    format!("{value:.2e}").parse().is_ok_and(|shown: f64| (value - shown).abs() < 1e-10)
}

/// A probability or other ratio, rounded to two decimal places.
pub(crate) fn two_decimals(value: f64) -> String {
    short((value * 100.0).round() / 100.0)
}

/// The first `shown` coordinates. One that is only rounding error compared with the largest is shown as 0.
pub(crate) fn vector(values: &[f64], shown: usize) -> String {
    let noise = 1e-12 * crate::linalg::max_abs(values);
    let texts: Vec<_> =
        values.iter().take(shown).map(|&value| short(if value.abs() <= noise { 0.0 } else { value })).collect();
    format!("({}{})", texts.join(", "), if values.len() > shown { ", …" } else { "" })
}

/// The most significant digits that are ever printed.
const MOST_DIGITS: usize = 13;

/// `value` rounded down (`direction` −1) or up (1) to a whole multiple of 10 to the power `place`.
fn rounded_outwards(value: f64, place: i32, direction: i64) -> String {
    let multiple = |units: i64| format!("{units}e{place}").parse().unwrap_or(value);
    let mut units = (value / multiple(1)).round() as i64;
    if (value - multiple(units)) * direction as f64 > 0.0 {
        units += direction;
    }
    digits(multiple(units), units.unsigned_abs().max(1).ilog10() as usize + 1)
}

/// An interval's ends with enough digits to tell them apart, rounded outwards so that it still contains the value.
pub(crate) fn interval(lower: f64, upper: f64) -> [String; 2] {
    let size = lower.abs().max(upper.abs());
    if !(1e-290..1e307).contains(&size) {
        return [lower, upper].map(|end| digits(end, 17));
    }
    let leading_place = size.log10().floor();
    let place = ((upper - lower).log10().floor() - 1.0).min(leading_place - 2.0);
    let place = place.max(leading_place + 1.0 - MOST_DIGITS as f64) as i32;
    [rounded_outwards(lower, place, -1), rounded_outwards(upper, place, 1)]
}

/// The number to which both ends of an interval round, with the most significant digits in `counts` for which they
/// agree.
pub(crate) fn agreed_digits([lower, upper]: [f64; 2], counts: RangeInclusive<usize>) -> Option<String> {
    let agree = |&count: &usize| format!("{:.*e}", count - 1, lower + 0.0) == format!("{:.*e}", count - 1, upper + 0.0);
    let count = counts.rev().find(agree).filter(|_| lower.is_finite())?;
    let rounded: f64 = format!("{:.*e}", count - 1, lower).parse().ok()?;
    // Without an exponent, a large number would end in zeros that look like significant digits.
    let has_padding = count < 6 && rounded.abs() >= 10f64.powi(count as i32);
    Some(if has_padding { format!("{rounded:e}").replace('-', "−") } else { digits(rounded, count) })
}

/// A value that is known to lie in an interval, as a number if six digits or more are certain.
pub(crate) fn certain_value(interval: [f64; 2]) -> Option<String> {
    agreed_digits(interval, 6..=MOST_DIGITS)
}

/// Adds thousands separators: 1234567 becomes 1,234,567.
pub(crate) fn count(number: u64) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", count(number / 1000), number % 1000) }
}

pub(crate) fn power_of_ten(exponent: i32) -> String {
    let raised = |letter: char| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(letter.to_digit(10).unwrap_or(10) as usize).unwrap_or('⁻');
    match exponent {
        0 => "1".into(),
        1 => "10".into(),
        _ => format!("10{}", exponent.to_string().chars().map(raised).collect::<String>()),
    }
}

pub(crate) fn subscripted(symbol: &str, subscript: &str) -> String {
    format!("{symbol}{SUBSCRIPT}{subscript}{SUBSCRIPT}")
}

/// Puts `VARIABLE` markers around the variables in a text: lower-case Greek letters, and single Latin letters.
pub(crate) fn with_variables(text: &str) -> String {
    let letters: Vec<char> = text.chars().collect();
    let is_of_a_word =
        |place: usize| letters.get(place).is_some_and(|&other| other.is_ascii_alphanumeric() || other == '\'');
    let mut marked = String::new();
    let mut follows_a_variable = false;
    for (place, &letter) in letters.iter().enumerate() {
        let is_variable = match letter {
            'α'..='ω' | 'ū' | 'ũ' | 'û' => true,
            '⁺' | '°' => follows_a_variable,
            // A single "a" is the indefinite article.
            'a' => false,
            'A'..='Z' | 'b'..='z' => !(is_of_a_word(place + 1) || place.checked_sub(1).is_some_and(is_of_a_word)),
            _ => false,
        };
        if is_variable != follows_a_variable {
            marked.push(VARIABLE);
        }
        // The symbol font has these accents only as combining characters.
        match letter {
            'û' => marked.push_str("u\u{302}"),
            'ũ' => marked.push_str("u\u{303}"),
            'ū' => marked.push_str("u\u{304}"),
            _ => marked.push(letter),
        }
        follows_a_variable = is_variable;
    }
    if follows_a_variable {
        marked.push(VARIABLE);
    }
    marked
}

/// A name that the user supplied, truncated to `longest` characters and without control characters.
pub(crate) fn name(text: &str, longest: usize) -> String {
    let letters = || text.chars().filter(|letter| !letter.is_control());
    if letters().count() <= longest {
        letters().collect()
    } else {
        letters().take(longest - 1).chain(['…']).collect()
    }
}

/// A title as the start of a file's name, such as `2x2-game`.
pub(crate) fn file_stem(title: &str) -> String {
    let title = title.replace('×', "x").to_ascii_lowercase();
    let words: Vec<_> =
        title.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
    words.join("-")
}

/// An estimate of a text's width in pixels, which errs on the wide side.
pub(crate) fn width(text: &str, size: f64) -> f64 {
    let letter_width = |letter: char| match letter {
        VARIABLE | '\u{302}'..='\u{304}' => 0.0,
        ' ' | '.' | ',' | 'i' | 'l' | 'j' | '(' | ')' | '·' | ':' | '\'' => 0.33,
        'f' | 't' | 'r' | '⁰'..='⁹' | '¹' | '²' | '³' | '°' => 0.43,
        'm' | 'w' | 'M' | 'W' | 'ω' | '…' | '→' | '\u{2e80}'.. => 0.95,
        'A' | 'D' | 'G' | 'H' | 'K' | 'N' | 'O' | 'Q' | 'U' | '=' | '+' | '−' | '×' | '%' => 0.8,
        'B'..='Z' | 'π' => 0.7,
        _ => 0.61,
    };
    let parts = text.split(SUBSCRIPT).zip([1.0, 0.72].into_iter().cycle());
    size * parts.map(|(part, scale)| scale * part.chars().map(letter_width).sum::<f64>()).sum::<f64>()
}

pub(crate) fn wrap(text: &str, max_width: f64, size: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| width(&format!("{line} {word}"), size) <= max_width) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

#[test]
fn only_variables_are_marked() {
    let marked = |text: &str| with_variables(text).replace(VARIABLE, "$");
    assert_eq!(marked("ωv, the round's payoff"), "$ωv$, the round's payoff");
    assert_eq!(marked("R(p) is in a cone, C°"), "$R$($p$) is in a cone, $C°$");
    assert_eq!(marked("RM⁺ at 90° and 1e−4"), "RM⁺ at 90° and 1e−4");
    assert_eq!(marked(&subscripted("ū", "t+1")), subscripted("$u\u{304}$", "$t$+1"));
}

#[test]
fn numbers_read_cleanly() {
    let texts = [0.0, -0.0, 1.0 / 7.0, -2.5, 99_999.9e-9, 1234.5, 1e150, 0.001].map(short);
    assert_eq!(texts, ["0", "0", "0.143", "−2.5", "1e−4", "1234", "1e150", "0.001"]);
    assert_eq!(interval(0.14149, 0.14351), ["0.1414", "0.1436"]);
    assert_eq!(interval(1e9 - 0.25, 1e9 + 0.5), ["999999999.75", "1000000000.5"]);
    assert_eq!(interval(2.0, 2.0), ["2", "2"]);
    assert_eq!(interval(1.0 / 7.0, 1.0 / 7.0), ["0.1428571428571", "0.1428571428572"]);
    assert_eq!(interval(-0.0, 0.0), ["0", "0"]);
    assert_eq!(certain_value([0.123_456_781, 0.123_456_789]), Some("0.1234568".into()));
    assert_eq!([certain_value([-0.3, 0.2]), certain_value([1.0, 1.4])], [None, None]);
    assert_eq!(agreed_digits([1210.0, 1240.0], 1..=6), Some("1.2e3".into()));
    assert_eq!((count(1_002_003), power_of_ten(-12)), ("1,002,003".into(), "10⁻¹²".into()));
}
