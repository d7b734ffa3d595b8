//! A decision set as plain data, for links and messages.

use super::rounded::restored_probabilities;
use super::{DecisionSet, Polygon, Simplex, ball, confidence_region};
use crate::Result;
use crate::error::require;
use crate::linalg::max_abs;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// An empty `centre` means the default: the origin for a ball, and the uniform distribution for a confidence region. A
/// `centre` with a single number uses it for every coordinate.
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
        let expand = |centre: &[f64], default_coordinate: f64| -> Result<Vec<f64>> {
            require!(max_abs(centre) <= 1e9, "the centre's coordinates must be at most 1e9 in size");
            match centre {
                [] => Ok(vec![default_coordinate; dim]),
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
                ball(*p, expand(centre, 0.0)?, *radius)
            }
            Self::Confidence { radius, centre } => {
                let centre = expand(centre, 1.0 / dim as f64)?;
                confidence_region(restored_probabilities(&centre).unwrap_or(centre), *radius)
            }
            Self::Polygon(corners) => {
                require!(dim == 2, "a polygon needs a player with 2 actions, not {dim}");
                Ok(Rc::new(Polygon::hull(corners)?))
            }
        }
    }
}
