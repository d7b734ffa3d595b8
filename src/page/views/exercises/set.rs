//! Which exercises each chapter has.

use super::dice::Dice;
use super::exercise::Exercise;
use super::{games, learners, theorem, uses};
use crate::page::views::learn::lesson::Chapter;

/// `None` where the draw makes a dull exercise. It is then drawn again.
type Maker = fn(&mut Dice) -> Option<Exercise>;

/// The ids name stored answers and seed the draws, so they must never change.
const KINDS: [(Chapter, &str, Maker); 13] = [
    (Chapter::Theorem, "average", theorem::average),
    (Chapter::Theorem, "project", theorem::projection),
    (Chapter::Theorem, "force", theorem::forcing_mix),
    (Chapter::Theorem, "verdict", theorem::verdict),
    (Chapter::NoRegret, "regret", learners::regret),
    (Chapter::NoRegret, "rm-plus", learners::matching_round),
    (Chapter::NoRegret, "cone", learners::cone_projection),
    (Chapter::NoRegret, "cba-plus", learners::conic_round),
    (Chapter::Games, "gap", games::gap),
    (Chapter::Games, "optimal", games::optimal_mix),
    (Chapter::Games, "linear", games::linear_average),
    (Chapter::Uses, "forecast", uses::forecast),
    (Chapter::Uses, "swap", uses::swap_gain),
];

/// Each exercise with its id.
pub(in crate::page::views::learn) fn problems(chapter: Chapter, set: u32) -> Vec<(&'static str, Exercise)> {
    let draw = |&(_, id, make): &(Chapter, &'static str, Maker)| {
        let mut dice = Dice::new(set, id);
        loop {
            if let Some(exercise) = make(&mut dice) {
                break (id, exercise);
            }
        }
    };
    KINDS.iter().filter(|kind| kind.0 == chapter).map(draw).collect()
}
