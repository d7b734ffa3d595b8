//! The named figures, which only lessons embed. `catalogue` says which file has each.
//!
//! A figure that plays implements `demo::Demo`, and one that stands still is a `diagram::Diagram`. `aggregate`, `duel`,
//! `graph`, `plane` and `race` are shared by several.

mod aggregate;
mod alternating_steps;
mod alternation;
mod applications;
mod back;
mod catalogue;
mod cba;
mod closing;
mod correlated;
mod demo;
mod diagram;
mod disc;
mod duel;
mod equilibrium;
mod excludable;
mod figure;
mod figure_one;
mod forcing;
mod forecasts;
mod gap;
mod graph;
mod guarantee;
mod interval;
mod lifting;
mod lottery;
mod minimax;
mod moreau;
mod plane;
mod plus;
mod prediction;
mod projection;
mod promises;
mod quadrant;
mod race;
mod rates;
mod regret;
mod regret_bounds;
mod regret_game;
mod saddle;
mod sampling;
mod showcase;
pub(super) mod state;
mod step_size;
mod stricter_promises;
#[cfg(test)]
mod tests;
mod threshold;
mod trees;
mod two_games;
mod vectors;
mod view;

pub(super) use view::view;
