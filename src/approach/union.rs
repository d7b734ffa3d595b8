//! Looks for one mix of the rival's that keeps clear of every part of a union.
//!
//! The clearance is not concave in the mix, so this climbs from many starts. What it finds is sure; it may miss.

use super::game::VectorGame;
use super::part::Part;
use super::plane::inner;
use super::scalar::{even_mix, minimax, pure_mix};
use super::separation::{Separation, hull, separation};
use crate::problems::random::Random;

const RANDOM_STARTS: usize = 24;
const MOST_ASCENTS: usize = 8;
const MOST_NUDGES: usize = 1500;

#[derive(Clone)]
pub(super) struct Clearance {
    /// The least gap between what the learner can bring about and any part.
    pub gap: f64,
    pub reply: Vec<f64>,
    separations: Vec<Separation>,
}

struct Climb<'a> {
    game: &'a VectorGame,
    parts: &'a [Part],
}

pub(super) fn clearest(game: &VectorGame, parts: &[Part], mut starts: Vec<Vec<f64>>) -> Clearance {
    let columns = game.shape().1;
    starts.extend((0..columns).map(|column| pure_mix(columns, column)));
    let mut random = Random::new(1);
    for _ in 0..RANDOM_STARTS {
        let weights: Vec<f64> = (0..columns).map(|_| -random.unit().ln()).collect();
        let total: f64 = weights.iter().sum();
        starts.push(weights.iter().map(|weight| weight / total).collect());
    }
    let climb = Climb { game, parts };
    let mut best = climb.ascend(even_mix(columns));
    for start in starts {
        let found = climb.ascend(start);
        if found.gap > best.gap {
            best = found;
        }
    }
    climb.nudge(best)
}

impl Climb<'_> {
    fn clearance(&self, reply: Vec<f64>) -> Clearance {
        let reachable = hull(&self.game.against_reply(&reply));
        let separations: Vec<_> = self.parts.iter().map(|part| separation(&reachable, part)).collect();
        let gap = separations.iter().map(|separation| separation.gap).fold(f64::INFINITY, f64::min);
        Clearance { gap, reply, separations }
    }

    /// With each part's direction held, the best mix solves one game, which has all rows once for each part.
    fn ascend(&self, start: Vec<f64>) -> Clearance {
        let mut present = self.clearance(start);
        for _ in 0..MOST_ASCENTS {
            let mut excesses = Vec::new();
            for (part, &Separation { direction, .. }) in self.parts.iter().zip(&present.separations) {
                let reach = part.reach(direction);
                excesses.extend(self.game.cells().iter().map(|&cell| inner(direction, cell) - reach));
            }
            let next = self.clearance(minimax(self.game.shape().1, &excesses).reply);
            if next.gap <= present.gap + 1e-6 * present.gap.abs() {
                break;
            }
            present = next;
        }
        present
    }

    /// Moves weight between two columns, in ever smaller steps. That gets past places where a direction has to turn.
    fn nudge(&self, mut best: Clearance) -> Clearance {
        let columns = best.reply.len();
        let mut step: f64 = 0.125;
        let mut nudges = 0;
        while step > 1e-9 && nudges < MOST_NUDGES {
            let before = best.gap;
            for (from, to) in (0..columns).flat_map(|from| (0..columns).map(move |to| (from, to))) {
                if from == to || best.reply[from] == 0.0 {
                    continue;
                }
                let mut reply = best.reply.clone();
                let moved = step.min(reply[from]);
                reply[from] -= moved;
                reply[to] += moved;
                let found = self.clearance(reply);
                if found.gap > best.gap {
                    best = found;
                }
                nudges += 1;
            }
            if best.gap == before {
                step /= 4.0;
            }
        }
        best
    }
}
