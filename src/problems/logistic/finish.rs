//! The finishing step for regression: CBA⁺ in whitened coordinates, then Newton's method. It finds a nearly optimal
//! pair however the features are scaled.

use super::RobustLogistic;
use super::newton::Newton;
use crate::learners::{Cba, Learner, Variant};
use crate::linalg::{Cholesky, add_scaled, set_scaled};
use crate::problems::{Bounds, Player, Problem};
use crate::sets::ball;

/// The radius of the ball in whitened coordinates. A classifier on its boundary has margins of about twice this.
const RADIUS: f64 = 3.0;
const FIRST_ROUNDS: u32 = 50;
const MOST_ALTERNATIONS: usize = 40;

impl RobustLogistic {
    pub(super) fn by_preconditioning(&self, attempt: u32, is_interrupted: &dyn Fn() -> bool) -> [Vec<f64>; 2] {
        let whitening = self.whitening();
        let [mut x, mut y] = self.play_whitened(&whitening, FIRST_ROUNDS * 3_u32.pow(attempt), is_interrupted);
        self.sets[0].project(&mut x);
        let gap = |x: &[f64], y: &[f64]| {
            let Bounds { lower, upper } = self.bounds(x, y);
            upper - lower
        };
        let mut best = (gap(&x, &y), [x.clone(), y.clone()]);
        // The adversary's weights depend only weakly on the classifier, so alternating best responses converge quickly.
        for alternation in 0..MOST_ALTERNATIONS {
            Newton { problem: self, whitening: &whitening, weights: &y, is_interrupted }.minimise(&mut x);
            let found = gap(&x, &y);
            if found < best.0 {
                best = (found, [x.clone(), y.clone()]);
            } else if alternation > 0 {
                break;
            }
            if found <= self.units().precision() || is_interrupted() {
                break;
            }
            set_scaled(&mut y, -1.0, &self.cache_at(&x).losses);
            self.sets[1].best_response(&mut y);
        }
        best.1
    }

    /// Runs SP-CBA⁺ and returns the average strategies. The first player chooses the whitened point z = Lᵀx from a ball
    /// centred at 0.
    fn play_whitened(&self, whitening: &Cholesky, rounds: u32, is_interrupted: &dyn Fn() -> bool) -> [Vec<f64>; 2] {
        let mut x = vec![0.0; self.sets[0].dim()];
        let sets = [ball(2.0, x.clone(), RADIUS).expect("the radius is sound"), self.sets[1].clone()];
        let [mut first, mut second] = sets.map(|set| Cba::new(set, Variant::Plus));
        let mut averages = [x.clone(), vec![0.0; self.sets[1].dim()]];
        let [mut gradient, mut losses] = averages.clone();
        for round in 1..=rounds {
            self.loss(Player::First, &x, second.decision(), &mut gradient);
            whitening.solve_lower(&mut gradient);
            first.observe(&gradient, 1.0);
            x.copy_from_slice(first.decision());
            whitening.solve_transposed(&mut x);

            let weight = 2.0 * f64::from(round) / (f64::from(rounds) * f64::from(rounds + 1));
            add_scaled(&mut averages[0], weight, &x);
            add_scaled(&mut averages[1], weight, second.decision());
            self.loss(Player::Second, &x, second.decision(), &mut losses);
            second.observe(&losses, 1.0);
            if is_interrupted() {
                // The partial sums are not yet a pair of strategies.
                return [x, second.decision().to_vec()];
            }
        }
        averages
    }
}
