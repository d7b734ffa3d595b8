//! The centre of the workbench: one learner's round, as a picture and in words.

use super::both::both;
use super::context::{RunProps, WorkbenchContext};
use super::narration::{self, PHASES_PER_TURN};
use super::watched::{Drawing, Watched};
use super::{ComparisonKeys, Picture, answer, chart};
use crate::named::Named;
use crate::page::draw::cone::caption::PHASE_NAMES;
use crate::page::draw::wording::count;
use crate::page::run::playback::end_of_phase;
use crate::page::run::{Command, Mode, Run, ShownFrame};
use crate::page::shell::widgets::{TOO_FAST, narration, radios, use_look};
use crate::problems::Player;
use std::rc::Rc;
use yew::prelude::*;

fn figures(context: &WorkbenchContext, run: &Run, watched: &Rc<Watched>, picture: Picture, moment: f64) -> Html {
    let quiet = run.mode != Mode::Paused;
    let figure = |drawing| watched.figure(context, drawing, moment, quiet);
    let own = |picture| context.view.picture(&context.app, &watched.shown, picture, quiet);
    let has_room = !context.app.is_presenting();
    let figures = match picture {
        Picture::Cone if has_room && watched.learner.coordinates > 3 && watched.space.is_ok() => {
            vec![figure(Drawing::Cone), figure(Drawing::Bars)]
        }
        Picture::Cone | Picture::Both => vec![figure(Drawing::Cone)],
        Picture::ThreeD if has_room && context.view.offers(Picture::Triangle, &watched.learner) => {
            vec![figure(Drawing::ThreeD), own(Picture::Triangle)]
        }
        Picture::ThreeD => vec![figure(Drawing::ThreeD)],
        Picture::Bars => vec![figure(Drawing::Bars)],
        Picture::Answer => vec![answer::answer_tab(context, &watched.shown)],
        Picture::Chart => vec![chart::figure(context, run)],
        Picture::Average | Picture::Triangle | Picture::Envelope | Picture::Table => vec![own(picture)],
    };
    html! { <div class={classes!("pictures", (figures.len() > 1).then_some("pair"))}>{for figures}</div> }
}

fn narration_panel(context: &WorkbenchContext, run: &Run, watched: &Watched) -> Html {
    let Some(words) = watched.words(run.phase % PHASES_PER_TURN) else { return Html::default() };
    let words = if run.is_narrated { words } else { [TOO_FAST.into(), String::new()] };
    let round = watched.shown.frame.after.report.round;
    let driver = context.driver.clone();
    let start_of_turn = run.phase - run.phase % PHASES_PER_TURN;
    let oncommand = Callback::from(move |command| match command {
        Command::Phase(phase) => driver.command(Command::Phase(start_of_turn + phase)),
        command => driver.command(command),
    });
    narration(
        round,
        &PHASE_NAMES,
        (round > 0 && run.is_narrated).then_some(run.phase % PHASES_PER_TURN),
        words,
        &oncommand,
    )
}

/// The switch that selects whose learner is shown. If both players' turns are animated, choosing a player goes to the
/// start of that player's turn.
fn player_switch(context: &WorkbenchContext, shown: &ShownFrame) -> Html {
    let names = context.short_player_names(shown);
    let (selected, onpick) = if narration::turns(&*context.view) == 2 {
        let driver = context.driver.clone();
        (shown.viewer, Callback::from(move |turn| driver.command(Command::Phase(PHASES_PER_TURN * turn))))
    } else {
        let player = context.comparison.viewing().field(ComparisonKeys::player());
        (*player, player.setter().reform(|index| Player::BOTH[index]))
    };
    radios("Player shown", &[&names[0], &names[1]], Some(selected as usize), &onpick)
}

fn tabs(context: &WorkbenchContext, shown: &ShownFrame, pictures: Vec<Picture>, chosen: usize) -> Html {
    let labels: Vec<_> = pictures.iter().map(|picture| picture.label()).collect();
    let has_a_viewer = context.view.script().is_none() && pictures[chosen] != Picture::Answer;
    let picture = context.comparison.viewing().field(ComparisonKeys::picture());
    let onpick = picture.setter().reform(move |index: usize| Some(pictures[index]));
    html! {
        <div class="row tabs">
            {radios("Picture", &labels, Some(chosen), &onpick)}
            if has_a_viewer { {player_switch(context, shown)} }
        </div>
    }
}

#[component]
pub(super) fn Stage(RunProps { context, run }: &RunProps) -> Html {
    let redraw = use_force_update();
    let look = use_look();
    use_effect_with(context.driver.clone(), move |driver| {
        let driver = driver.clone();
        driver.set_on_tick(Callback::from(move |()| redraw.force_update()));
        move || driver.set_on_tick(Callback::noop())
    });
    let learners = use_memo((run.shown.clone(), context.view.clone()), |(shown, view)| {
        let shown = shown.as_ref()?;
        // If the frame traces only one player, that player fills both places until a frame with both arrives.
        let viewers = if shown.frame.watch.both { Player::BOTH } else { [shown.viewer; 2] };
        Some(viewers.map(|viewer| Rc::new(Watched::new(&**view, &ShownFrame { viewer, ..shown.clone() }))))
    });
    let (Some(learners), Some(shown)) = (&*learners, &run.shown) else {
        return html! { <section class="panel stage" aria-label="The round" /> };
    };

    let moment = if look.reduced_motion { end_of_phase(run.phase) } else { context.driver.moment() };
    let narrated_player =
        if narration::turns(&*context.view) == 2 { run.phase / PHASES_PER_TURN } else { shown.viewer as usize };
    let watched = &learners[narrated_player];
    let (pictures, index) = narration::pictures(context, &watched.learner);
    let chosen = pictures[index];
    let driver = context.driver.clone();
    let onstep = Callback::from(move |()| driver.command(Command::Step));
    html! {
        <section class="panel stage" aria-label="The round">
            {tabs(context, &watched.shown, pictures, index)}
            if chosen == Picture::Both && shown.frame.watch.both {
                {both(context, learners, moment, run.phase, run.mode != Mode::Paused)}
            } else {
                {figures(context, run, watched, chosen, moment)}
            }
            {context.view.your_move(&context.app, shown, run.round, onstep)}
            if chosen == Picture::Average {
                <p class="hint">{format!("This is the run after round {}, not the answer.", count(shown.report().round))}</p>
            }
            if chosen.has_phases() { {narration_panel(context, run, watched)} }
        </section>
    }
}
