//! Tables that a terminal draws with lines, as DuckDB and Polars do.

use std::borrow::Cow;

const UPRIGHTS: [char; 5] = ['│', '┃', '║', '┆', '┊'];

fn is_drawn(letter: char) -> bool {
    ('─'..='╿').contains(&letter)
}

fn is_rule(line: &str) -> bool {
    let mut letters = line.chars().filter(|letter| !letter.is_whitespace());
    letters.clone().any(|letter| !UPRIGHTS.contains(&letter)) && letters.all(is_drawn)
}

/// The same table, drawn with bars and hyphens.
pub(in crate::formats) fn in_ascii(text: &str) -> Cow<'_, str> {
    if !text.lines().take(10).any(is_rule) {
        return text.into();
    }
    let redrawn = |line: &str| if is_rule(line) { "---\n".into() } else { line.replace(UPRIGHTS, "|") + "\n" };
    text.lines().map(redrawn).collect::<String>().into()
}
