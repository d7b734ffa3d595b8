//! Kuhn poker, with one learner at each information set.

use super::demo::{At, Demo, Pane, Values, brisk, plain};
use super::figure::{NamedFigure, no_controls};
use super::race::Race;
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
    NamedFigure { demo, controls: no_controls, in_full: Some("view=trees&picture=table") };

fn demo(_: &Settings) -> Rc<dyn Demo> {
    let game = Rc::new(ExtensiveGame::kuhn());
    let watching = |infoset| Race::new(game.clone(), Method::SpCbaPlus.into(), ROUNDS, infoset);
    Rc::new(Poker { races: (0..game.infosets()[0]).map(watching).collect(), game })
}

struct Poker {
    game: Rc<ExtensiveGame>,
    /// The same run, seen from each of the first player's information sets.
    races: Vec<Race>,
}

impl Poker {
    /// The average counterfactual regret at one information set, with the weights of linear averaging.
    fn local_regret(&self, race: &Race, round: u64) -> f64 {
        let mut regrets = [0.0; 2];
        for (trace, weight) in race.until(round).iter().filter_map(|standing| standing.trace.as_ref()).zip(1..) {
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
        brisk
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let race = &self.races[0];
        let strategy = if at.past() == 0 { &race.after(1).played[0] } else { &race.after(at.past() as u64).report.x };
        let (game, strategy) = (self.game.clone(), strategy.clone());
        let tree = Pane::new("The first player's average strategy", move |size| {
            let mut scene = decision_tree(size, &game.outlines[0], &strategy, 0);
            scene.handles.clear();
            scene.note.clear();
            scene
        });
        let gaps = race.curve("SP-CBA⁺", Ink::Distance.pen(2.0), at, |it| it.report.gap);
        vec![tree, race.chart("The duality gap", "duality gap", [1e-3, 1.0], vec![gaps])]
    }

    fn words(&self, at: At) -> [String; 2] {
        let report = &self.races[0].after(at.round).report;
        let [lower, upper] = interval(report.lower, report.upper);
        match at.has_landed {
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

    fn values(&self, round: u64) -> Values {
        let regrets: Vec<f64> = self.races.iter().map(|race| self.local_regret(race, round)).collect();
        let standing = self.races[0].after(round);
        vec![
            ("information-sets", format!("the first player has ${}$ of them", regrets.len())),
            ("local-regret", format!("the largest average counterfactual regret is ${}$", plain(max(&regrets)))),
            (
                "bound",
                format!(
                    "for the weighted averages, ${} ≤ {}$",
                    plain(standing.regrets[0]),
                    plain(regrets.iter().sum())
                ),
            ),
        ]
    }
}
