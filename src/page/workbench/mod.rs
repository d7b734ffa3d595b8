//! What the views that compare methods share: a picture of the round, the chart, the numbers, the transport.

mod answer;
mod answer_lists;
mod answer_text;
mod both;
mod chart;
mod desk;
mod exports;
mod numbers;
mod race_keys;
mod saving;
mod settings;
mod solver_view;
mod stage;
mod telling;
mod view;
mod watched;

pub(crate) use answer_lists::{Entry, List, PROBABILITY};
pub(crate) use answer_text::AnswerText;
pub(crate) use race_keys::{Picture, RaceKeys};
pub(crate) use solver_view::{
    AnswerDisplay, Bench, ComparisonSetup, Exports, MOST_MARKS, PanelLayout, ProblemNames, RunDisplay, StrategyRow,
    WatchedLearner,
};
pub(crate) use view::Workbench;
