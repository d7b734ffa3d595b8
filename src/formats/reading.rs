//! The reader's options, which say how to interpret a file that is ambiguous.

use super::picks::{Axis, Part, Picks};
use crate::error::{Error, quoted, refuse};
use crate::named::{Named, named_enum};
pub(crate) use crate::number::Decimal;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize};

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
    /// What the first row or column contains.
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
        Pairings = ("pairings", "a line for each pair of actions"),
    }
}

named_enum! {
    /// How to interpret two blocks of the same shape.
    pub(crate) enum Blocks { One = ("one", "one table"), Two = ("two", "a table for each player") }
}

named_enum! {
    pub(crate) enum KeepOrSkip { Skipped = ("skip", "left out"), Kept = ("keep", "kept") }
}

named_enum! {
    /// How to interpret a cell such as `6/4`.
    pub(crate) enum Splits {
        First = ("first", "the first number"),
        Share = ("share", "the first number over the total"),
        Fractions = ("fractions", "a fraction"),
    }
}

named_enum! {
    /// Which number of `62% (140)` is the payoff.
    pub(crate) enum Brackets { Before = ("before", "before the brackets"), Inside = ("inside", "inside the brackets") }
}

named_enum! {
    /// How to treat a sample with a missing value.
    pub(crate) enum Missing { Skipped = ("skip", "left out"), Mean = ("mean", "given the mean") }
}

named_enum! {
    /// How to treat a categorical feature, whose values are words.
    pub(crate) enum Words { Encoded = ("encode", "encoded"), Skipped = ("skip", "left out") }
}

named_enum! {
    /// The order of the indices in an MDP's nested lists.
    pub(crate) enum Order {
        State = ("state", "by state, then action"),
        Action = ("action", "transitions by action, rewards by state"),
        AllAction = ("all-action", "by action, then state"),
    }
}

/// How to fill an empty cell (i, j) from the cell (j, i): the two have a given sum, or they are equal.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Mirror {
    Sum(f64),
    Same,
}

/// What the caller accepts in addition to a problem. The library accepts only problems; some views accept more.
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
/// It parses from text such as `decimal=comma,top=names`; for an ambiguous file, [`Error::question`] lists the
/// texts to choose from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Reading {
    pub(crate) separator: Option<Separator>,
    pub(crate) decimal: Option<Decimal>,
    pub(crate) top: Option<Edge>,
    pub(crate) left: Option<Edge>,
    /// How to treat rows and columns that look like totals or other summaries.
    pub(crate) totals: Option<Edge>,
    pub(crate) kind: Option<Kind>,
    /// A workbook's sheet, from 1.
    #[serde(deserialize_with = "counted_from_one")]
    pub(crate) sheet: Option<usize>,
    /// The column of a data set's labels, from 1.
    #[serde(deserialize_with = "counted_from_one")]
    pub(crate) label: Option<usize>,
    pub(crate) blocks: Option<Blocks>,
    #[serde(deserialize_with = "checked_picks")]
    pub(crate) picks: Picks,
    /// A file of an archive, from 1.
    #[serde(deserialize_with = "counted_from_one")]
    pub(crate) file: Option<usize>,
    /// One of a file's matrices, from 1.
    #[serde(deserialize_with = "counted_from_one")]
    pub(crate) table: Option<usize>,
    /// The column that contains the payoffs in a list of pairings, from 1.
    #[serde(deserialize_with = "counted_from_one")]
    pub(crate) payoffs: Option<usize>,
    /// What an empty cell stands for.
    pub(crate) blank: Option<f64>,
    pub(crate) mirror: Option<Mirror>,
    pub(crate) splits: Option<Splits>,
    pub(crate) brackets: Option<Brackets>,
    pub(crate) hidden: Option<KeepOrSkip>,
    pub(crate) ids: Option<KeepOrSkip>,
    pub(crate) missing: Option<Missing>,
    pub(crate) words: Option<Words>,
    pub(crate) order: Option<Order>,
}

fn counted_from_one<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Option<usize>, D::Error> {
    match Option::<usize>::deserialize(deserializer)? {
        Some(0) => Err(D::Error::custom("a reading counts sheets, files, tables and columns from 1")),
        position => Ok(position),
    }
}

fn checked_picks<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Picks, D::Error> {
    let picks = Picks::deserialize(deserializer)?;
    picks.check().map(|()| picks).map_err(D::Error::custom)
}

const KEYS: &str = "separator, decimal, top, left, totals, kind, sheet, label, blocks, row-N, column-N, rows, columns, \
    file, table, payoffs, blank, mirror, splits, brackets, hidden, ids, missing, words, order";

impl Reading {
    /// This reading with more answers, such as `decimal=comma,top=names`. A later answer overrides an earlier one.
    pub fn answered(mut self, text: &str) -> crate::Result<Self> {
        for answer in text.split(',').filter(|answer| !answer.is_empty()) {
            let (key, value) = answer.split_once('=').unwrap_or((answer, ""));
            self.answer(key, value)?;
        }
        Ok(self)
    }

    fn answer(&mut self, key: &str, value: &str) -> crate::Result<()> {
        let counted = |text: &str| {
            let place = text.parse::<u32>().ok().filter(|&place| place > 0);
            place.ok_or_else(|| Error::new(format!("{key} counts from 1")))
        };
        let position = || counted(value).map(|place| Some(place as usize));
        let number = || crate::number::parse(value).map_err(|error| error.at(key));
        match key {
            "separator" => self.separator = Some(Separator::from_id(value)?),
            "decimal" => self.decimal = Some(Decimal::from_id(value)?),
            "top" => self.top = Some(Edge::from_id(value)?),
            "left" => self.left = Some(Edge::from_id(value)?),
            "totals" => self.totals = Some(Edge::from_id(value)?),
            "kind" => self.kind = Some(Kind::from_id(value)?),
            "sheet" => self.sheet = position()?,
            "label" => self.label = position()?,
            "blocks" => self.blocks = Some(Blocks::from_id(value)?),
            "file" => self.file = position()?,
            "table" => self.table = position()?,
            "payoffs" => self.payoffs = position()?,
            "blank" => self.blank = Some(number()?),
            "mirror" if value == "same" => self.mirror = Some(Mirror::Same),
            "mirror" => self.mirror = Some(Mirror::Sum(number()?)),
            "splits" => self.splits = Some(Splits::from_id(value)?),
            "brackets" => self.brackets = Some(Brackets::from_id(value)?),
            "hidden" => self.hidden = Some(KeepOrSkip::from_id(value)?),
            "ids" => self.ids = Some(KeepOrSkip::from_id(value)?),
            "missing" => self.missing = Some(Missing::from_id(value)?),
            "words" => self.words = Some(Words::from_id(value)?),
            "order" => self.order = Some(Order::from_id(value)?),
            "rows" | "columns" => {
                let (first, last) = value.split_once('-').unwrap_or((value, value));
                let axis = if key == "rows" { Axis::Row } else { Axis::Column };
                self.picks.set_span(axis, [counted(first)? - 1, counted(last)? - 1]);
            }
            _ => {
                let Some((axis @ ("row" | "column"), place)) = key.split_once('-') else {
                    refuse!("{} is not one of {KEYS}", quoted(key))
                };
                let (axis, part) = (Axis::from_id(axis)?, Part::from_id(value)?);
                self.picks.assign(axis, counted(place)? - 1, part)?;
            }
        }
        Ok(())
    }
}

impl std::str::FromStr for Reading {
    type Err = Error;

    fn from_str(text: &str) -> crate::Result<Self> {
        Self::default().answered(text)
    }
}
