//! The Conic Blackwell Algorithm (Grand-Clément and Kroer 2023, §3.1).
//!
//! With payoff v = (⟨f,x⟩/λ, −f), CBA⁺ keeps u ← π_C(u + ωv) and plays (λ/ũ)·û.
//! CBA keeps u ← u + ωv and plays the same from π_C(u).

use super::{Learner, Noise, Setup, Trace, Variant};
use crate::linalg::{add_scaled, assert_length, dot, scale, set_scaled};
use crate::sets::{DecisionSet, Workspace};
use std::rc::Rc;

/// CBA, CBA⁺ or predictive CBA⁺ on any decision set.
#[derive(Clone, Debug)]
pub struct Cba {
    set: Rc<dyn DecisionSet>,
    variant: Variant,
    height: f64,
    noise: Noise,
    start: Vec<f64>,
    aggregate: Vec<f64>,
    /// The point of the cone C that determines the decision. It is empty for CBA⁺, which uses the aggregate itself.
    cone_point: Vec<f64>,
    /// The decision in the set that the cone is built on. For a set with a `Placement`, that is the unit ball.
    base_decision: Vec<f64>,
    /// For a set with a `Placement`, the decision in the set's own coordinates. During a round it also serves as a
    /// buffer for the loss.
    placed_decision: Option<Vec<f64>>,
    workspaces: [Workspace; 2],
}

impl Cba {
    /// A learner that starts at the set's centre, on the cone of height κ.
    pub fn new(set: Rc<dyn DecisionSet>, variant: Variant) -> Self {
        Self::with(Setup::centred(set), variant, None)
    }

    pub(crate) fn with(setup: Setup, variant: Variant, height: Option<f64>) -> Self {
        let noise = setup.noise();
        let Setup { set, mut start, .. } = setup;
        let placed_decision = set.placement().map(|placement| {
            let placed = start.clone();
            placement.normalise(&mut start);
            placed
        });
        let aggregate = vec![0.0; start.len() + 1];
        Self {
            height: height.unwrap_or(set.kappa()),
            cone_point: if variant == Variant::Plus { Vec::new() } else { aggregate.clone() },
            base_decision: start.clone(),
            workspaces: Default::default(),
            set,
            variant,
            noise,
            start,
            aggregate,
            placed_decision,
        }
    }

    /// A CBA⁺ learner that continues from this aggregate, which must be in the cone.
    #[cfg(feature = "app")]
    pub(crate) fn resumed(set: Rc<dyn DecisionSet>, aggregate: &[f64]) -> Self {
        let mut learner = Self::new(set, Variant::Plus);
        learner.aggregate.copy_from_slice(aggregate);
        learner.decide();
        learner
    }

    /// The aggregate payoff u = (ũ, û), with ũ as its first coordinate.
    pub fn aggregate(&self) -> &[f64] {
        &self.aggregate
    }

    fn in_cone(&self) -> &[f64] {
        if self.variant == Variant::Plus { &self.aggregate } else { &self.cone_point }
    }

    /// Adds ωv to the aggregate, and returns the noise floor.
    #[inline]
    fn add_payoff(&mut self, loss: &[f64], weight: f64) -> f64 {
        let first = loss[0];
        let loss = match &mut self.placed_decision {
            Some(buffer) => {
                buffer.copy_from_slice(loss);
                if let Some(placement) = self.set.placement() {
                    placement.project_onto_plane(buffer);
                }
                buffer
            }
            None => loss,
        };
        let incurred = dot(loss, &self.base_decision);
        // The first coordinate of ωv, which is added to ũ.
        let head = weight * incurred / self.height;
        self.aggregate[0] += head;
        add_scaled(&mut self.aggregate[1..], -weight, loss);
        if self.variant == Variant::Predictive {
            self.cone_point[0] = head;
            set_scaled(&mut self.cone_point[1..], -weight, loss);
        }
        // The mean that was subtracted from the loss, if any, also contributes to the rounding error.
        self.noise.floor(self.variant, incurred + (first - loss[0]), weight)
    }

    #[inline]
    fn project_and_decide(&mut self, floor: f64) {
        let [first, second] = &mut self.workspaces;
        let project = |u: &mut [f64], workspace: &mut Workspace| {
            self.set.project_cone(self.height, u, workspace);
            if u[0] <= floor * self.height {
                u.fill(0.0);
            }
        };
        if self.variant == Variant::Plain {
            self.cone_point.copy_from_slice(&self.aggregate);
            project(&mut self.cone_point, first);
        } else {
            project(&mut self.aggregate, first);
        }
        if self.variant == Variant::Predictive {
            add_scaled(&mut self.cone_point, 1.0, &self.aggregate);
            project(&mut self.cone_point, second);
        }
        self.decide();
    }

    #[inline]
    fn decide(&mut self) {
        let u = if self.variant == Variant::Plus { &self.aggregate } else { &self.cone_point };
        if u[0] > 0.0 {
            set_scaled(&mut self.base_decision, self.height / u[0], &u[1..]);
        } else {
            self.base_decision.copy_from_slice(&self.start);
        }
        if let Some(decision) = &mut self.placed_decision
            && let Some(placement) = self.set.placement()
        {
            decision.copy_from_slice(&self.base_decision);
            placement.place(decision);
        }
    }
}

impl Learner for Cba {
    fn decision(&self) -> &[f64] {
        self.placed_decision.as_ref().unwrap_or(&self.base_decision)
    }

    fn aggregate_payoff(&self) -> Vec<f64> {
        self.aggregate.clone()
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        assert_length("the loss", loss, self.start.len());
        let floor = self.add_payoff(loss, weight);
        self.project_and_decide(floor);
    }

    fn shrink_aggregate(&mut self, factor: f64) {
        scale(&mut self.aggregate, factor);
    }

    fn restart(&mut self, decision: &[f64]) {
        self.start.copy_from_slice(decision);
        if let Some(placement) = self.set.placement() {
            placement.normalise(&mut self.start);
        }
        let size = self.aggregate[0] / self.height;
        set_scaled(&mut self.aggregate[1..], size, &self.start);
        self.decide();
    }

    fn observe_traced(&mut self, loss: &[f64], weight: f64, _: usize) -> Option<Trace> {
        let (played, before, before_in_cone) =
            (self.decision().to_vec(), self.aggregate.clone(), self.in_cone().to_vec());
        let floor = self.add_payoff(loss, weight);
        let sum = self.aggregate.clone();
        self.project_and_decide(floor);
        Some(Trace {
            variant: self.variant,
            height: Some(self.height),
            loss: loss.to_vec(),
            projected: if self.variant == Variant::Plain { &self.cone_point } else { &self.aggregate }.clone(),
            after_in_cone: self.in_cone().to_vec(),
            level: self.workspaces[0].threshold,
            next: self.decision().to_vec(),
            played,
            weight,
            before,
            before_in_cone,
            sum,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::sets::{Simplex, ball};

    #[test]
    fn one_step_on_the_simplex() {
        // v = (−1/4, 1, −1/2), and y = −5/8 solves y + (1 + y)⁺ + (−1/2 + y)⁺ = −1/4.
        let mut learner = Cba::new(Rc::new(Simplex(2)), Variant::Plus);
        learner.observe(&[-1.0, 0.5], 1.0);
        assert_eq!(learner.aggregate(), [0.375, 0.375, 0.0]);
        assert_eq!(learner.decision(), [1.0, 0.0]);
    }

    #[test]
    fn a_predictive_step_decides_as_if_the_payoff_came_again() {
        // v = (1, 0, −1, −2), and y = 1/2 solves y + Σ(vᵢ + y)⁺ = 1, so u = (1/2, 1/2, 0, 0).
        let mut learner = Cba::new(Rc::new(Simplex(3)), Variant::Predictive);
        learner.observe(&[0.0, 1.0, 2.0], 1.0);
        // Now v = (1, −1, 0, −2). For u + v, y = 2/3 and u = (5/6, 1/6, 2/3, 0). For that plus v again, y = 7/12 and û
        // = (0, 5/4, 0). Without the prediction the decision would be (1/5, 4/5, 0).
        learner.observe(&[1.0, 0.0, 2.0], 1.0);
        let found = [learner.aggregate(), learner.decision()].concat();
        let expected = [5.0 / 6.0, 1.0 / 6.0, 2.0 / 3.0, 0.0, 0.0, 1.0, 0.0];
        assert!(found.iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-15), "{found:?}");
    }

    #[test]
    fn the_first_aggregate_is_projected_too() {
        let setup = Setup { set: ball(2.0, vec![0.0], 1.0).unwrap(), start: vec![0.1], magnitude: 0.0 };
        let mut learner = Cba::with(setup, Variant::Plus, None);
        learner.observe(&[1.0], 1.0);
        assert!((learner.decision()[0] + 1.0).abs() < 1e-15);
    }
}
