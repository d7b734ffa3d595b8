//! A circular or rectangular window on the payoff plane, and the drawing of convex shapes clipped to it.

use crate::approach::Approach;
use crate::approach::part::{Part, PartSpec};
use crate::approach::plane::{Vector, edge_normals, inner, length, minus, plus, times};
use crate::approach::separation::hull;
use crate::page::draw::disc::{Disc, clip_polygon};
use crate::page::draw::{Ink, Mark, Pen, Point, Scene, Viewport, point};
use std::f64::consts::TAU;

const RIM_CORNERS: usize = 72;

/// The visible part of the plane: the disc with centre `focus` and radius `reach`, in payoff units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Framing {
    pub focus: Vector,
    pub reach: f64,
}

impl Framing {
    /// The smallest framing that contains the points and is centred on their bounding box.
    pub fn around(points: &[Vector]) -> Self {
        let middle = |axis: usize| {
            let values = points.iter().map(|point| point[axis]);
            0.5 * (values.clone().fold(f64::INFINITY, f64::min) + values.fold(f64::NEG_INFINITY, f64::max))
        };
        let focus = [middle(0), middle(1)];
        Self { focus, reach: points.iter().map(|&point| length(minus(point, focus))).fold(0.0, f64::max) }
    }

    /// A framing that contains the game's payoff vectors and the target. Of an unbounded part of the target, it
    /// contains one point of the boundary.
    pub fn of(approach: &Approach) -> Self {
        let mut points = approach.game().cells().to_vec();
        let middle = Self::around(&points).focus;
        for outline in &approach.target().part_specs {
            match *outline {
                PartSpec::Polygon(ref corners) => points.extend(corners),
                PartSpec::Disc { centre, radius } => {
                    points.extend(circle(16).map(|at| plus(centre, times(at, radius))))
                }
                PartSpec::HalfPlane { normal, level } => points.push(nearest_on_line(normal, level, middle)),
                PartSpec::Quadrant { corner } => points.push(corner),
            }
        }
        let Self { focus, reach } = Self::around(&points);
        let is_a_point = reach <= 1e-12 * length(focus);
        let fallback = if length(focus) > 0.0 { 0.5 * length(focus) } else { 1.0 };
        Self { focus, reach: if is_a_point { fallback } else { 1.2 * reach } }
    }

    pub fn contains(self, other: Self) -> bool {
        length(minus(self.focus, other.focus)) + other.reach <= self.reach
    }

    /// Whether this framing can be kept instead of `fitted`, so that the picture does not jump after a small change.
    pub fn is_close_enough_to(self, fitted: Self) -> bool {
        Self { reach: 1.08 * self.reach, ..self }.contains(fitted) && fitted.reach >= 0.7 * self.reach
    }

    /// Rounds a dragged coordinate to a multiple of a power of ten that is small compared with the framing.
    pub fn snap(self, value: f64) -> f64 {
        let exponent = (self.reach / 40.0).log10().floor();
        // Parsing decimal text avoids floating-point error: 3 × 0.1 is not 0.3.
        format!("{}e{exponent}", (value / 10f64.powf(exponent)).round()).parse::<f64>().unwrap_or(value) + 0.0
    }

    /// Clamps a point to just inside the framing.
    pub fn confine(self, at: Vector) -> Vector {
        let offset = minus(at, self.focus);
        plus(self.focus, times(offset, (0.96 * self.reach / length(offset)).min(1.0)))
    }
}

/// The point of the line ⟨normal, ·⟩ = level that is nearest to `from`.
pub(crate) fn nearest_on_line(normal: Vector, level: f64, from: Vector) -> Vector {
    let size = length(normal);
    let unit = times(normal, 1.0 / size);
    plus(from, times(unit, level / size - inner(unit, from)))
}

pub(crate) fn direction_at(angle: f64) -> Vector {
    [angle.cos(), angle.sin()]
}

pub(crate) fn circle(corners: usize) -> impl Iterator<Item = Vector> {
    (0..corners).map(move |corner| direction_at(TAU * corner as f64 / corners as f64))
}

/// Converts a direction in the plane to one on the screen, where y points down.
pub(crate) fn on_screen([x, y]: Vector) -> Point {
    point(x, -y)
}

/// A window that shows a `Framing` at a position on the screen. It converts points to pixels, and clips what it draws.
#[derive(Clone, Copy)]
pub(crate) struct Lens {
    pub framing: Framing,
    /// In pixels.
    pub centre: Point,
    /// The framing's reach, in pixels.
    pub radius: f64,
    /// Half the width and half the height of a rectangular window, in pixels. A round window has none.
    pub half_size: Option<Point>,
}

impl Lens {
    pub fn round(framing: Framing, centre: Point, radius: f64) -> Self {
        Self { framing, centre, radius, half_size: None }
    }

    /// The distance in pixels from the centre to the furthest point of the window.
    fn extent(&self) -> f64 {
        self.half_size.map_or(self.radius, Point::length)
    }

    pub fn zoom(&self) -> f64 {
        self.radius / self.framing.reach
    }

    pub fn viewport(&self) -> Viewport {
        Viewport { origin: self.pixel([0.0; 2]), zoom: point(self.zoom(), self.zoom()) }
    }

    pub fn pixel(&self, at: Vector) -> Point {
        self.centre + on_screen(minus(at, self.framing.focus)) * self.zoom()
    }

    fn disc(&self) -> Disc {
        Disc { centre: self.centre, radius: self.radius }
    }

    pub fn contains(&self, pixel: Point) -> bool {
        let offset = pixel - self.centre;
        match self.half_size {
            Some(half) => offset.x.abs() <= half.x && offset.y.abs() <= half.y,
            None => self.disc().contains(pixel),
        }
    }

    pub fn rim(&self) -> Vec<Point> {
        let Some(half) = self.half_size else { return self.disc().rim() };
        [half, point(-half.x, half.y), half * -1.0, point(half.x, -half.y)].map(|corner| self.centre + corner).into()
    }

    pub fn clip_segment(&self, from: Point, to: Point) -> Option<[Point; 2]> {
        let Some(half) = self.half_size else { return self.disc().clip_segment(from, to) };
        let mut ends = [from, to];
        for outwards in [point(1.0, 0.0), point(0.0, 1.0), point(-1.0, 0.0), point(0.0, -1.0)] {
            let [first, second] = ends.map(|end| (end - self.centre).dot(outwards) - half.dot(outwards).abs());
            let crossing = ends[0].towards(ends[1], first / (first - second));
            match (first > 0.0, second > 0.0) {
                (true, true) => return None,
                (true, false) => ends[0] = crossing,
                (false, true) => ends[1] = crossing,
                (false, false) => {}
            }
        }
        Some(ends)
    }

    pub fn segment(&self, scene: &mut Scene, from: Point, to: Point, pen: Pen) {
        if let Some([from, to]) = self.clip_segment(from, to) {
            scene.stroke(from, to, pen);
        }
    }

    pub fn mark(&self, scene: &mut Scene, at: Point, radius: f64, mark: Mark, ink: Ink) {
        if self.contains(at) {
            scene.mark(at, radius, mark, ink, 1.0);
        }
    }

    /// The visible segment of the line ⟨normal, ·⟩ = level, in pixels. `normal` must have length 1.
    pub fn chord(&self, normal: Vector, level: f64) -> Option<[Point; 2]> {
        let middle = self.centre + on_screen(normal) * self.offset(normal, level);
        let half = on_screen(normal).perpendicular() * (2.0 * self.extent());
        self.clip_segment(middle - half, middle + half)
    }

    /// The signed distance in pixels from the window's centre to the line, along `normal`.
    fn offset(&self, normal: Vector, level: f64) -> f64 {
        (level - inner(normal, self.framing.focus)) * self.zoom()
    }

    /// Fills the intersection of the half-planes ⟨normal, ·⟩ ≤ level. Each of `lines` is a unit normal and a level.
    pub fn fill_behind(&self, scene: &mut Scene, lines: &[(Vector, f64)], ink: Ink, opacity: f64) {
        let mut corners = self.rim();
        for &(normal, level) in lines {
            let offset = self.offset(normal, level);
            corners = clip_polygon(&corners, |at| (at - self.centre).dot(on_screen(normal)) - offset);
        }
        if corners.len() > 2 {
            scene.area(corners, ink, opacity);
        }
    }

    /// Draws the convex hull of the points: an area with its outline, a thick segment, or a dot.
    pub fn hull(&self, scene: &mut Scene, points: &[Vector], pen: Pen, opacity: f64) {
        let hull = hull(points);
        let corners = hull.corners();
        let pixels: Vec<Point> = corners.iter().map(|&corner| self.pixel(corner)).collect();
        match pixels[..] {
            [only] => self.mark(scene, only, 2.5 * pen.width, Mark::Disc, pen.ink),
            [from, to] => self.segment(scene, from, to, Pen { width: 2.2 * pen.width, ..pen }),
            _ => {
                let edges = edge_normals(corners).zip(corners).map(|(normal, &corner)| (normal, inner(normal, corner)));
                self.fill_behind(scene, &edges.collect::<Vec<_>>(), pen.ink, opacity);
                for (&from, &to) in pixels.iter().zip(pixels.iter().cycle().skip(1)) {
                    self.segment(scene, from, to, pen);
                }
            }
        }
    }

    pub fn part(&self, scene: &mut Scene, part: &Part) {
        const OPACITY: f64 = 0.17;
        let pen = Ink::Polar.pen(2.0);
        match *part {
            Part::Polygon(ref polygon) => self.hull(scene, polygon.corners(), pen, OPACITY),
            Part::Disc { centre, radius } => self.hull(scene, &self.disc_corners(centre, radius), pen, OPACITY),
            Part::HalfPlane { normal, level } => {
                self.fill_behind(scene, &[(normal, level)], pen.ink, OPACITY);
                if let Some([from, to]) = self.chord(normal, level) {
                    scene.stroke(from, to, pen);
                }
            }
            Part::Quadrant { corner } => {
                self.fill_behind(scene, &[([1.0, 0.0], corner[0]), ([0.0, 1.0], corner[1])], pen.ink, OPACITY);
                let tip = self.pixel(corner);
                let far = (tip - self.centre).length() + self.extent();
                self.segment(scene, tip, tip + point(-far, 0.0), pen);
                self.segment(scene, tip, tip + point(0.0, far), pen);
            }
        }
    }

    /// Points on a circle, spaced more closely near the window, so that the circle looks round at any magnification.
    fn disc_corners(&self, centre: Vector, radius: f64) -> Vec<Vector> {
        let mut directions: Vec<Vector> = circle(RIM_CORNERS).collect();
        if radius > 2.0 * self.framing.reach {
            let towards = Point::from(minus(self.framing.focus, centre)).angle();
            let spread = 2.0 * self.framing.reach / radius;
            directions.extend((-16..=16).map(|step| direction_at(towards + spread * f64::from(step) / 16.0)));
        }
        directions.into_iter().map(|direction| plus(centre, times(direction, radius))).collect()
    }
}
