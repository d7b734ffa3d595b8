//! Finds the glossary's terms in text, and its symbols in formulas.

use super::{GlossaryEntry, ParsedLesson};
use crate::page::draw::tex::{SYMBOL_INKS, macro_name};
use std::ops::Range;

/// The entries defined up to and including one section, identified by their indices in [`ParsedLesson::glossary`].
#[derive(Clone, Copy)]
pub(crate) struct Glossary<'a>(&'a [(usize, GlossaryEntry)]);

/// Every paragraph is searched for every entry, so entries beyond this limit are ignored.
const MOST_ENTRIES: usize = 1000;

fn is_word_char(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '⁺' | '-')
}

/// The byte range of the first occurrence of `term` as a whole word, including a plural s.
fn find_term(lower_case: &str, term: &str) -> Option<Range<usize>> {
    lower_case.match_indices(term).find_map(|(start, found)| {
        let end = start + found.len() + usize::from(lower_case[start + found.len()..].starts_with('s'));
        (!lower_case[..start].ends_with(is_word_char) && !lower_case[end..].starts_with(is_word_char))
            .then_some(start..end)
    })
}

/// The length of the group in braces that `tex` starts with, or 0.
fn group_length(tex: &str) -> usize {
    let mut depth = 0;
    let closes = |letter| {
        depth += i32::from(letter == '{') - i32::from(letter == '}');
        depth == 0
    };
    if tex.starts_with('{') { tex.find(closes).map_or(tex.len(), |end| end + 1) } else { 0 }
}

/// The length of the token that `tex` starts with. A coloured symbol, and a piece of text, are one token each.
fn token_length(tex: &str, first: char) -> usize {
    let Some(rest) = tex.strip_prefix('\\') else { return first.len_utf8() };
    let (command, rest) = rest.split_at(rest.find(|letter: char| !letter.is_ascii_alphabetic()).unwrap_or(rest.len()));
    let takes_group = ["text", "mathrm", "operatorname", "begin", "end"].contains(&command)
        || SYMBOL_INKS.iter().any(|&ink| macro_name(ink) == command);
    1 + command.len() + if takes_group { group_length(rest) } else { 0 }
}

impl<'a> Glossary<'a> {
    pub fn in_section(parsed: &'a ParsedLesson, section: usize) -> Self {
        let count = parsed.glossary.partition_point(|(since, _)| *since <= section);
        Self(&parsed.glossary[..count.min(MOST_ENTRIES)])
    }

    fn entries(self) -> impl Iterator<Item = (usize, &'a GlossaryEntry)> {
        self.0.iter().map(|(_, entry)| entry).enumerate()
    }

    /// The first occurrence of each entry in `words`, as an entry index and a byte range, in order of position. Of two
    /// overlapping matches, the earlier is kept, or the longer if they start together.
    pub fn terms_in(self, words: &str) -> Vec<(usize, Range<usize>)> {
        let lower_case = words.to_ascii_lowercase();
        let first_of = |(index, entry): (usize, &GlossaryEntry)| {
            let ranges = entry.terms.iter().filter_map(|term| find_term(&lower_case, term));
            Some((index, ranges.min_by_key(|range| range.start)?))
        };
        let mut found: Vec<_> = self.entries().filter_map(first_of).collect();
        found.sort_by_key(|(_, range)| (range.start, usize::MAX - range.end));
        found.dedup_by(|(_, later), (_, earlier)| later.start < earlier.end);
        found
    }

    /// The indices of the entries whose symbols occur in a formula, without duplicates. Where several symbols match,
    /// the longest wins, and ties go to the latest entry.
    pub fn symbols_in(self, mut tex: &str) -> Vec<usize> {
        let mut found = Vec::new();
        while let Some(first) = tex.chars().next() {
            let symbols =
                self.entries().flat_map(|(index, entry)| entry.symbols.iter().map(move |symbol| (symbol, index)));
            // Closing braces are dropped, so that the symbol `\Step{v}` also matches `\Step{v_t}`.
            let starts = symbols.map(|(symbol, index)| (symbol.trim_end_matches('}'), index));
            let best =
                starts.filter(|(start, _)| tex.starts_with(start)).map(|(start, index)| (start.len(), index)).max();
            if let Some((_, index)) = best.filter(|(_, index)| !found.contains(index)) {
                found.push(index);
            }
            tex = &tex[token_length(tex, first).max(best.map_or(0, |(length, _)| length))..];
        }
        found
    }
}
