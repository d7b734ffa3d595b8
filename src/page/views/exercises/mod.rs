//! Exercises to work by hand. A set's number draws them, and the library works out the answers.

mod answer;
mod dice;
mod exercise;
mod games;
mod learners;
mod set;
mod sheet;
#[cfg(test)]
mod tests;
mod theorem;
mod uses;

#[cfg(test)]
pub(super) use set::problems;
pub(super) use sheet::problem_sheet;
