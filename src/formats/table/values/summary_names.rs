//! Recognises summary rows and columns by their names.

use crate::formats::picks::Axis;
use crate::formats::table::cell::words;
use crate::formats::table::layout::Layout;

const TOTALS: &[&str] = &["total", "totals", "subtotal", "sum", "overall", "gesamt", "summe", "σ"];
const AVERAGES: &[&str] =
    &["average", "avg", "mean", "median", "winrate", "maximin", "minimax", "mittelwert", "moyenne", "promedio"];
/// Statistics and decision criteria. Words that could well name an action, such as Share, are left out.
#[rustfmt::skip]
const STATISTICS: &[&str] = &[
    "probability", "probabilities", "prob", "likelihood", "emv", "eol", "maximax", "hurwicz", "laplace", "nash",
    "equilibrium", "std", "stdev", "stddev", "deviation", "variance",
];
const EXTREMES: &[&str] = &["min", "max", "mins", "maxes", "minimum", "maximum", "minima", "maxima", "best", "worst"];
const LINES: &[&str] = &["row", "rows", "col", "column", "columns"];
#[rustfmt::skip]
const QUALIFIERS: &[&str] = &[
    "grand", "weighted", "win", "wins", "rate", "wr", "score", "payoff", "of", "games", "vs", "all", "field",
    "expected", "monetary", "value", "profit", "return", "prior", "state", "standard", "dev", "mix", "strategy",
];

pub(super) fn names_an_extreme(name: &str) -> bool {
    words(name).iter().any(|word| EXTREMES.contains(&word.as_str()))
}

/// Most names count only at an end of the table, because Average between Poor and Good is an action.
fn is_summary(name: &str, is_at_an_end: bool) -> bool {
    let words = words(name);
    let has = |list: &[&str]| words.iter().any(|word| list.contains(&word.as_str()));
    let lists = [TOTALS, AVERAGES, STATISTICS, EXTREMES, LINES, QUALIFIERS];
    let has_no_other = words.iter().all(|word| lists.iter().any(|list| list.contains(&word.as_str())));
    let is_average = has(AVERAGES) || (has(&["win"]) && has(&["rate"])) || (has(&["expected"]) && words.len() > 1);
    let is_statistic = is_average || has(STATISTICS);
    let is_set_phrase = has(TOTALS) || (is_statistic && is_at_an_end) || (has(EXTREMES) && has(LINES));
    (has_no_other && is_set_phrase) || (is_at_an_end && has(&["overall", "avg", "emv", "hurwicz"]))
}

/// For each line, whether it is named as a summary. Several summaries may be adjacent at either end.
pub(super) fn named_as_summaries(layout: &Layout, axis: Axis) -> Vec<bool> {
    let lines = 0..layout.count(axis);
    let fits_an_end = |line: &usize| is_summary(layout.name(axis, *line), true);
    let first = lines.clone().take_while(fits_an_end).count();
    let last = lines.clone().rev().take_while(fits_an_end).count();
    let inner = first..lines.end - last;
    lines.map(|line| !inner.contains(&line) || is_summary(layout.name(axis, line), false)).collect()
}
