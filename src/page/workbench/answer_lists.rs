//! The lists of named numbers, such as a player's probabilities, in which an answer is presented.

use crate::page::draw::wording::{agreed_digits, count, digits, interval};
use yew::prelude::*;

/// How many lines are shown at first, and how many once the list is expanded. The exported file has all of them.
const FIRST_LINES: usize = 10;
const MOST_LINES: usize = 400;

/// A list with this `measure` draws a bar beside each number.
pub(crate) const PROBABILITY: &str = "probability";

pub(crate) struct Entry {
    pub name: String,
    pub number: f64,
    /// An interval that contains the true number, where rounding could matter.
    pub proved: Option<[f64; 2]>,
    /// The same number as a fraction.
    pub exact: Option<String>,
}

pub(crate) struct List {
    pub title: String,
    /// The quantity that the numbers give, such as "probability".
    pub measure: &'static str,
    pub entries: Vec<Entry>,
}

impl Entry {
    pub fn new(name: String, number: f64) -> Self {
        Self { name, number, proved: None, exact: None }
    }

    /// An entry for a number that is not negative, and is known only to lie in an interval.
    pub fn within(name: String, [lower, upper]: [f64; 2]) -> Self {
        Self { proved: Some([lower, upper]), ..Self::new(name, 0.5 * lower + 0.5 * upper) }
    }

    pub fn number_text(&self) -> String {
        let Some([lower, upper]) = self.proved else { return digits(self.number, 6) };
        agreed_digits([lower, upper], 1..=6).unwrap_or_else(|| format!("at most {}", interval(0.0, upper)[1]))
    }
}

impl List {
    /// Sorts by decreasing absolute value. Comparing in single precision keeps numbers in their original order when
    /// they differ only by rounding errors.
    pub fn largest_first(mut self) -> Self {
        self.entries.sort_by(|a, b| (b.number.abs() as f32).total_cmp(&(a.number.abs() as f32)));
        self
    }

    pub fn of_point(title: String, point: &[f64], name: impl Fn(usize) -> String) -> Self {
        let entries = point.iter().enumerate().map(|(at, &number)| Entry::new(name(at), number)).collect();
        Self { title, measure: "weight", entries }.largest_first()
    }

    fn line(&self, entry: &Entry) -> Html {
        let width = format!("{:.1}%", 100.0 * entry.number);
        let fraction = entry.exact.as_ref().filter(|exact| exact.contains('/') && exact.len() <= 17);
        html! {
            <tr>
                <th scope="row">{&entry.name}</th>
                <td>
                    if let Some(fraction) = fraction { <b>{fraction}</b> }
                    {entry.number_text()}
                    if self.measure == PROBABILITY {
                        <svg aria-hidden="true"><rect {width} height="100%" /></svg>
                    }
                </td>
            </tr>
        }
    }

    pub(super) fn html(&self) -> Html {
        let total = self.entries.len();
        let (first, rest) = self.entries[..total.min(MOST_LINES)].split_at(total.min(FIRST_LINES));
        let table = |entries: &[Entry]| html! { <table>{for entries.iter().map(|entry| self.line(entry))}</table> };
        html! {
            <div class="answer-list">
                <h3><span>{&self.title}</span><span class="hint">{self.measure}</span></h3>
                {table(first)}
                if !rest.is_empty() {
                    <details>
                        <summary>{format!("{} more", count((total - first.len()) as u64))}</summary>
                        {table(rest)}
                        if total > MOST_LINES { <p class="hint">{"The rest are in the CSV file."}</p> }
                    </details>
                }
            </div>
        }
    }
}
