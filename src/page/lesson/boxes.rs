//! Parses boxes, which are written as Pandoc's fenced divs (`::: theorem` … `:::`). CommonMark has no such syntax.
//!
//! Before parsing, each line that starts with `:::` is wrapped in an HTML comment. CommonMark treats such a line as a
//! separate block, even in the middle of a paragraph, and line numbers do not change. Inside code blocks, the wrapping
//! is removed again.

use super::text::{ParseInlines, take_attributes};
use super::{Attributes, Block, BoxBlock, BoxKind, LessonError, Tag};
use crate::named::Named;
use std::ops::Range;

/// The greatest depth to which boxes, lists, quotations and emphasis may be nested.
pub(super) const MOST_NESTING: usize = 16;

const MARKS: [&str; 2] = ["<!--\u{1}", "\u{1}-->"];

/// Quarto's name prefixes, which give the kind of a box that has no class.
const QUARTO_PREFIXES: [(&str, BoxKind); 8] = [
    ("thm-", BoxKind::Theorem),
    ("lem-", BoxKind::Lemma),
    ("prp-", BoxKind::Proposition),
    ("cor-", BoxKind::Corollary),
    ("def-", BoxKind::Definition),
    ("exm-", BoxKind::Example),
    ("alg-", BoxKind::Algorithm),
    ("exr-", BoxKind::Exercise),
];

pub(super) fn with_marked_fences(text: &str) -> String {
    let mark = |line: &str| {
        let (indent, rest) = line.split_at(line.len() - line.trim_start().len());
        if rest.starts_with(":::") { format!("{indent}{}{rest}{}\n", MARKS[0], MARKS[1]) } else { format!("{line}\n") }
    };
    text.lines().map(mark).collect()
}

pub(super) fn without_marks(text: &str) -> String {
    text.replace(MARKS[0], "").replace(MARKS[1], "")
}

/// If an HTML block is a marked fence, what follows the fence's colons.
pub(super) fn fence_in(html: &str) -> Option<&str> {
    Some(html.trim().strip_prefix(MARKS[0])?.strip_suffix(MARKS[1])?.trim().trim_matches(':').trim())
}

fn kind_of(attributes: &Attributes) -> Result<BoxKind, String> {
    let name = attributes.name.as_deref().unwrap_or_default();
    let by_name = QUARTO_PREFIXES.iter().find(|(prefix, _)| name.starts_with(prefix));
    match (attributes.classes.first(), by_name) {
        (Some(class), _) => BoxKind::from_id(class).map_err(|error| format!("the box {error}")),
        (None, Some(&(_, kind))) => Ok(kind),
        (None, None) => Err("a box needs a kind, as in ::: theorem".into()),
    }
}

/// The attributes that a kind of box takes, and those that the items of its lists take.
fn keys_of(kind: BoxKind) -> [&'static [&'static str]; 2] {
    match kind {
        BoxKind::Proof => [&["name", "heading", "figure"], &["phase", "lit", "numbers"]],
        BoxKind::Algorithm => [&["name", "heading", "figure"], &["phase"]],
        BoxKind::Question => [&["name", "heading", "figure", "set", "round"], &[]],
        BoxKind::Exercise => [&["name", "heading"], &["answer", "choices"]],
        _ => [&["name", "heading"], &[]],
    }
}

fn read_item_attributes(blocks: &mut [Block], known: &[&str]) {
    let lists = blocks.iter_mut().filter_map(|block| if let Block::List(list) = block { Some(list) } else { None });
    for item in lists.flat_map(|list| &mut list.items) {
        let Some(Block::Paragraph(first)) = item.blocks.first_mut() else { continue };
        match take_attributes(first).and_then(|attributes| attributes.restrict_keys(known)) {
            Ok(attributes) => item.attributes = attributes,
            Err(cause) => item.blocks.push(Block::Error(LessonError::new(item.line, cause))),
        }
    }
}

struct OpenBox {
    /// The parsed opening fence. If it is invalid, the error is shown, followed by the blocks without a box.
    head: Result<(BoxKind, Attributes), String>,
    line: usize,
    start: usize,
    blocks: Vec<Block>,
}

/// Collects a sequence of blocks, and moves those that lie between fences into their boxes.
pub(super) struct BoxStack<'a> {
    source: &'a str,
    outer_depth: usize,
    parse_inlines: ParseInlines,
    finished: Vec<Block>,
    open: Vec<OpenBox>,
    /// The number of boxes that were opened beyond the depth limit, and are not yet closed.
    too_deep: usize,
}

impl<'a> BoxStack<'a> {
    pub fn new(source: &'a str, outer_depth: usize, parse_inlines: ParseInlines) -> Self {
        Self { source, outer_depth, parse_inlines, finished: Vec::new(), open: Vec::new(), too_deep: 0 }
    }

    pub fn depth(&self) -> usize {
        self.outer_depth + self.open.len()
    }

    fn innermost(&mut self) -> &mut Vec<Block> {
        self.open.last_mut().map_or(&mut self.finished, |open| &mut open.blocks)
    }

    pub fn last_mut(&mut self) -> Option<&mut Block> {
        self.innermost().last_mut()
    }

    pub fn push(&mut self, block: Block) {
        // A heading at the start of a box is its title, as in Quarto. A section heading anywhere else in a box means
        // that the author forgot to close the box.
        if matches!(block, Block::Heading { level: 1..=2, .. }) && !self.innermost().is_empty() {
            self.close_all();
        }
        self.innermost().push(block);
    }

    pub fn take_fence(&mut self, fence: &str, range: Range<usize>, line: usize) {
        if !fence.is_empty() && self.depth() >= MOST_NESTING {
            self.too_deep += 1;
            self.push(Block::Error(LessonError::new(line, format!("boxes may be only {MOST_NESTING} deep"))));
        } else if !fence.is_empty() {
            let head = Attributes::parse(fence).and_then(|attributes| {
                let kind = kind_of(&attributes)?;
                Ok((kind, attributes.restrict_keys(keys_of(kind)[0])?))
            });
            self.open.push(OpenBox { head, line, start: range.start, blocks: Vec::new() });
        } else if self.too_deep > 0 {
            self.too_deep -= 1;
        } else if let Some(open) = self.open.pop() {
            self.close(open, range.end);
        } else {
            self.push(Block::Error(LessonError::new(line, "this ::: closes no box")));
        }
    }

    fn close(&mut self, OpenBox { head, line, start, mut blocks }: OpenBox, end: usize) {
        let (kind, attributes) = match head {
            Ok(head) => head,
            Err(cause) => {
                self.innermost().push(Block::Error(LessonError::new(line, cause)));
                return self.innermost().append(&mut blocks);
            }
        };
        let mut title = (self.parse_inlines)(attributes.get("name").unwrap_or_default(), line);
        if let Some(Block::Heading { text, .. }) = blocks.first().filter(|_| title.is_empty()) {
            title = text.clone();
            blocks.remove(0);
        }
        if let [_, known @ [_, ..]] = keys_of(kind) {
            read_item_attributes(&mut blocks, known);
        }
        let tag = Tag::new(attributes.name.clone(), line);
        let source = self.source[start..end].into();
        self.innermost().push(Block::Box(BoxBlock { kind, tag, title, attributes, blocks, source }));
    }

    fn close_all(&mut self) {
        self.too_deep = 0;
        while let Some(open) = self.open.pop() {
            let head = open.head.and(Err("this box is never closed: end it with a line of :::".into()));
            self.close(OpenBox { head, ..open }, 0);
        }
    }

    pub fn finish(mut self) -> Vec<Block> {
        self.close_all();
        self.finished
    }
}
