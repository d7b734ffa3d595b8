//! What running text may contain beyond CommonMark: references, citations and live numbers.

use super::attributes::is_in_name;
use super::{Attributes, Inline};

/// What stands at the start of `text`, if it is not plain text, and the text after it.
fn special(text: &str, follows_word: bool, line: usize) -> Option<(Inline, &str)> {
    if let Some((inside, rest)) = text.strip_prefix("{{").and_then(|rest| split_soon(rest, "}}")) {
        let (figure, value) = match inside.split_whitespace().collect::<Vec<_>>()[..] {
            [value] => (None, value),
            [figure, value] => (Some(figure.to_ascii_lowercase()), value),
            _ => return None,
        };
        Some((Inline::LiveNumber { figure, value: value.into(), line }, rest))
    } else if let Some((inside, rest)) = text.strip_prefix("[@").and_then(|rest| split_soon(rest, "]")) {
        let source = |cited: &str| {
            let (key, addition) = cited.split_once(',').unwrap_or((cited, ""));
            [key.trim().trim_start_matches('@').to_ascii_lowercase(), addition.trim().into()]
        };
        Some((Inline::Citation { sources: inside.split(';').map(source).collect(), line }, rest))
    } else {
        let rest = text.strip_prefix('@').filter(|_| !follows_word)?;
        let name = rest[..rest.find(|letter| !is_in_name(letter)).unwrap_or(rest.len())].trim_end_matches(['-', '_']);
        let reference = Inline::Reference { name: name.to_ascii_lowercase(), line };
        (!name.is_empty()).then(|| (reference, &rest[name.len()..]))
    }
}

/// Looks only a little way ahead, so that a long text full of openings takes linear time.
fn split_soon<'a>(text: &'a str, closing: &str) -> Option<(&'a str, &'a str)> {
    const FURTHEST: usize = 300;
    let (at, _) = text.char_indices().take(FURTHEST).find(|&(at, _)| text[at..].starts_with(closing))?;
    Some((&text[..at], &text[at + closing.len()..]))
}

/// Adds words to the end of `inlines`. Their punctuation joins a formula just before them.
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
    // A name just after a displayed formula is the formula's own.
    if let Some(Inline::Equation(_, tag)) = inlines.last_mut()
        && let Some((name, rest)) = text.trim_start().strip_prefix("{#").and_then(|rest| split_soon(rest, "}"))
    {
        tag.name = Some(name.trim().to_ascii_lowercase());
        text = rest;
    }
    let mut follows_word = false;
    while let Some(letter) = text.chars().next() {
        let rest = match special(text, follows_word, line) {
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
