//! Parses and formats numbers, in the many forms that people and programs write them.

use crate::Result;
use crate::error::{Error, quoted, require};
use crate::named::named_enum;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::ToPrimitive;
use num_traits::Zero;

named_enum! {
    /// What a comma in a number means: a thousands separator (`Point`), the decimal mark (`Comma`), or the separator
    /// between two players' payoffs (`Pairs`).
    pub(crate) enum Decimal {
        Point = ("point", "decimal points"),
        Comma = ("comma", "decimal commas"),
        Pairs = ("pairs", "payoff pairs"),
    }
}

const LONGEST: usize = 400;
const MINUS_SIGNS: [char; 7] = ['−', '–', '—', '‐', '‑', '‒', '﹣'];
const VULGAR_FRACTIONS: [(char, &str); 9] = [
    ('½', "1/2"),
    ('⅓', "1/3"),
    ('⅔', "2/3"),
    ('¼', "1/4"),
    ('¾', "3/4"),
    ('⅕', "1/5"),
    ('⅙', "1/6"),
    ('⅛', "1/8"),
    ('⅜', "3/8"),
];

/// The shortest text that reads back as `value`.
pub(crate) fn write(value: f64) -> String {
    if value == 0.0 || (1e-5..1e16).contains(&value.abs()) { (value + 0.0).to_string() } else { format!("{value:e}") }
}

/// Formats a rational as a decimal if the nearest `f64` prints as exactly that value, and otherwise as a fraction. A
/// very long fraction is rounded to a decimal instead.
pub(crate) fn write_exact(value: &BigRational) -> String {
    let decimal = write(value.to_f64().unwrap_or(f64::NAN));
    let fraction = value.to_string();
    if exact(&decimal).as_ref() == Some(value) || fraction.len() > 60 { decimal } else { fraction }
}

pub(crate) fn parse(text: &str) -> Result<f64> {
    parse_with(text, Decimal::Point)
}

pub(crate) fn parse_with(text: &str, decimal: Decimal) -> Result<f64> {
    if let Ok(value) = text.parse::<f64>()
        && value.is_normal()
        && (decimal == Decimal::Point || !text.contains('.'))
    {
        return Ok(value);
    }
    if text == "0" {
        return Ok(0.0);
    }
    let fail = |cause: &str| Error::new(format!("{} {cause}", quoted(text.trim())));
    require!(!text.trim().is_empty(), "it is empty");
    let plain = plain(text, decimal).ok_or_else(|| match text.trim() {
        text if is_ellipsis(text) => fail("marks a printout that was cut short; save the whole matrix instead"),
        _ if is_missing_value(text) => fail("is not a finite number"),
        _ => fail("is not a number"),
    })?;
    let (top, bottom) = plain.split_once('/').unwrap_or((&plain, "1"));
    let [numerator, denominator] = [top, bottom].map(|part| part.parse().unwrap_or(f64::NAN));
    let value: f64 = numerator / denominator;
    let has_digits = |part: &str| part.bytes().take_while(|&byte| byte != b'e').any(|byte| matches!(byte, b'1'..=b'9'));
    match value {
        _ if !has_digits(bottom) => Err(fail("divides by zero")),
        _ if !value.is_finite() => Err(fail("is too large to be a finite number")),
        0.0 if has_digits(top) => Err(fail("is too small to tell from 0")),
        _ => Ok(value + 0.0),
    }
}

pub(crate) fn is_ellipsis(text: &str) -> bool {
    matches!(text, "..." | "…" | "⋮" | "⋯")
}

/// Whether the text is how some program marks a missing or infinite value.
pub(crate) fn is_missing_value(text: &str) -> bool {
    let word = text.trim().trim_start_matches(['+', '-', '−']);
    [
        "nan", "na", "n/a", "inf", "infinity", "∞", "null", "<na>", "#n/a", "#div/0!", "#value!", "#ref!", "#num!",
        "#name?", "#null!", "#spill!", "#calc!", "#error!",
    ]
    .iter()
    .any(|missing| word.eq_ignore_ascii_case(missing))
        || word.starts_with("Err:5")
}

/// Normalises a number to plain ASCII, as a decimal or a quotient of two decimals, without rounding.
pub(crate) fn plain(text: &str, decimal: Decimal) -> Option<String> {
    let text = text.trim();
    if text.len() > LONGEST || !text.chars().any(char::is_numeric) {
        return None;
    }
    let mut text = without_markup(&text.chars().map(from_full_width).collect::<String>())
        .replace(MINUS_SIGNS, "-")
        .replace(['⁄', '∕'], "/")
        .replace("//", "/");
    for (sign, fraction) in VULGAR_FRACTIONS {
        if text.contains(sign) {
            text = text.replace(sign, &format!(" {fraction}"));
        }
    }
    let mut rest = text.trim().trim_start_matches('\'');
    let mut signs = String::new();
    // Accountants write (3) and 3- for −3.
    if let Some(inner) = rest.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).or(rest.strip_suffix('-')) {
        signs.push(if inner.trim_start().starts_with(['-', '+']) && rest.ends_with(')') { ' ' } else { '-' });
        rest = inner;
    }
    let is_space_or_currency = |letter: char| letter.is_whitespace() || "$€£¥".contains(letter);
    let body = rest.trim_start_matches(|letter| is_space_or_currency(letter) || letter == '+' || letter == '-');
    signs.extend(rest[..rest.len() - body.len()].matches(['+', '-']));
    let sign = match signs.trim() {
        "" | "+" => "",
        "-" => "-",
        _ => return None,
    };
    let body = body.trim_end_matches(is_space_or_currency);
    let body = if let Some(percent) = body.strip_suffix('%') {
        let digits = unsigned(percent, decimal)?;
        let (mantissa, exponent) = digits.split_once('e').unwrap_or((&digits, "0"));
        format!("{mantissa}e{}", exponent.parse::<i32>().ok()?.checked_sub(2)?)
    } else if let Some((top, bottom)) = body.split_once('/') {
        let bottom = unsigned(bottom, decimal)?;
        match top.trim().split_once(' ') {
            Some((whole, top)) => {
                let [whole, top, below] =
                    [whole, top.trim(), &bottom].map(|part| part.parse::<u32>().ok().map(u128::from));
                format!("{}/{bottom}", whole? * below? + top?)
            }
            None => format!("{}/{bottom}", unsigned(top, decimal)?),
        }
    } else {
        unsigned(body, decimal)?
    };
    Some(format!("{sign}{body}"))
}

/// Converts a full-width character, as typed on East Asian keyboards, to its ASCII form.
fn from_full_width(letter: char) -> char {
    if ('！'..='～').contains(&letter) { char::from((letter as u32 - 0xFEE0) as u8) } else { letter }
}

/// Removes LaTeX commands, Markdown emphasis and a spreadsheet's `="…"`.
fn without_markup(text: &str) -> String {
    let text = text.strip_prefix("=\"").and_then(|text| text.strip_suffix('"')).unwrap_or(text);
    let mut text = text.trim_matches(['*', '`']).to_string();
    if text.contains(['\\', '{']) {
        for command in ["\\mathbf", "\\textbf", "\\phantom{-}", "\\left", "\\right", "\\,", "\\;", "\\!", "\\(", "\\)"]
        {
            text = text.replace(command, "");
        }
        text = text.replace("\\%", "%").replace("\\times", "×").replace("\\cdot", "×");
        for command in ["\\frac", "\\tfrac", "\\dfrac", "\\nicefrac"] {
            if let Some((before, after)) = text.split_once(command) {
                let parts = match after.trim().trim_end_matches('$').as_bytes() {
                    &[top @ b'0'..=b'9', bottom @ b'0'..=b'9'] => format!("{}/{}", top as char, bottom as char),
                    _ => after.replace(' ', "").replacen("}{", "/", 1),
                };
                text = format!("{before} {parts}");
            }
        }
        text = text.replace(['{', '}'], "");
    }
    text
}

/// Normalises an unsigned number: digits with optional thousands separators, decimal mark and exponent.
fn unsigned(text: &str, decimal: Decimal) -> Option<String> {
    let text = text.trim();
    let (mark, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let (mantissa, exponent) = text
        .split_once(['e', 'E', 'D'])
        .or_else(|| text.split_once("*^"))
        .or_else(|| text.split_once(['×', '*', '·']).and_then(|(a, b)| Some((a.trim(), b.trim().strip_prefix("10^")?))))
        .map_or((text, None), |(mantissa, exponent)| (mantissa, Some(exponent)));
    // Mathematica marks a number's precision with a backtick.
    let mantissa = mantissa.split('`').next()?;
    let (whole, fraction) = mantissa.split_once(mark).unwrap_or((mantissa, ""));
    let groups: Vec<&str> = whole.split([other, '\'', '’', '_', ' ', '\u{a0}', '\u{202f}', '\u{2009}']).collect();
    let grouped_well = groups.len() == 1
        || ((1..=3).contains(&groups[0].len())
            && !whole.starts_with('0')
            && groups[1..].iter().all(|group| group.len() == 3));
    let whole = groups.concat();
    let all_digits = whole.bytes().chain(fraction.bytes()).all(|byte| byte.is_ascii_digit());
    if !grouped_well
        || !all_digits
        || whole.len() + fraction.len() == 0
        || (mark == ',' && mantissa.trim_matches(',') != mantissa)
    {
        return None;
    }
    let mut plain = if fraction.is_empty() { whole } else { format!("{whole:0>1}.{fraction}") };
    if let Some(exponent) = exponent {
        plain += &format!("e{}", exponent.parse::<i32>().ok()?);
    }
    Some(plain)
}

/// The exact value of a [`plain`] number, so that 0.1 is 1/10.
pub(crate) fn exact(plain: &str) -> Option<BigRational> {
    let decimal = |text: &str| {
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits: BigInt = format!("{whole}{fraction}").parse().ok()?;
        // Clamping is safe: of the numbers that `parse` accepts, only zero can have a larger exponent.
        let power = exponent.parse::<i32>().ok()?.clamp(-1000, 1000) - fraction.len() as i32;
        Some(BigRational::from(digits) * BigRational::from(BigInt::from(10)).pow(power))
    };
    let (top, bottom) = plain.split_once('/').unwrap_or((plain, "1"));
    Some(decimal(top)? / decimal(bottom).filter(|bottom| !bottom.is_zero())?)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn reads_the_ways_people_write_numbers() {
        let cases = [
            ("+3", 3.0),
            ("−2", -2.0),
            ("- 2", -2.0),
            ("3/2", 1.5),
            ("-1 1/2", -1.5),
            ("1½", 1.5),
            ("12.5%", 0.125),
            ("7 %", 0.07),
            (".5", 0.5),
            ("3.", 3.0),
            ("1.5E+02", 150.0),
            ("1.5*^2", 150.0),
            ("2 × 10^-1", 0.2),
            ("1,234.5", 1234.5),
            ("1'000", 1000.0),
            ("(3)", -3.0),
            ("(-3)", -3.0),
            ("-$4", -4.0),
            ("$-\\frac{3}{4}$", -0.75),
            ("\\tfrac12", 0.5),
            ("\\frac{-1}{4}", -0.25),
            ("**2**", 2.0),
            ("0e5", 0.0),
            ("－１．５", -1.5),
            ("-0.0", 0.0),
        ];
        for (text, value) in cases {
            assert_eq!(parse(text), Ok(value), "{text}");
        }
        assert_eq!(parse_with("-1.234,5", Decimal::Comma), Ok(-1234.5));
    }

    #[test]
    fn names_the_cause_of_a_refusal() {
        let cases = [
            ("1.5x", "not a number"),
            ("1,5", "not a number"),
            ("--1", "not a number"),
            ("1 2", "not a number"),
            ("NaN", "not a finite"),
            ("1e999", "too large"),
            ("1e-999", "too small"),
            ("1/0", "divides by zero"),
            (" ", "empty"),
            ("...", "cut short"),
        ];
        for (text, cause) in cases {
            assert!(parse(text).unwrap_err().to_string().contains(cause), "{text}");
        }
    }

    #[test]
    fn decimals_are_exact_as_typed() {
        for (text, fraction) in [("0.1", "1/10"), ("-2.5e-1", "-1/4"), ("0.5/3", "1/6"), ("20%", "1/5")] {
            assert_eq!(exact(&plain(text, Decimal::Point).unwrap()).unwrap().to_string(), fraction);
        }
    }
}
