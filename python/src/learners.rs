//! Learners that Python code drives round by round.

use crate::callbacks::Callbacks;
use crate::errors::{OrRaise, invalid};
use crate::sets::Set;
use blackwell::learners::{self, Cba, RegretMatching, Variant};
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;

#[pyclass(unsendable, module = "blackwell_cba._native")]
pub struct Learner {
    learner: Box<dyn learners::Learner>,
    callbacks: Callbacks,
}

fn variant(name: &str) -> PyResult<Variant> {
    match name {
        "plain" => Ok(Variant::Plain),
        "plus" => Ok(Variant::Plus),
        "predictive" => Ok(Variant::Predictive),
        _ => Err(invalid(format!("there is no variant {name}"))),
    }
}

#[pymethods]
impl Learner {
    #[staticmethod]
    fn conic(set: &Set, variant_name: &str) -> PyResult<Self> {
        let callbacks = Callbacks::default();
        let learner = Box::new(Cba::new(set.description.build(&callbacks)?, variant(variant_name)?));
        callbacks.check()?;
        Ok(Self { learner, callbacks })
    }

    #[staticmethod]
    fn regret_matching(actions: usize, variant_name: &str) -> PyResult<Self> {
        Ok(Self {
            learner: Box::new(RegretMatching::new(actions, variant(variant_name)?)),
            callbacks: Callbacks::default(),
        })
    }

    fn copy(&self) -> Self {
        Self { learner: self.learner.clone(), callbacks: self.callbacks.clone() }
    }

    fn decision<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray1<f64>> {
        PyArray1::from_slice(py, self.learner.decision())
    }

    fn aggregate<'py>(&self, py: Python<'py>) -> Bound<'py, PyArray1<f64>> {
        PyArray1::from_vec(py, self.learner.aggregate_payoff())
    }

    /// Works on a copy, so that an exception from the user's projection leaves the learner as it was.
    fn observe(&mut self, loss: PyReadonlyArray1<f64>, weight: f64) -> PyResult<()> {
        let mut next = self.learner.clone();
        next.try_observe(loss.as_slice()?, weight).or_raise()?;
        self.callbacks.check()?;
        self.learner = next;
        Ok(())
    }
}
