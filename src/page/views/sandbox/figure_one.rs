//! The paper's Figure 1 with drag handles, for the positive quadrant or any cone in the plane.

use super::framing::{TOP_MARGIN, zoom_out};
use crate::learners::Variant;
use crate::linalg::shift_and_clamp;
use crate::page::draw::cone::arrows::{RoundVectors, Scope};
use crate::page::draw::cone::diagram::{Diagram, Wedge};
use crate::page::draw::wording::{short, vector};
use crate::page::draw::{Ink, Point, Scene, TEXT_SIZE, Viewport, point};
use crate::page::run::playback::PHASES;
use crate::sets::{Workspace, ball};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

const EDGE_HANDLE_REACH: f64 = 2.3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct FigureOne {
    /// The edges' directions in degrees. `None` is the quadrant.
    pub edges: Option<[f64; 2]>,
    /// The two coordinates of u_t, followed by those of the step.
    pub vectors: [f64; 4],
    /// Whether the step may point in any direction. Otherwise it is kept orthogonal to u_t.
    pub free: bool,
}

impl FigureOne {
    /// The cone between the two edges, on the side where the angle is at most 180°.
    fn wedge(&self) -> Wedge {
        let [a, b] = self.edges.unwrap_or([0.0, 90.0]).map(f64::to_radians);
        let opening = (b - a).rem_euclid(TAU);
        if opening <= PI { Wedge { from: a, to: a + opening } } else { Wedge { from: b, to: b + TAU - opening } }
    }

    /// Projects onto the cone with the solver's own routines: regret matching's clamp for the quadrant, and otherwise
    /// the projection onto the cone over an interval, in rotated coordinates.
    pub fn project(&self, at: Point) -> Point {
        let (wedge, mut u) = (self.wedge(), [at.x, at.y]);
        let (axis, half_opening) = (wedge.middle(), (0.5 * (wedge.to - wedge.from)).clamp(1e-9, FRAC_PI_2 - 1e-9));
        match self.edges.and(ball(2.0, vec![0.0], 1.0).ok()) {
            None => {
                shift_and_clamp(&mut u, 0.0);
                u.into()
            }
            Some(interval) => {
                u = [at.dot(axis), at.dot(axis.perpendicular())];
                interval.project_cone(1.0 / half_opening.tan(), &mut u, &mut Workspace::default());
                axis * u[0] + axis.perpendicular() * u[1]
            }
        }
    }

    /// Returns u_t projected onto the cone, and the step, made orthogonal to u_t unless `free` is set.
    fn constrained_vectors(&self) -> [Point; 2] {
        let [x, y, step_x, step_y] = self.vectors;
        let (before, step) = (self.project(point(x, y)), point(step_x, step_y));
        [before, if self.free { step } else { step - before.unit() * step.dot(before.unit()) }]
    }

    /// Handle 0 is u_t, 1 is the step's tip, and 2 and 3 are the edges.
    pub fn drag(&mut self, handle: usize, target: Point) {
        let [mut before, mut step] = self.constrained_vectors();
        let target = point(target.x.clamp(-4.0, 4.0), target.y.clamp(-4.0, 4.0));
        match (handle, &mut self.edges) {
            (0, _) => {
                let moved = self.project(target);
                if !self.free && before.length() * moved.length() > 0.0 {
                    step = moved.unit().perpendicular() * step.dot(before.unit().perpendicular());
                }
                before = moved;
            }
            (2 | 3, Some(edges)) => edges[handle - 2] = target.angle().to_degrees(),
            _ => step = target - before,
        }
        // Larger coordinates are not valid in a link.
        self.vectors = [before.x, before.y, step.x, step.y].map(|value| value.clamp(-1000.0, 1000.0));
    }

    /// The squared distances to C° before and after, and the step's squared length.
    pub fn squared_lengths(&self) -> [f64; 3] {
        let [before, step] = self.constrained_vectors();
        [before, self.project(before + step), step].map(|at| at.dot(at))
    }

    pub fn draw(&self, size: Point) -> Scene {
        let (cone, [before, step]) = (self.wedge(), self.constrained_vectors());
        let (sum, projected) = (before + step, self.project(before + step));
        let usual = Viewport::fitting([point(-1.7, -1.3), point(2.5, 2.5)], size, 12.0);
        let factor = zoom_out(usual, size, &[projected, sum - projected], &[before, sum]);
        let view = Viewport { zoom: usual.zoom * (1.0 / factor), ..usual };
        let mut scene = Scene::new(size, view);
        let polar = Wedge { from: cone.to + FRAC_PI_2, to: cone.from + 3.0 * FRAC_PI_2 };
        let diagram = Diagram { cone, polar: Some(polar) };
        diagram.draw_cones(&mut scene);
        let vectors = RoundVectors { before, before_in_cone: before, sum, projected, after_in_cone: projected };
        vectors.draw(&mut scene, Variant::Plus, Scope::Whole, PHASES);
        let in_polar = view.pixel(sum - projected);
        if (in_polar - view.origin).length() > 12.0 {
            scene.arrow(view.origin, in_polar, Ink::Polar.pen(2.5));
            scene.label(in_polar, in_polar - view.pixel(sum), "its part in C°", TEXT_SIZE, Ink::Polar);
        }
        diagram.label_cones(&mut scene);
        scene.drag_handle(0, view.pixel(before), Ink::Before, "The aggregate");
        scene.drag_handle(1, view.pixel(sum), Ink::Step, "The tip of the step");
        for (index, edge) in self.edges.into_iter().flatten().enumerate() {
            let direction = Point::at_angle(edge.to_radians());
            let reach = view.reach(direction, size, TOP_MARGIN).min(EDGE_HANDLE_REACH * usual.zoom.x);
            scene.drag_handle(
                2 + index,
                view.along(direction, reach),
                Ink::Cone,
                format!("Edge {} of the cone", index + 1),
            );
        }
        let opening = (cone.to - cone.from).to_degrees();
        let note = if opening < 1.0 {
            "The cone has collapsed to a ray, so its polar is a half-plane."
        } else if opening > 179.0 {
            "The cone has opened to a half-plane, so its polar is a single ray."
        } else if before.length() < 0.02 {
            "The aggregate is 0, so a step may point anywhere."
        } else if step.length() < 0.02 {
            "The step is 0, so nothing moves."
        } else if opening > 90.5 {
            "The cone of CBA⁺ is never wider than a right angle, but the projection works in the same way."
        } else {
            ""
        };
        scene.note = note.into();
        let [old, added, kept, cut] = [before, sum, projected, sum - projected].map(|at| vector(&[at.x, at.y], 2));
        scene.description = format!(
            "A cone of {opening:.0} degrees. The aggregate {old} steps to {added}, which splits into {kept} in the \
                cone and {cut} in the polar. The distance d is {}.",
            short(projected.length())
        );
        scene.finish()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::draw::tests::assert_tidy;

    #[test]
    fn both_panels_project_to_the_nearest_point() {
        let quadrant = FigureOne { edges: None, vectors: [1.0, 1.0, -2.0, 2.0], free: false };
        assert_eq!(quadrant.project(point(-1.0, 3.0)), point(0.0, 3.0));
        let eighth = FigureOne { edges: Some([45.0, 0.0]), ..quadrant };
        assert!((eighth.project(point(-1.0, 3.0)) - point(1.0, 1.0)).length() < 1e-12);
    }

    #[test]
    fn pythagoras_holds_until_the_step_is_freed() {
        let mut figure = FigureOne { edges: Some([-30.0, 40.0]), vectors: [1.0, 0.0, 0.0, 1.0], free: false };
        for (handle, target) in [
            (0, point(2.0, 0.5)),
            (1, point(3.0, 1.0)),
            (0, point(-1.0, -1.0)),
            (3, point(1.0, 2.0)),
            (0, point(1.0, 0.0)),
        ] {
            figure.drag(handle, target);
            let [before, after, step] = figure.squared_lengths();
            assert!(after <= before + step + 1e-12);
        }
        figure.free = true;
        figure.drag(1, point(2.0, 0.0));
        assert!(
            figure
                .squared_lengths()
                .iter()
                .zip([1.0, 4.0, 1.0])
                .all(|(found, expected)| (found - expected).abs() < 1e-12)
        );
    }

    #[test]
    fn far_vectors_stay_inside_the_drawing_and_below_its_buttons() {
        for size in [point(760.0, 400.0), point(340.0, 600.0)] {
            for vectors in [[1.0, 4.0, 0.0, 0.0], [4.0, 4.0, -9.0, -30.0], [1000.0; 4]] {
                let scene = FigureOne { edges: None, vectors, free: true }.draw(size);
                let [x, y, step_x, step_y] = vectors;
                for (handle, place) in scene.handles.iter().zip([point(x, y), point(x + step_x, y + step_y)]) {
                    assert!((handle.at - scene.view.pixel(place)).length() < 1e-6, "{vectors:?}");
                    assert!(handle.at.y > 36.0, "{vectors:?}");
                }
            }
        }
    }

    #[test]
    fn degenerate_drags_are_drawn_and_explained() {
        for (edges, vectors, note) in
            [([10.0, 10.0], [1.0; 4], "ray"), ([0.0, 180.0], [1.0; 4], "half-plane"), ([0.0, 60.0], [0.0; 4], "is 0")]
        {
            let scene = FigureOne { edges: Some(edges), vectors, free: false }.draw(point(340.0, 300.0));
            assert_tidy(&scene);
            assert!(scene.note.contains(note));
        }
    }
}
