//! A circular window in pixel coordinates, and the clipping of shapes to it.

use super::{Point, Shape};
use std::f64::consts::TAU;

const RIM_CORNERS: usize = 72;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Disc {
    pub centre: Point,
    pub radius: f64,
}

/// Clips a polygon to the half-plane in which `signed_distance` is 0 or less.
pub(crate) fn clip_polygon(corners: &[Point], signed_distance: impl Fn(Point) -> f64) -> Vec<Point> {
    let mut kept = Vec::new();
    for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
        if signed_distance(from) <= 0.0 {
            kept.push(from);
        }
        if (signed_distance(from) <= 0.0) != (signed_distance(to) <= 0.0) {
            kept.push(from.towards(to, signed_distance(from) / (signed_distance(from) - signed_distance(to))));
        }
    }
    kept
}

impl Disc {
    pub fn contains(self, pixel: Point) -> bool {
        (pixel - self.centre).length() <= self.radius
    }

    fn directions() -> impl Iterator<Item = Point> {
        (0..RIM_CORNERS).map(|corner| Point::at_angle(TAU * corner as f64 / RIM_CORNERS as f64))
    }

    pub fn rim(self) -> Vec<Point> {
        Self::directions().map(|direction| self.centre + direction * self.radius).collect()
    }

    /// The part of a segment that is in the window.
    pub fn clip_segment(self, from: Point, to: Point) -> Option<[Point; 2]> {
        let along = (to - from).unit();
        let nearest = (self.centre - from).dot(along);
        let aside = (self.centre - from).dot(along.perpendicular());
        let half = (self.radius * self.radius - aside * aside).sqrt();
        let [start, end] = [(nearest - half).max(0.0), (nearest + half).min((to - from).length())];
        (aside.abs() < self.radius && start < end).then(|| [from + along * start, from + along * end])
    }

    /// Clips lines and areas to the window. Text is not clipped.
    pub fn crop(self, shapes: Vec<Shape>) -> Vec<Shape> {
        let mut cropped = Vec::new();
        for shape in shapes {
            match shape {
                Shape::Line { points, pen } if !points.iter().all(|&at| self.contains(at)) => {
                    let pieces = points.windows(2).filter_map(|ends| self.clip_segment(ends[0], ends[1]));
                    cropped.extend(pieces.map(|ends| Shape::Line { points: ends.into(), pen }));
                }
                Shape::Area { mut points, ink, opacity } if !points.iter().all(|&at| self.contains(at)) => {
                    for direction in Self::directions() {
                        points = clip_polygon(&points, |at| (at - self.centre).dot(direction) - self.radius);
                    }
                    cropped.extend((points.len() > 2).then_some(Shape::Area { points, ink, opacity }));
                }
                whole => cropped.push(whole),
            }
        }
        cropped
    }
}
