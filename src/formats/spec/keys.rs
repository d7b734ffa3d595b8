//! The keys that describe a problem in links and saved files.
//!
//! A key that has its default value is left out of a link, so neither a key's id nor its default may ever change.

use crate::Result;
use crate::error::Error;
use crate::formats::notation::FromText;

#[derive(Clone, Copy)]
pub(crate) struct LinkKey {
    pub id: &'static str,
    pub default: &'static str,
}

const fn key(id: &'static str, default: &'static str) -> LinkKey {
    LinkKey { id, default }
}

pub(crate) const SEED: LinkKey = key("seed", "1");

pub(crate) const GAME: LinkKey = key("game", "3,-1;-2,1");
pub(crate) const PRESET: LinkKey = key("preset", "opening");
pub(crate) const RANDOM: LinkKey = key("random", "");
pub(crate) const ROW_GOAL: LinkKey = key("row", "max");
pub(crate) const ROW_SET: LinkKey = key("row-set", "simplex");
pub(crate) const COLUMN_SET: LinkKey = key("column-set", "simplex");
pub(crate) const ROW_NAMES: LinkKey = key("row-names", "");
pub(crate) const COLUMN_NAMES: LinkKey = key("column-names", "");

pub(crate) const TREE: LinkKey = key("tree", "kuhn");
pub(crate) const RANKS: LinkKey = key("ranks", "3");
pub(crate) const MOVES: LinkKey = key("moves", "5");
pub(crate) const EFG: LinkKey = key("efg", "");

pub(crate) const DATA: LinkKey = key("data", "points");
pub(crate) const POINTS: LinkKey = key(
    "points",
    "-2.4,0.6,1;-1.6,1.6,1;-1.3,0.3,1;-0.5,1.9,1;-0.3,0.8,1;0.6,1.5,1;2.2,-0.9,1;\
    -1.8,-1.1,-1;-0.7,-0.7,-1;0.1,-1.7,-1;0.6,-0.3,-1;1.3,-1.4,-1;1.7,0.4,-1;2.6,-1.7,-1",
);
pub(crate) const SAMPLES: LinkKey = key("samples", "50");
pub(crate) const FEATURES: LinkKey = key("features", "100");
pub(crate) const LIBSVM: LinkKey = key("libsvm", "");
pub(crate) const RESCALE: LinkKey = key("rescale", "0");
pub(crate) const CLASSIFIER_RADIUS: LinkKey = key("eps-x", "10");
pub(crate) const WEIGHT_RADIUS: LinkKey = key("eps-y", "");
pub(crate) const REGULARISATION: LinkKey = key("mu", "0.1");

pub(crate) const MDP: LinkKey = key("mdp", "grid");
pub(crate) const GRID: LinkKey = key("grid", "ooooog;owwoop;oooowo;opoooo");
pub(crate) const STATES: LinkKey = key("states", "100");
pub(crate) const ACTIONS: LinkKey = key("actions", "50");
pub(crate) const BRANCHING: LinkKey = key("branching", "0.5");
pub(crate) const DISCOUNT: LinkKey = key("discount", "0.95");
pub(crate) const MDP_JSON: LinkKey = key("mdp-json", "");

/// The keys of a saved file, as one view reads them. By default there are none, so every key has its default value.
#[derive(Clone, Copy, Default)]
pub(crate) struct SavedKeys<'a> {
    pub pairs: &'a [(String, String)],
    pub view: &'a str,
}

impl<'a> SavedKeys<'a> {
    /// A key with the view's prefix, such as `mdp.seed`, overrides the same key without it.
    pub fn text(self, id: &str) -> Option<&'a str> {
        let find = |name: &str| self.pairs.iter().rfind(|pair| pair.0 == name).map(|pair| pair.1.as_str());
        find(&format!("{}.{id}", self.view)).or_else(|| find(id))
    }

    /// These keys if the problem uses them, and otherwise none, so that a bad value in an unused key does no harm.
    pub fn if_used(self, is_used: bool) -> Self {
        if is_used { self } else { Self::default() }
    }

    pub fn value<T: FromText>(self, key: LinkKey) -> Result<T> {
        T::read(self.text(key.id).unwrap_or(key.default)).map_err(|error| error.at(key.id))
    }

    /// The text of a file that was saved under `key`, or no text if the problem does not use the file.
    pub fn file(self, key: LinkKey, is_used: bool) -> Result<String> {
        if !is_used {
            return Ok(String::new());
        }
        self.text(key.id).map(String::from).ok_or_else(|| Error::new(format!("the saved file has no “{}”", key.id)))
    }
}
