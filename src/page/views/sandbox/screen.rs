//! The Sandbox view's layout and explanatory text.

use super::duel::{LearnerKind, Script};
use super::duel_plots::{decisions, regrets};
use super::forcing::loss_pad;
use super::state::{DuelKeys, FigureOneKeys, Sandbox, Toy};
use super::toys;
use crate::named::Named;
use crate::page::draw::wording::two_decimals;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, Gesture, chart, check, choice, draw, paragraphs, seed};
use yew::prelude::*;

const FIGURE_ONE: [&str; 3] = [
    "Drag the aggregate payoff $\\Before{u_t}$, the tip of the step $\\Step{ωv}$, and the edges of the cone \
        $\\Cone{C}$.",
    "The sum $\\Sum{u^+} = \\Before{u_t} + \\Step{ωv}$ always splits into two orthogonal parts: its projection \
        $\\After{u_{t+1}}$ onto $\\Cone{C}$, and its projection onto the polar cone $\\Polar{C^\\circ}$. This is \
        *Moreau's decomposition*. The length of $\\After{u_{t+1}}$ equals the distance $\\Distance{d}$ from \
        $\\Sum{u^+}$ to $\\Polar{C^\\circ}$.",
    "If the step is orthogonal to $\\Before{u_t}$, then $\\Distance{d}^2$ grows by at most $‖\\Step{ωv}‖^2$, so after \
        $T$ steps of bounded length $\\Distance{d}$ is at most of order $\\sqrt{T}$. To see the inequality fail, tick \
        the box and point the step away from $\\Polar{C^\\circ}$.",
];

const LIFT: [&str; 3] = [
    "Lift the decision set $\\Decision{X}$ to the height $λ$, and draw every ray from the origin through the lifted \
        set. These rays form the cone $\\Cone{C}$. The *polar cone* $\\Polar{C^\\circ}$ consists of the vectors that \
        make an angle of at least 90° with every ray of $\\Cone{C}$.",
    "Drag the point $\\Sum{u}$. Its projection $\\After{π(u)}$ onto $\\Cone{C}$ lies on one of the rays, and that ray \
        meets the lifted set at the decision $\\Decision{x}$.",
    "The paper takes $λ = κ$, the largest norm of a decision. A smaller height gives a wider cone, and a narrower \
        polar cone.",
];

const DUEL: &str = "Three learners each play a mixed strategy over two actions, A and B. In each round an adversary \
    chooses the loss vector $f$, with one loss for each action. You can be the adversary yourself.";

fn what_to_watch(script: Script) -> &'static str {
    match script {
        Script::Random => {
            "Against random losses, even Follow the leader has low regret. It plays the action with the smallest total \
             loss so far."
        }
        Script::Alternating => {
            "The loss always falls on the action that has done best so far. Follow the leader plays exactly that \
             action, so its regret grows linearly and exceeds the bound."
        }
        Script::WorstCase => {
            "Each learner faces its own adversary, who puts the loss on that learner's more likely action. Only Follow \
             the leader exceeds the regret bound."
        }
        Script::Switching => {
            "A is the better action in the first half, and B in the second. CBA⁺ switches quickly: the paper's Theorem \
             4 bounds its tracking regret. The other two are held back by B's earlier losses."
        }
        Script::Yours => {
            "Drag the point to choose the next loss vector, and then deal it to the learners. Can you push the regret \
             of CBA⁺ above the bound?"
        }
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    duel: Editor<DuelKeys>,
}

/// The controls with which the user chooses the next loss vector.
#[component]
fn NextLoss(Props { duel }: &Props) -> Html {
    let loss = use_state(|| [0.8, 0.2]);
    let next_loss = *loss;
    let (_, played) = duel.adversary(Script::Yours, 0).play(LearnerKind::CbaPlus);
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
        <p>{format!("CBA⁺ will play A with probability {}.", two_decimals(played))}</p>
        <Figure title="The next loss" draw={draw(move |size| loss_pad(size, next_loss, played))} {on} />
        <div class="row">
            <button class="primary" onclick={deal.reform(drop)}>{"Deal this loss"}</button>
            <button disabled={duel.losses.is_empty()} onclick={start_again}>{"Start again"}</button>
        </div>
    </> }
}

fn adversary_toy(duel: &Editor<DuelKeys>) -> Html {
    let adversary = duel.adversary(Script::Alternating, 30);
    let duels = toys::duels(&adversary, LearnerKind::ALL);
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
            {chart("Regret and its bound", regrets(&duels, adversary.script == Script::Switching), false)}
            {chart("What each learner plays", decisions(&duels), false)}
            <div class="captioned"><h3>{"CBA as Blackwell's algorithm"}</h3>{toys::forcing(&adversary)}</div>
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
