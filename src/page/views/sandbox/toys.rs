//! Each toy as a figure and its controls.

use super::duel::{Adversary, LearnerKind, RoundRecord, Script};
use super::figure_one::FigureOne;
use super::forcing::draw_approach;
use super::lift::LiftedSet;
use super::state::{DuelKeys, FigureOneKeys, LiftKeys};
use crate::page::draw::wording::short;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, Gesture, dragging, draw, pick, pick_among, prose, rounded, slider, turning};
use yew::prelude::*;

pub(crate) fn panel_of(keys: &FigureOneKeys, is_quadrant: bool) -> FigureOne {
    let (edges, vectors) = if is_quadrant { (None, keys.quadrant) } else { (Some(keys.edges), keys.wedge) };
    FigureOne { edges, vectors, free: keys.free }
}

pub(crate) fn figure_one_gestures(keys: &Editor<FigureOneKeys>, is_quadrant: bool) -> Callback<Gesture> {
    dragging(keys, move |keys, handle, to| {
        let mut panel = panel_of(keys, is_quadrant);
        panel.drag(handle, to);
        match panel.edges {
            None => keys.quadrant = rounded(panel.vectors),
            Some(edges) => {
                keys.wedge = rounded(panel.vectors);
                keys.edges = rounded(edges);
            }
        }
    })
}

/// One panel of Figure 1, above the inequality d² ≤ ‖u_t‖² + ‖ωv‖², on which the regret bound rests.
pub(crate) fn figure_one(keys: &Editor<FigureOneKeys>, is_quadrant: bool) -> Html {
    let panel = panel_of(keys, is_quadrant);
    let on = figure_one_gestures(keys, is_quadrant);
    let [before, after, step] = panel.squared_lengths();
    let holds = after <= before + step + 1e-9;
    let formula = format!(
        "$\\Distance{{d}}^2 = {} {} {} = ‖\\Before{{u_t}}‖^2 + ‖\\Step{{ωv}}‖^2$",
        short(after),
        if holds { '≤' } else { '>' },
        short(before + step)
    );
    let title = if is_quadrant { "The quadrant, as in regret matching" } else { "Any cone, as in CBA⁺" };
    html! {
        <div class="captioned">
            <h3>{title}</h3>
            <Figure {title} draw={draw(move |size| panel.draw(size))} {on} />
            <p class={classes!("verdict", (!holds).then_some("broken"))}>
                {prose(&formula)}<span>{if holds { "✓ holds" } else { "✗ fails" }}</span>
            </p>
        </div>
    }
}

pub(crate) fn lift_gestures(keys: &Editor<LiftKeys>) -> Callback<Gesture> {
    let ondrag = dragging(keys, |keys, handle, to| {
        let mut lift = LiftKeys::lift(keys);
        lift.drag(handle, to);
        keys.point = rounded(lift.point);
        keys.corners = lift.corners.into_iter().map(rounded).collect();
    });
    turning(&keys.field(LiftKeys::turn()), ondrag)
}

pub(super) fn lift(keys: &Editor<LiftKeys>) -> Html {
    let on = lift_gestures(keys);
    let lift = LiftKeys::lift(keys);
    let draw = draw(move |size| lift.draw(size));
    html! { <Figure title="A set, its cone and the polar cone" {draw} {on} turns=true /> }
}

pub(crate) fn lift_controls(keys: &Editor<LiftKeys>) -> Html {
    html! { <>
        {pick(&keys.field(LiftKeys::set()))}
        {slider(&keys.field(LiftKeys::height()), [0.3, 2.0, 0.05])}
        if keys.set == LiftedSet::Lp { {slider(&keys.field(LiftKeys::power()), [1.1, 8.0, 0.1])} }
    </> }
}

pub(crate) fn duels(adversary: &Adversary, kinds: &[LearnerKind]) -> Vec<(LearnerKind, Vec<RoundRecord>)> {
    kinds.iter().map(|&kind| (kind, adversary.play(kind).0)).collect()
}

pub(crate) fn forcing(adversary: &Adversary) -> Html {
    let (records, _) = adversary.play(LearnerKind::Cba);
    let draw = draw(move |size| draw_approach(size, &records));
    html! { <Figure title="The average payoff approaches the polar cone" {draw} /> }
}

/// The slider for the number of rounds. `adversary` supplies the value while the key is unset.
pub(crate) fn rounds_slider(keys: &Editor<DuelKeys>, adversary: &Adversary, most: f64) -> Html {
    slider(&keys.field(DuelKeys::rounds()).or(adversary.rounds), [1.0, most, 1.0])
}

pub(crate) fn script_controls(keys: &Editor<DuelKeys>, adversary: &Adversary, most: f64, offers_yours: bool) -> Html {
    let script = keys.field(DuelKeys::script()).or(adversary.script);
    html! { <>
        {pick_among(&script, |script| offers_yours || script != Script::Yours)}
        if *script != Script::Yours { {rounds_slider(keys, adversary, most)} }
    </> }
}
