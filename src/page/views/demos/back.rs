use super::closing::far_cells;
use super::plane::{Chase, NO_LINE, Plane, distance_chart, pane_of, rival_control};
use crate::approach::plane::inner;
use crate::page::draw::Ink;
use crate::page::playground::phases::{MOVE, PICK};
use crate::page::views::approach::state::LearnerSeat;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, plain};
use crate::page::views::learn::state::{Learn, Rival};
use crate::page::views::learn::step::{END, Quiz, Step};
use std::rc::Rc;

const LAST_ROUND: u64 = 400;

pub(super) static STEP: Step = Step {
    text: &[
        "Blackwell's theorem gave us learners without regret. It works the other way too: any such learner can \
         approach a set, with no need to project the average.",
        "Here CBA⁺ chooses the direction $\\Cone{λ}$, from all vectors of length 1 or less. In each round it gains as \
         much as the payoff sticks out past the target in that direction. The mix forces the half-plane on that side, \
         as before.",
        "So the two problems are one: whatever solves either of them solves the other.",
    ],
    attempt: "Notice that the line no longer has to face the average.",
    quiz: Quiz {
        question: "The line now sometimes faces the wrong way. Does the average still close in?",
        answers: &["Yes", "Only against a random rival", "No"],
        right: 0,
        because: "If it stayed out, one direction would have gained in hindsight, and CBA⁺ would have regret.",
        reveal: |learn| learn.rival = Some(Rival::Greedy),
        round: END,
    },
    demo,
    controls: rival_control,
    further: ("Try it on another game", "view=approach&learner=regret"),
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let mut state = far_cells(learn);
    state.learner = LearnerSeat::Regret;
    Rc::new(Chase { plane: Plane::new(state), last_round: LAST_ROUND, caption: None, panes, proof })
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let distances = plane.distances(at, "d", Ink::Distance.pen(2.0));
    vec![pane_of(plane.picture(at.round, at.moment)), distance_chart(LAST_ROUND, vec![distances])]
}

fn proof(plane: &Plane, round: u64) -> Proof {
    let distance = plane.telling(round).and_then(|telling| telling.outcome).map_or(0.0, |outcome| outcome.distance);
    let gain = plane.shielded(round).map(|(direction, level, payoff)| plain(inner(direction, payoff) - level));
    let gain = gain.map_or(NO_LINE.into(), |gain| format!("$⟨\\Cone{{λ}}, \\Step{{u}}⟩ − c = {gain}$"));
    let [hindsight, distance] = [round as f64 * distance, distance].map(plain);
    Proof {
        claim: "After $T$ rounds, $T \\Distance{d}$ is at most the regret of whoever chose the directions.",
        lines: vec![
            Line::new(
                "A direction gains $⟨\\Cone{λ}, \\Step{u}⟩ − c$, where $c$ is how far $\\Polar{S}$ reaches along it. The \
                 one that is played gains at most 0, because its half-plane is forced.",
                PICK,
                &[Ink::Cone, Ink::Step, Ink::Polar],
                gain,
            ),
            Line::new(
                "In hindsight, take the direction from $\\Distance{π}$ to the last average. On average it would have \
                 gained the distance $\\Distance{d}$ in each round.",
                MOVE,
                &[Ink::Distance, Ink::After, Ink::Polar],
                format!("${round} · {distance} = {hindsight}$ in all"),
            ),
            Line::new(
                "So the regret is at least $T \\Distance{d}$. It grows no faster than $\\sqrt{T}$, and so \
                 $\\Distance{d}$ fades like $1/\\sqrt{T}$.",
                MOVE,
                &[Ink::Distance],
                format!("$\\Distance{{d}} = {distance}$ at $T = {round}$"),
            ),
        ],
    }
}
