//! Seeded random numbers. A link stores only the seed, so the sequence of numbers must never change.

use crate::named::named_enum;
use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

named_enum! {
    pub(crate) enum Distribution { Uniform = ("uniform", "Uniform on [0, 1]"), Normal = ("normal", "Standard normal") }
}

#[derive(Clone, Debug)]
pub(crate) struct Random(Pcg32);

impl Random {
    pub fn new(seed: u32) -> Self {
        Self(Pcg32::new(seed.into(), 54))
    }

    /// Uniform on (0, 1).
    pub fn unit(&mut self) -> f64 {
        (f64::from(self.0.next_u32()) + 0.5) / 4_294_967_296.0
    }

    /// A uniformly random integer in `0..bound`.
    pub fn below(&mut self, bound: usize) -> usize {
        (self.unit() * bound as f64) as usize
    }

    /// Draws an index with the given probabilities.
    pub fn choose(&mut self, probabilities: &[f64]) -> usize {
        let mut remaining = self.unit();
        let is_reached = |weight: &f64| {
            remaining -= weight;
            remaining < 0.0
        };
        probabilities.iter().position(is_reached).unwrap_or_else(|| crate::linalg::argmax(probabilities))
    }

    /// Draws a number and rounds it to six decimals, so that it is easy to read and does not depend on the last bits of
    /// the platform's logarithm.
    pub fn draw(&mut self, distribution: Distribution) -> f64 {
        let value = match distribution {
            Distribution::Uniform => self.unit(),
            Distribution::Normal => loop {
                // Marsaglia's polar method.
                let (a, b) = (2.0 * self.unit() - 1.0, 2.0 * self.unit() - 1.0);
                let square = a * a + b * b;
                if square < 1.0 {
                    break a * (-2.0 * square.ln() / square).sqrt();
                }
            },
        };
        (value * 1e6).round_ties_even() / 1e6 + 0.0
    }

    pub fn draws(&mut self, distribution: Distribution, count: usize) -> Vec<f64> {
        crate::linalg::alignable((0..count).map(|_| self.draw(distribution)))
    }

    /// Moves a uniform sample of `count` items to the front, and returns it.
    pub fn sample<'a>(&mut self, items: &'a mut [usize], count: usize) -> &'a mut [usize] {
        for index in 0..count {
            items.swap(index, index + self.below(items.len() - index));
        }
        &mut items[..count]
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::linalg::{dot, mean};

    #[test]
    fn the_stream_is_that_of_the_pcg_reference() {
        // The first outputs of pcg32's demonstration program, seeded (42, 54), are 0xa15c02b7 and 0x7b47f409.
        assert_eq!(Random::new(42).draws(Distribution::Uniform, 2), [0.63031, 0.481567]);
        // From the same generator and the polar method, written out in Python.
        assert_eq!(Random::new(1).draws(Distribution::Normal, 3), [0.124381, 1.395687, 0.185848]);
    }

    #[test]
    fn normal_draws_have_mean_0_and_variance_1() {
        let draws = Random::new(1).draws(Distribution::Normal, 40_000);
        assert!(mean(&draws).abs() < 0.02 && (dot(&draws, &draws) / 40_000.0 - 1.0).abs() < 0.03);
    }
}
