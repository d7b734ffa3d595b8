use super::race::{Race, matrix_game};
use crate::formats::Payoffs;
use crate::formats::game::RandomGame;
use crate::linalg::norm;
use crate::page::draw::wording::{count, short};
use crate::page::draw::{Ink, Pen};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{check, seed};
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, brisk, plain};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{END, Quiz, Step};
use crate::page::views::sandbox::state::DuelKeys;
use crate::problems::random::Law;
use crate::solver::{Method, Settings};
use std::f64::consts::SQRT_2;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::prelude::*;

const ROUNDS: u64 = 1000;

pub(super) static STEP: Step = Step {
    text: &[
        "Two small changes make a large difference. With *alternation* the players take turns, so Column learns from \
         Row's newest mix. The paper's Theorem 7 shows that what this adds to the bound on the gap can only help.",
        "The answer is an average, and the early mixes in it are poor. *Linear averaging* gives round $t$ the weight \
         $t$. The plus is what makes that safe.",
        "CBA⁺ for both players, with both changes, is called *SP-CBA⁺*. This is a random game with 30 actions a side.",
    ],
    attempt: "Show each change alone, and try another seed.",
    quiz: Quiz {
        question: "With both changes, how large is the gap after 1,000 rounds, beside that with neither?",
        answers: &["A tenth or less", "About half", "About the same"],
        right: 0,
        because: "Together they steepen the curve. The theorems do not promise this much: it is what one measures.",
        reveal: |learn| learn.duel.seed = 1,
        round: END,
    },
    demo,
    controls,
    further: ("Race other methods", "view=matrix&random=normal,30,30"),
};

fn controls(learn: &Editor<Learn>) -> Html {
    html! {
        <>
            {check(&learn.field(Learn::takes_turns()))}
            {check(&learn.field(Learn::is_linear()))}
            {seed(&learn.field(Learn::duel()).field(DuelKeys::seed()))}
        </>
    }
}

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let size = RandomGame { law: Law::Normal, rows: 30, columns: 30 };
    let game = matrix_game(&Payoffs::random(size, learn.duel.seed).expect("the game is small"));
    let race = |alternation, decision_power| {
        Race::new(game.clone(), Settings { alternation, decision_power, ..Method::SpCbaPlus.into() }, ROUNDS, 0)
    };
    let mut races =
        vec![("both", Ink::Cone.pen(2.5), race(true, 1.0)), ("neither", Ink::Step.pen(2.0).dashed(), race(false, 0.0))];
    races.extend(learn.takes_turns.then(|| ("alternation alone", Pen::series(2), race(true, 0.0))));
    races.extend(learn.is_linear.then(|| ("linear averaging alone", Pen::series(3), race(false, 1.0))));
    Rc::new(Changes { races, scale: game.units().scale() })
}

struct Changes {
    /// With both changes, with neither, and then those that were asked for.
    races: Vec<(&'static str, Pen, Race)>,
    /// From the solver's units to the game's.
    scale: f64,
}

impl Demo for Changes {
    fn phases(&self) -> &'static [&'static str] {
        &["Row", "Column", "Average"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        brisk
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let series = self.races.iter().map(|(label, pen, race)| race.curve(label, *pen, at, |it| it.report.gap));
        vec![self.races[0].2.chart(
            "The gap with alternation and linear averaging",
            "duality gap",
            [1e-4, 1.0],
            series.collect(),
        )]
    }

    fn words(&self, at: At) -> [String; 2] {
        let [both, neither] = [0, 1].map(|which| short(self.races[which].2.after(at.round).report.gap));
        match at.phase {
            0 => ["Row learns from Column's mix, and moves.".into(), String::new()],
            1 => ["With alternation, Column sees that move before it learns.".into(), String::new()],
            _ => [
                format!("With linear averaging, the round joins the averages with the weight {}.", count(at.round)),
                format!("the gap is ${both}$ with both changes, and ${neither}$ with neither"),
            ],
        }
    }

    fn proof(&self, round: u64) -> Option<Proof> {
        let standing = self.races[0].2.after(round);
        let stretch = SQRT_2 * self.scale * norm(&standing.trace.as_ref()?.projected);
        let weights = round * (round + 1) / 2;
        let bound = plain(round as f64 * stretch / weights as f64);
        const INKS: &[Ink] = &[Ink::Cone, Ink::Muted];
        Some(Proof {
            claim: "With linear averaging, the weighted average regret of CBA⁺ still fades like $1/\\sqrt{T}$.",
            lines: vec![
                Line::new(
                    "Take the stretches of rounds from 1 to $T$, from 2 to $T$, and so on. Round $t$ is in $t$ of \
                     them, so the weighted regret is the sum of their regrets.",
                    2,
                    INKS,
                    format!("there are ${round}$ stretches"),
                ),
                Line::new(
                    "Thanks to the plus, each stretch has a regret of at most $\\sqrt{2} κ \\Distance{d}$. That was \
                     step 2.5.",
                    2,
                    INKS,
                    format!("for Row, that is ${}$", plain(stretch)),
                ),
                Line::new(
                    "The weights add up to $T(T + 1)/2$. So the average is at most $2\\sqrt{2} κ \\Distance{d}/(T + \
                     1)$, and $\\Distance{d}$ grows like $\\sqrt{T}$.",
                    2,
                    INKS,
                    format!("for Row, ${} ≤ {bound}$", plain(standing.regrets[0])),
                ),
            ],
        })
    }
}
