//! Calls from the solver back into Python: to the user's functions, and to the handler of Ctrl-C.

use crate::errors::check_length;
use numpy::{PyArray1, PyReadonlyArray1};
use pyo3::prelude::*;
use pyo3::types::PyTuple;
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use std::time::{Duration, Instant};

pub type Function = Arc<Py<PyAny>>;

/// The library's traits cannot return an exception, so the first one waits here until the computation has stopped.
/// Once there is one, Python is not called again. Clones share it.
#[derive(Clone, Default)]
pub struct Callbacks(Rc<RefCell<Option<PyErr>>>);

impl Callbacks {
    /// Takes the interpreter's lock for `call`. Returns `None` if this call or an earlier one raised an exception.
    pub fn attempt<T>(&self, call: impl FnOnce(Python) -> PyResult<T>) -> Option<T> {
        if self.has_failed() {
            return None;
        }
        Python::attach(call).map_err(|error| self.0.replace(Some(error))).ok()
    }

    pub fn has_failed(&self) -> bool {
        self.0.borrow().is_some()
    }

    /// Raises the waiting exception, if there is one.
    pub fn check(&self) -> PyResult<()> {
        self.0.take().map_or(Ok(()), Err)
    }

    /// Writes the array that `function` returns for these vectors to `result`. Returns whether that succeeded.
    pub fn call_into(&self, function: &Function, vectors: &[&[f64]], result: &mut [f64]) -> bool {
        let call = |py: Python| {
            let returned: PyReadonlyArray1<f64> = call_with_arrays(py, function, vectors)?.extract()?;
            check_length("the result", returned.as_slice()?, result.len())?;
            result.copy_from_slice(returned.as_slice()?);
            Ok(())
        };
        self.attempt(call).is_some()
    }
}

/// Each argument is a new array, which the function may keep or change.
pub fn call_with_arrays<'py>(py: Python<'py>, function: &Function, vectors: &[&[f64]]) -> PyResult<Bound<'py, PyAny>> {
    let arrays = PyTuple::new(py, vectors.iter().map(|vector| PyArray1::from_slice(py, vector)))?;
    function.bind(py).call1(arrays)
}

/// Lets Ctrl-C end a loop that runs without the interpreter's lock.
pub struct Signals {
    next_check: Instant,
}

impl Signals {
    const BETWEEN_CHECKS: Duration = Duration::from_millis(50);

    pub fn new() -> Self {
        Self { next_check: Instant::now() + Self::BETWEEN_CHECKS }
    }

    pub fn check(&mut self) -> PyResult<()> {
        if Instant::now() >= self.next_check {
            Python::attach(|py| py.check_signals())?;
            *self = Self::new();
        }
        Ok(())
    }
}
