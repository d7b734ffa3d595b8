use super::plane::{Chase, Plane, pane_of, preset};
use crate::approach::{Target, Verdict};
use crate::page::draw::Ink;
use crate::page::draw::wording::vector;
use crate::page::playground::phases::MOVE;
use crate::page::shell::widgets::slider;
use crate::page::views::approach::contest::Contest;
use crate::page::views::approach::dial::Probe;
use crate::page::views::approach::state::RivalSeat;
use crate::page::views::approach::words::mix_text;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, plain};
use crate::page::views::learn::state::{Learn, Rival};
use crate::page::views::learn::step::{END, Quiz, Step};
use std::rc::Rc;

pub(super) static STEP: Step = Step {
    text: &[
        "In this game the target is a small disc. The ring marks each direction by whether the half-plane on that \
         side can be forced, and some cannot.",
        "One such half-plane is enough. The rival then has a mix $q$ whose $\\Sum{T(q)}$ misses the target. It plays \
         that in every round, and no learner gets nearer than a *margin* $δ$. The set is *excludable*.",
        "So a convex set is either approachable or excludable. There is nothing in between.",
    ],
    attempt: "Grow the disc until the thick arcs close.",
    quiz: Quiz {
        question: "The disc is so large that every $\\Sum{T(q)}$ meets it. What is it then?",
        answers: &["Approachable", "Excludable", "It depends on the rival"],
        right: 0,
        because: "No mix excludes it, so every half-plane can be forced, and Blackwell's theorem does the rest.",
        reveal: |learn| learn.radius = 3.0,
        round: END,
    },
    demo,
    controls: |learn| slider(&learn.field(Learn::radius()), [0.5, 4.0, 0.1]),
    further: (
        "Drag a target of your own",
        "view=approach&across=-3,-2,4;-1,-2,4;-3,-1,2&up=1,-5,-5;4,3,4;0,3,-2&goal=disc:0.5,2,1.5",
    ),
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let mut state = preset("disc", Rival::Greedy);
    state.target = Target::disc([0.5, 2.0], learn.radius).expect("the key's range is sound");
    state.rival = RivalSeat::Excluding;
    Rc::new(Chase { plane: Plane::new(state), last_round: 100, caption: None, panes, proof })
}

/// The half-plane that is hardest to force, unless all can be.
fn unforced(plane: &Plane, round: u64) -> Option<Probe> {
    let direction = plane.reel.at(round).of::<Contest>().dial.resting_direction();
    Some(Probe::new(&plane.approach, direction)).filter(|probe| !probe.is_forced)
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let mut picture = plane.picture(at.round, at.moment);
    picture.has_dial = true;
    if let Verdict::Excludable { mix, .. } = plane.approach.verdict() {
        picture.sweep = Some(mix.clone());
    }
    picture.probe = unforced(plane, at.round).filter(|_| at.line.is_some());
    picture.telling.take_if(|_| picture.probe.is_some());
    vec![pane_of(picture)]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 3]> {
    let Probe { direction, reach, reply, .. } = unforced(plane, round)?;
    let value = plane.approach.game().along(direction).value;
    let distance = plane.telling(round)?.outcome?.distance;
    Some([
        format!(
            "along $\\Cone{{λ}} = {}$ the best mix leaves ${} > {}$",
            vector(&direction, 2),
            plain(value),
            plain(reach)
        ),
        format!("$q = {}$ and $δ = {}$", mix_text(&reply), plain(value - reach)),
        format!("$\\Distance{{d}} = {} ≥ {}$", plain(distance), plain(value - reach)),
    ])
}

fn proof(plane: &Plane, round: u64) -> Proof {
    let none = "this disc is approachable. Shrink it.";
    let [line, mix, distance] = numbers(plane, round).unwrap_or([none; 3].map(String::from));
    Proof {
        claim: "If some half-plane that holds $\\Polar{S}$ cannot be forced, then $\\Polar{S}$ is excludable.",
        lines: vec![
            Line::new(
                "Write it as $⟨\\Cone{λ}, \\Step{u}⟩ ≤ c$. Even against the best $\\Decision{p}$, the rival gets to some \
                 $c + δ$.",
                MOVE,
                &[Ink::Cone, Ink::Decision, Ink::Loss],
                line,
            ),
            Line::new(
                "By minimax, one mix $q$ gets that far against every $\\Decision{p}$. So all of $\\Sum{T(q)}$ is $δ$ or \
                 more beyond the line.",
                MOVE,
                &[Ink::Cone, Ink::Sum],
                mix,
            ),
            Line::new(
                "The rival plays $q$ for ever. Each payoff is that far beyond the line, and so is their average.",
                MOVE,
                &[Ink::Sum, Ink::Before, Ink::Polar],
                distance,
            ),
        ],
    }
}
