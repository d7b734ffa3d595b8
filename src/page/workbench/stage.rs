//! The centre of the workbench: one learner's round, as a picture and in words.

use super::both::both;
use super::desk::{Desk, RunProps};
use super::telling::{self, TURN};
use super::watched::{Drawing, Watched};
use super::{Picture, RaceKeys, answer, chart};
use crate::named::Named;
use crate::page::draw::cone::caption::PHASE_NAMES;
use crate::page::draw::wording::count;
use crate::page::run::playback::end_of;
use crate::page::run::{Command, Mode, Run, Shown};
use crate::page::shell::widgets::{TOO_FAST, narration, radios, use_look};
use crate::problems::Player;
use std::rc::Rc;
use yew::prelude::*;

fn figures(desk: &Desk, run: &Run, watched: &Rc<Watched>, picture: Picture, moment: f64) -> Html {
    let quiet = run.mode != Mode::Paused;
    let figure = |drawing| watched.figure(desk, drawing, moment, quiet);
    let own = |picture| desk.bench.picture(&desk.app, &watched.shown, picture, quiet);
    let has_room = !desk.app.is_presenting();
    let figures = match picture {
        Picture::Cone if has_room && watched.learner.coordinates > 3 && watched.space.is_ok() => {
            vec![figure(Drawing::Cone), figure(Drawing::Water)]
        }
        Picture::Cone | Picture::Both => vec![figure(Drawing::Cone)],
        Picture::Solid if has_room && desk.bench.offers(Picture::Triangle, &watched.learner) => {
            vec![figure(Drawing::Solid), own(Picture::Triangle)]
        }
        Picture::Solid => vec![figure(Drawing::Solid)],
        Picture::Bars => vec![figure(Drawing::Water)],
        Picture::Answer => vec![answer::sheet(desk, &watched.shown)],
        Picture::Chart => vec![chart::figure(desk, run)],
        Picture::Average | Picture::Triangle | Picture::Envelope | Picture::Table => vec![own(picture)],
    };
    html! { <div class={classes!("pictures", (figures.len() > 1).then_some("pair"))}>{for figures}</div> }
}

fn words(desk: &Desk, run: &Run, watched: &Watched) -> Html {
    let Some(words) = watched.words(run.phase % TURN) else { return Html::default() };
    let words = if run.is_narrated { words } else { [TOO_FAST.into(), String::new()] };
    let round = watched.shown.frame.after.report.round;
    let driver = desk.driver.clone();
    let start_of_turn = run.phase - run.phase % TURN;
    let oncommand = Callback::from(move |command| match command {
        Command::Phase(phase) => driver.command(Command::Phase(start_of_turn + phase)),
        command => driver.command(command),
    });
    narration(round, &PHASE_NAMES, (round > 0 && run.is_narrated).then_some(run.phase % TURN), words, &oncommand)
}

/// Whose learner is told of. Where both take turns on screen, choosing one goes to the start of its turn.
fn whose(desk: &Desk, shown: &Shown) -> Html {
    let names = desk.short_player_names(shown);
    let (now, onpick) = if telling::turns(&*desk.bench) == 2 {
        let driver = desk.driver.clone();
        (shown.viewer, Callback::from(move |turn| driver.command(Command::Phase(TURN * turn))))
    } else {
        let player = desk.race.viewing().field(RaceKeys::player());
        (*player, player.setter().reform(|index| Player::BOTH[index]))
    };
    radios("Player shown", &[&names[0], &names[1]], Some(now as usize), &onpick)
}

fn tabs(desk: &Desk, shown: &Shown, pictures: Vec<Picture>, chosen: usize) -> Html {
    let labels: Vec<_> = pictures.iter().map(|picture| picture.label()).collect();
    let has_a_viewer = desk.bench.script().is_none() && pictures[chosen] != Picture::Answer;
    let picture = desk.race.viewing().field(RaceKeys::picture());
    let onpick = picture.setter().reform(move |index: usize| Some(pictures[index]));
    html! {
        <div class="row tabs">
            {radios("Picture", &labels, Some(chosen), &onpick)}
            if has_a_viewer { {whose(desk, shown)} }
        </div>
    }
}

#[component]
pub(super) fn Stage(RunProps { desk, run }: &RunProps) -> Html {
    let redraw = use_force_update();
    let look = use_look();
    use_effect_with(desk.driver.clone(), move |driver| {
        let driver = driver.clone();
        driver.follow_ticks(Callback::from(move |()| redraw.force_update()));
        move || driver.follow_ticks(Callback::noop())
    });
    let learners = use_memo((run.shown.clone(), desk.bench.clone()), |(shown, bench)| {
        let shown = shown.as_ref()?;
        // A frame of one player stands in for both, until the next one comes.
        let viewers = if shown.frame.watch.both { Player::BOTH } else { [shown.viewer; 2] };
        Some(viewers.map(|viewer| Rc::new(Watched::new(&**bench, &Shown { viewer, ..shown.clone() }))))
    });
    let (Some(learners), Some(shown)) = (&*learners, &run.shown) else {
        return html! { <section class="panel stage" aria-label="The round" /> };
    };

    let moment = if look.still { end_of(run.phase) } else { desk.driver.moment() };
    let told = if telling::turns(&*desk.bench) == 2 { run.phase / TURN } else { shown.viewer as usize };
    let watched = &learners[told];
    let (pictures, index) = telling::pictures(desk, &watched.learner);
    let chosen = pictures[index];
    let driver = desk.driver.clone();
    let onstep = Callback::from(move |()| driver.command(Command::Step));
    html! {
        <section class="panel stage" aria-label="The round">
            {tabs(desk, &watched.shown, pictures, index)}
            if chosen == Picture::Both && shown.frame.watch.both {
                {both(desk, learners, moment, run.phase, run.mode != Mode::Paused)}
            } else {
                {figures(desk, run, watched, chosen, moment)}
            }
            {desk.bench.your_move(&desk.app, shown, run.round, onstep)}
            if chosen == Picture::Average {
                <p class="hint">{format!("This is the run after round {}, not the answer.", count(shown.report().round))}</p>
            }
            if chosen.has_phases() { {words(desk, run, watched)} }
        </section>
    }
}
