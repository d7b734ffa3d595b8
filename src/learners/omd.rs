//! Euclidean online mirror descent, x ← Π(x − ηf), and its optimistic form (Appendix J.1).
//!
//! The optimistic form plays one more step along the last loss.

use super::{Learner, Rate, Setup, projected_step};
use crate::sets::DecisionSet;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Omd {
    set: Rc<dyn DecisionSet>,
    rate: Rate,
    optimistic: bool,
    round: f64,
    overflowed: bool,
    /// The mirror descent iterate. It differs from `decision` only in the optimistic form.
    iterate: Vec<f64>,
    decision: Vec<f64>,
}

impl Omd {
    pub fn new(Setup { set, start, .. }: Setup, rate: Rate, optimistic: bool) -> Self {
        Self { set, rate, optimistic, round: 0.0, overflowed: false, iterate: start.clone(), decision: start }
    }
}

impl Learner for Omd {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        self.round += 1.0;
        let step = weight * self.rate.at(self.round);
        self.overflowed |= !projected_step(&*self.set, &self.iterate, step, loss, &mut self.decision);
        self.iterate.copy_from_slice(&self.decision);
        if self.optimistic {
            projected_step(&*self.set, &self.iterate, step, loss, &mut self.decision);
        }
    }

    fn has_overflowed(&self) -> bool {
        self.overflowed
    }
}

#[test]
fn optimism_doubles_the_first_step() {
    for (optimistic, expected) in [(false, [0.625, 0.375]), (true, [0.75, 0.25])] {
        let mut learner = Omd::new(Setup::centred(Rc::new(crate::sets::Simplex(2))), Rate::Constant(0.25), optimistic);
        learner.observe(&[0.0, 1.0], 1.0);
        assert_eq!(learner.decision(), expected);
    }
}
