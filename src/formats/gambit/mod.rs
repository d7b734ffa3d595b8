//! The Gambit project's formats: .nfg for games in strategic form and .efg for trees.

pub(crate) mod efg;
pub(super) mod nfg;
mod tokens;
