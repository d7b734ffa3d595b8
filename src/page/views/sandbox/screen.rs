use super::duel::{Duellist, Script};
use super::duel_plots::{decisions, regrets};
use super::forcing::loss_pad;
use super::state::{DuelKeys, FigureOneKeys, Sandbox, Toy};
use super::toys;
use crate::named::Named;
use crate::page::draw::wording::share;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, Gesture, chart, check, choice, draw, paragraphs, seed};
use yew::prelude::*;

const FIGURE_ONE: [&str; 3] = [
    "Drag the aggregate $\\Before{u_t}$, the tip of the step $\\Step{ωv}$, and the edges of the cone $\\Cone{C}$.",
    "Their sum $\\Sum{u^+}$ always splits into two parts at a right angle: its projection $\\After{u_{t+1}}$ in \
        $\\Cone{C}$, and what is cut off, in the polar cone $\\Polar{C^\\circ}$. That is *Moreau's decomposition*. The first \
        part is as long as the distance $\\Distance{d}$ from $\\Sum{u^+}$ to $\\Polar{C^\\circ}$.",
    "While the step is at a right angle, $\\Distance{d}^2$ grows by at most its square, so after $T$ rounds \
        $\\Distance{d}$ is only of order $\\sqrt{T}$. Free the step and point it outwards to break that.",
];

const LIFT: [&str; 3] = [
    "Raise a set $\\Decision{X}$ of decisions to the height $λ$, and draw every ray from $0$ through it. Those rays \
        make the cone $\\Cone{C}$. Its polar $\\Polar{C^\\circ}$ holds the vectors at a right angle or more to all of them.",
    "Drag the point $\\Sum{u}$. Its projection $\\After{π(u)}$ lies on a ray, and that ray meets the set at the \
        decision $\\Decision{x}$.",
    "The paper takes $λ = κ$, the length of the longest decision. A lower set gives a wider cone, and a narrower \
        polar.",
];

const DUEL: &str =
    "Three learners mix two actions, A and B. You pick each round's loss $f$ for both, or let a script do it.";

fn what_to_watch(script: Script) -> &'static str {
    match script {
        Script::Random => "Against noise, even following the leader does well.",
        Script::Alternating => {
            "Each round punishes the action that has done best so far. The leader is wrong every time, and breaks the \
                bound."
        }
        Script::WorstCase => {
            "Each learner meets its own enemy, who punishes the action it favours. Only the leader breaks the bound."
        }
        Script::Switching => {
            "A is best at first, then B. CBA⁺ follows at once (Theorem 4); the others must first work off their past."
        }
        Script::Yours => "Drag the loss, then play it. Can you push CBA⁺ above the bound?",
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    duel: Editor<DuelKeys>,
}

/// The loss that the user is about to deal.
#[component]
fn NextLoss(Props { duel }: &Props) -> Html {
    let loss = use_state(|| [0.8, 0.2]);
    let next_loss = *loss;
    let (_, played) = duel.adversary(Script::Yours, 0).play(Duellist::CbaPlus);
    let deal = duel.on(move |duel, ()| duel.losses.push(next_loss));
    let on = {
        let deal = deal.clone();
        move |gesture| match gesture {
            Gesture::Drag(_, to) | Gesture::Tap(to) => {
                loss.set([to.x, to.y].map(|value| (value.clamp(0.0, 1.0) * 100.0).round() / 100.0));
            }
            Gesture::Pick(_) => deal.emit(()),
            _ => {}
        }
    };
    let start_again = duel.on(|duel, _| duel.losses.clear());
    html! { <>
        <p>{format!("CBA⁺ will play A with probability {}.", share(played))}</p>
        <Figure title="The next loss" draw={draw(move |size| loss_pad(size, next_loss, played))} {on} />
        <div class="row">
            <button class="primary" onclick={deal.reform(drop)}>{"Deal this loss"}</button>
            <button disabled={duel.losses.is_empty()} onclick={start_again}>{"Start again"}</button>
        </div>
    </> }
}

fn adversary_toy(duel: &Editor<DuelKeys>) -> Html {
    let adversary = duel.adversary(Script::Alternating, 30);
    let duels = toys::duels(&adversary, Duellist::ALL);
    let take_over = duel.on(|duel, _| duel.script = Some(Script::Yours));
    html! { <>
        <div class="panel side">
            {paragraphs(&[DUEL, what_to_watch(adversary.script)])}
            {toys::script_controls(duel, &adversary, 400.0, true)}
            if adversary.script == Script::Random { {seed(&duel.field(DuelKeys::seed()))} }
            if adversary.script == Script::Yours {
                <NextLoss duel={duel.clone()} />
            } else {
                <div class="row"><button onclick={take_over}>{"Pick the losses yourself"}</button></div>
            }
        </div>
        <div class="panel figures duel">
            {chart("Regret against the bound", regrets(&duels, adversary.script == Script::Switching), false)}
            {chart("What each learner plays", decisions(&duels), false)}
            <div class="captioned"><h3>{"Blackwell's picture, for CBA"}</h3>{toys::forcing(&adversary)}</div>
        </div>
    </> }
}

pub(super) fn screen(sandbox: &Editor<Sandbox>) -> Html {
    let toy = match sandbox.toy {
        Toy::FigureOne => {
            let keys = sandbox.field(Sandbox::figure_one());
            html! { <>
                <div class="panel side after-figures">
                    {paragraphs(&FIGURE_ONE)}
                    {check(&keys.field(FigureOneKeys::free()))}
                </div>
                <div class="panel figures two">{toys::figure_one(&keys, true)}{toys::figure_one(&keys, false)}</div>
            </> }
        }
        Toy::Adversary => adversary_toy(&sandbox.field(Sandbox::duel())),
        Toy::Lift => {
            let keys = sandbox.field(Sandbox::lift());
            html! { <>
                <div class="panel side">{paragraphs(&LIFT)}{toys::lift_controls(&keys)}</div>
                <div class="panel figures">{toys::lift(&keys)}</div>
            </> }
        }
    };
    html! {
        <div class="exhibit">
            <div class="row steps">
                <h2 class="unseen">{sandbox.toy.label()}</h2>
                {choice(&sandbox.viewing().field(Sandbox::toy()))}
            </div>
            <key={sandbox.toy.id()}>{toy}</>
        </div>
    }
}
