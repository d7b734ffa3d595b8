//! Looks for one mixed strategy of the adversary that keeps the average away from every part of a union.
//!
//! The distance by which a strategy avoids the union is not concave in the strategy, so this is a local search from
//! many starting points. It may miss a strategy that exists.

use super::game::VectorGame;
use super::part::Part;
use super::plane::inner;
use super::scalar::{minimax_near, pure_strategy, uniform_strategy};
use super::separation::{Separation, hull, separation};
use crate::problems::random::Random;

const RANDOM_STARTS: usize = 24;
const MOST_ASCENTS: usize = 8;
const MOST_PERTURBATIONS: usize = 1500;

/// A strategy y of the adversary (`reply`), and how far it keeps the payoffs from the target.
#[derive(Clone)]
pub(super) struct Clearance {
    /// The least distance from V(·, y), the learner's possible payoffs, to any part.
    gap: f64,
    pub reply: Vec<f64>,
    /// The separation of V(·, y) from each part.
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

/// A resumable local search. It ascends from each starting strategy, and then refines the best result by moving
/// probability between pairs of columns.
pub(super) struct LocalSearch {
    starts: std::vec::IntoIter<Vec<f64>>,
    spacing: f64,
    best: Option<Clearance>,
    /// How much probability a perturbation moves, and how many perturbations have been tried.
    step: f64,
    perturbations: usize,
    /// The position in the current pass over all ordered pairs of columns, and whether that pass has found an
    /// improvement.
    pair: usize,
    has_improved: bool,
}

impl LocalSearch {
    pub fn new(columns: usize, mut starts: Vec<Vec<f64>>, spacing: f64) -> Self {
        starts.insert(0, uniform_strategy(columns));
        starts.extend((0..columns).map(|column| pure_strategy(columns, column)));
        let mut random = Random::new(1);
        for _ in 0..RANDOM_STARTS {
            let weights: Vec<f64> = (0..columns).map(|_| -random.unit().ln()).collect();
            let total: f64 = weights.iter().sum();
            starts.push(weights.iter().map(|weight| weight / total).collect());
        }
        Self {
            starts: starts.into_iter(),
            spacing,
            best: None,
            step: 0.125,
            perturbations: 0,
            pair: 0,
            has_improved: false,
        }
    }

    /// Tries one starting strategy or one perturbation. Returns `None` until the search ends, and then the best
    /// strategy that was found.
    pub fn advance(&mut self, game: &VectorGame, parts: &[Part]) -> Option<Clearance> {
        if let Some(start) = self.starts.next() {
            let found = self.ascend(game, parts, start);
            self.keep_if_better(found);
            return None;
        }
        let columns = game.shape().1;
        if self.pair == columns * columns {
            if !self.has_improved {
                self.step /= 4.0;
            }
            if self.step <= 1e-9 || self.perturbations >= MOST_PERTURBATIONS {
                return self.best.clone();
            }
            self.pair = 0;
            self.has_improved = false;
        }
        if let Some(reply) = self.perturbed(self.pair / columns, self.pair % columns) {
            self.has_improved |= self.keep_if_better(Clearance::of(game, parts, reply));
            self.perturbations += 1;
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

    /// Alternates between finding each part's separating direction and finding the best strategy for those directions.
    /// That strategy solves one scalar game, which has a copy of every row for each part.
    fn ascend(&self, game: &VectorGame, parts: &[Part], start: Vec<f64>) -> Clearance {
        let mut current = Clearance::of(game, parts, start);
        for _ in 0..MOST_ASCENTS {
            let mut excesses = Vec::new();
            for (part, &Separation { direction, .. }) in parts.iter().zip(&current.separations) {
                let support = part.support(direction);
                excesses.extend(game.cells().iter().map(|&cell| inner(direction, cell) - support));
            }
            let next = Clearance::of(game, parts, minimax_near(game.shape().1, &excesses, 0.0, self.spacing).reply);
            if next.gap <= current.gap + 1e-6 * current.gap.abs() {
                break;
            }
            current = next;
        }
        current
    }

    /// The best strategy so far, with probability moved between two columns. Such a move can escape from a point where
    /// the ascent stalls because a separating direction changes.
    fn perturbed(&self, from: usize, to: usize) -> Option<Vec<f64>> {
        let best = self.best.as_ref().filter(|best| from != to && best.reply[from] > 0.0)?;
        let mut reply = best.reply.clone();
        let moved = self.step.min(reply[from]);
        reply[from] -= moved;
        reply[to] += moved;
        Some(reply)
    }
}
