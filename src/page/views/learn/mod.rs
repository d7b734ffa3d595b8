//! The course: steps with a figure that plays, and exercises to work by hand.

mod contents;
mod demo;
mod exercises;
mod glossary;
mod glossed;
mod lesson;
mod progress;
mod proof;
mod quiz;
mod screen;
mod showcase;
pub(super) mod state;
mod step;
mod steps;
mod table;
#[cfg(test)]
mod tests;
mod view;

pub(super) use view::view;
