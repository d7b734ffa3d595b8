use super::duel::{cone, decisions, traces};
use crate::linalg::{dot, norm};
use crate::page::draw::cone::Space;
use crate::page::draw::cone::caption::{PHASE_NAMES, caption};
use crate::page::draw::{Ink, Pen};
use crate::page::shell::widgets::slider;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, brisk, plain};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{END, Quiz, Step};
use crate::page::views::sandbox::duel::{Adversary, Duellist, Exchange, Script};
use crate::page::views::sandbox::state::DuelKeys;
use crate::sets::Simplex;
use std::f64::consts::SQRT_2;
use std::ops::RangeInclusive;
use std::rc::Rc;

const USUAL_ROUNDS: usize = 30;

pub(super) static STEP: Step = Step {
    text: &[
        "CBA lets its aggregate roam, and projects only to decide. *CBA⁺* keeps the projection as its new aggregate, \
         as RM⁺ does. So it forgets how badly an action once did, and remembers only what it regrets.",
        "Here A is best for the first half of the rounds, and B for the second. While A is best, CBA's aggregate \
         drifts far from the cone, and afterwards it must walk all the way back. That of CBA⁺ waits on the cone's \
         edge.",
    ],
    attempt: "Stop just after the switch, and compare the two aggregates.",
    quiz: Quiz {
        question: "Make both halves ten times longer. Who takes longer to turn to B than before?",
        answers: &["Only CBA", "Only CBA⁺", "Both"],
        right: 0,
        because: "CBA has ten times as far to walk back. CBA⁺ starts from the same place however long it has waited.",
        reveal: |learn| learn.duel.rounds = Some(10 * USUAL_ROUNDS),
        round: END,
    },
    demo,
    controls: |learn| {
        slider(&learn.field(Learn::duel()).field(DuelKeys::rounds()).or(USUAL_ROUNDS), [10.0, 400.0, 10.0])
    },
    further: ("See the regrets", "view=sandbox&toy=adversary&script=switching"),
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let rounds = learn.duel.rounds.unwrap_or(USUAL_ROUNDS).max(2);
    let adversary = Adversary { script: Script::Switching, rounds, seed: 0, own_losses: Vec::new() };
    let [plus, roaming] = [Duellist::CbaPlus, Duellist::Cba].map(|duellist| adversary.play(duellist).0);
    Rc::new(Switch { space: Space::Lifted { set: Rc::new(Simplex(2)), height: 1.0 }, plus, roaming })
}

struct Switch {
    space: Space,
    plus: Vec<Exchange>,
    roaming: Vec<Exchange>,
}

impl Demo for Switch {
    fn phases(&self) -> &'static [&'static str] {
        &PHASE_NAMES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=self.plus.len() as u64
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| if shown <= USUAL_ROUNDS as u64 { brisk(shown).min(1.5) } else { brisk(shown) }
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let curves = [("CBA⁺", Pen::series(0), &self.plus[..]), ("CBA", Pen::series(1), &self.roaming)];
        vec![
            cone("CBA⁺", &self.space, &self.plus, at),
            cone("CBA", &self.space, &self.roaming, at),
            Pane::chart("What each learner plays", decisions(&curves, at)),
        ]
    }

    fn words(&self, at: At) -> [String; 2] {
        let [sentence, numbers] = caption(&self.space, traces(&self.plus)[at.round as usize - 1], at.phase, 1.0, 3);
        [format!("For CBA⁺: {sentence}"), numbers]
    }

    fn proof(&self, round: u64) -> Option<Proof> {
        let round = round as usize;
        let switch = self.plus.len().div_ceil(2);
        let first = if round > switch { switch } else { 0 };
        let [plus, roaming] = [&self.plus, &self.roaming].map(|exchanges| traces(&exchanges[first..round]));
        let all_b = self.space.pure_ray(1);
        let reading = |aggregate: &[f64]| dot(&all_b, aggregate);
        let now = plus.last()?;
        let regret = plain(plus.iter().map(|trace| reading(&trace.sum) - reading(&trace.before)).sum());
        let [sum, after, start, roamed] =
            [&now.sum, &now.projected, &plus[0].before, &roaming[0].before].map(|u| plain(reading(u)));
        Some(Proof {
            claim: "Over the rounds from any round $r$ on, the regret of CBA⁺ is at most $\\sqrt{2} κ \\Distance{d}$.",
            lines: vec![
                Line::new(
                    "Follow the number $⟨(κ, y), \\Before{u_t}⟩$. A step adds the round's regret against $y$. \
                     Projecting takes away a part in $\\Polar{C°}$, which can only raise it.",
                    3,
                    &[Ink::Sum, Ink::After, Ink::Polar],
                    format!("with $y$ all on B, it goes from ${sum}$ to ${after}$"),
                ),
                Line::new(
                    "So the regret since round $r$ is at most that number now, less that number then.",
                    3,
                    &[Ink::Before, Ink::After],
                    format!("since round {}, ${regret} ≤ {after} − {start}$", first + 1),
                ),
                Line::new(
                    "It was 0 or more then, because $\\Before{u_r}$ was in $\\Cone{C}$, where no two rays are more than \
                     a right angle apart. This is what CBA lacks.",
                    0,
                    &[Ink::Before, Ink::Cone],
                    format!("it was ${start}$ for CBA⁺, and ${roamed}$ for CBA"),
                ),
                Line::new(
                    "It is at most $\\sqrt{2} κ \\Distance{d}$ now, as in the last step.",
                    3,
                    &[Ink::After, Ink::Distance],
                    format!("${regret} ≤ {}$", plain(SQRT_2 * norm(&now.projected))),
                ),
            ],
        })
    }
}
