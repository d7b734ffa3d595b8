//! The 2D figure of a learner's cone and its latest rounds.

use super::Space;
use super::arrows::{RoundVectors, Scope};
use super::diagram::Diagram;
use super::magnifier::{INSET_NOTE, Magnifier, flattened, step_length};
use super::plane::Plane;
use crate::learners::Variant;
use crate::learners::trace::Trace;
use crate::page::draw::shortened;
use crate::page::draw::wording::{short, two_decimals, vector, with_variables};
use crate::page::draw::{Ink, Mark, Point, Scene, TEXT_SIZE, Viewport, point, progress};

/// How many of the latest rounds the view keeps in sight.
pub(super) const FRAMED_ROUNDS: usize = 6;
pub(super) const TRAIL_ROUNDS: usize = 24;

/// The latest rounds of one learner, projected onto a plane. It is computed once per round, and drawn in every frame.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct ConeFigure {
    plane: Plane,
    rounds: Vec<RoundVectors>,
    /// The last round as the magnifier shows it, and the longest of the recent steps.
    close_up: Option<(RoundVectors, f64)>,
    variant: Variant,
    /// The decision played and the next, for a learner with two actions.
    decisions: Option<[[f64; 2]; 2]>,
    names: Vec<String>,
    /// With two actions, the first one's probability in the exact solution.
    equilibrium: Option<f64>,
    note: String,
    description: String,
}

impl ConeFigure {
    /// `traces` ends with the current round, and is empty before the first. `scale` converts payoffs to the user's
    /// units.
    pub fn new(space: &Space, traces: &[&Trace], names: &[String], scale: f64) -> Self {
        let plane = Plane::for_round(space, traces.last().copied());
        let rounds: Vec<RoundVectors> = traces.iter().map(|trace| plane.vectors(trace)).collect();
        let (mut note, mut description) =
            (plane.note(space, traces.last().copied()), "The cone C and its polar. No round has been played.".into());
        if let Some(trace) = traces.last() {
            let scaled = |u: &[f64]| vector(&u.iter().map(|value| value * scale).collect::<Vec<_>>(), 4);
            description = format!(
                "The aggregate payoff was {}. Adding the round's payoff gave {}, whose projection onto the cone is \
                    {}, at distance {} from the polar cone. The next decision is {}.",
                scaled(&trace.before),
                scaled(&trace.sum),
                scaled(&trace.projected),
                short(scale * crate::linalg::norm(&trace.projected)),
                vector(&trace.next, 4)
            );
            if trace.variant == Variant::Predictive {
                note += " This learner predicts the next payoff, so its decision is not on the aggregate's ray.";
            }
        }
        let close_up = traces.last().zip(rounds.last()).map(|(trace, seen)| {
            let steps = traces.iter().rev().take(FRAMED_ROUNDS).map(|trace| step_length(space, trace));
            (if plane.is_fixed { *seen } else { flattened(space, trace, seen) }, steps.fold(0.0, f64::max))
        });
        let two_actions = traces.last().filter(|_| space.actions() == Some(2));
        Self {
            variant: traces.last().map_or(Variant::Plus, |trace| trace.variant),
            decisions: two_actions.map(|trace| [&trace.played, &trace.next].map(|strategy| [strategy[0], strategy[1]])),
            names: if space.actions() == Some(2) { shortened(names, 14) } else { Vec::new() },
            equilibrium: None,
            plane,
            rounds,
            close_up,
            note,
            description,
        }
    }

    pub fn with_equilibrium(self, equilibrium: Option<Vec<f64>>) -> Self {
        Self { equilibrium: equilibrium.map(|strategy| strategy[0]), ..self }
    }

    fn view(&self, rounds: &[RoundVectors], size: Point) -> Viewport {
        let recent = &rounds[rounds.len().saturating_sub(if self.plane.is_fixed { FRAMED_ROUNDS } else { 1 })..];
        let points = || recent.iter().flat_map(RoundVectors::extremes);
        let reach = Some(points().map(Point::length).fold(0.0, f64::max)).filter(|&reach| reach > 0.0).unwrap_or(1.0);
        // Part of each cone stays visible, and the segment of mixed strategies lies beyond the vectors' tips.
        let overhang = if self.names.is_empty() {
            1.12
        } else {
            1.22 / (0.5 * (self.plane.cone.to - self.plane.cone.from)).cos().max(0.85)
        };
        let edges = self.plane.cone.edges().map(|edge| edge * (overhang * reach));
        let behind = self.plane.cone.middle() * (-0.45 * reach);
        Viewport::fitting(points().chain(edges).chain([behind]), size, 34.0)
    }

    pub fn draw(&self, size: Point, moment: f64) -> Scene {
        let (now, earlier) = self.rounds.split_last().map_or((None, &[][..]), |(now, earlier)| (Some(now), earlier));
        let mut view = self.view(&self.rounds, size);
        if self.plane.is_fixed && !earlier.is_empty() {
            view = self.view(earlier, size).towards(view, progress(moment, 0));
        }
        let mut scene = Scene::new(size, view);
        let diagram = Diagram { cone: self.plane.cone, polar: self.plane.polar };
        diagram.draw_cones(&mut scene);
        // Plain CBA's aggregate payoff can leave the cone. If it is at the top left, the magnifier moves down.
        let is_low = now.is_some_and(|now| now.before.x < 0.0 && now.before.y > 0.0);
        let magnifier =
            self.close_up.and_then(|(round, longest)| Magnifier::if_needed(&mut scene, round, longest, is_low));
        if let Some(now) = now {
            let recent = &self.rounds[self.rounds.len().saturating_sub(TRAIL_ROUNDS)..];
            let trail: Vec<_> = recent.iter().map(|round| view.pixel(round.before)).collect();
            scene.trail(&trail, Ink::Before.pen(1.2).faded(0.45));
            now.draw(
                &mut scene,
                self.variant,
                if magnifier.is_some() { Scope::Overview } else { Scope::Whole },
                moment,
            );
            self.draw_decision(&mut scene, now, moment);
        }
        for (edge, text) in self.plane.cone.edges().into_iter().rev().zip(&self.names) {
            let outwards = view.along(edge - self.plane.cone.middle(), 1.0) - view.origin;
            scene.label(
                view.along(edge, self.section_reach(&scene)),
                outwards,
                format!("always {text}"),
                TEXT_SIZE,
                Ink::Cone,
            );
        }
        diagram.label_cones(&mut scene);
        scene.note.clone_from(&self.note);
        scene.description.clone_from(&self.description);
        let mut scene = scene.finish();
        if let Some((magnifier, now)) = magnifier.zip(now) {
            let tip = view.pixel(now.before.towards(now.sum, 0.5));
            magnifier.draw(&mut scene, tip, self.plane.is_fixed.then_some(&diagram), self.variant, moment);
            if !self.plane.is_fixed {
                scene.note += INSET_NOTE;
            }
        }
        scene
    }

    /// The distance in pixels from the origin at which the segment of mixed strategies meets the cone's edges.
    fn section_reach(&self, scene: &Scene) -> f64 {
        self.plane
            .cone
            .edges()
            .map(|edge| scene.view.reach(edge, scene.size, 30.0))
            .into_iter()
            .fold(f64::MAX, f64::min)
    }

    /// Draws the ray that determines the decision. With two actions, it also draws a scaled copy of the simplex, and
    /// marks where the ray meets it.
    fn draw_decision(&self, scene: &mut Scene, round: &RoundVectors, moment: f64) {
        let (view, arrived) = (scene.view, progress(moment, 3));
        let pen = Ink::Decision.pen(1.4).dotted();
        let Some([played, next]) = self.decisions else {
            let ray = if arrived == 1.0 { round.after_in_cone } else { round.before_in_cone };
            if ray.length() > 0.0 {
                let end = view.along(ray, view.reach(ray, scene.size, 8.0));
                scene.line([view.origin, end], pen);
                scene.label(end, point(-0.3, 1.0), with_variables("ray of x"), TEXT_SIZE, Ink::Decision);
            }
            return;
        };
        let [second, first] = self.plane.cone.edges().map(|edge| view.along(edge, self.section_reach(scene)));
        let at = second.towards(first, played[0] + arrived * (next[0] - played[0]));
        scene.stroke(first, second, Ink::Cone.pen(2.0).faded(0.55));
        let star = self.equilibrium.map(|probability| second.towards(first, probability));
        if let Some(star) = star {
            scene.line([view.origin, star], Ink::Muted.pen(1.0).faded(0.5));
            scene.mark(star, 6.0, Mark::Star, Ink::Muted, 1.0);
        }
        scene.line([view.origin, view.origin.towards(at, progress(moment, 0).max(0.001))], pen);
        scene.mark(at, 5.5, Mark::Square, Ink::Decision, 1.0);
        let shown = if arrived > 0.5 { next } else { played };
        scene.label(
            at,
            at - view.origin,
            with_variables(&format!("x = ({}, {})", two_decimals(shown[0]), two_decimals(shown[1]))),
            TEXT_SIZE + 1.0,
            Ink::Decision,
        );
        if let Some(star) = star {
            scene.label(star, star - view.origin, "equilibrium", TEXT_SIZE, Ink::Muted);
        }
    }
}

#[cfg(test)]
mod tests;
