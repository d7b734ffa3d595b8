//! Reads tables of numbers in three stages. A reader in `notations` splits the file into cells. `arranging` separates
//! the names from the numbers and sets everything else aside. `values` then builds a game or labelled samples.

mod arranging;
mod cell;
mod layout;
mod notations;
mod raw_table;
mod values;

#[cfg(feature = "workbooks")]
pub(super) use cell::{DATE, UNCOMPUTED, is_number};
#[cfg(feature = "workbooks")]
pub(super) use notations::multiple_matrices::choose;
pub(super) use notations::{boxes, from_json, from_npy, from_text, sizes};
pub(super) use raw_table::Table;
#[cfg(feature = "workbooks")]
pub(super) use raw_table::{MOST_CELLS, MOST_COLUMNS};
pub(super) use values::{Interpretation, Interpreted, interpret};
