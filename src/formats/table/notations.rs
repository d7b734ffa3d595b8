//! Finds the notation that a table's text is in.

use super::{Asking, Table, brackets, delimited, latex, printouts, r_calls};
use crate::formats::reading::Reading;

pub(in crate::formats) fn from_text<'a>(text: &'a str, reading: &Reading) -> Asking<Table<'a>> {
    if reading.separator.is_none() {
        for notation in [latex::read, r_calls::read, brackets::read, printouts::read] {
            if let Some(table) = notation(text)? {
                return Ok(table);
            }
        }
    }
    delimited::read(text, reading)
}
