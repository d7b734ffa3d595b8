//! The counterfactual regret decomposition (Zinkevich et al. 2007): one simplex learner at each information set.

use super::{Learner, Trace};
use crate::linalg::{dot, set_scaled};
use crate::sets::treeplex::Treeplex;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Cfr<L> {
    tree: Rc<Treeplex>,
    locals: Vec<L>,
    /// A buffer for the counterfactual loss of each sequence.
    losses: Vec<f64>,
    /// The strategy in sequence form.
    decision: Vec<f64>,
}

impl<L: Learner> Cfr<L> {
    /// `local` makes the learner for an information set with that many actions.
    pub fn new(tree: Rc<Treeplex>, mut local: impl FnMut(usize) -> L) -> Self {
        let locals = (0..tree.infosets()).map(|infoset| local(tree.actions(infoset).len())).collect();
        let mut cfr = Self { locals, losses: vec![0.0; tree.sequences()], decision: vec![1.0; tree.sequences()], tree };
        cfr.update_sequence_form();
        cfr
    }

    /// Recomputes `decision` by multiplying the local learners' probabilities down the tree.
    fn update_sequence_form(&mut self) {
        for (infoset, local) in self.locals.iter().enumerate() {
            let reach = self.decision[self.tree.parent(infoset)];
            set_scaled(&mut self.decision[self.tree.actions(infoset)], reach, local.decision());
        }
    }

    /// Passes counterfactual losses up the tree, and lets `learn` feed each to its learner.
    #[inline]
    fn sweep(&mut self, loss: &[f64], mut learn: impl FnMut(usize, &mut L, &[f64])) {
        self.losses.copy_from_slice(loss);
        for (infoset, local) in self.locals.iter_mut().enumerate().rev() {
            let counterfactual = &self.losses[self.tree.actions(infoset)];
            let expected = dot(counterfactual, local.decision());
            learn(infoset, local, counterfactual);
            self.losses[self.tree.parent(infoset)] += expected;
        }
        self.update_sequence_form();
    }
}

impl<L: Learner + Clone + 'static> Learner for Cfr<L> {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn aggregate_payoff(&self) -> Vec<f64> {
        self.locals.iter().flat_map(Learner::aggregate_payoff).collect()
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        self.sweep(loss, |_, local, counterfactual| local.observe(counterfactual, weight));
    }

    fn restart(&mut self, decision: &[f64]) {
        for (infoset, local) in self.locals.iter_mut().enumerate() {
            let buffer = &mut self.losses[self.tree.actions(infoset)];
            buffer
                .iter_mut()
                .zip(self.tree.behaviour(infoset, decision))
                .for_each(|(entry, probability)| *entry = probability);
            local.restart(buffer);
        }
        self.update_sequence_form();
    }

    fn has_overflowed(&self) -> bool {
        self.locals.iter().any(Learner::has_overflowed)
    }

    fn observe_traced(&mut self, loss: &[f64], weight: f64, focus: usize) -> Option<Trace> {
        let mut trace = None;
        self.sweep(loss, |infoset, local, counterfactual| {
            if infoset == focus {
                trace = local.observe_traced(counterfactual, weight, 0);
            } else {
                local.observe(counterfactual, weight);
            }
        });
        trace
    }
}
