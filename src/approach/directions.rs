//! The decision set of the regret minimiser that chooses normal vectors: the vectors of length at most 1 in whose
//! direction the target is bounded.

use super::part::Part;
use super::plane::{Vector, inner, length, times, unit};
use crate::sets::{DecisionSet, ball};
use std::rc::Rc;

pub(super) fn directions_of(part: &Part) -> Rc<dyn DecisionSet> {
    match *part {
        Part::Polygon(_) | Part::Disc { .. } => ball(2.0, vec![0.0; 2], 1.0).expect("the unit disc is a ball"),
        Part::HalfPlane { normal, .. } => Rc::new(Sector::Ray(normal)),
        Part::Quadrant { .. } => Rc::new(Sector::Quarter),
    }
}

/// The intersection of a cone with the unit disc. The cone is a ray or the non-negative quadrant.
enum Sector {
    Ray(Vector),
    Quarter,
}

impl Sector {
    fn onto_cone(&self, point: Vector) -> Vector {
        match *self {
            Self::Ray(along) => times(along, inner(along, point).max(0.0)),
            Self::Quarter => point.map(|coordinate| coordinate.max(0.0)),
        }
    }
}

impl DecisionSet for Sector {
    fn dim(&self) -> usize {
        2
    }

    fn kappa(&self) -> f64 {
        1.0
    }

    fn project(&self, point: &mut [f64]) {
        let in_cone = self.onto_cone([point[0], point[1]]);
        point.copy_from_slice(&times(in_cone, 1.0 / length(in_cone).max(1.0)));
    }

    fn best_response(&self, loss: &mut [f64]) {
        let downhill = self.onto_cone([-loss[0], -loss[1]]);
        loss.copy_from_slice(&unit(downhill).unwrap_or_default());
    }
}
