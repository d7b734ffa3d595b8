//! The figure that builds a set's cone: the set lifted to height λ, a point u, its projection onto the cone, and the
//! resulting decision. As in the paper, u = (ũ, û), where ũ is the height and û is the remaining coordinates.

use super::framing::zoom_out;
use crate::Result;
use crate::linalg::norm;
use crate::named::{Named, named_enum};
use crate::page::draw::view_3d::{Camera, Vector3, View3d, linear_combination, scaled};
use crate::page::draw::wording::{short, vector, with_variables};
use crate::page::draw::{Ink, Mark, Point, SYMBOL_SIZE, Scene, Swatch, TEXT_SIZE, point, progress};
use crate::sets::{DecisionSet, Polygon, Workspace, ball, confidence_region};
use std::f64::consts::TAU;
use std::rc::Rc;

named_enum! {
    pub(crate) enum LiftedSet {
        Interval = ("interval", "Interval"),
        Triangle = ("triangle", "Triangle"),
        L1 = ("l1", "ℓ₁ ball"),
        L2 = ("l2", "ℓ₂ ball"),
        Linf = ("linf", "ℓ∞ ball"),
        Lp = ("lp", "ℓp ball"),
        Confidence = ("confidence", "Confidence region"),
        Polygon = ("polygon", "Polygon"),
    }
}

pub(crate) const PHASES: [&str; 5] = ["Set", "Lift", "Cone", "Project", "Decide"];
pub(crate) const LIFT: usize = 1;
pub(crate) const CONE: usize = 2;
pub(crate) const PROJECT: usize = 3;
pub(crate) const DECIDE: usize = 4;

/// The result of projecting the point u onto the cone.
pub(crate) struct Outcome {
    pub height: f64,
    /// The length of the longest lifted decision.
    pub longest_ray: f64,
    /// The projection of u onto the cone, in the order (ũ, û).
    pub projected: Vec<f64>,
    /// `None` where the projection is 0.
    pub decision: Option<Vec<f64>>,
    /// The regret of a learner whose payoff vectors sum to u.
    pub regret: f64,
}

/// The radius of the confidence region that is shown, around the uniform distribution on three outcomes.
const CONFIDENCE: f64 = 0.33;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lift {
    pub set: LiftedSet,
    /// The height λ, as a multiple of κ.
    pub height: f64,
    /// The exponent p of the ℓp ball.
    pub power: f64,
    pub corners: Vec<[f64; 2]>,
    /// The point u, as (ũ, û₁, û₂).
    pub point: [f64; 3],
    /// The camera's yaw and pitch.
    pub turn: [f64; 2],
}

/// Points on a set's boundary, in anticlockwise order.
type Boundary = Vec<[f64; 2]>;

fn triangle(radius: f64) -> [[f64; 2]; 3] {
    [0.0, 1.0, 2.0].map(|corner| Point::at_angle(TAU * corner / 3.0) * radius).map(|at| [at.x, at.y])
}

/// The simplex, in units of the confidence region's radius.
fn simplex_around_region() -> [[f64; 2]; 3] {
    triangle((2.0_f64 / 3.0).sqrt() / CONFIDENCE)
}

impl Lift {
    fn base(&self) -> Result<(Rc<dyn DecisionSet>, Boundary)> {
        let hull = |points: &[[f64; 2]]| Polygon::hull(points).map(|hull| (hull.corners().to_vec(), hull));
        let unit_ball = |p: f64, corners: usize, turn: f64| {
            let on_boundary = |corner: usize| {
                let direction = Point::at_angle(TAU * (turn + corner as f64 / corners as f64));
                let length = crate::linalg::p_norm(&[direction.x, direction.y], p);
                [direction.x / length, direction.y / length]
            };
            Ok((ball(p, vec![0.0; 2], 1.0)?, (0..corners).map(on_boundary).collect()))
        };
        let (corners, polygon) = match self.set {
            LiftedSet::Interval => return Ok((ball(2.0, vec![0.0], 1.0)?, vec![[-1.0, 0.0], [1.0, 0.0]])),
            LiftedSet::L1 => return unit_ball(1.0, 4, 0.0),
            LiftedSet::Linf => return unit_ball(f64::INFINITY, 4, 0.125),
            LiftedSet::L2 | LiftedSet::Confidence => return unit_ball(2.0, 72, 0.0),
            LiftedSet::Lp => return unit_ball(self.power, 72, 0.0),
            LiftedSet::Triangle => hull(&triangle(1.0))?,
            LiftedSet::Polygon => hull(&self.corners)?,
        };
        Ok((Rc::new(polygon), corners))
    }

    /// u and its projection by the solver's own routine, in the drawing's order (û₁, û₂, ũ).
    fn project(&self, set: &dyn DecisionSet) -> [Vector3; 2] {
        let u = &self.point[..=set.dim()];
        let mut projected = u.to_vec();
        set.project_cone(self.height * set.kappa(), &mut projected, &mut Workspace::default());
        [u, &projected].map(|u| [u[1], u.get(2).copied().unwrap_or(0.0), u[0]])
    }

    /// Moves a handle to `target` on the screen. Handle 0 is the point u, and the others are the polygon's corners.
    pub fn drag(&mut self, handle: usize, target: Point) {
        let (camera, Ok((set, _))) = (Camera::new(self.turn), self.base()) else { return };
        let height = self.height * set.kappa();
        let [x, y, z] = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]].map(|axis| camera.project_2d(axis));
        // Solves for `at` as a combination of two projected axes. It gives `None` if their plane is seen edge on.
        let solve = |a: Point, b: Point, at: Point, most: f64| {
            let area = a.perpendicular().dot(b);
            (area.abs() > 0.05).then(|| {
                [at.perpendicular().dot(b), a.perpendicular().dot(at)].map(|part| (part / area).clamp(-most, most))
            })
        };
        if let Some(corner) = handle.checked_sub(1).and_then(|index| self.corners.get_mut(index)) {
            *corner = solve(x, y, target - z * height, 1.3).unwrap_or(*corner);
        } else if let Some([u_hat, u_tilde]) = solve(x, z, target, 3.0).filter(|_| set.dim() == 1) {
            self.point = [u_tilde, u_hat, self.point[2]];
        } else {
            let [first, second, u_tilde] =
                camera.dragged_to(self.project(&*set)[0], target).map(|value| value.clamp(-3.0, 3.0));
            self.point = [u_tilde, first, second];
        }
    }

    /// Projects the point u onto the cone. Returns `None` if the set is not valid.
    pub fn outcome(&self) -> Option<Outcome> {
        let (set, _) = self.base().ok()?;
        let height = self.height * set.kappa();
        let [_, projected] = self.project(&*set);
        let minus_u_hat: Vec<f64> = self.point[1..=set.dim()].iter().map(|value| -value).collect();
        Some(Outcome {
            height,
            longest_ray: height.hypot(set.kappa()),
            decision: (projected[2] > 1e-9).then(|| scaled(projected, height / projected[2])[..set.dim()].into()),
            projected: [&[projected[2]], &projected[..set.dim()]].concat(),
            regret: height * self.point[0] - set.min_loss(&minus_u_hat),
        })
    }

    pub fn draw(&self, size: Point) -> Scene {
        self.draw_until(size, PHASES.len() as f64)
    }

    /// An empty scene that fits the finished construction, in which the cone's rim is `rim_scale` times the lifted set.
    fn empty_scene(
        &self,
        size: Point,
        set: &dyn DecisionSet,
        boundary: &[[f64; 2]],
        rim_scale: f64,
    ) -> (Scene, View3d) {
        let camera = Camera::new(self.turn);
        let height = self.height * set.kappa();
        let lifted = |&[x, y]: &[f64; 2]| camera.project_2d([x, y, height]);
        let [u, projected] = self.project(set).map(|at| camera.project_2d(at));
        let mut points = vec![projected, u - projected];
        points.extend(boundary.iter().map(|corner| lifted(corner) * rim_scale));
        if self.set == LiftedSet::Confidence {
            points.extend(simplex_around_region().iter().map(lifted));
        }
        let mut handles = vec![u];
        if self.set == LiftedSet::Polygon {
            handles.extend(self.corners.iter().map(lifted));
        }
        let enlarged = |factor: f64| View3d::empty_scene(size, camera, 2.3 * factor, -1.25 * factor);
        let (usual, _) = enlarged(1.0);
        enlarged(zoom_out(usual.view, size, &points, &handles))
    }

    /// Draws the construction up to `moment`, a time that is counted in [`PHASES`].
    pub fn draw_until(&self, size: Point, moment: f64) -> Scene {
        let (set, boundary) = match self.base() {
            Ok(base) => base,
            Err(error) => return Scene::message(size, &error.to_string()),
        };
        let height = self.height * set.kappa();
        let raised = height * progress(moment, LIFT);
        let lifted = |points: &[[f64; 2]]| points.iter().map(|&[x, y]| [x, y, raised]).collect::<Vec<_>>();
        let rim_scale = (2.2 / height.hypot(set.kappa())).max(1.0);
        let (mut scene, view_3d) = self.empty_scene(size, &*set, &boundary, rim_scale);
        let pixels = |points: &[Vector3]| points.iter().map(|&at| view_3d.pixel(at)).collect::<Vec<_>>();
        let (section, origin) = (lifted(&boundary), scene.view.origin);
        scene.mark(origin, 3.0, Mark::Disc, Ink::Muted, 1.0);
        let grown = progress(moment, CONE);
        if grown > 0.0 {
            let rim: Vec<_> = section.iter().map(|&corner| scaled(corner, rim_scale * grown)).collect();
            if set.dim() == 1 {
                let edges = [-height, height].map(|side| scaled([side, 0.0, -1.0], 1.3 * grown / height.hypot(1.0)));
                view_3d.draw_cone(&mut scene, &edges, Ink::Polar, "C°");
            }
            view_3d.draw_cones(&mut scene, &rim, 1.3 * grown);
        }
        let outline = pixels(&section);
        scene.area(outline.clone(), Ink::Decision, 0.2);
        scene.outline(&outline, Ink::Decision.pen(2.0));
        scene.avoid(outline.iter().chain(outline.first()));
        if self.set == LiftedSet::Confidence {
            let simplex = pixels(&lifted(&simplex_around_region()));
            scene.outline(&simplex, Ink::Muted.pen(1.2).dashed());
            scene.add_legend_entry(Swatch::Line(Ink::Muted.pen(1.2).dashed()), "the simplex around the region");
        }

        let outcome = self.draw_projection(&mut scene, &view_3d, &*set, moment);
        let rightmost = outline.into_iter().fold(origin, |best, at| if at.x > best.x { at } else { best });
        scene.label(
            rightmost,
            point(1.0, 0.5),
            with_variables(&format!("X at height {}", short(raised))),
            TEXT_SIZE,
            Ink::Decision,
        );
        if self.set == LiftedSet::Polygon && raised == height {
            for (index, corner) in pixels(&lifted(&self.corners)).into_iter().enumerate() {
                scene.drag_handle(index + 1, corner, Ink::Decision, format!("Corner {}", index + 1));
            }
        }
        scene.add_legend_entry(Swatch::Area(Ink::Decision), "X, the decision set");
        scene.add_legend_entry(Swatch::Line(Ink::After.pen(2.5)), "π(u), the projection of u onto C");
        scene.note = format!("{} {outcome}", self.remark(boundary.len()));
        scene.description = format!(
            "{}, lifted to height {}. u is at distance {} from the polar cone. {outcome}",
            self.set.label(),
            short(height),
            short(norm(&self.project(&*set)[1]))
        );
        scene.finish()
    }

    /// Draws u, its projection and the decision. Returns a sentence about the decision, or nothing before it appears.
    fn draw_projection(&self, scene: &mut Scene, view_3d: &View3d, set: &dyn DecisionSet, moment: f64) -> String {
        let arrived = progress(moment, PROJECT);
        if arrived == 0.0 {
            return String::new();
        }
        let [u, projected] = self.project(set);
        let origin = scene.view.origin;
        let [at, foot, in_polar] =
            [u, projected, linear_combination(&[u, projected], &[1.0, -1.0])].map(|at| view_3d.pixel(at));
        let sliding = at.towards(foot, arrived);
        scene.line([origin, in_polar, at], Ink::Polar.pen(1.3).dotted().faded(arrived));
        scene.stroke(at, sliding, Ink::After.pen(2.0).dashed());
        scene.arrow(origin, sliding, Ink::After.pen(2.5).faded(arrived));
        scene.mark(at, 5.0, Mark::Disc, Ink::Sum, 1.0);
        scene.drag_handle(0, at, Ink::Sum, "The point u");
        scene.label(at, at - origin, "u", SYMBOL_SIZE, Ink::Sum);
        scene.label(sliding, foot - at + point(0.0, -1.0), "π(u)", SYMBOL_SIZE, Ink::After);
        if progress(moment, DECIDE) == 0.0 {
            return String::new();
        }
        if projected[2] <= 1e-9 {
            return "u lies in C°, so its projection is 0 and the learner plays its initial decision.".into();
        }
        let decision = scaled(projected, self.height * set.kappa() / projected[2]);
        let mark = view_3d.pixel(decision);
        let text = format!("x = {}", self.decision_text(&decision[..set.dim()]));
        scene.line([origin, mark], Ink::Decision.pen(1.4).dotted());
        scene.mark(foot.towards(mark, progress(moment, DECIDE)), 5.0, Mark::Square, Ink::Decision, 1.0);
        scene.label(mark, point(-1.0, -0.6), with_variables(&text), TEXT_SIZE + 1.0, Ink::Decision);
        format!("The ray through π(u) meets the set at {text}.")
    }

    fn decision_text(&self, on_base: &[f64]) -> String {
        let mut decision = on_base.to_vec();
        if let Some(region) =
            confidence_region(vec![1.0 / 3.0; 3], CONFIDENCE).ok().filter(|_| self.set == LiftedSet::Confidence)
        {
            // The triangle's corners are also the coefficients of an orthonormal basis of the plane Σx = 0.
            decision = triangle((2.0_f64 / 3.0).sqrt()).map(|corner| crate::linalg::dot(&corner, on_base)).into();
            region.placement().inspect(|placement| placement.place(&mut decision));
        }
        vector(&decision.iter().map(|value| (value * 100.0).round() / 100.0).collect::<Vec<_>>(), 3)
    }

    fn remark(&self, hull_corners: usize) -> &'static str {
        match self.set {
            LiftedSet::Polygon if hull_corners < 3 => {
                "The polygon has collapsed, so its cone is flat and its polar cone is too wide to draw."
            }
            LiftedSet::Polygon if hull_corners < self.corners.len() => {
                "A corner lies inside the others. The set must be convex, so their convex hull is used."
            }
            LiftedSet::Confidence => "The region is a disc inside the dashed simplex; the cone is built on that disc.",
            _ => "A 2D projection of a 3D figure; drag the background to rotate it.",
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::page::draw::tests::assert_tidy;

    fn lift(set: LiftedSet) -> Lift {
        Lift {
            set,
            height: 1.0,
            power: 3.0,
            corners: vec![[1.0, 0.0], [0.0, 1.0], [-1.0, -1.0]],
            point: [0.0, 2.0, 0.0],
            turn: [0.5, 0.3],
        }
    }

    #[test]
    fn the_round_cone_projects_to_half_way() {
        let lift = lift(LiftedSet::L2);
        assert_eq!(lift.project(&*lift.base().unwrap().0)[1], [1.0, 0.0, 1.0]);
        assert!(lift.draw(point(600.0, 450.0)).note.ends_with("x = (1, 0)."));
    }

    #[test]
    fn handles_follow_the_pointer() {
        for (set, handle) in [(LiftedSet::Interval, 0), (LiftedSet::Lp, 0), (LiftedSet::Polygon, 1)] {
            let (mut lift, target) = (lift(set), point(0.3, 1.3));
            lift.drag(handle, target);
            let scene = lift.draw(point(600.0, 450.0));
            assert!((scene.view.world(scene.handles[handle].at) - target).length() < 1e-9, "{set:?}");
        }
    }

    #[test]
    fn a_far_point_stays_inside_the_drawing_and_below_its_buttons() {
        for size in [point(760.0, 400.0), point(340.0, 600.0)] {
            for [u_tilde, first] in [[3.0, 3.0], [-3.0, -3.0], [1000.0; 2]] {
                // Seen from the front, the first coordinate runs across the screen and ũ runs up it.
                let scene = Lift { point: [u_tilde, first, 0.0], turn: [0.0; 2], ..lift(LiftedSet::L2) }.draw(size);
                let at = scene.handles[0].at;
                assert!((at - scene.view.pixel(point(first, u_tilde))).length() < 1e-6 && at.y > 36.0, "{at:?}");
            }
        }
    }

    #[test]
    fn degenerate_input_is_drawn_and_explained() {
        for &set in LiftedSet::ALL {
            [[0.0; 3], [-2.0, 0.1, 0.0], [2.0, 0.1, 0.1]]
                .into_iter()
                .for_each(|at| assert_tidy(&Lift { point: at, ..lift(set) }.draw(point(340.0, 300.0))));
        }
        for (corners, remark) in
            [(vec![[0.0; 2]; 3], "collapsed"), (vec![[1.0, 0.0], [0.0, 0.0], [-1.0, 1.0], [-1.0, -1.0]], "hull")]
        {
            let scene = Lift { corners, ..lift(LiftedSet::Polygon) }.draw(point(600.0, 450.0));
            assert_tidy(&scene);
            assert!(scene.note.contains(remark));
        }
    }
}
