//! Which named figure is on show, and its settings. This file imports no figure, so that it can arrive before them.

use crate::Result;
use crate::named::{Named, named_enum};
use crate::page::shell::ViewState;
use crate::page::shell::keys::keys;
use crate::page::views::forecast::state::Seat;
use crate::page::views::sandbox::state::{DuelKeys, FigureOneKeys, LiftKeys, check_toys};

named_enum! {
    pub(crate) enum FigureName {
        Vectors = ("vectors", "A shipper's average payoff"),
        Minimax = ("minimax", "Who shows their strategy first"),
        Forcing = ("forcing", "Forcing a half-plane"),
        Closing = ("closing", "Blackwell's algorithm and its bound"),
        Excludable = ("excludable", "An excludable disc"),
        Regret = ("regret", "The regret of follow the leader"),
        RegretGame = ("regret-game", "Regret as a vector payoff"),
        Quadrant = ("quadrant", "RM⁺ in the quadrant"),
        Lifting = ("lifting", "A set and its cone"),
        Plus = ("plus", "CBA⁺ and CBA after a switch"),
        StepSize = ("step-size", "The same losses in three units"),
        Back = ("back", "Approaching by regret minimisation"),
        Gap = ("gap", "The duality gap"),
        Equilibrium = ("equilibrium", "Two learners in self-play"),
        Alternation = ("alternation", "Alternation and linear averaging"),
        Prediction = ("prediction", "The last iterate with prediction"),
        Trees = ("trees", "Kuhn poker"),
        Forecasts = ("forecasts", "Calibrated forecasts"),
        Correlated = ("correlated", "Correlated play in Chicken"),
    }
}

named_enum! {
    pub(crate) enum Rival { Random = ("random", "Picks at random"), Greedy = ("greedy", "Picks what hurts most") }
}

keys! {
    /// The keys of all the named figures. While `rival` is unset, each figure has its own.
    Settings {
        truck: f64 = ("lesson-mix", "Share sent by truck", "0.5") in [0.0, 1.0];
        rival: Option<Rival> = ("lesson-rival", "The rival", "");
        radius: f64 = ("lesson-radius", "The target's radius", "1.5") in [0.5, 4.0];
        scale: f64 = ("scale", "Multiply all losses by 10 to the power", "0") in [-3.0, 3.0];
        mixes: [f64; 2] = ("mixes", "The two mixes", "0.8,0.6");
        start: [f64; 3] = ("lesson-start", "The starting mix", "0.7,0.15,0.15");
        takes_turns: bool = ("lesson-turns", "Show alternation alone", "0");
        is_linear: bool = ("lesson-linear", "Show linear averaging alone", "0");
        forecaster: Seat = ("lesson-forecaster", "Forecaster", "blackwell");
    }
    part figure_one: FigureOneKeys;
    part duel: DuelKeys;
    part lift: LiftKeys;
}

impl Settings {
    /// What the keys cannot say by their ranges.
    pub fn check(&self) -> Result<()> {
        check_toys(&self.duel, &self.lift)
    }
}

keys! {
    Demonstration {
        name: FigureName = ("figure", "Figure", "vectors");
    }
    part settings: Settings;
}

impl ViewState for Demonstration {
    const ID: &'static str = "figure";

    fn title(&self) -> String {
        format!("Figure: {}", self.name.label())
    }

    fn check(&self) -> Result<()> {
        self.settings.check()
    }
}
