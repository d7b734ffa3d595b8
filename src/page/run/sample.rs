//! What a comparison of methods records about its rounds.

use crate::learners::trace::Trace;
use serde::{Deserialize, Serialize};

/// A method's measurements after one round, in the user's units.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sample {
    pub round: u64,
    pub seconds: f64,
    pub gap: f64,
    pub lower: f64,
    pub upper: f64,
    pub last_iterate_gap: f64,
    pub regrets: [f64; 2],
    pub bound: Option<f64>,
    pub diverged: bool,
}

/// The record of one round of the first method, for one player.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TracedRound {
    pub trace: Option<Trace>,
    /// The next decision and the average strategy, if the player has three coordinates. They are drawn as paths.
    pub decision_and_average: Option<[[f64; 3]; 2]>,
}

/// The first round after `round` at which a sample is taken. Every round up to 64 is sampled, and then 32 rounds for
/// each doubling of the round number. That gives about 600 samples for ten million rounds.
pub(crate) fn next_sampled_round(round: u64) -> u64 {
    let spacing = 1 << round.max(32).ilog2().saturating_sub(5);
    (round / spacing + 1) * spacing
}
