//! CBA⁺ at every information set of a tree, with all the aggregates in one list.
//!
//! It computes the same as [`Cfr`](super::Cfr) with a [`Cba`](super::Cba) at each information set, in half the time.
//! Most information sets have two or three actions, so the general learner's time goes mostly on overhead.

use super::{Learner, Noise, Trace, Variant};
use crate::linalg::set_scaled;
use crate::sets::treeplex::Treeplex;
use std::rc::Rc;

/// The state of one action at an information set.
#[derive(Clone, Copy)]
struct ActionState {
    /// The action's coordinate of û, in the aggregate payoff (ũ, û).
    tail: f64,
    probability: f64,
    /// The action's probability while the aggregate is 0.
    start: f64,
}

/// The state of the learner at one information set, apart from that of its actions.
#[derive(Clone, Copy)]
struct InfosetState {
    /// ũ, the first coordinate of the aggregate payoff (ũ, û).
    head: f64,
    /// The threshold y of the last cone projection, which is the initial guess for the next.
    threshold: f64,
    noise: Noise,
}

#[derive(Clone)]
pub(crate) struct TreeCba {
    tree: Rc<Treeplex>,
    infoset_states: Vec<InfosetState>,
    /// One for each sequence.
    action_states: Vec<ActionState>,
    /// A buffer for the counterfactual loss of each sequence.
    losses: Vec<f64>,
    /// The strategy in sequence form.
    decision: Vec<f64>,
}

/// The sum and the count of the coordinates of û for which ûᵢ + `threshold` is positive.
#[inline(always)]
fn sum_above(action_states: &[ActionState], threshold: f64) -> (f64, f64) {
    let mut sum = 0.0;
    let mut count = 0.0;
    for action in action_states {
        if action.tail > -threshold {
            sum += action.tail;
            count += 1.0;
        }
    }
    (sum, count)
}

impl InfosetState {
    /// One step of CBA⁺. Returns the expected loss.
    #[inline(always)]
    fn learn(&mut self, action_states: &mut [ActionState], losses: &[f64], weight: f64) -> f64 {
        let mut incurred = 0.0;
        for (action, loss) in action_states.iter_mut().zip(losses) {
            incurred += loss * action.probability;
            action.tail -= weight * loss;
        }
        // Newton's method, as in `water_level`.
        let target = self.head + weight * incurred;
        let (mut sum, mut count) = sum_above(action_states, self.threshold);
        for step in 0.. {
            self.threshold = (target - sum) / (1.0 + count);
            let (next_sum, next_count) = sum_above(action_states, self.threshold);
            if next_count == count || (next_count > count && step > 0) {
                break;
            }
            sum = next_sum;
            count = next_count;
        }
        self.head = 0.0;
        for action in action_states.iter_mut() {
            let raised = action.tail + self.threshold;
            action.tail = if raised > 0.0 { raised } else { 0.0 };
            self.head += action.tail;
        }
        if self.head <= self.noise.of_round(incurred, weight) {
            self.head = 0.0;
        }
        self.decide(action_states);
        incurred
    }

    #[inline(always)]
    fn decide(&self, action_states: &mut [ActionState]) {
        let inverse = 1.0 / self.head;
        for action in action_states {
            if self.head > 0.0 {
                action.probability = inverse * action.tail;
            } else {
                action.tail = 0.0;
                action.probability = action.start;
            }
        }
    }
}

impl TreeCba {
    /// The cones have the height κ = 1. `magnitude` is as in [`Setup`](super::Setup).
    pub fn new(tree: Rc<Treeplex>, magnitude: f64) -> Self {
        let mut action_states = vec![ActionState { tail: 0.0, probability: 1.0, start: 1.0 }; tree.sequences()];
        let mut infoset_states = Vec::new();
        for actions in (0..tree.infosets()).map(|infoset| tree.actions(infoset)) {
            let uniform = 1.0 / actions.len() as f64;
            infoset_states.push(InfosetState {
                head: 0.0,
                threshold: 0.0,
                noise: Noise::new(actions.len(), magnitude),
            });
            action_states[actions].fill(ActionState { tail: 0.0, probability: uniform, start: uniform });
        }
        let mut learner = Self {
            infoset_states,
            losses: vec![0.0; action_states.len()],
            decision: vec![1.0; action_states.len()],
            action_states,
            tree,
        };
        learner.update_sequence_form();
        learner
    }

    /// Recomputes `decision` by multiplying the actions' probabilities down the tree.
    fn update_sequence_form(&mut self) {
        for (parent, actions) in self.tree.parents_and_actions() {
            let reach = self.decision[parent];
            for (sequence, action) in self.decision[actions.clone()].iter_mut().zip(&self.action_states[actions]) {
                *sequence = reach * action.probability;
            }
        }
    }

    /// An information set's aggregate payoff (ũ, û), and its strategy.
    fn state_at(&self, infoset: usize) -> [Vec<f64>; 2] {
        let action_states = &self.action_states[self.tree.actions(infoset)];
        let aggregate =
            [self.infoset_states[infoset].head].into_iter().chain(action_states.iter().map(|action| action.tail));
        [aggregate.collect(), action_states.iter().map(|action| action.probability).collect()]
    }
}

impl Learner for TreeCba {
    fn decision(&self) -> &[f64] {
        &self.decision
    }

    fn aggregate_payoff(&self) -> Vec<f64> {
        let at_infoset = |infoset| {
            let [aggregate, _] = self.state_at(infoset);
            aggregate
        };
        (0..self.infoset_states.len()).flat_map(at_infoset).collect()
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        self.losses.copy_from_slice(loss);
        for (state, (parent, actions)) in self.infoset_states.iter_mut().zip(self.tree.parents_and_actions()).rev() {
            let (action_states, losses) = (&mut self.action_states[actions.clone()], &self.losses[actions]);
            // Constant lengths for the common cases let the compiler unroll the loops.
            let expected = match action_states.len() {
                2 => state.learn(&mut action_states[..2], &losses[..2], weight),
                3 => state.learn(&mut action_states[..3], &losses[..3], weight),
                _ => state.learn(action_states, losses, weight),
            };
            self.losses[parent] += expected;
        }
        self.update_sequence_form();
    }

    fn restart(&mut self, decision: &[f64]) {
        for (infoset, state) in self.infoset_states.iter().enumerate() {
            let action_states = &mut self.action_states[self.tree.actions(infoset)];
            for (action, probability) in action_states.iter_mut().zip(self.tree.behaviour(infoset, decision)) {
                action.start = probability;
                action.tail = state.head * probability;
            }
            state.decide(action_states);
        }
        self.update_sequence_form();
    }

    fn observe_traced(&mut self, loss: &[f64], weight: f64, focus: usize) -> Option<Trace> {
        let earlier = (focus < self.infoset_states.len()).then(|| self.state_at(focus));
        self.observe(loss, weight);
        let [before, played] = earlier?;
        let [projected, next] = self.state_at(focus);
        let loss = self.losses[self.tree.actions(focus)].to_vec();
        let mut step = vec![weight * crate::linalg::dot(&loss, &played); before.len()];
        set_scaled(&mut step[1..], -weight, &loss);
        Some(Trace {
            variant: Variant::Plus,
            height: Some(1.0),
            sum: before.iter().zip(step).map(|(before, step)| before + step).collect(),
            before_in_cone: before.clone(),
            after_in_cone: projected.clone(),
            level: self.infoset_states[focus].threshold,
            played,
            loss,
            weight,
            before,
            projected,
            next,
        })
    }
}

#[test]
fn it_plays_as_the_general_learner_does() {
    use super::{Cba, Cfr};
    use crate::sets::Simplex;

    let mut tree = Treeplex::default();
    for (parent, actions) in [(0, 3), (1, 2), (2, 5), (4, 1), (4, 3)] {
        tree.push(parent, actions);
    }
    let tree = Rc::new(tree);
    let mut flat = TreeCba::new(tree.clone(), 0.0);
    let mut general = Cfr::new(tree.clone(), |actions| Cba::new(Rc::new(Simplex(actions)), Variant::Plus));
    for round in 0..60 {
        let loss: Vec<f64> = (0..tree.sequences()).map(|at| ((at * at + 7 * round * at) as f64).sin()).collect();
        let [ours, theirs] = [&mut flat as &mut dyn Learner, &mut general].map(|learner| {
            let trace = learner.observe_traced(&loss, 1.5, round % 5).unwrap();
            if round % 25 == 24 {
                learner.restart(&loss.iter().map(|loss| loss.abs()).collect::<Vec<_>>());
            }
            [trace.loss, trace.sum, trace.projected, trace.next, learner.decision().to_vec()].concat()
        });
        assert!(ours.iter().zip(&theirs).all(|(a, b)| (a - b).abs() < 1e-10), "round {round}");
    }
}
