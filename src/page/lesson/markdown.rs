//! Builds blocks and inlines from the events of the CommonMark parser, pulldown-cmark.

use super::boxes::{self, BoxStack, MOST_NESTING};
use super::text::{push_text, push_words, take_attributes};
use super::{Attributes, Block, Inline, Item, LessonError, List, Table, Tag, fenced};
use crate::page::draw::formula::InlineFormula;
use pulldown_cmark::{Alignment, CodeBlockKind, Event, OffsetIter, Options, Parser, Tag as Element, TagEnd};
use std::iter::Peekable;
use std::ops::Range;

const LONGEST_IMAGE: usize = 400_000;
const IMAGE_PREFIXES: [&str; 4] = ["data:image/png", "data:image/jpeg", "data:image/gif", "data:image/webp"];

struct Reader<'a> {
    source: &'a str,
    events: Peekable<OffsetIter<'a>>,
    line_ends: Vec<usize>,
    first_line: usize,
}

/// The blocks of a text that starts on `first_line` of its file.
pub(super) fn blocks(text: &str, first_line: usize) -> Vec<Block> {
    let marked = boxes::with_marked_fences(text);
    Reader::new(&marked, first_line).blocks(0)
}

/// Parses a short text, such as a caption or a title. Its paragraphs are joined into one.
pub(super) fn inlines(text: &str, first_line: usize) -> Vec<Inline> {
    // The invisible word joiner (U+2060) stops a text that starts with "1." from being parsed as a list.
    let source = format!(
        "\u{2060}{}",
        text.lines().map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>().join(" ")
    );
    let mut reader = Reader::new(&source, first_line);
    reader.events.next();
    let mut inlines = reader.inlines(0);
    if let Some(Inline::Text(start)) = inlines.first_mut() {
        start.remove(0);
    }
    inlines.retain(|inline| *inline != Inline::Text(String::new()));
    inlines
}

fn is_inline(event: &Event) -> bool {
    match event {
        Event::Start(element) => {
            matches!(element, Element::Emphasis | Element::Strong | Element::Link { .. } | Element::Image { .. })
        }
        Event::End(_) | Event::Rule | Event::Html(_) => false,
        _ => true,
    }
}

fn checked_link(address: &str, text: Vec<Inline>, line: usize) -> Vec<Inline> {
    let lower_case = address.to_ascii_lowercase();
    if ["http://", "https://", "#"].iter().any(|start| lower_case.starts_with(start)) {
        return vec![Inline::Link { address: address.into(), text }];
    }
    [text, vec![Inline::Error(LessonError::new(line, "a link must start with https://, http:// or #"))]].concat()
}

fn checked_image(address: &str, description: &[Inline], line: usize) -> Inline {
    if !IMAGE_PREFIXES.iter().any(|start| address.strip_prefix(start).is_some_and(|rest| rest.starts_with([';', ','])))
    {
        Inline::Error(LessonError::new(line, "a picture must be a data: address of a PNG, JPEG, GIF or WebP file"))
    } else if address.len() > LONGEST_IMAGE {
        Inline::Error(LessonError::new(line, "a picture's address may have at most 400,000 characters"))
    } else {
        Inline::Image { address: address.into(), description: super::plain_text(description) }
    }
}

/// Returns an error message if `text` contains TeX outside dollar signs, which Markdown would silently garble. `before`
/// is the source up to `text`, including any backslash that escapes the first character of `text`.
fn stray_tex(before: &str, text: &str) -> Option<String> {
    let backslashes = before.len() - before.trim_end_matches('\\').len();
    let is_escaped = backslashes % 2 == 1;
    if is_escaped && text.starts_with('(') {
        return Some(r"write mathematics between dollar signs, and not in \( … \)".into());
    }
    let own_text = text.strip_prefix('\\').filter(|_| is_escaped).unwrap_or(text);
    let mut names =
        own_text.split('\\').skip(1).filter_map(|rest| rest.split(|letter: char| !letter.is_ascii_alphabetic()).next());
    let command = names.find(|name| name.len() > 1)?;
    Some(format!(r"\{command} is TeX, which works only between a pair of dollar signs, with its braces balanced"))
}

/// A paragraph that starts with a colon, just after a table, is the table's caption.
fn caption_of(paragraph: &[Inline], line: usize) -> Option<(Vec<Inline>, Tag)> {
    let Inline::Text(start) = paragraph.first()? else { return None };
    let mut caption = paragraph.to_vec();
    caption[0] = Inline::Text(start.strip_prefix(": ")?.into());
    let name = take_attributes(&mut caption).ok()?.name;
    Some((caption, Tag::new(name, line)))
}

impl<'a> Reader<'a> {
    fn new(source: &'a str, first_line: usize) -> Self {
        let options = Options::ENABLE_MATH
            | Options::ENABLE_TABLES
            | Options::ENABLE_TASKLISTS
            | Options::ENABLE_SMART_PUNCTUATION;
        let line_ends = source.match_indices('\n').map(|(at, _)| at).collect();
        Self { source, events: Parser::new_ext(source, options).into_offset_iter().peekable(), line_ends, first_line }
    }

    fn line_at(&self, offset: usize) -> usize {
        self.first_line + self.line_ends.partition_point(|&end| end < offset)
    }

    /// Skips the rest of an element that has just started, and returns the error that it is nested too deeply.
    fn skip_too_deep(&mut self, line: usize) -> LessonError {
        let mut open = 1;
        while open > 0 {
            match self.events.next() {
                Some((Event::Start(_), _)) => open += 1,
                Some((Event::End(_), _)) | None => open -= 1,
                Some(_) => {}
            }
        }
        LessonError::new(line, format!("boxes, lists, quotations and emphasis may be only {MOST_NESTING} deep"))
    }

    /// Parses blocks up to the end of the enclosing element, and consumes its end event.
    fn blocks(&mut self, depth: usize) -> Vec<Block> {
        let mut stack = BoxStack::new(self.source, depth, inlines);
        loop {
            if self.events.peek().is_some_and(|(event, _)| is_inline(event)) {
                // The items of a tight list have no paragraphs of their own.
                let inlines = self.inlines(stack.depth());
                stack.push(Block::Paragraph(inlines));
                continue;
            }
            match self.events.next() {
                Some((Event::Start(element), range)) => self.element(element, range, &mut stack),
                Some((Event::Rule, _)) => stack.push(Block::Rule),
                Some((Event::End(_), _)) | None => return stack.finish(),
                Some(_) => {}
            }
        }
    }

    fn element(&mut self, element: Element, range: Range<usize>, stack: &mut BoxStack) {
        let line = self.line_at(range.start);
        let depth = stack.depth() + 1;
        let block = match element {
            Element::HtmlBlock => {
                let html = self.raw_text();
                match boxes::fence_in(&html) {
                    Some(fence) => return stack.take_fence(fence, range, line),
                    None => Block::Paragraph(vec![Inline::Text(boxes::without_marks(&html))]),
                }
            }
            Element::CodeBlock(CodeBlockKind::Fenced(info)) => {
                fenced::block(&info, &boxes::without_marks(&self.raw_text()), line, inlines)
            }
            Element::CodeBlock(CodeBlockKind::Indented) => Block::Code(boxes::without_marks(&self.raw_text())),
            Element::Heading { level, .. } => {
                let mut text = self.inlines_to_end(depth);
                match take_attributes(&mut text).and_then(|attributes| attributes.restrict_keys(&[])) {
                    Ok(Attributes { name, .. }) => {
                        Block::Heading { level: level as usize, text, tag: Tag::new(name, line) }
                    }
                    Err(cause) => Block::Error(LessonError::new(line, cause)),
                }
            }
            Element::Paragraph => {
                let paragraph = self.inlines_to_end(depth);
                match (stack.last_mut(), caption_of(&paragraph, line)) {
                    (Some(Block::Table(table)), Some(caption)) => return table.caption = Some(caption),
                    _ => Block::Paragraph(paragraph),
                }
            }
            _ if depth > MOST_NESTING => Block::Error(self.skip_too_deep(line)),
            Element::List(start) => Block::List(List { start, items: self.items(depth) }),
            Element::Table(alignments) => Block::Table(self.table(&alignments, depth)),
            _ => Block::Quotation(self.blocks(depth)),
        };
        stack.push(block);
    }

    fn raw_text(&mut self) -> String {
        let mut text = String::new();
        while let Some((Event::Text(part) | Event::Html(part), _)) = self.events.next() {
            text += &part;
        }
        text
    }

    fn items(&mut self, depth: usize) -> Vec<Item> {
        let mut items = Vec::new();
        while let Some((Event::Start(Element::Item), range)) = self.events.next() {
            let text =
                self.source[range.clone()].trim_start_matches(|letter: char| letter != '[' && !letter.is_alphabetic());
            let is_ticked = [("[ ] ", false), ("[x] ", true), ("[X] ", true)]
                .into_iter()
                .find(|(start, _)| text.starts_with(start));
            let (blocks, line) = (self.blocks(depth), self.line_at(range.start));
            items.push(Item {
                blocks,
                is_ticked: is_ticked.map(|found| found.1),
                attributes: Attributes::default(),
                line,
            });
        }
        items
    }

    fn table(&mut self, alignments: &[Alignment], depth: usize) -> Table {
        let mut rows: Vec<Vec<_>> = Vec::new();
        loop {
            match self.events.next() {
                Some((Event::Start(Element::TableCell), _)) => {
                    let cell = self.inlines_to_end(depth);
                    rows.last_mut().into_iter().for_each(|row| row.push(cell.clone()));
                }
                Some((Event::Start(_), _)) => rows.push(Vec::new()),
                Some((Event::End(TagEnd::Table), _)) | None => break,
                Some(_) => {}
            }
        }
        let class = |alignment: &Alignment| match alignment {
            Alignment::None | Alignment::Left => "left",
            Alignment::Center => "centre",
            Alignment::Right => "right",
        };
        Table { alignments: alignments.iter().map(class).collect(), rows, caption: None }
    }

    fn inlines_to_end(&mut self, depth: usize) -> Vec<Inline> {
        let inlines = self.inlines(depth);
        self.events.next();
        inlines
    }

    /// Parses consecutive text events. An escaped `@`, `{` or `[` is added separately as plain text, so that it cannot
    /// start a reference, a live number or a citation.
    fn running_text(&mut self, inlines: &mut Vec<Inline>) {
        let mut text = String::new();
        let mut line = 0;
        let mut stray = None;
        let is_text =
            |(event, _): &(Event, _)| matches!(event, Event::Text(_) | Event::InlineHtml(_) | Event::SoftBreak);
        while let Some((event, range)) = self.events.next_if(is_text) {
            if text.is_empty() {
                line = self.line_at(range.start);
            }
            let (Event::Text(part) | Event::InlineHtml(part)) = event else {
                text.push('\n');
                continue;
            };
            if stray.is_none() {
                let cause = stray_tex(&self.source[..range.start], &part);
                stray = cause.map(|cause| Inline::Error(LessonError::new(self.line_at(range.start), cause)));
            }
            if self.source[..range.start].ends_with('\\') && part.starts_with(['@', '{', '[']) {
                push_text(inlines, &std::mem::take(&mut text), line);
                push_words(inlines, &part[..1]);
                text += &part[1..];
                line = self.line_at(range.start);
            } else {
                text += &part;
            }
        }
        push_text(inlines, &text, line);
        inlines.extend(stray);
    }

    fn inlines(&mut self, depth: usize) -> Vec<Inline> {
        let mut inlines = Vec::new();
        loop {
            self.running_text(&mut inlines);
            let Some((event, range)) = self.events.next_if(|(event, _)| is_inline(event)) else { return inlines };
            let line = self.line_at(range.start);
            let inline = match event {
                Event::Start(_) if depth >= MOST_NESTING => Inline::Error(self.skip_too_deep(line)),
                Event::Start(Element::Link { dest_url, .. }) => {
                    inlines.extend(checked_link(&dest_url, self.inlines_to_end(depth + 1), line));
                    continue;
                }
                Event::Start(Element::Image { dest_url, .. }) => {
                    checked_image(&dest_url, &self.inlines_to_end(depth + 1), line)
                }
                Event::Start(Element::Strong) => Inline::Strong(self.inlines_to_end(depth + 1)),
                Event::Start(_) => Inline::Emphasis(self.inlines_to_end(depth + 1)),
                Event::InlineMath(tex) => {
                    let formula = match inlines.last_mut() {
                        Some(Inline::Text(words)) => InlineFormula::after(words, tex.to_string()),
                        _ => InlineFormula::after(&mut String::new(), tex.to_string()),
                    };
                    Inline::Formula(formula, line)
                }
                Event::DisplayMath(tex) => Inline::Equation(tex.to_string(), Tag::new(None, line)),
                Event::Code(code) => Inline::Code(code.to_string()),
                Event::HardBreak => Inline::LineBreak,
                _ => continue,
            };
            inlines.push(inline);
        }
    }
}
