//! What a caller can ask of a search for an answer, and what the search tells the caller.

use super::{Answer, Status};
use crate::problems::Bounds;
use std::time::Duration;

/// When a search for an answer stops. Start from the default and set fields.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct AnswerOptions {
    /// The duality gap to reach, in the user's units. The default is 1e-12 of the payoffs' range, and 1e-12 for
    /// regression and for a problem of your own.
    pub tolerance: Option<f64>,
    /// The most rounds to play. The default depends on the problem's size, and is from 200 to 300,000. Unlike a time
    /// limit, it gives the same answer on every machine.
    pub round_limit: Option<u64>,
    /// The most time to take. By default a built-in problem has none. A problem of your own, whose rounds may take any
    /// time, gets 50 seconds unless `round_limit` is set.
    ///
    /// On `wasm32-unknown-unknown` the standard library has no clock, so there is no default and a limit is refused.
    pub time_limit: Option<Duration>,
}

/// How far a search has got.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The rounds played so far.
    pub round: u64,
    /// The duality gap of the best pair so far, in the user's units.
    pub gap: f64,
    /// The progress from 0 to 1. It is the larger of two fractions: of the requested digits that are certain, and of
    /// the round or time limit that is used up.
    pub fraction: f64,
}

/// How a search ended.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// The best pair that was found. Its interval is valid whatever the status.
    pub answer: Answer,
    /// Why the search stopped.
    pub status: Status,
    /// The rounds that were played.
    pub rounds: u64,
    /// The answer's interval, widened by as much as rounding may have moved its ends. Print only the digits on which
    /// these two ends agree.
    pub proved: Bounds,
}
