//! The ring of directions around the picture. For each normal vector, its colour shows whether the half-plane that
//! supports the target with that normal can be forced.

use crate::approach::plane::{Vector, inner};
use crate::approach::separation::{hull, separation};
use crate::approach::{Approach, Verdict};
use crate::page::draw::{Ink, Point, Scene};
use crate::page::playground::lens::{Lens, direction_at, on_screen};
use std::f64::consts::TAU;

const SEGMENTS: usize = 120;
/// The width, in pixels, that is reserved for the ring outside the window.
pub(crate) const WIDTH: f64 = 16.0;

/// The supporting half-plane for one normal vector, and the solution of its scalar game.
#[derive(Clone, Debug)]
pub(crate) struct Probe {
    pub direction: Vector,
    /// The target's support function in this direction; infinite where the target is unbounded.
    pub reach: f64,
    /// The optimal strategies of the learner and of the adversary.
    pub mix: Vec<f64>,
    pub reply: Vec<f64>,
    /// Whether the half-plane is proved to be forceable, and whether rounding error prevents a proof either way.
    pub is_forced: bool,
    pub is_in_doubt: bool,
}

impl Probe {
    pub fn new(approach: &Approach, direction: Vector) -> Self {
        let reach = approach.easiest_part().support(direction);
        let solution = approach.along(direction);
        let can_force = approach.can_force(direction, &solution);
        let is_forced = can_force == Some(true);
        Self { direction, reach, mix: solution.mix, reply: solution.reply, is_forced, is_in_doubt: can_force.is_none() }
    }

    /// The probe at this angle. Within 2°, it snaps to the normal of an edge of the target, or to the direction that
    /// excludes the target.
    pub fn pointed_at(approach: &Approach, ring: &DirectionRing, degrees: f64) -> Self {
        let direction = direction_at(degrees.to_radians());
        let is_near = |special: &&Vector| inner(**special, direction) > 2f64.to_radians().cos();
        Self::new(approach, ring.ticks.iter().map(|tick| &tick.direction).find(is_near).copied().unwrap_or(direction))
    }

    fn ink(&self) -> Ink {
        if !self.reach.is_finite() {
            Ink::Rule
        } else if self.is_forced {
            Ink::After
        } else if self.is_in_doubt {
            Ink::Muted
        } else {
            Ink::Loss
        }
    }
}

/// The probes that colour the ring. For a union, they describe the part with the least margin.
#[derive(Clone, Default)]
pub(crate) struct DirectionRing {
    /// One probe for each of the ring's equal segments, anticlockwise from the first axis.
    segments: Vec<Probe>,
    /// Special directions that the segments could miss: the one that excludes the target, and the normals of its edges.
    ticks: Vec<Probe>,
}

impl DirectionRing {
    pub fn is_complete(&self) -> bool {
        self.segments.len() == SEGMENTS
    }

    /// Computes one more segment. After the last segment, it also computes the ticks.
    pub fn add_segment(&mut self, approach: &Approach) {
        let direction = direction_at(angle_of(self.segments.len() as f64 + 0.5));
        self.segments.push(Probe::new(approach, direction));
        if !self.is_complete() {
            return;
        }
        let part = approach.easiest_part();
        let mut ticks = part.normals();
        if let Verdict::Excludable { mix, .. } = approach.verdict() {
            ticks.insert(0, separation(&hull(&approach.game().against_reply(mix)), part).direction);
        }
        self.ticks = ticks.into_iter().map(|direction| Probe::new(approach, direction)).collect();
    }

    /// Where the ring's handle rests when no direction is chosen: at the excluding direction if there is one, or else
    /// at an edge's normal, or else at the top.
    pub fn resting_direction(&self) -> Vector {
        self.ticks.first().map_or([0.0, 1.0], |tick| tick.direction)
    }

    pub fn has_unbounded_directions(&self) -> bool {
        self.segments.iter().any(|segment| !segment.reach.is_finite())
    }

    pub fn has_doubtful_directions(&self) -> bool {
        self.segments.iter().chain(&self.ticks).any(|probe| probe.is_in_doubt)
    }

    pub fn draw(&self, scene: &mut Scene, lens: &Lens) {
        let mut start = 0;
        for run in self.segments.chunk_by(|a, b| a.ink() == b.ink()) {
            let ink = run[0].ink();
            let ends = (start..=start + run.len()).map(|segment| direction_at(angle_of(segment as f64)));
            // Thickness carries the same information as colour, for readers who cannot tell the colours apart.
            let thickness = match ink {
                Ink::Loss => 11.0,
                Ink::Muted => 1.5,
                _ => 4.5,
            };
            let inside = ends.clone().map(|direction| on_ring(lens, direction, 0.0));
            let outside = ends.rev().map(|direction| on_ring(lens, direction, thickness));
            scene.area(inside.chain(outside), ink, 0.9);
            start += run.len();
        }
        for tick in &self.ticks {
            let place = Point::from(tick.direction).angle().rem_euclid(TAU) / angle_of(1.0);
            let neighbours =
                [SEGMENTS as f64 - 0.5, 0.5].map(|offset| &self.segments[(place + offset) as usize % SEGMENTS]);
            if neighbours.iter().all(|segment| segment.ink() != tick.ink()) {
                scene.line([2.0, 10.0].map(|out| on_ring(lens, tick.direction, out)), tick.ink().pen(5.0));
            }
        }
    }
}

fn angle_of(segment: f64) -> f64 {
    TAU * segment / SEGMENTS as f64
}

/// The screen position that is `out` pixels beyond the window's rim in this direction.
pub(crate) fn on_ring(lens: &Lens, direction: Vector, out: f64) -> Point {
    lens.centre + on_screen(direction) * (lens.radius + out)
}
