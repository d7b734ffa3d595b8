//! A matrix literal in source code, and functions for scanning the code around it.

use crate::formats::table::raw_table::Table;

pub(super) struct Literal<'a> {
    pub before: &'a str,
    pub table: Table<'a>,
    pub after: &'a str,
}

/// The text up to the first of `marks` that is outside brackets and quotes, or up to an unmatched closing bracket.
pub(super) fn before_top_level<'a>(text: &'a str, marks: &[u8]) -> &'a str {
    let mut depth = 0_usize;
    let mut is_quoted = false;
    let ends = |byte: u8| {
        match byte {
            b'"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' if depth == 0 => return true,
            b')' | b']' | b'}' => depth -= 1,
            _ => return depth == 0 && marks.contains(&byte),
        }
        false
    };
    &text[..text.bytes().position(ends).unwrap_or(text.len())]
}

/// The parts between the commas that are outside all brackets.
pub(super) fn parts(list: &str) -> impl Iterator<Item = &str> {
    let mut rest = Some(list);
    std::iter::from_fn(move || {
        let part = before_top_level(rest?, b",");
        rest = rest?.get(part.len() + 1..);
        Some(part)
    })
}

/// The first `length` bytes, rounded down to a character boundary.
pub(super) fn first_bytes(text: &str, length: usize) -> &str {
    &text[..(0..=text.len().min(length)).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)]
}
