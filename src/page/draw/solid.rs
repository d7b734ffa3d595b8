//! Cones in three dimensions, seen from a direction that the user turns. The third coordinate points up.

use super::{Ink, Mark, Point, SYMBOL_SIZE, Scene, Swatch, Viewport, point};
use crate::linalg::{dot, norm};
use crate::named::Named;
use crate::sets::Polygon;

pub(crate) type Triple = [f64; 3];

pub(crate) fn scaled(triple: Triple, factor: f64) -> Triple {
    triple.map(|value| value * factor)
}

pub(crate) fn mix(triples: &[Triple], weights: &[f64]) -> Triple {
    [0, 1, 2].map(|axis| triples.iter().zip(weights).map(|(triple, weight)| triple[axis] * weight).sum())
}

fn cross(a: Triple, b: Triple) -> Triple {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/// A parallel projection: it keeps straight lines straight, and ratios along them.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Camera {
    right: Triple,
    up: Triple,
}

impl Camera {
    /// Turned by `yaw` around the vertical, and looking down by `pitch`.
    pub fn new([yaw, pitch]: [f64; 2]) -> Self {
        Self {
            right: [yaw.cos(), yaw.sin(), 0.0],
            up: [-yaw.sin() * pitch.sin(), yaw.cos() * pitch.sin(), pitch.cos()],
        }
    }

    /// The angles after a drag of `pixels`.
    pub fn turned([yaw, pitch]: [f64; 2], pixels: Point) -> [f64; 2] {
        [(yaw - 0.01 * pixels.x).rem_euclid(std::f64::consts::TAU), (pitch + 0.01 * pixels.y).clamp(-1.5, 1.5)]
    }

    pub(crate) fn shadow(self, at: Triple) -> Point {
        point(dot(&at, &self.right), dot(&at, &self.up))
    }

    /// `from`, moved parallel to the screen until its shadow is at `target`.
    pub(crate) fn slide(self, from: Triple, target: Point) -> Triple {
        let by = target - self.shadow(from);
        mix(&[from, self.right, self.up], &[1.0, by.x, by.y])
    }
}

pub(crate) struct Solid {
    camera: Camera,
    view: Viewport,
}

impl Solid {
    /// A scene that holds heights from `bottom` to `top`, at a scale that turning does not change.
    pub fn stage(size: Point, camera: Camera, top: f64, bottom: f64) -> (Scene, Self) {
        let view = Viewport::fitting([point(-0.65 * top, bottom), point(0.65 * top, top)], size, 18.0);
        let mut scene = Scene::new(size, view);
        scene.labels_itself = true;
        (scene, Self { camera, view })
    }

    pub fn pixel(&self, at: Triple) -> Point {
        self.view.pixel(self.camera.shadow(at))
    }

    /// C through the anticlockwise points of `rim`, and C° cut off at `polar_length`.
    pub fn draw_cones(&self, scene: &mut Scene, rim: &[Triple], polar_length: f64) {
        let inside = mix(rim, &vec![1.0; rim.len()]);
        // Each face of C gives an edge of C°: its outward normal.
        let normals = rim.iter().zip(rim.iter().cycle().skip(1)).map(|(&a, &b)| cross(a, b)).filter(|_| rim.len() > 2);
        let outward = |normal: Triple| scaled(normal, -dot(&normal, &inside).signum() * polar_length / norm(&normal));
        self.draw_cone(scene, &normals.map(outward).collect::<Vec<_>>(), Ink::Polar, "C°");
        self.draw_cone(scene, rim, Ink::Cone, "C");
    }

    pub fn draw_cone(&self, scene: &mut Scene, rim: &[Triple], ink: Ink, name: &str) {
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
        // A round cone gets a few faint rulings in place of its many edges.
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
        scene.explain(Swatch::Area(ink), ink.label());
    }
}

#[test]
fn a_slide_lands_under_the_pointer() {
    let camera = Camera::new([0.7, 0.4]);
    assert!((camera.shadow(camera.slide([1.0, 2.0, 3.0], point(-1.0, 0.5))) - point(-1.0, 0.5)).length() < 1e-12);
}
