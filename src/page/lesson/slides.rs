//! Cuts sections into slides: a statement, a question or a few paragraphs, beside the figure that they belong to.

use super::{Block, BoxKind, Document, Section, plain_text};

/// About as many characters of running text as fit beside a figure, in type for a projector.
const ROOM: usize = 520;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slide {
    pub section: usize,
    /// The places in the section of the blocks on the left, and of the figure on the right.
    pub blocks: Vec<usize>,
    pub figure: Option<usize>,
}

/// How much room running text takes. `None` for a block that is not running text.
fn length_of(block: &Block) -> Option<usize> {
    match block {
        Block::Paragraph(inlines) | Block::Heading { text: inlines, .. } => Some(40 + plain_text(inlines).len()),
        Block::List(_) | Block::Quotation(_) | Block::Code(_) | Block::Table(_) | Block::Fault(_) => Some(ROOM / 2),
        Block::References(sources) => Some(ROOM / 8 * sources.len()),
        _ => None,
    }
}

fn has_its_own_game(block: &Block) -> bool {
    matches!(block, Block::GameExercise { .. } | Block::DrawnExercises { .. })
}

fn is_result(kind: BoxKind) -> bool {
    matches!(kind, BoxKind::Theorem | BoxKind::Lemma | BoxKind::Proposition | BoxKind::Corollary)
}

/// The blocks of each slide for one figure. Running text is left out where there is a statement to show.
fn pages_of(section: &Section, places: &[usize]) -> Vec<Vec<usize>> {
    let kind = |place: usize| if let Block::Box(boxed) = &section.blocks[place] { Some(boxed.kind) } else { None };
    let has_statement = places.iter().any(|&place| kind(place).is_some_and(BoxKind::is_statement));
    let mut pages: Vec<Vec<usize>> = Vec::new();
    let mut room = 0;
    for &place in places {
        let block = &section.blocks[place];
        let last_kind = pages.last().and_then(|page| kind(*page.last()?));
        if kind(place) == Some(BoxKind::Proof) && last_kind == Some(BoxKind::Example) {
            // An example has come between a result and its proof, so the result is shown again.
            let result =
                places.iter().copied().rfind(|&earlier| earlier < place && kind(earlier).is_some_and(is_result));
            pages.push(result.into_iter().chain([place]).collect());
            continue;
        }
        let joins_last = match (length_of(block), kind(place)) {
            (Some(_), _) if has_statement => continue,
            (Some(_), _) if matches!(block, Block::Heading { .. }) => false,
            (Some(length), _) => length <= room,
            (_, Some(BoxKind::Try | BoxKind::Remark)) => continue,
            (_, Some(BoxKind::Proof | BoxKind::Hint | BoxKind::Solution)) => {
                last_kind.is_some_and(|last| last != BoxKind::Proof)
            }
            (_, Some(_)) => false,
            _ if has_its_own_game(block) => false,
            _ => continue,
        };
        match pages.last_mut().filter(|_| joins_last) {
            Some(page) => page.push(place),
            None => {
                pages.push(vec![place]);
                room = ROOM;
            }
        }
        room = room.saturating_sub(length_of(block).unwrap_or(ROOM));
    }
    pages
}

fn slides_of(index: usize, section: &Section) -> Vec<Slide> {
    let places: Vec<usize> = (0..section.blocks.len()).collect();
    let mut slides = Vec::new();
    for group in places.chunk_by(|&a, &b| section.figures[a] == section.figures[b]) {
        let figure = group.iter().copied().find(|&place| matches!(section.blocks[place], Block::Figure(_)));
        let mut pages = pages_of(section, group);
        let is_about_figure = |page: &[usize]| !page.iter().any(|&place| has_its_own_game(&section.blocks[place]));
        if figure.is_some() && !pages.iter().any(|page| is_about_figure(page)) {
            pages.insert(0, Vec::new());
        }
        for blocks in pages {
            slides.push(Slide { section: index, figure: figure.filter(|_| is_about_figure(&blocks)), blocks });
        }
    }
    if slides.is_empty() && section.heading.is_some() {
        slides.push(Slide { section: index, blocks: Vec::new(), figure: None });
    }
    slides
}

pub(crate) fn slides(document: &Document, sections: &[usize]) -> Vec<Slide> {
    sections.iter().flat_map(|&index| slides_of(index, &document.sections[index])).collect()
}
