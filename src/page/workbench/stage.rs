//! The centre of the workbench: one learner's round, as a picture and in words.

use super::desk::{Desk, RunProps};
use super::{Bench, Picture, RaceKeys, WatchedLearner, chart};
use crate::learners::trace::Trace;
use crate::named::Named;
use crate::page::draw::bars::bars;
use crate::page::draw::cone::caption::{PHASE_NAMES, caption};
use crate::page::draw::cone::{self, ConeStory, Space};
use crate::page::draw::{Camera, Point, Scene};
use crate::page::run::playback::end_of;
use crate::page::run::{Mode, Run, Shown};
use crate::page::shell::widgets::{Figure, TOO_FAST, draw, narration, radios, turning, use_look};
use crate::problems::Player;
use std::cell::OnceCell;
use std::rc::Rc;
use yew::prelude::*;

/// The watched learner of one frame.
struct Watched {
    shown: Shown,
    learner: WatchedLearner,
    equilibrium: Option<Vec<f64>>,
    /// The learner's cone, or why there is none to draw.
    space: Result<Space, String>,
    story: OnceCell<ConeStory>,
}

fn space_of(learner: &WatchedLearner, shown: &Shown) -> Result<Space, String> {
    let lead = &shown.job.entrants[0];
    if lead.method.variant().is_none() {
        Err(format!("{} keeps no cone. Put a CBA or RM method first in the race to see one.", lead.method.name()))
    } else if learner.coordinates == 0 {
        Err("This player has no decision to make here.".into())
    } else if shown.frame.moments.is_empty() && shown.frame.report.round > 0 {
        Err("This learner has too many coordinates to draw.".into())
    } else if lead.method.needs_simplex() {
        Ok(Space::Orthant(learner.coordinates))
    } else {
        let set = learner.base.build(learner.coordinates).map_err(|error| error.to_string())?;
        Ok(Space::Lifted { height: lead.height.unwrap_or(set.kappa()), set })
    }
}

impl Watched {
    fn new(bench: &dyn Bench, shown: &Shown) -> Self {
        let learner = bench.watched_learner(shown);
        let space = space_of(&learner, shown);
        Self { shown: shown.clone(), learner, equilibrium: bench.exact_mix(shown), space, story: OnceCell::new() }
    }

    fn traces(&self) -> Vec<&Trace> {
        self.shown.frame.moments.iter().filter_map(|moment| moment.trace.as_ref()).collect()
    }

    fn scale(&self) -> f64 {
        self.shown.details.units.scale()
    }

    fn fits(&self, picture: Picture, desk: &Desk) -> bool {
        match picture {
            Picture::Cone | Picture::Bars => true,
            Picture::Solid => self.learner.mixes(3),
            Picture::Chart => desk.app.is_presenting(),
            // Otherwise it stands beside the cone.
            Picture::Triangle if !desk.app.is_presenting() => false,
            _ => desk.bench.offers(picture, &self.learner),
        }
    }

    fn cone(&self, space: &Space, size: Point, moment: f64, _: Camera) -> Scene {
        let tell = || ConeStory::new(space, &self.traces(), &self.learner.names, self.scale());
        self.story.get_or_init(|| tell().marking(self.equilibrium.clone())).draw(size, moment)
    }

    fn water(&self, space: &Space, size: Point, moment: f64, _: Camera) -> Scene {
        match self.traces().last() {
            Some(trace) => bars(size, space, trace, &self.learner.names, self.scale(), moment),
            None => Scene::message(size, "Every bar is 0 before the first round."),
        }
    }

    fn solid(&self, space: &Space, size: Point, moment: f64, camera: Camera) -> Scene {
        cone::turning(size, space, &self.traces(), &self.learner.names, camera, moment)
    }
}

fn figures(desk: &Desk, run: &Run, watched: &Rc<Watched>, picture: Picture, moment: f64) -> Html {
    let quiet = run.mode != Mode::Paused;
    let figure = |title: &'static str, scene: fn(&Watched, &Space, Point, f64, Camera) -> Scene| {
        let watched = watched.clone();
        let camera = Camera::new([desk.race.turn[0] + 0.42, desk.race.turn[1] + 0.15]);
        let draw = draw(move |size| match &watched.space {
            Ok(space) => scene(&watched, space, size, moment, camera),
            Err(reason) => Scene::message(size, reason),
        });
        let on = turning(&desk.race.field(RaceKeys::turn()), Callback::noop());
        html! { <Figure key={title} {title} {draw} {quiet} turns={picture == Picture::Solid} {on} /> }
    };
    let cone = || figure("The aggregate payoff and the cone", Watched::cone);
    let water = || figure("The projection, coordinate by coordinate", Watched::water);
    let solid = || figure("The cone in three dimensions", Watched::solid);
    let own = |picture| desk.bench.picture(&desk.app, &watched.shown, picture, quiet);
    let has_room = !desk.app.is_presenting();
    let figures = match picture {
        Picture::Cone if has_room && watched.learner.coordinates > 3 && watched.space.is_ok() => vec![cone(), water()],
        Picture::Cone => vec![cone()],
        Picture::Solid if has_room && desk.bench.offers(Picture::Triangle, &watched.learner) => {
            vec![solid(), own(Picture::Triangle)]
        }
        Picture::Solid => vec![solid()],
        Picture::Bars => vec![water()],
        Picture::Chart => vec![chart::figure(desk, run)],
        Picture::Answer | Picture::Triangle | Picture::Envelope => vec![own(picture)],
    };
    html! { <div class={classes!("pictures", (figures.len() > 1).then_some("pair"))}>{for figures}</div> }
}

fn words(desk: &Desk, run: &Run, watched: &Watched, phase: usize) -> Html {
    const UNPLAYED: &str =
        "No round has been played, so the aggregate payoff $@before{u_0}$ is $0$. Press Play or Step.";
    let Ok(space) = &watched.space else { return Html::default() };
    let listed = if watched.learner.coordinates <= 3 { 4 } else { 2 };
    let words = match watched.traces().last() {
        _ if !run.is_narrated => [TOO_FAST.into(), String::new()],
        Some(trace) => caption(space, trace, phase, watched.scale(), listed),
        None => [UNPLAYED.into(), String::new()],
    };
    let round = watched.shown.frame.report.round;
    let driver = desk.driver.clone();
    let oncommand = Callback::from(move |command| driver.command(command));
    narration(round, &PHASE_NAMES, (round > 0 && run.is_narrated).then_some(phase), words, &oncommand)
}

fn tabs(desk: &Desk, shown: &Shown, pictures: Vec<Picture>, chosen: usize) -> Html {
    let race = desk.race.viewing();
    let labels: Vec<_> = pictures.iter().map(|picture| picture.label()).collect();
    let pick_picture = race.field(RaceKeys::picture()).setter().reform(move |index: usize| Some(pictures[index]));
    let [first, second] = Player::BOTH.map(|player| desk.bench.player_name(shown, player));
    let pick_player = race.field(RaceKeys::player()).setter().reform(|index| Player::BOTH[index]);
    html! {
        <div class="row tabs">
            {radios("Picture", &labels, Some(chosen), &pick_picture)}
            {radios("Whose view", &[&first, &second], Some(race.player as usize), &pick_player)}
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
    let watched = use_memo((run.shown.clone(), desk.bench.clone()), |(shown, bench)| {
        shown.as_ref().map(|shown| Rc::new(Watched::new(&**bench, shown)))
    });
    let Some(watched) = &*watched else { return html! { <section class="panel stage" aria-label="The round" /> } };

    let phase = desk.driver.phase();
    let moment = if look.still { end_of(phase) } else { desk.driver.moment() };
    let pictures: Vec<_> = Picture::ALL.iter().copied().filter(|&picture| watched.fits(picture, desk)).collect();
    let index = pictures.iter().position(|&picture| Some(picture) == desk.race.picture).unwrap_or(0);
    let chosen = pictures[index];
    html! {
        <section class="panel stage" aria-label="The round">
            {tabs(desk, &watched.shown, pictures, index)}
            {figures(desk, run, watched, chosen, moment)}
            if matches!(chosen, Picture::Cone | Picture::Solid | Picture::Bars) { {words(desk, run, watched, phase)} }
        </section>
    }
}
