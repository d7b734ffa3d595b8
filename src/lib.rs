//! The Conic Blackwell Algorithm (Grand-Clément and Kroer 2023) and its relatives: solvers for convex-concave
//! saddle-point problems that need no step size, and that certify how near they are.
//!
//! A problem gives its two sets, its gradients, and the bounds that a pair of points certifies.
//! Here F(x, y) = (x − ½)² + xy on [−1, 1]², whose value is ¼ at x = 0, y = 1:
//!
//! ```
//! use blackwell::problems::{Bounds, Domain, Player, Problem};
//! use blackwell::solver::{Method, Solver, Status};
//! use std::rc::Rc;
//!
//! struct Bowl;
//!
//! impl Problem for Bowl {
//!     fn domain(&self, _: Player) -> Domain {
//!         Domain::Set(blackwell::sets::ball(2.0, vec![0.0], 1.0).unwrap())
//!     }
//!
//!     fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]) {
//!         loss[0] = if player == Player::First { 2.0 * x[0] - 1.0 + y[0] } else { -x[0] };
//!     }
//!
//!     fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds {
//!         Bounds { lower: y[0] / 2.0 - y[0] * y[0] / 4.0, upper: (x[0] - 0.5).powi(2) + x[0].abs() }
//!     }
//! }
//!
//! let mut solver = Solver::new(Rc::new(Bowl), Method::SpCbaPlus)?;
//! assert_eq!(solver.solve(1e-6, 100_000), Status::Solved);
//! assert!((solver.report().upper - 0.25).abs() <= 1e-6);
//! # Ok::<(), blackwell::Error>(())
//! ```
//!
//! Matrix games, game trees, robust logistic regression and MDPs are in [`problems`], and [`formats::read`] reads
//! them from files. Blackwell's theorem itself, for games with vector payoffs, is in [`approach`].

#![deny(unsafe_code)]
#![warn(missing_docs, missing_debug_implementations)]

mod error;
mod named;
mod number;

// The layers, each using only those before it.
mod linalg;

mod simplex_method;

pub mod sets;

pub mod learners;

pub mod problems;

pub mod solver;

pub mod approach;

pub mod formats;

#[cfg(any(feature = "app", feature = "worker"))]
#[doc(hidden)]
pub mod page;

pub use error::{Error, ErrorKind, Result};
