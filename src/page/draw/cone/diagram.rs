//! The drawing itself: two wedges, and a round's arrows phase by phase.

use crate::learners::Variant;
use crate::named::Named;
use crate::page::draw::progress;
use crate::page::draw::wording::subscripted;
use crate::page::draw::{Ink, Mark, Pen, Point, SYMBOL_SIZE, Scene, Swatch, TEXT_SIZE};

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
        let (view, far) = (scene.view, 2.0 * scene.size.length());
        let arc = (0..=6)
            .map(|step| view.along(Point::at_angle(self.from + (self.to - self.from) * f64::from(step) / 6.0), far));
        scene.area([view.origin].into_iter().chain(arc), ink, opacity);
    }
}

/// One round's vectors, in the figure's coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Vectors {
    pub before: Point,
    pub before_in_cone: Point,
    pub sum: Point,
    pub projected: Point,
    pub after_in_cone: Point,
}

impl Vectors {
    /// The points that a view must hold.
    pub fn extremes(&self) -> [Point; 5] {
        [self.before, self.sum, self.projected, self.sum - self.projected, self.sum - self.before]
    }
}

pub(crate) struct Diagram {
    pub cone: Wedge,
    pub polar: Option<Wedge>,
    pub variant: Variant,
}

impl Diagram {
    fn wedges(&self) -> impl Iterator<Item = (Wedge, Ink, &'static str)> {
        [(self.cone, Ink::Cone, "C")].into_iter().chain(self.polar.map(|polar| (polar, Ink::Polar, "C°")))
    }

    pub fn draw_cones(&self, scene: &mut Scene) {
        for (wedge, ink, _) in self.wedges() {
            wedge.fill(scene, ink, 0.11);
            for edge in wedge.edges() {
                scene.stroke(
                    scene.view.origin,
                    scene.view.along(edge, 2.0 * scene.size.length()),
                    ink.pen(1.5).faded(0.8),
                );
            }
            scene.explain(Swatch::Area(ink), ink.label());
        }
        scene.mark(scene.view.origin, 3.0, Mark::Disc, Ink::Muted, 1.0);
        scene.labels_itself = true;
    }

    /// Comes last, so that these roomy labels give way to the others.
    pub fn name_cones(&self, scene: &mut Scene) {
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

    pub fn draw_round(&self, scene: &mut Scene, round: &Vectors, moment: f64) {
        let pixel = |at| scene.view.pixel(at);
        let [origin, before, base, sum, projected] =
            [Point::ZERO, round.before, round.before_in_cone, round.sum, round.projected].map(pixel);
        let in_polar = pixel(round.sum - round.projected);
        let [observed, added, arrived] = [1, 2, 3].map(|phase| progress(moment, phase));
        let roams = self.variant == Variant::Plain;
        let [old_name, new_name] = ["t", "t+1"].map(|time| subscripted("u", time));
        let (step, was_cut) = (sum - before, (sum - projected).length() > 1.5);

        if roams && (before - base).length() > 1.5 {
            scene.line([before, base], Ink::Before.pen(1.2).dotted());
            scene.mark(base, 3.5, Mark::Ring, Ink::Before, 0.7);
        }
        scene.arrow(origin, before, Ink::Before.pen(2.5));

        // The payoff grows at the origin, then slides to the tip of the aggregate.
        let tail = origin.towards(before, added);
        if observed > 0.0 {
            scene.arrow(tail, tail + step * observed, Ink::Step.pen(2.5));
            scene.right_angle(tail, (base - origin) * if added > 0.5 { -1.0 } else { 1.0 }, step * observed, Ink::Step);
        }
        if arrived > 0.0 {
            let sliding = sum.towards(projected, arrived);
            if was_cut {
                // The slide runs beside the polar's edge, so both of its ends are equally far from C°.
                scene.stroke(in_polar, sum, Ink::Distance.pen(1.5).dotted().faded(arrived));
                scene.right_angle(in_polar, origin - in_polar, sum - in_polar, Ink::Distance);
                scene.stroke(sum, sliding, Ink::After.pen(2.0).dashed());
            }
            scene.arrow(origin, sliding, Ink::After.pen(2.5).faded(arrived));
            let name = match (roams, was_cut) {
                (true, _) => format!("π({new_name})"),
                (false, true) => new_name.clone(),
                (false, false) => format!("{new_name} = u⁺"),
            };
            scene.label(sliding, sliding - origin + (projected - sum) * 3.0, name, SYMBOL_SIZE, Ink::After);
        }
        if added == 1.0 {
            scene.mark(sum, 4.5, Mark::Disc, Ink::Sum, 1.0);
            if was_cut || arrived == 0.0 {
                scene.label(
                    sum,
                    step,
                    if roams && arrived > 0.0 { format!("{new_name} = u⁺") } else { "u⁺".into() },
                    SYMBOL_SIZE,
                    Ink::Sum,
                );
            }
        }
        let at_origin = (before - origin).length() < 1.0;
        scene.label(
            before,
            if at_origin { step * -1.0 } else { (before - origin).unit() - step.unit() },
            if at_origin { format!("{old_name} = 0") } else { old_name },
            SYMBOL_SIZE,
            Ink::Before,
        );
        if observed > 0.5 && step.length() > 8.0 {
            let side = step.perpendicular() * step.perpendicular().dot(before - origin).signum();
            scene.label(tail + step * (0.5 * observed), side, "ωv", SYMBOL_SIZE, Ink::Step);
        }
        if arrived == 1.0 && (projected - origin).length() > 24.0 {
            let (middle, side) = (in_polar.towards(sum, 0.5), if was_cut { in_polar - origin } else { sum - before });
            scene.label(middle, side, "d", SYMBOL_SIZE, Ink::Distance);
        }
        explain_round(scene);
    }
}

pub(crate) fn explain_round(scene: &mut Scene) {
    let line = |pen: Pen| (Swatch::Line(pen), pen.ink);
    let arrow = |ink: Ink| line(ink.pen(2.5));
    let sum = (Swatch::Mark(Mark::Disc, Ink::Sum), Ink::Sum);
    for (swatch, ink) in
        [arrow(Ink::Before), arrow(Ink::Step), sum, arrow(Ink::After), line(Ink::Distance.pen(1.5).dotted())]
    {
        scene.explain(swatch, ink.label());
    }
}
