//! The parametric self-dual simplex method (Dantzig 1963).
//!
//! A perturbation is added to each basic value so that none is negative, which makes the basis optimal for a nearby
//! game. The perturbation is then scaled down towards 0, and whenever a value would become negative, a pivot keeps the
//! basis optimal. The caller makes the perturbation random, which prevents ties and therefore cycling.

use super::basis::{Action, Basis, Sides};
use crate::linalg::Real;

/// The pivot element is computed once from each side. If the results differ by more than this fraction, the inverse has
/// accumulated too much rounding error.
const MOST_DISAGREEMENT: f64 = 1e-3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Step {
    Pivoted,
    /// No basic value is negative by more than the tolerance.
    Optimal,
    /// Rounding has made the next pivot unsafe.
    Stuck,
}

pub(crate) struct Homotopy<'a, R> {
    pub basis: Basis<'a, R>,
    basic_values: Sides<R>,
    perturbation: Sides<R>,
    tolerance: f64,
    /// Buffers for the results of [`Basis::rates`].
    rates: [Sides<R>; 2],
}

impl<'a, R: Real> Homotopy<'a, R> {
    /// Basic values below this size, and rates below this fraction of the largest, are rounding error.
    const NOISE: f64 = 100.0 * R::EPSILON;

    /// `perturbed` maps an action and its true basic value to the positive value that it starts from.
    pub fn new(
        basis: Basis<'a, R>,
        basic_values: Sides<R>,
        tolerance: f64,
        mut perturbed: impl FnMut(Action, f64) -> f64,
    ) -> Self {
        let mut perturbation = basic_values.clone();
        for (side, perturbation) in perturbation.iter_mut().enumerate() {
            for (index, number) in perturbation.iter_mut().enumerate() {
                *number = R::from(perturbed(Action { side, index }, number.rounded())) + -*number;
            }
        }
        Self { rates: [basis.zeros(), basis.zeros()], basis, basic_values, perturbation, tolerance }
    }

    /// The action whose basic value is the first to become negative as the perturbation shrinks. Returns `None` if no
    /// unperturbed value is negative by more than the tolerance.
    fn first_infeasible(&self) -> Option<Action> {
        let mut first = None;
        let mut largest_fraction = 0.0;
        let mut is_needed = false;
        for (side, (basic_values, perturbation)) in self.basic_values.iter().zip(&self.perturbation).enumerate() {
            for (index, (number, perturbation)) in basic_values.iter().zip(perturbation).enumerate() {
                let (infeasibility, perturbation) = (-number.rounded(), perturbation.rounded());
                if infeasibility > Self::NOISE && perturbation > 0.0 {
                    is_needed |= infeasibility > self.tolerance;
                    if infeasibility > largest_fraction * perturbation {
                        largest_fraction = infeasibility / perturbation;
                        first = Some(Action { side, index });
                    }
                }
            }
        }
        first.filter(|_| is_needed)
    }

    /// Harris's ratio test: among the basic values that `rates` bring to 0 first, up to rounding, chooses the one that
    /// falls fastest. `fraction` is how much of the perturbation remains.
    fn blocking(&self, rates: &Sides<R>, fraction: R) -> Option<Action> {
        let fastest = rates.iter().flatten().fold(0.0, |most, rate| rate.rounded().abs().max(most));
        let mut falling = Vec::with_capacity(rates[0].len() + rates[1].len());
        let mut longest = f64::INFINITY;
        for (side, rates) in rates.iter().enumerate() {
            for (index, rate) in rates.iter().enumerate() {
                let speed = -rate.rounded();
                if speed > Self::NOISE * fastest {
                    let value =
                        (self.basic_values[side][index] + fraction * self.perturbation[side][index]).rounded().max(0.0);
                    longest = longest.min((value + Self::NOISE) / speed);
                    falling.push((Action { side, index }, value / speed, speed));
                }
            }
        }
        let first = falling.into_iter().filter(|&(_, length, _)| length <= longest);
        first.max_by(|a, b| a.2.total_cmp(&b.2)).map(|(action, ..)| action)
    }

    pub fn step(&mut self) -> Step {
        let Some(infeasible) = self.first_infeasible() else { return Step::Optimal };
        let of = |values: &Sides<R>, action: Action| values[action.side][action.index];
        let fraction = -of(&self.basic_values, infeasible) / of(&self.perturbation, infeasible);
        let side = self.basis.owner(infeasible);
        self.basis.rates(infeasible, &mut self.rates[1 - side]);
        let Some(blocking) = self.blocking(&self.rates[1 - side], fraction) else { return Step::Stuck };
        self.basis.rates(blocking, &mut self.rates[side]);

        let leaving = if side == 0 { [infeasible, blocking] } else { [blocking, infeasible] };
        let pivots = [0, 1].map(|side| of(&self.rates[side], leaving[side]));
        let is_sound = (pivots[0] + pivots[1]).rounded().abs() <= MOST_DISAGREEMENT * pivots[0].rounded().abs();
        if !is_sound {
            return Step::Stuck;
        }
        for values in [&mut self.basic_values, &mut self.perturbation] {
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
