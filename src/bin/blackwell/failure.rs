//! What can go wrong with a file, and the exit code for it.

use blackwell::formats::Question;
use blackwell::{Error, ErrorKind};
use std::process::ExitCode;

/// How a file fared. With several files, the exit code is that of the verdict that comes last here.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Solved,
    Unsolved,
    Question,
    BadInput,
}

impl Verdict {
    /// Clap takes the code 2, for a wrong command line.
    pub fn exit_code(self) -> ExitCode {
        ExitCode::from(match self {
            Self::Solved => 0,
            Self::BadInput => 1,
            Self::Question => 3,
            Self::Unsolved => 4,
        })
    }
}

/// Why a file gave no problem to solve.
pub enum Failure {
    Unreadable(std::io::Error),
    Refused(Error),
    /// `--minimise` was given for a file that is not a plain matrix.
    CannotMinimise,
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Refused(error)
    }
}

impl Failure {
    pub fn question(&self) -> Option<&Question> {
        if let Self::Refused(error) = self { error.question() } else { None }
    }

    pub fn verdict(&self) -> Verdict {
        if self.question().is_some() { Verdict::Question } else { Verdict::BadInput }
    }

    /// The failure's name in JSON.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Unreadable(_) => "unreadable",
            Self::CannotMinimise => "invalid",
            Self::Refused(error) => match error.kind() {
                ErrorKind::Ambiguous => "question",
                ErrorKind::TooLarge => "too-large",
                ErrorKind::Unsupported => "unsupported",
                _ => "invalid",
            },
        }
    }

    pub fn message(&self) -> String {
        match self {
            Self::Unreadable(error) => error.to_string(),
            Self::Refused(error) => error.to_string(),
            Self::CannotMinimise => {
                "--minimise applies only to a table of payoffs, and not to a tree, an MDP, samples \
                or saved work"
                    .into()
            }
        }
    }

    /// The lines for standard error. Each choice of a question includes the `answers` that were already given.
    pub fn lines(&self, file: &str, answers: &[String]) -> Vec<String> {
        let Some(question) = self.question() else { return vec![format!("error: {file}: {}", self.message())] };
        let mut lines =
            vec![format!("question: {file}: {}", question.text), "Run the command again with one of:".into()];
        let options: Vec<String> = question
            .choices
            .iter()
            .map(|choice| format!("--read {}", [answers, std::slice::from_ref(&choice.answer)].concat().join(",")))
            .collect();
        let width = options.iter().map(String::len).max().unwrap_or(0);
        for (option, choice) in options.iter().zip(&question.choices) {
            lines.push(format!("  {option:width$}   {}", choice.label));
        }
        lines
    }
}
