//! The Experiments view, which reproduces the paper's figures. Each experiment is plain data (problems, methods and a
//! budget) that is run by the ordinary solver.

mod catalogue;
mod finding;
mod outcome;
mod panel;
mod pool;
mod results;
mod runner;
mod screen;
pub(super) mod state;
mod view;

pub(super) use view::view;
