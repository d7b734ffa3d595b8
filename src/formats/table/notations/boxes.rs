//! Tables printed with box-drawing characters, as DuckDB and Polars print them.

use std::borrow::Cow;

const VERTICAL_LINES: [char; 5] = ['│', '┃', '║', '┆', '┊'];

fn is_box_drawing(letter: char) -> bool {
    ('─'..='╿').contains(&letter)
}

fn is_rule(line: &str) -> bool {
    let mut letters = line.chars().filter(|letter| !letter.is_whitespace());
    letters.clone().any(|letter| !VERTICAL_LINES.contains(&letter)) && letters.all(is_box_drawing)
}

/// The same table, drawn with bars and hyphens.
pub(in crate::formats) fn in_ascii(text: &str) -> Cow<'_, str> {
    if !text.lines().take(10).any(is_rule) {
        return text.into();
    }
    let redrawn = |line: &str| if is_rule(line) { "---\n".into() } else { line.replace(VERTICAL_LINES, "|") + "\n" };
    text.lines().map(redrawn).collect::<String>().into()
}
