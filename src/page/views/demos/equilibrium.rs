//! Self-play, in which the average regrets add up to the duality gap.

use super::demo::{Demo, LiveValues, Pane, Playhead, format_number};
use super::figure::{NamedFigure, no_controls};
use super::solver_run::{SolverRun, matrix_game};
use super::state::Settings;
use crate::formats::presets::Preset;
use crate::page::draw::Ink;
use crate::page::draw::triangle::{Paths, strategy_at};
use crate::page::run::TracedRound;
use crate::page::shell::widgets::dragging;
use crate::page::views::approach::words::strategy_text;
use crate::sets::{DecisionSet, Simplex};
use crate::solver::{self, Method};
use std::ops::RangeInclusive;
use std::rc::Rc;

const TRAIL_ROUNDS: u64 = 120;

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: no_controls, full_view_link: Some("view=matrix&preset=biased-rps&picture=both") };

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let game = Preset::BiasedRps.game();
    let mut start = settings.start;
    Simplex(3).project(&mut start);
    // Without alternation the gap is exactly the sum of the average regrets.
    let method = solver::Settings {
        alternation: false,
        decision_power: 0.0,
        starts: [Some(start.into()), None],
        ..Method::SpCbaPlus.into()
    };
    let rounds = settings.duel.rounds.unwrap_or(400).max(1) as u64;
    let [names, _] = game.names;
    Rc::new(SelfPlay { run: SolverRun::new(matrix_game(&game.payoffs), method, rounds, 0), names: names.0 })
}

struct SelfPlay {
    run: SolverRun,
    names: Vec<String>,
}

impl SelfPlay {
    /// Row's strategies in the probability simplex, with a drag handle on the starting strategy.
    fn triangle(&self, at: Playhead) -> Pane {
        let triple = |strategy: &[f64]| [strategy[0], strategy[1], strategy[2]];
        let moment = |round: u64| {
            let averaged = self.run.after(round.min(at.completed_rounds() as u64).max(1));
            TracedRound {
                trace: None,
                decision_and_average: Some([triple(&self.run.after(round).played[0]), triple(&averaged.report.x)]),
            }
        };
        let recent_rounds: Vec<TracedRound> =
            (at.round.saturating_sub(TRAIL_ROUNDS) + 1..=at.round).map(moment).collect();
        let (start, names) = (self.run.after(1).played[0].clone(), self.names.clone());
        let draw = move |size| {
            Paths { start: &start, recent_rounds: &recent_rounds, equilibrium: None, names: &names }.draw(size)
        };
        Pane::new("Row's strategies", draw)
            .with_gestures(|settings| dragging(settings, |settings, _, to| settings.start = strategy_at(to)))
    }
}

impl Demo for SelfPlay {
    fn phases(&self) -> &'static [&'static str] {
        &["Play", "Average"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=self.run.rounds()
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let series = vec![
            self.run.curve("Row's regret", Ink::Cone.pen(1.6).dashed(), at, |it| it.regrets[0]),
            self.run.curve("Column's regret", Ink::Sum.pen(2.2).dotted(), at, |it| it.regrets[1]),
            self.run.curve("duality gap", Ink::Distance.pen(2.5), at, |it| it.report.gap),
        ];
        let chart = self.run.chart("The average regrets and the duality gap", "average regret", [0.01, 1.0], series);
        vec![chart, self.triangle(at)]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let record = self.run.after(at.round);
        if !at.is_last_phase {
            let [x, y] = record.played.each_ref().map(|strategy| strategy_text(strategy));
            return [
                "Both players choose a strategy, and each gets its loss vector from the other's strategy.".into(),
                format!("$\\Decision{{x}} = {x}$, $\\Decision{{y}} = {y}$"),
            ];
        }
        let [row, column, gap] = [record.regrets[0], record.regrets[1], record.report.gap].map(format_number);
        [
            "The two strategies are added to the averages.".into(),
            format!("The average regrets ${row}$ and ${column}$ add up to the duality gap, ${gap}$."),
        ]
    }

    fn values(&self, round: u64) -> LiveValues {
        let record = self.run.after(round);
        let ([row, column], report) = (record.regrets, &record.report);
        let [row, column, paid, lower, upper, gap] =
            [row, column, report.upper - row, report.lower, report.upper, report.gap].map(format_number);
        vec![
            (
                "row-regret",
                format!("on average Row won ${paid}$ and could have won ${upper}$, a difference of ${row}$"),
            ),
            (
                "column-regret",
                format!("on average Column paid ${paid}$ and could have paid ${lower}$, a difference of ${column}$"),
            ),
            ("sum", format!("the sum is ${gap}$")),
        ]
    }
}
