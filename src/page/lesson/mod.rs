//! Lessons, from Markdown to a tree of blocks with numbers and names. There is no browser in it.
//!
//! docs/lessons.md describes the format. Parsing never fails: whatever is wrong becomes a [`Fault`] in its place.

mod attributes;
mod boxes;
mod document;
mod fenced;
pub(crate) mod glossary;
mod markdown;
mod model;
mod numbering;
pub(crate) mod slides;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod tests;
mod text;

pub(crate) use attributes::Attributes;
pub(crate) use document::Document;
pub(crate) use model::*;
