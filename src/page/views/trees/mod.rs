//! Games in extensive form.

#[cfg(feature = "worker")]
mod solving;
pub(super) mod subject;

#[cfg(feature = "app")]
mod dealing;
#[cfg(feature = "app")]
mod hands;
#[cfg(feature = "app")]
mod panel;
#[cfg(feature = "app")]
pub(super) mod picture;
#[cfg(feature = "app")]
pub(super) mod state;
#[cfg(feature = "app")]
mod table;
#[cfg(feature = "app")]
mod view;

#[cfg(feature = "app")]
pub(super) use view::view;
