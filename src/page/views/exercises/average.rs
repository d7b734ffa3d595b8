//! The average payoff that an exercise on a vector game starts from, and its projection onto the target.

use super::rational::{exact, inner, ratio, simple_fraction, to_float};
use crate::approach::part::{Part, PartSpec};
use crate::approach::plane::{self, Vector, length, minus};
use crate::approach::separation::hull;
use crate::approach::{Approach, Target, Verdict};
use crate::linalg::max_abs;
use num_rational::BigRational;
use num_traits::Zero;

pub(super) type Point = [BigRational; 2];

/// The grid of candidate averages extends this many steps to each side of its centre.
const GRID_RADIUS: i32 = 10;
/// The denominator assigned to a coordinate that is not a simple fraction. It is large, so that such points are
/// avoided.
const NOT_SIMPLE: i32 = 10_000;

/// Chooses an average payoff outside the convex target, for the exercise to start from.
///
/// The candidates lie on a grid whose step is a power of ten. The step starts at the scale of the payoffs, and grows
/// until some candidate is clearly outside the target. The preferences, in order, are for a point that reveals an
/// excludable target, is a possible average of the payoffs, has small denominators, and is near the grid's centre.
pub(super) fn instructive_average(approach: &Approach) -> Option<Vector> {
    let (cells, part) = (approach.game().cells(), &approach.target().parts[0]);
    let typical_payoff = match approach.verdict() {
        Verdict::Excludable { mix, .. } => median_point(&approach.game().against_reply(mix)),
        _ => median_point(cells),
    };
    let centre = part.nearest(typical_payoff);
    let distances = cells.iter().map(|&cell| length(minus(cell, centre))).filter(|&distance| distance > 0.0);
    let spread = median(distances.collect()).unwrap_or(2.0).max(1e-6 * max_abs(&centre));
    let possible_averages = Part::Polygon(hull(cells));
    let best_on_grid = |exponent: i32| {
        let step = 10_f64.powi(exponent);
        let coordinate = |axis: usize, offset: i32| -> f64 {
            let steps = (centre[axis] / step).round() + f64::from(offset);
            format!("{steps}e{exponent}").parse().unwrap_or(0.0)
        };
        let offsets =
            (-GRID_RADIUS..=GRID_RADIUS).flat_map(|across| (-GRID_RADIUS..=GRID_RADIUS).map(move |up| [across, up]));
        let points = offsets.map(|[across, up]| [coordinate(0, across), coordinate(1, up)]);
        points.filter(|&point| part.distance(point) > 0.25 * step).min_by_key(|&point| {
            let is_impossible = possible_averages.distance(point) > 1e-9 * step;
            let steps_away = (length(minus(point, centre)) / step) as u32;
            (hides_exclusion(approach, point), is_impossible, denominators(part, point), steps_away)
        })
    };
    // No coordinate of a game or a target exceeds 1e120, which bounds the grid's step.
    ((spread / 2.0).log10().floor() as i32..=122).find_map(best_on_grid)
}

fn median(mut values: Vec<f64>) -> Option<f64> {
    values.sort_by(f64::total_cmp);
    values.get(values.len().saturating_sub(1) / 2).copied()
}

fn median_point(points: &[Vector]) -> Vector {
    [0, 1].map(|axis| median(points.iter().map(|point| point[axis]).collect()).unwrap_or(0.0))
}

/// Whether the learner can force the supporting half-space for this average, even though the target is excludable.
fn hides_exclusion(approach: &Approach, average: Vector) -> bool {
    let Verdict::Excludable { margin, .. } = approach.verdict() else { return false };
    let projection = approach.target().parts[0].nearest(average);
    let normal = minus(average, projection);
    approach.game().along(normal).value - plane::inner(normal, projection) <= 1e-6 * margin * length(normal)
}

/// The sum of the denominators in the average and its projection, as a measure of how hard they are to use by hand.
fn denominators(part: &Part, average: Vector) -> i32 {
    let denominator = |&value: &f64| simple_fraction(value, 1e-12).map_or(NOT_SIMPLE, |[_, bottom]| bottom);
    average.iter().chain(&part.nearest(average)).map(denominator).sum()
}

pub(super) fn difference(to: &Point, from: &Point) -> Point {
    [&to[0] - &from[0], &to[1] - &from[1]]
}

fn add_scaled(from: &Point, direction: &Point, times: &BigRational) -> Point {
    [0, 1].map(|axis| &from[axis] + &direction[axis] * times)
}

/// The projection of a point outside a convex target onto that target. It is exact, except for the square root that a
/// disc needs.
pub(super) fn projection(target: &Target, point: &Point) -> Point {
    match &target.part_specs[0] {
        PartSpec::Quadrant { corner } => [0, 1].map(|axis| exact(corner[axis]).min(point[axis].clone())),
        PartSpec::HalfPlane { normal, level } => {
            let normal = normal.map(exact);
            add_scaled(point, &normal, &((exact(*level) - inner(&normal, point)) / inner(&normal, &normal)))
        }
        PartSpec::Disc { centre, radius } => {
            let centre = centre.map(exact);
            let outwards = difference(point, &centre);
            let distance = exact(length(outwards.each_ref().map(to_float)));
            add_scaled(&centre, &outwards, &(exact(*radius) / distance))
        }
        PartSpec::Polygon(points) => {
            let corners: Vec<Point> = hull(points).corners().iter().map(|corner| corner.map(exact)).collect();
            let edges = corners.iter().zip(corners.iter().cycle().skip(1));
            let nearest = edges.map(|(from, to)| onto_segment(from, to, point)).min_by_key(|candidate| {
                let away = difference(point, candidate);
                inner(&away, &away)
            });
            nearest.unwrap_or_else(|| point.clone())
        }
    }
}

fn onto_segment(from: &Point, to: &Point, point: &Point) -> Point {
    let edge = difference(to, from);
    let squared_length = inner(&edge, &edge);
    if squared_length.is_zero() {
        return from.clone();
    }
    let along = inner(&edge, &difference(point, from)) / squared_length;
    add_scaled(from, &edge, &along.clamp(ratio(0, 1), ratio(1, 1)))
}
