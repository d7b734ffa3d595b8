//! The figures to play with, which the sandbox and the lessons share.

use crate::formats::document::choices::{Lesson, LiftedSet, View};
use crate::formats::document::{Document, Key};
use crate::scene::blackwell::approach;
use crate::scene::figure_one::FigureOne;
use crate::scene::lift::Lift;
use crate::scene::wording::short;
use crate::solver::duel::{Adversary, Duellist, Exchange, Script};
use crate::web::app::App;
use crate::web::app::state::{Action, rounded};
use crate::web::app::widgets::{Figure, Gesture, Pick, Slider, draw, prose};
use yew::prelude::*;

fn panel_of(document: &Document, is_quadrant: bool) -> FigureOne {
    let (edges, vectors) = if is_quadrant { (None, document.quadrant) } else { (Some(document.edges), document.wedge) };
    FigureOne { edges, vectors, free: document.free }
}

/// One panel of Figure 1, above the inequality that the whole method rests on.
pub(super) fn figure_one(app: &App, is_quadrant: bool) -> Html {
    let panel = panel_of(app, is_quadrant);
    let on = app.on_gesture(move |gesture| {
        let Gesture::Drag(handle, to) = gesture else { return None };
        Some(Action::edit("figure one", move |document| {
            let mut panel = panel_of(document, is_quadrant);
            panel.drag(handle, to);
            *(if is_quadrant { &mut document.quadrant } else { &mut document.wedge }) = rounded(panel.vectors);
            document.edges = panel.edges.map_or(document.edges, rounded);
            Ok(())
        }))
    });
    let [before, after, step] = panel.squares();
    let holds = after <= before + step + 1e-9;
    let formula = format!(
        "$@distance{{d}}^2 = {} {} {} = ‖@before{{u_t}}‖^2 + ‖@step{{ωv}}‖^2$",
        short(after),
        if holds { '≤' } else { '>' },
        short(before + step)
    );
    let title = if is_quadrant { "The quadrant, as in regret matching" } else { "Any cone, as in CBA⁺" };
    html! {
        <div class="captioned">
            <h3>{title}</h3>
            <Figure {title} draw={draw(move |size| panel.draw(size))} {on} />
            <p class={classes!("verdict", (!holds).then_some("broken"))}>{prose(&formula)}<span>{if holds { "✓ holds" } else { "✗ broken" }}</span></p>
        </div>
    }
}

fn lift_of(document: &Document) -> Lift {
    let Document { lifted: set, lift_height: height, lift_power: power, lift_point: point, turn, ref corners, .. } =
        *document;
    Lift { set, height, power, point, turn, corners: corners.clone() }
}

pub(super) fn lift(app: &App) -> Html {
    let on = app.on_gesture(|gesture| {
        let Gesture::Drag(handle, to) = gesture else { return None };
        Some(Action::edit("lift", move |document| {
            let mut lift = lift_of(document);
            lift.drag(handle, to);
            (document.lift_point, document.corners) =
                (rounded(lift.point), lift.corners.into_iter().map(rounded).collect());
            Ok(())
        }))
    });
    let lift = lift_of(app);
    html! { <Figure title="A set, its cone and the polar cone" draw={draw(move |size| lift.draw(size))} {on} turns=true /> }
}

pub(super) fn lift_controls(app: &App) -> Html {
    html! { <>
        <Pick<LiftedSet> field={Key::Lifted} />
        <Slider field={Key::LiftHeight} range={[0.3, 2.0, 0.05]} />
        if app.lifted == LiftedSet::Lp { <Slider field={Key::LiftPower} range={[1.1, 8.0, 0.1]} /> }
    </> }
}

pub(super) fn duels(adversary: &Adversary, duellists: &[Duellist]) -> Vec<(Duellist, Vec<Exchange>)> {
    duellists.iter().map(|&duellist| (duellist, adversary.play(duellist).0)).collect()
}

pub(super) fn blackwell(adversary: &Adversary) -> Html {
    let (exchanges, _) = adversary.play(Duellist::Cba);
    html! { <Figure title="The average payoff approaches the polar cone" draw={draw(move |size| approach(size, &exchanges))} /> }
}

pub(super) fn rounds_slider(most: f64) -> Html {
    html! { <Slider field={Key::ScriptRounds} range={[1.0, most, 1.0]} /> }
}

pub(super) fn script_controls(app: &App) -> Html {
    // Blackwell's picture does all its moving in the first rounds.
    let most = if (app.view, app.lesson) == (View::Learn, Lesson::Forcing) { 40.0 } else { 400.0 };
    html! { <><Pick<Script> field={Key::Script} />if app.script != Some(Script::Yours) { {rounds_slider(most)} }</> }
}
