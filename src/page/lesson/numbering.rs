//! Numbers sections, boxes, figures, tables and equations, and collects their names for references.

use super::{Block, BoxKind, GlossaryEntry, Inline, LessonError, Section, Tag, plain_text};
use crate::error::quoted;
use crate::named::Named;
use std::collections::BTreeMap;

/// The limit on figures in one file. Computed exercises have a separate limit of the same size.
const MOST_COMPUTED: usize = 100;

/// The target of a reference.
#[derive(Debug, PartialEq)]
pub(crate) struct Label {
    /// What a reference prints, such as "Theorem 2.1".
    pub text: String,
    pub section: usize,
    /// The index of the figure, if it is one.
    pub figure: Option<usize>,
}

#[derive(Default)]
pub(super) struct Numbering {
    pub labels: BTreeMap<String, Label>,
    pub glossary: Vec<(usize, GlossaryEntry)>,
    section: usize,
    /// The chapter's number and a full stop, if it has a number.
    prefix: String,
    /// How many items of each kind the current chapter contains so far.
    counts: BTreeMap<&'static str, usize>,
    /// The link of each figure.
    pub figures: Vec<String>,
    /// Errors found in the current top-level block, which are inserted after it.
    errors: Vec<LessonError>,
}

/// The default name of a heading: its words in lower case, joined by hyphens.
fn name_from(heading: &[Inline]) -> String {
    let text = plain_text(heading).to_ascii_lowercase();
    text.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
}

impl Numbering {
    /// Sections must be given in order.
    pub fn number(&mut self, index: usize, section: &mut Section, chapter: Option<&str>) {
        self.section = index;
        match &section.heading {
            Some(heading) => self.number_heading(heading, &mut section.tag),
            None => {
                self.prefix = chapter.map_or(String::new(), |number| format!("{number}."));
                self.counts.clear();
            }
        }
        let first_figure = self.figures.len();
        for mut block in std::mem::take(&mut section.blocks) {
            self.block(&mut block);
            section.blocks.push(block);
            section.blocks.extend(self.errors.drain(..).map(Block::Error));
            section.figures.resize(section.blocks.len(), Some(self.figures.len().saturating_sub(1).max(first_figure)));
        }
        if self.figures.len() == first_figure {
            section.figures.fill(None);
        }
    }

    fn number_heading(&mut self, heading: &[Inline], tag: &mut Tag) {
        if tag.name.is_none() {
            let name = name_from(heading);
            let is_free = !name.is_empty() && !self.labels.contains_key(&name);
            tag.name = Some(if is_free { name } else { format!("section-{}", self.section) });
        }
        self.count("Section", tag);
        self.register(tag, format!("Section {}", tag.number), None);
    }

    fn add_to_count(&mut self, kind: &'static str, amount: usize) -> usize {
        let count = self.counts.entry(kind).or_default();
        *count += amount;
        *count
    }

    fn count(&mut self, kind: &'static str, tag: &mut Tag) {
        let count = self.add_to_count(kind, 1);
        tag.number = format!("{}{count}", self.prefix);
    }

    fn register(&mut self, tag: &mut Tag, text: String, figure: Option<usize>) {
        let Some(name) = &tag.name else { return };
        if self.labels.contains_key(name) {
            self.errors.push(LessonError::new(tag.line, format!("the name {} is in use already", quoted(name))));
            tag.name = None;
        } else {
            self.labels.insert(name.clone(), Label { text, section: self.section, figure });
        }
    }

    fn blocks(&mut self, blocks: &mut [Block]) {
        blocks.iter_mut().for_each(|block| self.block(block));
    }

    /// Counts a figure or a computed exercise, and returns an error if the count exceeds the limit.
    fn limit_error(&mut self, block: &Block) -> Option<LessonError> {
        let (kind, amount, line) = match block {
            Block::Figure(figure) => ("figures", 1, figure.tag.line),
            Block::GameExercise { tag, .. } => ("exercises that the page works out", 1, tag.line),
            Block::GeneratedExercises { ids, line } => ("exercises that the page works out", ids.len(), *line),
            _ => return None,
        };
        (self.add_to_count(kind, amount) > MOST_COMPUTED)
            .then(|| LessonError::new(line, format!("a lesson may have only {MOST_COMPUTED} {kind}")))
    }

    fn block(&mut self, block: &mut Block) {
        if let Some(error) = self.limit_error(block) {
            *block = Block::Error(error);
        }
        match block {
            Block::Paragraph(inlines) => self.equations(inlines),
            Block::Heading { text, tag, .. } => self.register(tag, plain_text(text), None),
            Block::List(list) => list.items.iter_mut().for_each(|item| self.blocks(&mut item.blocks)),
            Block::Quotation(blocks) => self.blocks(blocks),
            Block::Table(table) => {
                if let Some((_, tag)) = &mut table.caption {
                    self.count("Table", tag);
                    self.register(tag, format!("Table {}", tag.number), None);
                }
            }
            Block::Box(boxed) => {
                if boxed.kind.is_numbered() {
                    self.count(boxed.kind.label(), &mut boxed.tag);
                }
                let word = boxed.attributes.get("heading").unwrap_or(boxed.kind.label());
                let text = format!("{word} {}", boxed.tag.number).trim_end().into();
                self.register(&mut boxed.tag, text, None);
                self.blocks(&mut boxed.blocks);
            }
            Block::Figure(figure) => {
                figure.index = self.figures.len();
                self.figures.push(figure.link.clone());
                self.count("Figure", &mut figure.tag);
                let text = format!("Figure {}", figure.tag.number);
                self.register(&mut figure.tag, text, Some(figure.index));
            }
            Block::GameExercise { tag, .. } => {
                self.count(BoxKind::Exercise.label(), tag);
                self.register(tag, format!("Exercise {}", tag.number), None);
            }
            Block::Glossary(entries) => self.glossary.extend(entries.drain(..).map(|entry| (self.section, entry))),
            Block::References(sources) => {
                // Several chapters may list one source.
                for source in sources {
                    source.tag.name.take_if(|name| self.labels.contains_key(name));
                    self.register(&mut source.tag, source.label.clone(), None);
                }
            }
            Block::Code(_) | Block::Rule | Block::ListOfTerms | Block::GeneratedExercises { .. } | Block::Error(_) => {}
        }
    }

    fn equations(&mut self, inlines: &mut [Inline]) {
        for inline in inlines {
            match inline {
                Inline::Equation(_, tag) if tag.name.is_some() => {
                    self.count("Equation", tag);
                    self.register(tag, format!("({})", tag.number), None);
                }
                Inline::Emphasis(inner) | Inline::Strong(inner) => self.equations(inner),
                _ => {}
            }
        }
    }
}
