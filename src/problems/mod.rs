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

/// An interval that contains the value of F. It certifies nothing if an end is NaN, or if the ends are the wrong way
/// round by more than rounding.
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
    /// For a problem of your own, and for regression, those are your units. A matrix game, a tree and an MDP shift or
    /// scale their payoffs, and turn a maximiser's into losses, so their F is not what you listed. For your units, read
    /// the solver's [`Report`](crate::solver::Report).
    fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds;

    /// An upper bound L on the length of `player`'s losses. Theoretical step sizes need one.
    fn loss_bound(&self, _player: Player) -> Option<f64> {
        None
    }

    /// How the built-in problems relate to their users' units.
    #[doc(hidden)]
    fn units(&self) -> Units {
        Units::default()
    }

    /// For a bilinear F, Σθ times the gap follows from the summed losses Σθf with no product, up to accumulated
    /// rounding.
    #[doc(hidden)]
    fn gap_from_losses(&self, _losses: [&[f64]; 2]) -> Option<f64> {
        None
    }

    /// Roughly the nanoseconds that a round takes, which sets how many rounds an answer may have. It is `None` for
    /// a problem that calls the user's own code.
    #[doc(hidden)]
    fn round_cost(&self) -> Option<f64> {
        None
    }

    /// When [`Problem::finish`] is first worth trying, if the problem has one.
    #[doc(hidden)]
    fn rounds_before_finish(&self) -> Option<u64> {
        None
    }

    /// Cheaper losses for the rounds before the first finish, which need only come near.
    #[doc(hidden)]
    fn f32_losses(&self) -> Option<F32Losses> {
        None
    }

    /// A pair that should be far better than `start`, by a method for this kind of problem. Only its bounds can tell.
    /// Attempts count from 0, and a later one may take longer. It ends early once `is_interrupted` returns true.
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

mod sealed {
    /// A value F is `offset + factor·F` to the user.
    #[derive(Clone, Copy, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
    pub struct Units {
        pub(crate) offset: f64,
        pub(crate) factor: f64,
        /// The spread of the payoffs, in the user's units. Target gaps are fractions of it.
        pub(crate) range: f64,
        /// The size of the terms in a loss, which sets its rounding error; 0 where unknown.
        pub(crate) magnitude: f64,
        /// Whether the bounds are of the value itself. If not, only the gap between them means anything.
        pub(crate) knows_value: bool,
    }

    /// A matrix of losses in single precision: its columns, and its rows.
    #[derive(Debug)]
    pub struct F32Losses(pub(super) [crate::linalg::F32Matrix; 2]);
}
pub(crate) use sealed::{F32Losses, Units};

impl F32Losses {
    /// As [`Problem::loss`], to about seven digits.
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
    /// Units that bring payoffs from `least` to `most` to size 1, so that no square overflows.
    ///
    /// Where a constant changes nothing (`shiftable`) and would swamp the differences, it is taken off.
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

    fn internal(&self, payoff: f64) -> f64 {
        (payoff - self.offset) / self.factor
    }

    pub(crate) fn scale(&self) -> f64 {
        self.factor.abs()
    }

    /// The gap in F at which a problem counts as solved to full precision.
    pub(crate) fn precision(&self) -> f64 {
        1e-12 * self.range / self.scale()
    }

    /// A value of F as the user has it. Adding 0 turns −0 into 0.
    pub(crate) fn payoff(&self, value: f64) -> f64 {
        self.offset + self.factor * value + 0.0
    }

    pub(crate) fn for_user(&self, bounds: Bounds) -> Bounds {
        if !self.knows_value {
            return Bounds { lower: f64::NEG_INFINITY, upper: f64::INFINITY };
        }
        // Rounding can cross the two by a hair.
        let [a, b] = [bounds.lower.min(bounds.upper), bounds.upper].map(|end| self.payoff(end));
        Bounds { lower: a.min(b), upper: a.max(b) }
    }
}
