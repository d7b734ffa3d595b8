//! Correlated equilibria, and the learners that approach them (Hart and Mas-Colell 2000).
//!
//! A game here is a [`VectorGame`](super::VectorGame) whose cells contain the row player's winnings and the column
//! player's. A *joint* distribution has a probability for each cell, row by row.
//!
//! ```
//! use blackwell::approach::VectorGame;
//! use blackwell::approach::correlated::{Play, Regret, equilibrium_payoffs};
//!
//! let chicken = VectorGame::new(2, 2, vec![[6.0, 6.0], [2.0, 7.0], [7.0, 2.0], [0.0, 0.0]])?;
//! let corners = equilibrium_payoffs(&chicken)?;
//! assert!(corners.iter().any(|[row, column]| row.min(*column) > 5.2499));
//!
//! let mut play = Play::new(chicken, Regret::Pairwise);
//! for _ in 0..5000 {
//!     play.step();
//! }
//! assert!(play.swap_gain() < 0.01);
//! # Ok::<(), blackwell::Error>(())
//! ```

mod play;
pub(crate) mod region;
pub(crate) mod side;

pub use play::{Play, Regret};
pub use region::equilibrium_payoffs;
