//! A lesson's front matter, which distinguishes it from a Markdown table. docs/lessons.md describes the format.

use crate::Result;
use crate::error::{quoted, require};

pub(crate) const FORMAT: &str = "blackwell-lesson";
pub(crate) const VERSION: u32 = 1;
const MOST_BYTES: usize = 1_000_000;

/// The lines of `key: value` between two lines of `---`, at the start of a text.
pub(crate) struct FrontMatter<'a> {
    /// The whole front matter, including both delimiter lines.
    pub text: &'a str,
}

impl<'a> FrontMatter<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        let mut length = text.len() - text.trim_start().len();
        let mut lines = text[length..].split_inclusive('\n');
        length += lines.next().filter(|line| line.trim() == "---")?.len();
        for line in lines {
            length += line.len();
            if matches!(line.trim(), "---" | "...") {
                return Some(Self { text: &text[..length] });
            }
        }
        None
    }

    /// The value of a key, without any quotation marks around it.
    pub fn get(&self, key: &str) -> Option<&'a str> {
        let (_, value) = self.text.lines().filter_map(|line| line.split_once(':')).find(|pair| pair.0.trim() == key)?;
        let value = value.trim();
        let unquoted = ['"', '\''].iter().find_map(|&mark| value.strip_prefix(mark)?.strip_suffix(mark));
        Some(unquoted.unwrap_or(value))
    }
}

pub(crate) fn is_lesson(text: &str) -> bool {
    FrontMatter::of(text).is_some_and(|front| front.get("format") == Some(FORMAT))
}

pub(crate) fn check_size(text: &str) -> Result<()> {
    require!(text.len() <= MOST_BYTES, TooLarge: "a lesson may have at most 1,000,000 bytes");
    Ok(())
}

/// Returns an error unless this release can show the lesson.
pub(crate) fn check(text: &str) -> Result<()> {
    check_size(text)?;
    let front = FrontMatter::of(text).filter(|_| is_lesson(text));
    require!(front.is_some(), "a lesson starts with the lines ---, format: {FORMAT}, version: {VERSION} and ---");
    let version = front.and_then(|front| front.get("version")).unwrap_or_default();
    let number = version.parse::<u32>().ok().filter(|&number| number > 0);
    require!(number.is_some(), "the lesson's version is {}, and should be {VERSION}", quoted(version));
    require!(number <= Some(VERSION), Unsupported: "this lesson was written for a newer version of this page");
    Ok(())
}
