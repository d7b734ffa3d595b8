//! The side panel: presets, the payoff table with the average joint play, the learners and their starting strategies.

use super::presets::{PRESETS, Preset};
use super::simulation::PLAYERS;
use super::state::CorrelatedState;
use crate::approach::correlated::Play;
use crate::linalg::max;
use crate::page::draw::wording::two_decimals;
use crate::page::playground::{GridAnnotations, PairGrid};
use crate::page::shell::widgets::{PasteBox, hinted_field, json_list, pick, readout, select};
use crate::page::shell::{App, Editor};
use yew::prelude::*;

const OWN_GAME_HINT: &str = "Each cell of the table contains the row player's payoff, and then the column player's. \
    Each player maximises their own payoff.";

fn marks(displayed: &Play, before: &Play) -> GridAnnotations {
    let joint = displayed.joint();
    let most = max(&joint);
    let text = |weight: f64| if weight >= 0.005 { two_decimals(weight) } else { String::new() };
    let mark = |&weight: &f64| (text(weight), format!("tint-{}", (4.0 * weight / most).round()));
    GridAnnotations {
        cells: joint.iter().filter(|_| most > 0.0).map(mark).collect(),
        strategies: PLAYERS.map(|player| (before.mix(player).into(), "ink-decision")),
    }
}

/// The three plays are the state before the round, the state that the animation shows, and the state after the round.
pub(super) fn panel(app: &App, state: &Editor<CorrelatedState>, [before, displayed, after]: [&Play; 3]) -> Html {
    let preset = Preset::of(&state.halves());
    let mut options: Vec<_> = PRESETS.iter().map(|preset| (preset.id, preset.label)).collect();
    options.extend(preset.is_none().then_some(("own", "Your own game")));
    let onpick = state.replacing().on(|state, index: usize| {
        if let Some(preset) = PRESETS.get(index) {
            state.load(preset);
        }
    });
    let rows: Vec<String> = after.joint().chunks(after.game().shape().1).map(json_list).collect();
    let legend = html! { <>
        {readout("joint", Some(format!("[{}]", rows.join(","))), "small: average joint play".into())}
        <i class="ink-decision" />{"strategies"}
    </> };
    html! {
        <section class="panel problem" aria-label="The game">
            {select("Preset", &options, preset.map_or("own", |preset| preset.id), onpick)}
            <p class="hint watch">{preset.map_or(OWN_GAME_HINT, |preset| preset.hint)}</p>
            <PairGrid app={app.clone()} pairs={state.part(CorrelatedState::pairs, CorrelatedState::set_pairs)}
                marks={marks(displayed, before)} {legend} label="Both players' payoffs, with their joint play" />
            <div class="seats">
                {pick(&state.field(CorrelatedState::learner()))}
                {hinted_field(&state.field(CorrelatedState::row_start()), "uniform")}
                {hinted_field(&state.field(CorrelatedState::column_start()), "uniform")}
            </div>
            <div class="folds"><PasteBox example="A table of pairs, two matrices, or a Gambit .nfg" /></div>
        </section>
    }
}
