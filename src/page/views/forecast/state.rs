//! The state of the Calibrated forecasts view, and its link keys.

use crate::Result;
use crate::error::{quoted, refuse, require};
use crate::formats::days;
use crate::formats::import::Content;
use crate::formats::notation::FromText;
use crate::formats::reading::Wanted;
use crate::named::named_enum;
use crate::page::shell::keys::{ControlKind, ToText, keys};
use crate::page::shell::{OpenedFile, ViewState, discarded_moves};
use std::rc::Rc;

named_enum! {
    pub(crate) enum ForecasterKind { Blackwell = ("blackwell", "Blackwell's"), Frequency = ("frequency", "Deterministic") }
}

/// The adversary, which decides whether it rains on each day.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Weather {
    /// The user chooses each day's weather.
    You,
    /// It rains exactly when the expected forecast is under 50%.
    Contrary,
    Alternating,
    /// It rains independently on each day, with this probability.
    Coin(f64),
    /// The weather comes from a record of days that the user has loaded.
    Record,
}

impl FromText for Weather {
    fn read(text: &str) -> Result<Self> {
        Ok(match (text.trim(), text.trim().strip_prefix("coin:")) {
            (_, Some(chance)) => {
                let chance = f64::read(chance)?;
                require!((0.0..=1.0).contains(&chance), "a coin's chance of rain must be from 0 to 1");
                Self::Coin(chance)
            }
            ("you", _) => Self::You,
            ("contrary", _) => Self::Contrary,
            ("alternating", _) => Self::Alternating,
            ("record", _) => Self::Record,
            _ => refuse!("{} is not one of you, contrary, alternating, coin:0.3, record", quoted(text)),
        })
    }
}

impl ToText for Weather {
    fn control_kind() -> ControlKind {
        ControlKind::Choice(vec![
            ("you", "You"),
            ("contrary", "Contrary"),
            ("alternating", "Alternating"),
            ("coin:0.3", "Coin flips"),
        ])
    }

    fn write(&self) -> String {
        match self {
            Self::You => "you".into(),
            Self::Contrary => "contrary".into(),
            Self::Alternating => "alternating".into(),
            Self::Coin(chance) => format!("coin:{}", chance.write()),
            Self::Record => "record".into(),
        }
    }
}

/// Whether it rained, day by day.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Days(pub Rc<Vec<bool>>);

impl FromText for Days {
    fn read(text: &str) -> Result<Self> {
        Ok(Self(Rc::new(days::read(text)?)))
    }
}

impl ToText for Days {
    fn write(&self) -> String {
        self.0.iter().map(|&rains| if rains { '1' } else { '0' }).collect()
    }
}

named_enum! {
    pub(crate) enum PictureKind { Day = ("day", "The day"), Chart = ("chart", "Chart") }
}

keys! {
    ForecastState {
        bins: usize = ("bins", "Forecasts in steps of 1/m, with m", "8") in [1.0, 100.0];
        forecaster: ForecasterKind = ("forecaster", "Forecaster", "blackwell");
        weather: Weather = ("weather", "Weather", "you");
        own_days: Days = ("your-days", "Your days", "");
        record: Days = ("record", "The record", "");
        seed: u32 = ("seed", "Seed", "1");
        picture: PictureKind = ("picture", "Picture", "day");
        speed: Option<usize> = ("speed", "Speed", "") in [0.0, 10.0];
    }
}

impl ViewState for ForecastState {
    const ID: &'static str = "forecast";
    const WANTS: Wanted = Wanted::Days;

    fn private_keys(&self) -> &'static [&'static str] {
        if self.weather == Weather::Record { &[] } else { &["record"] }
    }

    fn update_dependents(&mut self, before: &Self) -> Result<()> {
        // The user chose those days in response to a different forecaster, so they are discarded.
        if (self.forecaster, self.bins) != (before.forecaster, before.bins) {
            self.own_days = Days::default();
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        require!(
            self.weather != Weather::Record || !self.record.0.is_empty(),
            "record: the weather record has no days"
        );
        Ok(())
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let Content::Days(days) = file.content else { return false };
        self.record = Days(Rc::new(days.clone()));
        self.weather = Weather::Record;
        true
    }

    fn preserve_on_undo(&mut self, present: &Self) {
        self.speed = present.speed;
    }

    fn discarded_since(&self, before: &Self) -> Option<String> {
        discarded_moves(&before.own_days.0, &self.own_days.0, ["day of weather", "days of weather"])
    }

    fn title(&self) -> String {
        let weather = match self.weather {
            Weather::You => format!("your weather, day {}", self.own_days.0.len()),
            Weather::Record => format!("your record of {} days", self.record.0.len()),
            scripted => format!("weather {}", scripted.write()),
        };
        format!("Calibrated forecasts: {weather}, m = {}", self.bins)
    }
}

impl ForecastState {
    /// Records the user's weather for the day after `day`, and discards any later days. If the user was not choosing
    /// the weather, this switches to the user's days and appends to them.
    pub fn play_after(&mut self, day: u64, rains: bool) {
        let days = Rc::make_mut(&mut self.own_days.0);
        if self.weather == Weather::You {
            days.truncate(day as usize);
        }
        days.push(rains);
        self.weather = Weather::You;
    }
}
