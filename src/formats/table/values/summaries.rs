//! Detects summary rows and columns, such as totals and means, which are not actions.

use super::match_ups::MatchUps;
use super::summary_names::{named_as_summaries, names_an_extreme};
use crate::formats::log::listed;
use crate::formats::number::{parse_with, plain};
use crate::formats::picks::Axis;
use crate::formats::read_error::{ReadError, ReadResult};
use crate::formats::reading::{Decimal, Edge};
use crate::formats::table::cell::{is_name, pair_values};
use crate::formats::table::layout::Layout;
use crate::linalg::{max, mean, min};

/// The maximum number of summary lines at the end of a table.
const MOST_AT_THE_END: usize = 3;
/// How many entries are enough to test whether a line is a summary.
const ENOUGH_ENTRIES: usize = 50;

/// Indices of rows, and of columns.
type Lines = [Vec<usize>; 2];

/// Asks about suspected summaries, and sets them aside if the user says so. In a data set only a final total is
/// suspected, because a feature may well be named "mean".
pub(super) fn resolve(layout: &mut Layout, decimal: Decimal, is_game: bool) -> ReadResult<()> {
    let lines = if is_game { suspected_summaries(layout, decimal) } else { last_totals(layout) };
    let axes = [Axis::Row, Axis::Column];
    match layout.options.totals {
        Some(Edge::Skipped) => axes.into_iter().for_each(|axis| layout.set_aside(axis, &lines[axis as usize])),
        None if lines.iter().any(|lines| !lines.is_empty()) => {
            let of_axis = |axis: Axis| lines[axis as usize].iter().map(move |&line| (axis, line));
            let names: Vec<_> =
                axes.into_iter().flat_map(of_axis).map(|(axis, line)| layout.describe(axis, line)).collect();
            let (verb, choices) = match names.len() {
                1 => ("is", [("A summary, to leave out", "totals=skip"), ("An action", "totals=numbers")]),
                _ => ("are", [("Summaries, to leave out", "totals=skip"), ("Actions", "totals=numbers")]),
            };
            return ReadError::ask(format!("What {verb} {}?", listed(names.into_iter())), &choices);
        }
        _ => {}
    }
    Ok(())
}

fn last_totals(layout: &Layout) -> Lines {
    [Axis::Row, Axis::Column].map(|axis| {
        let is_total = |&line: &usize| {
            let name = layout.name(axis, line).to_lowercase();
            ["total", "totals", "sum", "grand total"].contains(&name.as_str())
                && layout.chosen_role(axis, line).is_none()
        };
        layout.count(axis).checked_sub(1).filter(is_total).into_iter().collect()
    })
}

fn suspected_summaries(layout: &Layout, decimal: Decimal) -> Lines {
    // A grid with no names is a game, whatever its numbers happen to be.
    if !layout.names.iter().flatten().any(|name| is_name(name)) {
        return Lines::default();
    }
    let table = Numbers { layout, decimal, match_ups: MatchUps::by_name(layout) };
    let rates = table.win_rates();
    let mut actions = [Axis::Row, Axis::Column].map(|axis| {
        let is_extra = |line: usize| rates.as_ref().is_some_and(|rates| rates.partner(axis, line).is_none());
        let is_named = named_as_summaries(layout, axis);
        let is_action = |&line: &usize| !is_named[line] && !is_extra(line);
        (0..layout.count(axis)).filter(is_action).collect::<Vec<_>>()
    });
    // The page's own exports have this corner. They contain no summaries, so only a line's name can make it suspect.
    if layout.corner != "row/column" {
        table.trim_summaries(&mut actions);
    }
    [Axis::Row, Axis::Column].map(|axis| {
        let actions = &actions[axis as usize];
        let is_in_doubt =
            |line: &usize| actions.binary_search(line).is_err() && layout.chosen_role(axis, *line).is_none();
        (0..layout.count(axis)).filter(|_| !actions.is_empty()).filter(is_in_doubt).collect()
    })
}

/// A view of the table's cells as numbers.
struct Numbers<'l> {
    layout: &'l Layout<'l>,
    decimal: Decimal,
    match_ups: MatchUps,
}

impl Numbers<'_> {
    fn value(&self, cell: &str) -> Option<f64> {
        if self.decimal == Decimal::Pairs {
            pair_values(cell).map(|pair| pair[0])
        } else {
            parse_with(cell, self.decimal).ok()
        }
    }

    /// The pairing of rows with columns, if this is a table of win rates. An unpaired line is then not an action.
    fn win_rates(&self) -> Option<MatchUps> {
        let value = |[row, column]: [usize; 2]| self.value(self.layout.cell(row, column));
        let fills_most =
            |match_ups: &MatchUps| 2 * match_ups.shared_count() >= self.layout.height().max(self.layout.width());
        let named = MatchUps::by_name(self.layout);
        if named.shared_count() < 2 {
            // The columns' names may be abbreviations.
            let adds_up =
                |rates: &MatchUps| rates.common_sum(value).is_some_and(|sum| [1.0, 10.0, 100.0].contains(&sum));
            let by_position = [false, true].map(|is_at_end| MatchUps::by_position(self.layout, is_at_end));
            return by_position
                .into_iter()
                .find(|rates| rates.shared_count() > 1 && fills_most(rates) && adds_up(rates));
        }
        // One action may be spelt in two ways.
        let named = Some(named.with_neighbours()).filter(|rates| rates.common_sum(value).is_some()).unwrap_or(named);
        // Observed win rates need not have a constant sum, but an action wins half of its games against itself.
        let is_even = |cell| value(cell).is_none_or(|rate| [0.5, 5.0, 50.0].contains(&rate));
        let has_no_losses = self.layout.cells().take(1000).filter_map(|cell| self.value(cell)).all(|rate| rate >= 0.0);
        let are_played = named.shared_count() > 2 && named.diagonal().all(is_even) && has_no_losses;
        let adds_up = named.common_sum(value).is_some_and(|sum| sum > 0.0);
        (fills_most(&named) && (adds_up || are_played)).then_some(named)
    }

    /// Removes as many lines as possible from the ends of `actions`, such that each is an aggregate of the remaining
    /// block (the *core*) or a probability distribution over it.
    fn trim_summaries(&self, actions: &mut Lines) {
        let cuts = |count: usize| {
            let ends =
                (0..=1).flat_map(move |first| (0..=MOST_AT_THE_END).map(move |last| first..count.saturating_sub(last)));
            ends.filter(move |core| core.len() >= 2)
        };
        let mut best = [0..actions[0].len(), 0..actions[1].len()];
        for rows in cuts(actions[0].len()) {
            for columns in cuts(actions[1].len()) {
                let ranges = [rows.clone(), columns];
                let core = [0, 1].map(|axis| &actions[axis][ranges[axis].clone()]);
                let holds = |axis: Axis| {
                    let (lines, range) = (&actions[axis as usize], &ranges[axis as usize]);
                    // Summaries seldom come first, so one that does needs more evidence.
                    (range.start == 0 || core[axis.other() as usize].len() > 2)
                        && lines[..range.start].iter().chain(&lines[range.end..]).all(|&line| {
                            self.is_aggregate(axis, line, core) || self.is_probability_line(axis, line, core)
                        })
                };
                if core[0].len() + core[1].len() < best[0].len() + best[1].len()
                    && holds(Axis::Row)
                    && holds(Axis::Column)
                {
                    best = ranges;
                }
            }
        }
        for (actions, range) in actions.iter_mut().zip(best) {
            *actions = actions[range].to_vec();
        }
    }

    /// Whether the line is a probability distribution, next to payoffs that are much larger.
    fn is_probability_line(&self, axis: Axis, line: usize, core: [&[usize]; 2]) -> bool {
        let (others, across) = (core[axis as usize], core[axis.other() as usize]);
        let values = |line: usize| across.iter().map(move |&place| self.value(self.layout.cell_of(axis, line, place)));
        let Some(own) = values(line).collect::<Option<Vec<f64>>>() else { return false };
        let is_distribution = min(&own) >= 0.0 && max(&own) < 1.0 && (own.iter().sum::<f64>() - 1.0).abs() < 0.011;
        let is_large = |&other: &usize| values(other).flatten().any(|value| value.abs() >= 10.0);
        is_distribution && others.iter().take(ENOUGH_ENTRIES).all(is_large)
    }

    /// Whether the line is the sum, the mean, the minimum or the maximum of the core's lines.
    fn is_aggregate(&self, axis: Axis, line: usize, core: [&[usize]; 2]) -> bool {
        let (others, across) = (core[axis as usize], core[axis.other() as usize]);
        if self.match_ups.partner(axis, line).is_some_and(|partner| across.binary_search(&partner).is_ok()) {
            return false;
        }
        let across = &across[..across.len().min(ENOUGH_ENTRIES)];
        let cell = |line: usize, place: usize| self.layout.cell_of(axis, line, place);
        let Some(own) = across.iter().map(|&place| self.value(cell(line, place))).collect::<Option<Vec<f64>>>() else {
            return false;
        };
        let is_copy = |&other: &usize| across.iter().all(|&place| cell(other, place) == cell(line, place));
        let is_named_extreme = names_an_extreme(self.layout.name(axis, line));
        if own.iter().all(|&value| value == 0.0) || (!is_named_extreme && others.iter().any(is_copy)) {
            return false;
        }
        let last_digit_unit =
            across.iter().map(|&place| self.last_digit_unit(cell(line, place))).fold(f64::INFINITY, f64::min);
        let mut holds = [true; 4];
        across.iter().zip(own).all(|(&place, own)| {
            let rest: Vec<f64> = others.iter().filter_map(|&other| self.value(cell(other, place))).collect();
            // With a single digit, rounding would let almost any line pass.
            let rounding = if own.abs() >= 10.0 * last_digit_unit { 0.51 * last_digit_unit } else { 0.0 };
            let summaries =
                [(rest.iter().sum(), rounding), (mean(&rest), rounding), (min(&rest), 0.0), (max(&rest), 0.0)];
            for (holds, (summary, rounding)) in holds.iter_mut().zip(summaries) {
                *holds &= (summary - own).abs() <= rounding + 1e-9 * own.abs();
            }
            holds.contains(&true)
        })
    }

    /// The place value of the cell's last digit: 0.01 for `3.25`.
    fn last_digit_unit(&self, cell: &str) -> f64 {
        let Some(text) = plain(cell, self.decimal).filter(|text| !text.contains('/')) else { return 0.0 };
        let (digits, exponent) = text.split_once('e').unwrap_or((&text, "0"));
        let decimals = digits.split_once('.').map_or(0, |(_, decimals)| decimals.len());
        10.0_f64.powf(exponent.parse().unwrap_or(0.0) - decimals as f64)
    }
}
