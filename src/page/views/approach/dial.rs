//! The ring around the picture: for each direction, whether the target's half-plane on that side can be forced.

use crate::approach::plane::{Vector, inner};
use crate::approach::separation::{hull, separation};
use crate::approach::{Approach, Verdict};
use crate::page::draw::{Ink, Point, Scene};
use crate::page::playground::lens::{Lens, direction_at, on_screen};
use std::f64::consts::TAU;

const NOTCHES: usize = 120;
/// The pixels that the ring takes outside the window.
pub(crate) const WIDTH: f64 = 16.0;

/// One direction's half-plane, and the learner's best try at forcing it.
#[derive(Clone, Debug)]
pub(crate) struct Probe {
    pub direction: Vector,
    /// The target's support function in this direction; infinite where the target is unbounded.
    pub reach: f64,
    pub mix: Vec<f64>,
    pub reply: Vec<f64>,
    /// Whether the half-plane is proved to be forceable, and whether rounding error leaves that open.
    pub is_forced: bool,
    pub is_in_doubt: bool,
}

impl Probe {
    pub fn new(approach: &Approach, direction: Vector) -> Self {
        let reach = approach.easiest_part().reach(direction);
        let solution = approach.along(direction);
        let can_force = approach.can_force(direction, &solution);
        let is_forced = can_force == Some(true);
        Self { direction, reach, mix: solution.mix, reply: solution.reply, is_forced, is_in_doubt: can_force.is_none() }
    }

    /// A pointer need only come near the directions of the target's edges, and near the one that excludes it.
    pub fn pointed_at(approach: &Approach, dial: &Dial, degrees: f64) -> Self {
        let direction = direction_at(degrees.to_radians());
        let is_near = |special: &&Vector| inner(**special, direction) > 2f64.to_radians().cos();
        Self::new(approach, dial.ticks.iter().map(|tick| &tick.direction).find(is_near).copied().unwrap_or(direction))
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

/// For a union, it is that of the part with the least margin.
#[derive(Clone, Default)]
pub(crate) struct Dial {
    notches: Vec<Probe>,
    /// Directions that could fall between two notches: the one that excludes, and those of the target's edges.
    ticks: Vec<Probe>,
}

impl Dial {
    pub fn is_whole(&self) -> bool {
        self.notches.len() == NOTCHES
    }

    /// Adds one notch. The ticks come with the last.
    pub fn grow(&mut self, approach: &Approach) {
        let direction = direction_at(angle_of(self.notches.len() as f64 + 0.5));
        self.notches.push(Probe::new(approach, direction));
        if !self.is_whole() {
            return;
        }
        let part = approach.easiest_part();
        let mut ticks = part.normals();
        if let Verdict::Excludable { mix, .. } = approach.verdict() {
            ticks.insert(0, separation(&hull(&approach.game().against_reply(mix)), part).direction);
        }
        self.ticks = ticks.into_iter().map(|direction| Probe::new(approach, direction)).collect();
    }

    /// Where the handle that points at the dial rests: on the direction that matters most.
    pub fn resting_direction(&self) -> Vector {
        self.ticks.first().map_or([0.0, 1.0], |tick| tick.direction)
    }

    pub fn has_open_directions(&self) -> bool {
        self.notches.iter().any(|notch| !notch.reach.is_finite())
    }

    pub fn has_doubtful_directions(&self) -> bool {
        self.notches.iter().chain(&self.ticks).any(|probe| probe.is_in_doubt)
    }

    pub fn draw(&self, scene: &mut Scene, lens: &Lens) {
        let mut start = 0;
        for run in self.notches.chunk_by(|a, b| a.ink() == b.ink()) {
            let ink = run[0].ink();
            let ends = (start..=start + run.len()).map(|notch| direction_at(angle_of(notch as f64)));
            // Thickness repeats what colour says.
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
            let neighbours = [NOTCHES as f64 - 0.5, 0.5].map(|aside| &self.notches[(place + aside) as usize % NOTCHES]);
            if neighbours.iter().all(|notch| notch.ink() != tick.ink()) {
                scene.line([2.0, 10.0].map(|out| on_ring(lens, tick.direction, out)), tick.ink().pen(5.0));
            }
        }
    }
}

fn angle_of(notch: f64) -> f64 {
    TAU * notch / NOTCHES as f64
}

/// The pixel that is `out` beyond the window's rim.
pub(crate) fn on_ring(lens: &Lens, direction: Vector, out: f64) -> Point {
    lens.centre + on_screen(direction) * (lens.radius + out)
}
