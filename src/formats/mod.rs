//! From bytes to problems. [`read`] takes every format, and tells them apart by their content.

pub(crate) mod days;
pub(crate) mod escapes;
mod fractions;
pub(crate) mod gambit;
pub(crate) mod game;
pub(crate) mod import;
mod json;
pub(crate) mod libsvm;
pub(crate) mod mdp_json;
pub(crate) mod notation;
pub(crate) mod presets;
pub(crate) mod reading;
pub(crate) mod saved;
pub(crate) mod size;
mod table;
mod text;
mod two_tables;
#[cfg(feature = "workbooks")]
mod workbook;

#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod fuzz;

pub(crate) use crate::number;
pub use game::Game;
pub(crate) use game::{Names, Payoffs};
pub use import::{Import, read};
pub use reading::Reading;
