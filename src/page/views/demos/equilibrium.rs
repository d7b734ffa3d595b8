use super::race::{Race, matrix_game};
use crate::formats::presets::Preset;
use crate::page::draw::Ink;
use crate::page::draw::triangle::{Paths, mix_at};
use crate::page::run::Moment;
use crate::page::shell::widgets::dragging;
use crate::page::views::approach::words::mix_text;
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, plain};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{END, Quiz, Step, no_controls};
use crate::sets::{DecisionSet, Simplex};
use crate::solver::{Method, Settings};
use std::ops::RangeInclusive;
use std::rc::Rc;

const TRAIL_ROUNDS: u64 = 120;

pub(super) static STEP: Step = Step {
    text: &[
        "Seat CBA⁺ on both sides of a game, here a rock, paper, scissors in which rock beats scissors by 3. Each \
         player's loss comes from the other's mix. Neither knows that it is solving anything.",
        "Add their regrets for each round, and what they really paid cancels out. What is left is exactly the duality \
         gap of their *average* mixes. Both regrets fade, so the averages approach an equilibrium.",
        "A point of the triangle is a mix: the nearer to a corner, the more of that action.",
    ],
    attempt: "Drag the start, and watch the average find the same place.",
    quiz: Quiz {
        question: "The average mix approaches the equilibrium. What does the current mix do?",
        answers: &["It gets there first", "It keeps circling"],
        right: 1,
        because: "Each player chases the other round and round. Only the average carries a promise.",
        reveal: |_| {},
        round: END,
    },
    demo,
    controls: no_controls,
    further: ("Watch both players' cones", "view=matrix&preset=biased-rps&picture=both"),
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let game = Preset::BiasedRps.game();
    let mut start = learn.start;
    Simplex(3).project(&mut start);
    // Without alternation the identity in the text is exact.
    let settings = Settings {
        alternation: false,
        decision_power: 0.0,
        starts: [Some(start.into()), None],
        ..Method::SpCbaPlus.into()
    };
    let rounds = learn.duel.rounds.unwrap_or(400).max(1) as u64;
    let [names, _] = game.names;
    Rc::new(SelfPlay { race: Race::new(matrix_game(&game.payoffs), settings, rounds, 0), names: names.0 })
}

struct SelfPlay {
    race: Race,
    names: Vec<String>,
}

impl SelfPlay {
    /// Row's mixes, with a handle on its start.
    fn triangle(&self, at: At) -> Pane {
        let triple = |mix: &[f64]| [mix[0], mix[1], mix[2]];
        let moment = |round: u64| {
            let averaged = self.race.after(round.min(at.past() as u64).max(1));
            Moment { trace: None, mixes: Some([triple(&self.race.after(round).played[0]), triple(&averaged.report.x)]) }
        };
        let moments: Vec<Moment> = (at.round.saturating_sub(TRAIL_ROUNDS) + 1..=at.round).map(moment).collect();
        let (start, names) = (self.race.after(1).played[0].clone(), self.names.clone());
        let draw = move |size| Paths { start: &start, moments: &moments, equilibrium: None, names: &names }.draw(size);
        Pane::new("Row's mixes", draw).with(|learn| dragging(learn, |learn, _, to| learn.start = mix_at(to)))
    }
}

impl Demo for SelfPlay {
    fn phases(&self) -> &'static [&'static str] {
        &["Play", "Average"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=self.race.rounds()
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let series = vec![
            self.race.curve("Row's regret", Ink::Cone.pen(1.6).dashed(), at, |it| it.regrets[0]),
            self.race.curve("Column's", Ink::Sum.pen(2.2).dotted(), at, |it| it.regrets[1]),
            self.race.curve("the gap", Ink::Distance.pen(2.5), at, |it| it.report.gap),
        ];
        let chart = self.race.chart("The gap is the sum of the regrets", "for each round", [0.01, 1.0], series);
        vec![chart, self.triangle(at)]
    }

    fn words(&self, at: At) -> [String; 2] {
        let standing = self.race.after(at.round);
        if !at.has_landed {
            let [x, y] = standing.played.each_ref().map(|mix| mix_text(mix));
            return [
                "Both players play, and each learns from the other's mix.".into(),
                format!("$\\Decision{{x}} = {x}$, $\\Decision{{y}} = {y}$"),
            ];
        }
        let [row, column, gap] = [standing.regrets[0], standing.regrets[1], standing.report.gap].map(plain);
        [
            "The two mixes join the averages.".into(),
            format!("the regrets ${row}$ and ${column}$ add up to the gap, ${gap}$"),
        ]
    }

    fn proof(&self, round: u64) -> Option<Proof> {
        let standing = self.race.after(round);
        let ([row, column], report) = (standing.regrets, &standing.report);
        let [row, column, paid, lower, upper, gap] =
            [row, column, report.upper - row, report.lower, report.upper, report.gap].map(plain);
        Some(Proof {
            claim: "The gap of the average mixes is the sum of the two regrets for each round.",
            lines: vec![
                Line::new(
                    "Row's best action in hindsight is its best reply to Column's average mix. So its regret is the \
                     upper bound, less what it won on average.",
                    1,
                    &[Ink::Cone],
                    format!("it could have won ${upper}$ and won ${paid}$, which leaves ${row}$"),
                ),
                Line::new(
                    "In the same way, Column's regret is what it paid on average, less the lower bound.",
                    1,
                    &[Ink::Sum],
                    format!("it paid ${paid}$ and could have paid ${lower}$, which leaves ${column}$"),
                ),
                Line::new(
                    "What Row won is what Column paid. Add the two lines, and the upper bound less the lower remains.",
                    1,
                    &[Ink::Distance],
                    format!("the sum is ${gap}$"),
                ),
            ],
        })
    }
}
