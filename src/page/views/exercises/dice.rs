//! Seeded random numbers for generating exercises. A link stores only the number of the exercise set, so the order in
//! which an exercise draws its random numbers must never change.

use crate::problems::random::Random;

pub(super) struct Dice(Random);

impl Dice {
    /// The seed combines the set's number with the exercise's id, so that adding an exercise does not change the
    /// others.
    pub fn new(set: u32, exercise: &str) -> Self {
        let seed = exercise.bytes().fold(set, |seed, byte| seed.wrapping_mul(31).wrapping_add(byte.into()));
        Self(Random::new(seed))
    }

    /// A random integer from `least` to `most` inclusive.
    pub fn integer(&mut self, least: i32, most: i32) -> f64 {
        f64::from(least) + self.0.below((most - least + 1) as usize) as f64
    }

    pub fn integers<const N: usize>(&mut self, least: i32, most: i32) -> [f64; N] {
        [(); N].map(|()| self.integer(least, most))
    }

    pub fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.below(choices.len())]
    }
}
