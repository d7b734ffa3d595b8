//! Sentences with formulas, and the readouts that scripts rely on.

use crate::formats::number;
use crate::page::draw::formula::{InlineFormula, Piece, pieces};
use crate::page::draw::tex::mathml;
use crate::page::shell::ByAddress;
use yew::prelude::*;

/// A formula with more TeX than this may be wider than a phone, and so is allowed to scroll.
const LONG_FORMULA: usize = 60;

/// Marks up the terms and symbols whose definitions can be shown. A lesson provides one as a Yew context.
pub(crate) trait TermAnnotator {
    /// `marked` lists the terms already marked in this paragraph, which are not marked again.
    fn words(&self, text: &str, marked: &mut Vec<usize>) -> Html;
    fn formula(&self, tex: &str, mathml: Html) -> Html;
}

/// Renders a formula with its adjacent punctuation, so that no line breaks between them. Invalid TeX gives an error.
pub(crate) fn inline_formula(formula: &InlineFormula, gloss: Option<&dyn TermAnnotator>) -> Result<Html, String> {
    let InlineFormula { opening, tex, closing } = formula;
    let math = Html::from_html_unchecked(mathml(tex, false)?.into());
    let math = gloss.map_or(math.clone(), |gloss| gloss.formula(tex, math));
    Ok(
        html! { <span class={classes!("tied", (tex.len() > LONG_FORMULA).then_some("long"))}>{opening}{math}{closing}</span> },
    )
}

#[derive(PartialEq, Properties)]
struct Props {
    text: String,
}

#[component]
fn Prose(Props { text }: &Props) -> Html {
    let gloss = use_context::<ByAddress<dyn TermAnnotator>>();
    let gloss = gloss.as_deref();
    let mut marked = Vec::new();
    let piece = |piece| match piece {
        Piece::Words(words) => gloss.map_or_else(|| words.as_str().into(), |gloss| gloss.words(&words, &mut marked)),
        Piece::Term(term) => html! { <dfn>{term}</dfn> },
        Piece::Formula(formula) => inline_formula(&formula, gloss).unwrap_or_else(|_| formula.tex.into()),
    };
    html! { <span>{for pieces(text).into_iter().map(piece)}</span> }
}

/// Renders text in the markup of [`crate::page::draw::formula`]. Text from the user must be escaped with `literal`
/// first.
pub(crate) fn prose(text: &str) -> Html {
    html! { <Prose text={text.to_string()} /> }
}

pub(crate) fn paragraphs(texts: &[&str]) -> Html {
    html! { <div class="text">{for texts.iter().map(|text| html! { <p>{prose(text)}</p> })}</div> }
}

/// A value shown as `text`, with its JSON in an attribute for scripts to read.
pub(crate) fn readout(key: &'static str, json: Option<String>, text: String) -> Html {
    html! { <span data-readout={key} data-value={json}>{text}</span> }
}

pub(crate) fn json_list(values: &[f64]) -> String {
    format!("[{}]", values.iter().map(|&value| number::write(value)).collect::<Vec<_>>().join(","))
}
