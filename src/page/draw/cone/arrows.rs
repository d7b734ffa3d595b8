//! A round's arrows, phase by phase.

use crate::learners::Variant;
use crate::named::Named;
use crate::page::draw::wording::subscripted;
use crate::page::draw::{Ink, Mark, Pen, Point, SYMBOL_SIZE, Scene, Swatch, progress};

/// Which parts of a round are drawn and labelled.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scope {
    Whole,
    /// The whole round as a 2D projection, in which the distance d cannot be shown.
    Projected,
    /// The whole round, when the step is too small to label. A magnifier shows the step instead.
    Overview,
    /// Only the area around the tip of the aggregate payoff, as shown in a magnifier.
    Tip,
}

impl Scope {
    fn is_full_size(self) -> bool {
        matches!(self, Self::Whole | Self::Projected)
    }
}

/// One round's vectors, in the figure's coordinates. The fields correspond to those of a `Trace`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RoundVectors {
    pub before: Point,
    pub before_in_cone: Point,
    pub sum: Point,
    pub projected: Point,
    pub after_in_cone: Point,
}

impl RoundVectors {
    /// The points that the viewport must contain.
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
            pixels.label_arrows(scene, variant, scope, moment);
        }
        add_round_legend(scene);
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

    // The methods below expect vectors that have been converted to pixels.

    fn is_outside_cone(&self) -> bool {
        (self.sum - self.projected).length() > 1.5
    }

    /// Where the payoff's arrow starts. The arrow first grows from the origin, and then moves to the tip of u_t.
    fn tail(&self, origin: Point, scope: Scope, moment: f64) -> Point {
        if scope.is_full_size() { origin.towards(self.before, progress(moment, 2)) } else { self.before }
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
            let is_at_the_tip = added > 0.5 || !scope.is_full_size();
            scene.arrow(tail, tail + step, Ink::Step.pen(2.5));
            scene.right_angle(tail, if is_at_the_tip { origin - base } else { base - origin }, step, Ink::Step);
        }
        if arrived > 0.0 {
            let sliding = sum.towards(projected, arrived);
            if self.is_outside_cone() && scope == Scope::Whole {
                // The segment from u⁺ to π(u⁺) is parallel to an edge of C°, so its ends are equally far from C°.
                let in_polar = origin + sum - projected;
                scene.stroke(in_polar, sum, Ink::Distance.pen(1.5).dotted().faded(arrived));
                scene.right_angle(in_polar, origin - in_polar, sum - in_polar, Ink::Distance);
            }
            if self.is_outside_cone() {
                scene.stroke(sum, sliding, Ink::After.pen(2.0).dashed());
            }
            scene.arrow(origin, sliding, Ink::After.pen(2.5).faded(arrived));
        }
        if added == 1.0 {
            scene.mark(sum, if scope == Scope::Overview { 2.5 } else { 4.5 }, Mark::Disc, Ink::Sum, 1.0);
        }
    }

    fn label_arrows(&self, scene: &mut Scene, variant: Variant, scope: Scope, moment: f64) {
        let Self { before, sum, projected, .. } = *self;
        let origin = scene.view.origin;
        let [observed, added, arrived] = [1, 2, 3].map(|phase| progress(moment, phase));
        let keeps_sum = variant == Variant::Plain;
        let [old_name, new_name] = ["t", "t+1"].map(|time| subscripted("u", time));
        let step = sum - before;
        let size = if scope == Scope::Tip { SYMBOL_SIZE - 2.0 } else { SYMBOL_SIZE };
        if arrived > 0.0 {
            let sliding = sum.towards(projected, arrived);
            let name = match (keeps_sum, self.is_outside_cone()) {
                (true, _) => format!("π({new_name})"),
                (false, false) if scope.is_full_size() => format!("{new_name} = u⁺"),
                (false, _) => new_name.clone(),
            };
            scene.label(sliding, sliding - origin + (projected - sum) * 3.0, name, size, Ink::After);
        }
        if added == 1.0 && (self.is_outside_cone() || arrived == 0.0) {
            let name = if keeps_sum && arrived > 0.0 { format!("{new_name} = u⁺") } else { "u⁺".into() };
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
            let side = if self.is_outside_cone() { in_polar - origin } else { step };
            scene.label(in_polar.towards(sum, 0.5), side, "d", size, Ink::Distance);
        }
    }
}

fn add_round_legend(scene: &mut Scene) {
    let line = |pen: Pen| (Swatch::Line(pen), pen.ink);
    let arrow = |ink: Ink| line(ink.pen(2.5));
    let sum = (Swatch::Mark(Mark::Disc, Ink::Sum), Ink::Sum);
    for (swatch, ink) in
        [arrow(Ink::Before), arrow(Ink::Step), sum, arrow(Ink::After), line(Ink::Distance.pen(1.5).dotted())]
    {
        scene.add_legend_entry(swatch, ink.label());
    }
}
