use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;

/// Why an input was refused, as a sentence that names the place and the cause.
///
/// It serialises and compares as that sentence alone.
#[derive(Clone, Debug, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// What a caller can do about an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The input is malformed, or a value is out of its range. Mend it.
    Invalid,
    /// A file can be read in more than one way. Read it again with one of the answers that the message lists.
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

    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self::of_kind(ErrorKind::Invalid, message)
    }

    pub(crate) fn of_kind(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    /// Puts the place of the fault in front of its cause.
    pub(crate) fn at(self, place: impl fmt::Display) -> Self {
        Self::of_kind(self.kind, format!("{place}: {}", self.message))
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
