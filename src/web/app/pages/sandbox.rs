use super::toys;
use crate::formats::document::choices::Toy;
use crate::formats::document::{Key, value::Value};
use crate::named::Named;
use crate::scene::blackwell::loss_pad;
use crate::scene::plot::duel::{decisions, regrets};
use crate::solver::duel::{Adversary, Duellist, Script};
use crate::web::app::state::Action;
use crate::web::app::use_app;
use crate::web::app::widgets::{Check, Choice, Figure, Gesture, chart, draw, prose, seed};
use yew::prelude::*;

const FIGURE_ONE: [&str; 3] = [
    "Drag the aggregate $@before{u_t}$, the tip of the step $@step{ωv}$, and the edges of the cone $@cone{C}$.",
    "Their sum $@sum{u^+}$ always splits into two parts at a right angle: its projection $@after{u_{t+1}}$ in $@cone{C}$, and what is cut off, in the polar cone $@polar{C°}$. That is *Moreau's decomposition*. The first part is as long as the distance $@distance{d}$ from $@sum{u^+}$ to $@polar{C°}$.",
    "While the step is at a right angle, $@distance{d}^2$ grows by at most its square, so after $T$ rounds $@distance{d}$ is only of order $\\sqrt{T}$. Free the step and point it outwards to break that.",
];

const LIFT: [&str; 3] = [
    "Raise a set $@decision{X}$ of decisions to the height $λ$, and draw every ray from $0$ through it. Those rays make the cone $@cone{C}$. Its polar $@polar{C°}$ holds the vectors at a right angle or more to all of them.",
    "Drag the point $@sum{u}$. Its projection $@after{π(u)}$ lies on a ray, and that ray meets the set at the decision $@decision{x}$.",
    "The paper takes $λ = κ$, the length of the longest decision. A lower set gives a wider cone, and a narrower polar.",
];

pub(super) fn paragraphs(texts: &[&str]) -> Html {
    html! { <div class="text">{for texts.iter().map(|text| html! { <p>{prose(text)}</p> })}</div> }
}

#[component]
fn AdversaryToy() -> Html {
    let (app, loss) = (use_app(), use_state(|| [0.8, 0.2]));
    let adversary = app.adversary();
    let duels = toys::duels(&adversary, Duellist::ALL);
    let (next_loss, is_yours) = (*loss, adversary.script == Script::Yours);
    let played = Adversary { script: Script::Yours, ..adversary.clone() }.play(Duellist::CbaPlus).1;
    let play = app.on(move |()| {
        Action::edit("", move |document| {
            document.script = Some(Script::Yours);
            document.set(Key::Losses, &[&document.losses[..], &[next_loss]].concat().write())
        })
    });
    let on = {
        let play = play.clone();
        move |gesture| match gesture {
            Gesture::Drag(_, to) | Gesture::Tap(to) => {
                loss.set([to.x, to.y].map(|value| (value.clamp(0.0, 1.0) * 100.0).round() / 100.0))
            }
            Gesture::Pick(_) => play.emit(()),
            _ => {}
        }
    };
    let tracking = adversary.script == Script::Switching;
    let lesson = match adversary.script {
        Script::Random => "Against noise, even following the leader does well.",
        Script::Alternating => {
            "Each round punishes the action that has done best so far. The leader is wrong every time, and breaks the bound."
        }
        Script::WorstCase => {
            "Each learner meets its own enemy, who punishes the action it favours. Only the leader breaks the bound."
        }
        Script::Switching => {
            "A is best at first, then B. CBA⁺ follows at once (Theorem 4); the others must first work off their past."
        }
        Script::Yours => "Drag the loss, then play it. Can you push CBA⁺ above the bound?",
    };
    html! { <>
        <div class="panel side">
            {paragraphs(&["Three learners mix two actions, A and B. You pick each round's loss $f$ for both, or let a script do it.", lesson])}
            {toys::script_controls(&app)}
            if adversary.script == Script::Random { {seed(&app)} }
            if is_yours {
                <p>{format!("CBA⁺ will play A with probability {}.", crate::scene::wording::share(played))}</p>
                <Figure title="The next loss" draw={draw(move |size| loss_pad(size, next_loss, played))} {on} />
                <div class="row">
                    <button class="primary" onclick={play.reform(drop)}>{"Deal this loss"}</button>
                    <button disabled={app.losses.is_empty()} onclick={app.on(|_| Action::Set(Key::Losses, String::new()))}>{"Start again"}</button>
                </div>
            } else {
                <div class="row"><button onclick={app.setter(Key::Script, &Script::Yours)}>{"Pick the losses yourself"}</button></div>
            }
        </div>
        <div class="panel figures duel">
            {chart("Regret against the bound", regrets(&duels, tracking), false)}
            {chart("What each learner plays", decisions(&duels), false)}
            <div class="captioned"><h3>{"Blackwell's picture, for CBA"}</h3>{toys::blackwell(&adversary)}</div>
        </div>
    </> }
}

#[component]
pub(in crate::web::app) fn Sandbox() -> Html {
    let app = use_app();
    let toy = match app.toy {
        Toy::FigureOne => html! { <>
            <div class="panel side">{paragraphs(&FIGURE_ONE)}<Check field={Key::Free} /></div>
            <div class="panel figures two">{for [true, false].map(|is_quadrant| toys::figure_one(&app, is_quadrant))}</div>
        </> },
        Toy::Adversary => html! { <AdversaryToy /> },
        Toy::Lift => html! { <>
            <div class="panel side">{paragraphs(&LIFT)}{toys::lift_controls(&app)}</div>
            <div class="panel figures">{toys::lift(&app)}</div>
        </> },
    };
    html! {
        <div class="exhibit">
            <div class="row steps"><h2 class="unseen">{app.toy.label()}</h2><Choice<Toy> field={Key::Toy} /></div>
            {toy}
        </div>
    }
}
