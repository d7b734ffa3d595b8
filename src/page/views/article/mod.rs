//! Renders a lesson as an article, as slides or as printed notes. The course and the editor both use this module.

mod asking;
mod blocks;
mod board;
mod boxes;
pub(super) mod course;
mod exercise;
mod figure;
mod figure_options;
mod inlines;
mod live_figure;
mod meanings;
mod pinning;
mod progress;
mod proof;
mod question;
mod reading;
mod scope;
mod screen;
mod signal;
pub(super) mod state;
mod still;

pub(super) use board::MainFigure;
pub(super) use progress::{Progress, done_key};
pub(super) use reading::{KeyOutcome, ArticleState};
pub(super) use screen::{Article, Part};
