//! The repeated game (§3.4): two learners, alternation, weights and restarts. One loop serves every problem.

pub(crate) mod answer;
mod finishing;
pub(crate) mod method;
pub(crate) mod repeated_game;
pub(crate) mod schedule;
mod seat;
pub(crate) mod settings;

pub use answer::{Answer, answer};
pub use method::Method;
pub use repeated_game::{Report, Solver, Status};
pub use settings::{Settings, StepSize};
