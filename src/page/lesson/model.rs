//! What a lesson is made of.

use super::Attributes;
use crate::named::named_enum;
use crate::page::draw::formula::InlineFormula;

/// Something that is wrong with the lesson's text.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fault {
    pub line: usize,
    pub cause: String,
}

impl Fault {
    pub fn new(line: usize, cause: impl Into<String>) -> Self {
        Self { line, cause: cause.into() }
    }
}

/// The name by which references find something, and the number that it is given.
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
    Formula(InlineFormula, usize),
    /// It is numbered if it has a name.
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
    /// Each source's key, and what is added after it, such as "Theorem 3".
    Citation {
        sources: Vec<[String; 2]>,
        line: usize,
    },
    LiveNumber {
        figure: Option<String>,
        value: String,
        line: usize,
    },
    Fault(Fault),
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
    Box(Boxed),
    Figure(Figure),
    /// An exercise that the page works out from a link to a game.
    GameExercise {
        link: String,
        statement: Vec<Inline>,
        tag: Tag,
    },
    /// Exercises of the course, drawn for the reader's set.
    DrawnExercises {
        ids: Vec<String>,
        line: usize,
    },
    Glossary(Vec<GlossaryEntry>),
    /// Every term that the glossary has defined so far, in alphabetical order.
    ListOfTerms,
    References(Vec<Source>),
    Fault(Fault),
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
    /// Those at the end of its first paragraph. They are looked for only in the boxes that use them.
    pub attributes: Attributes,
    pub line: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Table {
    /// For each column, the class of its alignment.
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
pub(crate) struct Boxed {
    pub kind: BoxKind,
    pub tag: Tag,
    /// What is added to the heading in brackets.
    pub title: Vec<Inline>,
    pub attributes: Attributes,
    pub blocks: Vec<Block>,
    /// Its whole text, which tells a reader's answers to it from those to other boxes.
    pub source: String,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Figure {
    /// Its place among the document's figures.
    pub index: usize,
    pub tag: Tag,
    /// A link, or a named figure with any keys.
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
pub(crate) struct Source {
    pub tag: Tag,
    /// What a citation prints, such as "Blackwell 1956".
    pub label: String,
    pub reference: Vec<Inline>,
}

/// The words of some inlines, with formulas as their TeX.
pub(crate) fn plain_text(inlines: &[Inline]) -> String {
    let of_inline = |inline: &Inline| match inline {
        Inline::Text(text) | Inline::Code(text) => text.clone(),
        Inline::Emphasis(inner) | Inline::Strong(inner) | Inline::Link { text: inner, .. } => plain_text(inner),
        Inline::Formula(InlineFormula { opening, tex, closing }, _) => format!("{opening}{tex}{closing}"),
        _ => String::new(),
    };
    inlines.iter().map(of_inline).collect()
}

#[derive(Debug)]
pub(crate) struct Section {
    pub chapter: usize,
    /// `None` for what comes before a chapter's first heading.
    pub heading: Option<Vec<Inline>>,
    pub tag: Tag,
    pub blocks: Vec<Block>,
    /// For each block, the figure that it belongs to: the last one up to it, or else the section's first.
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
