//! The work that comes before play: the verdict, and then the ring of directions. It can be put down at any time.

use super::dial::Dial;
use crate::approach::decision::Decision;
use crate::approach::{Approach, Target, VectorGame};
use std::rc::Rc;

pub(super) struct Deliberation {
    decision: Decision,
    approach: Option<Rc<Approach>>,
    dial: Dial,
}

impl Deliberation {
    pub fn new(game: VectorGame, target: Target) -> Self {
        Self { decision: Decision::new(game, target), approach: None, dial: Dial::default() }
    }

    /// Works until it has the result, or until `is_late`.
    pub fn work(&mut self, is_late: &dyn Fn() -> bool) -> Option<(Rc<Approach>, Rc<Dial>)> {
        loop {
            match self.approach.clone() {
                None => self.approach = self.decision.advance().map(Rc::new),
                Some(approach) if self.dial.is_whole() => return Some((approach, Rc::new(self.dial.clone()))),
                Some(approach) => self.dial.grow(&approach),
            }
            if is_late() {
                return None;
            }
        }
    }
}
