//! The library's errors as the package's exceptions.

use blackwell::{Error, ErrorKind};
use pyo3::import_exception;
use pyo3::prelude::*;

import_exception!(blackwell_cba._errors, AmbiguousFileError);
import_exception!(blackwell_cba._errors, InvalidInputError);
import_exception!(blackwell_cba._errors, TooLargeError);
import_exception!(blackwell_cba._errors, UnsupportedError);

pub fn invalid(message: impl Into<String>) -> PyErr {
    InvalidInputError::new_err(message.into())
}

pub fn too_large(message: impl Into<String>) -> PyErr {
    TooLargeError::new_err(message.into())
}

fn exception(error: &Error) -> PyErr {
    if let Some(question) = error.question() {
        let choices: Vec<_> = question.choices.iter().map(|it| (it.answer.clone(), it.label.clone())).collect();
        return AmbiguousFileError::new_err((question.text.clone(), choices));
    }
    match error.kind() {
        ErrorKind::TooLarge => too_large(error.to_string()),
        ErrorKind::Unsupported => UnsupportedError::new_err(error.to_string()),
        _ => invalid(error.to_string()),
    }
}

pub trait OrRaise<T> {
    fn or_raise(self) -> PyResult<T>;
}

impl<T> OrRaise<T> for blackwell::Result<T> {
    fn or_raise(self) -> PyResult<T> {
        self.map_err(|error| exception(&error))
    }
}

pub fn check_length(what: &str, values: &[f64], expected: usize) -> PyResult<()> {
    if values.len() == expected {
        return Ok(());
    }
    Err(invalid(format!("{what} has {} coordinates, expected {expected}", values.len())))
}
