//! The narration, which describes a round in words, phase by phase.

use super::{prose, radios};
use crate::page::draw::wording::count;
use crate::page::run::Command;
use yew::prelude::*;

pub(crate) const TOO_FAST: &str = "Rounds are passing too fast to read. Pause, or slow down, to follow one.";

/// A key to the figure's symbols. It is shown in place of the controls while they are folded away.
pub(crate) fn key_to_figure(entries: &[[&str; 2]]) -> Html {
    let entry = |[symbol, meaning]: &[&str; 2]| html! { <><dt>{prose(symbol)}</dt><dd>{*meaning}</dd></> };
    html! { <dl class="key-to-figure" aria-label="Key to the figure">{for entries.iter().map(entry)}</dl> }
}

/// `phase` is `None` if no phase is being narrated. The sentence and the formula are in the markup of [`prose`].
pub(crate) fn narration(
    round: u64,
    phases: &[&str],
    phase: Option<usize>,
    [sentence, formula]: [String; 2],
    oncommand: &Callback<Command>,
) -> Html {
    html! {
        <div class="narration">
            <div class="row">
                <b>{"Round "}{count(round)}</b>
                {radios("Phase", phases, phase, &oncommand.reform(Command::Phase))}
            </div>
            <div class="words"><p>{prose(&sentence)}</p><p class="formula">{prose(&formula)}</p></div>
        </div>
    }
}
