//! The convex sets that a target is made of.

use super::plane::{Vector, check_sizes, edge_normals, inner, length, minus, plus, times, unit};
use crate::Result;
use crate::error::require;
use crate::sets::{DecisionSet, Polygon};

const MOST_POINTS: usize = 32;

/// A convex part of a target as the user wrote it, before it is validated.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum PartSpec {
    /// The hull of these points.
    Polygon(Vec<Vector>),
    Disc {
        centre: Vector,
        radius: f64,
    },
    /// The points with ⟨normal, point⟩ ≤ level.
    HalfPlane {
        normal: Vector,
        level: f64,
    },
    /// The points with both coordinates at most the corner's.
    Quadrant {
        corner: Vector,
    },
}

/// A convex part of a target that has been validated. A half-plane's normal vector has length 1.
#[derive(Clone, Debug)]
pub(crate) enum Part {
    Polygon(Polygon),
    Disc { centre: Vector, radius: f64 },
    HalfPlane { normal: Vector, level: f64 },
    Quadrant { corner: Vector },
}

impl PartSpec {
    pub fn build(&self) -> Result<Part> {
        Ok(match *self {
            Self::Polygon(ref points) => {
                require!(!points.is_empty(), "a polygon needs at least one point");
                require!(points.len() <= MOST_POINTS, TooLarge: "a polygon takes at most {MOST_POINTS} points");
                check_sizes(points.as_flattened())?;
                Part::Polygon(Polygon::hull(points)?)
            }
            Self::Disc { centre, radius } => {
                check_sizes(&[centre[0], centre[1], radius])?;
                require!(radius >= 0.0, "a disc's radius must be 0 or more, not {radius}");
                Part::Disc { centre, radius }
            }
            Self::HalfPlane { normal, level } => {
                check_sizes(&[normal[0], normal[1], level])?;
                let size = length(normal);
                require!(size > 0.0, "a half-plane ax + by ≤ c needs a or b other than 0");
                check_sizes(&[level / size]).map_err(|error| error.at("the half-plane's distance from the origin"))?;
                Part::HalfPlane { normal: [normal[0] / size, normal[1] / size], level: level / size }
            }
            Self::Quadrant { corner } => {
                check_sizes(&corner)?;
                Part::Quadrant { corner }
            }
        })
    }
}

impl Part {
    /// The projection of `point` onto the part.
    pub fn nearest(&self, mut point: Vector) -> Vector {
        match *self {
            Self::Polygon(ref polygon) => {
                polygon.project(&mut point);
                point
            }
            Self::Disc { centre, radius } => match unit(minus(point, centre)) {
                Some(outwards) if length(minus(point, centre)) > radius => plus(centre, times(outwards, radius)),
                _ => point,
            },
            Self::HalfPlane { normal, level } => minus(point, times(normal, (inner(normal, point) - level).max(0.0))),
            Self::Quadrant { corner } => [point[0].min(corner[0]), point[1].min(corner[1])],
        }
    }

    pub fn distance(&self, point: Vector) -> f64 {
        length(minus(point, self.nearest(point)))
    }

    /// The unit normal vector that points from the projection of `point` to `point`. `None` if the point is in the
    /// part.
    pub fn normal_towards(&self, point: Vector) -> Option<Vector> {
        let away = unit(minus(point, self.nearest(point)))?;
        // A half-plane is unbounded in every direction but its exact normal, so rounding must not change that.
        Some(if let Self::HalfPlane { normal, .. } = *self { normal } else { away })
    }

    /// A point of the part that is furthest in the direction. `None` where the part is unbounded that way.
    pub fn furthest(&self, direction: Vector) -> Option<Vector> {
        match *self {
            Self::Polygon(ref polygon) => {
                polygon.corners().iter().copied().max_by(|&a, &b| inner(direction, a).total_cmp(&inner(direction, b)))
            }
            Self::Disc { centre, radius } => Some(plus(centre, times(unit(direction).unwrap_or_default(), radius))),
            Self::HalfPlane { normal, level } => {
                let is_normal = unit(direction).is_none_or(|direction| length(minus(direction, normal)) < 1e-12);
                is_normal.then_some(times(normal, level))
            }
            Self::Quadrant { corner } => (direction[0] >= 0.0 && direction[1] >= 0.0).then_some(corner),
        }
    }

    /// The support function σ: the largest inner product of the direction with a point of the part. It may be infinite.
    pub fn support(&self, direction: Vector) -> f64 {
        self.furthest(direction).map_or(f64::INFINITY, |furthest| inner(direction, furthest))
    }

    /// The outward normal of each straight edge.
    pub fn normals(&self) -> Vec<Vector> {
        match *self {
            Self::Polygon(ref polygon) => edge_normals(polygon.corners()).collect(),
            Self::Disc { .. } => Vec::new(),
            Self::HalfPlane { normal, .. } => vec![normal],
            Self::Quadrant { .. } => vec![[1.0, 0.0], [0.0, 1.0]],
        }
    }
}
