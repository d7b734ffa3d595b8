//! Discounted regret matching (Brown and Sandholm 2019), with α = 3/2 and β = 0. On a tree it is discounted CFR.

use super::{Learner, RegretMatching, Setup, Variant};

#[derive(Clone)]
pub(crate) struct Discounted {
    matching: RegretMatching,
    rounds: f64,
}

impl Discounted {
    pub fn new(setup: Setup) -> Self {
        Self { matching: RegretMatching::with(setup, Variant::Plain), rounds: 0.0 }
    }
}

impl Learner for Discounted {
    fn decision(&self) -> &[f64] {
        self.matching.decision()
    }

    fn aggregate_payoff(&self) -> Vec<f64> {
        self.matching.aggregate_payoff()
    }

    fn observe(&mut self, loss: &[f64], weight: f64) {
        let power = self.rounds * self.rounds.sqrt();
        let kept = power / (power + 1.0);
        for regret in self.matching.regrets_mut() {
            *regret *= if *regret > 0.0 { kept } else { 0.5 };
        }
        self.matching.observe(loss, weight);
        self.rounds += 1.0;
    }
}

#[test]
fn old_regrets_are_discounted_before_the_new_are_added() {
    let mut learner = Discounted::new(Setup::centred(std::rc::Rc::new(crate::sets::Simplex(2))));
    learner.observe(&[0.0, 4.0], 1.0);
    // In round 2 both factors are ½: (2, −2) becomes (1, −1), and gains (0, 4).
    learner.observe(&[4.0, 0.0], 1.0);
    assert_eq!(learner.decision(), [0.25, 0.75]);
    // In round 3 positive regrets keep √8/(√8 + 1).
    learner.observe(&[1.0, 1.0], 1.0);
    assert!((learner.matching.aggregate()[0] - 0.738_796_125).abs() < 1e-9);
}
