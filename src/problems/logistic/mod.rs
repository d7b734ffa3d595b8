//! Distributionally robust logistic regression (§5.3): F(x, y) = Σ yᵢ·log(1 + exp(−bᵢ⟨aᵢ,x⟩)) + μ‖x‖²/2.

mod dataset;
mod finish;
mod newton;
mod whitening;

pub use dataset::Dataset;
pub(crate) use dataset::{MOST_FEATURES, MOST_SAMPLES};

use super::{Bounds, Domain, Player, Problem, assert_pair};
use crate::Result;
use crate::error::require;
use crate::linalg::{Matrix, add_scaled, assert_length, dot, norm, set_scaled};
use crate::sets::{DecisionSet, ball, confidence_region};
use serde::{Deserialize, Serialize};
use std::cell::{RefCell, RefMut};
use std::rc::Rc;

/// The parameters of problem (19). The default is that of §5.3.1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Robustness {
    /// ε_x, the radius of the classifier's ball around (1, …, 1)/n.
    pub classifier_radius: f64,
    /// ε_y, how far the adversary may move the samples' weights from uniform. `None` is 1/(2m).
    pub weight_radius: Option<f64>,
    /// μ, the weight of ‖x‖²/2.
    pub regularisation: f64,
}

impl Default for Robustness {
    fn default() -> Self {
        Self { classifier_radius: 10.0, weight_radius: None, regularisation: 0.1 }
    }
}

/// The first player chooses a linear classifier, and the second reweights the samples against it.
pub struct RobustLogistic {
    /// The rows bᵢ·aᵢ.
    signed_samples: Matrix,
    non_zeros: usize,
    sets: [Rc<dyn DecisionSet>; 2],
    regularisation: f64,
    loss_bounds: [f64; 2],
    cache: RefCell<LossCache>,
}

/// The samples' losses at the most recent x, and scratch buffers. Both players ask about the same x in turn, and the
/// exponentials dominate the running time.
struct LossCache {
    x: Vec<f64>,
    losses: Vec<f64>,
    /// The derivative of each loss with respect to its margin.
    slopes: Vec<f64>,
    sample_buffer: Vec<f64>,
    feature_buffers: [Vec<f64>; 2],
}

/// log(1 + exp(−margin)) and its derivative, with no exponential that can overflow.
fn logistic_loss(margin: f64) -> (f64, f64) {
    let small = (-margin.abs()).exp();
    // `ln_1p` is slower, and its extra digits are lost in the sum over samples.
    ((-margin).max(0.0) + (1.0 + small).ln(), -if margin > 0.0 { small } else { 1.0 } / (1.0 + small))
}

impl RobustLogistic {
    /// The problem for `data`, which needs two samples and one feature at least.
    pub fn new(data: &Dataset, robustness: Robustness) -> Result<Self> {
        let (m, n) = data.shape();
        let Robustness { classifier_radius: radius, weight_radius, regularisation } = robustness;
        require!(m >= 2 && n >= 1, "the data needs at least 2 samples and 1 feature");
        require!((0.0..=1e9).contains(&regularisation), "μ must be from 0 to 1e9, not {regularisation}");
        require!((0.0..=1e9).contains(&radius), "εx must be from 0 to 1e9, not {radius}");
        let weights = confidence_region(vec![1.0 / m as f64; m], weight_radius.unwrap_or(0.5 / m as f64));
        let sets = [ball(2.0, vec![1.0 / n as f64; n], radius)?, weights.map_err(|error| error.at("εy"))?];
        let signed = data.map(|sample, _, value| if data.positive[sample] { value } else { -value });

        // The bounds on the losses' norms, from the paper's Appendix J.3.
        let rows = || (0..m).map(|sample| signed.row(sample).map(|(_, value)| value).collect::<Vec<_>>());
        let sizes: f64 = rows().flatten().map(f64::abs).sum();
        let worst_losses: Vec<f64> = rows().map(|row| logistic_loss(-radius * norm(&row)).0).collect();
        let loss_bounds = [sizes + regularisation * m as f64 * (1.0 + (n as f64).sqrt() * radius), norm(&worst_losses)];

        let (per_sample, per_feature) = (|| vec![0.0; m], || vec![0.0; n]);
        let cache = RefCell::new(LossCache {
            x: vec![f64::NAN; n],
            losses: per_sample(),
            slopes: per_sample(),
            sample_buffer: per_sample(),
            feature_buffers: [per_feature(), per_feature()],
        });
        Ok(Self {
            signed_samples: Matrix::new(&signed),
            non_zeros: signed.non_zeros(),
            sets,
            regularisation,
            loss_bounds,
            cache,
        })
    }

    /// bᵢ⟨aᵢ,x⟩ for each sample: positive where the classifier `x` gets it right.
    pub fn margins(&self, x: &[f64]) -> Vec<f64> {
        assert_length("x", x, self.sets[0].dim());
        let mut margins = vec![0.0; self.sets[1].dim()];
        self.signed_samples.times(1.0, x, &mut margins);
        margins
    }

    /// Returns the cache, after recomputing it if `x` has changed.
    fn cache_at(&self, x: &[f64]) -> RefMut<'_, LossCache> {
        let mut cache = self.cache.borrow_mut();
        if cache.x != x {
            let LossCache { x: cached_x, losses, slopes, .. } = &mut *cache;
            cached_x.copy_from_slice(x);
            self.signed_samples.times(1.0, x, losses);
            for (loss, slope) in losses.iter_mut().zip(slopes) {
                let (value, derivative) = logistic_loss(*loss);
                *loss = value;
                *slope = derivative;
            }
        }
        cache
    }

    fn gradient(&self, x: &[f64], y: &[f64], slopes: &[f64], buffer: &mut [f64], out: &mut [f64]) {
        buffer.iter_mut().zip(y.iter().zip(slopes)).for_each(|(term, (weight, slope))| *term = weight * slope);
        self.signed_samples.transposed_times(1.0, buffer, out);
        add_scaled(out, self.regularisation, x);
    }
}

impl Problem for RobustLogistic {
    fn domain(&self, player: Player) -> Domain {
        Domain::Set(self.sets[player as usize].clone())
    }

    fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]) {
        assert_pair([x, y], self.sets.each_ref().map(|set| set.dim()), player, loss);
        let LossCache { losses, slopes, sample_buffer, .. } = &mut *self.cache_at(x);
        match player {
            Player::First => self.gradient(x, y, slopes, sample_buffer, loss),
            Player::Second => set_scaled(loss, -1.0, losses),
        }
    }

    /// F(·, y) is μ-strongly convex, so it lies above its tangent at x plus μ‖· − x‖²/2. That gives the lower bound.
    fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds {
        assert_length("x", x, self.sets[0].dim());
        assert_length("y", y, self.sets[1].dim());
        let LossCache { losses, slopes, sample_buffer, feature_buffers: [gradient, step], .. } = &mut *self.cache_at(x);
        let mu = self.regularisation;
        let penalty = 0.5 * mu * dot(x, x);
        self.gradient(x, y, slopes, sample_buffer, gradient);
        let descent = if mu > 1e-12 {
            step.copy_from_slice(x);
            add_scaled(step, -1.0 / mu, gradient);
            self.sets[0].project(step);
            add_scaled(step, -1.0, x);
            dot(gradient, step) + 0.5 * mu * dot(step, step)
        } else {
            self.sets[0].min_loss(gradient) - dot(gradient, x)
        };
        set_scaled(sample_buffer, -1.0, losses);
        // F is never negative, and far from the optimum 0 is the better lower bound.
        let lower = (dot(losses, y) + penalty + descent).max(0.0);
        Bounds { lower, upper: penalty - self.sets[1].min_loss(sample_buffer) }
    }

    fn loss_bound(&self, player: Player) -> Option<f64> {
        Some(self.loss_bounds[player as usize])
    }

    fn round_cost(&self) -> Option<f64> {
        Some(2.0 * self.non_zeros as f64 + 50.0 * self.sets[1].dim() as f64 + 10.0 * self.sets[0].dim() as f64)
    }

    fn rounds_before_finish(&self) -> Option<u64> {
        Some(1)
    }

    fn finish(&self, _: [&[f64]; 2], attempt: u32, is_interrupted: &dyn Fn() -> bool) -> Option<[Vec<f64>; 2]> {
        Some(self.by_preconditioning(attempt, is_interrupted))
    }
}

impl std::fmt::Debug for RobustLogistic {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter
            .debug_struct("RobustLogistic")
            .field("features", &self.sets[0].dim())
            .field("samples", &self.sets[1].dim())
            .finish_non_exhaustive()
    }
}

#[test]
fn losses_cannot_overflow() {
    assert_eq!(logistic_loss(-1e6), (1e6, -1.0));
    assert_eq!(logistic_loss(1e6), (0.0, 0.0));
    assert_eq!(logistic_loss(0.0), (std::f64::consts::LN_2, -0.5));
}
