//! The state of the MDP view, and the edits that can be made to a grid world.

use crate::Result;
use crate::formats::import::Content;
use crate::formats::spec::keys::{ACTIONS, BRANCHING, DISCOUNT, GRID, MDP, MDP_JSON, SEED, STATES};
use crate::formats::spec::{MdpChoice, MdpSpec};
use crate::named::Named;
use crate::page::draw::wording::count;
use crate::page::shell::keys::keys;
use crate::page::shell::{OpenedFile, ViewState};
use crate::page::workbench::ComparisonKeys;
use crate::problems::mdp::grid_world::{GridWorld, Tile};
use std::rc::Rc;

keys! {
    MdpState {
        choice: MdpChoice = (MDP.id, "MDP", MDP.default);
        grid: GridWorld = (GRID.id, "Grid", GRID.default);
        states: usize = (STATES.id, "States", STATES.default) in [1.0, 1e4];
        actions: usize = (ACTIONS.id, "Actions", ACTIONS.default) in [1.0, 1e4];
        branching: f64 = (BRANCHING.id, "Branching", BRANCHING.default) in [0.0, 1.0];
        seed: u32 = (SEED.id, "Seed", SEED.default);
        discount: f64 = (DISCOUNT.id, "Discount γ", DISCOUNT.default);
        json: Rc<String> = (MDP_JSON.id, "MDP", MDP_JSON.default);
    }
    part comparison: ComparisonKeys;
}

impl ViewState for MdpState {
    const ID: &'static str = "mdp";
    const SHARES_KEYS: bool = true;

    fn private_keys(&self) -> &'static [&'static str] {
        if self.choice == MdpChoice::File { &[] } else { &["mdp-json"] }
    }

    fn check(&self) -> Result<()> {
        self.comparison.check()
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let Content::Mdp { json, discount } = file.content else { return false };
        self.choice = MdpChoice::File;
        self.json = Rc::new(json.clone());
        self.discount = *discount;
        true
    }

    fn preserve_on_undo(&mut self, present: &Self) {
        self.comparison.speed = present.comparison.speed;
    }

    fn title(&self) -> String {
        let Self { states, actions, seed, discount, .. } = self;
        match self.choice {
            MdpChoice::Grid => {
                let count = |kind| self.grid.tiles.iter().filter(|&&tile| tile == kind).count();
                let [walls, goals, pits] = [Tile::Wall, Tile::Goal, Tile::Pit].map(count);
                let size = format!("{}×{}", self.grid.width, self.grid.height());
                format!("{size} grid world: walls {walls}, goals {goals}, pits {pits}, discount {discount}")
            }
            MdpChoice::Garnet => format!("Garnet MDP: {states} states, {actions} actions, seed {seed}"),
            MdpChoice::File => format!("Your MDP: {} characters, discount {discount}", count(self.json.len() as u64)),
        }
    }
}

impl MdpState {
    pub fn spec(&self) -> MdpSpec {
        let Self { choice, states, actions, branching, seed, discount, .. } = *self;
        // A file that is not in use is not sent to the worker.
        let json = if choice == MdpChoice::File { self.json.clone() } else { Rc::default() };
        MdpSpec { choice, grid: self.grid.clone(), states, actions, branching, seed, json, discount }
    }
}

impl GridWorld {
    pub fn height(&self) -> usize {
        self.tiles.len() / self.width
    }

    /// A copy with the given size, cropped or padded with floor tiles.
    pub fn resized(&self, width: usize, height: usize) -> Self {
        let tile = |at: usize| self.tiles.get(at / width * self.width + at % width).filter(|_| at % width < self.width);
        Self { width, tiles: (0..width * height).map(|at| *tile(at).unwrap_or(&Tile::Floor)).collect() }
    }

    /// Changes a tile to the next kind in `Tile::ALL`, wrapping round at the end.
    pub fn cycle_tile(&mut self, index: usize) {
        if let Some(tile) = self.tiles.get_mut(index) {
            *tile = Tile::ALL[(*tile as usize + 1) % Tile::ALL.len()];
        }
    }
}
