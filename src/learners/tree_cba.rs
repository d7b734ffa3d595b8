//! CBA⁺ at every information set of a tree, with all the aggregates in one list.
//!
//! It computes what [`Cfr`](super::Cfr) does with a [`Cba`](super::Cba) at each set, in half the time: the sets have
//! two or three actions, so the general learner spends most of its time between its loops.

use super::{Learner, Noise, Trace, Variant};
use crate::linalg::set_scaled;
use crate::sets::treeplex::Treeplex;
use std::rc::Rc;

/// What a set keeps for each of its actions.
#[derive(Clone, Copy)]
struct Branch {
    /// Its coordinate of the aggregate payoff's û.
    tail: f64,
    share: f64,
    /// Its probability while the aggregate is 0.
    start: f64,
}

#[derive(Clone, Copy)]
struct Place {
    head: f64,
    /// The last threshold, where the next search starts.
    level: f64,
    noise: Noise,
}

#[derive(Clone)]
pub(crate) struct TreeCba {
    tree: Rc<Treeplex>,
    places: Vec<Place>,
    /// One for each sequence.
    branches: Vec<Branch>,
    /// Room for the counterfactual loss of each sequence.
    losses: Vec<f64>,
    /// The strategy in sequence form.
    decision: Vec<f64>,
}

/// The sum and the count of the coordinates of û that are above this threshold.
#[inline(always)]
fn above(branches: &[Branch], level: f64) -> (f64, f64) {
    let mut sum = 0.0;
    let mut count = 0.0;
    for branch in branches {
        if branch.tail > -level {
            sum += branch.tail;
            count += 1.0;
        }
    }
    (sum, count)
}

impl Place {
    /// One step of CBA⁺. Returns the expected loss.
    #[inline(always)]
    fn learn(&mut self, branches: &mut [Branch], losses: &[f64], weight: f64) -> f64 {
        let mut incurred = 0.0;
        for (branch, loss) in branches.iter_mut().zip(losses) {
            incurred += loss * branch.share;
            branch.tail -= weight * loss;
        }
        // Newton's method, as in `water_level`.
        let target = self.head + weight * incurred;
        let (mut sum, mut count) = above(branches, self.level);
        for step in 0.. {
            self.level = (target - sum) / (1.0 + count);
            let (next_sum, next_count) = above(branches, self.level);
            if next_count == count || (next_count > count && step > 0) {
                break;
            }
            sum = next_sum;
            count = next_count;
        }
        self.head = 0.0;
        for branch in branches.iter_mut() {
            let raised = branch.tail + self.level;
            branch.tail = if raised > 0.0 { raised } else { 0.0 };
            self.head += branch.tail;
        }
        if self.head <= self.noise.of_round(incurred, weight) {
            self.head = 0.0;
        }
        self.decide(branches);
        incurred
    }

    #[inline(always)]
    fn decide(&self, branches: &mut [Branch]) {
        let inverse = 1.0 / self.head;
        for branch in branches {
            if self.head > 0.0 {
                branch.share = inverse * branch.tail;
            } else {
                branch.tail = 0.0;
                branch.share = branch.start;
            }
        }
    }
}

impl TreeCba {
    /// The cones have the height κ = 1. `magnitude` is as in [`Setup`](super::Setup).
    pub fn new(tree: Rc<Treeplex>, magnitude: f64) -> Self {
        let mut branches = vec![Branch { tail: 0.0, share: 1.0, start: 1.0 }; tree.sequences()];
        let mut places = Vec::new();
        for actions in (0..tree.infosets()).map(|infoset| tree.actions(infoset)) {
            let even = 1.0 / actions.len() as f64;
            places.push(Place { head: 0.0, level: 0.0, noise: Noise::new(actions.len(), magnitude) });
            branches[actions].fill(Branch { tail: 0.0, share: even, start: even });
        }
        let mut learner =
            Self { places, losses: vec![0.0; branches.len()], decision: vec![1.0; branches.len()], branches, tree };
        learner.multiply_out();
        learner
    }

    fn multiply_out(&mut self) {
        for (parent, actions) in self.tree.each() {
            let reach = self.decision[parent];
            for (sequence, branch) in self.decision[actions.clone()].iter_mut().zip(&self.branches[actions]) {
                *sequence = reach * branch.share;
            }
        }
    }

    /// A set's aggregate payoff (ũ, û), and its strategy.
    fn state_at(&self, infoset: usize) -> [Vec<f64>; 2] {
        let branches = &self.branches[self.tree.actions(infoset)];
        let aggregate = [self.places[infoset].head].into_iter().chain(branches.iter().map(|branch| branch.tail));
        [aggregate.collect(), branches.iter().map(|branch| branch.share).collect()]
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
        (0..self.places.len()).flat_map(at_infoset).collect()
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        self.losses.copy_from_slice(loss);
        for (place, (parent, actions)) in self.places.iter_mut().zip(self.tree.each()).rev() {
            let (branches, losses) = (&mut self.branches[actions.clone()], &self.losses[actions]);
            // With the usual lengths spelt out, the compiler unrolls each loop.
            let expected = match branches.len() {
                2 => place.learn(&mut branches[..2], &losses[..2], weight),
                3 => place.learn(&mut branches[..3], &losses[..3], weight),
                _ => place.learn(branches, losses, weight),
            };
            self.losses[parent] += expected;
        }
        self.multiply_out();
    }

    fn restart(&mut self, decision: &[f64]) {
        for (infoset, place) in self.places.iter().enumerate() {
            let branches = &mut self.branches[self.tree.actions(infoset)];
            for (branch, share) in branches.iter_mut().zip(self.tree.behaviour(infoset, decision)) {
                branch.start = share;
                branch.tail = place.head * share;
            }
            place.decide(branches);
        }
        self.multiply_out();
    }

    fn observe_traced(&mut self, loss: &[f64], weight: f64, focus: usize) -> Option<Trace> {
        let earlier = (focus < self.places.len()).then(|| self.state_at(focus));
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
            level: self.places[focus].level,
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
