//! A round's arrows, phase by phase.

use crate::learners::Variant;
use crate::named::Named;
use crate::page::draw::wording::subscripted;
use crate::page::draw::{Ink, Mark, Pen, Point, SYMBOL_SIZE, Scene, Swatch, progress};

/// How much of a round a drawing takes in.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scope {
    Whole,
    /// All of it, as a shadow in which the distance d cannot be shown.
    Shadow,
    /// All of it, but the step is too small to name. A magnifier does that.
    Overview,
    /// Only what happens at the aggregate's tip.
    Tip,
}

impl Scope {
    fn is_roomy(self) -> bool {
        matches!(self, Self::Whole | Self::Shadow)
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

    pub fn draw(&self, scene: &mut Scene, variant: Variant, scope: Scope, moment: f64) {
        let view = scene.view;
        let pixels = self.map(|at| view.pixel(at));
        pixels.draw_arrows(scene, variant, scope, moment);
        if scope == Scope::Overview {
            let side = (pixels.before - view.origin).perpendicular();
            scene.label(view.origin.towards(pixels.before, 0.5), side, subscripted("u", "t"), SYMBOL_SIZE, Ink::Before);
        } else {
            pixels.name_arrows(scene, variant, scope, moment);
        }
        explain_round(scene);
    }

    pub fn map(&self, place: impl Fn(Point) -> Point) -> Self {
        Self {
            before: place(self.before),
            before_in_cone: place(self.before_in_cone),
            sum: place(self.sum),
            projected: place(self.projected),
            after_in_cone: place(self.after_in_cone),
        }
    }

    // From here on, the vectors are pixels.

    fn was_cut(&self) -> bool {
        (self.sum - self.projected).length() > 1.5
    }

    /// The payoff grows at the origin, then slides to the tip of the aggregate.
    fn tail(&self, origin: Point, scope: Scope, moment: f64) -> Point {
        if scope.is_roomy() { origin.towards(self.before, progress(moment, 2)) } else { self.before }
    }

    fn draw_arrows(&self, scene: &mut Scene, variant: Variant, scope: Scope, moment: f64) {
        let Self { before, before_in_cone: base, sum, projected, .. } = *self;
        let origin = scene.view.origin;
        let [observed, added, arrived] = [1, 2, 3].map(|phase| progress(moment, phase));
        if variant == Variant::Plain && (before - base).length() > 1.5 {
            scene.line([before, base], Ink::Before.pen(1.2).dotted());
            scene.mark(base, 3.5, Mark::Ring, Ink::Before, 0.7);
        }
        scene.arrow(origin, before, Ink::Before.pen(2.5));
        if observed > 0.0 {
            let tail = self.tail(origin, scope, moment);
            let step = (sum - before) * observed;
            let is_at_the_tip = added > 0.5 || !scope.is_roomy();
            scene.arrow(tail, tail + step, Ink::Step.pen(2.5));
            scene.right_angle(tail, if is_at_the_tip { origin - base } else { base - origin }, step, Ink::Step);
        }
        if arrived > 0.0 {
            let sliding = sum.towards(projected, arrived);
            if self.was_cut() && scope == Scope::Whole {
                // The slide runs beside the polar's edge, so both of its ends are equally far from C°.
                let in_polar = origin + sum - projected;
                scene.stroke(in_polar, sum, Ink::Distance.pen(1.5).dotted().faded(arrived));
                scene.right_angle(in_polar, origin - in_polar, sum - in_polar, Ink::Distance);
            }
            if self.was_cut() {
                scene.stroke(sum, sliding, Ink::After.pen(2.0).dashed());
            }
            scene.arrow(origin, sliding, Ink::After.pen(2.5).faded(arrived));
        }
        if added == 1.0 {
            scene.mark(sum, if scope == Scope::Overview { 2.5 } else { 4.5 }, Mark::Disc, Ink::Sum, 1.0);
        }
    }

    fn name_arrows(&self, scene: &mut Scene, variant: Variant, scope: Scope, moment: f64) {
        let Self { before, sum, projected, .. } = *self;
        let origin = scene.view.origin;
        let [observed, added, arrived] = [1, 2, 3].map(|phase| progress(moment, phase));
        let roams = variant == Variant::Plain;
        let [old_name, new_name] = ["t", "t+1"].map(|time| subscripted("u", time));
        let step = sum - before;
        let size = if scope == Scope::Tip { SYMBOL_SIZE - 2.0 } else { SYMBOL_SIZE };
        if arrived > 0.0 {
            let sliding = sum.towards(projected, arrived);
            let name = match (roams, self.was_cut()) {
                (true, _) => format!("π({new_name})"),
                (false, false) if scope.is_roomy() => format!("{new_name} = u⁺"),
                (false, _) => new_name.clone(),
            };
            scene.label(sliding, sliding - origin + (projected - sum) * 3.0, name, size, Ink::After);
        }
        if added == 1.0 && (self.was_cut() || arrived == 0.0) {
            let name = if roams && arrived > 0.0 { format!("{new_name} = u⁺") } else { "u⁺".into() };
            scene.label(sum, step, name, size, Ink::Sum);
        }
        if (before - origin).length() < 1.0 {
            scene.label(before, step * -1.0, format!("{old_name} = 0"), size, Ink::Before);
        } else {
            scene.label(before, (before - origin).unit() - step.unit(), old_name, size, Ink::Before);
        }
        if observed > 0.5 && step.length() > 8.0 {
            let side = step.perpendicular() * step.perpendicular().dot(before - origin).signum();
            scene.label(self.tail(origin, scope, moment) + step * (0.5 * observed), side, "ωv", size, Ink::Step);
        }
        if scope == Scope::Whole && arrived == 1.0 && (projected - origin).length() > 24.0 {
            let in_polar = origin + sum - projected;
            let side = if self.was_cut() { in_polar - origin } else { step };
            scene.label(in_polar.towards(sum, 0.5), side, "d", size, Ink::Distance);
        }
    }
}

fn explain_round(scene: &mut Scene) {
    let line = |pen: Pen| (Swatch::Line(pen), pen.ink);
    let arrow = |ink: Ink| line(ink.pen(2.5));
    let sum = (Swatch::Mark(Mark::Disc, Ink::Sum), Ink::Sum);
    for (swatch, ink) in
        [arrow(Ink::Before), arrow(Ink::Step), sum, arrow(Ink::After), line(Ink::Distance.pen(1.5).dotted())]
    {
        scene.explain(swatch, ink.label());
    }
}
