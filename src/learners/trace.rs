use super::Variant;
use serde::{Deserialize, Serialize};

/// The vectors that a Blackwell learner computed in one round. Figures draw these, and never recompute them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub(crate) variant: Variant,
    /// The cone's height λ. Regret matching has none: its cone is the orthant, and its vectors have no ũ.
    pub(crate) height: Option<f64>,
    pub(crate) played: Vec<f64>,
    pub(crate) loss: Vec<f64>,
    pub(crate) weight: f64,
    /// The aggregate u_t before the round.
    pub(crate) before: Vec<f64>,
    /// The point of C whose ray gave the decision `played`.
    pub(crate) before_in_cone: Vec<f64>,
    /// The aggregate with the round's payoff added: u⁺ = u_t + ωv.
    pub(crate) sum: Vec<f64>,
    /// Its projection onto the cone, π_C(u⁺).
    pub(crate) projected: Vec<f64>,
    /// The point of C whose ray gives the decision `next`.
    pub(crate) after_in_cone: Vec<f64>,
    /// On the simplex, the threshold y: the projection replaces û by (û + y)⁺.
    pub(crate) level: f64,
    pub(crate) next: Vec<f64>,
}
