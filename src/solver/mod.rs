//! The repeated game (§3.4): two learners, alternation, weights and restarts. One loop serves every problem.

pub(crate) mod method;
pub(crate) mod repeated_game;
pub(crate) mod schedule;
mod seat;
pub(crate) mod settings;

pub use method::Method;
pub use repeated_game::{Report, Solver, Status};
pub use settings::{Settings, StepSize};
