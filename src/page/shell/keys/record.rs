//! Records: lists of keys and their values.

use crate::formats::Payoffs;
use std::rc::Rc;

/// A key's value. It is reference-counted, so cloning it never copies a file, and payoffs are converted to text only on
/// demand.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Text {
    Plain(Rc<String>),
    Payoffs(Rc<Payoffs>),
}

impl Text {
    /// The value as a string.
    pub fn written(&self) -> Rc<String> {
        match self {
            Self::Plain(text) => text.clone(),
            Self::Payoffs(payoffs) => {
                let rows: Vec<_> = (0..payoffs.shape()[0]).map(|row| payoffs.row_texts(row).join(",")).collect();
                Rc::new(rows.join(";"))
            }
        }
    }

    /// The value's size in memory.
    pub fn bytes(&self) -> usize {
        match self {
            Self::Plain(text) => text.len(),
            Self::Payoffs(payoffs) => size_of_val(&payoffs.values[..]),
        }
    }

    /// Whether it is too large for any link, and slow to copy.
    pub fn is_large(&self) -> bool {
        match self {
            Self::Plain(text) => text.len() > 400_000,
            Self::Payoffs(payoffs) => payoffs.values.len() > 40_000,
        }
    }

    pub fn shares_memory_with(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Plain(own), Self::Plain(other)) => Rc::ptr_eq(own, other),
            (Self::Payoffs(own), Self::Payoffs(other)) => Rc::ptr_eq(own, other),
            _ => false,
        }
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self::Plain(Rc::new(text))
    }
}

/// Keys with their values. If a key appears twice, the later value is used.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Record(pub Vec<(String, Text)>);

impl Record {
    pub fn of(pairs: Vec<(String, String)>) -> Self {
        Self(pairs.into_iter().map(|(key, text)| (key, text.into())).collect())
    }

    pub fn get(&self, key: &str) -> Option<&Text> {
        self.0.iter().rfind(|entry| entry.0 == key).map(|entry| &entry.1)
    }

    pub fn push(&mut self, key: &str, text: impl Into<Text>) {
        self.0.push((key.into(), text.into()));
    }

    pub fn append(&mut self, mut other: Self) {
        self.0.append(&mut other.0);
    }

    pub fn remove(&mut self, keys: &[&str]) {
        self.0.retain(|entry| !keys.contains(&entry.0.as_str()));
    }

    /// Whether `key` has exactly this value.
    pub fn holds(&self, key: &str, text: &Text) -> bool {
        self.get(key) == Some(text)
    }
}
