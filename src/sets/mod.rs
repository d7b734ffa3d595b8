//! Decision sets, and the cones C = cone({λ} × X) built on them.
//!
//! A vector of the cone's space is stored as the paper's (ũ, û): the first coordinate ũ, then the rest û. The code
//! calls ũ the `head` and û the `tail`.

mod centred_box;
pub(crate) mod coordinates;
mod l1;
mod l2;
mod lifted;
mod linf;
mod lp;
mod placed;
mod placement;
mod polygon;
pub(crate) mod rounded;
mod simplex;
pub(crate) mod spec;
pub(crate) mod treeplex;

pub use placed::{ball, confidence_region, hyperrectangle};
pub(crate) use placement::Placement;
pub use polygon::Polygon;
pub use simplex::Simplex;

use crate::Result;
use crate::error::require;
use crate::linalg::{add_scaled, all_finite, assert_length, dot, max_abs, norm};

/// A convex compact set that a player chooses from. A Euclidean projection is all that a new set has to supply.
///
/// The built-in sets panic on a loss of the wrong length.
pub trait DecisionSet {
    /// The number of coordinates.
    fn dim(&self) -> usize;

    /// κ, the largest Euclidean length in the set that the cone is built on.
    fn kappa(&self) -> f64;

    /// Moves `point` to the nearest point of the set.
    fn project(&self, point: &mut [f64]);

    /// Replaces `loss` by a point x of the set that minimises ⟨loss, x⟩. If several do, it takes the most central.
    ///
    /// The default takes long projected steps, which is approximate. Override it where bounds must be exact.
    fn best_response(&self, loss: &mut [f64]) {
        assert_length("the loss", loss, self.dim());
        let length = norm(loss);
        let mut point = vec![0.0; loss.len()];
        for _ in 0..8 {
            add_scaled(&mut point, if length > 0.0 { -1e6 * self.kappa() / length } else { 0.0 }, loss);
            self.project(&mut point);
        }
        loss.copy_from_slice(&point);
    }

    /// The least ⟨loss, x⟩ over the set.
    fn min_loss(&self, loss: &[f64]) -> f64 {
        let mut response = loss.to_vec();
        self.best_response(&mut response);
        dot(loss, &response)
    }

    /// Moves `u` to the nearest point of cone({height} × X). A ball or confidence region uses the unit ball for X.
    fn project_cone(&self, height: f64, u: &mut [f64], workspace: &mut Workspace) {
        lifted::project_cone(
            &|point| self.project(point),
            &|loss| self.min_loss(loss),
            height,
            u,
            &mut workspace.buffer,
        );
    }

    /// An upper bound on the distance between two points of the set.
    fn diameter(&self) -> f64 {
        2.0 * self.kappa()
    }

    /// The kind of set, so that the crate's own learners and figures can treat some kinds specially.
    #[doc(hidden)]
    fn structure(&self) -> Structure<'_> {
        Structure::General
    }
}

mod sealed {
    #[derive(Debug)]
    pub enum Structure<'a> {
        General,
        Simplex,
        Placed(&'a super::Placement),
    }
}
pub(crate) use sealed::Structure;

/// Memory that [`DecisionSet::project_cone`] keeps between calls, so that a round allocates nothing.
#[derive(Clone, Debug, Default)]
pub struct Workspace {
    /// The threshold y of the last cone projection, which is the initial guess for the next.
    pub(crate) threshold: f64,
    buffer: Vec<f64>,
}

impl dyn DecisionSet + '_ {
    pub(crate) fn is_simplex(&self) -> bool {
        matches!(self.structure(), Structure::Simplex)
    }

    pub(crate) fn placement(&self) -> Option<&Placement> {
        if let Structure::Placed(placement) = self.structure() { Some(placement) } else { None }
    }

    /// Whether every point's coordinates add up to 1, so that a constant added to a loss changes nothing.
    pub(crate) fn contains_only_distributions(&self) -> bool {
        self.is_simplex() || self.placement().is_some_and(|placement| placement.within_simplex)
    }

    /// The default first decision of a learner.
    pub(crate) fn centre(&self) -> Vec<f64> {
        let mut point = vec![0.0; self.dim()];
        self.best_response(&mut point);
        point
    }

    /// An upper bound on the Euclidean norm of the set's points. Unlike κ, it accounts for the set's [`Placement`].
    pub(crate) fn norm_bound(&self) -> f64 {
        self.placement().map_or(self.kappa(), |placement| norm(&placement.centre) + placement.radius * self.kappa())
    }

    /// Validates `start` as a first decision. A point that is outside the set only because its digits were rounded is
    /// moved into the set.
    pub(crate) fn validate_start(&self, start: &[f64]) -> Result<Vec<f64>> {
        require!(start.len() == self.dim(), "it has {} coordinates, expected {}", start.len(), self.dim());
        let distance = if max_abs(start) <= 1e100 && all_finite(start) { self.distance(start) } else { f64::INFINITY };
        let is_inside = distance <= 1e-6 * self.norm_bound();
        if !is_inside
            && self.contains_only_distributions()
            && let Some(restored) = rounded::restored_probabilities(start)
        {
            return self.validate_start(&restored);
        }
        require!(is_inside || !self.is_simplex(), "its probabilities must be 0 or more and add up to 1");
        require!(is_inside, "it lies outside the decision set");
        let mut start = start.to_vec();
        if distance > 1e-15 * self.norm_bound() {
            self.project(&mut start);
        }
        Ok(start)
    }

    pub(crate) fn distance(&self, point: &[f64]) -> f64 {
        let mut nearest = point.to_vec();
        self.project(&mut nearest);
        add_scaled(&mut nearest, -1.0, point);
        norm(&nearest)
    }
}

impl std::fmt::Debug for dyn DecisionSet + '_ {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter
            .debug_struct("DecisionSet")
            .field("dim", &self.dim())
            .field("kappa", &self.kappa())
            .finish_non_exhaustive()
    }
}
