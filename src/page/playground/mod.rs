//! Code shared by the views that play a small game on the main thread: playback, figures, and an editable grid with two
//! numbers in each cell.

pub(crate) mod axes;
pub(crate) mod lens;
mod mix_slider;
mod orthant;
mod pair_grid;
mod pairs;
pub(crate) mod phases;
mod playable;
pub(crate) mod proof;
mod view;

pub(crate) use mix_slider::MixSlider;
pub(crate) use orthant::{Orthant, OrthantFigure};
pub(crate) use pair_grid::{Marks, PairGrid};
pub(crate) use pairs::Pairs;
pub(crate) use playable::{MOST_ROUNDS, Playable, Sequel, Sitting, export_of_history, use_moment};
pub(crate) use view::Playground;
