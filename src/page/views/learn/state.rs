use super::lesson::Lesson;
use crate::Result;
use crate::named::{Named, named_enum};
use crate::page::shell::ViewState;
use crate::page::shell::keys::{Record, keys, read_keys, write_keys};
use crate::page::views::forecast::state::Seat;
use crate::page::views::sandbox::state::{DuelKeys, FigureOneKeys, LiftKeys, check_toys};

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
    }
    part figure_one: FigureOneKeys;
    part duel: DuelKeys;
    part lift: LiftKeys;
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

    fn settle(&mut self, before: &Self) -> Result<()> {
        if self.lesson != before.lesson {
            self.duel.forget_script();
            self.rival = None;
            self.shows_solutions = false;
        }
        Ok(())
    }

    fn discarded_since(&self, before: &Self) -> Option<String> {
        self.duel.discarded_since(&before.duel)
    }

    fn title(&self) -> String {
        format!("The course: {}", self.lesson.label())
    }

    fn page(&self) -> &'static str {
        self.lesson.id()
    }

    fn check(&self) -> Result<()> {
        check_toys(&self.duel, &self.lift)
    }
}
