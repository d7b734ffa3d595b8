//! Self-play, in which the average regrets add up to the duality gap.

use super::demo::{At, Demo, Pane, Values, plain};
use super::figure::{NamedFigure, no_controls};
use super::race::{Race, matrix_game};
use super::state::Settings;
use crate::formats::presets::Preset;
use crate::page::draw::Ink;
use crate::page::draw::triangle::{Paths, mix_at};
use crate::page::run::Moment;
use crate::page::shell::widgets::dragging;
use crate::page::views::approach::words::mix_text;
use crate::sets::{DecisionSet, Simplex};
use crate::solver::{self, Method};
use std::ops::RangeInclusive;
use std::rc::Rc;

const TRAIL_ROUNDS: u64 = 120;

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: no_controls, in_full: Some("view=matrix&preset=biased-rps&picture=both") };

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
    Rc::new(SelfPlay { race: Race::new(matrix_game(&game.payoffs), method, rounds, 0), names: names.0 })
}

struct SelfPlay {
    race: Race,
    names: Vec<String>,
}

impl SelfPlay {
    /// Row's strategies, with a handle on its start.
    fn triangle(&self, at: At) -> Pane {
        let triple = |mix: &[f64]| [mix[0], mix[1], mix[2]];
        let moment = |round: u64| {
            let averaged = self.race.after(round.min(at.past() as u64).max(1));
            Moment { trace: None, mixes: Some([triple(&self.race.after(round).played[0]), triple(&averaged.report.x)]) }
        };
        let moments: Vec<Moment> = (at.round.saturating_sub(TRAIL_ROUNDS) + 1..=at.round).map(moment).collect();
        let (start, names) = (self.race.after(1).played[0].clone(), self.names.clone());
        let draw = move |size| Paths { start: &start, moments: &moments, equilibrium: None, names: &names }.draw(size);
        Pane::new("Row's strategies", draw)
            .with(|settings| dragging(settings, |settings, _, to| settings.start = mix_at(to)))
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
            self.race.curve("Column's regret", Ink::Sum.pen(2.2).dotted(), at, |it| it.regrets[1]),
            self.race.curve("duality gap", Ink::Distance.pen(2.5), at, |it| it.report.gap),
        ];
        let chart = self.race.chart("The average regrets and the duality gap", "average regret", [0.01, 1.0], series);
        vec![chart, self.triangle(at)]
    }

    fn words(&self, at: At) -> [String; 2] {
        let standing = self.race.after(at.round);
        if !at.has_landed {
            let [x, y] = standing.played.each_ref().map(|mix| mix_text(mix));
            return [
                "Both players choose a strategy, and each gets its loss vector from the other's strategy.".into(),
                format!("$\\Decision{{x}} = {x}$, $\\Decision{{y}} = {y}$"),
            ];
        }
        let [row, column, gap] = [standing.regrets[0], standing.regrets[1], standing.report.gap].map(plain);
        [
            "The two strategies are added to the averages.".into(),
            format!("The average regrets ${row}$ and ${column}$ add up to the duality gap, ${gap}$."),
        ]
    }

    fn values(&self, round: u64) -> Values {
        let standing = self.race.after(round);
        let ([row, column], report) = (standing.regrets, &standing.report);
        let [row, column, paid, lower, upper, gap] =
            [row, column, report.upper - row, report.lower, report.upper, report.gap].map(plain);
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
