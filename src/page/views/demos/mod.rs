//! The named figures, which only lessons embed. Each has a file, and `plane`, `duel` and `race` are shared by several.

mod alternation;
mod back;
mod catalogue;
mod closing;
mod correlated;
mod demo;
mod duel;
mod equilibrium;
mod excludable;
mod figure;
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
mod showcase;
pub(super) mod state;
mod step_size;
#[cfg(test)]
mod tests;
mod trees;
mod vectors;
mod view;

pub(super) use view::view;
