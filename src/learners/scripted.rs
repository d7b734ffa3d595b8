//! A player who does not learn, but replays a person's recorded moves or always plays the same decision.

use super::Learner;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Scripted {
    actions: Rc<[usize]>,
    round: usize,
    decision: Vec<f64>,
}

impl Scripted {
    /// Plays `actions` in order and then repeats the last. If there are none, it always plays `start`.
    pub fn new(start: &[f64], actions: &[usize]) -> Self {
        let mut scripted = Self { actions: actions.into(), round: 0, decision: start.into() };
        scripted.decide();
        scripted
    }

    fn decide(&mut self) {
        if let Some(&action) = self.actions.get(self.round) {
            self.decision.fill(0.0);
            self.decision[action] = 1.0;
        }
    }
}

impl Learner for Scripted {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn observe(&mut self, _loss: &[f64], _weight: f64) {
        self.round = self.round.saturating_add(1);
        self.decide();
    }
}
