use crate::Result;
use crate::named::named_enum;
use crate::page::shell::ViewState;
use crate::page::shell::keys::keys;
use crate::page::views::sandbox::duel::{Adversary, Script};
use crate::page::views::sandbox::state::{DuelKeys, FigureOneKeys, LiftKeys, check_toys};

named_enum! {
    pub(crate) enum Lesson {
        Gap = ("gap", "A game and its gap"),
        Regret = ("regret", "Regret"),
        Forcing = ("forcing", "Blackwell's forcing"),
        Quadrant = ("quadrant", "Regret matching"),
        Lifting = ("lifting", "Lifting a set"),
        Plus = ("plus", "Why the plus"),
        StepSize = ("step-size", "No step size"),
        Alternation = ("alternation", "Turns and averages"),
        Equilibrium = ("equilibrium", "An equilibrium"),
    }
}

keys! {
    Learn {
        lesson: Lesson = ("lesson", "Step", "gap");
        mixes: [f64; 2] = ("mixes", "The two mixes", "0.8,0.6");
        start: [f64; 3] = ("lesson-start", "The starting mix", "0.7,0.15,0.15");
        scale: f64 = ("scale", "Multiply the payoffs by 10 to the power", "0") in [-3.0, 3.0];
        takes_turns: bool = ("lesson-turns", "Players take turns", "0");
        is_linear: bool = ("lesson-linear", "Later rounds count more", "0");
    }
    part figure_one: FigureOneKeys;
    part duel: DuelKeys;
    part lift: LiftKeys;
}

impl ViewState for Learn {
    const ID: &'static str = "learn";
    const POOLS_KEYS: bool = true;

    fn settle(&mut self, before: &Self) -> Result<()> {
        if self.lesson != before.lesson {
            self.duel.forget_script();
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        check_toys(&self.duel, &self.lift)
    }
}

impl Learn {
    pub fn adversary(&self) -> Adversary {
        match self.lesson {
            Lesson::Forcing => self.duel.adversary(Script::Alternating, 4),
            Lesson::Plus => self.duel.adversary(Script::Switching, 60),
            _ => self.duel.adversary(Script::Random, 60),
        }
    }
}
