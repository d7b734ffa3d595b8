//! Paragraphs, lists, tables, figures and boxes.

use super::figure::EmbeddedFigure;
use super::figure_options::FigureOptions;
use super::scope::{Scope, element_id, error_marker};
use crate::page::lesson::{BibliographyEntry, Block, Figure, GlossaryEntry, Inline, List, Table, Tag};
use std::rc::Rc;
use yew::prelude::*;

impl Scope<'_> {
    pub fn blocks(&self, blocks: &[Block]) -> Html {
        blocks.iter().map(|block| self.block(block)).collect()
    }

    pub fn heading(&self, level: usize, text: &[Inline], tag: &Tag, number: Option<&str>) -> Html {
        html! {
            <@{format!("h{}", level.min(6))} id={tag.name.as_deref().map(element_id)}>
                if let Some(number) = number { <span class="number">{number}</span>{" "} }
                {self.without_gloss().inlines(text)}
            </@>
        }
    }

    pub fn block(&self, block: &Block) -> Html {
        match block {
            Block::Paragraph(inlines) => html! { <p>{self.inlines(inlines)}</p> },
            Block::Heading { level, text, tag } => {
                self.heading(self.level + level.saturating_sub(2).max(1), text, tag, None)
            }
            Block::List(list) => self.list(list),
            Block::Quotation(blocks) => html! { <blockquote>{self.blocks(blocks)}</blockquote> },
            Block::Code(code) => html! { <pre><code>{code}</code></pre> },
            Block::Rule => html! { <hr /> },
            Block::Table(table) => self.table(table),
            Block::Box(boxed) => self.boxed(boxed),
            Block::Figure(figure) => self.embedded_figure(figure),
            Block::GameExercise { link, statement, tag } => self.game_exercise(link, statement, tag),
            Block::GeneratedExercises { ids, line } => self.generated_exercises(ids, *line),
            Block::Glossary(_) => Html::default(),
            Block::ListOfTerms => self.list_of_terms(),
            Block::References(sources) => self.references(sources),
            Block::Error(found) => html! { <p>{error_marker(found.line, &found.cause)}</p> },
        }
    }

    fn list(&self, List { start, items }: &List) -> Html {
        let items = items.iter().map(|item| {
            let tick = item.is_ticked.map(|is_ticked| if is_ticked { "☑" } else { "☐" });
            html! { <li data-tick={tick}>{self.blocks(&item.blocks)}</li> }
        });
        match start {
            Some(start) => html! { <ol start={start.to_string()}>{for items}</ol> },
            None => html! { <ul>{for items}</ul> },
        }
    }

    fn table(&self, Table { alignments, rows, caption }: &Table) -> Html {
        let row = |cells: &[Vec<Inline>], is_heading: bool| {
            let cell = |(text, &class): (&Vec<Inline>, &&'static str)| match is_heading && !text.is_empty() {
                true => html! { <th scope="col" {class}>{self.inlines(text)}</th> },
                false => html! { <td {class}>{self.inlines(text)}</td> },
            };
            html! { <tr>{for cells.iter().zip(alignments).map(cell)}</tr> }
        };
        let Some((heading, body)) = rows.split_first() else { return Html::default() };
        html! {
            <div class="lesson-table" tabindex="0">
                <table id={caption.as_ref().and_then(|(_, tag)| tag.name.as_deref()).map(element_id)}>
                    if let Some((text, tag)) = caption {
                        <caption><b>{format!("Table {}. ", tag.number)}</b>{self.inlines(text)}</caption>
                    }
                    <thead>{row(heading, true)}</thead>
                    <tbody>{for body.iter().map(|cells| row(cells, false))}</tbody>
                </table>
            </div>
        }
    }

    fn list_of_terms(&self) -> Html {
        let parsed = &self.context.parsed;
        let mut entries: Vec<_> =
            parsed.glossary.iter().filter(|(since, entry)| *since <= self.section && !entry.terms.is_empty()).collect();
        entries.sort_by_key(|(_, entry)| &entry.terms[0]);
        let item = |(since, entry): &(usize, GlossaryEntry)| {
            let section = parsed.sections[*since].tag.name.clone();
            let place = section.map(|name| Inline::Reference { name, line: 0 });
            let scope = self.without_gloss();
            html! { <li>{scope.inlines(&entry.meaning)}{" "}{scope.inlines(place.as_slice())}</li> }
        };
        html! { <ul class="terms" aria-label="Glossary">{for entries.into_iter().map(item)}</ul> }
    }

    fn references(&self, sources: &[BibliographyEntry]) -> Html {
        let source = |BibliographyEntry { tag, reference, .. }: &BibliographyEntry| {
            html! { <li id={tag.name.as_deref().map(element_id)}>{self.without_gloss().inlines(reference)}</li> }
        };
        html! { <ul class="references" aria-label="References">{for sources.iter().map(source)}</ul> }
    }

    fn embedded_figure(&self, Figure { index, tag, attributes, caption, .. }: &Figure) -> Html {
        let figure = self.figure_at(*index);
        let label = format!("Figure {}", tag.number);
        let id = tag.name.as_deref().map(element_id);
        let caption = Self { figure: Some(*index), ..*self }.inlines(caption);
        let options = figure
            .embedding
            .as_ref()
            .map_err(Clone::clone)
            .and_then(|_| FigureOptions::read(attributes, figure.is_named()));
        match options {
            Ok(options) => {
                let key = Rc::as_ptr(&figure.0) as usize;
                let registry = self.context.registry.clone();
                html! { <><EmbeddedFigure {key} {figure} {registry} {options} index={*index} line={tag.line + 1} {id} {label} {caption} /></> }
            }
            Err(error) => html! {
                <p {id}>{error_marker(tag.line + 1, &format!("{label} cannot be shown: {error}"))}{" "}{caption}</p>
            },
        }
    }
}
