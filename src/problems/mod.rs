//! Saddle-point problems min over x, max over y of F(x, y): their gradients and certified bounds.

mod any;
mod exact;
pub(crate) mod extensive;
mod gradients;
pub(crate) mod logistic;
mod matrix;
pub(crate) mod mdp;
pub(crate) mod random;

pub use any::AnyProblem;
pub use exact::ExactSolution;
pub(crate) use exact::solve_exactly;
pub use extensive::{Behaviour, ExtensiveGame, Node};
pub use gradients::GradientProblem;
pub use logistic::{Dataset, RobustLogistic, Robustness};
pub use matrix::{Goal, MatrixGame};
pub(crate) use matrix::{LARGEST_PAYOFF, MOST_ACTIONS};
pub use mdp::Mdp;

use crate::linalg::assert_length;
use crate::named::named_enum;
use crate::sets::{DecisionSet, treeplex::Treeplex};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

named_enum! {
    /// The first player chooses x and minimises F. The second chooses y and maximises it.
    pub enum Player { First = ("1", "First player"), Second = ("2", "Second player") }
}

impl Player {
    pub(crate) const BOTH: [Self; 2] = [Self::First, Self::Second];

    /// The other player.
    pub fn opponent(self) -> Self {
        Self::BOTH[1 - self as usize]
    }
}

/// What a player chooses from.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Domain {
    /// A convex compact set.
    Set(Rc<dyn DecisionSet>),
    /// The strategies of a game tree.
    #[doc(hidden)]
    Tree(Rc<Treeplex>),
}

impl Domain {
    pub(crate) fn min_loss(&self, loss: &[f64]) -> f64 {
        match self {
            Self::Set(set) => set.min_loss(loss),
            Self::Tree(tree) => tree.min_loss(&mut loss.to_vec()),
        }
    }
}

/// An interval that contains the value of F. It certifies nothing if either bound is NaN, or if `lower` exceeds `upper`
/// by more than rounding error.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    /// At most min over x of F(x, y).
    pub lower: f64,
    /// At least max over y of F(x, y).
    pub upper: f64,
}

/// A convex-concave problem. The crate's front page shows how to define one.
///
/// The built-in problems panic on a vector of the wrong length.
pub trait Problem {
    /// What `player` chooses from.
    fn domain(&self, player: Player) -> Domain;

    /// Writes the loss that `player` observes at (x, y): ∇ₓF for the first player, −∇_yF for the second.
    fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]);

    /// The interval that the pair (x, y) certifies, in the units of F, which the first player minimises.
    ///
    /// For a problem that you define, and for regression, these are your own units. Matrix games, trees and MDPs shift
    /// or scale their payoffs internally, and turn a maximiser's payoffs into losses, so their F differs from the
    /// payoffs that you gave. For bounds in your own units, read the solver's [`Report`](crate::solver::Report).
    fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds;

    /// An upper bound L on the Euclidean norm of `player`'s losses. The theoretical step sizes need it.
    fn loss_bound(&self, _player: Player) -> Option<f64> {
        None
    }

    /// The conversion from the values of F to the user's units.
    #[doc(hidden)]
    fn units(&self) -> Units {
        Units::default()
    }

    /// The duality gap of the average strategies times the total weight Σθ, computed from each player's weighted sum of
    /// losses Σθf. This needs no matrix-vector product, but works only for a bilinear F, and includes the rounding
    /// error that the sums have accumulated.
    #[doc(hidden)]
    fn gap_from_losses(&self, _losses: [&[f64]; 2]) -> Option<f64> {
        None
    }

    /// A rough estimate of a round's running time in nanoseconds, which sets the limit on the rounds spent on an
    /// answer. It is `None` for a problem that calls the user's own code.
    #[doc(hidden)]
    fn round_cost(&self) -> Option<f64> {
        None
    }

    /// The number of rounds after which [`Problem::finish`] is first worth trying, or `None` if the problem has no
    /// exact finishing step.
    #[doc(hidden)]
    fn rounds_before_finish(&self) -> Option<u64> {
        None
    }

    /// A faster, single-precision version of the losses. It is used before the first finishing step, which needs only
    /// an approximate solution to start from.
    #[doc(hidden)]
    fn f32_losses(&self) -> Option<F32Losses> {
        None
    }

    /// The exact finishing step: a method specific to this kind of problem, which should return a far better pair of
    /// strategies than `start`. That is not guaranteed, so the caller must check the pair's bounds.
    ///
    /// `attempt` counts from 0, and a later attempt may take longer. The method stops early once `is_interrupted`
    /// returns true.
    #[doc(hidden)]
    fn finish(&self, _start: [&[f64]; 2], _attempt: u32, _is_interrupted: &dyn Fn() -> bool) -> Option<[Vec<f64>; 2]> {
        None
    }
}

impl std::fmt::Debug for dyn Problem + '_ {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        let domains = Player::BOTH.map(|player| self.domain(player));
        formatter.debug_struct("Problem").field("domains", &domains).finish_non_exhaustive()
    }
}

/// Checks the arguments of [`Problem::loss`] against each player's number of coordinates.
#[inline]
#[track_caller]
fn assert_pair([x, y]: [&[f64]; 2], lengths: [usize; 2], player: Player, loss: &[f64]) {
    assert_length("x", x, lengths[0]);
    assert_length("y", y, lengths[1]);
    assert_length("the loss", loss, lengths[player as usize]);
}

/// Types that must be `pub` because hidden methods of [`Problem`] return them, but that other crates cannot name.
mod sealed {
    /// The conversion between internal values and the user's units: the user sees a value F as `offset + factor·F`.
    #[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    pub struct Units {
        pub(crate) offset: f64,
        pub(crate) factor: f64,
        /// The spread of the payoffs, in the user's units. Target gaps are fractions of it.
        pub(crate) range: f64,
        /// The magnitude of the terms that are summed in a loss, which determines its rounding error; 0 if unknown.
        pub(crate) magnitude: f64,
        /// Whether the bounds enclose the value itself. If not, only their difference, the gap, is meaningful.
        pub(crate) knows_value: bool,
    }

    /// A loss matrix in single precision, stored twice: by columns, and by rows.
    #[derive(Debug)]
    pub struct F32Losses(pub(super) [crate::linalg::F32Matrix; 2]);
}
pub(crate) use sealed::{F32Losses, Units};

impl F32Losses {
    /// Like [`Problem::loss`], but accurate to only about seven digits.
    pub(crate) fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]) {
        match player {
            Player::First => self.0[0].combine_rows(1.0, y, loss),
            Player::Second => self.0[1].combine_rows(-1.0, x, loss),
        }
    }
}

impl Default for Units {
    fn default() -> Self {
        Self { offset: 0.0, factor: 1.0, range: 1.0, magnitude: 0.0, knows_value: true }
    }
}

impl Units {
    /// Units that scale payoffs between `least` and `most` to a magnitude of about 1, so that squares cannot overflow.
    ///
    /// `shiftable` says that adding a constant to all payoffs does not change the optimal strategies. In that case, if
    /// the payoffs are far larger than their differences, their midpoint is subtracted to preserve precision.
    fn for_payoffs(least: f64, most: f64, sign: f64, shiftable: bool) -> Self {
        let (range, size) = (most - least, least.abs().max(most.abs()));
        let offset = if shiftable && size > 16.0 * range { least + 0.5 * range } else { 0.0 };
        let scale = crate::linalg::binary_scale((least - offset).abs().max((most - offset).abs()));
        Self {
            offset,
            factor: sign * scale,
            range: if shiftable { range } else { range.max(size) },
            magnitude: 1.0,
            knows_value: true,
        }
    }

    /// Converts a payoff in the user's units to a value of F.
    fn internal_value(&self, payoff: f64) -> f64 {
        (payoff - self.offset) / self.factor
    }

    pub(crate) fn scale(&self) -> f64 {
        self.factor.abs()
    }

    /// The gap in F at which a problem counts as solved to full precision.
    pub(crate) fn precision(&self) -> f64 {
        1e-12 * self.range / self.scale()
    }

    /// Converts a value of F to the user's units. Adding 0 turns −0 into 0.
    pub(crate) fn payoff(&self, value: f64) -> f64 {
        self.offset + self.factor * value + 0.0
    }

    /// Converts bounds on F to the user's units.
    pub(crate) fn for_user(&self, bounds: Bounds) -> Bounds {
        if !self.knows_value {
            return Bounds { lower: f64::NEG_INFINITY, upper: f64::INFINITY };
        }
        // Rounding can put the lower bound slightly above the upper bound.
        let [a, b] = [bounds.lower.min(bounds.upper), bounds.upper].map(|end| self.payoff(end));
        Bounds { lower: a.min(b), upper: a.max(b) }
    }
}
