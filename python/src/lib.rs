//! The compiled part of the Python package. It uses only the library's public API.
//!
//! The package's Python files check and convert their arguments, and give the results their types. This crate does the
//! computing, without the interpreter's lock. The library's problems cannot move between threads, so a Python object
//! holds only a description, and each call builds the problem anew.

#![deny(unsafe_code)]

mod approach;
mod callbacks;
mod errors;
mod files;
mod learners;
mod problems;
mod sets;
mod solve;
mod trace;

use pyo3::prelude::*;

#[pymodule]
fn _native(module: &Bound<PyModule>) -> PyResult<()> {
    module.add("VERSION", env!("CARGO_PKG_VERSION"))?;
    module.add_class::<approach::Approach>()?;
    module.add_class::<files::File>()?;
    module.add_class::<learners::Learner>()?;
    module.add_class::<problems::Problem>()?;
    module.add_class::<sets::Set>()?;
    module.add_function(wrap_pyfunction!(solve::solve, module)?)?;
    module.add_function(wrap_pyfunction!(trace::methods, module)?)?;
    module.add_function(wrap_pyfunction!(trace::trace, module)?)
}
