//! Reads a weather record: 1 for a rainy day, and 0 for a sunny one.

use crate::Result;
use crate::error::{quoted, require};

const MOST_DAYS: usize = 100_000;

fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || matches!(letter, ',' | ';')
}

/// Whether the text is mostly 0s and 1s, so that any other character is a mistake rather than a sign of another format.
pub(super) fn is_record(text: &str) -> bool {
    let letters = || text.chars().filter(|&letter| !is_separator(letter));
    2 * letters().filter(|letter| matches!(letter, '0' | '1')).count() > letters().count() && !text.contains(':')
}

/// Parses days that are written separately, or in groups of equal length. The last group may be shorter.
pub(crate) fn read(text: &str) -> Result<Vec<bool>> {
    let mut groups = text.split(is_separator).filter(|group| !group.is_empty()).peekable();
    // In a list with commas or semicolons, 10 is more likely an amount of rain than two days.
    let length = if text.contains([',', ';']) { 1 } else { groups.peek().map_or(1, |first| first.len()) };
    let mut days = Vec::new();
    while let Some(group) = groups.next() {
        let first_day = days.len() + 1;
        for (day, letter) in (first_day..).zip(group.chars()) {
            require!(matches!(letter, '0' | '1'), "day {day}: {} is not 0 or 1", quoted(&letter.to_string()));
            require!(day <= MOST_DAYS, TooLarge: "the record has more than 100,000 days");
            days.push(letter == '1');
        }
        require!(
            group.len() == length || (group.len() < length && groups.peek().is_none()),
            "day {first_day}: {} does not fit; give the days one by one, or in groups of one length",
            quoted(group)
        );
    }
    Ok(days)
}

#[test]
fn days_are_read_one_by_one_or_in_groups_and_amounts_are_refused() {
    for text in ["01101", "0, 1, 1, 0, 1", "0\r\n1\r\n1\r\n0\r\n1\r\n", "01 10 1"] {
        assert_eq!(read(text).unwrap(), [false, true, true, false, true], "{text}");
    }
    for (text, cause) in [("0121", "day 3: “2”"), ("0,10,1", "day 2: “10”"), ("0\n11\n1", "day 2: “11”")] {
        assert!(read(text).unwrap_err().to_string().starts_with(cause), "{text}");
    }
}
