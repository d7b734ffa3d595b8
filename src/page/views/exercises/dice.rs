//! Small whole numbers. A link names only its set, so the order of an exercise's draws must never change.

use crate::problems::random::Random;

pub(super) struct Dice(Random);

impl Dice {
    /// Each exercise has a stream of its own, so that a new one changes none of the others.
    pub fn new(set: u32, exercise: &str) -> Self {
        let seed = exercise.bytes().fold(set, |seed, byte| seed.wrapping_mul(31).wrapping_add(byte.into()));
        Self(Random::new(seed))
    }

    pub fn whole(&mut self, least: i32, most: i32) -> f64 {
        f64::from(least) + self.0.below((most - least + 1) as usize) as f64
    }

    pub fn wholes<const N: usize>(&mut self, least: i32, most: i32) -> [f64; N] {
        [(); N].map(|()| self.whole(least, most))
    }

    pub fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.below(choices.len())]
    }
}
