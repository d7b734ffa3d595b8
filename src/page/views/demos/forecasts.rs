//! Calibrated forecasting against an adversary that chooses the weather to contradict the forecast.

use super::demo::{Demo, LiveValues, Pane, Playhead, SeekableSimulation, format_number, named_values};
use super::figure::NamedFigure;
use super::state::Settings;
use crate::approach::plane::inner;
use crate::page::draw::wording::{count, vector};
use crate::page::playground::phases::PHASES;
use crate::page::shell::widgets::pick;
use crate::page::views::forecast::pictures::{orthant, reliability};
use crate::page::views::forecast::simulation::ForecastSimulation;
use crate::page::views::forecast::state::{ForecastState, ForecasterKind, Weather};
use crate::page::views::forecast::words::{narrate_phase, strategy_in_words};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// Before this day, some forecast is still untried, and there is no need to randomise.
const FIRST_DAY: u64 = 6;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| pick(&settings.field(Settings::forecaster())),
    full_view_link: Some("view=forecast"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let state =
        ForecastState { bins: 4, forecaster: settings.forecaster, weather: Weather::Contrary, ..Default::default() };
    Rc::new(ForecastDemo {
        simulation: SeekableSimulation::new(ForecastSimulation::new(&state)),
        kind: settings.forecaster,
    })
}

struct ForecastDemo {
    simulation: SeekableSimulation,
    kind: ForecasterKind,
}

impl ForecastDemo {
    fn simulation(&self, day: u64) -> ForecastSimulation {
        self.simulation.at(day).of::<ForecastSimulation>().clone()
    }

    fn numbers(&self, day: u64) -> [String; 4] {
        let simulation = self.simulation(day);
        let orthant = orthant(&simulation.morning, simulation.rained);
        let [sun, rain] =
            [0, 1].map(|weather| format_number(inner(orthant.normal_vector(), orthant.reachable[weather])));
        let evening = simulation.evening();
        let [score, bound] = [evening.calibration(), evening.bound(day)].map(format_number);
        [
            format!("the two coordinates of the aggregate are ${}$", vector(&orthant.aggregate, 2)),
            strategy_in_words(&simulation.morning),
            format!("$⟨\\Cone{{w}}, \\Step{{v}}⟩$ is ${sun}$ if it stays dry, and ${rain}$ if it rains"),
            format!("${score} ≤ {bound}$"),
        ]
    }
}

impl Demo for ForecastDemo {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        FIRST_DAY..=500
    }

    fn round_name(&self, round: u64) -> (&'static str, String) {
        ("Day", count(round))
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let simulation = self.simulation(at.round);
        let orthant = orthant(&simulation.morning, simulation.rained);
        let shown = if at.is_last_phase { simulation.evening() } else { simulation.morning.clone() };
        vec![
            Pane::new("The two coordinates that decide the forecast", move |size| orthant.draw(size, at.moment)),
            Pane::new("How often it rained", move |size| reliability(&shown, simulation.morning.mix(), size)),
        ]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let simulation = self.simulation(at.round);
        let orthant = orthant(&simulation.morning, simulation.rained);
        narrate_phase(
            self.kind,
            [&simulation.morning, &simulation.evening()],
            &orthant,
            simulation.rained == Some(true),
            at.phase,
        )
    }

    fn values(&self, day: u64) -> LiveValues {
        let texts = (self.kind == ForecasterKind::Blackwell).then(|| self.numbers(day));
        let otherwise = "this forecaster does not randomise, so the proof does not apply";
        named_values(["counts", "strategy", "inner-product", "bound"], texts, otherwise)
    }
}
