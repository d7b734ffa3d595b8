//! Splits text into points, and points into coordinates. The caller parses the numbers.

use crate::Result;
use crate::error::{quoted, require};

/// If the text starts with a bracket, returns the text inside that pair of brackets and the text after it.
fn first_group(text: &str) -> Option<(&str, &str)> {
    let (opening, closing) = [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find(|pair| text.starts_with(pair.0))?;
    let mut depth = 0;
    for (index, character) in text.char_indices() {
        depth += i32::from(character == opening) - i32::from(character == closing);
        if depth == 0 {
            return Some((&text[1..index], &text[index + 1..]));
        }
    }
    None
}

/// The text without the brackets that enclose all of it. A single number keeps its round brackets, because (2) is the
/// accountants' notation for −2.
fn without_brackets(text: &str) -> &str {
    let text = text.trim();
    match first_group(text) {
        Some((inside, "")) if !text.starts_with('(') || inside.trim().contains([',', ';', ' ']) => inside.trim(),
        _ => text,
    }
}

/// The entries of `1, 2`, `1 2`, `(1, 2)` or `[1, 2]`.
pub(crate) fn split_coordinates(text: &str) -> Result<Vec<&str>> {
    let is_cut_short = text.contains(['…', '⋯']) || text.contains("...");
    require!(!is_cut_short, "{} is cut short; write out every entry in place of the dots", quoted(text.trim()));
    let inside = without_brackets(text);
    Ok(if inside.contains(',') { inside.split(',').collect() } else { inside.split_whitespace().collect() })
}

/// The points of `0,0; 1,1`, `(0, 0), (1, 1)` or `[(0, 0); (1, 1)]`.
pub(crate) fn split_points(text: &str) -> Vec<&str> {
    let inside = without_brackets(text);
    if inside.contains(';') {
        return inside.split(';').collect();
    }
    let mut points = Vec::new();
    let mut rest = inside;
    while let Some((_, after)) = first_group(rest).filter(|(point, _)| point.contains(',')) {
        points.push(&rest[..rest.len() - after.len()]);
        rest = after.trim_start_matches(|character: char| character == ',' || character.is_whitespace());
    }
    if !rest.is_empty() {
        points.push(rest);
    }
    points
}
