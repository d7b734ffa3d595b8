//! Looks for one mixed strategy of the adversary that keeps the average away from every part of a union.
//!
//! The clearance is not concave in the strategy, so this climbs from many starts. It may miss a strategy that exists.

use super::game::VectorGame;
use super::part::Part;
use super::plane::inner;
use super::scalar::{even_mix, minimax_near, pure_mix};
use super::separation::{Separation, hull, separation};
use crate::problems::random::Random;

const RANDOM_STARTS: usize = 24;
const MOST_ASCENTS: usize = 8;
const MOST_NUDGES: usize = 1500;

#[derive(Clone)]
pub(super) struct Clearance {
    /// The least distance from V(·, y), the learner's possible payoffs, to any part.
    gap: f64,
    pub reply: Vec<f64>,
    /// One for each part.
    pub separations: Vec<Separation>,
}

impl Clearance {
    fn of(game: &VectorGame, parts: &[Part], reply: Vec<f64>) -> Self {
        let reachable = hull(&game.against_reply(&reply));
        let separations: Vec<_> = parts.iter().map(|part| separation(&reachable, part)).collect();
        let gap = separations.iter().map(|separation| separation.gap).fold(f64::INFINITY, f64::min);
        Self { gap, reply, separations }
    }
}

/// It ascends from each start, and then nudges the best strategy that it found.
pub(super) struct Climb {
    starts: std::vec::IntoIter<Vec<f64>>,
    spacing: f64,
    best: Option<Clearance>,
    /// The probability that a nudge moves, and how many nudges have been tried.
    step: f64,
    nudges: usize,
    /// How far the present sweep over all ordered pairs of columns has got, and whether it has gained.
    pair: usize,
    has_gained: bool,
}

impl Climb {
    pub fn new(columns: usize, mut starts: Vec<Vec<f64>>, spacing: f64) -> Self {
        starts.insert(0, even_mix(columns));
        starts.extend((0..columns).map(|column| pure_mix(columns, column)));
        let mut random = Random::new(1);
        for _ in 0..RANDOM_STARTS {
            let weights: Vec<f64> = (0..columns).map(|_| -random.unit().ln()).collect();
            let total: f64 = weights.iter().sum();
            starts.push(weights.iter().map(|weight| weight / total).collect());
        }
        Self { starts: starts.into_iter(), spacing, best: None, step: 0.125, nudges: 0, pair: 0, has_gained: false }
    }

    /// Tries one start or one nudge. The last step returns the best strategy that was found.
    pub fn advance(&mut self, game: &VectorGame, parts: &[Part]) -> Option<Clearance> {
        if let Some(start) = self.starts.next() {
            let found = self.ascend(game, parts, start);
            self.keep_if_better(found);
            return None;
        }
        let columns = game.shape().1;
        if self.pair == columns * columns {
            if !self.has_gained {
                self.step /= 4.0;
            }
            if self.step <= 1e-9 || self.nudges >= MOST_NUDGES {
                return self.best.clone();
            }
            self.pair = 0;
            self.has_gained = false;
        }
        if let Some(reply) = self.nudged(self.pair / columns, self.pair % columns) {
            self.has_gained |= self.keep_if_better(Clearance::of(game, parts, reply));
            self.nudges += 1;
        }
        self.pair += 1;
        None
    }

    fn keep_if_better(&mut self, found: Clearance) -> bool {
        let is_better = self.best.as_ref().is_none_or(|best| found.gap > best.gap);
        if is_better {
            self.best = Some(found);
        }
        is_better
    }

    /// With each part's direction held, the best strategy solves one game, which has all rows once for each part.
    fn ascend(&self, game: &VectorGame, parts: &[Part], start: Vec<f64>) -> Clearance {
        let mut present = Clearance::of(game, parts, start);
        for _ in 0..MOST_ASCENTS {
            let mut excesses = Vec::new();
            for (part, &Separation { direction, .. }) in parts.iter().zip(&present.separations) {
                let reach = part.reach(direction);
                excesses.extend(game.cells().iter().map(|&cell| inner(direction, cell) - reach));
            }
            let next = Clearance::of(game, parts, minimax_near(game.shape().1, &excesses, 0.0, self.spacing).reply);
            if next.gap <= present.gap + 1e-6 * present.gap.abs() {
                break;
            }
            present = next;
        }
        present
    }

    /// The best strategy, with probability moved between two columns. That gets past places where a direction turns.
    fn nudged(&self, from: usize, to: usize) -> Option<Vec<f64>> {
        let best = self.best.as_ref().filter(|best| from != to && best.reply[from] > 0.0)?;
        let mut reply = best.reply.clone();
        let moved = self.step.min(reply[from]);
        reply[from] -= moved;
        reply[to] += moved;
        Some(reply)
    }
}
