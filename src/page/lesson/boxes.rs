//! Pandoc's fenced divs, which CommonMark lacks.
//!
//! Each line that starts with `:::` is wrapped in an HTML comment first. CommonMark makes such a line a block of its
//! own, even in the middle of a paragraph, and the lines keep their numbers. Inside code the wrapping is taken off again.

use super::text::{ParseInlines, take_attributes};
use super::{Attributes, Block, BoxKind, Boxed, Fault, Tag};
use crate::named::Named;
use std::ops::Range;

/// How deep boxes, lists, quotations and emphasis may lie inside each other.
pub(super) const DEEPEST: usize = 16;

const MARKS: [&str; 2] = ["<!--\u{1}", "\u{1}-->"];

/// The starts of names from which Quarto tells a box's kind.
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
        match take_attributes(first).and_then(|attributes| attributes.only(known)) {
            Ok(attributes) => item.attributes = attributes,
            Err(cause) => item.blocks.push(Block::Fault(Fault::new(item.line, cause))),
        }
    }
}

struct OpenBox {
    /// If its fence is faulty, its blocks are shown after the fault, with no box around them.
    head: Result<(BoxKind, Attributes), String>,
    line: usize,
    start: usize,
    blocks: Vec<Block>,
}

/// Gathers a run of blocks, and puts those between fences into their boxes.
pub(super) struct Nesting<'a> {
    source: &'a str,
    outer_depth: usize,
    parse_inlines: ParseInlines,
    finished: Vec<Block>,
    open: Vec<OpenBox>,
    /// Boxes that were opened past the limit on depth, and are not yet closed.
    too_deep: usize,
}

impl<'a> Nesting<'a> {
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
        // A heading at a box's start is its title, as in Quarto. A later section shows that the box was left open.
        if matches!(block, Block::Heading { level: 1..=2, .. }) && !self.innermost().is_empty() {
            self.close_all();
        }
        self.innermost().push(block);
    }

    pub fn take_fence(&mut self, fence: &str, place: Range<usize>, line: usize) {
        if !fence.is_empty() && self.depth() >= DEEPEST {
            self.too_deep += 1;
            self.push(Block::Fault(Fault::new(line, format!("boxes may be only {DEEPEST} deep"))));
        } else if !fence.is_empty() {
            let head = Attributes::parse(fence).and_then(|attributes| {
                let kind = kind_of(&attributes)?;
                Ok((kind, attributes.only(keys_of(kind)[0])?))
            });
            self.open.push(OpenBox { head, line, start: place.start, blocks: Vec::new() });
        } else if self.too_deep > 0 {
            self.too_deep -= 1;
        } else if let Some(open) = self.open.pop() {
            self.close(open, place.end);
        } else {
            self.push(Block::Fault(Fault::new(line, "this ::: closes no box")));
        }
    }

    fn close(&mut self, OpenBox { head, line, start, mut blocks }: OpenBox, end: usize) {
        let (kind, attributes) = match head {
            Ok(head) => head,
            Err(cause) => {
                self.innermost().push(Block::Fault(Fault::new(line, cause)));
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
        self.innermost().push(Block::Box(Boxed { kind, tag, title, attributes, blocks, source }));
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
