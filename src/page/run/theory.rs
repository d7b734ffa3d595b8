/// The bound of Theorems 2, 3, B.1 and B.2 on the θ-weighted sum of regrets:
/// (κ² + λ²)/λ · L · (θ_T/ω_T) · √Σω².
pub(crate) fn regret_bound(kappa: f64, height: f64, loss_bound: f64, last_ratio: f64, squared_weights: f64) -> f64 {
    (kappa * kappa + height * height) / height * loss_bound * last_ratio * squared_weights.sqrt()
}
