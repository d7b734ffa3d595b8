//! Messages and progress, on standard error.

use crate::text::printable;
use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};

/// Work that ends sooner shows no progress.
const BEFORE_FIRST_LINE: Duration = Duration::from_secs(1);
const BETWEEN_REDRAWS: Duration = Duration::from_millis(100);
/// A log file gets a new line each time, so it gets few.
const BETWEEN_LOG_LINES: Duration = Duration::from_secs(5);

/// Writes a line to standard error. If that has been closed, nobody is left to tell.
pub fn say(line: &str) {
    let _ = writeln!(stderr(), "{}", printable(line));
}

/// One line that says how far the work has got. A terminal redraws it in place, and loses it when this is dropped.
pub struct ProgressLine {
    /// `None` with `--quiet`.
    next_update: Option<Instant>,
    is_terminal: bool,
    /// The length of the text that is on the terminal.
    width: usize,
}

impl ProgressLine {
    pub fn new(is_quiet: bool) -> Self {
        let next_update = (!is_quiet).then(|| Instant::now() + BEFORE_FIRST_LINE);
        Self { next_update, is_terminal: stderr().is_terminal(), width: 0 }
    }

    /// `fraction` is from 0 to 1.
    pub fn update(&mut self, fraction: f64, round: u64, gap: f64) {
        if self.next_update.is_none_or(|due| Instant::now() < due) {
            return;
        }
        let text = format!("Working: {:.0}%, round {round}, duality gap {gap:.1e}", (100.0 * fraction).floor());
        if self.is_terminal {
            self.width = self.width.max(text.len());
            let _ = write!(stderr(), "\r{text:width$}", width = self.width);
        } else {
            say(&text);
        }
        self.next_update = Some(Instant::now() + if self.is_terminal { BETWEEN_REDRAWS } else { BETWEEN_LOG_LINES });
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.width > 0 {
            let _ = write!(stderr(), "\r{}\r", " ".repeat(self.width));
        }
    }
}
