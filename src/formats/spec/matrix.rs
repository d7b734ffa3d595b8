//! A matrix game as plain data.

use super::keys::{
    COLUMN_NAMES, COLUMN_SET, GAME, LinkKey, PRESET, RANDOM, ROW_GOAL, ROW_NAMES, ROW_SET, SEED, SavedKeys,
};
use crate::Result;
use crate::formats::game::RandomGame;
use crate::formats::presets::Preset;
use crate::formats::{Names, Payoffs};
use crate::problems::{Goal, MatrixGame};
use crate::sets::spec::SetSpec;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct MatrixSpec {
    pub payoffs: Rc<Payoffs>,
    pub goal: Goal,
    pub sets: [SetSpec; 2],
}

impl MatrixSpec {
    /// Listed payoffs override a random game, which overrides a preset.
    pub fn read(keys: SavedKeys) -> Result<Self> {
        let payoffs = match (keys.text(GAME.id), keys.value::<Option<RandomGame>>(RANDOM)?) {
            (Some(_), _) => keys.value(GAME)?,
            (None, Some(random)) => Payoffs::random(random, keys.value(SEED)?)?,
            (None, None) => keys.value::<Preset>(PRESET)?.game().payoffs,
        };
        let sets = [keys.value(ROW_SET)?, keys.value(COLUMN_SET)?];
        Ok(Self { payoffs: Rc::new(payoffs), goal: keys.value(ROW_GOAL)?, sets })
    }

    /// A random game in the paper's form, in which the row player minimises.
    pub fn of_experiment(game: RandomGame, seed: u32) -> Result<Self> {
        Ok(Self { payoffs: Rc::new(Payoffs::random(game, seed)?), goal: Goal::Minimise, sets: Default::default() })
    }

    /// The names of each player's actions. They are no part of the description, because they change no result.
    pub fn read_names(keys: SavedKeys) -> Result<[Names; 2]> {
        let has = |key: LinkKey| keys.text(key.id).is_some();
        let has_preset = has(PRESET) || !(has(GAME) || has(RANDOM));
        let mut names = if has_preset { keys.value::<Preset>(PRESET)?.game().names } else { Default::default() };
        for (names, key) in names.iter_mut().zip([ROW_NAMES, COLUMN_NAMES]) {
            if has(key) {
                *names = keys.value(key)?;
            }
        }
        Ok(names)
    }

    pub fn is_in_mixed_strategies(&self) -> bool {
        self.sets == [SetSpec::Simplex, SetSpec::Simplex]
    }

    /// Copies the payoffs only if they are shared.
    pub fn into_game(self) -> Result<MatrixGame> {
        match Rc::try_unwrap(self.payoffs) {
            Ok(payoffs) => payoffs.into_game(self.goal, &self.sets),
            Err(shared) => shared.game(self.goal, &self.sets),
        }
    }
}
