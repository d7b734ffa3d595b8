//! The code shared by the views that compare methods: the picture of a round, the chart, the numbers and the playback
//! controls.

mod answer;
mod answer_lists;
mod answer_text;
mod both;
mod chart;
mod comparison_keys;
mod context;
mod exports;
mod narration;
mod numbers;
mod saving;
mod settings;
mod solver_view;
mod stage;
mod view;
mod watched;

pub(crate) use answer_lists::{Entry, List, PROBABILITY};
pub(crate) use answer_text::{AnswerText, LONGEST_FRACTION};
pub(crate) use comparison_keys::{ComparisonKeys, Picture};
pub(crate) use solver_view::{
    AnswerDisplay, ComparisonSetup, Exports, MOST_MARKS, PanelLayout, ProblemNames, RunDisplay, SolverView,
    StrategyRow, WatchedLearner,
};
pub(crate) use view::Workbench;
