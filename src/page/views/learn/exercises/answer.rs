//! One thing that an exercise asks for, and the judging of what was typed.

use crate::number::{Decimal, parse_with};

/// A decimal is right if it is the answer rounded to two places, or better.
const ROUNDING: f64 = 0.005 + 1e-9;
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

/// A number, and how far off it may be. Each has a box of its own, so a comma can only be a decimal mark.
fn read(text: &str) -> crate::Result<(f64, f64)> {
    let value = parse_with(text.trim(), if text.contains(',') { Decimal::Comma } else { Decimal::Point })?;
    Ok((value, if text.contains(['.', ',']) { ROUNDING } else { EXACT }))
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
        let typed = texts.iter().filter(|text| !text.trim().is_empty()).map(|text| read(text));
        let given = match typed.collect::<crate::Result<Vec<_>>>() {
            Ok(given) if given.len() < self.right.len() => return Judgement::Unanswered,
            Ok(given) => given,
            Err(error) => return Judgement::Wrong(format!("{error}. Type a number such as 2, 0.75 or −3/4.")),
        };
        let is_within = |ranges: &[[f64; 2]], leeway: f64| {
            let mut pairs = given.iter().zip(ranges);
            pairs
                .all(|((value, slack), [least, most])| (least - leeway * slack..=most + leeway * slack).contains(value))
        };
        let is_slip = |values: &[f64]| is_within(&values.iter().map(|&value| [value; 2]).collect::<Vec<_>>(), 1.0);
        if is_within(&self.right, 1.0) {
            Judgement::Right
        } else if let Some((_, hint)) = self.slips.iter().find(|(values, _)| is_slip(values)) {
            Judgement::Wrong((*hint).into())
        } else if is_within(&self.right, 10.0) {
            Judgement::Wrong("Nearly. Give a fraction, or round to two places.".into())
        } else {
            Judgement::Wrong("Not yet. Try again, or open the working.".into())
        }
    }
}
