use serde::{Deserialize, Serialize};
use std::fmt;

/// Why an input was refused, as a sentence that names the place and the cause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error(String);

/// The result of anything that can refuse its input.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(message.into())
    }

    /// Puts the place of the fault in front of its cause.
    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        Self(format!("{place}: {}", self.0))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl std::error::Error for Error {}

macro_rules! refuse {
    ($($message:tt)*) => { return Err($crate::Error::new(format!($($message)*)).into()) };
}

macro_rules! require {
    ($holds:expr, $($message:tt)*) => {
        if let false = $holds {
            $crate::error::refuse!($($message)*)
        }
    };
}

pub(crate) use {refuse, require};

/// Quotes a user's text in a message, cut short if it is long.
pub(crate) fn quoted(text: &str) -> String {
    let shown: String = text.chars().take(40).collect();
    format!("“{shown}{}”", if shown.len() < text.len() { "…" } else { "" })
}
