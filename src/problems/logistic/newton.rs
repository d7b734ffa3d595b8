//! The best classifier against fixed weights, by Newton's method. A tangent taken there gives a tight lower bound.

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
    /// Moves `x` to the minimum over the classifier's ball. Where the ball binds, a pull towards its centre is found
    /// that brings the free minimum to its edge.
    pub fn minimise(&self, x: &mut [f64]) {
        let set = &self.problem.sets[0];
        let radius = 0.5 * set.diameter();
        let centre = set.centre();
        let mut room_left = |pull: f64| {
            self.descend(x, pull, &centre);
            radius / norm(&difference(x, &centre)).max(1e-9 * radius) - 1.0
        };
        let free = if radius > 0.0 { room_left(0.0) } else { 0.0 };
        if free < 0.0 {
            let strongest = norm(&self.gradient(&centre, 0.0, &centre)) / radius;
            let held = room_left(strongest);
            // Rounded, so that the search ends once the edge is met as nearly as the descent can tell.
            increasing_root(|pull| (room_left(pull) * 1e11).round() / 1e11, (0.0, free), (strongest, held));
        }
        set.project(x);
    }

    fn objective(&self, x: &[f64], pull: f64, centre: &[f64]) -> f64 {
        let away = difference(x, centre);
        let penalties = self.problem.regularisation * dot(x, x) + pull * dot(&away, &away);
        dot(&self.problem.fit(x).losses, self.weights) + 0.5 * penalties
    }

    fn gradient(&self, x: &[f64], pull: f64, centre: &[f64]) -> Vec<f64> {
        let mut gradient = x.to_vec();
        self.problem.loss(Player::First, x, self.weights, &mut gradient);
        add_scaled(&mut gradient, pull, &difference(x, centre));
        gradient
    }

    fn descend(&self, x: &mut [f64], pull: f64, centre: &[f64]) {
        for _ in (0..MOST_STEPS).take_while(|_| !(self.is_interrupted)()) {
            let gradient = self.gradient(x, pull, centre);
            let step = self.step(x, pull, &gradient);
            let promised = dot(&gradient, &step);
            let before = self.objective(x, pull, centre);
            let moved = |halvings: i32| {
                let mut moved = x.to_vec();
                add_scaled(&mut moved, -0.5_f64.powi(halvings), &step);
                moved
            };
            // Near the minimum the objective cannot tell a good step from a bad one, and the whole step is right.
            let is_better = |moved: &Vec<f64>| self.objective(moved, pull, centre) <= before * (1.0 + 1e-13);
            let Some(better) = (0..30).map(moved).find(is_better) else { return };
            x.copy_from_slice(&better);
            if promised < 1e-20 {
                return;
            }
        }
    }

    /// The Hessian's inverse times the gradient, by preconditioned conjugate gradients.
    fn step(&self, x: &[f64], pull: f64, gradient: &[f64]) -> Vec<f64> {
        let samples = &self.problem.signed_samples;
        let curvature = |(slope, weight): (&f64, &f64)| -weight * slope * (1.0 + slope);
        let curvatures: Vec<f64> = self.problem.fit(x).slopes.iter().zip(self.weights).map(curvature).collect();
        let mut margins = curvatures.clone();
        let mut residual = gradient.to_vec();
        let [mut step, mut direction, mut bent] = [(); 3].map(|()| vec![0.0; x.len()]);
        let mut sizes: Vec<f64> = Vec::new();
        for _ in 0..MOST_CONJUGATE_STEPS {
            let mut whitened = residual.clone();
            self.whitening.solve_lower(&mut whitened);
            let size = dot(&whitened, &whitened);
            if size <= sizes.first().map_or(0.0, |first| 1e-8 * first) {
                break;
            }
            self.whitening.solve_transposed(&mut whitened);
            scale(&mut direction, sizes.last().map_or(0.0, |last| size / last));
            add_scaled(&mut direction, 1.0, &whitened);
            sizes.push(size);

            samples.times(1.0, &direction, &mut margins);
            for (margin, curvature) in margins.iter_mut().zip(&curvatures) {
                *margin *= curvature;
            }
            samples.transposed_times(1.0, &margins, &mut bent);
            add_scaled(&mut bent, self.problem.regularisation + pull, &direction);
            let length = size / dot(&direction, &bent);
            if !length.is_normal() {
                break;
            }
            add_scaled(&mut step, length, &direction);
            add_scaled(&mut residual, -length, &bent);
        }
        step
    }
}

fn difference(a: &[f64], b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| a - b).collect()
}
