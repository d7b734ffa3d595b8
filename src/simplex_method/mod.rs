//! The simplex method of linear programming, in three forms for three kinds of work.
//!
//! - [`ExactTableau`] uses integers of any size. It gives a small matrix game's solution in fractions.
//! - [`Tableau`] is the textbook method in floating point. It solves the many small programs of approachability and of
//!   correlated equilibria, and can continue from its last vertex when the objective changes.
//! - [`Homotopy`] is a revised method on a [`Basis`], which can start from any guess of the support. It is the exact
//!   finishing step of large matrix games, where a run of CBA⁺ supplies a good guess.

mod basis;
mod exact;
mod homotopy;
mod tableau;

pub(crate) use basis::{Action, Basis, Sides};
pub(crate) use exact::ExactTableau;
pub(crate) use homotopy::{Homotopy, Step};
pub(crate) use tableau::{Rule, Tableau};
