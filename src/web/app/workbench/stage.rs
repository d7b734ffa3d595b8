//! The centre of the workbench: one learner's round, as a picture and in words.

use super::answer::{answer, envelope, triangle};
use super::{RunProps, chart};
use crate::formats::document::Key;
use crate::formats::document::choices::{Picture, View};
use crate::learners::trace::Trace;
use crate::named::Named;
use crate::problems::Player;
use crate::scene::bars::bars;
use crate::scene::cone::caption::{PHASE_NAMES, caption};
use crate::scene::cone::{ConeStory, Space, turning};
use crate::scene::wording::count;
use crate::scene::{Camera, Point, Scene};
use crate::web::app::run::{Command, Mode, Run, Shown, end_of, phase_at};
use crate::web::app::state::Action;
use crate::web::app::widgets::{Figure, Look, draw, prose, radios};
use crate::web::app::{App, Same, use_app};
use std::cell::OnceCell;
use std::rc::Rc;
use yew::prelude::*;

/// The watched learner of one frame.
struct Watched {
    shown: Same<Shown>,
    names: Vec<String>,
    actions: usize,
    /// The learner's cone, or why there is none to draw.
    space: Result<Space, String>,
    story: OnceCell<ConeStory>,
}

impl Watched {
    fn new(app: &App, shown: &Same<Shown>) -> Self {
        let (player, lead) = (shown.frame.watch.player, &shown.job.entrants[0]);
        let names = shown.coordinate_names(app, player, 200);
        let actions = match shown.outline(player) {
            Some(outline) if !names.is_empty() => outline.tree.actions(shown.frame.watch.infoset).len(),
            Some(_) => 0,
            None => shown.average(player).len(),
        };
        let space = match shown.job.source.cone_base(player).build(actions) {
            _ if lead.method.variant().is_none() => Err(format!(
                "{} keeps no cone. Put a CBA or RM method first in the race to see one.",
                lead.method.label()
            )),
            _ if actions == 0 => Err("This player has no decision to make here.".into()),
            _ if shown.frame.moments.is_empty() && shown.frame.report.round > 0 => {
                Err("This learner has too many coordinates to draw.".into())
            }
            _ if lead.method.needs_simplex() => Ok(Space::Orthant(actions)),
            built => built
                .map(|set| Space::Lifted { height: lead.height.unwrap_or(set.kappa()), set })
                .map_err(|error| error.to_string()),
        };
        Self { shown: shown.clone(), names, actions, space, story: OnceCell::new() }
    }

    fn traces(&self) -> Vec<&Trace> {
        self.shown.frame.moments.iter().filter_map(|moment| moment.trace.as_ref()).collect()
    }

    fn scale(&self) -> f64 {
        self.shown.details.units.scale()
    }

    /// The pictures that fit this learner, the usual one first.
    fn pictures(&self, app: &App) -> Vec<Picture> {
        let is_mix = self.shown.job.source.cone_base(self.shown.frame.watch.player) == Default::default();
        let fitting = [
            (Picture::Answer, app.view != View::Matrix),
            (Picture::Solid, self.actions == 3 && is_mix),
            (Picture::Triangle, self.actions == 3 && is_mix && app.view == View::Matrix && app.present),
            (Picture::Cone, true),
            (Picture::Bars, true),
            (Picture::Envelope, self.actions == 2 && app.view == View::Matrix && app.is_on_simplexes()),
            (Picture::Chart, app.present),
        ];
        fitting.into_iter().filter(|(_, fits)| *fits).map(|(picture, _)| picture).collect()
    }
}

fn picture(app: &App, run: &Run, watched: &Rc<Watched>, picture: Picture, moment: f64) -> Html {
    let quiet = run.mode != Mode::Paused;
    let figure = |title: &'static str, scene: fn(&Watched, &Space, Point, f64, Camera) -> Scene| {
        let (watched, camera, turns) =
            (watched.clone(), Camera::new([app.turn[0] + 0.42, app.turn[1] + 0.15]), picture == Picture::Solid);
        let draw = draw(move |size| match &watched.space {
            Ok(space) => scene(&watched, space, size, moment, camera),
            Err(reason) => Scene::message(size, reason),
        });
        let on = app.on_gesture(|_| None);
        html! { <Figure key={title} {title} {draw} {quiet} {turns} {on} /> }
    };
    let cone = || {
        figure("The aggregate payoff and the cone", |watched, space, size, moment, _| {
            watched
                .story
                .get_or_init(|| {
                    let equilibrium = watched.shown.exact_mix(watched.shown.frame.watch.player);
                    ConeStory::new(space, &watched.traces(), &watched.names, watched.scale()).marking(equilibrium)
                })
                .draw(size, moment)
        })
    };
    let water = || {
        figure("The projection, coordinate by coordinate", |watched, space, size, moment, _| {
            match watched.traces().last() {
                Some(trace) => bars(size, space, trace, &watched.names, watched.scale(), moment),
                None => Scene::message(size, "Every bar is 0 before the first round."),
            }
        })
    };
    let solid = || {
        figure("The cone in three dimensions", |watched, space, size, moment, camera| {
            turning(size, space, &watched.traces(), &watched.names, camera, moment)
        })
    };
    let figures = match picture {
        Picture::Cone if watched.actions > 3 && watched.space.is_ok() && !app.present => vec![cone(), water()],
        Picture::Cone => vec![cone()],
        Picture::Solid if app.view == View::Matrix && !app.present => {
            vec![solid(), triangle(app, &watched.shown, &watched.names, quiet)]
        }
        Picture::Solid => vec![solid()],
        Picture::Triangle => vec![triangle(app, &watched.shown, &watched.names, quiet)],
        Picture::Bars => vec![water()],
        Picture::Envelope => vec![envelope(app, &watched.shown, quiet)],
        Picture::Answer => vec![answer(app, &watched.shown, quiet)],
        Picture::Chart => vec![chart::figure(app, run)],
    };
    html! { <div class={classes!("pictures", (figures.len() > 1).then_some("pair"))}>{for figures}</div> }
}

fn narration(run: &Run, watched: &Watched, phase: usize) -> Html {
    let runner = run.runner.0.clone();
    let go = Callback::from(move |name: String| {
        runner.command(Command::Phase(PHASE_NAMES.iter().position(|known| *known == name).unwrap_or(0)))
    });
    let round = watched.shown.frame.report.round;
    let [sentence, formula] = match (&watched.space, watched.traces().last()) {
        (Err(_), _) => return html! {},
        _ if !run.is_narrated => {
            ["Rounds are passing too fast to read. Pause, or slow down, to follow one.".into(), String::new()]
        }
        (Ok(space), Some(trace)) => {
            caption(space, trace, phase, watched.scale(), if watched.actions <= 3 { 4 } else { 2 })
        }
        _ => [
            "No round has been played, so the aggregate payoff $@before{u_0}$ is $0$. Press Play or Step.".into(),
            String::new(),
        ],
    };
    html! {
        <div class="narration">
            <div class="row">
                <b>{"Round "}{count(round)}</b>
                {radios("Phase", &PHASE_NAMES.map(|name| (name, name)), if round > 0 && run.is_narrated { PHASE_NAMES[phase] } else { "" }, &go)}
            </div>
            <div class="words"><p>{prose(&sentence)}</p><p class="formula">{prose(&formula)}</p></div>
        </div>
    }
}

#[component]
pub(super) fn Stage(RunProps { run }: &RunProps) -> Html {
    let (app, redraw) = (use_app(), use_force_update());
    let still = use_context::<Look>().is_some_and(|look| look.still);
    use_effect_with(run.runner.clone(), move |runner| {
        let runner = runner.clone();
        runner.follow_ticks(Callback::from(move |()| redraw.force_update()));
        move || runner.follow_ticks(Callback::noop())
    });
    let watched = use_memo((run.shown.clone(), app.clone()), |(shown, app)| {
        shown.as_ref().map(|shown| Rc::new(Watched::new(app, shown)))
    });
    let Some(watched) = &*watched else { return html! { <section class="panel stage" aria-label="The round" /> } };

    let phase = phase_at(run.runner.moment());
    let moment = if still { end_of(phase) } else { run.runner.moment() };
    let pictures = watched.pictures(&app);
    let chosen = app.picture.filter(|picture| pictures.contains(picture)).unwrap_or(pictures[0]);
    let players = Player::BOTH.map(|player| (player.id(), watched.shown.player_name(player)));
    let set = |key| app.on(move |id| Action::Set(key, id));
    html! {
        <section class="panel stage" aria-label="The round">
            <div class="row tabs">
                {radios("Picture", &pictures.iter().map(|picture| (picture.id(), picture.label())).collect::<Vec<_>>(), chosen.id(), &set(Key::Picture))}
                {radios("Whose view", &players.each_ref().map(|(id, name)| (*id, name.as_str())), app.player.id(), &set(Key::Player))}
            </div>
            {picture(&app, run, watched, chosen, moment)}
            if matches!(chosen, Picture::Cone | Picture::Solid | Picture::Bars) { {narration(run, watched, phase)} }
        </section>
    }
}
