//! From bytes to problems and back. [`read`] takes every format, and tells them apart by their content.

pub(crate) mod document;
pub(crate) mod export;
mod gambit;
mod game;
pub(crate) mod import;
mod json;
mod libsvm;
mod mdp_json;
pub(crate) mod number;
pub(crate) mod presets;
pub(crate) mod reading;
pub(crate) mod size;
pub(crate) mod source;
mod table;
mod text;
#[cfg(feature = "workbooks")]
mod workbook;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod fuzz;

pub use game::Game;
pub(crate) use game::{Names, Payoffs};
pub use import::{Import, read};
pub use reading::Reading;
