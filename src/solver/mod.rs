//! The repeated game (§3.4): two learners, alternation, weights and restarts. One loop serves every problem.

pub(crate) mod answer;
mod certifying;
mod finishing;
pub(crate) mod method;
mod monitor;
mod observing;
mod options;
mod own_learners;
mod player_state;
pub(crate) mod repeated_game;
pub(crate) mod schedule;
pub(crate) mod search;
pub(crate) mod settings;
mod stalls;

pub use answer::Answer;
pub use method::Method;
pub use observing::{PlayerRecord, RoundRecord};
pub use options::{AnswerOptions, Outcome, Progress};
pub use repeated_game::{Report, Solver, Status};
pub use search::{answer, answer_with};
pub use settings::{Settings, StepSize};
