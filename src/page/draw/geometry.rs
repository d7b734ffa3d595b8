//! Points in the plane, and the map between a figure's coordinates and pixels.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Point {
    pub x: f64,
    pub y: f64,
}

pub(crate) const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    pub const ZERO: Self = point(0.0, 0.0);

    pub fn at_angle(angle: f64) -> Self {
        point(angle.cos(), angle.sin())
    }

    pub fn angle(self) -> f64 {
        self.y.atan2(self.x)
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }

    /// The unit vector in the same direction. The zero vector is returned unchanged.
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 0.0 { point(self.x / length, self.y / length) } else { self }
    }

    pub fn perpendicular(self) -> Self {
        point(-self.y, self.x)
    }

    pub fn towards(self, other: Self, fraction: f64) -> Self {
        self + (other - self) * fraction
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

impl From<[f64; 2]> for Point {
    fn from([x, y]: [f64; 2]) -> Self {
        point(x, y)
    }
}

/// The map from a figure's coordinates, with y upwards, to pixels, and back.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub origin: Point,
    /// Pixels per unit on each axis.
    pub zoom: Point,
}

impl Viewport {
    /// The most magnified viewport that contains `points` and the origin. Both axes have the same scale, so that right
    /// angles look right.
    pub fn fitting(points: impl IntoIterator<Item = Point>, size: Point, margin: f64) -> Self {
        let (low, high) = points.into_iter().fold((Point::ZERO, Point::ZERO), |(low, high), at| {
            (point(low.x.min(at.x), low.y.min(at.y)), point(high.x.max(at.x), high.y.max(at.y)))
        });
        let available = point((size.x - 2.0 * margin).max(20.0), (size.y - 2.0 * margin).max(20.0));
        let zoom = (available.x / (high.x - low.x)).min(available.y / (high.y - low.y));
        let zoom = if zoom.is_finite() { zoom } else { 1.0 };
        let centre = low.towards(high, 0.5);
        Self { origin: size * 0.5 - point(centre.x, -centre.y) * zoom, zoom: point(zoom, zoom) }
    }

    /// The viewport that puts `low` at the pixel `bottom_left` and `high` at `top_right`.
    pub fn stretching(low: Point, high: Point, bottom_left: Point, top_right: Point) -> Self {
        let zoom =
            point((top_right.x - bottom_left.x) / (high.x - low.x), (bottom_left.y - top_right.y) / (high.y - low.y));
        Self { origin: point(bottom_left.x - low.x * zoom.x, bottom_left.y + low.y * zoom.y), zoom }
    }

    pub fn pixel(self, at: Point) -> Point {
        point(self.origin.x + at.x * self.zoom.x, self.origin.y - at.y * self.zoom.y)
    }

    pub fn world(self, pixel: Point) -> Point {
        point((pixel.x - self.origin.x) / self.zoom.x, (self.origin.y - pixel.y) / self.zoom.y)
    }

    /// Interpolates towards `other`. The zoom is interpolated geometrically, so that it appears to change steadily.
    pub fn towards(self, other: Self, fraction: f64) -> Self {
        Self {
            origin: self.origin.towards(other.origin, fraction),
            zoom: self.zoom * (other.zoom.x / self.zoom.x).powf(fraction),
        }
    }

    /// The distance in pixels from the origin to `margin` short of the figure's edge, along `direction`, which is in
    /// the figure's coordinates.
    pub fn reach(self, direction: Point, size: Point, margin: f64) -> f64 {
        let along = |origin: f64, step: f64, side: f64| {
            (if step > 0.0 { side - margin - origin } else { origin - margin }) / step.abs()
        };
        let direction = direction.unit();
        along(self.origin.x, direction.x, size.x).min(along(self.origin.y, -direction.y, size.y)).clamp(0.0, 1e4)
    }

    /// The pixel that is `length` pixels from the origin in the figure's `direction`.
    pub fn along(self, direction: Point, length: f64) -> Point {
        self.origin + point(direction.x, -direction.y).unit() * length
    }
}

#[test]
fn a_viewport_holds_its_points_at_equal_scales_and_inverts() {
    let view = Viewport::fitting([point(4.0, 1.0), point(-1.0, -1.0)], point(120.0, 120.0), 10.0);
    assert_eq!((view.pixel(point(4.0, 1.0)), view.zoom), (point(110.0, 40.0), point(20.0, 20.0)));
    assert_eq!(view.world(point(110.0, 40.0)), point(4.0, 1.0));
}
