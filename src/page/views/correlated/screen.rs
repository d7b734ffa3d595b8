//! The layout of the Correlated play view.

use super::arrows::RegretGraphs;
use super::learner_kind::LearnerKind;
use super::panel::panel;
use super::payoffs::PayoffPlane;
use super::simulation::{CorrelatedSimulation, PLAYERS, denoised, orthant};
use super::state::{CorrelatedState, PictureKind};
use super::words;
use crate::approach::correlated::Play;
use crate::formats::number;
use crate::page::draw::Ink;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{count, short};
use crate::page::playground::{OrthantFigure, PlaygroundContext};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, chart, choice, draw, readout};
use yew::prelude::*;

fn regret_chart(context: &PlaygroundContext, play: &Play, learner_kind: LearnerKind) -> Html {
    let history = context.history();
    let mut plot = Plot::new(Scale::log("round"), Scale::log("average regret"));
    let curve = |index: usize| history.iter().map(move |measured| [measured.round as f64, measured.values[index]]);
    plot.series.push(Series::new("swap regret", Ink::Distance.pen(2.0), curve(0)));
    plot.series.push(Series::new("external regret", Ink::Sum.pen(2.4).dotted(), curve(1)));
    if learner_kind == LearnerKind::Pairwise {
        let bounds = history.iter().map(|measured| [measured.round as f64, play.bound(measured.round)]);
        plot.series.push(Series::new("bound", Ink::Muted.pen(1.5).dashed(), bounds));
    }
    plot.note = "Swap: the gain from replacing each action by another. External: from one fixed action.".into();
    chart("Average swap regret and external regret", plot, context.is_quiet())
}

/// The readouts. Their machine-readable values come from `after`, the end of the round. Their visible text comes from
/// `displayed`, so that it changes only when the animation reaches the round's last phase.
fn numbers(after: &Play, displayed: &Play) -> Html {
    let gain = |key, of: fn(&Play) -> f64| {
        readout(key, Some(number::write(of(after))), short(denoised(displayed, of(displayed))))
    };
    html! {
        <p class="announcement">
            {"After round "}{readout("round", Some(after.rounds().to_string()), count(displayed.rounds()))}
            {": swap regret "}<b>{gain("swap-gain", Play::swap_gain)}</b>
            {", external "}<b>{gain("coarse-gain", Play::coarse_gain)}</b>
        </p>
    }
}

pub(super) fn screen(state: &Editor<CorrelatedState>, context: &PlaygroundContext) -> Html {
    let playback_status = &context.playback_status;
    let simulation: &CorrelatedSimulation = playback_status.snapshot.of();
    let (before, after) = (&simulation.before, &simulation.after());
    let displayed = if context.is_in_last_phase() { after } else { before };
    let player = PLAYERS[state.shown_player as usize];
    let is_played = playback_status.snapshot.round > 0;
    let orthant = orthant(before, player, is_played);
    let narration = context.narration(|| match is_played {
        true => words::narrate_phase(state.learner, [before, after], player, &orthant, playback_status.phase),
        false => [words::OPENING_TEXT.into(), String::new()],
    });
    let arrows = RegretGraphs::new(&state.pairs(), displayed, before);
    let plane = || html! { <PayoffPlane game={after.game().clone()} context={context.clone()} /> };
    let is_presenting = context.app.is_presenting();
    let pictures = match state.picture {
        PictureKind::Payoffs if is_presenting => plane(),
        PictureKind::Chart if is_presenting => regret_chart(context, after, state.learner),
        _ => html! {
            <div class="pictures twins">
                <Figure title="Internal regrets" draw={draw(move |size| arrows.draw(size))}
                    quiet={context.is_quiet()} />
                <OrthantFigure context={context.clone()} {orthant} />
            </div>
        },
    };
    let is_wide = state.row_game.columns > 3;
    html! {
        <div class={classes!("workbench", "playground", "correlated", "has-grid", is_wide.then_some("wide-grid"))}>
            {panel(&context.app, state, [before, displayed, after])}
            <section class="panel stage" aria-label="The round">
                <div class="row tabs">
                    {numbers(after, displayed)}
                    {choice(&state.viewing().field(CorrelatedState::shown_player()))}
                    if is_presenting { {choice(&state.viewing().field(CorrelatedState::picture()))} }
                </div>
                {pictures}
                {narration}
            </section>
            {context.transport()}
            <div class="results">
                if !is_presenting {
                    <section class="panel race plane" aria-label="The payoffs">{plane()}</section>
                    <section class="panel race" aria-label="The regrets">
                        {regret_chart(context, after, state.learner)}
                    </section>
                }
            </div>
        </div>
    }
}
