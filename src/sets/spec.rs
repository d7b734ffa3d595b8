//! A decision set as plain data, for links and messages.

use super::rounded::restored_probabilities;
use super::{DecisionSet, Polygon, Simplex, ball, confidence_region};
use crate::Result;
use crate::error::require;
use crate::linalg::max_abs;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// An empty centre is the natural one, and a single number stands for every coordinate.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum SetSpec {
    #[default]
    Simplex,
    Ball {
        p: f64,
        radius: f64,
        centre: Vec<f64>,
    },
    Confidence {
        radius: f64,
        centre: Vec<f64>,
    },
    Polygon(Vec<[f64; 2]>),
}

impl SetSpec {
    pub fn build(&self, dim: usize) -> Result<Rc<dyn DecisionSet>> {
        let spread = |centre: &[f64], natural: f64| -> Result<Vec<f64>> {
            require!(max_abs(centre) <= 1e9, "the centre's coordinates must be at most 1e9 in size");
            match centre {
                [] => Ok(vec![natural; dim]),
                [each] => Ok(vec![*each; dim]),
                _ => {
                    require!(centre.len() == dim, "the centre has {} coordinates, expected {dim}", centre.len());
                    Ok(centre.to_vec())
                }
            }
        };
        match self {
            Self::Simplex => Ok(Rc::new(Simplex(dim))),
            Self::Ball { p, radius, centre } => {
                require!(*radius <= 1e9, "the radius must be at most 1e9");
                ball(*p, spread(centre, 0.0)?, *radius)
            }
            Self::Confidence { radius, centre } => {
                let centre = spread(centre, 1.0 / dim as f64)?;
                confidence_region(restored_probabilities(&centre).unwrap_or(centre), *radius)
            }
            Self::Polygon(corners) => {
                require!(dim == 2, "a polygon needs a player with 2 actions, not {dim}");
                Ok(Rc::new(Polygon::hull(corners)?))
            }
        }
    }
}
