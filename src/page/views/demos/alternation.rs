//! The duality gap with and without alternation and linear averaging.

use super::demo::{Demo, LiveValues, Pane, Playhead, fast_pace, format_number};
use super::figure::NamedFigure;
use super::solver_run::{SolverRun, matrix_game};
use super::state::Settings;
use crate::formats::Payoffs;
use crate::formats::game::RandomGame;
use crate::linalg::norm;
use crate::page::draw::wording::{count, short};
use crate::page::draw::{Ink, Pen};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{check, seed};
use crate::page::views::sandbox::state::DuelKeys;
use crate::problems::random::Distribution;
use crate::solver::{self, Method};
use std::f64::consts::SQRT_2;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::prelude::*;

const ROUNDS: u64 = 1000;

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls, full_view_link: Some("view=matrix&random=normal,30,30") };

fn controls(settings: &Editor<Settings>) -> Html {
    html! {
        <>
            {check(&settings.field(Settings::shows_alternation_alone()))}
            {check(&settings.field(Settings::shows_linear_averaging_alone()))}
            {seed(&settings.field(Settings::duel()).field(DuelKeys::seed()))}
        </>
    }
}

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let size = RandomGame { distribution: Distribution::Normal, rows: 30, columns: 30 };
    let game = matrix_game(&Payoffs::random(size, settings.duel.seed).expect("the game is small"));
    let run = |alternation, decision_power| {
        let method = solver::Settings { alternation, decision_power, ..Method::SpCbaPlus.into() };
        SolverRun::new(game.clone(), method, ROUNDS, 0)
    };
    let mut runs =
        vec![("both", Ink::Cone.pen(2.5), run(true, 1.0)), ("neither", Ink::Step.pen(2.0).dashed(), run(false, 0.0))];
    runs.extend(settings.shows_alternation_alone.then(|| ("alternation alone", Pen::series(2), run(true, 0.0))));
    runs.extend(
        settings.shows_linear_averaging_alone.then(|| ("linear averaging alone", Pen::series(3), run(false, 1.0))),
    );
    Rc::new(AlternationDemo { runs, scale: game.units().scale() })
}

struct AlternationDemo {
    /// The run with both alternation and linear averaging, the run with neither, and then any that the settings add.
    runs: Vec<(&'static str, Pen, SolverRun)>,
    /// The factor that converts the solver's units to the game's.
    scale: f64,
}

impl Demo for AlternationDemo {
    fn phases(&self) -> &'static [&'static str] {
        &["Row", "Column", "Average"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        fast_pace
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let series = self.runs.iter().map(|(label, pen, run)| run.curve(label, *pen, at, |it| it.report.gap));
        vec![self.runs[0].2.chart(
            "The gap with alternation and linear averaging",
            "duality gap",
            [1e-4, 1.0],
            series.collect(),
        )]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let [both, neither] = [0, 1].map(|which| short(self.runs[which].2.after(at.round).report.gap));
        match at.phase {
            0 => ["Row observes its loss against Column's strategy, and chooses a new strategy.".into(), String::new()],
            1 => [
                "With alternation, Column observes its loss against that new strategy, and not against the old one."
                    .into(),
                String::new(),
            ],
            _ => [
                format!("With linear averaging, this round enters the averages with the weight {}.", count(at.round)),
                format!("The duality gap is ${both}$ with both changes, and ${neither}$ with neither."),
            ],
        }
    }

    fn values(&self, round: u64) -> LiveValues {
        let record = self.runs[0].2.after(round);
        let distance = record.trace.as_ref().map_or(0.0, |trace| norm(&trace.projected));
        let of_interval = SQRT_2 * self.scale * distance;
        let weights = round * (round + 1) / 2;
        let bound = format_number(round as f64 * of_interval / weights as f64);
        vec![
            ("intervals", format!("there are ${round}$ intervals")),
            ("interval-regret", format!("for Row, that is ${}$", format_number(of_interval))),
            ("bound", format!("for Row, ${} ≤ {bound}$", format_number(record.regrets[0]))),
        ]
    }
}
