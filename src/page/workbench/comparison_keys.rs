use crate::Result;
use crate::named::named_enum;
use crate::page::draw::plot::comparison::{Effort, Measure};
use crate::page::shell::keys::keys;
use crate::problems::Player;
use crate::solver::{Method, Settings, StepSize};

named_enum! {
    /// The pictures, in the order of their tabs. The default is the first one that suits the problem.
    pub(crate) enum Picture {
        Average = ("answer", "Average"),
        ThreeD = ("3d", "3D"),
        Triangle = ("triangle", "Triangle"),
        Cone = ("cone", "Cone"),
        Both = ("both", "Both"),
        Bars = ("bars", "Threshold"),
        Envelope = ("envelope", "Envelope"),
        Table = ("table", "Play it"),
        Chart = ("chart", "Chart"),
        Answer = ("solution", "Answer"),
    }
}

keys! {
    /// Which methods are compared, with which settings, and what is shown of them. Each view has its own.
    ComparisonKeys {
        methods: Vec<Method> = ("methods", "Methods", "");
        alternation: Option<bool> = ("alternation", "Alternation", "");
        payoff_power: Option<f64> = ("p", "Payoff weights: power p", "");
        decision_power: Option<f64> = ("q", "Averaging: power q", "");
        height: Option<f64> = ("lambda", "Cone height λ", "");
        step: StepSize = ("step", "Step size", "theory");
        target: f64 = ("target", "Target gap ÷ payoff range", "1e-6") in [0.0, 1.0];
        limit: u64 = ("limit", "Round limit", "10000000") in [1.0, 1e9];
        speed: Option<usize> = ("speed", "Speed", "") in [0.0, 10.0];
        player: Player = ("player", "Player shown", "1");
        picture: Option<Picture> = ("picture", "Picture", "");
        measure: Measure = ("chart", "Chart", "gap");
        effort: Effort = ("axis", "Horizontal axis", "rounds");
        viewpoint: [f64; 2] = ("turn", "Viewpoint", "0.2,0.35");
    }
}

impl ComparisonKeys {
    pub fn settings(&self, method: Method) -> Settings {
        let defaults = Settings::new(method);
        Settings {
            alternation: self.alternation.unwrap_or(defaults.alternation),
            payoff_power: self.payoff_power.unwrap_or(defaults.payoff_power),
            decision_power: self.decision_power.unwrap_or(defaults.decision_power),
            height: self.height,
            step_size: self.step,
            ..defaults
        }
    }

    pub fn check(&self) -> Result<()> {
        self.settings(Method::SpCbaPlus).check()
    }
}
