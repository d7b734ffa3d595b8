//! Renders a lesson as an article, as slides or as printed notes. The course and the editor both use this module.

mod answers;
mod article_state;
mod blocks;
mod boxes;
pub(super) mod course;
mod exercise;
mod figure;
mod figure_options;
mod figure_registry;
mod glossary_tooltips;
mod inlines;
mod live_figure;
mod pinning;
mod progress;
mod proof;
mod question;
mod scope;
mod screen;
mod signal;
pub(super) mod state;
mod still;

pub(super) use article_state::{ArticleState, KeyOutcome};
pub(super) use figure_registry::MainFigure;
pub(super) use progress::{Progress, done_key};
pub(super) use screen::{Article, Part};
