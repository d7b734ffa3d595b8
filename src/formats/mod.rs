//! Parses files into problems. [`read`] accepts every supported format, and detects it from the content.

mod affine;
#[cfg(feature = "workbooks")]
mod archive;
pub(crate) mod days;
pub(crate) mod escapes;
pub(crate) mod exact_answer;
mod fractions;
pub(crate) mod gambit;
pub(crate) mod game;
pub(crate) mod import;
mod json;
pub(crate) mod lesson;
pub(crate) mod libsvm;
mod log;
pub(crate) mod mdp_json;
pub(crate) mod notation;
#[cfg(any(feature = "app", feature = "worker"))]
mod packed;
pub(crate) mod picks;
pub(crate) mod presets;
pub(crate) mod preview;
pub(crate) mod read_error;
pub(crate) mod reader;
pub(crate) mod reading;
pub(crate) mod sample_names;
pub(crate) mod saved;
pub(crate) mod size;
pub(crate) mod spec;
mod table;
mod text;
mod two_tables;
mod unsupported;
#[cfg(feature = "workbooks")]
mod workbook;

#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod fuzz;

pub use crate::error::{Choice, Question};
pub(crate) use crate::number;
pub use game::Game;
pub(crate) use game::{Names, Payoffs};
pub use import::{Import, Samples};
pub use reader::read;
pub use reading::Reading;
