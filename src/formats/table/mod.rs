//! Tables of numbers. One of the `notations` cuts the file into cells, `arranging` tells names from numbers and sets
//! the rest aside, and `values` makes a game or labelled samples of what remains.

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
pub(super) use cut::{MOST_CELLS, WIDEST};
#[cfg(feature = "workbooks")]
pub(super) use notations::several::choose;
pub(super) use notations::{boxes, from_json, from_npy, from_text, sizes};
pub(super) use values::{Interpretation, Interpreted, interpret};
