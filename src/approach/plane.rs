//! Vectors in the plane.

use crate::Result;
use crate::error::require;

pub(crate) type Vector = [f64; 2];

pub(crate) fn plus(a: Vector, b: Vector) -> Vector {
    [a[0] + b[0], a[1] + b[1]]
}

pub(crate) fn minus(a: Vector, b: Vector) -> Vector {
    [a[0] - b[0], a[1] - b[1]]
}

pub(crate) fn times(a: Vector, factor: f64) -> Vector {
    [a[0] * factor, a[1] * factor]
}

pub(crate) fn inner(a: Vector, b: Vector) -> f64 {
    a[0] * b[0] + a[1] * b[1]
}

pub(crate) fn length(a: Vector) -> f64 {
    crate::linalg::norm(&a)
}

/// `None` for the zero vector.
pub(crate) fn unit(a: Vector) -> Option<Vector> {
    let length = length(a);
    (length > 0.0).then(|| [a[0] / length, a[1] / length])
}

/// The outward normal of each edge of an anticlockwise polygon. A segment has two, and a point none.
pub(crate) fn edge_normals(corners: &[Vector]) -> impl Iterator<Item = Vector> {
    let edges = corners.iter().zip(corners.iter().cycle().skip(1));
    edges.filter_map(|(from, to)| unit([to[1] - from[1], from[0] - to[0]]))
}

/// Checks that each number can be squared without overflow or underflow.
pub(crate) fn check_sizes(values: &[f64]) -> Result<()> {
    for &value in values {
        let is_sound = value == 0.0 || (1e-120..=1e120).contains(&value.abs());
        require!(is_sound, "{value:e} is out of range: a number must be 0, or from 1e-120 to 1e120 in size");
    }
    Ok(())
}
