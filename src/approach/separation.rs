//! The distance between the convex hull of some points and a convex part of the target.

use super::part::Part;
use super::plane::{Vector, edge_normals, inner, minus, times, unit};
use crate::sets::Polygon;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Separation {
    /// The distance between the two sets. If they overlap, it is minus the depth of the overlap.
    pub gap: f64,
    /// The unit direction, from the part to the hull, in which they are furthest apart.
    pub direction: Vector,
}

pub(crate) fn hull(points: &[Vector]) -> Polygon {
    Polygon::hull(points).expect("payoffs are convex combinations of checked payoff vectors")
}

/// Finds the direction that best separates the hull from the part. One of their two nearest points can be taken to be a
/// corner, so it is enough to try the edges' normal vectors and the directions from the part to the hull's corners.
pub(crate) fn separation(hull: &Polygon, part: &Part) -> Separation {
    let corners = hull.corners();
    let from_corner = |&corner: &Vector| match *part {
        Part::Disc { centre, .. } => unit(minus(corner, centre)),
        _ => part.normal_towards(corner),
    };
    let mut directions = part.normals();
    directions.extend(edge_normals(corners).map(|normal| times(normal, -1.0)));
    directions.extend(corners.iter().filter_map(from_corner));
    // Two equal points give no direction of their own.
    directions.push([1.0, 0.0]);
    let along = |direction: Vector| {
        let nearest = corners.iter().map(|&corner| inner(direction, corner)).fold(f64::INFINITY, f64::min);
        Separation { gap: nearest - part.support(direction), direction }
    };
    directions.into_iter().map(along).max_by(|a, b| a.gap.total_cmp(&b.gap)).expect("there is a direction")
}
