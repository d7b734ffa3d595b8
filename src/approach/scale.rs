//! The length scales of a game and one part of its target, from which all numerical tolerances are derived.

use super::game::VectorGame;
use super::part::Part;
use super::plane::{Vector, length, minus};
use super::separation::hull;
use crate::linalg::max_abs;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Scale {
    /// D: the diameter of the payoffs, plus their largest distance from the part.
    pub size: f64,
    /// The distance from a typical payoff to its nearest neighbour. Every tolerance is capped by a fraction of it,
    /// because a few huge payoffs or a distant target raise the size but leave the spacing as it is.
    pub spacing: f64,
    /// Distances up to this count as 0.
    pub noise: f64,
}

impl Scale {
    pub fn of(game: &VectorGame, part: &Part) -> Self {
        let cells = game.cells();
        let outline = hull(cells);
        let corners = outline.corners();
        let spans = corners.iter().flat_map(|&a| corners.iter().map(move |&b| length(minus(a, b))));
        let furthest = corners.iter().map(|&corner| part.distance(corner)).fold(0.0, f64::max);
        let size = spans.fold(0.0, f64::max) + furthest;
        let spacing = spacing(cells, part);
        let rounding = 1e-13 * max_abs(cells.as_flattened()) + 64.0 * f64::EPSILON * extent(part);
        let simplex_error = 1e-11 * size;
        Self { size, spacing, noise: (rounding + simplex_error).min(1e-8 * spacing) }
    }

    /// A margin that is proved to be at most this, beyond the noise, counts as 0.
    pub fn zero_tolerance(&self) -> f64 {
        (1e-7 * self.size).min(1e-6 * self.spacing)
    }

    /// The accuracy to which the search computes a positive margin.
    pub fn margin_tolerance(&self) -> f64 {
        (1e-11 * self.size).min(1e-8 * self.spacing)
    }
}

/// The size of those of the part's coordinates that cause rounding error in distances near the payoffs.
fn extent(part: &Part) -> f64 {
    match *part {
        Part::Polygon(ref polygon) => max_abs(polygon.corners().as_flattened()),
        Part::Disc { centre, radius } => max_abs(&centre) + radius,
        Part::HalfPlane { level, .. } => level.abs(),
        // A quadrant's edges are parallel to the axes, so a distant corner causes no rounding error.
        Part::Quadrant { .. } => 0.0,
    }
}

/// The lower quartile of these lengths: the part's extent, and the distance from each distinct payoff to the nearest
/// other payoff or to the part. It is infinite if all of them are 0 up to rounding.
fn spacing(cells: &[Vector], part: &Part) -> f64 {
    let mut payoffs = cells.to_vec();
    payoffs.sort_by(|a, b| (a[0] + 0.0).total_cmp(&(b[0] + 0.0)).then(a[1].total_cmp(&b[1])));
    payoffs.dedup();
    let extent = extent(part);
    let to_neighbour = |&payoff: &Vector| {
        let rounding = 4.0 * f64::EPSILON * max_abs(&payoff);
        let to_others = payoffs.iter().map(|other| (other[0] - payoff[0]).abs().max((other[1] - payoff[1]).abs()));
        let nearest = to_others.filter(|&distance| distance > rounding).fold(f64::INFINITY, f64::min);
        let to_part = part.distance(payoff);
        if to_part > rounding + 8.0 * f64::EPSILON * extent { nearest.min(to_part) } else { nearest }
    };
    let mut lengths: Vec<f64> = payoffs.iter().map(to_neighbour).chain([extent]).collect();
    lengths.retain(|length| length.is_normal());
    lengths.sort_by(f64::total_cmp);
    lengths.get(lengths.len() / 4).copied().unwrap_or(f64::INFINITY)
}
