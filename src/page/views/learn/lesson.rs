//! The course's pages, in order.

use crate::named::{Named, named_enum};

named_enum! {
    pub(crate) enum Lesson {
        Vectors = ("vectors", "Vector payoffs"),
        Minimax = ("minimax", "Why minimax fails"),
        Forcing = ("forcing", "Forcing a half-plane"),
        Closing = ("closing", "Closing in"),
        Excludable = ("excludable", "Excludable sets"),
        Exercises1 = ("exercises-1", "Exercises"),
        Regret = ("regret", "Regret"),
        RegretGame = ("regret-game", "As a vector game"),
        Quadrant = ("quadrant", "Regret matching"),
        Lifting = ("lifting", "Lifting a set"),
        Plus = ("plus", "Why the plus"),
        StepSize = ("step-size", "No step size"),
        Back = ("back", "Back again"),
        Exercises2 = ("exercises-2", "Exercises"),
        Gap = ("gap", "A game and its gap"),
        Equilibrium = ("equilibrium", "Two learners"),
        Alternation = ("alternation", "Turns and averages"),
        Prediction = ("prediction", "Prediction"),
        Trees = ("trees", "Game trees"),
        Exercises3 = ("exercises-3", "Exercises"),
        Forecasts = ("forecasts", "Forecasts"),
        Correlated = ("correlated", "Correlated play"),
        Exercises4 = ("exercises-4", "Exercises"),
        Homework = ("homework", "All the exercises"),
    }
}

named_enum! {
    pub(crate) enum Chapter {
        Theorem = ("1", "1. Blackwell's theorem"),
        NoRegret = ("2", "2. No regret"),
        Games = ("3", "3. Solving games"),
        Uses = ("4", "4. Other uses"),
    }
}

impl Lesson {
    pub fn comes_before(self, other: Self) -> bool {
        (self as usize) < other as usize
    }

    pub fn chapter(self) -> Chapter {
        let begun = Chapter::ALL.iter().rfind(|chapter| !self.comes_before(chapter.first()));
        begun.copied().unwrap_or(Chapter::Theorem)
    }

    /// Its place in its chapter, from 1.
    pub fn number(self) -> usize {
        self as usize - self.chapter().first() as usize + 1
    }
}

impl Chapter {
    pub fn first(self) -> Lesson {
        match self {
            Self::Theorem => Lesson::Vectors,
            Self::NoRegret => Lesson::Regret,
            Self::Games => Lesson::Gap,
            Self::Uses => Lesson::Forecasts,
        }
    }

    pub fn lessons(self) -> impl Iterator<Item = Lesson> {
        Lesson::ALL.iter().copied().filter(move |lesson| lesson.chapter() == self)
    }
}
