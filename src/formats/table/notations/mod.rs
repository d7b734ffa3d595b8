//! One reader for each notation in which a table can be written. A reader only splits its input into cells.

mod aligned;
mod arff;
pub(in crate::formats) mod boxes;
mod brackets;
mod code;
mod code_names;
mod delimited;
mod json_objects;
mod latex;
mod latex_cells;
mod literal;
mod matrix_market;
pub(super) mod multiple_matrices;
mod npy;
mod operators;
mod printouts;
mod r_calls;
mod rows;
pub(in crate::formats) mod sizes;

pub(in crate::formats) use json_objects::read as from_json;
pub(in crate::formats) use npy::read as from_npy;

use super::raw_table::Table;
use crate::formats::read_error::ReadResult;
use crate::formats::reading::Reading;

pub(in crate::formats) fn from_text<'a>(text: &'a str, reading: &Reading) -> ReadResult<Table<'a>> {
    let own_notation = || -> ReadResult<Option<Table<'a>>> {
        if let Some(table) = arff::read(text)? {
            return Ok(Some(table));
        }
        for read in [matrix_market::read, latex::read, code::read] {
            if let Some(table) = read(text, reading)? {
                return Ok(Some(table));
            }
        }
        Ok(printouts::read(text)?)
    };
    match if reading.separator.is_none() { own_notation()? } else { None } {
        Some(table) => Ok(table),
        None => delimited::read(text, reading),
    }
}
