use crate::formats::number;
use crate::page::draw::formula;
use yew::prelude::*;

/// This project's own words, with formulas; see [`formula`]. Users' text never comes here.
pub(crate) fn prose(text: &str) -> Html {
    Html::from_html_unchecked(format!("<span>{}</span>", formula::prose(text)).into())
}

pub(crate) fn paragraphs(texts: &[&str]) -> Html {
    html! { <div class="text">{for texts.iter().map(|text| html! { <p>{prose(text)}</p> })}</div> }
}

/// A figure for people, with its JSON for scripts.
pub(crate) fn readout(key: &'static str, json: Option<String>, text: String) -> Html {
    html! { <span data-readout={key} data-value={json}>{text}</span> }
}

pub(crate) fn json_list(values: &[f64]) -> String {
    format!("[{}]", values.iter().map(|&value| number::write(value)).collect::<Vec<_>>().join(","))
}
