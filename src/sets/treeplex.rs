//! One player's strategies in a game tree, in sequence form.

use serde::{Deserialize, Serialize};
use std::ops::Range;

/// Sequence 0 is the empty sequence. Each information set has a contiguous range of sequences, one for each action, and
/// comes after the information set of its parent sequence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Treeplex {
    starts: Vec<usize>,
    parents: Vec<usize>,
}

impl Default for Treeplex {
    fn default() -> Self {
        Self { starts: vec![1], parents: Vec::new() }
    }
}

impl Treeplex {
    /// Adds an information set reached by the sequence `parent`, and returns its index.
    pub(crate) fn push(&mut self, parent: usize, actions: usize) -> usize {
        self.starts.push(self.sequences() + actions);
        self.parents.push(parent);
        self.parents.len() - 1
    }

    pub(crate) fn infosets(&self) -> usize {
        self.parents.len()
    }

    pub(crate) fn sequences(&self) -> usize {
        self.starts[self.parents.len()]
    }

    pub(crate) fn actions(&self, infoset: usize) -> Range<usize> {
        self.starts[infoset]..self.starts[infoset + 1]
    }

    pub(crate) fn parent(&self, infoset: usize) -> usize {
        self.parents[infoset]
    }

    /// Each information set's parent sequence, and the range of its own sequences.
    #[inline]
    pub(crate) fn parents_and_actions(
        &self,
    ) -> impl DoubleEndedIterator<Item = (usize, Range<usize>)> + ExactSizeIterator {
        self.parents.iter().zip(self.starts.windows(2)).map(|(&parent, ends)| (parent, ends[0]..ends[1]))
    }

    /// The loss of a best response. `loss` is overwritten.
    pub(crate) fn min_loss(&self, loss: &mut [f64]) -> f64 {
        for infoset in (0..self.infosets()).rev() {
            loss[self.parent(infoset)] += crate::linalg::min(&loss[self.actions(infoset)]);
        }
        loss[0]
    }

    /// Replaces `loss` by a pure strategy that minimises it.
    #[cfg(feature = "worker")]
    pub(crate) fn best_response(&self, loss: &mut [f64]) {
        self.min_loss(loss);
        loss[0] = 1.0;
        for (parent, actions) in self.parents_and_actions() {
            let least = crate::linalg::min(&loss[actions.clone()]);
            let best = actions.clone().find(|&action| loss[action] == least).unwrap_or(actions.start);
            loss[actions].fill(0.0);
            loss[best] = loss[parent];
        }
    }

    /// The action probabilities at one information set. They are uniform if the strategy never reaches it.
    pub(crate) fn behaviour(&self, infoset: usize, strategy: &[f64]) -> impl Iterator<Item = f64> {
        let reaches = &strategy[self.actions(infoset)];
        let total = crate::linalg::sum(reaches);
        reaches.iter().map(move |reach| if total > 0.0 { reach / total } else { 1.0 / reaches.len() as f64 })
    }
}
