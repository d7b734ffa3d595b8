//! Which named figure is shown, and its settings. This file imports no figure, so that it can be used before the
//! figures' code has been downloaded.

use crate::Result;
use crate::named::{Named, named_enum};
use crate::page::shell::ViewState;
use crate::page::shell::keys::keys;
use crate::page::views::forecast::state::ForecasterKind;
use crate::page::views::sandbox::state::{DuelKeys, FigureOneKeys, LiftKeys, check_toys};

named_enum! {
    pub(crate) enum FigureName {
        Promises = ("promises", "The shipper's two promises"),
        Guarantee = ("guarantee", "What a mixed strategy guarantees"),
        Value = ("value", "The minimax theorem in a 2×3 game"),
        Gap = ("gap", "The duality gap"),
        GapExercise = ("gap-exercise", "Closing the duality gap"),
        Vectors = ("vectors", "A shipper's average payoff"),
        Minimax = ("minimax", "Who announces a strategy first"),
        Projection = ("projection", "A projection and its supporting line"),
        Forcing = ("forcing", "Forcing a half-plane"),
        Closing = ("closing", "Blackwell's algorithm and its bound"),
        OneStep = ("one-step", "One step of the average"),
        Excludable = ("excludable", "An excludable disc"),
        Sampling = ("sampling", "Blackwell's algorithm with sampled actions"),
        ExcludableExercise = ("excludable-exercise", "Making a target excludable"),
        Regret = ("regret", "The regret of follow the leader"),
        RegretGame = ("regret-game", "Regret as a vector payoff"),
        Matching = ("matching", "Regret matching"),
        Quadrant = ("quadrant", "RM⁺ in the quadrant"),
        Back = ("back", "Approaching by regret minimisation"),
        MatchingExercise = ("matching-exercise", "Choosing a loss against RM⁺"),
        Disc = ("disc", "A disc of decisions"),
        Lifting = ("lifting", "A set and its cone"),
        Interval = ("interval", "The cone over an interval"),
        Moreau = ("moreau", "Moreau's decomposition"),
        FigureOne = ("figure-1", "A step and its projection onto a cone"),
        Cba = ("cba", "CBA on an interval"),
        RegretBound = ("regret-bound", "The regret of CBA and its bound"),
        Threshold = ("threshold", "Projecting onto the cone over a simplex"),
        Plus = ("plus", "CBA⁺ and CBA after a switch"),
        Weights = ("weights", "Weighted regret and its bound"),
        Tracking = ("tracking", "Tracking regret and its bound"),
        StepSize = ("step-size", "The same losses in three units"),
        ConeExercise = ("cone-exercise", "Placing an aggregate"),
        Saddle = ("saddle", "A convex-concave function"),
        Equilibrium = ("equilibrium", "Two learners in self-play"),
        Rates = ("rates", "The duality gap and its bound"),
        Alternation = ("alternation", "Alternation and linear averaging"),
        AlternationBound = ("alternation-bound", "The duality gap with alternation"),
        AlternationGain = ("alternation-gain", "What each alternating step gains"),
        Prediction = ("prediction", "The last iterate with prediction"),
        Trees = ("trees", "Kuhn poker"),
        Regression = ("regression", "Robust logistic regression"),
        GridWorld = ("grid-world", "A Markov decision process"),
        SaddleExercise = ("saddle-exercise", "Finding a saddle point"),
        Forecasts = ("forecasts", "Calibrated forecasts"),
        Lottery = ("lottery", "Correlated equilibria of Chicken"),
        Correlated = ("correlated", "Correlated play in Chicken"),
        Shapley = ("shapley", "Correlated play in Shapley's game"),
        AverageGame = ("average-game", "The value of an average of two games"),
        TwoGames = ("two-games", "Two games as one with vector payoffs"),
        LotteryExercise = ("lottery-exercise", "Finding a poor correlated equilibrium"),
    }
}

named_enum! {
    pub(crate) enum AdversaryKind {
        Random = ("random", "Chooses at random"),
        Greedy = ("greedy", "Chooses what hurts most"),
    }
}

keys! {
    /// The settings of all the named figures. While `adversary` is unset, each figure uses its own default adversary.
    Settings {
        truck_fraction: f64 = ("lesson-mix", "Fraction sent by truck", "0.5") in [0.0, 1.0];
        adversary: Option<AdversaryKind> = ("lesson-rival", "Adversary", "");
        radius: f64 = ("lesson-radius", "The target's radius", "1.5") in [0.5, 4.0];
        scale: f64 = ("scale", "Multiply all losses by 10 to the power", "0") in [-3.0, 3.0];
        first_action_probabilities: [f64; 2] = ("mixes", "The two strategies", "0.8,0.6");
        start: [f64; 3] = ("lesson-start", "The starting strategy", "0.7,0.15,0.15");
        shows_alternation_alone: bool = ("lesson-turns", "Show alternation alone", "0");
        shows_linear_averaging_alone: bool = ("lesson-linear", "Show linear averaging alone", "0");
        forecaster: ForecasterKind = ("lesson-forecaster", "Forecaster", "blackwell");
        points: Vec<[f64; 2]> = ("lesson-points", "The dragged points", "");
    }
    part figure_one: FigureOneKeys;
    part duel: DuelKeys;
    part lift: LiftKeys;
}

impl Settings {
    /// Checks the constraints that the ranges of the individual keys cannot express.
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
