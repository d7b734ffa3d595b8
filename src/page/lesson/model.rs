//! The syntax tree of a lesson. Every `line` is a line number in the Markdown file, counted from 1.

use super::Attributes;
use crate::named::named_enum;
use crate::page::draw::formula::InlineFormula;

/// An error in the lesson's Markdown.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct LessonError {
    pub line: usize,
    pub cause: String,
}

impl LessonError {
    pub fn new(line: usize, cause: impl Into<String>) -> Self {
        Self { line, cause: cause.into() }
    }
}

/// Identifies a section, box, figure, table or equation: the name that references use, and its printed number.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Tag {
    pub name: Option<String>,
    pub number: String,
    pub line: usize,
}

impl Tag {
    pub fn new(name: Option<String>, line: usize) -> Self {
        Self { name, number: String::new(), line }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Inline {
    Text(String),
    Code(String),
    Emphasis(Vec<Inline>),
    Strong(Vec<Inline>),
    LineBreak,
    /// An inline formula, and its line number.
    Formula(InlineFormula, usize),
    /// A displayed formula, in TeX. It is numbered only if it has a name.
    Equation(String, Tag),
    Link {
        address: String,
        text: Vec<Inline>,
    },
    Image {
        address: String,
        description: String,
    },
    Reference {
        name: String,
        line: usize,
    },
    /// Each source is a bibliography key and the text that follows it, such as "Theorem 3".
    Citation {
        sources: Vec<[String; 2]>,
        line: usize,
    },
    /// `{{value}}` or `{{figure value}}`: a number that is read from a figure, and changes as the figure plays.
    LiveNumber {
        figure: Option<String>,
        value: String,
        line: usize,
    },
    Error(LessonError),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Block {
    Paragraph(Vec<Inline>),
    Heading {
        level: usize,
        text: Vec<Inline>,
        tag: Tag,
    },
    List(List),
    Quotation(Vec<Block>),
    Code(String),
    Rule,
    Table(Table),
    Box(BoxBlock),
    Figure(Figure),
    /// An exercise whose questions and answers are computed from a link to a game.
    GameExercise {
        link: String,
        statement: Vec<Inline>,
        tag: Tag,
    },
    /// Built-in exercises, generated with the reader's problem set number as the seed.
    GeneratedExercises {
        ids: Vec<String>,
        line: usize,
    },
    Glossary(Vec<GlossaryEntry>),
    /// Every term that the glossary has defined so far, in alphabetical order.
    ListOfTerms,
    References(Vec<BibliographyEntry>),
    Error(LessonError),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct List {
    /// The first number, if the list is numbered.
    pub start: Option<u64>,
    pub items: Vec<Item>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Item {
    pub blocks: Vec<Block>,
    /// In a task list, whether it is ticked.
    pub is_ticked: Option<bool>,
    /// The attributes at the end of the item's first paragraph. They are parsed only in boxes whose items use them.
    pub attributes: Attributes,
    pub line: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Table {
    /// The CSS class that aligns each column.
    pub alignments: Vec<&'static str>,
    /// The first row is the heading.
    pub rows: Vec<Vec<Vec<Inline>>>,
    pub caption: Option<(Vec<Inline>, Tag)>,
}

named_enum! {
    pub(crate) enum BoxKind {
        Theorem = ("theorem", "Theorem"),
        Lemma = ("lemma", "Lemma"),
        Proposition = ("proposition", "Proposition"),
        Corollary = ("corollary", "Corollary"),
        Definition = ("definition", "Definition"),
        Example = ("example", "Example"),
        Algorithm = ("algorithm", "Algorithm"),
        Exercise = ("exercise", "Exercise"),
        Remark = ("remark", "Remark"),
        Claim = ("claim", "Claim"),
        Try = ("try", "Try it"),
        Hint = ("hint", "Hint"),
        Solution = ("solution", "Solution"),
        Proof = ("proof", "Proof"),
        Question = ("question", "Question"),
    }
}

impl BoxKind {
    pub fn is_numbered(self) -> bool {
        self as u8 <= Self::Exercise as u8
    }

    /// Whether it states a result, a definition or an algorithm.
    pub fn is_statement(self) -> bool {
        self == Self::Claim || (self.is_numbered() && !matches!(self, Self::Example | Self::Exercise))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BoxBlock {
    pub kind: BoxKind,
    pub tag: Tag,
    /// The title, which is shown in brackets after the heading.
    pub title: Vec<Inline>,
    pub attributes: Attributes,
    pub blocks: Vec<Block>,
    /// The box's Markdown. Its hash is the key under which the reader's answers are stored.
    pub source: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    /// The index of this figure among all the figures of the lesson.
    pub index: usize,
    pub tag: Tag,
    /// A link to a view, or the name of a built-in figure followed by optional link keys.
    pub link: String,
    pub attributes: Attributes,
    pub caption: Vec<Inline>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct GlossaryEntry {
    pub terms: Vec<String>,
    /// In TeX.
    pub symbols: Vec<String>,
    pub meaning: Vec<Inline>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct BibliographyEntry {
    pub tag: Tag,
    /// What a citation prints, such as "Blackwell 1956".
    pub label: String,
    pub reference: Vec<Inline>,
}

/// The text of `inlines` without formatting. Inline formulas appear as their TeX source.
pub(crate) fn plain_text(inlines: &[Inline]) -> String {
    let of_inline = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code(text) => text.clone(),
        Inline::Emphasis(inner) | Inline::Strong(inner) | Inline::Link { text: inner, .. } => plain_text(inner),
        Inline::Formula(InlineFormula { opening, tex, closing }, _) => format!("{opening}{tex}{closing}"),
        _ => String::new(),
    };
    inlines.iter().map(of_inline).collect()
}

/// The blocks from one heading of level 1 or 2 up to the next.
#[derive(Debug)]
pub(crate) struct Section {
    pub chapter: usize,
    /// `None` for what comes before a chapter's first heading.
    pub heading: Option<Vec<Inline>>,
    pub tag: Tag,
    pub blocks: Vec<Block>,
    /// For each block, the index of the figure that it belongs to: the section's latest figure at or before the block,
    /// or else the section's first figure. `None` if the section has no figure.
    pub figures: Vec<Option<usize>>,
}

impl Section {
    pub(super) fn new(chapter: usize, heading: Option<Vec<Inline>>, tag: Tag) -> Self {
        Self { chapter, heading, tag, blocks: Vec::new(), figures: Vec::new() }
    }

    pub fn name(&self) -> &str {
        self.tag.name.as_deref().unwrap_or_default()
    }

    pub fn title(&self) -> String {
        plain_text(self.heading.as_deref().unwrap_or_default())
    }
}
