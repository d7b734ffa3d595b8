use super::plane::{Chase, NO_LINE, Plane, greedy_unless_told, pane_of, preset, rival_control};
use crate::approach::plane::inner;
use crate::formats::Names;
use crate::page::draw::Ink;
use crate::page::draw::wording::vector;
use crate::page::playground::Pairs;
use crate::page::playground::phases::{FORCE, PICK, SHIELD};
use crate::page::views::approach::words::mix_text;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, plain};
use crate::page::views::learn::state::{Learn, Rival};
use crate::page::views::learn::step::{Quiz, Step};
use std::rc::Rc;

pub(super) static STEP: Step = Step {
    text: &[
        "Let the rival hit A with a loss of 2, or B with a loss of 1. Record each round as a vector of two regrets: \
         how much less A would have lost than the learner did, and how much less B would have.",
        "No regret means that neither average is above 0. So the target is a *quadrant*, and Blackwell's theorem \
         applies.",
        "The way out $\\Cone{λ}$ is the positive part of the average, and the forcing mix needs no solving. Play each \
         action in proportion to its positive regret. That is *regret matching*.",
    ],
    attempt: "Compare $\\Cone{λ}$ with $\\Decision{p}$ in a few rounds.",
    quiz: Quiz {
        question: "The average regret is above 0 for B, and below 0 for A. What does the learner play?",
        answers: &["Only A", "Only B", "Mostly B"],
        right: 1,
        because: "A negative regret counts as 0, so all the weight goes to B.",
        reveal: |learn| learn.rival = Some(Rival::Greedy),
        round: 2,
    },
    demo,
    controls: rival_control,
    further: (
        "Open this game in full",
        "view=approach&across=0,0;-2,1&up=2,-1;0,0&goal=quadrant:0,0&row-names=A,B&column-names=hit A,hit B",
    ),
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let mut state = preset("regret", greedy_unless_told(learn));
    state.set_pairs(Pairs::written(["0,0;-2,1", "2,-1;0,0"], ["A,B", "hit A,hit B"]));
    state.axes = Rc::new(Names(vec!["regret for A".into(), "regret for B".into()]));
    Rc::new(Chase { plane: Plane::new(state), last_round: 60, caption: Some("Regret for (A, B)"), panes, proof })
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    vec![pane_of(plane.picture(at.round, at.moment))]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 3]> {
    let (direction, _, payoff) = plane.shielded(round)?;
    let mix = plane.telling(round)?.plan.mix;
    Some([
        format!("$\\Cone{{λ}} = {}$ and $\\Decision{{p}} = {}$", vector(&direction, 2), mix_text(&mix)),
        format!("$\\Step{{u}} = {}$", vector(&payoff, 2)),
        format!("$⟨\\Cone{{λ}}, \\Step{{u}}⟩ = {}$", plain(inner(direction, payoff))),
    ])
}

fn proof(plane: &Plane, round: u64) -> Proof {
    let [direction, payoff, product] = numbers(plane, round).unwrap_or([NO_LINE; 3].map(String::from));
    Proof {
        claim: "Regret matching forces the half-plane, whatever the loss $f$.",
        lines: vec![
            Line::new(
                "The line runs through 0, so we need $⟨\\Cone{λ}, \\Step{u}⟩ ≤ 0$. Take $\\Decision{p}$ in proportion to \
                 $\\Cone{λ}$.",
                SHIELD,
                &[Ink::Cone, Ink::Polar],
                direction,
            ),
            Line::new(
                "The round's regrets are $\\Step{u} = (⟨f, \\Decision{p}⟩ − f_1, ⟨f, \\Decision{p}⟩ − f_2)$.",
                PICK,
                &[Ink::Step],
                payoff,
            ),
            Line::new(
                "Weighted by $\\Decision{p}$, they add up to $⟨f, \\Decision{p}⟩ − ⟨f, \\Decision{p}⟩ = 0$. So \
                 $⟨\\Cone{λ}, \\Step{u}⟩ = 0$, and all of $\\Decision{R(p)}$ lies on the line.",
                FORCE,
                &[Ink::Decision, Ink::Cone],
                product,
            ),
        ],
    }
}
