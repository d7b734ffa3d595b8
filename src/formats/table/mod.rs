//! Reads tables of numbers in three stages. A reader in `notations` splits the file into cells. `arranging` separates
//! the names from the numbers and sets everything else aside. `values` then builds a game or labelled samples.

mod arranging;
mod cell;
mod cut;
mod layout;
mod notations;
mod values;

#[cfg(feature = "workbooks")]
pub(super) use cell::{DATE, UNCOMPUTED, is_number};
pub(super) use cut::Table;
#[cfg(feature = "workbooks")]
pub(super) use cut::{MOST_CELLS, MOST_COLUMNS};
#[cfg(feature = "workbooks")]
pub(super) use notations::several::choose;
pub(super) use notations::{boxes, from_json, from_npy, from_text, sizes};
pub(super) use values::{Interpretation, Interpreted, interpret};
