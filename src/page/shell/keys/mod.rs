//! State as key-value pairs of text, which is how it appears in links, saved files and storage.

mod declare;
pub(crate) mod link;
mod record;
mod value;

pub(crate) use declare::{Field, Key, Keys, check_ranges, keys, read_keys, write_keys};
pub(crate) use record::{Record, Text};
pub(crate) use value::{ControlKind, ToText, Value};
