//! Code shared by the views that play a small game on the main thread: playback, figures, and an editable grid with two
//! numbers in each cell.

pub(crate) mod axes;
pub(crate) mod lens;
mod orthant;
mod pair_grid;
mod pairs;
pub(crate) mod phases;
mod playable;
pub(crate) mod proof;
mod strategy_slider;
mod view;

pub(crate) use orthant::{Orthant, OrthantFigure};
pub(crate) use pair_grid::{GridAnnotations, PairGrid};
pub(crate) use pairs::Pairs;
pub(crate) use playable::{EditEffect, MOST_ROUNDS, Playable, PlaygroundContext, export_of_history, use_moment};
pub(crate) use strategy_slider::StrategySlider;
pub(crate) use view::Playground;
