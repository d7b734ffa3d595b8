//! Blackwell's approachability theorem (1956), for payoffs in the plane.
//!
//! A learner plays a mixed strategy x over the rows of a [`VectorGame`], and an adversary plays a mixed strategy y over
//! its columns. The learner wants the average payoff to approach a [`Target`]. An [`Approach`] says whether the target
//! is approachable, and a [`Play`] runs the repeated game, round by round. Two uses of the theorem are in [`forecast`]
//! and [`correlated`].
//!
//! In the names of fields and methods, `mix` is a mixed strategy, usually the learner's, and `reply` is the
//! adversary's.
//!
//! Here no fixed strategy keeps the payoff on the diagonal, and yet the diagonal is approachable:
//!
//! ```
//! use blackwell::approach::{Approach, Play, Rival, Strategy, Target, VectorGame, Verdict};
//! use std::rc::Rc;
//!
//! let game = VectorGame::new(2, 2, vec![[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [1.0, 1.0]])?;
//! let diagonal = Target::polygon(&[[0.0, 0.0], [1.0, 1.0]])?;
//! let approach = Rc::new(Approach::new(game.clone(), diagonal));
//! assert_eq!(approach.verdict(), &Verdict::Approachable);
//!
//! let mut play = Play::new(approach, Strategy::Blackwell, Rival::Greedy)?;
//! for _ in 0..1000 {
//!     play.step();
//! }
//! assert!(play.last().unwrap().distance < 0.01);
//!
//! // Its centre alone is not: the second column keeps every average ½ away, and so does the first.
//! let centre = Approach::new(game, "polygon:0.5,0.5".parse()?);
//! assert!(matches!(centre.verdict(), Verdict::Excludable { margin, .. } if (margin - 0.5).abs() < 1e-9));
//! # Ok::<(), blackwell::Error>(())
//! ```

pub mod correlated;
pub(crate) mod decision;
mod directions;
mod excess;
mod fixed;
pub mod forecast;
pub(crate) mod game;
mod margin;
pub(crate) mod part;
pub(crate) mod plane;
pub(crate) mod play;
mod scalar;
mod scale;
pub(crate) mod separation;
mod target;
mod union;
mod verdict;

pub use game::VectorGame;
pub use play::{Plan, Play, Rival, Round, Strategy};
pub use scalar::Minimax;
pub use target::Target;
pub use verdict::{Approach, Verdict};
