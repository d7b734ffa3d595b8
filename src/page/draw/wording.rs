//! Numbers and names as they appear to people.

use super::SUBSCRIPT;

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

/// A probability or share, to two decimals.
pub(crate) fn share(value: f64) -> String {
    short((value * 100.0).round() / 100.0)
}

/// The first few coordinates. What is rounding noise beside the largest shows as 0.
pub(crate) fn vector(values: &[f64], shown: usize) -> String {
    let noise = 1e-12 * crate::linalg::max_abs(values);
    let texts: Vec<_> =
        values.iter().take(shown).map(|&value| short(if value.abs() <= noise { 0.0 } else { value })).collect();
    format!("({}{})", texts.join(", "), if values.len() > shown { ", …" } else { "" })
}

/// An interval's ends with enough digits to tell them apart, rounded outwards so that it still holds the value.
pub(crate) fn interval(lower: f64, upper: f64) -> [String; 2] {
    let size = lower.abs().max(upper.abs());
    if upper - lower <= 1e-13 * size {
        return [lower, upper].map(|end| digits(end, 13));
    }
    let unit = 10f64.powf(((upper - lower).log10().floor() - 1.0).min(size.log10().floor() - 2.0));
    let rounded = [(lower / unit + 1e-9).floor(), (upper / unit - 1e-9).ceil()];
    rounded.map(|units| digits(units * unit, units.abs().max(1.0).log10() as usize + 1))
}

/// 1234567 as 1,234,567.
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

/// A user's name for something, cut to fit in a figure.
pub(crate) fn name(text: &str, longest: usize) -> String {
    let letters = || text.chars().filter(|letter| !letter.is_control());
    if letters().count() <= longest {
        letters().collect()
    } else {
        letters().take(longest - 1).chain(['…']).collect()
    }
}

/// A generous estimate of a text's width in pixels.
pub(crate) fn width(text: &str, size: f64) -> f64 {
    let letter_width = |letter: char| match letter {
        ' ' | '.' | ',' | 'i' | 'l' | 'j' | '(' | ')' | '·' | ':' | '\'' => 0.33,
        'f' | 't' | 'r' | '⁰'..='⁻' | '¹' | '²' | '³' | '°' => 0.43,
        'm' | 'w' | 'M' | 'W' | 'ω' | '…' | '\u{2e80}'.. => 0.95,
        'A'..='Z' => 0.7,
        _ => 0.61,
    };
    let parts = text.split(SUBSCRIPT).zip([1.0, 0.72].into_iter().cycle());
    size * parts.map(|(part, scale)| scale * part.chars().map(letter_width).sum::<f64>()).sum::<f64>()
}

pub(crate) fn wrap(text: &str, room: f64, size: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| width(&format!("{line} {word}"), size) <= room) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

#[test]
fn numbers_read_cleanly() {
    let texts = [0.0, -0.0, 1.0 / 7.0, -2.5, 99_999.9e-9, 1234.5, 1e150, 0.001].map(short);
    assert_eq!(texts, ["0", "0", "0.143", "−2.5", "1e−4", "1234", "1e150", "0.001"]);
    assert_eq!(interval(0.14149, 0.14351), ["0.1414", "0.1436"]);
    assert_eq!(interval(1e9 - 0.25, 1e9 + 0.5), ["999999999.75", "1000000000.5"]);
    assert_eq!(interval(2.0, 2.0), ["2", "2"]);
    assert_eq!((count(1_002_003), power_of_ten(-12)), ("1,002,003".into(), "10⁻¹²".into()));
}
