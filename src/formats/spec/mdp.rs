//! A Markov decision process as plain data.

use super::keys::{ACTIONS, BRANCHING, DISCOUNT, GRID, MDP, MDP_JSON, SEED, STATES, SavedKeys};
use crate::Result;
use crate::formats::mdp_json;
use crate::named::named_enum;
use crate::problems::Mdp;
use crate::problems::mdp::grid_world::GridWorld;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

named_enum! {
    pub(crate) enum MdpChoice {
        Grid = ("grid", "Grid world"),
        Garnet = ("garnet", "Garnet (random)"),
        File = ("file", "Your file"),
    }
}

/// Each kind of MDP uses the discount and its own parameters, as [`MdpSpec::build`] shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MdpSpec {
    pub choice: MdpChoice,
    pub grid: GridWorld,
    pub states: usize,
    pub actions: usize,
    pub branching: f64,
    pub seed: u32,
    pub json: Rc<String>,
    pub discount: f64,
}

impl MdpSpec {
    pub fn read(keys: SavedKeys) -> Result<Self> {
        let choice = keys.value(MDP)?;
        let garnet = keys.if_used(choice == MdpChoice::Garnet);
        Ok(Self {
            choice,
            grid: keys.if_used(choice == MdpChoice::Grid).value(GRID)?,
            states: garnet.value(STATES)?,
            actions: garnet.value(ACTIONS)?,
            branching: garnet.value(BRANCHING)?,
            seed: garnet.value(SEED)?,
            json: keys.file(MDP_JSON, choice == MdpChoice::File)?.into(),
            discount: keys.value(DISCOUNT)?,
        })
    }

    /// This kind of MDP, with the default parameters. Those of a Garnet MDP are the paper's, from §5.4.
    pub fn of(choice: MdpChoice) -> Self {
        Self { choice, ..Self::read(SavedKeys::default()).expect("the defaults are valid") }
    }

    pub fn build(&self) -> Result<Mdp> {
        match self.choice {
            MdpChoice::Grid => self.grid.mdp(self.discount),
            MdpChoice::Garnet => Mdp::garnet(self.states, self.actions, self.branching, self.discount, self.seed),
            MdpChoice::File => mdp_json::read_text(&self.json, self.discount),
        }
    }
}
