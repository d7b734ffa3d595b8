//! How a table is read, where the file itself does not settle it.

use crate::error::{Error, ErrorKind, quoted, refuse};
use crate::named::{Named, named_enum};
pub(crate) use crate::number::Decimal;
use serde::{Deserialize, Serialize};

named_enum! {
    pub(crate) enum Separator {
        Tab = ("tab", "tabs"),
        Semicolon = ("semicolon", "semicolons"),
        Bar = ("bar", "vertical bars"),
        Comma = ("comma", "commas"),
        Space = ("space", "spaces"),
        SemicolonRows = ("semicolon-rows", "semicolons between rows"),
    }
}

named_enum! {
    /// What the first row or column holds.
    pub(crate) enum Edge {
        Names = ("names", "names"),
        Numbers = ("numbers", "numbers"),
        Skipped = ("skip", "something to skip"),
    }
}

named_enum! {
    pub(crate) enum Kind {
        Game = ("game", "a matrix game"),
        Transposed = ("transposed", "a game, transposed"),
        Samples = ("samples", "labelled samples"),
    }
}

named_enum! {
    /// What two blocks of one shape are.
    pub(crate) enum Blocks { One = ("one", "one table"), Two = ("two", "a table for each player") }
}

/// What the reader's caller can take beside a problem. The library asks for no more; some of the page's views do.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Wanted {
    Problem,
    /// Both numbers of each pair, whatever their sum.
    Pairs,
    /// A record of rain and sun.
    Days,
}

/// Answers to the questions that a table can raise. The default leaves each to be detected.
///
/// It parses from text such as `decimal=comma,top=names`; the error for an ambiguous file lists the texts to choose
/// from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    pub(crate) separator: Option<Separator>,
    pub(crate) decimal: Option<Decimal>,
    pub(crate) top: Option<Edge>,
    pub(crate) left: Option<Edge>,
    /// What a last row or column named Total holds.
    pub(crate) totals: Option<Edge>,
    pub(crate) kind: Option<Kind>,
    /// A workbook's sheet, from 1.
    pub(crate) sheet: Option<usize>,
    /// The column of a data set's labels, from 1.
    pub(crate) label: Option<usize>,
    pub(crate) blocks: Option<Blocks>,
}

impl Reading {
    /// This reading with the answers in `text` put over it.
    pub(crate) fn answered(mut self, text: &str) -> crate::Result<Self> {
        for answer in text.split(',').filter(|answer| !answer.is_empty()) {
            let (key, value) = answer.split_once('=').unwrap_or((answer, ""));
            let position = || {
                value
                    .parse()
                    .ok()
                    .filter(|&at: &usize| at > 0)
                    .ok_or_else(|| Error::new(format!("{key} counts from 1")))
            };
            match key {
                "separator" => self.separator = Some(Separator::from_id(value)?),
                "decimal" => self.decimal = Some(Decimal::from_id(value)?),
                "top" => self.top = Some(Edge::from_id(value)?),
                "left" => self.left = Some(Edge::from_id(value)?),
                "totals" => self.totals = Some(Edge::from_id(value)?),
                "kind" => self.kind = Some(Kind::from_id(value)?),
                "sheet" => self.sheet = Some(position()?),
                "label" => self.label = Some(position()?),
                "blocks" => self.blocks = Some(Blocks::from_id(value)?),
                _ => refuse!(
                    "{} is not one of separator, decimal, top, left, totals, kind, sheet, label, blocks",
                    quoted(key)
                ),
            }
        }
        Ok(self)
    }
}

impl std::str::FromStr for Reading {
    type Err = Error;

    fn from_str(text: &str) -> crate::Result<Self> {
        Self::default().answered(text)
    }
}

/// Why reading stopped short of a problem.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Stop {
    Refused(Error),
    /// A sound table of pairs, whose sum is not constant.
    GeneralSum(Error),
    /// Two readings are plausible. Each choice is a label and the text for [`Reading::answered`].
    Question {
        text: String,
        choices: Vec<(String, String)>,
    },
}

impl Stop {
    pub fn ask<T>(text: impl Into<String>, choices: &[(&str, &str)]) -> Result<T, Self> {
        let choices = choices.iter().map(|&(label, answer)| (label.into(), answer.into())).collect();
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
