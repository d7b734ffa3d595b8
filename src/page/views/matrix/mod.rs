//! A matrix game, typed into a grid.

#[cfg(feature = "worker")]
mod certificate;
#[cfg(feature = "worker")]
mod solving;
pub(super) mod subject;

#[cfg(feature = "app")]
mod answer;
#[cfg(feature = "app")]
mod exports;
#[cfg(feature = "app")]
mod grid;
#[cfg(feature = "app")]
mod heat_map;
#[cfg(feature = "app")]
mod panel;
#[cfg(feature = "app")]
mod pictures;
#[cfg(feature = "app")]
mod regrets;
#[cfg(feature = "app")]
mod seats;
#[cfg(feature = "app")]
mod sets;
#[cfg(feature = "app")]
pub(super) mod state;
#[cfg(feature = "app")]
mod view;

#[cfg(feature = "app")]
pub(super) use view::view;
