//! The `keys!` macro, which declares a struct whose fields each have a key in links, saved files and storage.
//!
//! Links omit keys that have their default values, so neither a key nor its default may ever change.

use super::{Record, Text, Value};
use crate::Result;
use crate::error::require;
use crate::formats::notation::FromText;
use crate::formats::number;

/// The description of one key: its name in links, its label on the page, and its default as text.
pub(crate) struct Key {
    pub id: &'static str,
    pub label: &'static str,
    pub default: &'static str,
    /// The minimum and the maximum of a numeric value.
    pub range: Option<[f64; 2]>,
}

/// The label, getter and setter of a field of type `T` in the struct `S`.
pub(crate) struct Field<S, T> {
    pub label: &'static str,
    pub get: fn(&S) -> T,
    pub put: fn(&mut S, T),
}

/// Lists a struct's keys with their values. The `keys!` macro implements it.
pub(crate) trait Keys {
    fn values(&self) -> Vec<(&'static Key, &dyn Value)>;
    fn values_mut(&mut self) -> Vec<(&'static Key, &mut dyn Value)>;
}

/// Each line is `field: Type = (key, label, default text)`, optionally followed by `in [minimum, maximum]`. Lines that
/// start with `part` come last. Each adds a field that is another such struct, and includes that struct's keys.
///
/// For each field, an associated function of the same name returns its [`Field`].
macro_rules! keys {
    ($(#[$meta:meta])* $name:ident {
        $($field:ident: $kind:ty = ($id:expr, $label:literal, $default:expr) $(in $range:expr)?;)*
    } $(part $part:ident: $part_kind:ty;)*) => {
        $(#[$meta])*
        #[derive(Clone, Debug, PartialEq)]
        pub(crate) struct $name {
            $(pub $field: $kind,)*
            $(pub $part: $part_kind,)*
        }

        impl $name {
            const KEYS: &[$crate::page::shell::keys::Key] = &[$($crate::page::shell::keys::Key {
                id: $id,
                label: Self::$field().label,
                default: $default,
                range: [$(Some($range),)? None][0],
            }),*];

            $(pub const fn $field() -> $crate::page::shell::keys::Field<Self, $kind> {
                $crate::page::shell::keys::Field {
                    label: $label,
                    get: |state| Clone::clone(&state.$field),
                    put: |state, value| state.$field = value,
                }
            })*

            $(pub const fn $part() -> $crate::page::shell::keys::Field<Self, $part_kind> {
                $crate::page::shell::keys::Field {
                    label: "",
                    get: |state| state.$part.clone(),
                    put: |state, value| state.$part = value,
                }
            })*
        }

        impl Default for $name {
            fn default() -> Self {
                Self {
                    $($field: $crate::page::shell::keys::Value::of_default($default),)*
                    $($part: Default::default(),)*
                }
            }
        }

        impl $crate::page::shell::keys::Keys for $name {
            fn values(&self) -> Vec<(&'static $crate::page::shell::keys::Key, &dyn $crate::page::shell::keys::Value)> {
                let own: Vec<&dyn $crate::page::shell::keys::Value> = vec![$(&self.$field),*];
                Self::KEYS.iter().zip(own)$(.chain(self.$part.values()))*.collect()
            }

            fn values_mut(
                &mut self,
            ) -> Vec<(&'static $crate::page::shell::keys::Key, &mut dyn $crate::page::shell::keys::Value)> {
                let own: Vec<&mut dyn $crate::page::shell::keys::Value> = vec![$(&mut self.$field),*];
                Self::KEYS.iter().zip(own)$(.chain(self.$part.values_mut()))*.collect()
            }
        }
    };
}

pub(crate) use keys;

/// Sets the fields whose keys are in `record`.
pub(crate) fn read_keys(state: &mut dyn Keys, record: &Record) -> Result<()> {
    for (key, value) in state.values_mut() {
        if let Some(text) = record.get(key.id) {
            value.set(text).and_then(|()| check_range(key, value)).map_err(|error| error.at(key.id))?;
        }
    }
    Ok(())
}

/// The keys whose values differ from their defaults. A payoff matrix is always included.
pub(crate) fn write_keys(state: &dyn Keys) -> Record {
    let entries = state.values().into_iter().map(|(key, value)| (key, value.text()));
    let changed = entries.filter(|(key, text)| !matches!(text, Text::Plain(text) if **text == key.default));
    Record(changed.map(|(key, text)| (key.id.into(), text)).collect())
}

pub(crate) fn check_ranges(state: &dyn Keys) -> Result<()> {
    for (key, value) in state.values() {
        check_range(key, value).map_err(|error| error.at(key.label))?;
    }
    Ok(())
}

fn check_range(key: &Key, value: &dyn Value) -> Result<()> {
    let Some([least, most]) = key.range else { return Ok(()) };
    if let Some(value) = Option::<f64>::read(&value.text().written())? {
        let [from, to] = [least, most].map(number::write);
        require!((least..=most).contains(&value), "it must be from {from} to {to}");
    }
    Ok(())
}
