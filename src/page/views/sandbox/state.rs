//! The Sandbox view's state and link keys. Each toy has its own group of keys.

use super::duel::{Adversary, Script};
use super::lift::{Lift, LiftedSet};
use crate::Result;
use crate::error::require;
use crate::named::{Named, named_enum};
use crate::page::shell::keys::keys;
use crate::page::shell::{ViewState, discarded_moves};

keys! {
    FigureOneKeys {
        quadrant: [f64; 4] = ("quadrant", "The quadrant's vectors", "0.7,1.3,-1.56,0.84");
        wedge: [f64; 4] = ("wedge", "The cone's vectors", "1.5,0.6,-0.56,1.4");
        edges: [f64; 2] = ("edges", "The cone's edges, in degrees", "-25,38");
        free: bool = ("free", "Let the step point in any direction", "0");
    }
}

keys! {
    /// If `script` or `rounds` is unset, the toy or the lesson's figure supplies its own default.
    DuelKeys {
        script: Option<Script> = ("script", "Adversary", "");
        rounds: Option<usize> = ("script-rounds", "Rounds", "") in [0.0, 400.0];
        losses: Vec<[f64; 2]> = ("losses", "Your losses", "");
        seed: u32 = ("seed", "Seed", "1");
    }
}

impl DuelKeys {
    pub fn adversary(&self, default_script: Script, default_rounds: usize) -> Adversary {
        Adversary {
            script: self.script.unwrap_or(default_script),
            rounds: self.rounds.unwrap_or(default_rounds),
            seed: self.seed,
            own_losses: self.losses.clone(),
        }
    }

    pub fn forget_script(&mut self) {
        self.script = None;
        self.rounds = None;
    }
}

keys! {
    LiftKeys {
        set: LiftedSet = ("lifted", "Set", "triangle");
        height: f64 = ("lift-height", "Height λ, as a multiple of κ", "1") in [0.3, 2.0];
        power: f64 = ("lift-p", "Exponent p", "3") in [1.1, 8.0];
        point: [f64; 3] = ("lift-point", "The point u", "0.7,1.3,-1.3");
        corners: Vec<[f64; 2]> = ("corners", "Corners", "0.9,0.1;0.3,0.8;-0.6,0.6;-0.7,-0.4;0.3,-0.8");
        turn: [f64; 2] = ("turn", "Viewpoint", "0.2,0.35");
    }
}

impl LiftKeys {
    pub fn lift(&self) -> Lift {
        let Self { set, height, power, point, turn, .. } = *self;
        Lift { set, height, power, point, turn, corners: self.corners.clone() }
    }
}

/// Checks the lengths of the lists, which the keys' numeric ranges cannot express.
pub(crate) fn check_toys(duel: &DuelKeys, lift: &LiftKeys) -> Result<()> {
    require!(duel.losses.len() <= 400, "losses: there must be at most 400");
    require!((1..=12).contains(&lift.corners.len()), "corners: there must be 1 to 12");
    Ok(())
}

named_enum! {
    pub(crate) enum Toy {
        FigureOne = ("figure-1", "Figure 1"),
        Adversary = ("adversary", "The adversary"),
        Lift = ("lift", "A set's cone"),
    }
}

keys! {
    Sandbox {
        toy: Toy = ("toy", "Sandbox", "figure-1");
    }
    part figure_one: FigureOneKeys;
    part duel: DuelKeys;
    part lift: LiftKeys;
}

impl ViewState for Sandbox {
    const ID: &'static str = "sandbox";
    const SHARES_KEYS: bool = true;

    fn update_dependents(&mut self, before: &Self) -> Result<()> {
        if self.toy != before.toy {
            self.duel.forget_script();
        }
        Ok(())
    }

    fn title(&self) -> String {
        format!("Sandbox: {}", self.toy.label())
    }

    fn discarded_since(&self, before: &Self) -> Option<String> {
        discarded_moves(&before.duel.losses, &self.duel.losses, ["move", "moves"])
    }

    fn check(&self) -> Result<()> {
        check_toys(&self.duel, &self.lift)
    }
}
