//! Kuhn poker, with one learner at each information set.

use super::demo::{Demo, LiveValues, Pane, Playhead, fast_pace, format_number};
use super::figure::{NamedFigure, no_controls};
use super::solver_run::SolverRun;
use super::state::Settings;
use crate::linalg::{dot, max};
use crate::page::draw::Ink;
use crate::page::draw::wording::{interval, short};
use crate::page::views::trees::picture::decision_tree;
use crate::problems::{ExtensiveGame, Problem};
use crate::solver::Method;
use std::ops::RangeInclusive;
use std::rc::Rc;

const ROUNDS: u64 = 300;

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: no_controls, full_view_link: Some("view=trees&picture=table") };

fn demo(_: &Settings) -> Rc<dyn Demo> {
    let game = Rc::new(ExtensiveGame::kuhn());
    let watching = |infoset| SolverRun::new(game.clone(), Method::SpCbaPlus.into(), ROUNDS, infoset);
    Rc::new(Poker { runs: (0..game.infosets()[0]).map(watching).collect(), game })
}

struct Poker {
    game: Rc<ExtensiveGame>,
    /// The same run, repeated to record the traces at each of the first player's information sets.
    runs: Vec<SolverRun>,
}

impl Poker {
    /// The average counterfactual regret at one information set, with the weights of linear averaging.
    fn local_regret(&self, run: &SolverRun, round: u64) -> f64 {
        let mut regrets = [0.0; 2];
        for (trace, weight) in run.until(round).iter().filter_map(|record| record.trace.as_ref()).zip(1..) {
            for (regret, loss) in regrets.iter_mut().zip(&trace.loss) {
                *regret += f64::from(weight) * (dot(&trace.loss, &trace.played) - loss);
            }
        }
        self.game.units().scale() * max(&regrets).max(0.0) / (round * (round + 1) / 2) as f64
    }
}

impl Demo for Poker {
    fn phases(&self) -> &'static [&'static str] {
        &["Learn", "Average"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        fast_pace
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let run = &self.runs[0];
        let strategy = if at.completed_rounds() == 0 {
            &run.after(1).played[0]
        } else {
            &run.after(at.completed_rounds() as u64).report.x
        };
        let (game, strategy) = (self.game.clone(), strategy.clone());
        let tree = Pane::new("The first player's average strategy", move |size| {
            let mut scene = decision_tree(size, &game.outlines[0], &strategy, 0);
            scene.handles.clear();
            scene.note.clear();
            scene
        });
        let gaps = run.curve("SP-CBA⁺", Ink::Distance.pen(2.0), at, |it| it.report.gap);
        vec![tree, run.chart("The duality gap", "duality gap", [1e-3, 1.0], vec![gaps])]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let report = &self.runs[0].after(at.round).report;
        let [lower, upper] = interval(report.lower, report.upper);
        match at.is_last_phase {
            false => [
                "The learner at each information set observes its counterfactual losses, and updates its strategy."
                    .into(),
                String::new(),
            ],
            true => [
                "Their strategies together are one strategy for the player, which is added to the average.".into(),
                format!(
                    "The value of the game is between ${lower}$ and ${upper}$, a duality gap of ${}$.",
                    short(report.gap)
                ),
            ],
        }
    }

    fn values(&self, round: u64) -> LiveValues {
        let regrets: Vec<f64> = self.runs.iter().map(|run| self.local_regret(run, round)).collect();
        let record = self.runs[0].after(round);
        vec![
            ("information-sets", format!("the first player has ${}$ of them", regrets.len())),
            (
                "local-regret",
                format!("the largest average counterfactual regret is ${}$", format_number(max(&regrets))),
            ),
            (
                "bound",
                format!(
                    "for the weighted averages, ${} ≤ {}$",
                    format_number(record.regrets[0]),
                    format_number(regrets.iter().sum())
                ),
            ),
        ]
    }
}
