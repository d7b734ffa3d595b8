//! The paper's theorems, checked on random and on adversarial losses.

use super::*;
use blackwell::learners::{Cba, Learner, RegretMatching, Variant};
use blackwell::sets::{DecisionSet, Simplex, Workspace, ball};

const DIM: usize = 4;

#[derive(Clone, Debug)]
struct Adversary {
    noise: Vec<Vec<f64>>,
    /// 0 plays the noise; 1 punishes the largest coordinate; 2 aligns the loss with the decision; 3 switches halfway.
    style: u8,
}

impl Adversary {
    fn loss(&self, round: usize, decision: &[f64]) -> Vec<f64> {
        let largest = decision.iter().copied().fold(f64::MIN, f64::max);
        let noise = &self.noise[round];
        let coordinate = |i: usize| match self.style {
            0 => noise[i],
            1 => f64::from(decision[i] == largest) + 0.01 * noise[i],
            2 => decision[i] + 0.01 * noise[i],
            _ => f64::from((i == 0) == (2 * round < self.noise.len())) + 0.1 * noise[i],
        };
        (0..DIM).map(coordinate).collect()
    }
}

fn adversary() -> impl Strategy<Value = Adversary> {
    (prop::collection::vec(prop::collection::vec(-1.0..1.0, DIM), 2..200), 0..4_u8)
        .prop_map(|(noise, style)| Adversary { noise, style })
}

fn set(p: f64) -> Rc<dyn DecisionSet> {
    if p == 0.0 { Rc::new(Simplex(DIM)) } else { ball(p, vec![0.0; DIM], 1.0).unwrap() }
}

fn exponent() -> impl Strategy<Value = f64> {
    prop::sample::select(&[0.0, 0.0, 1.0, 2.0, 3.0, f64::INFINITY][..])
}

/// Plays with ω = t^p, and returns the θ = t^q regret against the best `pieces` decisions, and Theorem 3's bound.
fn regret_and_bound(
    set: Rc<dyn DecisionSet>,
    variant: Variant,
    adversary: &Adversary,
    (p, q): (i32, i32),
    pieces: usize,
) -> (f64, f64) {
    let mut learner = Cba::new(set.clone(), variant);
    let (mut incurred, mut longest, mut squares, mut sums) = (0.0, 0.0_f64, 0.0, vec![vec![0.0; DIM]]);
    let rounds = adversary.noise.len();
    for round in 0..rounds {
        let (t, loss) = ((round + 1) as f64, adversary.loss(round, learner.decision()));
        incurred += t.powi(q) * dot(&loss, learner.decision());
        sums.push(sums[round].iter().zip(&loss).map(|(sum, loss)| sum + t.powi(q) * loss).collect());
        longest = longest.max(dot(&loss, &loss).sqrt());
        squares += t.powi(2 * p);
        learner.observe(&loss, t.powi(p));
    }
    // best[t] is the least loss of the first t rounds with the pieces allowed so far.
    let piece = |from: usize, to: usize| set.min_loss(&minus(&sums[to], &sums[from]));
    let mut best: Vec<f64> = (0..=rounds).map(|to| piece(0, to)).collect();
    for _ in 1..pieces {
        best =
            (0..=rounds).map(|to| (0..=to).map(|from| best[from] + piece(from, to)).fold(f64::MAX, f64::min)).collect();
    }
    (incurred - best[rounds], 2.0 * set.kappa() * longest * (rounds as f64).powi(q - p) * squares.sqrt())
}

fn in_cone(learner: &Cba, set: &dyn DecisionSet) -> Vec<f64> {
    let mut u = learner.aggregate().to_vec();
    set.project_cone(set.kappa(), &mut u, &mut Workspace::default());
    u
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn theorem_2_bounds_the_regret_of_cba(adversary in adversary(), exponent in exponent(), p in 0..3) {
        let (regret, bound) = regret_and_bound(set(exponent), Variant::Plain, &adversary, (p, p), 1);
        prop_assert!(regret <= bound);
    }

    #[test]
    fn theorem_3_allows_cba_plus_heavier_decision_weights(
        adversary in adversary(),
        exponent in exponent(),
        p in 0..2,
        more in 0..3,
    ) {
        let (regret, bound) = regret_and_bound(set(exponent), Variant::Plus, &adversary, (p, p + more), 1);
        prop_assert!(regret <= bound);
    }

    #[test]
    fn theorem_4_bounds_tracking_regret(
        adversary in adversary(),
        exponent in exponent(),
        q in 0..2,
        pieces in 2..4_usize,
    ) {
        let (regret, bound) = regret_and_bound(set(exponent), Variant::Plus, &adversary, (0, q), pieces);
        prop_assert!(regret <= pieces as f64 * bound);
    }

    /// F is linear in x, so F(x_{t+1}, y_t) − F(x_t, y_t) is ⟨f, x_{t+1} − x_t⟩ whatever the opponent plays.
    #[test]
    fn theorem_7_each_step_gains_and_is_at_a_right_angle(
        adversary in adversary(),
        exponent in exponent(),
        plus in any::<bool>(),
        p in 0..2,
    ) {
        let set = set(exponent);
        let mut learner = Cba::new(set.clone(), if plus { Variant::Plus } else { Variant::Plain });
        for round in 0..adversary.noise.len() {
            let x = learner.decision().to_vec();
            let before = in_cone(&learner, &*set);
            let omega = ((round + 1) as f64).powi(p);
            let loss = adversary.loss(round, &x);
            let right_angle = before[0] * dot(&loss, &x) / set.kappa() - dot(&before[1..], &loss);
            prop_assert!(right_angle.abs() <= 1e-9 * (1.0 + before[0]));
            learner.observe(&loss, omega);
            let after = in_cone(&learner, &*set);
            let moved = minus(&after, &before);
            let promised = if after[0] > 0.0 { set.kappa() * dot(&moved, &moved) / (omega * after[0]) } else { 0.0 };
            prop_assert!(dot(&loss, &minus(learner.decision(), &x)) <= -promised + 1e-8);
        }
    }

    #[test]
    fn theorem_g1_each_step_of_rm_plus_gains(adversary in adversary(), p in 0..2) {
        let mut learner = RegretMatching::new(DIM, Variant::Plus);
        for round in 0..adversary.noise.len() {
            let x = learner.decision().to_vec();
            let before = learner.aggregate().to_vec();
            let omega = ((round + 1) as f64).powi(p);
            let loss = adversary.loss(round, &x);
            learner.observe(&loss, omega);
            let moved = minus(learner.aggregate(), &before);
            let promised = dot(&moved, &moved) / (omega * learner.aggregate().iter().sum::<f64>());
            prop_assert!(dot(&loss, &minus(learner.decision(), &x)) <= -promised + 1e-10);
        }
    }
}

#[test]
fn tracking_needs_the_plus() {
    let adversary = Adversary { noise: vec![vec![0.0; DIM]; 600], style: 3 };
    let [(plain, bound), (plus, _)] =
        [Variant::Plain, Variant::Plus].map(|variant| regret_and_bound(set(0.0), variant, &adversary, (0, 0), 2));
    assert!(plain > 2.0 * bound && plus < 0.1 * bound, "{plain} {plus} {bound}");
}
