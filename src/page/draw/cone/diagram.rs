//! Draws the cone C and its polar cone C° as two wedges in the plane.

use crate::named::Named;
use crate::page::draw::{Ink, Mark, Point, SYMBOL_SIZE, Scene, Swatch, TEXT_SIZE};

/// The directions between two angles, anticlockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Wedge {
    pub from: f64,
    pub to: f64,
}

impl Wedge {
    pub fn edges(self) -> [Point; 2] {
        [self.from, self.to].map(Point::at_angle)
    }

    pub fn middle(self) -> Point {
        Point::at_angle(0.5 * (self.from + self.to))
    }

    pub fn fill(self, scene: &mut Scene, ink: Ink, opacity: f64) {
        let (view, far) = (scene.view, scene.far());
        let arc = (0..=6)
            .map(|step| view.along(Point::at_angle(self.from + (self.to - self.from) * f64::from(step) / 6.0), far));
        scene.area([view.origin].into_iter().chain(arc), ink, opacity);
    }
}

pub(crate) struct Diagram {
    pub cone: Wedge,
    pub polar: Option<Wedge>,
}

impl Diagram {
    fn wedges(&self) -> impl Iterator<Item = (Wedge, Ink, &'static str)> {
        [(self.cone, Ink::Cone, "C")].into_iter().chain(self.polar.map(|polar| (polar, Ink::Polar, "C°")))
    }

    pub fn draw_cones(&self, scene: &mut Scene) {
        for (wedge, ink, _) in self.wedges() {
            wedge.fill(scene, ink, 0.11);
            for edge in wedge.edges() {
                scene.stroke(scene.view.origin, scene.view.along(edge, scene.far()), ink.pen(1.5).faded(0.8));
            }
            scene.add_legend_entry(Swatch::Area(ink), ink.label());
        }
        scene.mark(scene.view.origin, 3.0, Mark::Disc, Ink::Muted, 1.0);
        scene.labels_itself = true;
    }

    /// Labels the cones and the origin. Call it last, so that labels with less freedom of position are placed first.
    pub fn label_cones(&self, scene: &mut Scene) {
        let view = scene.view;
        for (wedge, ink, name) in self.wedges() {
            let direction = Point::at_angle(wedge.from + 0.75 * (wedge.to - wedge.from));
            let at = view.along(direction, view.reach(direction, scene.size, 34.0));
            scene.label(at, at - view.origin, name, SYMBOL_SIZE + 6.0, ink);
        }
        scene.label(
            view.origin,
            view.along(self.cone.middle().perpendicular(), -1.0) - view.origin,
            "0",
            TEXT_SIZE,
            Ink::Muted,
        );
    }
}
