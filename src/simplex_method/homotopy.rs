//! The parametric self-dual simplex method (Dantzig 1963).
//!
//! Each of a basis's numbers is padded, so that none is negative: the basis is then optimal for a game nearby. The
//! padding is taken away little by little, and whenever a number would turn negative, a pivot keeps the basis optimal.
//! The padding is random, so that ties, and with them cycles, do not arise.

use super::basis::{Action, Basis, Sides};
use crate::linalg::Real;

/// The two sides each work out the pivot. If they differ by this share, the inverse is worn out.
const MOST_DISAGREEMENT: f64 = 1e-3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    Pivoted,
    /// No number is negative by more than the tolerance.
    Arrived,
    /// Rounding has made the next pivot unsafe.
    Stuck,
}

pub(crate) struct Homotopy<'a, R> {
    pub basis: Basis<'a, R>,
    numbers: Sides<R>,
    padding: Sides<R>,
    tolerance: f64,
    /// Workspace.
    rates: [Sides<R>; 2],
}

impl<'a, R: Real> Homotopy<'a, R> {
    /// Numbers under this size, and rates under this share of the largest, are rounding error.
    const NOISE: f64 = 100.0 * R::EPSILON;

    /// `padded` gives the positive number that each action starts from, given its true one.
    pub fn new(
        basis: Basis<'a, R>,
        numbers: Sides<R>,
        tolerance: f64,
        mut padded: impl FnMut(Action, f64) -> f64,
    ) -> Self {
        let mut padding = numbers.clone();
        for (side, padding) in padding.iter_mut().enumerate() {
            for (index, number) in padding.iter_mut().enumerate() {
                *number = R::from(padded(Action { side, index }, number.rounded())) + -*number;
            }
        }
        Self { rates: [basis.zeros(), basis.zeros()], basis, numbers, padding, tolerance }
    }

    /// The action whose number is the next to turn negative as the padding goes, unless none ends below the tolerance.
    fn first_to_fail(&self) -> Option<Action> {
        let mut first = None;
        let mut largest_share = 0.0;
        let mut is_needed = false;
        for (side, (numbers, padding)) in self.numbers.iter().zip(&self.padding).enumerate() {
            for (index, (number, padding)) in numbers.iter().zip(padding).enumerate() {
                let (shortfall, padding) = (-number.rounded(), padding.rounded());
                if shortfall > Self::NOISE && padding > 0.0 {
                    is_needed |= shortfall > self.tolerance;
                    if shortfall > largest_share * padding {
                        largest_share = shortfall / padding;
                        first = Some(Action { side, index });
                    }
                }
            }
        }
        first.filter(|_| is_needed)
    }

    /// Harris's ratio test: of the numbers that `rates` bring to 0 first, up to rounding, the one that falls fastest.
    fn blocking(&self, rates: &Sides<R>, share: R) -> Option<Action> {
        let fastest = rates.iter().flatten().fold(0.0, |most, rate| rate.rounded().abs().max(most));
        let mut falling = Vec::with_capacity(rates[0].len() + rates[1].len());
        let mut longest = f64::INFINITY;
        for (side, rates) in rates.iter().enumerate() {
            for (index, rate) in rates.iter().enumerate() {
                let speed = -rate.rounded();
                if speed > Self::NOISE * fastest {
                    let room = (self.numbers[side][index] + share * self.padding[side][index]).rounded().max(0.0);
                    longest = longest.min((room + Self::NOISE) / speed);
                    falling.push((Action { side, index }, room / speed, speed));
                }
            }
        }
        let first = falling.into_iter().filter(|&(_, length, _)| length <= longest);
        first.max_by(|a, b| a.2.total_cmp(&b.2)).map(|(action, ..)| action)
    }

    pub fn step(&mut self) -> Step {
        let Some(failing) = self.first_to_fail() else { return Step::Arrived };
        let of = |values: &Sides<R>, action: Action| values[action.side][action.index];
        let share = -of(&self.numbers, failing) / of(&self.padding, failing);
        let side = self.basis.owner(failing);
        self.basis.rates(failing, &mut self.rates[1 - side]);
        let Some(blocking) = self.blocking(&self.rates[1 - side], share) else { return Step::Stuck };
        self.basis.rates(blocking, &mut self.rates[side]);

        let leaving = if side == 0 { [failing, blocking] } else { [blocking, failing] };
        let pivots = [0, 1].map(|side| of(&self.rates[side], leaving[side]));
        let is_sound = (pivots[0] + pivots[1]).rounded().abs() <= MOST_DISAGREEMENT * pivots[0].rounded().abs();
        if !is_sound {
            return Step::Stuck;
        }
        for values in [&mut self.numbers, &mut self.padding] {
            let lengths = [0, 1].map(|side| -of(values, leaving[side]) / pivots[side]);
            for (rates, length) in self.rates.iter().zip(lengths) {
                R::add_scaled(&mut values[0], length, &rates[0]);
                R::add_scaled(&mut values[1], length, &rates[1]);
            }
        }
        self.basis.pivot(leaving, &self.rates);
        Step::Pivoted
    }
}
