//! Theorems, proofs, algorithms, questions and the other boxes.

use super::answers::fingerprint;
use super::exercise::{Solution, WrittenQuestion};
use super::figure_options::symbol_ink;
use super::inlines::LiveNumber;
use super::live_figure::Highlight;
use super::proof::{AlgorithmLines, Line, Proof};
use super::question::{Question, Reveal};
use super::scope::{Scope, element_id, error_marker};
use crate::error::quoted;
use crate::named::Named;
use crate::page::lesson::{Block, BoxBlock, BoxKind, Item, List};
use crate::page::shell::embedding::LAST_ROUND;
use crate::page::shell::keys::link;
use yew::prelude::*;

/// Splits `blocks` around the first list that has an item satisfying `is_wanted`.
fn around_list(blocks: &[Block], is_wanted: fn(&Item) -> bool) -> Option<(&[Block], &List, &[Block])> {
    blocks.iter().enumerate().find_map(|(place, block)| match block {
        Block::List(list) if list.items.iter().any(is_wanted) => Some((&blocks[..place], list, &blocks[place + 1..])),
        _ => None,
    })
}

fn is_tied_to_figure(item: &Item) -> bool {
    ["phase", "lit", "numbers"].iter().any(|key| item.attributes.get(key).is_some())
}

fn phase_of(item: &Item) -> Result<Option<usize>, String> {
    let read = |text: &str| text.parse::<usize>().ok()?.checked_sub(1).filter(|&phase| phase < 16);
    let phase = |text| read(text).ok_or_else(|| format!("phase: {} is not a whole number from 1 to 16", quoted(text)));
    item.attributes.get("phase").map(phase).transpose()
}

fn highlight_of(item: &Item) -> Result<Highlight, String> {
    let class =
        |name| symbol_ink(name).map(|ink| format!("ink-{} ", ink.id())).map_err(|error| format!("lit: {error}"));
    let inks = item.attributes.list("lit").map(|names| names.into_iter().map(class).collect()).transpose()?;
    Ok(Highlight { inks, value: item.attributes.get("numbers").map(String::from) })
}

fn reveal_of(boxed: &BoxBlock) -> Result<Reveal, String> {
    let round = |text: &str| match text {
        "last" => Ok(LAST_ROUND),
        _ => {
            text.parse().ok().filter(|&round| round <= LAST_ROUND).ok_or("round: it must be last, or from 0 to 100000")
        }
    };
    let keys = link::read(boxed.attributes.get("set").unwrap_or_default()).map_err(|error| format!("set: {error}"))?;
    Ok(Reveal { keys, round: boxed.attributes.get("round").map(round).transpose()? })
}

impl Scope<'_> {
    /// The heading of a box, such as "Theorem 2.1 (Blackwell)."
    fn box_heading(&self, BoxBlock { kind, tag, title, attributes, .. }: &BoxBlock) -> Html {
        let word = attributes.get("heading").unwrap_or(kind.label());
        html! {
            <span class="box-heading">
                <b>{format!("{word} {}", tag.number).trim_end()}</b>
                if !title.is_empty() { {" ("}{self.without_gloss().inlines(title)}{")"} }
                <b>{"."}</b>{" "}
            </span>
        }
    }

    /// Renders the blocks with the heading at the start of the first paragraph, as in a printed book.
    pub fn with_heading(&self, heading: Html, blocks: &[Block]) -> Html {
        match blocks {
            [Block::Paragraph(first), rest @ ..] => {
                html! { <><p>{heading}{self.inlines(first)}</p>{self.blocks(rest)}</> }
            }
            _ => html! { <><p>{heading}</p>{self.blocks(blocks)}</> },
        }
    }

    pub fn boxed(&self, boxed: &BoxBlock) -> Html {
        let heading = self.box_heading(boxed);
        let special = match boxed.kind {
            BoxKind::Proof => self.proof(boxed, heading.clone()),
            BoxKind::Algorithm => self.algorithm(boxed, heading.clone()),
            BoxKind::Question => self.question(boxed, heading.clone()),
            BoxKind::Exercise => Ok(self.written_exercise(boxed, heading.clone())),
            BoxKind::Hint | BoxKind::Solution => {
                Ok(html! { <Solution heading={heading.clone()}>{self.blocks(&boxed.blocks)}</Solution> })
            }
            _ => Ok(self.with_heading(heading.clone(), &boxed.blocks)),
        };
        let inside = special.unwrap_or_else(|cause| {
            html! { <><p>{error_marker(boxed.tag.line, &cause)}</p>{self.with_heading(heading, &boxed.blocks)}</> }
        });
        let class = classes!("box", boxed.kind.id(), boxed.kind.is_statement().then_some("statement"));
        html! { <div {class} id={boxed.tag.name.as_deref().map(element_id)}>{inside}</div> }
    }

    fn lines(&self, boxed: &BoxBlock, list: &List) -> Result<Vec<Line>, String> {
        let figure =
            self.figure_named(boxed.attributes.get("figure"))?.ok_or("its lines need a figure in the section")?;
        let line = |item: &Item| {
            let figure_state = phase_of(item).and_then(|phase| Ok((phase, highlight_of(item)?)));
            let wrong = figure_state.as_ref().err().map(|cause| error_marker(item.line, cause));
            let (phase, highlight) = figure_state.unwrap_or((None, Highlight { inks: None, value: None }));
            let numbers = highlight
                .value
                .clone()
                .map(|value| html! { <LiveNumber figure={figure.clone()} {value} line={item.line} /> });
            Line { text: html! { <>{self.blocks(&item.blocks)}{wrong}</> }, phase, highlight, numbers }
        };
        Ok(list.items.iter().map(line).collect())
    }

    fn proof(&self, boxed: &BoxBlock, heading: Html) -> Result<Html, String> {
        let Some((before, list, after)) = around_list(&boxed.blocks, is_tied_to_figure) else {
            return Ok(html! { <Proof {heading} before={self.blocks(&boxed.blocks)} /> });
        };
        let (lines, figure) = (self.lines(boxed, list)?, self.figure_named(boxed.attributes.get("figure"))?);
        Ok(html! { <Proof {heading} before={self.blocks(before)} {lines} {figure} after={self.blocks(after)} /> })
    }

    fn algorithm(&self, boxed: &BoxBlock, heading: Html) -> Result<Html, String> {
        let Some((before, list, after)) = around_list(&boxed.blocks, is_tied_to_figure) else {
            return Ok(self.with_heading(heading, &boxed.blocks));
        };
        let (lines, figure) = (self.lines(boxed, list)?, self.figure_named(boxed.attributes.get("figure"))?);
        Ok(html! { <>
            {self.with_heading(heading, before)}
            if let Some(figure) = figure { <AlgorithmLines {lines} {figure} /> }
            {self.blocks(after)}
        </> })
    }

    /// The section's name, if this is the first question in a section of the course. The answer to that question is
    /// stored under the section's name, and marks the section as done.
    fn section_of_question(&self, boxed: &BoxBlock) -> Option<String> {
        let section = &self.context.parsed.sections[self.section];
        let is_question = |block: &&Block| matches!(block, Block::Box(other) if other.kind == BoxKind::Question);
        let is_first =
            matches!(section.blocks.iter().find(is_question), Some(Block::Box(first)) if first.tag == boxed.tag);
        (self.context.is_course && is_first).then(|| section.name().into())
    }

    fn question(&self, boxed: &BoxBlock, heading: Html) -> Result<Html, String> {
        let parts = around_list(&boxed.blocks, |item| item.is_ticked == Some(true));
        let (before, list, after) =
            parts.ok_or("a question needs a list of choices, with the right one marked - [x]")?;
        let choice = |item: &Item| match &item.blocks[..] {
            [Block::Paragraph(text), ..] => (self.without_gloss().inlines(text), item.is_ticked == Some(true)),
            _ => (Html::default(), item.is_ticked == Some(true)),
        };
        let choices: Vec<_> = list.items.iter().map(choice).collect();
        let section = self.section_of_question(boxed);
        let storage_key = section.as_ref().map_or_else(|| fingerprint(&boxed.source), |name| format!("quiz/{name}"));
        let (figure, reveal) = (self.figure_named(boxed.attributes.get("figure"))?, reveal_of(boxed)?);
        Ok(html! { <>
            {self.with_heading(heading, before)}
            <Question {choices} explanation={self.blocks(after)} {storage_key} {section} {figure} {reveal} />
        </> })
    }

    fn written_exercise(&self, boxed: &BoxBlock, heading: Html) -> Html {
        let Some((before, list, after)) = around_list(&boxed.blocks, |item| item.attributes.get("answer").is_some())
        else {
            return self.with_heading(heading, &boxed.blocks);
        };
        let render_question = |(index, item): (usize, &Item)| {
            let label = self.blocks(&item.blocks);
            let Some(answer) = item.attributes.get("answer").map(String::from) else { return label };
            let choices = item.attributes.get("choices").map(String::from);
            let storage_key = format!("{}/{index}", fingerprint(&boxed.source));
            html! { <WrittenQuestion {label} {answer} {choices} {storage_key} line={item.line} /> }
        };
        html! { <>{self.with_heading(heading, before)}{for list.items.iter().enumerate().map(render_question)}{self.blocks(after)}</> }
    }
}
