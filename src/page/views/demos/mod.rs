//! The steps, one to a file. `plane`, `duel` and `race` hold what several of them share.

mod alternation;
mod back;
mod closing;
mod correlated;
mod duel;
mod equilibrium;
mod excludable;
mod forcing;
mod forecasts;
mod gap;
mod lifting;
mod minimax;
mod plane;
mod plus;
mod prediction;
mod quadrant;
mod race;
mod regret;
mod regret_game;
mod step_size;
mod trees;
mod vectors;

use super::lesson::Lesson;
use super::step::Step;

/// `None` for a page of exercises.
pub(super) fn step_of(lesson: Lesson) -> Option<&'static Step> {
    Some(match lesson {
        Lesson::Vectors => &vectors::STEP,
        Lesson::Minimax => &minimax::STEP,
        Lesson::Forcing => &forcing::STEP,
        Lesson::Closing => &closing::STEP,
        Lesson::Excludable => &excludable::STEP,
        Lesson::Regret => &regret::STEP,
        Lesson::RegretGame => &regret_game::STEP,
        Lesson::Quadrant => &quadrant::STEP,
        Lesson::Lifting => &lifting::STEP,
        Lesson::Plus => &plus::STEP,
        Lesson::StepSize => &step_size::STEP,
        Lesson::Back => &back::STEP,
        Lesson::Gap => &gap::STEP,
        Lesson::Equilibrium => &equilibrium::STEP,
        Lesson::Alternation => &alternation::STEP,
        Lesson::Prediction => &prediction::STEP,
        Lesson::Trees => &trees::STEP,
        Lesson::Forecasts => &forecasts::STEP,
        Lesson::Correlated => &correlated::STEP,
        Lesson::Exercises1 | Lesson::Exercises2 | Lesson::Exercises3 | Lesson::Exercises4 | Lesson::Homework => {
            return None;
        }
    })
}
