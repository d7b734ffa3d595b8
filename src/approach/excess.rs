//! Bounds on the excess that a mixed strategy guarantees in one direction, allowing for rounding error.
//!
//! The excess of a payoff v in the unit direction w is ⟨w, v⟩ − σ(w), where σ is the target's support function. It says
//! how far v lies beyond the target's supporting line. The simplex method only proposes strategies. Each is checked
//! here against the payoffs themselves, and the allowance for rounding depends only on the payoffs that the strategy
//! uses. Every bound holds to within [`Scale::noise`].

use super::game::VectorGame;
use super::part::Part;
use super::plane::{Vector, inner, minus, plus, times};
use super::scalar::{Minimax, NARROW_WINDOW, minimax_near};
use super::scale::Scale;

/// A bound on the rounding error of an average of 20 inner products, as a fraction of the size of its terms.
const ROUNDING: f64 = 32.0 * f64::EPSILON;

/// An expected payoff. `magnitude` is the expectation of each coordinate's absolute value, which determines the
/// rounding error.
#[derive(Clone, Copy, Default)]
pub(super) struct ExpectedPayoff {
    payoff: Vector,
    magnitude: Vector,
}

/// Computes bounds on the excess for a game and one convex part of its target.
#[derive(Clone, Copy)]
pub(super) struct ExcessBounds<'a> {
    pub game: &'a VectorGame,
    pub part: &'a Part,
    pub scale: Scale,
}

/// A bound on the rounding error of an inner product with the direction, for terms of this magnitude.
fn rounding(direction: Vector, magnitude: Vector) -> f64 {
    ROUNDING * ((direction[0] * magnitude[0]).abs() + (direction[1] * magnitude[1]).abs())
}

impl ExcessBounds<'_> {
    fn beyond_noise(&self, error: f64) -> f64 {
        (error - self.scale.noise).max(0.0)
    }

    /// The rounding error of the direction's inner product with a point of the part.
    fn rounding_at(&self, direction: Vector, point: Vector) -> f64 {
        let radius = if let Part::Disc { radius, .. } = *self.part { radius } else { 0.0 };
        rounding(direction, point) + ROUNDING * radius
    }

    /// Solves the game ⟨w, v⟩. Where payoffs differ hugely in size, each loss is raised by its rounding error, so that
    /// the learner avoids a row about which nothing could be proved.
    pub fn solve(&self, direction: Vector) -> Minimax {
        let Scale { size, spacing, .. } = self.scale;
        if size <= NARROW_WINDOW * spacing {
            return self.game.along(direction);
        }
        let loss = |&cell: &Vector| inner(direction, cell) + self.beyond_noise(rounding(direction, cell));
        let losses: Vec<f64> = self.game.cells().iter().map(loss).collect();
        minimax_near(self.game.shape().1, &losses, self.part.support(direction), spacing)
    }

    /// The expected payoff of the learner's strategy against each column.
    pub fn against_mix(&self, mix: &[f64]) -> Vec<ExpectedPayoff> {
        let columns = self.game.shape().1;
        let mut sums = vec![ExpectedPayoff::default(); columns];
        for (row, &probability) in self.game.cells().chunks(columns).zip(mix).filter(|(_, it)| **it > 0.0) {
            for (sum, &cell) in sums.iter_mut().zip(row) {
                let [x, y] = times(cell, probability);
                sum.payoff = plus(sum.payoff, [x, y]);
                sum.magnitude = plus(sum.magnitude, [x.abs(), y.abs()]);
            }
        }
        sums
    }

    /// An upper bound on the payoff's excess. `anchor` is any point of the part.
    pub fn excess_at_most(&self, direction: Vector, expected: &ExpectedPayoff, anchor: Vector) -> f64 {
        let error = rounding(direction, expected.magnitude) + self.rounding_at(direction, anchor);
        inner(direction, minus(expected.payoff, anchor)) + self.beyond_noise(error)
    }

    /// An upper bound on the excess of all these payoffs.
    pub fn all_excesses_at_most(&self, direction: Vector, payoffs: &[ExpectedPayoff], anchor: Vector) -> f64 {
        payoffs.iter().map(|payoff| self.excess_at_most(direction, payoff, anchor)).fold(f64::NEG_INFINITY, f64::max)
    }

    /// A lower bound on the excess of every row against the adversary's strategy.
    pub fn excess_at_least(&self, direction: Vector, reply: &[f64]) -> f64 {
        let Some(furthest) = self.part.furthest(direction) else { return f64::NEG_INFINITY };
        let support = inner(direction, furthest);
        // Because of rounding, another corner may be the one that is truly furthest in this direction.
        let candidates = match self.part {
            Part::Polygon(polygon) => polygon.corners(),
            _ => std::slice::from_ref(&furthest),
        };
        let overshoot = |&point: &Vector| inner(direction, point) - support + self.rounding_at(direction, point);
        let support_error = candidates.iter().map(overshoot).fold(0.0, f64::max);
        let of_row = |row: &[Vector]| {
            let mut loss = 0.0;
            let mut error = support_error;
            for (&cell, &probability) in row.iter().zip(reply).filter(|(_, it)| **it > 0.0) {
                loss += probability * inner(direction, cell);
                error += probability * rounding(direction, cell);
            }
            loss - support - self.beyond_noise(error)
        };
        self.game.cells().chunks(reply.len()).map(of_row).fold(f64::INFINITY, f64::min)
    }
}
