//! What the workbench needs from a view that compares methods, with one trait for each job.
//!
//! The view's state implements all of them. Methods that take `shown` must describe that frame's problem: while an
//! edited problem is loading, `shown` still belongs to the problem before the edit.

mod answer_display;
mod exports;
mod layout;
mod names;
mod run_display;
mod setup;

pub(crate) use answer_display::AnswerDisplay;
pub(crate) use exports::{Exports, StrategyRow};
pub(crate) use layout::PanelLayout;
pub(crate) use names::ProblemNames;
pub(crate) use run_display::{MOST_MARKS, RunDisplay, WatchedLearner};
pub(crate) use setup::ComparisonSetup;

pub(crate) trait SolverView: ComparisonSetup + PanelLayout + RunDisplay + AnswerDisplay + Exports {}

impl<T: ComparisonSetup + PanelLayout + RunDisplay + AnswerDisplay + Exports> SolverView for T {}
