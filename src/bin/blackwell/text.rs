//! A solution as text for people.

use crate::numbers::{proved_value, rounded, short};
use crate::solution::{Details, Solution};
use blackwell::problems::{Behaviour, ExactSolution, Goal};
use blackwell::solver::{Answer, Outcome, Status};

const MOST_LINES: usize = 20;
/// A longer fraction is left to the JSON.
const LONGEST_FRACTION: usize = 25;
/// An average of strategies keeps probabilities below this on actions that are not really played.
const NEGLIGIBLE: f64 = 1e-7;

/// A title, and lines of cells.
struct Table {
    title: String,
    rows: Vec<Vec<String>>,
}

/// Text from a file, without the control characters that a terminal would obey.
pub fn printable(text: &str) -> String {
    text.chars().map(|letter| if letter.is_control() { ' ' } else { letter }).collect()
}

/// Why a problem was not solved.
pub fn shortfall(outcome: &Outcome) -> String {
    let reason = match outcome.status {
        Status::TimeLimit => "the time ran out (see --time-limit)",
        Status::RoundLimit => "the rounds ran out (see --round-limit)",
        _ => "the numbers overflowed",
    };
    format!("{reason} in round {}, with a duality gap of {}", outcome.rounds, rounded(outcome.answer.gap, 2))
}

pub fn describe(file: &str, solution: &Solution, shows_all: bool) -> String {
    let Solution { summary, outcome, details } = solution;
    let mut lines = vec![format!("{file}: {summary}"), value_line(outcome, details)];
    if !outcome.answer.is_solved {
        lines.push("Not solved: what follows is the best that was found, and may not be optimal.".into());
    } else if !solution.is_precise() {
        lines.push("This interval, which allows for rounding, is all that is proved. The rest is approximate.".into());
    }
    for table in tables(&outcome.answer, details) {
        lines.push(String::new());
        lines.extend(table.lines(if shows_all { usize::MAX } else { MOST_LINES }));
    }
    lines.iter().map(|line| printable(line) + "\n").collect()
}

fn value_line(outcome: &Outcome, details: &Details) -> String {
    let name = match details {
        Details::Matrix { goal: Goal::Maximise, .. } => "Value (the row player maximises)".into(),
        Details::Matrix { goal: Goal::Minimise, .. } => "Value (the row player minimises)".into(),
        Details::Tree { players, .. } => format!("Value to {}", player_name(players, 0)),
        Details::Regression { .. } => "Minimum worst-case loss".into(),
        Details::Mdp { .. } => "Optimal return × (1 − discount)".into(),
        Details::Points => "Value".to_string(),
    };
    let value = match details {
        Details::Matrix { exact: Some(ExactSolution { value, .. }), .. } if value.len() <= LONGEST_FRACTION => {
            let decimal = short(outcome.answer.lower);
            if value.contains('/') { format!("exactly {value} ≈ {decimal}") } else { format!("exactly {value}") }
        }
        Details::Matrix { exact: Some(_), .. } => rounded(outcome.answer.lower, 12),
        _ => proved_value(outcome.proved),
    };
    format!("{name}: {value}")
}

fn player_name(players: &[String; 2], player: usize) -> String {
    match players[player].trim() {
        "" => format!("Player {}", player + 1),
        name if players[0] == players[1] => format!("{name} (player {})", player + 1),
        name => name.into(),
    }
}

fn tables(answer: &Answer, details: &Details) -> Vec<Table> {
    let point = |title: &str, coordinates: &[f64]| {
        let row = |(index, &coordinate): (usize, &f64)| vec![(index + 1).to_string(), short(coordinate)];
        Table { title: title.into(), rows: coordinates.iter().enumerate().map(row).collect() }
    };
    match details {
        Details::Matrix { names, exact, .. } => vec![
            mixed_strategy("Row", &answer.x, &names[0], exact.as_ref().map(|exact| &exact.rows[..])),
            mixed_strategy("Column", &answer.y, &names[1], exact.as_ref().map(|exact| &exact.columns[..])),
        ],
        Details::Tree { players, behaviour } => {
            [0, 1].map(|player| tree_strategy(&player_name(players, player), &behaviour[player])).into()
        }
        Details::Regression { features, positive_class } => vec![classifier(&answer.x, features, positive_class)],
        Details::Mdp { states, values, policy } => {
            let row = |state: usize| vec![states[state].clone(), policy[state].clone(), short(values[state])];
            vec![Table {
                title: "Each state, its best action, and its value:".into(),
                rows: (0..states.len()).map(row).collect(),
            }]
        }
        Details::Points => {
            vec![
                point("The row player's point, by coordinate:", &answer.x),
                point("The column player's point, by coordinate:", &answer.y),
            ]
        }
    }
}

/// A long strategy starts with its most likely actions, because its end may be cut off.
fn mixed_strategy(side: &str, strategy: &[f64], names: &[String], fractions: Option<&[String]>) -> Table {
    let mut played: Vec<usize> = (0..strategy.len()).filter(|&action| strategy[action] > 0.0).collect();
    if played.len() > MOST_LINES {
        played.sort_by(|&a, &b| strategy[b].total_cmp(&strategy[a]));
    }
    let fractions = fractions.filter(|fractions| fractions.iter().all(|fraction| fraction.len() <= LONGEST_FRACTION));
    let row = |&action: &usize| {
        let name = names.get(action).filter(|name| !name.is_empty()).cloned();
        let name = name.unwrap_or_else(|| format!("{} {}", side.to_lowercase(), action + 1));
        let fraction = fractions.map(|fractions| fractions[action].clone()).filter(|fraction| fraction.contains('/'));
        [name, short(strategy[action])].into_iter().chain(fraction).collect()
    };
    let title = if played.len() == strategy.len() {
        format!("{side} player's probabilities:")
    } else {
        format!("{side} player's probabilities ({} of {} actions; the rest have 0):", played.len(), strategy.len())
    };
    Table { title, rows: played.iter().map(row).collect() }
}

fn tree_strategy(player: &str, infosets: &[Behaviour]) -> Table {
    let row = |behaviour: &Behaviour| {
        let played = behaviour.actions.iter().filter(|(_, probability)| *probability > NEGLIGIBLE);
        let played: Vec<_> = played.map(|(action, probability)| format!("{action} {}", short(*probability))).collect();
        vec![behaviour.infoset.clone(), played.join(", ")]
    };
    Table {
        title: format!("{player}'s probabilities, at each information set that this strategy can reach:"),
        rows: infosets.iter().filter(|behaviour| behaviour.reach > NEGLIGIBLE).map(row).collect(),
    }
}

fn classifier(weights: &[f64], features: &[String], positive_class: &str) -> Table {
    let mut order: Vec<usize> = (0..weights.len()).collect();
    order.sort_by(|&a, &b| weights[b].abs().total_cmp(&weights[a].abs()));
    Table {
        title: format!("The classifier's weights (a weighted sum above 0 predicts {positive_class}):"),
        rows: order.into_iter().map(|feature| vec![features[feature].clone(), short(weights[feature])]).collect(),
    }
}

impl Table {
    /// The title, and at most `limit` rows with their columns aligned.
    fn lines(self, limit: usize) -> Vec<String> {
        const WIDEST_COLUMN: usize = 60;
        let shown = &self.rows[..self.rows.len().min(limit)];
        let width = |column: usize| {
            let lengths = shown.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count());
            lengths.max().unwrap_or(0).min(WIDEST_COLUMN)
        };
        let widths: Vec<usize> = (0..shown.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
        let mut lines = vec![self.title];
        for row in shown {
            let cells: String = row.iter().zip(&widths).map(|(cell, &width)| format!("  {cell:width$}")).collect();
            lines.push(cells.trim_end().into());
        }
        if self.rows.len() > limit {
            lines.push(format!("  … and {} more (--all prints them)", self.rows.len() - limit));
        }
        lines
    }
}
