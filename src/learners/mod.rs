//! Regret minimisers. A learner plays a decision, then observes a loss vector.

mod ada_ftrl;
mod ada_hedge;
mod cba;
mod cfr;
mod checked;
mod discounted;
mod ftrl;
mod omd;
mod pairwise;
mod rm;
mod scripted;
pub(crate) mod trace;
mod tree_cba;
mod variant;

pub(crate) use {
    ada_ftrl::AdaFtrl, ada_hedge::AdaHedge, cfr::Cfr, checked::Checked, discounted::Discounted, ftrl::Ftrl, omd::Omd,
    scripted::Scripted, tree_cba::TreeCba,
};
pub use {cba::Cba, pairwise::PairwiseMatching, rm::RegretMatching, variant::Variant};

use crate::Result;
use crate::error::require;
use crate::linalg::all_finite;
use crate::sets::DecisionSet;
use std::rc::Rc;
use trace::Trace;

/// An online learner over a convex set.
///
/// Any type that is `Clone` and `'static` can be one. [`Solver::with_learners`](crate::solver::Solver::with_learners)
/// shows how to write a learner and let it play.
pub trait Learner: sealed::BoxedClone {
    /// The decision for the coming round.
    fn decision(&self) -> &[f64];

    /// Learns from the round's loss vector, counted with `weight` (the paper's ω). Both must be finite.
    ///
    /// # Panics
    /// If the loss is not as long as the decision. [`Learner::try_observe`] returns an error instead.
    fn observe(&mut self, loss: &[f64], weight: f64);

    /// Like [`Learner::observe`], but validates the loss and the weight first. After an error the learner is unchanged.
    fn try_observe(&mut self, loss: &[f64], weight: f64) -> Result<()> {
        let expected = self.decision().len();
        require!(loss.len() == expected, "the loss has {} coordinates, expected {expected}", loss.len());
        require!(all_finite(loss), "the loss must be finite");
        require!(weight.is_finite() && weight >= 0.0, "the weight must be finite and 0 or more, not {weight}");
        self.observe(loss, weight);
        Ok(())
    }

    /// The accumulated payoff that determines the learner's decision, for a
    /// [`PlayerRecord`](crate::solver::PlayerRecord). By default it is empty.
    fn aggregate_payoff(&self) -> Vec<f64> {
        Vec::new()
    }

    /// Changes the aggregate's direction so that the learner plays `decision`, and keeps the aggregate's size.
    #[doc(hidden)]
    fn restart(&mut self, _decision: &[f64]) {}

    /// Multiplies the aggregate by a factor below 1. The decision stays, and later losses move it further.
    #[doc(hidden)]
    fn shrink_aggregate(&mut self, _factor: f64) {}

    /// Whether a step was too large for floating point. The learner then keeps its last decision.
    #[doc(hidden)]
    fn has_overflowed(&self) -> bool {
        false
    }

    /// Like [`Learner::observe`], but also returns the vectors that the round computed. On a tree, they are those of
    /// the information set `focus`. A learner without a cone returns `None`.
    #[doc(hidden)]
    fn observe_traced(&mut self, loss: &[f64], weight: f64, _focus: usize) -> Option<Trace> {
        self.observe(loss, weight);
        None
    }
}

mod sealed {
    use super::Learner;

    /// Lets a `Box<dyn Learner>` be cloned.
    pub trait BoxedClone {
        fn boxed_clone(&self) -> Box<dyn Learner>;
    }

    impl<L: Learner + Clone + 'static> BoxedClone for L {
        fn boxed_clone(&self) -> Box<dyn Learner> {
            Box::new(self.clone())
        }
    }
}

impl Clone for Box<dyn Learner> {
    fn clone(&self) -> Self {
        (**self).boxed_clone()
    }
}

/// The arguments that the learners' constructors share.
#[derive(Clone)]
pub(crate) struct Setup {
    pub set: Rc<dyn DecisionSet>,
    pub start: Vec<f64>,
    /// The size of the terms that are summed to compute a loss, which sets its rounding error. It is 0 if unknown.
    pub magnitude: f64,
}

impl Setup {
    pub fn centred(set: Rc<dyn DecisionSet>) -> Self {
        Self { start: set.centre(), set, magnitude: 0.0 }
    }

    pub fn noise(&self) -> Noise {
        Noise::new(self.start.len(), self.magnitude)
    }
}

/// Estimates the noise floor: the size below which an aggregate is only rounding error. Such an aggregate must count as
/// 0, because a scale-free learner would amplify it into a full step.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Noise {
    per_unit: f64,
    magnitude: f64,
    total: f64,
}

impl Noise {
    fn new(coordinates: usize, magnitude: f64) -> Self {
        Self { per_unit: 32.0 * f64::EPSILON * (coordinates as f64).sqrt(), magnitude, total: 0.0 }
    }

    /// The noise floor of one round, whose loss was `incurred`. It suits an aggregate that is reset to 0 whenever it
    /// falls below the floor, so that errors do not build up.
    fn of_round(&self, incurred: f64, weight: f64) -> f64 {
        // A decision divides by the aggregate, which would overflow on the very smallest doubles.
        weight * self.per_unit * (self.magnitude + incurred.abs()) + f64::MIN_POSITIVE
    }

    /// Adds a round's error, and returns the noise floor of an aggregate that sums all the rounds.
    fn accumulate(&mut self, incurred: f64, weight: f64) -> f64 {
        self.total += self.of_round(incurred, weight);
        self.total
    }

    fn floor(&mut self, variant: Variant, incurred: f64, weight: f64) -> f64 {
        if variant == Variant::Plain { self.accumulate(incurred, weight) } else { self.of_round(incurred, weight) }
    }
}

/// The step size of a first-order method.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Rate {
    Constant(f64),
    /// α/√(t + 1)
    Decaying(f64),
}

impl Rate {
    fn at(self, round: f64) -> f64 {
        match self {
            Self::Constant(step) => step,
            Self::Decaying(alpha) => alpha / (round + 1.0).sqrt(),
        }
    }
}

/// Sets `out` to the projection of `from − step·direction`.
/// A step that would overflow leaves `out` alone and returns false.
fn projected_step(set: &dyn DecisionSet, from: &[f64], step: f64, direction: &[f64], out: &mut [f64]) -> bool {
    let length = step * crate::linalg::dot(direction, direction).sqrt();
    if length.is_nan() || length > 1e200 {
        return false;
    }
    out.copy_from_slice(from);
    crate::linalg::add_scaled(out, -step, direction);
    set.project(out);
    true
}

impl std::fmt::Debug for dyn Learner + '_ {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_struct("Learner").field("decision", &self.decision()).finish_non_exhaustive()
    }
}
