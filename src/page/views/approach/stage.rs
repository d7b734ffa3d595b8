//! The centre: the verdict, the plane, and the round in words.

use super::contest::{Contest, Telling};
use super::dial::Probe;
use super::grips::Grip;
use super::picture::Picture;
use super::results::{distance_chart, headline};
use super::state::{Approaching, Exhibit};
use super::words;
use crate::approach::Verdict;
use crate::page::playground::lens::Framing;
use crate::page::playground::phases::FORCE;
use crate::page::playground::{MixSlider, Sitting, use_moment};
use crate::page::run::playback::end_of;
use crate::page::shell::widgets::{Figure, Gesture, choice, draw};
use crate::page::shell::{Editor, Same};
use crate::problems::Player;
use yew::prelude::*;

/// What the picture, the grid and the words all tell of.
pub(super) struct Subject {
    pub probe: Option<Probe>,
    /// The round on show, unless the dial is being pointed at.
    pub telling: Option<Telling>,
    /// Whether that round waits for the user's move.
    pub awaits_move: bool,
    pub framing: Framing,
    pub grips: Vec<Grip>,
}

/// The slider over the rival's mix. Until it is moved, it stands on the excluding one.
fn sweep_control(state: &Editor<Approaching>, excluding: Option<&Vec<f64>>) -> Html {
    let sweep = state.viewing().field(Approaching::sweep());
    let columns = state.across.shape()[1];
    let mix = state.sweep.as_ref().or(excluding).cloned().unwrap_or(vec![1.0 / columns as f64; columns]);
    html! {
        <div class="row sweep">
            <MixSlider label="T(q): q" {mix} names={state.pairs().all_names(Player::Second)}
                onmove={sweep.setter().reform(Some)} />
            <button class={classes!("quiet", sweep.is_none().then_some("idle"))} aria-label="Put T(q) away"
                disabled={sweep.is_none()} onclick={sweep.setter().reform(|_| None)}>
                {"×"}
            </button>
        </div>
    }
}

fn narration(state: &Approaching, sitting: &Sitting, subject: &Subject) -> Html {
    let snapshot = &sitting.showing.snapshot;
    let contest: &Contest = snapshot.of();
    match (&subject.probe, &subject.telling) {
        (Some(probe), _) => sitting.aside(snapshot.round, words::of_probe(&contest.approach, probe)),
        (_, Some(telling)) if subject.awaits_move => {
            sitting.aside(snapshot.round + 1, words::of_your_move(contest, telling, state.awaits_mix()))
        }
        (_, Some(telling)) => sitting.narration(|| words::of_phase(contest, telling, sitting.showing.phase)),
        (None, None) => sitting.narration(|| [words::UNPLAYED.into(), String::new()]),
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub state: Editor<Approaching>,
    pub sitting: Sitting,
    pub subject: Same<Subject>,
    pub on: Callback<Gesture>,
    /// The controls of the user's move, where they have a seat.
    pub children: Html,
}

#[component]
pub(super) fn Stage(Props { state, sitting, subject, on, children }: &Props) -> Html {
    let moment = use_moment(sitting);
    let snapshot = &sitting.showing.snapshot;
    let verdict = snapshot.of::<Contest>().approach.verdict();
    let excluding = if let Verdict::Excludable { mix, .. } = verdict { Some(mix) } else { None };
    // None of this changes within a phase.
    let around = use_memo((state.clone(), sitting.clone(), subject.clone()), |_| {
        let exhibit = state.viewing().field(Approaching::exhibit());
        let top = html! {
            <div class="row verdict-bar">
                {headline(verdict)}
                <div class="row tabs">
                    {sweep_control(state, excluding)}
                    if sitting.app.is_presenting() { {choice(&exhibit)} }
                </div>
            </div>
        };
        (top, narration(state, sitting, subject))
    });
    let picture = Picture {
        snapshot: snapshot.clone(),
        pairs: state.pairs(),
        axes: state.axes.0.clone(),
        framing: subject.framing,
        grips: subject.grips.clone(),
        telling: subject.telling.clone(),
        probe: subject.probe.clone(),
        moment: if subject.awaits_move { end_of(FORCE) } else { moment },
        sweep: state.sweep.as_ref().or(excluding).cloned(),
        has_magnifier: true,
        has_dial: true,
        has_handles: true,
        offers_columns: subject.awaits_move && !state.awaits_mix(),
    };
    html! {
        <section class="panel stage" aria-label="The round">
            {around.0.clone()}
            if sitting.app.is_presenting() && state.exhibit == Exhibit::Chart {
                {distance_chart(sitting)}
            } else {
                <Figure title="The average and the target" draw={draw(move |size| picture.draw(size))}
                    quiet={sitting.is_quiet()} on={on.clone()} />
            }
            {children.clone()}
            {around.1.clone()}
        </section>
    }
}
