//! What the views that compare methods share: a picture of the round, the chart, the numbers, the transport.

mod answer;
mod answer_lists;
mod answer_text;
mod bench;
mod both;
mod chart;
mod desk;
mod exports;
mod numbers;
mod race_keys;
mod saving;
mod settings;
mod stage;
mod telling;
mod view;
mod watched;

pub(crate) use answer_lists::{Entry, List, PROBABILITY};
pub(crate) use answer_text::AnswerText;
pub(crate) use bench::{Bench, MOST_MARKS, StrategyRow, WatchedLearner};
pub(crate) use race_keys::{Picture, RaceKeys};
pub(crate) use view::Workbench;
