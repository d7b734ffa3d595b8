//! A log of how a file was read, and which parts of it were skipped ("set aside"). The summary is built from it.

use crate::error::quoted;

/// The summary names at most this many skipped items, and only counts the rest.
const MOST_NAMED: usize = 8;

#[derive(Default)]
pub(super) struct ReadLog {
    notes: Vec<String>,
    aside: Vec<String>,
    unnamed: usize,
    /// Whether the reader did more than take names from the first row and column, so that the user should check it.
    pub is_notable: bool,
}

impl ReadLog {
    pub fn of(note: impl Into<String>) -> Self {
        Self { notes: vec![note.into()], ..Self::default() }
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    pub fn length(&self) -> usize {
        self.notes.len()
    }

    /// Adds a note on something that the user might not expect, and marks the log as notable.
    pub fn remark(&mut self, note: impl Into<String>) {
        self.note(note);
        self.is_notable = true;
    }

    pub fn set_aside(&mut self, describe: impl FnOnce() -> String) {
        if self.aside.len() < MOST_NAMED {
            self.aside.push(describe());
        } else {
            self.unnamed += 1;
        }
    }

    /// Records each line with a letter or digit as skipped, except for Markdown fences.
    pub fn set_text_aside(&mut self, text: &str) {
        for line in text.lines().filter(|line| line.contains(char::is_alphanumeric) && !line.starts_with("```")) {
            self.set_aside(|| quoted(line.trim()));
        }
    }

    /// Merges `other` into this log, without repeating notes.
    pub fn absorb(&mut self, other: Self) {
        for note in other.notes {
            if !self.notes.contains(&note) {
                self.notes.push(note);
            }
        }
        for thing in other.aside {
            self.set_aside(|| thing);
        }
        self.unnamed += other.unnamed;
        self.is_notable |= other.is_notable;
    }

    /// The summary line: `what` was found, then the notes on how it was read, then the skipped items.
    pub fn summary(self, what: String) -> String {
        let mut summary = [vec![what], self.notes].concat().join(", ");
        if !self.aside.is_empty() {
            summary += &format!("; set aside: {}", self.aside.join(", "));
        }
        if self.unnamed > 0 {
            summary += &format!(" and {} more", self.unnamed);
        }
        summary
    }
}

/// Formats a list as "a", "a and b", or "a, b, c and 4 more".
pub(super) fn listed(things: impl ExactSizeIterator<Item = String>) -> String {
    let count = things.len();
    let mut named: Vec<String> = things.take(if count > 4 { 3 } else { 4 }).collect();
    if count > named.len() {
        named.push(format!("{} more", count - named.len()));
    }
    let last = named.pop().unwrap_or_default();
    if named.is_empty() { last } else { format!("{} and {last}", named.join(", ")) }
}
