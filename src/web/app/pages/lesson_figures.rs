//! The live figure of each lesson, and its controls. The games are tiny, so the solver runs right here.

use super::toys;
use crate::Result;
use crate::formats::document::choices::{Axis, Lesson, Measure};
use crate::formats::document::{Key, value::Value};
use crate::formats::presets::PRESETS;
use crate::formats::{Game, Payoffs};
use crate::problems::random::Law;
use crate::problems::{Goal, MatrixGame, Player, Problem};
use crate::scene::plot::duel::{decisions, regrets};
use crate::scene::plot::envelope::Envelope;
use crate::scene::plot::race::{Curve, race};
use crate::scene::plot::{Plot, Series};
use crate::scene::triangle::{Paths, mix_at};
use crate::scene::wording::{share, short};
use crate::scene::{Ink, Mark, Pen};
use crate::solver::duel::{Adversary, Duellist, Script};
use crate::solver::race::Race;
use crate::solver::{Method, Settings, StepSize};
use crate::web::app::App;
use crate::web::app::state::{Action, rounded};
use crate::web::app::widgets::{Check, Figure, Gesture, Slider, chart, draw, seed};
use std::rc::Rc;
use yew::prelude::*;

/// A step size that serves OMD well on the opening game as it is written.
const SUITABLE_STEP: f64 = 0.01;

fn start_race(payoffs: &Payoffs, factor: f64, entrants: &[Settings]) -> Result<Race> {
    let [rows, columns] = payoffs.shape();
    let game: Rc<dyn Problem> = Rc::new(MatrixGame::new(
        rows,
        columns,
        payoffs.values.iter().map(|payoff| payoff * factor).collect(),
        Goal::Maximise,
    )?);
    Race::new(&game, entrants, || 0.0)
}

fn gap_plot(race_so_far: &Race, looks: &[(&str, Pen)]) -> Plot {
    let samples = race_so_far.curves();
    let curves: Vec<_> = looks
        .iter()
        .zip(&samples)
        .map(|(&(label, pen), samples)| Curve { label: label.into(), pen, samples })
        .collect();
    race(&curves, Measure::Gap, Axis::Rounds, ["", ""])
}

fn gap(app: &App) -> Html {
    let Game { payoffs, names, .. } = PRESETS[0].game();
    let envelopes = Player::BOTH.map(|player| Envelope {
        mixes: vec![(app.mixes[player as usize].clamp(0.0, 1.0), Mark::Square, Ink::Decision, "mix")],
        has_handle: true,
        ..Envelope::of(&payoffs, names.each_ref(), Goal::Maximise, player)
    });
    let [secured, capped] = envelopes.each_ref().map(|envelope| envelope.secured(envelope.mixes[0].0));
    let side = |(side, envelope): (usize, Envelope)| {
        let on = app.on_gesture(move |gesture| {
            let Gesture::Drag(_, to) = gesture else { return None };
            Some(Action::edit("mixes", move |document| {
                document.mixes[side] = rounded([to.x.clamp(0.0, 1.0)])[0];
                Ok(())
            }))
        });
        let (title, heading) = [
            ("Row's mix", format!("Row secures {}", share(secured))),
            ("Column's mix", format!("Column pays at most {}", share(capped))),
        ][side]
            .clone();
        html! { <div class="captioned"><h3>{heading}</h3><Figure {title} draw={draw(move |size| envelope.draw(size))} {on} /></div> }
    };
    let row = |row: usize| html! { <tr><th scope="row">{&names[0].0[row]}</th>{for (0..2).map(|column| html! { <td>{short(payoffs.value(row, column))}</td> })}</tr> };
    html! {
        <div class="figures two headed">
            <div class="banner">
                <table><tr><td />{for names[1].0.iter().map(|name| html! { <th scope="col">{name}</th> })}</tr>{for (0..2).map(row)}</table>
                <p>{"Duality gap "}<b>{share(capped - secured)}</b></p>
            </div>
            {for envelopes.into_iter().enumerate().map(side)}
        </div>
    }
}

fn step_size(app: &App) -> Result<Html> {
    let factor = 10f64.powf(app.scale);
    let entrants =
        [Method::SpCbaPlus.into(), Settings { step_size: StepSize::Fixed(SUITABLE_STEP), ..Method::Omd.into() }];
    let mut race = start_race(&PRESETS[0].game().payoffs, factor, &entrants)?;
    race.run(10_000, None, f64::INFINITY);
    let mut plot =
        gap_plot(&race, &[("SP-CBA⁺", Pen::series(0)), (&format!("OMD, η = {SUITABLE_STEP}"), Pen::series(1))]);
    plot.series.iter_mut().flat_map(|series| &mut series.points).for_each(|at| at[1] /= factor);
    if factor != 1.0 {
        plot.y.title += &format!(" ÷ {}", short(factor));
    }
    Ok(chart("The gap when the payoffs are scaled", plot, false))
}

fn alternation(app: &App) -> Result<Html> {
    let with = |alternation, linear: bool| Settings {
        alternation,
        decision_power: f64::from(linear),
        ..Method::SpCbaPlus.into()
    };
    let mut race = start_race(
        &Payoffs::random(Law::Normal, 30, 30, app.seed)?,
        1.0,
        &[with(app.lesson_turns, app.lesson_linear), with(false, false)],
    )?;
    race.run(1000, None, f64::INFINITY);
    let plot = gap_plot(&race, &[("CBA⁺ with your switches", Pen::series(0)), ("CBA⁺ with neither", Pen::series(1))]);
    Ok(chart("The gap with alternation and linear averaging", plot, false))
}

fn equilibrium(app: &App) -> Result<Html> {
    let (Game { payoffs, names: [names, _], .. }, start) = (PRESETS[3].game(), app.lesson_start);
    // Without alternation the identity in the text is exact.
    let settings = Settings { alternation: false, starts: [Some(start.into()), None], ..Method::SpCbaPlus.into() };
    let (mut race, rounds) = (start_race(&payoffs, 1.0, &[settings])?, app.adversary().rounds as u64);
    let moments = race.watch(rounds, rounds, Player::First, 0, f64::INFINITY).unwrap_or_default();
    let mut plot = gap_plot(&race, &[("gap of the averages", Pen { width: 5.0, ..Pen::series(0) }.faded(0.45))]);
    let summed = race
        .curves()
        .swap_remove(0)
        .into_iter()
        .map(|sample| [sample.round as f64, sample.regrets[0] + sample.regrets[1]]);
    plot.series.insert(0, Series::new("the two regrets, added", Pen::series(1), summed));
    let triangle =
        draw(move |size| Paths { start: &start, moments: &moments, equilibrium: None, names: &names.0 }.draw(size));
    let on = app.on_gesture(|gesture| {
        let Gesture::Drag(_, to) = gesture else { return None };
        Some(Action::Set(Key::LessonStart, mix_at(to).write()))
    });
    Ok(
        html! { <div class="figures two"><Figure title="Row's mixes" draw={triangle} {on} />{chart("The gap is the sum of the regrets", plot, false)}</div> },
    )
}

/// The figure, and the controls that go under it.
pub(super) fn figure(app: &App) -> (Html, Html) {
    let adversary = app.adversary();
    let (figure, controls) = match app.lesson {
        Lesson::Gap => (Ok(gap(app)), html! {}),
        Lesson::Regret => {
            let duels = toys::duels(&adversary, &[Duellist::CbaPlus, Duellist::Leader]);
            (Ok(chart("Regret against the bound", regrets(&duels, false), false)), toys::script_controls(app))
        }
        Lesson::Forcing => (Ok(toys::blackwell(&adversary)), toys::script_controls(app)),
        Lesson::Quadrant => (Ok(toys::figure_one(app, true)), html! { <Check field={Key::Free} /> }),
        Lesson::Lifting => (Ok(toys::lift(app)), toys::lift_controls(app)),
        Lesson::Plus => {
            let duels =
                toys::duels(&Adversary { script: Script::Switching, ..adversary }, &[Duellist::CbaPlus, Duellist::Cba]);
            let charts = html! { <>{chart("What each learner plays", decisions(&duels), false)}{chart("Regret against one switch", regrets(&duels, true), false)}</> };
            (Ok(html! { <div class="figures stacked">{charts}</div> }), toys::rounds_slider(400.0))
        }
        Lesson::StepSize => (step_size(app), html! { <Slider field={Key::Scale} range={[-3.0, 3.0, 0.5]} /> }),
        Lesson::Alternation => (
            alternation(app),
            html! { <><Check field={Key::LessonTurns} /><Check field={Key::LessonLinear} />{seed(app)}</> },
        ),
        Lesson::Equilibrium => (equilibrium(app), toys::rounds_slider(400.0)),
    };
    (figure.unwrap_or_else(|error| html! { <p role="alert" class="fault">{error.to_string()}</p> }), controls)
}
