//! Decision sets.

use crate::callbacks::{Callbacks, Function};
use crate::errors::{OrRaise, check_length};
use blackwell::sets::{DecisionSet, Simplex, ball, confidence_region, hyperrectangle};
use pyo3::prelude::*;
use std::rc::Rc;

#[derive(Clone)]
pub enum SetDescription {
    Simplex(usize),
    Ball { p: f64, centre: Vec<f64>, radius: f64 },
    Box { lower: Vec<f64>, upper: Vec<f64> },
    ConfidenceRegion { centre: Vec<f64>, radius: f64 },
    Projected { project: Function, dimension: usize, radius: f64 },
}

impl SetDescription {
    pub fn build(&self, callbacks: &Callbacks) -> PyResult<Rc<dyn DecisionSet>> {
        match self.clone() {
            Self::Simplex(actions) => Ok(Rc::new(Simplex(actions))),
            Self::Ball { p, centre, radius } => ball(p, centre, radius).or_raise(),
            Self::Box { lower, upper } => hyperrectangle(&lower, &upper).or_raise(),
            Self::ConfidenceRegion { centre, radius } => confidence_region(centre, radius).or_raise(),
            Self::Projected { project, dimension, radius } => {
                Ok(Rc::new(ProjectedSet { project, dimension, radius, callbacks: callbacks.clone() }))
            }
        }
    }
}

/// A set that is given by a Python function which projects onto it.
struct ProjectedSet {
    project: Function,
    dimension: usize,
    radius: f64,
    callbacks: Callbacks,
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl DecisionSet for ProjectedSet {
    fn dim(&self) -> usize {
        self.dimension
    }

    fn kappa(&self) -> f64 {
        self.radius
    }

    fn project(&self, point: &mut [f64]) {
        let original = Vec::from(&*point);
        if !self.callbacks.call_into(&self.project, &[&original], point) {
            point.fill(0.0);
        }
    }

    /// A lower bound, because the best response is only approximate and a duality gap must not be understated.
    ///
    /// If a projected step of size t leads from x to x⁺, then no point of the set has a loss lower than that of x⁺ by
    /// more than ‖x⁺ − x‖ times the set's diameter, divided by t. The last steps are short, since a projection from far
    /// away loses digits.
    fn min_loss(&self, loss: &[f64]) -> f64 {
        const STEP_IN_RADII: f64 = 100.0;
        let length = dot(loss, loss).sqrt();
        let step = STEP_IN_RADII * self.radius / length;
        if !step.is_finite() {
            return 0.0;
        }
        let step_from = |point: &[f64]| {
            let mut next: Vec<f64> =
                point.iter().zip(loss).map(|(coordinate, loss)| coordinate - step * loss).collect();
            self.project(&mut next);
            next
        };
        let mut response = loss.to_vec();
        self.best_response(&mut response);
        let before = step_from(&response);
        let after = step_from(&before);
        let moved = after.iter().zip(&before).map(|(a, b)| (a - b).powi(2)).sum::<f64>().sqrt();
        let rounding = 4.0 * f64::EPSILON * STEP_IN_RADII * self.radius * length;
        dot(loss, &after) - moved * self.diameter() / step - rounding
    }
}

#[pyclass(frozen, module = "blackwell_cba._native")]
pub struct Set {
    pub description: SetDescription,
    #[pyo3(get)]
    dimension: usize,
}

impl Set {
    fn new(description: SetDescription) -> PyResult<Self> {
        Ok(Self { dimension: description.build(&Callbacks::default())?.dim(), description })
    }

    fn apply(&self, mut vector: Vec<f64>, change: impl Fn(&dyn DecisionSet, &mut [f64])) -> PyResult<Vec<f64>> {
        check_length("the vector", &vector, self.dimension)?;
        let callbacks = Callbacks::default();
        change(&*self.description.build(&callbacks)?, &mut vector);
        callbacks.check().map(|()| vector)
    }
}

#[pymethods]
impl Set {
    #[staticmethod]
    fn simplex(actions: usize) -> PyResult<Self> {
        Self::new(SetDescription::Simplex(actions))
    }

    #[staticmethod]
    fn ball(p: f64, centre: Vec<f64>, radius: f64) -> PyResult<Self> {
        Self::new(SetDescription::Ball { p, centre, radius })
    }

    #[staticmethod]
    fn hyperrectangle(lower: Vec<f64>, upper: Vec<f64>) -> PyResult<Self> {
        Self::new(SetDescription::Box { lower, upper })
    }

    #[staticmethod]
    fn confidence_region(centre: Vec<f64>, radius: f64) -> PyResult<Self> {
        Self::new(SetDescription::ConfidenceRegion { centre, radius })
    }

    #[staticmethod]
    fn projected(project: Py<PyAny>, dimension: usize, radius: f64) -> PyResult<Self> {
        Self::new(SetDescription::Projected { project: project.into(), dimension, radius })
    }

    fn project(&self, point: Vec<f64>) -> PyResult<Vec<f64>> {
        self.apply(point, |set, point| set.project(point))
    }

    fn best_response(&self, loss: Vec<f64>) -> PyResult<Vec<f64>> {
        self.apply(loss, |set, loss| set.best_response(loss))
    }
}
