//! One thing that an exercise asks for, and the judging of what was typed.

use crate::number::{Decimal, parse_with, plain};

/// Half a unit in the second decimal place: the most that a rounded answer may be off.
const ROUNDING: f64 = 0.005;
/// A rounded answer that is wrong by no more than this is called nearly right.
const NEARLY: f64 = 0.05;
/// Allows for the error of floating-point arithmetic.
const EXACT: f64 = 1e-9;

pub(in crate::page::views::learn) struct Question {
    pub label: &'static str,
    /// The least and the most that each number may be.
    pub right: Vec<[f64; 2]>,
    /// Where there are any, the one number is the index of the right one.
    pub choices: &'static [&'static str],
    /// What common slips lead to, and a hint for each.
    pub slips: Vec<(Vec<f64>, &'static str)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Judgement {
    Unanswered,
    Right,
    Wrong(String),
}

/// A number that was typed.
struct Given {
    value: f64,
    /// How far it may be from the answer. Whole numbers and fractions are exact, and have 0.
    tolerance: f64,
}

/// The number of decimal places in a [`plain`] number, in which 17% is `17e-2` and so has two.
fn decimal_places(number: &str) -> i32 {
    let (mantissa, exponent) = number.split_once('e').unwrap_or((number, "0"));
    let written = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    written.saturating_sub(exponent.parse().unwrap_or(0))
}

/// A decimal must be right to two places. If it has more, the last may be rounded or cut off.
fn read(text: &str) -> crate::Result<Given> {
    let mark = if text.contains(',') { Decimal::Comma } else { Decimal::Point };
    let value = parse_with(text, mark)?;
    let places = plain(text, mark).filter(|number| !number.contains('/')).map_or(0, |number| decimal_places(&number));
    Ok(Given { value, tolerance: if places > 0 { ROUNDING.min(0.1_f64.powi(places)) } else { 0.0 } })
}

/// Brackets only group. The readers of tables would take (3) for an accountant's −3.
fn without_brackets(text: &str) -> &str {
    text.trim_matches(|letter: char| letter.is_whitespace() || "()[]".contains(letter))
}

/// Whether the text has the form of 0,75 or −12,5%.
fn has_decimal_comma(text: &str) -> bool {
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let number = text.trim_start_matches(['+', '-', '−']).trim_end_matches(['%', ' ']);
    number.split_once(',').is_some_and(|(whole, decimals)| is_digits(whole) && is_digits(decimals))
}

/// The numbers in one box, which may contain a whole vector as the working prints it.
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

impl Question {
    pub fn numbers(label: &'static str, right: &[f64]) -> Self {
        Self { label, right: right.iter().map(|&value| [value; 2]).collect(), choices: &[], slips: Vec::new() }
    }

    pub fn any_of(label: &'static str, range: [f64; 2]) -> Self {
        Self { right: vec![range], ..Self::numbers(label, &[]) }
    }

    pub fn choice(label: &'static str, choices: &'static [&'static str], right: usize, hint: &'static str) -> Self {
        let slips = (0..choices.len()).map(|index| (vec![index as f64], hint)).collect();
        Self { choices, slips, ..Self::numbers(label, &[right as f64]) }
    }

    pub fn slip(mut self, leads_to: &[f64], hint: &'static str) -> Self {
        self.slips.push((leads_to.into(), hint));
        self
    }

    pub(super) fn judge(&self, texts: &[String]) -> Judgement {
        let wanted = self.right.len();
        let typed = texts.iter().flat_map(|text| entries(text, wanted > 1)).map(read);
        let given = match typed.collect::<crate::Result<Vec<_>>>() {
            Ok(given) if given.len() < wanted => return Judgement::Unanswered,
            Ok(given) if given.len() > wanted => {
                return Judgement::Wrong(format!(
                    "There are {} numbers here, but the answer has {wanted}.",
                    given.len()
                ));
            }
            Ok(given) => given,
            Err(error) => return Judgement::Wrong(format!("{error}. Type a number such as 2, 0.75 or −3/4.")),
        };
        // An exact match counts first, so that a slip is not taken for a rounding of the right answer.
        if let Some(judgement) = self.recognise(&given, |_| 0.0).or_else(|| self.recognise(&given, |it| it.tolerance)) {
            judgement
        } else if is_within(&given, &self.right, |it| if it.tolerance > 0.0 { NEARLY } else { 0.0 }) {
            Judgement::Wrong("Nearly. Give a fraction, or round to two places.".into())
        } else {
            Judgement::Wrong("Not yet. Try again, or open the working.".into())
        }
    }

    /// The right answer or a known slip, if the numbers are within `leeway` of one.
    fn recognise(&self, given: &[Given], leeway: fn(&Given) -> f64) -> Option<Judgement> {
        if is_within(given, &self.right, leeway) {
            return Some(Judgement::Right);
        }
        let is_slip =
            |values: &[f64]| is_within(given, &values.iter().map(|&value| [value; 2]).collect::<Vec<_>>(), leeway);
        self.slips.iter().find(|(values, _)| is_slip(values)).map(|(_, hint)| Judgement::Wrong((*hint).into()))
    }
}

fn is_within(given: &[Given], ranges: &[[f64; 2]], leeway: fn(&Given) -> f64) -> bool {
    given.iter().zip(ranges).all(|(number, &[least, most])| {
        let slack = leeway(number) + EXACT;
        (least - slack..=most + slack).contains(&number.value)
    })
}
