//! A parsed lesson, divided into chapters and sections. Each file is one chapter, so the course has several.

use super::numbering::{Label, Numbering};
use super::{Block, GlossaryEntry, Inline, LessonError, Section, Tag, markdown};
use crate::formats::lesson::{self, FrontMatter};
use std::collections::BTreeMap;

#[derive(Debug, Default)]
pub(crate) struct ParsedLesson {
    pub chapters: Vec<Chapter>,
    pub sections: Vec<Section>,
    /// Everything that a reference can name.
    pub labels: BTreeMap<String, Label>,
    /// The link of each figure, by its index.
    pub figures: Vec<String>,
    /// Each glossary entry, with the index of the section that defines it. It applies from that section onwards.
    pub glossary: Vec<(usize, GlossaryEntry)>,
}

/// The metadata in a file's front matter.
#[derive(Debug)]
pub(crate) struct Chapter {
    pub title: Vec<Inline>,
    pub number: Option<String>,
    pub language: Option<String>,
}

impl ParsedLesson {
    pub fn parse(files: &[&str]) -> Self {
        let mut parsed = Self::default();
        for file in files {
            parsed.add_chapter(file);
        }
        let mut numbering = Numbering::default();
        for (index, section) in parsed.sections.iter_mut().enumerate() {
            numbering.number(index, section, parsed.chapters[section.chapter].number.as_deref());
        }
        Self { labels: numbering.labels, figures: numbering.figures, glossary: numbering.glossary, ..parsed }
    }

    fn add_chapter(&mut self, file: &str) {
        let front = FrontMatter::of(file);
        let get = |key| front.as_ref().and_then(|front| front.get(key)).filter(|value| !value.is_empty());
        let chapter = self.chapters.len();
        self.chapters.push(Chapter {
            title: markdown::inlines(get("title").unwrap_or_default(), 1),
            number: get("chapter").map(String::from),
            language: get("lang").map(String::from),
        });

        let mut section = Section::new(chapter, None, Tag::default());
        section
            .blocks
            .extend(lesson::check(file).err().map(|error| Block::Error(LessonError::new(1, error.to_string()))));
        let front_text = front.map_or("", |front| front.text);
        let body = if lesson::check_size(file).is_ok() { &file[front_text.len()..] } else { "" };
        for block in markdown::blocks(body, 1 + front_text.matches('\n').count()) {
            match block {
                Block::Heading { level: 1..=2, text, tag } => {
                    self.sections.push(std::mem::replace(&mut section, Section::new(chapter, Some(text), tag)));
                }
                block => section.blocks.push(block),
            }
        }
        self.sections.push(section);
    }
}
