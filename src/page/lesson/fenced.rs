//! Parses the fenced code blocks that have a special meaning: figures, exercises, the glossary and the references.

use super::text::ParseInlines;
use super::{Attributes, BibliographyEntry, Block, Figure, GlossaryEntry, LessonError, Tag};

/// `info` is what follows the opening fence, which is on `line`.
pub(super) fn block(info: &str, text: &str, line: usize, parse_inlines: ParseInlines) -> Block {
    let (kind, attributes) = info.split_at(info.find([' ', '{']).unwrap_or(info.len()));
    let fenced = Fenced { attributes, text, line, parse_inlines };
    let block = match kind {
        "figure" => fenced.figure(),
        "exercise" => fenced.game_exercise(),
        "exercises" => Ok(Block::GeneratedExercises { ids: text.split_whitespace().map(String::from).collect(), line }),
        "glossary" if text.trim().is_empty() => Ok(Block::ListOfTerms),
        "glossary" => fenced.entries(glossary_entry).map(Block::Glossary),
        "references" => fenced.entries(source).map(Block::References),
        _ => Ok(Block::Code(text.into())),
    };
    block.unwrap_or_else(Block::Error)
}

struct Fenced<'a> {
    attributes: &'a str,
    text: &'a str,
    line: usize,
    parse_inlines: ParseInlines,
}

impl Fenced<'_> {
    fn attributes(&self, known: &[&str]) -> Result<Attributes, LessonError> {
        let attributes = Attributes::parse(self.attributes).and_then(|attributes| attributes.restrict_keys(known));
        attributes.map_err(|cause| LessonError::new(self.line, cause))
    }

    /// The first line, which is a link, and the text after it.
    fn link_and_rest(&self) -> Result<(String, &str), LessonError> {
        let text = self.text.trim();
        let (link, rest) = text.split_once('\n').unwrap_or((text, ""));
        let is_missing = link.is_empty();
        if is_missing {
            Err(LessonError::new(self.line, "the first line must be a link from Share"))
        } else {
            Ok((link.trim().into(), rest))
        }
    }

    fn figure(&self) -> Result<Block, LessonError> {
        let attributes = self.attributes(&["show", "controls", "draw"])?;
        let (link, caption) = self.link_and_rest()?;
        let tag = Tag::new(attributes.name.clone(), self.line);
        Ok(Block::Figure(Figure {
            index: 0,
            tag,
            link,
            attributes,
            caption: (self.parse_inlines)(caption, self.line + 2),
        }))
    }

    fn game_exercise(&self) -> Result<Block, LessonError> {
        let tag = Tag::new(self.attributes(&[])?.name, self.line);
        let (link, statement) = self.link_and_rest()?;
        Ok(Block::GameExercise { link, statement: (self.parse_inlines)(statement, self.line + 2), tag })
    }

    /// One entry for each line that is not empty.
    fn entries<T>(
        &self,
        read: fn(&str, usize, ParseInlines) -> Result<T, &'static str>,
    ) -> Result<Vec<T>, LessonError> {
        let lines = self.text.lines().zip(self.line + 1..).filter(|(text, _)| !text.trim().is_empty());
        lines
            .map(|(text, line)| read(text, line, self.parse_inlines).map_err(|cause| LessonError::new(line, cause)))
            .collect()
    }
}

/// The parts of `text` between any `separator` that is not inside a formula.
fn split_outside_formulas(text: &str, separator: char) -> impl Iterator<Item = &str> {
    let mut is_in_formula = false;
    text.split(move |letter| {
        is_in_formula ^= letter == '$';
        letter == separator && !is_in_formula
    })
}

fn glossary_entry(text: &str, line: usize, parse_inlines: ParseInlines) -> Result<GlossaryEntry, &'static str> {
    let names = split_outside_formulas(text, ':').next().unwrap_or_default();
    let meaning = text[names.len()..].strip_prefix(':').ok_or("a line of the glossary has the form term: meaning")?;
    let names = split_outside_formulas(names, ',').map(str::trim).filter(|name| !name.trim_matches('$').is_empty());
    let (symbols, terms): (Vec<_>, Vec<_>) = names.partition(|name| name.starts_with('$'));
    Ok(GlossaryEntry {
        terms: terms.into_iter().map(str::to_ascii_lowercase).collect(),
        symbols: symbols.into_iter().map(|symbol| symbol.trim_matches('$').into()).collect(),
        meaning: parse_inlines(meaning, line),
    })
}

fn source(text: &str, line: usize, parse_inlines: ParseInlines) -> Result<BibliographyEntry, &'static str> {
    let parts = text.split_once('(').and_then(|(key, rest)| Some((key, rest.split_once("):")?)));
    let (key, (label, reference)) = parts.ok_or("a reference has the form key (Author 2000): the reference in full")?;
    let tag = Tag::new(Some(key.trim().to_ascii_lowercase()), line);
    Ok(BibliographyEntry { tag, label: label.trim().into(), reference: parse_inlines(reference, line) })
}
