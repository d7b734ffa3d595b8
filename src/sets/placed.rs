//! Sets that are a translated and scaled unit ball or box. CBA runs on the unit set, and maps its decisions back with
//! the [`Placement`].

use super::centred_box::CentredBox;
use super::{DecisionSet, Placement, Structure, Workspace, l1::L1Ball, l2::L2Ball, linf::LinfBall, lp::LpBall};
use crate::Result;
use crate::error::require;
use crate::linalg::{all_finite, assert_length, dot, max, mean, min, sum};
use std::rc::Rc;

struct Placed {
    unit: Box<dyn DecisionSet>,
    placement: Placement,
}

/// The ball {x : ‖x − centre‖_p ≤ radius}, for p = 1, p = ∞ or p from 1.05 to 50.
pub fn ball(p: f64, centre: Vec<f64>, radius: f64) -> Result<Rc<dyn DecisionSet>> {
    let dim = centre.len();
    require!(dim > 0 && all_finite(&centre), "a ball's centre needs one finite number for each coordinate");
    require!(radius.is_finite() && radius >= 0.0, "a ball's radius must be 0 or more, not {radius}");
    let unit: Box<dyn DecisionSet> = match p {
        1.0 => Box::new(L1Ball(dim)),
        2.0 => Box::new(L2Ball(dim)),
        f64::INFINITY => Box::new(LinfBall(dim)),
        _ => {
            require!((1.05..=50.0).contains(&p), "a ball's exponent must be 1, infinite, or from 1.05 to 50, not {p}");
            Box::new(LpBall { dim, p })
        }
    };
    Ok(Rc::new(Placed { unit, placement: Placement { centre, radius, exponent: p, within_simplex: false } }))
}

/// The box {x : lower ≤ x ≤ upper}, with one pair of bounds for each coordinate.
pub fn hyperrectangle(lower: &[f64], upper: &[f64]) -> Result<Rc<dyn DecisionSet>> {
    require!(!lower.is_empty(), "a box needs at least one coordinate");
    require!(lower.len() == upper.len(), "a box has {} lower bounds and {} upper bounds", lower.len(), upper.len());
    for (index, (low, high)) in lower.iter().zip(upper).enumerate() {
        require!(low.is_finite() && high.is_finite(), "coordinate {}: a box's bounds must be finite", index + 1);
        require!(low <= high, "coordinate {}: the lower bound {low} is above the upper bound {high}", index + 1);
    }
    let centre = lower.iter().zip(upper).map(|(low, high)| low.midpoint(*high)).collect();
    let half_widths: Vec<f64> = lower.iter().zip(upper).map(|(low, high)| 0.5 * high - 0.5 * low).collect();
    let radius = max(&half_widths);
    if radius == min(&half_widths) {
        return ball(f64::INFINITY, centre, radius);
    }
    let unit = Box::new(CentredBox(half_widths.iter().map(|half_width| half_width / radius).collect()));
    Ok(Rc::new(Placed {
        unit,
        placement: Placement { centre, radius, exponent: f64::INFINITY, within_simplex: false },
    }))
}

/// The distributions within Euclidean distance `radius` of `centre` (§4.3). The region must fit in the simplex.
pub fn confidence_region(centre: Vec<f64>, radius: f64) -> Result<Rc<dyn DecisionSet>> {
    require!(
        min(&centre) >= 0.0 && (sum(&centre) - 1.0).abs() <= 1e-9,
        "a confidence region's centre must be probabilities that add up to 1"
    );
    let n = centre.len() as f64;
    let largest = min(&centre) * (n / (n - 1.0)).sqrt();
    require!(
        radius.is_finite() && radius >= 0.0 && radius <= largest * (1.0 + 1e-12),
        "a confidence region of radius {radius} does not fit in the simplex: the radius must be from 0 to {largest}"
    );
    let unit = Box::new(L2Ball(centre.len()));
    Ok(Rc::new(Placed { unit, placement: Placement { centre, radius, exponent: 2.0, within_simplex: true } }))
}

impl DecisionSet for Placed {
    fn dim(&self) -> usize {
        self.unit.dim()
    }

    fn kappa(&self) -> f64 {
        self.unit.kappa()
    }

    fn project(&self, point: &mut [f64]) {
        self.placement.normalise(point);
        self.unit.project(point);
        self.placement.place(point);
    }

    fn best_response(&self, loss: &mut [f64]) {
        assert_length("the loss", loss, self.dim());
        self.placement.project_onto_plane(loss);
        self.unit.best_response(loss);
        self.placement.place(loss);
    }

    fn min_loss(&self, loss: &[f64]) -> f64 {
        assert_length("the loss", loss, self.dim());
        let on_unit_ball = if self.placement.within_simplex {
            let mean_loss = mean(loss);
            -loss.iter().map(|value| (value - mean_loss).powi(2)).sum::<f64>().sqrt()
        } else {
            self.unit.min_loss(loss)
        };
        dot(loss, &self.placement.centre) + self.placement.radius * on_unit_ball
    }

    fn project_cone(&self, height: f64, u: &mut [f64], workspace: &mut Workspace) {
        self.unit.project_cone(height, u, workspace);
    }

    fn diameter(&self) -> f64 {
        self.placement.radius * self.unit.diameter()
    }

    fn structure(&self) -> Structure<'_> {
        Structure::Placed(&self.placement)
    }
}
