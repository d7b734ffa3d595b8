//! A drawing on Cartesian axes. Its methods take coordinates in the plane, and convert them to pixels.

use crate::approach::plane::{Vector, minus};
use crate::page::draw::wording::with_variables;
use crate::page::draw::{Ink, Mark, Pen, Point, SYMBOL_SIZE, Scene, TEXT_SIZE};
use crate::page::playground::axes::{draw_axes, window};
use crate::page::playground::lens::{Lens, on_screen};

pub(super) struct Graph {
    pub scene: Scene,
    pub lens: Lens,
}

impl Graph {
    /// `corners` are the lower left and upper right corners of the region that must be visible. `names` label the axes.
    pub fn new(size: Point, corners: [Vector; 2], names: [&str; 2]) -> Self {
        let lens = window(corners, size);
        let mut scene = Scene::new(size, lens.viewport());
        draw_axes(&mut scene, &lens, names);
        Self { scene, lens }
    }

    pub fn segment(&mut self, from: Vector, to: Vector, pen: Pen) {
        self.lens.segment(&mut self.scene, self.lens.pixel(from), self.lens.pixel(to), pen);
    }

    pub fn arrow(&mut self, from: Vector, to: Vector, ink: Ink) {
        self.scene.arrow(self.lens.pixel(from), self.lens.pixel(to), ink.pen(2.6));
    }

    pub fn mark(&mut self, at: Vector, mark: Mark, ink: Ink) {
        self.lens.mark(&mut self.scene, self.lens.pixel(at), 5.0, mark, ink);
    }

    /// Draws the convex hull of the points.
    pub fn polygon(&mut self, points: &[Vector], ink: Ink) {
        self.lens.hull(&mut self.scene, points, ink.pen(2.0), 0.15);
    }

    /// Draws the cone between two directions. The second must be less than 180° anticlockwise from the first.
    pub fn cone(&mut self, [first, second]: [Vector; 2], ink: Ink) {
        let sides = [([first[1], -first[0]], 0.0), ([-second[1], second[0]], 0.0)];
        self.lens.fill_behind(&mut self.scene, &sides, ink, 0.13);
        for edge in [first, second] {
            let origin = self.lens.pixel([0.0; 2]);
            let far = origin + on_screen(edge).unit() * self.scene.far();
            self.lens.segment(&mut self.scene, origin, far, ink.pen(1.6));
        }
    }

    /// Marks the angle at `corner` between two other points, if it is a right angle.
    pub fn right_angle(&mut self, corner: Vector, ends: [Vector; 2]) {
        let [first, second] = ends.map(|end| on_screen(minus(end, corner)) * self.lens.zoom());
        self.scene.right_angle(self.lens.pixel(corner), first, second, Ink::Muted);
    }

    /// Labels a point with a formula, placed in the direction `towards` if there is room.
    pub fn symbol(&mut self, at: Vector, towards: Vector, text: impl Into<String>, ink: Ink) {
        self.scene.label(self.lens.pixel(at), on_screen(towards), text, SYMBOL_SIZE, ink);
    }

    /// Like `symbol`, but the label is a few words of text.
    pub fn text_label(&mut self, at: Vector, towards: Vector, text: &str, ink: Ink) {
        self.scene.label(self.lens.pixel(at), on_screen(towards), with_variables(text), TEXT_SIZE + 1.0, ink);
    }

    pub fn handle(&mut self, id: usize, at: Vector, ink: Ink, label: &str) {
        self.scene.drag_handle(id, self.lens.pixel(at), ink, label);
    }

    pub fn finish(mut self, description: String) -> Scene {
        self.scene.description = description;
        self.scene.finish()
    }
}

pub(super) fn midpoint(from: Vector, to: Vector) -> Vector {
    [0, 1].map(|axis| 0.5 * (from[axis] + to[axis]))
}

/// The vector rotated anticlockwise by 90°.
pub(super) fn perpendicular([x, y]: Vector) -> Vector {
    [-y, x]
}
