//! Draws one round, up to the current moment of its animation, in the main window or in the magnifier.

use super::simulation::ShownRound;
use crate::approach::Approach;
use crate::approach::plane::{Vector, inner, length, minus};
use crate::page::draw::wording::{short, subscripted};
use crate::page::draw::{Ink, Mark, Point, SYMBOL_SIZE, Scene, TEXT_SIZE, point, progress};
use crate::page::playground::lens::{Lens, nearest_on_line, on_screen};
use crate::page::playground::phases::{FORCE, PROJECT, RESPOND, SEPARATE, SOLVE, UPDATE};
use crate::page::playground::proof::{angle_mark, draw_half_space};

/// With more payoff vectors than this, labels would clutter the picture.
pub(super) const MOST_LABELLED_CELLS: usize = 9;

/// The angle at the projection π between the average and the payoff, in degrees. The proof needs it to be at least 90°.
pub(super) fn proof_angle(approach: &Approach, shown_round: &ShownRound) -> Option<f64> {
    let nearest = shown_round.plan.nearest?;
    let outwards = minus(shown_round.before?, nearest);
    let onwards = minus(shown_round.outcome.as_ref()?.payoff, nearest);
    let is_defined = length(outwards) > approach.noise && length(onwards) > approach.noise;
    let cosine = inner(outwards, onwards) / length(outwards) / length(onwards);
    is_defined.then(|| cosine.clamp(-1.0, 1.0).acos().to_degrees())
}

pub(super) struct RoundDrawing<'a> {
    pub approach: &'a Approach,
    pub shown_round: &'a ShownRound,
    pub lens: &'a Lens,
    pub moment: f64,
    /// Whether to label the average, its projection and the angle there. When there is a magnifier, they are labelled
    /// in it and not in the main window.
    pub labels_details: bool,
    /// Whether to label the payoff, V(x, ·) and the entries of the scalar game.
    pub labels_the_rest: bool,
}

impl RoundDrawing<'_> {
    /// How much of a phase's animation has played, from 0 to 1.
    fn shown(&self, phase: usize) -> f64 {
        progress(self.moment, phase)
    }

    fn draw_label(&self, scene: &mut Scene, at: Point, prefer: Point, text: impl Into<String>, ink: Ink) {
        if self.lens.contains(at) {
            scene.label(at, prefer, text, SYMBOL_SIZE - 1.0, ink);
        }
    }

    /// The direction away from the target, in screen coordinates.
    fn outwards(&self) -> Point {
        self.shown_round.plan.shield.map_or(point(0.0, -1.0), |(direction, _)| on_screen(direction))
    }

    /// Draws what lies beneath the payoff vectors: the half-plane and V(x, ·).
    pub fn draw_background(&self, scene: &mut Scene) {
        if let Some((direction, level)) = self.shown_round.plan.shield {
            draw_half_space(scene, self.lens, direction, level, self.shown(SEPARATE));
            if self.moment as usize == SOLVE && self.labels_the_rest {
                self.draw_scalar_losses(scene, direction, level);
            }
        }
        if self.shown(FORCE) > 0.0 {
            let is_labelled = self.labels_the_rest;
            reachable(scene, self.lens, self.approach, &self.shown_round.plan.mix, self.shown(FORCE), is_labelled);
        }
    }

    /// Joins each payoff vector v to the supporting line, and labels it with ⟨w, v⟩, its entry in the scalar game.
    fn draw_scalar_losses(&self, scene: &mut Scene, direction: Vector, level: f64) {
        let cells = self.approach.game().cells();
        for &cell in cells {
            let at = self.lens.pixel(cell);
            let on_line = self.lens.pixel(nearest_on_line(direction, level, cell));
            if let Some(ends) = self.lens.clip_segment(at, at.towards(on_line, self.shown(SOLVE))) {
                scene.line(ends, Ink::Cone.pen(1.4).dotted());
            }
            if cells.len() <= MOST_LABELLED_CELLS {
                let height = inner(direction, cell);
                let text = short(if height.abs() <= self.approach.noise { 0.0 } else { height });
                scene.label(at, at - on_line, text, TEXT_SIZE + 1.0, Ink::Cone);
            }
        }
    }

    /// Draws what lies above the payoff vectors: the average, its projection, the round's payoff and the step.
    pub fn draw_foreground(&self, scene: &mut Scene) {
        let lens = self.lens;
        let before = self.shown_round.before.map(|before| lens.pixel(before));
        let nearest = self.shown_round.plan.nearest.map(|nearest| lens.pixel(nearest));
        if let Some((before, nearest)) = before.zip(nearest).filter(|(before, nearest)| before != nearest) {
            lens.segment(scene, before, before.towards(nearest, self.shown(PROJECT)), Ink::Distance.pen(2.0).dashed());
            if self.shown(PROJECT) == 1.0 {
                lens.mark(scene, nearest, 4.0, Mark::Square, Ink::Distance);
                if self.labels_details {
                    self.draw_label(scene, nearest, self.outwards() * -1.0, "π", Ink::Distance);
                }
            }
        }
        if self.shown(RESPOND) > 0.0 {
            self.draw_payoff(scene, before, nearest);
        }
        if let Some(before) = before {
            lens.mark(scene, before, 5.0, Mark::Disc, Ink::Before);
            if self.labels_details {
                self.draw_label(scene, before, self.outwards(), subscripted("ū", "t"), Ink::Before);
            }
        }
        if self.shown(UPDATE) > 0.0 {
            self.draw_move(scene, before);
        }
    }

    fn draw_payoff(&self, scene: &mut Scene, before: Option<Point>, nearest: Option<Point>) {
        let Some(outcome) = &self.shown_round.outcome else { return };
        let payoff = self.lens.pixel(outcome.payoff);
        let angle = proof_angle(self.approach, self.shown_round);
        if let (Some(before), Some(nearest), Some(degrees)) = (before, nearest, angle) {
            self.lens.segment(scene, nearest, nearest.towards(payoff, self.shown(RESPOND)), Ink::Step.pen(1.6));
            if self.labels_details && self.shown(RESPOND) == 1.0 && self.lens.contains(nearest) {
                angle_mark(scene, nearest, before - nearest, payoff - nearest, degrees);
            }
        }
        self.lens.mark(scene, payoff, 6.5 * self.shown(RESPOND), Mark::Disc, Ink::Step);
        if self.labels_the_rest {
            self.draw_label(scene, payoff, payoff - self.lens.centre, "v", Ink::Step);
        }
    }

    fn draw_move(&self, scene: &mut Scene, before: Option<Point>) {
        let Some(outcome) = &self.shown_round.outcome else { return };
        let after = self.lens.pixel(outcome.average);
        let before = before.unwrap_or(after);
        let now = before.towards(after, self.shown(UPDATE));
        if let Some(ends) = self.lens.clip_segment(before, self.lens.pixel(outcome.payoff)) {
            scene.line(ends, Ink::Step.pen(1.3).dotted());
        }
        // The arrowhead stops short of the dot.
        scene.arrow(before, now - (now - before).unit() * (now - before).length().min(4.0), Ink::Step.pen(2.4));
        self.lens.mark(scene, now, 5.0, Mark::Disc, Ink::After);
        if self.labels_details && self.shown(UPDATE) == 1.0 {
            self.draw_label(scene, now, (after - before).perpendicular(), subscripted("ū", "t+1"), Ink::After);
        }
    }
}

/// V(x, ·): every payoff that the adversary can produce against the strategy.
pub(super) fn reachable(
    scene: &mut Scene,
    lens: &Lens,
    approach: &Approach,
    mix: &[f64],
    shown: f64,
    is_labelled: bool,
) {
    let payoffs = approach.game().against_mix(mix);
    lens.hull(scene, &payoffs, Ink::Decision.pen(1.8).faded(0.85 * shown), 0.14 * shown);
    let pixels: Vec<Point> = payoffs.iter().map(|&payoff| lens.pixel(payoff)).collect();
    for &pixel in &pixels {
        lens.mark(scene, pixel, 3.6 * shown, Mark::Square, Ink::Decision);
    }
    if is_labelled {
        let middle = pixels.iter().fold(Point::ZERO, |sum, &pixel| sum + pixel) * (1.0 / pixels.len() as f64);
        scene.label(middle, middle - lens.centre, "V(x, ·)", SYMBOL_SIZE - 1.0, Ink::Decision);
    }
}
