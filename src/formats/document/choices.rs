//! The choices a document can hold. Their ids appear in links, and so never change.

use crate::named::named_enum;
use crate::problems::random::Law;

named_enum! {
    pub(crate) enum View {
        Matrix = ("matrix", "Matrix game"),
        Learn = ("learn", "Learn"),
        Sandbox = ("sandbox", "Sandbox"),
        Trees = ("trees", "Game trees"),
        Logistic = ("logistic", "Robust logistic regression"),
        Mdp = ("mdp", "Markov decision processes"),
        Experiments = ("experiments", "Experiments"),
    }
}

impl View {
    /// Whether the view races methods on one problem.
    pub fn has_run(self) -> bool {
        matches!(self, Self::Matrix | Self::Trees | Self::Logistic | Self::Mdp)
    }
}

named_enum! {
    pub(crate) enum Theme { System = ("system", "System"), Light = ("light", "Light"), Dark = ("dark", "Dark") }
}

named_enum! {
    /// The parts of the page that a link can hide.
    pub(crate) enum Part {
        Header = ("header", "Header"),
        Problem = ("problem", "The problem's panel"),
        Figure = ("figure", "The main figure"),
        Chart = ("chart", "The chart"),
        Numbers = ("numbers", "The numbers"),
        Controls = ("controls", "The controls"),
        Text = ("text", "Explanations"),
    }
}

named_enum! {
    pub(crate) enum Picture {
        Cone = ("cone", "Cone"),
        Solid = ("3d", "3D"),
        Triangle = ("triangle", "Triangle"),
        Bars = ("bars", "Water line"),
        Envelope = ("envelope", "Envelope"),
        Answer = ("answer", "Answer"),
        Chart = ("chart", "Chart"),
    }
}

named_enum! {
    pub(crate) enum Measure {
        Gap = ("gap", "Duality gap"),
        Bound = ("bound", "With bound"),
        Regret = ("regret", "Regrets"),
        LastIterate = ("last", "Last iterate"),
    }
}

named_enum! {
    pub(crate) enum Axis { Rounds = ("rounds", "Rounds"), Time = ("time", "Time") }
}

named_enum! {
    pub(crate) enum TreeChoice {
        Kuhn = ("kuhn", "Kuhn poker"),
        Leduc = ("leduc", "Leduc poker"),
        Search = ("search", "Search"),
        Sheriff = ("sheriff", "Sheriff"),
        File = ("file", "Your file"),
    }
}

named_enum! {
    pub(crate) enum DataChoice {
        Points = ("points", "Points in the plane"),
        Uniform = ("uniform", "Synthetic, uniform"),
        Normal = ("normal", "Synthetic, normal"),
        File = ("file", "Your file"),
    }
}

named_enum! {
    pub(crate) enum MdpChoice { Grid = ("grid", "Grid world"), Garnet = ("garnet", "Garnet (random)"), File = ("file", "Your file") }
}

named_enum! {
    pub(crate) enum Toy {
        FigureOne = ("figure-1", "Figure 1"),
        Adversary = ("adversary", "The adversary"),
        Lift = ("lift", "A set's cone"),
    }
}

named_enum! {
    pub(crate) enum LiftedSet {
        Interval = ("interval", "Interval"),
        Triangle = ("triangle", "Triangle"),
        L1 = ("l1", "ℓ₁ ball"),
        L2 = ("l2", "ℓ₂ ball"),
        Linf = ("linf", "ℓ∞ ball"),
        Lp = ("lp", "ℓp ball"),
        Confidence = ("confidence", "Confidence region"),
        Polygon = ("polygon", "Polygon"),
    }
}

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

/// A seeded game's family and size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RandomGame {
    pub law: Law,
    pub rows: usize,
    pub columns: usize,
}
