//! The course's state. Turning the page sets aside the settings of every other page, so that no link carries them.

use super::lesson::Lesson;
use crate::Result;
use crate::named::{Named, named_enum};
use crate::page::shell::ViewState;
use crate::page::shell::keys::{Record, keys, read_keys, write_keys};
use crate::page::views::forecast::state::Seat;
use crate::page::views::sandbox::state::{DuelKeys, FigureOneKeys, LiftKeys, check_toys};
use std::rc::Rc;

named_enum! {
    pub(crate) enum Rival { Random = ("random", "Picks at random"), Greedy = ("greedy", "Picks what hurts most") }
}

keys! {
    /// While the rival is unset, each step has its own.
    Learn {
        lesson: Lesson = ("lesson", "Step", "vectors");
        truck: f64 = ("lesson-mix", "Share sent by truck", "0.5") in [0.0, 1.0];
        rival: Option<Rival> = ("lesson-rival", "The rival", "");
        radius: f64 = ("lesson-radius", "The target's radius", "1.5") in [0.5, 4.0];
        scale: f64 = ("scale", "Multiply all losses by 10 to the power", "0") in [-3.0, 3.0];
        mixes: [f64; 2] = ("mixes", "The two mixes", "0.8,0.6");
        start: [f64; 3] = ("lesson-start", "The starting mix", "0.7,0.15,0.15");
        takes_turns: bool = ("lesson-turns", "Show alternation alone", "0");
        is_linear: bool = ("lesson-linear", "Show linear averaging alone", "0");
        forecaster: Seat = ("lesson-forecaster", "Forecaster", "blackwell");
        set: u32 = ("set", "Problem set", "1");
        shows_solutions: bool = ("solutions", "With solutions", "0");
        set_aside: Rc<String> = ("lesson-others", "The settings of the other pages", "");
    }
    part figure_one: FigureOneKeys;
    part duel: DuelKeys;
    part lift: LiftKeys;
}

/// The keys that a page's figure reads.
fn keys_of(lesson: Lesson) -> &'static [&'static str] {
    match lesson {
        Lesson::Vectors => &["lesson-mix", "lesson-rival"],
        Lesson::Forcing | Lesson::Closing | Lesson::RegretGame | Lesson::Back => &["lesson-rival"],
        Lesson::Excludable => &["lesson-radius"],
        Lesson::Regret => &["script", "script-rounds", "losses", "seed"],
        Lesson::Quadrant => &["quadrant", "free"],
        Lesson::Lifting => &["lifted", "lift-height", "lift-p", "lift-point", "corners", "turn"],
        Lesson::Plus => &["script-rounds"],
        Lesson::StepSize => &["scale"],
        Lesson::Gap => &["mixes"],
        Lesson::Equilibrium => &["lesson-start", "script-rounds"],
        Lesson::Alternation => &["lesson-turns", "lesson-linear", "seed"],
        Lesson::Forecasts => &["lesson-forecaster"],
        _ => &[],
    }
}

impl Learn {
    /// Puts the open page's figure back as it first appears.
    pub(super) fn reset_figure(&mut self) -> Result<()> {
        let mut record = write_keys(self);
        record.remove(keys_of(self.lesson));
        *self = Self::with_keys(&record)?;
        Ok(())
    }

    /// Puts the figures of all the pages back as they first appear.
    pub(super) fn reset_all_figures(&mut self) {
        *self = Self { lesson: self.lesson, set: self.set, shows_solutions: self.shows_solutions, ..Self::default() };
    }

    fn with_keys(record: &Record) -> Result<Self> {
        let mut state = Self::default();
        read_keys(&mut state, record)?;
        Ok(state)
    }

    /// They are kept as `key=text&key=text`. A setting's text never contains either sign.
    fn settings_set_aside(&self) -> Record {
        let pairs = self.set_aside.split('&').filter_map(|pair| pair.split_once('='));
        Record::of(pairs.map(|(key, text)| (key.to_string(), text.to_string())).collect())
    }

    /// Brings the open page's settings into force after the page `left`, and sets all others aside.
    fn exchange_settings(&mut self, left: Lesson) -> Result<()> {
        let mut settings = self.settings_set_aside();
        settings.remove(keys_of(left));
        settings.append(write_keys(self));
        settings.remove(&["lesson", "set", "solutions", "lesson-others"]);
        // Several pages read these, each with a default of its own.
        settings.remove(&["lesson-rival", "script", "script-rounds"]);

        let own_keys = keys_of(self.lesson);
        let (own, others): (Vec<_>, Vec<_>) =
            settings.0.into_iter().partition(|(key, _)| own_keys.contains(&key.as_str()));
        let others: Vec<String> = others.iter().map(|(key, text)| format!("{key}={}", text.written())).collect();
        let set_aside = Rc::new(others.join("&"));
        *self = Self { lesson: self.lesson, set: self.set, set_aside, ..Self::with_keys(&Record(own))? };
        Ok(())
    }
}

/// The first release began with the gap, and its links left that step unnamed. Such a link has one of these keys.
fn has_keys_of_the_first_release(record: &Record) -> bool {
    ["mixes", "lesson-start", "scale", "lesson-turns", "lesson-linear"].iter().any(|key| record.get(key).is_some())
}

impl ViewState for Learn {
    const ID: &'static str = "learn";
    const POOLS_KEYS: bool = true;

    fn read(record: &Record) -> Result<Self> {
        let mut state = Self::default();
        if has_keys_of_the_first_release(record) {
            state.lesson = Lesson::Gap;
        }
        read_keys(&mut state, record)?;
        Ok(state)
    }

    fn write(&self) -> Record {
        let mut record = write_keys(self);
        if has_keys_of_the_first_release(&record) && record.get("lesson").is_none() {
            record.push("lesson", self.lesson.id().to_string());
        }
        record
    }

    fn private_keys(&self) -> &'static [&'static str] {
        &["lesson-others"]
    }

    fn settle(&mut self, before: &Self) -> Result<()> {
        if self.lesson != before.lesson {
            self.exchange_settings(before.lesson)?;
        }
        Ok(())
    }

    fn title(&self) -> String {
        format!("The course: {}", self.lesson.label())
    }

    fn page(&self) -> &'static str {
        self.lesson.id()
    }

    fn check(&self) -> Result<()> {
        let others = Self::with_keys(&self.settings_set_aside())?;
        check_toys(&others.duel, &others.lift)?;
        check_toys(&self.duel, &self.lift)
    }
}
