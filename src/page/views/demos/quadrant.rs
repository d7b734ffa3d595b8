use super::duel::{cone, dealing, traces};
use crate::learners::trace::Trace;
use crate::learners::{RegretMatching, Variant};
use crate::linalg::{dot, norm};
use crate::page::draw::Ink;
use crate::page::draw::cone::Space;
use crate::page::draw::cone::caption::{PHASE_NAMES, caption};
use crate::page::draw::wording::vector;
use crate::page::shell::widgets::check;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, plain};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{Quiz, Step};
use crate::page::views::sandbox::duel::Exchange;
use crate::page::views::sandbox::figure_one::FigureOne;
use crate::page::views::sandbox::state::FigureOneKeys;
use crate::page::views::sandbox::toys::{figure_one_gestures, panel_of};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// Chosen so that the first rounds have whole numbers.
const LOSSES: [[f64; 2]; 8] =
    [[1.0, 3.0], [3.0, 1.0], [0.0, 3.0], [0.0, 4.0], [3.0, 0.0], [7.0, 0.0], [5.0, 0.0], [0.0, 4.0]];

pub(super) static STEP: Step = Step {
    text: &[
        "From here on we draw sums, not averages. The *aggregate* $\\Before{u_t}$ holds each action's regret so far, \
         and the round adds the payoff $\\Step{v}$. Regret matching keeps that step at a right angle to the aggregate.",
        "*RM⁺* then sets a negative regret to 0. That projects the sum $\\Sum{u^+}$ onto the upper quadrant \
         $\\Cone{C}$. This quadrant is a *cone*: it is made of rays from 0, one for each mix. The target is its \
         *polar* $\\Polar{C°}$, all that is at a right angle or more to the whole cone.",
    ],
    attempt: "In the second figure, drag the step. Then free it, and point it outwards.",
    quiz: Quiz {
        question: "Projecting moves the sum back into $\\Cone{C}$. What happens to its distance from the target?",
        answers: &["It shrinks", "It stays", "It grows"],
        right: 1,
        because: "The slide runs beside an edge of $\\Polar{C°}$, so forgetting a negative regret costs nothing.",
        reveal: |learn| {
            learn.figure_one.free = false;
            learn.figure_one.quadrant = [0.8, 1.0, -1.75, 1.4];
        },
        round: 4,
    },
    demo,
    controls: |learn| check(&learn.field(Learn::figure_one()).field(FigureOneKeys::free())),
    further: ("Try it on any cone", "view=sandbox"),
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let (exchanges, _) = dealing(LOSSES.into()).play_against(Box::new(RegretMatching::new(2, Variant::Plus)));
    Rc::new(Matching { exchanges, by_hand: panel_of(&learn.figure_one, true) })
}

struct Matching {
    exchanges: Vec<Exchange>,
    by_hand: FigureOne,
}

fn step_of(trace: &Trace) -> [f64; 2] {
    [0, 1].map(|action| trace.sum[action] - trace.before[action])
}

fn squared(vector: &[f64]) -> f64 {
    dot(vector, vector)
}

impl Demo for Matching {
    fn phases(&self) -> &'static [&'static str] {
        &PHASE_NAMES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=LOSSES.len() as u64
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= 3 { 0.12 } else { 0.3 }
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let by_hand = self.by_hand;
        let [before, after, step] = by_hand.squares();
        let sign = if after <= before + step + 1e-9 { '≤' } else { '>' };
        let note = format!("d² = {} {sign} {}, the two arrows' squares.", plain(after), plain(before + step));
        let by_hand = Pane::new("A round of your own", move |size| {
            let mut scene = by_hand.draw(size);
            scene.note = format!("{note} {}", scene.note);
            scene
        });
        vec![
            cone("RM⁺ at play", &Space::Orthant(2), &self.exchanges, at),
            by_hand.with(|learn| figure_one_gestures(&learn.field(Learn::figure_one()), true)),
        ]
    }

    fn words(&self, at: At) -> [String; 2] {
        caption(&Space::Orthant(2), traces(&self.exchanges)[at.round as usize - 1], at.phase, 1.0, 2)
    }

    fn proof(&self, round: u64) -> Option<Proof> {
        let past = traces(&self.exchanges[..round as usize]);
        let trace = past.last()?;
        let step = step_of(trace);
        let steps: f64 = past.iter().map(|trace| squared(&step_of(trace))).sum();
        let [before, added, sum, after] =
            [&trace.before[..], &step, &trace.sum, &trace.projected].map(|it| plain(squared(it)));
        let regret = plain(self.exchanges[round as usize - 1].regrets[0]);
        Some(Proof {
            claim: "The regret of RM⁺ is at most $\\sqrt{Σ‖\\Step{v}‖^2}$, which grows like $\\sqrt{T}$.",
            lines: vec![
                Line::new(
                    "The mix is in proportion to $\\Before{u_t}$, so $⟨\\Before{u_t}, \\Step{v}⟩ = 0$, as in the last \
                     step.",
                    1,
                    &[Ink::Before, Ink::Step, Ink::Decision],
                    format!(
                        "$⟨{}, {}⟩ = {}$",
                        vector(&trace.before, 2),
                        vector(&step, 2),
                        plain(dot(&trace.before, &step))
                    ),
                ),
                Line::new(
                    "By Pythagoras, $‖\\Sum{u^+}‖^2 = ‖\\Before{u_t}‖^2 + ‖\\Step{v}‖^2$.",
                    2,
                    &[Ink::Before, Ink::Step, Ink::Sum],
                    format!("${sum} = {before} + {added}$"),
                ),
                Line::new(
                    "Setting a coordinate to 0 makes nothing longer, so $\\Distance{d}^2 = ‖\\After{u_{t+1}}‖^2 ≤ \
                     ‖\\Sum{u^+}‖^2$.",
                    3,
                    &[Ink::Sum, Ink::After, Ink::Distance],
                    format!("${after} ≤ {sum}$"),
                ),
                Line::new(
                    "Over all the rounds, $\\Distance{d}^2 ≤ Σ‖\\Step{v}‖^2$.",
                    3,
                    &[Ink::Step, Ink::Distance],
                    format!("${after} ≤ {}$", plain(steps)),
                ),
                Line::new(
                    "Projecting only raises coordinates. So each action's true regret is at most its coordinate, and \
                     that is at most $\\Distance{d}$.",
                    3,
                    &[Ink::After, Ink::Distance],
                    format!("${regret} ≤ {}$", plain(norm(&trace.projected))),
                ),
            ],
        })
    }
}
