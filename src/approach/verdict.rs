//! The result of applying Blackwell's theorem to a game and a target.

use super::excess::ExcessBounds;
use super::margin::MarginBounds;
use super::part::Part;
use super::plane::Vector;
use super::scalar::Minimax;
use super::scale::Scale;
use super::{Target, VectorGame};

/// Whether the target is approachable or excludable.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Verdict {
    /// The learner can bring the average to the target, whatever the adversary does.
    Approachable,
    /// The adversary can keep the average away from the target, whatever the learner does.
    Excludable {
        /// The average stays at least this far from the target. For a convex target, at most [`Approach::tolerance`]
        /// more is possible.
        margin: f64,
        /// The excluding strategy: the adversary plays this mixed strategy over the columns in every round.
        mix: Vec<f64>,
    },
    /// Neither could be proved. Either the target is a union with no approachable part, and no strategy was found that
    /// avoids all its parts; or the numbers differ so much in size that rounding error hides the answer.
    Undecided,
}

/// A game, a target, and what Blackwell's theorem says about them.
#[derive(Clone, Debug)]
pub struct Approach {
    pub(super) game: VectorGame,
    pub(super) target: Target,
    pub(super) verdict: Verdict,
    /// The index of the part with the least margin, the bounds on that margin, and the part's scale.
    pub(super) easiest: usize,
    pub(super) bounds: MarginBounds,
    pub(super) scale: Scale,
    /// Distances up to this are rounding error.
    pub(crate) noise: f64,
    /// The adversary's strategy that excludes the target or, if none was found, the one that comes nearest to doing so.
    pub(super) excluding_strategy: Vec<f64>,
}

impl Approach {
    /// The game.
    pub fn game(&self) -> &VectorGame {
        &self.game
    }

    /// The target.
    pub fn target(&self) -> &Target {
        &self.target
    }

    /// The verdict. A target that is excludable by no more than [`Approach::tolerance`] may be called approachable.
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }

    /// How much larger a convex target's true margin can be than the one found.
    ///
    /// For an approachable target it is at most about 1e-7 of the game's size, and about 1e-6 of the distance between
    /// neighbouring payoffs. So a few huge payoffs, or a huge target, do not loosen it.
    pub fn tolerance(&self) -> f64 {
        (self.bounds.upper_bound - self.bounds.excess.max(0.0)).max(0.0) + self.noise
    }

    /// δ + D/√T, which bounds the average's distance from the target after T rounds of Blackwell's algorithm.
    ///
    /// δ is the margin, and D the diameter of the payoff vectors plus their largest distance from the target. `None`
    /// for a union of which no part is approachable.
    pub fn bound(&self, rounds: u64) -> Option<f64> {
        self.steered_part().map(|_| self.bounds.upper_bound.max(0.0) + self.scale.size / (rounds.max(1) as f64).sqrt())
    }

    /// The one part that Blackwell's algorithm steers for, if there is one.
    pub(crate) fn steered_part(&self) -> Option<&Part> {
        (self.target.parts.len() == 1 || self.verdict == Verdict::Approachable).then(|| self.easiest_part())
    }

    pub(crate) fn easiest_part(&self) -> &Part {
        &self.target.parts[self.easiest]
    }

    fn excesses(&self) -> ExcessBounds<'_> {
        ExcessBounds { game: &self.game, part: self.easiest_part(), scale: self.scale }
    }

    /// Like [`VectorGame::along`], but stays accurate when a few payoffs are far larger than the others.
    pub(crate) fn along(&self, direction: Vector) -> Minimax {
        self.excesses().solve(direction)
    }
}

#[cfg(feature = "app")]
impl Approach {
    /// A placeholder for use while the verdict is being computed. It can be drawn, but its bound is meaningless and it
    /// must not be played.
    pub(crate) fn placeholder(game: VectorGame, target: Target) -> Self {
        Self {
            game,
            target,
            verdict: Verdict::Undecided,
            easiest: 0,
            bounds: MarginBounds::default(),
            scale: Scale::default(),
            noise: 0.0,
            excluding_strategy: Vec::new(),
        }
    }

    /// Whether every part of the target, taken alone, is proved to be excludable.
    pub(crate) fn is_each_part_excludable(&self) -> bool {
        self.bounds.excess > self.noise
    }

    /// Whether the half-plane that supports the easiest part in this direction can be forced, by the same test as the
    /// verdict's. `None` if the solution of the direction's game proves neither.
    pub(crate) fn can_force(&self, direction: Vector, solution: &Minimax) -> Option<bool> {
        let excesses = self.excesses();
        let Some(furthest) = excesses.part.furthest(direction) else { return Some(true) };
        if excesses.excess_at_least(direction, &solution.reply) > self.noise {
            return Some(false);
        }
        let upper_bound = excesses.all_excesses_at_most(direction, &excesses.against_mix(&solution.mix), furthest);
        (upper_bound <= self.noise + self.scale.zero_tolerance()).then_some(true)
    }
}
