//! A forecaster against contrary weather.

use super::demo::{At, Demo, Pane, Reel, Values, named, plain};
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
    in_full: Some("view=forecast"),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let state =
        Forecasting { bins: 4, forecaster: settings.forecaster, weather: Weather::Contrary, ..Default::default() };
    Rc::new(Days { reel: Reel::new(Season::new(&state)), seat: settings.forecaster })
}

struct Days {
    reel: Reel,
    seat: Seat,
}

impl Days {
    fn season(&self, day: u64) -> Season {
        self.reel.at(day).of::<Season>().clone()
    }

    fn numbers(&self, day: u64) -> [String; 4] {
        let season = self.season(day);
        let orthant = orthant(&season.morning, season.rained);
        let [sun, rain] = [0, 1].map(|weather| plain(inner(orthant.way_out(), orthant.reachable[weather])));
        let evening = season.evening();
        let [score, bound] = [evening.calibration(), evening.bound(day)].map(plain);
        [
            format!("the two coordinates of the aggregate are ${}$", vector(&orthant.aggregate, 2)),
            mix_in_words(&season.morning),
            format!("$⟨\\Cone{{w}}, \\Step{{v}}⟩$ is ${sun}$ if it stays dry, and ${rain}$ if it rains"),
            format!("${score} ≤ {bound}$"),
        ]
    }
}

impl Demo for Days {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        FIRST_DAY..=500
    }

    fn round_name(&self, round: u64) -> (&'static str, String) {
        ("Day", count(round))
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let season = self.season(at.round);
        let orthant = orthant(&season.morning, season.rained);
        let on_show = if at.has_landed { season.evening() } else { season.morning.clone() };
        vec![
            Pane::new("The two coordinates that decide the forecast", move |size| orthant.draw(size, at.moment)),
            Pane::new("How often it rained", move |size| reliability(&on_show, season.morning.mix(), size)),
        ]
    }

    fn words(&self, at: At) -> [String; 2] {
        let season = self.season(at.round);
        let orthant = orthant(&season.morning, season.rained);
        of_phase(self.seat, [&season.morning, &season.evening()], &orthant, season.rained == Some(true), at.phase)
    }

    fn values(&self, day: u64) -> Values {
        let texts = (self.seat == Seat::Blackwell).then(|| self.numbers(day));
        let otherwise = "this forecaster does not randomise, so the proof does not apply";
        named(["counts", "strategy", "inner-product", "bound"], texts, otherwise)
    }
}
