//! Calibrated forecasting against an adversary that chooses the weather to contradict the forecast.

use super::demo::{Demo, LiveValues, Pane, Playhead, SeekableSimulation, format_number, named_values};
use super::figure::NamedFigure;
use super::state::Settings;
use crate::approach::plane::inner;
use crate::page::draw::wording::{count, vector};
use crate::page::playground::phases::PHASES;
use crate::page::shell::widgets::pick;
use crate::page::views::forecast::pictures::{orthant, reliability};
use crate::page::views::forecast::season::Season;
use crate::page::views::forecast::state::{Forecasting, Seat, Weather};
use crate::page::views::forecast::words::{mix_in_words, of_phase};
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
        Forecasting { bins: 4, forecaster: settings.forecaster, weather: Weather::Contrary, ..Default::default() };
    Rc::new(ForecastDemo { simulation: SeekableSimulation::new(Season::new(&state)), seat: settings.forecaster })
}

struct ForecastDemo {
    simulation: SeekableSimulation,
    seat: Seat,
}

impl ForecastDemo {
    fn season(&self, day: u64) -> Season {
        self.simulation.at(day).of::<Season>().clone()
    }

    fn numbers(&self, day: u64) -> [String; 4] {
        let season = self.season(day);
        let orthant = orthant(&season.morning, season.rained);
        let [sun, rain] = [0, 1].map(|weather| format_number(inner(orthant.way_out(), orthant.reachable[weather])));
        let evening = season.evening();
        let [score, bound] = [evening.calibration(), evening.bound(day)].map(format_number);
        [
            format!("the two coordinates of the aggregate are ${}$", vector(&orthant.aggregate, 2)),
            mix_in_words(&season.morning),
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
        let season = self.season(at.round);
        let orthant = orthant(&season.morning, season.rained);
        let shown = if at.is_last_phase { season.evening() } else { season.morning.clone() };
        vec![
            Pane::new("The two coordinates that decide the forecast", move |size| orthant.draw(size, at.moment)),
            Pane::new("How often it rained", move |size| reliability(&shown, season.morning.mix(), size)),
        ]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let season = self.season(at.round);
        let orthant = orthant(&season.morning, season.rained);
        of_phase(self.seat, [&season.morning, &season.evening()], &orthant, season.rained == Some(true), at.phase)
    }

    fn values(&self, day: u64) -> LiveValues {
        let texts = (self.seat == Seat::Blackwell).then(|| self.numbers(day));
        let otherwise = "this forecaster does not randomise, so the proof does not apply";
        named_values(["counts", "strategy", "inner-product", "bound"], texts, otherwise)
    }
}
