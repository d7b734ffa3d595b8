//! The space that a learner's cone spans.

use crate::linalg::{add_scaled, dot, max, min, norm, p_norm, scale};
use crate::sets::DecisionSet;
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Space {
    /// Regret matching's cone: all vectors with no negative coordinate.
    Orthant(usize),
    /// cone({height} × set)
    Lifted { set: Rc<dyn DecisionSet>, height: f64 },
}

impl Space {
    pub fn coordinates(&self) -> usize {
        match self {
            Self::Orthant(actions) => *actions,
            Self::Lifted { set, .. } => set.dim() + 1,
        }
    }

    /// The number of actions, where decisions are mixes of actions.
    pub fn actions(&self) -> Option<usize> {
        match self {
            Self::Orthant(actions) => Some(*actions),
            Self::Lifted { set, .. } => set.is_simplex().then(|| set.dim()),
        }
    }

    /// The dimension of the cone itself. A simplex is flat, so its cone has one fewer than its space.
    pub fn dimension(&self) -> usize {
        self.actions().unwrap_or(self.coordinates())
    }

    /// The vector whose ray stands for `decision`.
    pub fn ray(&self, decision: &[f64]) -> Vec<f64> {
        match self {
            Self::Orthant(_) => decision.to_vec(),
            Self::Lifted { height, .. } => [&[*height], decision].concat(),
        }
    }

    pub fn pure_ray(&self, action: usize) -> Vec<f64> {
        let mut decision = vec![0.0; self.actions().unwrap_or(self.coordinates() - 1)];
        decision[action] = 1.0;
        self.ray(&decision)
    }

    pub fn axis(&self) -> Vec<f64> {
        match self {
            Self::Orthant(actions) => vec![1.0; *actions],
            Self::Lifted { set, .. } => self.ray(&set.centre()),
        }
    }

    /// `u` without its part off the cone's span, which a projection discards anyway.
    pub fn within_span(&self, u: &[f64]) -> Vec<f64> {
        let mut u = u.to_vec();
        if let (Self::Lifted { height, .. }, Some(actions)) = (self, self.actions()) {
            let normal = [vec![1.0], vec![-height; actions]].concat();
            let off = dot(&u, &normal) / dot(&normal, &normal);
            add_scaled(&mut u, -off, &normal);
        }
        u
    }

    /// Orthonormal vectors in the span, from the first `count` of `candidates` that are independent.
    pub fn basis(&self, count: usize, candidates: impl IntoIterator<Item = Vec<f64>>) -> Vec<Vec<f64>> {
        let mut basis: Vec<Vec<f64>> = Vec::new();
        for candidate in candidates {
            let mut rest = self.within_span(&candidate);
            // Twice, because once leaves rounding error along the earlier vectors when little remains.
            for earlier in basis.iter().chain(&basis) {
                let along = dot(&rest, earlier);
                add_scaled(&mut rest, -along, earlier);
            }
            let length = norm(&rest);
            if length > 1e-7 * norm(&candidate) && basis.len() < count {
                scale(&mut rest, 1.0 / length);
                basis.push(rest);
            }
        }
        basis.resize(count, vec![0.0; self.coordinates()]);
        basis
    }

    /// Whether the unit vector `u` of the span is in C.
    pub fn holds(&self, u: &[f64]) -> bool {
        match self {
            Self::Orthant(_) => min(u) >= -1e-8,
            Self::Lifted { set, .. } if set.is_simplex() => min(u) >= -1e-8,
            Self::Lifted { set, height } => match set.placement() {
                Some(ball) => height * p_norm(&u[1..], ball.exponent) <= u[0] + 1e-8,
                None => {
                    u[0] > 1e-9
                        && set.distance(&u[1..].iter().map(|value| value * height / u[0]).collect::<Vec<_>>()) <= 1e-7
                }
            },
        }
    }

    /// Whether the unit vector `u` is in C°: no ray of C has a positive product with it.
    pub fn polar_holds(&self, u: &[f64]) -> bool {
        match self {
            Self::Orthant(_) => max(u) <= 1e-8,
            Self::Lifted { set, height } => {
                height * u[0] - set.min_loss(&u[1..].iter().map(|value| -value).collect::<Vec<_>>()) <= 1e-8
            }
        }
    }
}
