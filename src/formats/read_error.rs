//! Why a file could not be read: it was rejected, or the user must first answer a question.

use crate::error::{self, Error, Question};
use serde::{Deserialize, Serialize};

pub(crate) type ReadResult<T> = Result<T, ReadError>;

/// A label, and the text that answers the question; see `Reading`.
pub(crate) type Choice = (String, String);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum ReadError {
    Refused(Error),
    /// A valid table of payoff pairs, whose sum is not constant.
    GeneralSum(Error),
    /// More than one reading is plausible.
    Question {
        text: String,
        choices: Vec<Choice>,
    },
}

impl ReadError {
    pub fn ask<T>(text: impl Into<String>, choices: &[(&str, &str)]) -> ReadResult<T> {
        Self::ask_among(text, choices.iter().map(|&(label, answer)| (label.into(), answer.into())).collect())
    }

    pub fn ask_among<T>(text: impl Into<String>, choices: Vec<Choice>) -> ReadResult<T> {
        Err(Self::Question { text: text.into(), choices })
    }
}

impl From<Error> for ReadError {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl From<ReadError> for Error {
    fn from(read_error: ReadError) -> Self {
        match read_error {
            ReadError::Refused(error) | ReadError::GeneralSum(error) => error,
            ReadError::Question { text, choices } => {
                let choices = choices.into_iter().map(|(label, answer)| error::Choice { label, answer }).collect();
                Self::of_question(Question { text, choices })
            }
        }
    }
}
