//! Markov decision processes.

#[cfg(feature = "worker")]
mod solving;
pub(super) mod subject;

#[cfg(feature = "app")]
pub(super) mod grid_world;
#[cfg(feature = "app")]
mod panel;
#[cfg(feature = "app")]
mod pictures;
#[cfg(feature = "app")]
pub(super) mod state;
#[cfg(feature = "app")]
mod view;

#[cfg(feature = "app")]
pub(super) use view::view;
