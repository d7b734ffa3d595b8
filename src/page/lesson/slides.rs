//! Divides sections into slides. A slide shows a statement, a question or a few paragraphs beside their figure.

use super::{Block, BoxKind, ParsedLesson, Section, plain_text};

/// Roughly how many characters of running text fit beside a figure, at the font size used for slides.
const SLIDE_CAPACITY: usize = 520;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Slide {
    pub section: usize,
    /// The blocks shown on the left, as indices into the section's blocks. `figure`, shown on the right, is one too.
    pub blocks: Vec<usize>,
    pub figure: Option<usize>,
}

/// The estimated space that a block takes, in characters. `None` for a block that is not running text.
fn length_of(block: &Block) -> Option<usize> {
    match block {
        Block::Paragraph(inlines) | Block::Heading { text: inlines, .. } => Some(40 + plain_text(inlines).len()),
        Block::List(_) | Block::Quotation(_) | Block::Code(_) | Block::Table(_) | Block::Error(_) => {
            Some(SLIDE_CAPACITY / 2)
        }
        Block::References(sources) => Some(SLIDE_CAPACITY / 8 * sources.len()),
        _ => None,
    }
}

fn has_its_own_game(block: &Block) -> bool {
    matches!(block, Block::GameExercise { .. } | Block::GeneratedExercises { .. })
}

fn is_result(kind: BoxKind) -> bool {
    matches!(kind, BoxKind::Theorem | BoxKind::Lemma | BoxKind::Proposition | BoxKind::Corollary)
}

/// Groups the blocks that belong to one figure into slides. If they include a statement, running text is left out.
fn pages_of(section: &Section, positions: &[usize]) -> Vec<Vec<usize>> {
    let kind =
        |position: usize| if let Block::Box(boxed) = &section.blocks[position] { Some(boxed.kind) } else { None };
    let has_statement = positions.iter().any(|&position| kind(position).is_some_and(BoxKind::is_statement));
    let mut pages: Vec<Vec<usize>> = Vec::new();
    let mut space_left = 0;
    for &position in positions {
        let block = &section.blocks[position];
        let last_kind = pages.last().and_then(|page| kind(*page.last()?));
        if kind(position) == Some(BoxKind::Proof) && last_kind == Some(BoxKind::Example) {
            // An example has come between a result and its proof, so the result is shown again.
            let result =
                positions.iter().copied().rfind(|&earlier| earlier < position && kind(earlier).is_some_and(is_result));
            pages.push(result.into_iter().chain([position]).collect());
            continue;
        }
        let joins_last = match (length_of(block), kind(position)) {
            (Some(_), _) if has_statement => continue,
            (Some(_), _) if matches!(block, Block::Heading { .. }) => false,
            (Some(length), _) => length <= space_left,
            (_, Some(BoxKind::Try | BoxKind::Remark)) => continue,
            (_, Some(BoxKind::Proof | BoxKind::Hint | BoxKind::Solution)) => {
                last_kind.is_some_and(|last| last != BoxKind::Proof)
            }
            (_, Some(_)) => false,
            _ if has_its_own_game(block) => false,
            _ => continue,
        };
        match pages.last_mut().filter(|_| joins_last) {
            Some(page) => page.push(position),
            None => {
                pages.push(vec![position]);
                space_left = SLIDE_CAPACITY;
            }
        }
        space_left = space_left.saturating_sub(length_of(block).unwrap_or(SLIDE_CAPACITY));
    }
    pages
}

fn slides_of(index: usize, section: &Section) -> Vec<Slide> {
    let positions: Vec<usize> = (0..section.blocks.len()).collect();
    let mut slides = Vec::new();
    for group in positions.chunk_by(|&a, &b| section.figures[a] == section.figures[b]) {
        let figure = group.iter().copied().find(|&position| matches!(section.blocks[position], Block::Figure(_)));
        let mut pages = pages_of(section, group);
        let is_about_figure =
            |page: &[usize]| !page.iter().any(|&position| has_its_own_game(&section.blocks[position]));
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

pub(crate) fn slides(parsed: &ParsedLesson, sections: &[usize]) -> Vec<Slide> {
    sections.iter().flat_map(|&index| slides_of(index, &parsed.sections[index])).collect()
}
