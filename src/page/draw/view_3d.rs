//! Cones in three dimensions, seen from a direction that the user can rotate. The third coordinate points up.

use super::{Ink, Mark, Point, SYMBOL_SIZE, Scene, Swatch, Viewport, point};
use crate::linalg::{dot, norm};
use crate::named::Named;
use crate::sets::Polygon;

pub(crate) type Vector3 = [f64; 3];

pub(crate) fn scaled(vector: Vector3, factor: f64) -> Vector3 {
    vector.map(|value| value * factor)
}

pub(crate) fn linear_combination(vectors: &[Vector3], weights: &[f64]) -> Vector3 {
    [0, 1, 2].map(|axis| vectors.iter().zip(weights).map(|(vector, weight)| vector[axis] * weight).sum())
}

fn cross(a: Vector3, b: Vector3) -> Vector3 {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// An orthographic projection onto the screen. It preserves straight lines, and ratios of lengths along them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    right: Vector3,
    up: Vector3,
}

impl Camera {
    /// A camera that is rotated by `yaw` around the vertical axis and looks down by `pitch`, both in radians.
    pub fn new([yaw, pitch]: [f64; 2]) -> Self {
        Self {
            right: [yaw.cos(), yaw.sin(), 0.0],
            up: [-yaw.sin() * pitch.sin(), yaw.cos() * pitch.sin(), pitch.cos()],
        }
    }

    /// The yaw and pitch after the user has dragged the figure by `pixels`.
    pub fn turned([yaw, pitch]: [f64; 2], pixels: Point) -> [f64; 2] {
        [(yaw - 0.01 * pixels.x).rem_euclid(std::f64::consts::TAU), (pitch + 0.01 * pixels.y).clamp(-1.5, 1.5)]
    }

    pub(crate) fn project_2d(self, at: Vector3) -> Point {
        point(dot(&at, &self.right), dot(&at, &self.up))
    }

    /// Moves `from` parallel to the screen until its 2D projection is at `target`.
    pub(crate) fn dragged_to(self, from: Vector3, target: Point) -> Vector3 {
        let by = target - self.project_2d(from);
        linear_combination(&[from, self.right, self.up], &[1.0, by.x, by.y])
    }
}

/// The map from three-dimensional coordinates to pixels: a camera followed by a viewport.
pub(crate) struct View3d {
    camera: Camera,
    view: Viewport,
}

impl View3d {
    /// Creates an empty scene that shows heights from `bottom` to `top`. Its scale does not depend on the camera.
    pub fn empty_scene(size: Point, camera: Camera, top: f64, bottom: f64) -> (Scene, Self) {
        let view = Viewport::fitting([point(-0.65 * top, bottom), point(0.65 * top, top)], size, 18.0);
        let mut scene = Scene::new(size, view);
        scene.labels_itself = true;
        (scene, Self { camera, view })
    }

    pub fn pixel(&self, at: Vector3) -> Point {
        self.view.pixel(self.camera.project_2d(at))
    }

    /// Draws the cone C through the points of `rim`, in anticlockwise order, and its polar cone C°, whose edges are
    /// drawn `polar_length` long.
    pub fn draw_cones(&self, scene: &mut Scene, rim: &[Vector3], polar_length: f64) {
        let inside = linear_combination(rim, &vec![1.0; rim.len()]);
        // Each face of C gives an edge of C°: its outward normal.
        let normals = rim.iter().zip(rim.iter().cycle().skip(1)).map(|(&a, &b)| cross(a, b)).filter(|_| rim.len() > 2);
        let outward = |normal: Vector3| scaled(normal, -dot(&normal, &inside).signum() * polar_length / norm(&normal));
        self.draw_cone(scene, &normals.map(outward).collect::<Vec<_>>(), Ink::Polar, "C°");
        self.draw_cone(scene, rim, Ink::Cone, "C");
    }

    pub fn draw_cone(&self, scene: &mut Scene, rim: &[Vector3], ink: Ink, name: &str) {
        let origin = self.view.origin;
        let pixels: Vec<Point> = rim.iter().map(|&corner| self.pixel(corner)).collect();
        let all: Vec<[f64; 2]> = pixels.iter().chain([&origin]).map(|at| [at.x, at.y]).collect();
        let Some(hull) = Polygon::hull(&all).ok().filter(|_| !rim.is_empty()) else { return };
        let silhouette: Vec<Point> = hull.corners().iter().map(|&corner| corner.into()).collect();
        scene.area(silhouette.clone(), ink, 0.1);
        scene.area(pixels.clone(), ink, 0.1);
        scene.outline(&silhouette, ink.pen(1.0).faded(0.7));
        scene.outline(&pixels, ink.pen(1.6).faded(0.85));
        scene.avoid(pixels.iter().chain(pixels.first()));
        // A cone with many edges approximates a round one, so only a few of its edges are drawn, faintly.
        let (stride, opacity) = if rim.len() > 12 { (rim.len() / 12, 0.18) } else { (1, 0.6) };
        pixels.iter().step_by(stride).for_each(|&corner| scene.line([origin, corner], ink.pen(1.0).faded(opacity)));
        scene.mark(origin, 3.0, Mark::Disc, Ink::Muted, 1.0);
        let leftmost = pixels.iter().copied().fold(pixels[0], |best, at| if at.x < best.x { at } else { best });
        scene.label(
            origin.towards(leftmost, 0.6),
            point(-1.0, (origin.y - leftmost.y).signum()),
            name,
            SYMBOL_SIZE + 4.0,
            ink,
        );
        scene.add_legend_entry(Swatch::Area(ink), ink.label());
    }
}

#[test]
fn a_slide_lands_under_the_pointer() {
    let camera = Camera::new([0.7, 0.4]);
    assert!(
        (camera.project_2d(camera.dragged_to([1.0, 2.0, 3.0], point(-1.0, 0.5))) - point(-1.0, 0.5)).length() < 1e-12
    );
}
