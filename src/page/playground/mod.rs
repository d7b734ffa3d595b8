//! What the views that play a small game on the page's own thread share: the run, the transport, and a grid of pairs.

mod mix_slider;
mod pair_grid;
mod pairs;
mod playable;
mod view;

pub(crate) use mix_slider::MixSlider;
pub(crate) use pair_grid::{Marks, PairGrid};
pub(crate) use pairs::Pairs;
pub(crate) use playable::{MOST_ROUNDS, Playable, Sequel, Sitting, export_of_history, use_moment};
pub(crate) use view::Playground;
