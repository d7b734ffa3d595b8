//! JSON as a small tree that keeps the order of keys.

use crate::Result;
use crate::error::{Error, require};
use serde::de::{Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

pub(super) const DEEPEST: usize = 8;
const MOST_VALUES: usize = 12_000_000;

#[derive(Debug, PartialEq)]
pub(super) enum Json {
    Number(f64),
    /// A string, or `true`, `false` or `null` as a word.
    Text(String),
    List(Vec<Json>),
    Object(Vec<(String, Json)>),
}

impl Json {
    pub fn parse(text: &str) -> Result<Self> {
        check_size(text)?;
        serde_json::from_str(text).map_err(|error| Error::new(format!("the JSON is damaged: {error}")))
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        let Self::Object(entries) = self else { return None };
        entries.iter().find(|(name, _)| name.trim().eq_ignore_ascii_case(key)).map(|(_, value)| value)
    }

    pub fn list(&self) -> Option<&[Self]> {
        if let Self::List(items) = self { Some(items) } else { None }
    }

    /// A number, also one written as a string such as "1/3".
    pub fn number(&self) -> Result<f64> {
        match self {
            Self::Number(value) => Ok(*value),
            _ => super::number::parse(&self.text()),
        }
    }

    /// The value as one cell of a table. A list of two is a payoff pair.
    pub fn text(&self) -> String {
        match self {
            Self::Number(value) => super::number::write(*value),
            Self::Text(text) => text.clone(),
            Self::List(pair) if pair.len() == 2 => format!("({}, {})", pair[0].text(), pair[1].text()),
            Self::List(_) => "[…]".into(),
            Self::Object(_) => "{…}".into(),
        }
    }
}

/// Rejects documents that are too deeply nested or too large, before parsing allocates any memory.
fn check_size(text: &str) -> Result<()> {
    let (mut depth, mut values, mut in_string) = (0_usize, 0, false);
    let mut bytes = text.bytes();
    while let Some(byte) = bytes.next() {
        match byte {
            b'"' => in_string = !in_string,
            b'\\' => drop(bytes.next()),
            _ if in_string => {}
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' => values += 1,
            _ => {}
        }
        require!(depth <= DEEPEST, TooLarge: "brackets are nested more than {DEEPEST} deep");
        require!(values < MOST_VALUES, TooLarge: "the JSON has more than {MOST_VALUES} values");
    }
    Ok(())
}

impl<'de> Deserialize<'de> for Json {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(AnyValue)
    }
}

struct AnyValue;
type Visited<E> = std::result::Result<Json, E>;

impl<'de> Visitor<'de> for AnyValue {
    type Value = Json;

    fn expecting(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str("a JSON value")
    }
    fn visit_unit<E>(self) -> Visited<E> {
        Ok(Json::Text("null".into()))
    }
    fn visit_bool<E>(self, value: bool) -> Visited<E> {
        Ok(Json::Text(value.to_string()))
    }
    fn visit_i64<E>(self, value: i64) -> Visited<E> {
        Ok(Json::Number(value as f64))
    }
    fn visit_u64<E>(self, value: u64) -> Visited<E> {
        Ok(Json::Number(value as f64))
    }
    fn visit_f64<E>(self, value: f64) -> Visited<E> {
        Ok(Json::Number(value))
    }
    fn visit_str<E>(self, value: &str) -> Visited<E> {
        Ok(Json::Text(value.into()))
    }
    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Visited<A::Error> {
        std::iter::from_fn(|| items.next_element().transpose()).collect::<std::result::Result<_, _>>().map(Json::List)
    }
    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Visited<A::Error> {
        std::iter::from_fn(|| entries.next_entry().transpose()).collect::<std::result::Result<_, _>>().map(Json::Object)
    }
}
