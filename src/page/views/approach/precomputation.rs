//! The computation that precedes play: the verdict, and then the ring of directions. It can be suspended and resumed.

use super::ring::DirectionRing;
use crate::approach::decision::VerdictSearch;
use crate::approach::{Approach, Target, VectorGame};
use std::rc::Rc;

pub(super) struct Precomputation {
    verdict_search: VerdictSearch,
    approach: Option<Rc<Approach>>,
    ring: DirectionRing,
}

impl Precomputation {
    pub fn new(game: VectorGame, target: Target) -> Self {
        Self { verdict_search: VerdictSearch::new(game, target), approach: None, ring: DirectionRing::default() }
    }

    /// Computes until the result is ready, or until `is_late` returns true.
    pub fn compute(&mut self, is_late: &dyn Fn() -> bool) -> Option<(Rc<Approach>, Rc<DirectionRing>)> {
        loop {
            match self.approach.clone() {
                None => self.approach = self.verdict_search.advance().map(Rc::new),
                Some(approach) if self.ring.is_complete() => return Some((approach, Rc::new(self.ring.clone()))),
                Some(approach) => self.ring.add_segment(&approach),
            }
            if is_late() {
                return None;
            }
        }
    }
}
