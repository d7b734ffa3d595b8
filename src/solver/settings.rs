use super::Method;
use crate::Result;
use crate::error::require;
use crate::learners::Variant;
use crate::problems::Player;
use serde::{Deserialize, Serialize};

/// How OMD, FTRL, OOMD and OFTRL choose their step size.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum StepSize {
    /// The step size of Appendices J.3 and K, for a run of this many rounds.
    Theoretical(u32),
    /// The best of five, each tried for ten rounds (§5.3.1). Those fifty rounds count as part of the run.
    Tuned,
    /// This constant, in the user's units.
    Fixed(f64),
}

/// How the repeated game is played. Start from [`Settings::new`] and change fields.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The learner that both players use.
    pub method: Method,
    /// Whether the second player sees the first player's new decision.
    pub alternation: bool,
    /// p: round t's payoff has weight ω = t^p.
    pub payoff_power: f64,
    /// q: round t's decision has weight θ = t^q in the average.
    pub decision_power: f64,
    /// The cone's height λ (Appendix B). `None` is κ.
    pub height: Option<f64>,
    /// The step size. Methods that need none ignore it.
    pub step_size: StepSize,
    /// Each player's first decision. `None` is the centre of the set. Trees always start uniformly.
    pub starts: [Option<Vec<f64>>; 2],
    /// Replaces one player's learner by a script. Only the page sets this, and it is not serialised.
    #[serde(skip)]
    pub(crate) script: Option<Script>,
}

/// A player who does not learn.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Script {
    /// The player always plays their first decision.
    Fixed(Player),
    /// The player plays these actions in order.
    Moves(Player, Vec<usize>),
}

impl Script {
    pub fn player(&self) -> Player {
        match *self {
            Self::Fixed(player) | Self::Moves(player, _) => player,
        }
    }

    pub fn actions(&self) -> &[usize] {
        if let Self::Moves(_, actions) = self { actions } else { &[] }
    }

    #[cfg(any(feature = "app", feature = "worker"))]
    pub fn fixed_player(&self) -> Option<Player> {
        matches!(self, Self::Fixed(_)).then(|| self.player())
    }
}

impl Settings {
    /// The method's usual settings.
    pub fn new(method: Method) -> Self {
        let (alternation, decision_power) = match method.variant() {
            Some(Variant::Plus) => (true, 1.0),
            Some(Variant::Predictive) => (true, 2.0),
            None if method == Method::Dcfr => (true, 2.0),
            Some(Variant::Plain) | None => (false, 0.0),
        };
        let step_size = StepSize::Theoretical(1000);
        Self {
            method,
            alternation,
            payoff_power: 0.0,
            decision_power,
            height: None,
            step_size,
            starts: [None, None],
            script: None,
        }
    }

    pub(crate) fn check(&self) -> Result<()> {
        for (name, power) in [("p", self.payoff_power), ("q", self.decision_power)] {
            require!((0.0..=4.0).contains(&power), "the exponent {name} must be from 0 to 4, not {power}");
        }
        if let Some(height) = self.height {
            require!((1e-3..=1e3).contains(&height), "the height λ must be from 0.001 to 1000, not {height}");
        }
        match self.step_size {
            StepSize::Fixed(step) => require!(step > 0.0 && step.is_finite(), "the step size must be above 0"),
            StepSize::Theoretical(rounds) => require!(rounds > 0, "the theoretical step size needs at least one round"),
            StepSize::Tuned => {}
        }
        Ok(())
    }
}

impl From<Method> for Settings {
    fn from(method: Method) -> Self {
        Self::new(method)
    }
}
