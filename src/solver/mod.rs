//! The repeated game (§3.4): two learners, alternation, weights and restarts. One loop serves every problem.

pub(crate) mod duel;
mod method;
pub(crate) mod race;
mod repeated_game;
mod schedule;
mod seat;
mod settings;
pub(crate) mod theory;

pub use method::Method;
pub use repeated_game::{Report, Solver, Status};
pub use settings::{Settings, StepSize};
