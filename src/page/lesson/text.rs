//! Parses the extensions to CommonMark in running text: references, citations and live numbers.

use super::attributes::is_name_char;
use super::{Attributes, Inline};

/// Parses a live number, citation or reference at the start of `text`, and returns it with the remaining text.
fn parse_extension(text: &str, follows_word: bool, line: usize) -> Option<(Inline, &str)> {
    if let Some((inside, rest)) = text.strip_prefix("{{").and_then(|rest| split_nearby(rest, "}}")) {
        let (figure, value) = match inside.split_whitespace().collect::<Vec<_>>()[..] {
            [value] => (None, value),
            [figure, value] => (Some(figure.to_ascii_lowercase()), value),
            _ => return None,
        };
        Some((Inline::LiveNumber { figure, value: value.into(), line }, rest))
    } else if let Some((inside, rest)) = text.strip_prefix("[@").and_then(|rest| split_nearby(rest, "]")) {
        let source = |cited: &str| {
            let (key, addition) = cited.split_once(',').unwrap_or((cited, ""));
            [key.trim().trim_start_matches('@').to_ascii_lowercase(), addition.trim().into()]
        };
        Some((Inline::Citation { sources: inside.split(';').map(source).collect(), line }, rest))
    } else {
        let rest = text.strip_prefix('@').filter(|_| !follows_word)?;
        let name = rest[..rest.find(|letter| !is_name_char(letter)).unwrap_or(rest.len())].trim_end_matches(['-', '_']);
        let reference = Inline::Reference { name: name.to_ascii_lowercase(), line };
        (!name.is_empty()).then(|| (reference, &rest[name.len()..]))
    }
}

/// Splits `text` at `closing`. The look-ahead is bounded, so that many unclosed delimiters still take linear time.
fn split_nearby<'a>(text: &'a str, closing: &str) -> Option<(&'a str, &'a str)> {
    const MOST_LOOKAHEAD: usize = 300;
    let (at, _) = text.char_indices().take(MOST_LOOKAHEAD).find(|&(at, _)| text[at..].starts_with(closing))?;
    Some((&text[..at], &text[at + closing.len()..]))
}

/// Appends plain text to `inlines`. Leading punctuation is attached to a preceding formula, to stay on the same line.
pub(super) fn push_words(inlines: &mut Vec<Inline>, mut words: &str) {
    if let Some(Inline::Formula(formula, _)) = inlines.last_mut() {
        words = formula.close_with(words);
    }
    match inlines.last_mut() {
        Some(Inline::Text(text)) => *text += words,
        _ if words.is_empty() => {}
        _ => inlines.push(Inline::Text(words.into())),
    }
}

/// Adds running text that starts on `line`.
pub(super) fn push_text(inlines: &mut Vec<Inline>, mut text: &str, mut line: usize) {
    // A `{#name}` just after a displayed formula names that formula.
    if let Some(Inline::Equation(_, tag)) = inlines.last_mut()
        && let Some((name, rest)) = text.trim_start().strip_prefix("{#").and_then(|rest| split_nearby(rest, "}"))
    {
        tag.name = Some(name.trim().to_ascii_lowercase());
        text = rest;
    }
    let mut follows_word = false;
    while let Some(letter) = text.chars().next() {
        let rest = match parse_extension(text, follows_word, line) {
            Some((inline, rest)) => {
                inlines.push(inline);
                rest
            }
            None => {
                push_words(inlines, &text[..letter.len_utf8()]);
                &text[letter.len_utf8()..]
            }
        };
        line += text[..text.len() - rest.len()].matches('\n').count();
        follows_word = letter.is_alphanumeric();
        text = rest;
    }
}

/// Takes attributes off the end of a paragraph.
pub(super) fn take_attributes(inlines: &mut [Inline]) -> Result<Attributes, String> {
    match inlines.last_mut() {
        Some(Inline::Text(text)) => Attributes::take_from_end(text),
        _ => Ok(Attributes::default()),
    }
}

/// Parses a short text, such as a caption, that starts on the given line.
pub(super) type ParseInlines = fn(&str, usize) -> Vec<Inline>;
