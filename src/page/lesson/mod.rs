//! Parses a lesson's Markdown into a tree of numbered and named blocks. This module uses no browser types.
//!
//! docs/lessons.md describes the format. Parsing never fails: each error becomes a [`LessonError`] node in the tree.

mod attributes;
mod boxes;
mod fenced;
pub(crate) mod glossary;
mod markdown;
mod model;
mod numbering;
mod parsed_lesson;
pub(crate) mod slides;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub(crate) mod tests;
mod text;

pub(crate) use attributes::Attributes;
pub(crate) use model::*;
pub(crate) use parsed_lesson::ParsedLesson;
