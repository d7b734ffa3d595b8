//! Why reading stopped short of a problem: a refusal, or a question.

use crate::error::{Error, ErrorKind};
use serde::{Deserialize, Serialize};

pub(crate) type Asking<T> = Result<T, Stop>;

/// A label, and the text that answers the question; see `Reading`.
pub(crate) type Choice = (String, String);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Stop {
    Refused(Error),
    /// A sound table of pairs, whose sum is not constant.
    GeneralSum(Error),
    /// More than one reading is plausible.
    Question {
        text: String,
        choices: Vec<Choice>,
    },
}

impl Stop {
    pub fn ask<T>(text: impl Into<String>, choices: &[(&str, &str)]) -> Asking<T> {
        Self::ask_among(text, choices.iter().map(|&(label, answer)| (label.into(), answer.into())).collect())
    }

    pub fn ask_among<T>(text: impl Into<String>, choices: Vec<Choice>) -> Asking<T> {
        Err(Self::Question { text: text.into(), choices })
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<Stop> for Error {
    fn from(stop: Stop) -> Self {
        match stop {
            Stop::Refused(error) | Stop::GeneralSum(error) => error,
            Stop::Question { text, choices } => {
                let choices: Vec<_> = choices.iter().map(|(label, answer)| format!("{answer} ({label})")).collect();
                Self::of_kind(ErrorKind::Ambiguous, format!("{text} Choose a reading: {}", choices.join(" or ")))
            }
        }
    }
}
