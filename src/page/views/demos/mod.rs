//! The named figures: interactive figures that a lesson embeds by name. `catalogue` maps each name to its figure.
//!
//! An animated figure implements `demo::Demo`, and a static one is a `diagram::Diagram`. The modules `aggregate`,
//! `duel`, `graph`, `plane` and `comparison` contain code that several figures share.

mod aggregate;
mod alternating_steps;
mod alternation;
mod applications;
mod approach_by_regret;
mod approach_run;
mod catalogue;
mod cba;
mod correlated;
mod demo;
mod demo_player;
mod diagram;
mod disc;
mod distance_bound;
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
mod plus;
mod prediction;
mod projection;
mod promises;
mod quadrant;
mod rates;
mod regret;
mod regret_bounds;
mod regret_game;
mod saddle;
mod sampling;
mod solver_run;
pub(super) mod state;
mod step_size;
mod stricter_promises;
#[cfg(test)]
mod tests;
mod threshold;
mod trees;
mod two_actions;
mod two_games;
mod vectors;
mod view;

pub(super) use view::view;
