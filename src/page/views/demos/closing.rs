use super::plane::{Chase, Plane, distance_chart, greedy_unless_told, pane_of, preset, rival_control};
use crate::approach::Target;
use crate::approach::plane::{inner, length, minus, times};
use crate::page::draw::Ink;
use crate::page::draw::plot::Series;
use crate::page::draw::wording::vector;
use crate::page::playground::Pairs;
use crate::page::playground::phases::{MOVE, PICK};
use crate::page::views::approach::state::Approaching;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, plain};
use crate::page::views::learn::state::{Learn, Rival};
use crate::page::views::learn::step::{END, Quiz, Step};
use std::rc::Rc;

const LAST_ROUND: u64 = 400;

pub(super) static STEP: Step = Step {
    text: &[
        "Here is another game. Its target is a short segment, far from every cell. The learner forces a half-plane in \
         every round. The payoff \
         $\\Step{u}$ may still land far from $\\Polar{S}$, but always behind the line. So the angle at $\\Distance{π}$ \
         is 90° or more, and a short step towards $\\Step{u}$ can hardly lead away.",
        "That is *Blackwell's theorem*. If every half-plane that holds $\\Polar{S}$ can be forced, then $\\Polar{S}$ is \
         *approachable*: after $T$ rounds the distance is at most $D/\\sqrt{T}$, against any rival. The length $D$ \
         depends on the game alone.",
    ],
    attempt: "Watch the angle in the magnifier, and the distance under its bound.",
    quiz: Quiz {
        question: "To make the bound ten times smaller, how many more rounds does it take?",
        answers: &["3 times as many", "10 times", "100 times"],
        right: 2,
        because: "The bound falls with the square root. On the chart it drops one line for every two that it goes \
            across.",
        reveal: |learn| learn.rival = Some(Rival::Greedy),
        round: END,
    },
    demo,
    controls: rival_control,
    further: ("Try it on a game of your own", "view=approach"),
};

/// The target has no inside, so that the average has some way to go in every round.
pub(super) fn far_cells(learn: &Learn) -> Approaching {
    let mut state = preset("diagonal", greedy_unless_told(learn));
    state.set_pairs(Pairs::written(["4,3;-2,-3;-1,-2", "1,-1;3,2;-3,-4"], ["A,B,C", "L,R"]));
    state.target = Target::polygon(&[[-1.1, -0.3], [1.2, 0.4]]).expect("a segment is a sound target");
    state
}

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let plane = Plane::new(far_cells(learn));
    Rc::new(Chase { plane, last_round: LAST_ROUND, caption: None, panes, proof })
}

fn bound(plane: &Plane, rounds: u64) -> f64 {
    plane.approach.bound(rounds).expect("a segment is convex")
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let bounds = [1, at.past() as u64].map(|round| [round as f64, bound(plane, round)]);
    let series = vec![
        plane.distances(at, "d", Ink::Distance.pen(2.0)),
        Series::new("D/√T", Ink::Muted.pen(1.5).dashed(), bounds),
    ];
    vec![pane_of(plane.picture(at.round, at.moment)), distance_chart(LAST_ROUND, series)]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 5]> {
    let telling = plane.telling(round)?;
    let (nearest, outcome) = (telling.plan.nearest?, telling.outcome?);
    let [way_out, onwards, after] = [telling.before?, outcome.payoff, outcome.average].map(|at| minus(at, nearest));
    let (now, past) = (round as f64, round as f64 - 1.0);
    let [grown, was, step] =
        [now * outcome.distance, past * length(way_out), bound(plane, 1)].map(|size| plain(size * size));
    let [whole, old_part, new_part] = [times(after, now), times(way_out, past), onwards].map(|part| vector(&part, 2));
    Some([
        format!("${} ≤ {}$", plain(outcome.distance), plain(length(after))),
        format!("${whole} = {old_part} + {new_part}$"),
        format!("${} ≤ 0$", plain(inner(way_out, onwards))),
        format!("${grown} ≤ {was} + {step}$"),
        format!(
            "${} ≤ {}/\\sqrt{{{round}}} = {}$",
            plain(outcome.distance),
            plain(bound(plane, 1)),
            plain(bound(plane, round))
        ),
    ])
}

fn proof(plane: &Plane, round: u64) -> Proof {
    let [nearer, parts, angle, squares, total] = numbers(plane, round).unwrap_or_default();
    Proof {
        claim: "If each round's half-plane is forced, then $\\Distance{d_T} ≤ D/\\sqrt{T}$.",
        lines: vec![
            Line::new(
                "The old nearest point is still in $\\Polar{S}$, so $\\Distance{d_{t+1}} ≤ ‖\\After{ū_{t+1}} − \
                 \\Distance{π}‖$, where the bars mean length.",
                MOVE,
                &[Ink::Distance, Ink::After, Ink::Polar],
                nearer,
            ),
            Line::new(
                "The new average is made of the old one and the payoff: $(t + 1)(\\After{ū_{t+1}} − \\Distance{π}) =$ \
                 $t(\\Before{ū_t} − \\Distance{π}) + (\\Step{u} − \\Distance{π})$.",
                MOVE,
                &[Ink::Before, Ink::Step, Ink::After],
                parts,
            ),
            Line::new(
                "Square both sides. The payoff is behind the line, so the cross term has $⟨\\Before{ū_t} − \
                 \\Distance{π}, \\Step{u} − \\Distance{π}⟩ ≤ 0$.",
                PICK,
                &[Ink::Step, Ink::Distance, Ink::Cone],
                angle,
            ),
            Line::new(
                "Drop that term, and let $D$ be at least $‖\\Step{u} − \\Distance{π}‖$. Then $(t + 1)^2 \
                 \\Distance{d_{t+1}}^2 ≤ t^2 \\Distance{d_t}^2 + D^2$.",
                MOVE,
                &[Ink::Step, Ink::Distance],
                squares,
            ),
            Line::new(
                "So each round adds at most $D^2$, and $T^2 \\Distance{d_T}^2 ≤ T D^2$. Take the root.",
                MOVE,
                &[Ink::Distance, Ink::Muted],
                total,
            ),
        ],
    }
}
