use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;

/// Why an input was refused, as a sentence that names the place and the cause.
///
/// It serialises and compares as that sentence alone.
#[derive(Clone, Debug, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    question: Option<Box<Question>>,
}

/// What the reader must be told before it can read an ambiguous file. See [`Error::question`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Question {
    /// The question, as one or more sentences.
    pub text: String,
    /// The readings to choose from.
    pub choices: Vec<Choice>,
}

/// One answer to a [`Question`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Choice {
    /// What the choice means, for people.
    pub label: String,
    /// The choice in the form that [`Reading::answered`](crate::formats::Reading::answered) takes, such as `top=names`.
    pub answer: String,
}

/// What a caller can do about an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, or a value is out of its range. Mend it.
    Invalid,
    /// A file can be read in more than one way. Read it again with one of the answers in [`Error::question`].
    Ambiguous,
    /// The input is past a limit on size.
    TooLarge,
    /// The input is sound, but not something that this release solves, such as a game that is not constant-sum.
    Unsupported,
}

/// The result of anything that can refuse its input.
pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// The kind of fault. An error that was deserialised is [`ErrorKind::Invalid`].
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The reader's question, if this error is [`ErrorKind::Ambiguous`].
    ///
    /// ```
    /// use blackwell::formats::{Reading, read};
    ///
    /// let file = b"1,234;2\n3;4";
    /// let error = read(file, &Reading::default()).unwrap_err();
    /// let choices = &error.question().unwrap().choices;
    /// let comma = choices.iter().find(|choice| choice.answer == "decimal=comma").unwrap();
    /// let import = read(file, &Reading::default().answered(&comma.answer)?)?;
    /// assert_eq!(import.game().unwrap().payoffs()[0], 1.234);
    /// # Ok::<(), blackwell::Error>(())
    /// ```
    pub fn question(&self) -> Option<&Question> {
        self.question.as_deref()
    }

    pub(crate) fn of_question(question: Question) -> Self {
        let choices: Vec<_> = question.choices.iter().map(|it| format!("{} ({})", it.answer, it.label)).collect();
        let message = format!("{} Choose a reading: {}", question.text, choices.join(" or "));
        Self { kind: ErrorKind::Ambiguous, message, question: Some(Box::new(question)) }
    }

    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Invalid, message)
    }

    pub(crate) fn of_kind(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), question: None }
    }

    /// Puts the place of the fault in front of its cause.
    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.message == other.message
    }
}

impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_str(&self.message)
    }
}

impl<'de> Deserialize<'de> for Error {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        String::deserialize(deserializer).map(Self::new)
    }
}

/// Returns an error with a formatted message. `refuse!(TooLarge: …)` gives it another kind than `Invalid`.
macro_rules! refuse {
    ($kind:ident: $($message:tt)*) => {
        return Err($crate::Error::of_kind($crate::ErrorKind::$kind, format!($($message)*)).into())
    };
    ($($message:tt)*) => { return Err($crate::Error::new(format!($($message)*)).into()) };
}

/// Refuses unless the condition holds. A comparison with NaN does not hold.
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
