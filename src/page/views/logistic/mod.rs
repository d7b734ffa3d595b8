//! Distributionally robust logistic regression.

#[cfg(feature = "worker")]
mod solving;
pub(super) mod subject;

#[cfg(feature = "app")]
mod answer;
#[cfg(feature = "app")]
mod panel;
#[cfg(feature = "app")]
mod pictures;
#[cfg(feature = "app")]
pub(super) mod points;
#[cfg(feature = "app")]
pub(super) mod state;
#[cfg(feature = "app")]
mod view;

#[cfg(feature = "app")]
pub(super) use view::view;
