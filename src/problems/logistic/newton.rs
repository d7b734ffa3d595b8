//! Newton's method for the best classifier against fixed sample weights. The tangent at that classifier gives a tight
//! lower bound.

use super::RobustLogistic;
use crate::linalg::{Cholesky, add_scaled, dot, increasing_root, norm, scale};
use crate::problems::{Player, Problem};

const MOST_STEPS: usize = 30;
const MOST_CONJUGATE_STEPS: usize = 50;

pub(super) struct Newton<'a> {
    pub problem: &'a RobustLogistic,
    pub whitening: &'a Cholesky,
    pub weights: &'a [f64],
    pub is_interrupted: &'a dyn Fn() -> bool,
}

impl Newton<'_> {
    /// Moves `x` to the minimiser over the classifier's ball. If the constraint is active, this searches for the
    /// Lagrange multiplier at which the unconstrained minimiser of `objective` lies on the ball's boundary.
    pub fn minimise(&self, x: &mut [f64]) {
        let set = &self.problem.sets[0];
        let radius = 0.5 * set.diameter();
        let centre = set.centre();
        let mut slack = |multiplier: f64| {
            self.descend(x, multiplier, &centre);
            radius / norm(&difference(x, &centre)).max(1e-9 * radius) - 1.0
        };
        let slack_at_zero = if radius > 0.0 { slack(0.0) } else { 0.0 };
        if slack_at_zero < 0.0 {
            let largest_multiplier = norm(&self.gradient(&centre, 0.0, &centre)) / radius;
            let slack_at_largest = slack(largest_multiplier);
            // The slack is rounded, so that the search stops once it is 0 to within the accuracy of Newton's method.
            increasing_root(
                |multiplier| (slack(multiplier) * 1e11).round() / 1e11,
                (0.0, slack_at_zero),
                (largest_multiplier, slack_at_largest),
            );
        }
        set.project(x);
    }

    /// F at the fixed weights, plus the penalty multiplier·‖x − centre‖²/2.
    fn objective(&self, x: &[f64], multiplier: f64, centre: &[f64]) -> f64 {
        let offset = difference(x, centre);
        let penalties = self.problem.regularisation * dot(x, x) + multiplier * dot(&offset, &offset);
        dot(&self.problem.cache_at(x).losses, self.weights) + 0.5 * penalties
    }

    fn gradient(&self, x: &[f64], multiplier: f64, centre: &[f64]) -> Vec<f64> {
        let mut gradient = x.to_vec();
        self.problem.loss(Player::First, x, self.weights, &mut gradient);
        add_scaled(&mut gradient, multiplier, &difference(x, centre));
        gradient
    }

    /// Minimises `objective` without constraints, by Newton's method with a backtracking line search.
    fn descend(&self, x: &mut [f64], multiplier: f64, centre: &[f64]) {
        for _ in (0..MOST_STEPS).take_while(|_| !(self.is_interrupted)()) {
            let gradient = self.gradient(x, multiplier, centre);
            let step = self.step(x, multiplier, &gradient);
            let decrement = dot(&gradient, &step);
            let before = self.objective(x, multiplier, centre);
            let moved = |halvings: i32| {
                let mut moved = x.to_vec();
                add_scaled(&mut moved, -0.5_f64.powi(halvings), &step);
                moved
            };
            // Near the minimum, rounding hides any decrease, so the tolerance lets the full Newton step through.
            let is_better = |moved: &Vec<f64>| self.objective(moved, multiplier, centre) <= before * (1.0 + 1e-13);
            let Some(better) = (0..30).map(moved).find(is_better) else { return };
            x.copy_from_slice(&better);
            if decrement < 1e-20 {
                return;
            }
        }
    }

    /// The Hessian's inverse times the gradient, by preconditioned conjugate gradients.
    fn step(&self, x: &[f64], multiplier: f64, gradient: &[f64]) -> Vec<f64> {
        let samples = &self.problem.signed_samples;
        let curvature = |(slope, weight): (&f64, &f64)| -weight * slope * (1.0 + slope);
        let curvatures: Vec<f64> = self.problem.cache_at(x).slopes.iter().zip(self.weights).map(curvature).collect();
        let mut margins = curvatures.clone();
        let mut residual = gradient.to_vec();
        let [mut step, mut direction, mut hessian_product] = [(); 3].map(|()| vec![0.0; x.len()]);
        let mut squared_norms: Vec<f64> = Vec::new();
        for _ in 0..MOST_CONJUGATE_STEPS {
            let mut whitened = residual.clone();
            self.whitening.solve_lower(&mut whitened);
            let squared_norm = dot(&whitened, &whitened);
            if squared_norm <= squared_norms.first().map_or(0.0, |first| 1e-8 * first) {
                break;
            }
            self.whitening.solve_transposed(&mut whitened);
            scale(&mut direction, squared_norms.last().map_or(0.0, |last| squared_norm / last));
            add_scaled(&mut direction, 1.0, &whitened);
            squared_norms.push(squared_norm);

            samples.times(1.0, &direction, &mut margins);
            for (margin, curvature) in margins.iter_mut().zip(&curvatures) {
                *margin *= curvature;
            }
            samples.transposed_times(1.0, &margins, &mut hessian_product);
            add_scaled(&mut hessian_product, self.problem.regularisation + multiplier, &direction);
            let length = squared_norm / dot(&direction, &hessian_product);
            if !length.is_normal() {
                break;
            }
            add_scaled(&mut step, length, &direction);
            add_scaled(&mut residual, -length, &hessian_product);
        }
        step
    }
}

fn difference(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}
