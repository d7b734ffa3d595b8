//! The course's generated exercises. The number of the exercise set seeds their data, and the library computes the
//! answers.

use super::dice::Dice;
use super::exercise::Exercise;
use super::{applications, games, learners, theorem};
use crate::Result;
use crate::error::{quoted, refuse};

/// Returns `None` if the random numbers make a trivial or awkward exercise. It is then called again.
type Generator = fn(&mut Dice) -> Option<Exercise>;

/// The ids are keys of stored answers and part of the random seed, so they must never change.
const GENERATORS: [(&str, Generator); 13] = [
    ("average", theorem::average),
    ("project", theorem::projection),
    ("force", theorem::forcing_strategy),
    ("verdict", theorem::verdict),
    ("regret", learners::regret),
    ("rm-plus", learners::rm_plus_round),
    ("cone", learners::cone_projection),
    ("cba-plus", learners::cba_plus_round),
    ("gap", games::gap),
    ("optimal", games::optimal_strategy),
    ("linear", games::linear_average),
    ("forecast", applications::forecast),
    ("swap", applications::swap_regret),
];

/// Generates the exercise with this id. The same id and set always give the same exercise.
pub(in crate::page::views) fn generate(id: &str, set: u32) -> Result<Exercise> {
    let Some(&(_, make)) = GENERATORS.iter().find(|kind| kind.0 == id) else {
        refuse!("{} is not one of the exercises {}", quoted(id), GENERATORS.map(|kind| kind.0).join(", "))
    };
    let mut dice = Dice::new(set, id);
    loop {
        if let Some(exercise) = make(&mut dice) {
            return Ok(exercise);
        }
    }
}
