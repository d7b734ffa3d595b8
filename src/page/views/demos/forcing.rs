use super::plane::{Chase, NO_LINE, Plane, greedy_unless_told, pane_of, preset, rival_control};
use super::vectors::{self, CAPTION};
use crate::approach::plane::inner;
use crate::page::draw::Ink;
use crate::page::draw::wording::vector;
use crate::page::playground::phases::{FORCE, SHIELD, SOLVE};
use crate::page::views::approach::words::mix_text;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, plain};
use crate::page::views::learn::state::{Learn, Rival};
use crate::page::views::learn::step::{Quiz, Step};
use std::rc::Rc;

/// The line of the proof that is about T(q).
const ANSWERING: usize = 2;

pub(super) static STEP: Step = Step {
    text: &[
        "The learner cannot hit $\\Polar{S}$ in one round, so it asks for less. It *projects* the average onto \
         $\\Polar{S}$: it finds the nearest point $\\Distance{π}$. Through that point runs a line, square to the way \
         out $\\Cone{λ}$. Since $\\Polar{S}$ is *convex*, all of it lies behind the line, in a *half-plane*.",
        "Only how far a payoff goes along $\\Cone{λ}$ now matters. That is one number, the dot product $⟨\\Cone{λ}, \
         \\Step{u}⟩$, so minimax works again. It gives a mix that *forces* the half-plane: the payoff lands there, \
         whatever the rival does.",
    ],
    attempt: "Step through a round with ›, and watch the line turn to whichever promise is slipping.",
    quiz: Quiz {
        question: "The average delay is too long, and the cost is fine. How does the learner ship next?",
        answers: &["By truck", "By air", "Half and half"],
        right: 1,
        because: "The way out points straight up, so only the delay counts. The cost may slip, and will get its turn.",
        reveal: |learn| learn.rival = Some(Rival::Greedy),
        round: 2,
    },
    demo,
    controls: rival_control,
    further: vectors::STEP.further,
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let plane = Plane::new(preset("shipping", greedy_unless_told(learn)));
    Rc::new(Chase { plane, last_round: 12, caption: Some(CAPTION), panes, proof })
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let mut picture = plane.picture(at.round, at.moment);
    if let Some((direction, ..)) = plane.shielded(at.round).filter(|_| at.line == Some(ANSWERING)) {
        picture.sweep = Some(plane.approach.game().along(direction).reply);
    }
    vec![pane_of(picture)]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 4]> {
    let (direction, level, _) = plane.shielded(round)?;
    let game = plane.approach.game();
    let solution = game.along(direction);
    let heights: Vec<String> = game.cells().iter().map(|&cell| plain(inner(direction, cell))).collect();
    let [value, level] = [solution.value, level].map(plain);
    Some([
        format!("$\\Cone{{λ}} = {}$ and $c = {level}$", vector(&direction, 2)),
        format!("the cells give ${}$", heights.join(", ")),
        format!("even the hardest, $q = {}$, is held to ${value} ≤ {level}$", mix_text(&solution.reply)),
        format!("$\\Decision{{p}} = {}$ holds every $q$ to ${value}$", mix_text(&solution.mix)),
    ])
}

fn proof(plane: &Plane, round: u64) -> Proof {
    let [line, cells, answer, mix] = numbers(plane, round).unwrap_or([NO_LINE; 4].map(String::from));
    Proof {
        claim: "If $\\Sum{T(q)}$ meets $\\Polar{S}$ for every $q$, then each half-plane that holds $\\Polar{S}$ can be \
            forced.",
        lines: vec![
            Line::new("Write the half-plane as $⟨\\Cone{λ}, \\Step{u}⟩ ≤ c$.", SHIELD, &[Ink::Cone, Ink::Polar], line),
            Line::new(
                "Along $\\Cone{λ}$ each cell is one number. That is an ordinary game, in which the learner wants the \
                 number small.",
                SOLVE,
                &[Ink::Cone, Ink::Muted],
                cells,
            ),
            Line::new(
                "Shown any $q$, the learner can reach $\\Polar{S}$, and so hold the number to $c$.",
                SOLVE,
                &[Ink::Sum, Ink::Polar],
                answer,
            ),
            Line::new(
                "By minimax, one mix $\\Decision{p}$ does that against every $q$. So $\\Decision{R(p)}$ lies behind the \
                 line.",
                FORCE,
                &[Ink::Decision, Ink::Cone],
                mix,
            ),
        ],
    }
}
