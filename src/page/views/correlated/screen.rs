//! The whole view.

use super::arrows::Arrows;
use super::panel::panel;
use super::payoffs::PayoffPlane;
use super::seat::Seat;
use super::session::{PLAYERS, Session, orthant, tidy};
use super::state::{Correlating, Exhibit};
use super::words;
use crate::approach::correlated::Play;
use crate::formats::number;
use crate::page::draw::Ink;
use crate::page::draw::plot::{Plot, Scale, Series};
use crate::page::draw::wording::{count, short};
use crate::page::playground::{OrthantFigure, Sitting};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, chart, choice, draw, readout};
use yew::prelude::*;

fn gains(sitting: &Sitting, play: &Play, seat: Seat) -> Html {
    let history = sitting.history();
    let mut plot = Plot::new(Scale::log("round"), Scale::log("average regret"));
    let curve = |index: usize| history.iter().map(move |measured| [measured.round as f64, measured.values[index]]);
    plot.series.push(Series::new("swap regret", Ink::Distance.pen(2.0), curve(0)));
    plot.series.push(Series::new("external regret", Ink::Sum.pen(2.4).dotted(), curve(1)));
    if seat == Seat::Pairwise {
        let bounds = history.iter().map(|measured| [measured.round as f64, play.bound(measured.round)]);
        plot.series.push(Series::new("bound", Ink::Muted.pen(1.5).dashed(), bounds));
    }
    plot.note = "Swap: the gain from replacing each action by another. External: from one fixed action.".into();
    chart("Average swap regret and external regret", plot, sitting.is_quiet())
}

/// Scripts get the round's result at once. People see it when the picture does.
fn numbers(after: &Play, on_show: &Play) -> Html {
    let gain =
        |key, of: fn(&Play) -> f64| readout(key, Some(number::write(of(after))), short(tidy(on_show, of(on_show))));
    html! {
        <p class="announcement">
            {"After round "}{readout("round", Some(after.rounds().to_string()), count(on_show.rounds()))}
            {": swap regret "}<b>{gain("swap-gain", Play::swap_gain)}</b>
            {", external "}<b>{gain("coarse-gain", Play::coarse_gain)}</b>
        </p>
    }
}

pub(super) fn screen(state: &Editor<Correlating>, sitting: &Sitting) -> Html {
    let showing = &sitting.showing;
    let session: &Session = showing.snapshot.of();
    let (before, after) = (&session.before, &session.after());
    let on_show = if sitting.has_landed() { after } else { before };
    let player = PLAYERS[state.whose as usize];
    let is_played = showing.snapshot.round > 0;
    let orthant = orthant(before, player, is_played);
    let narration = sitting.narration(|| match is_played {
        true => words::of_phase(state.learner, [before, after], player, &orthant, showing.phase),
        false => [words::UNPLAYED.into(), String::new()],
    });
    let arrows = Arrows::new(&state.pairs(), on_show, before);
    let plane = || html! { <PayoffPlane game={after.game().clone()} sitting={sitting.clone()} /> };
    let is_presenting = sitting.app.is_presenting();
    let pictures = match state.exhibit {
        Exhibit::Payoffs if is_presenting => plane(),
        Exhibit::Chart if is_presenting => gains(sitting, after, state.learner),
        _ => html! {
            <div class="pictures twins">
                <Figure title="Internal regrets" draw={draw(move |size| arrows.draw(size))}
                    quiet={sitting.is_quiet()} />
                <OrthantFigure sitting={sitting.clone()} {orthant} />
            </div>
        },
    };
    let is_wide = state.row_game.columns > 3;
    html! {
        <div class={classes!("workbench", "playground", "correlated", "has-grid", is_wide.then_some("wide-grid"))}>
            {panel(&sitting.app, state, [before, on_show, after])}
            <section class="panel stage" aria-label="The round">
                <div class="row tabs">
                    {numbers(after, on_show)}
                    {choice(&state.viewing().field(Correlating::whose()))}
                    if is_presenting { {choice(&state.viewing().field(Correlating::exhibit()))} }
                </div>
                {pictures}
                {narration}
            </section>
            {sitting.transport()}
            <div class="results">
                if !is_presenting {
                    <section class="panel race plane" aria-label="The payoffs">{plane()}</section>
                    <section class="panel race" aria-label="The regrets">
                        {gains(sitting, after, state.learner)}
                    </section>
                }
            </div>
        </div>
    }
}
