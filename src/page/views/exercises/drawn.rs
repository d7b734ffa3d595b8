//! The course's exercises. A set's number draws them, and the library works out the answers.

use super::dice::Dice;
use super::exercise::Exercise;
use super::{games, learners, theorem, uses};
use crate::Result;
use crate::error::{quoted, refuse};

/// `None` where the draw makes a dull exercise. It is then drawn again.
type Maker = fn(&mut Dice) -> Option<Exercise>;

/// The ids name stored answers and seed the draws, so they must never change.
const KINDS: [(&str, Maker); 13] = [
    ("average", theorem::average),
    ("project", theorem::projection),
    ("force", theorem::forcing_strategy),
    ("verdict", theorem::verdict),
    ("regret", learners::regret),
    ("rm-plus", learners::matching_round),
    ("cone", learners::cone_projection),
    ("cba-plus", learners::conic_round),
    ("gap", games::gap),
    ("optimal", games::optimal_strategy),
    ("linear", games::linear_average),
    ("forecast", uses::forecast),
    ("swap", uses::swap_regret),
];

pub(in crate::page::views) fn drawn(id: &str, set: u32) -> Result<Exercise> {
    let Some(&(_, make)) = KINDS.iter().find(|kind| kind.0 == id) else {
        refuse!("{} is not one of the exercises {}", quoted(id), KINDS.map(|kind| kind.0).join(", "))
    };
    let mut dice = Dice::new(set, id);
    loop {
        if let Some(exercise) = make(&mut dice) {
            return Ok(exercise);
        }
    }
}
