//! The paper's experiments as data: problems, methods and a budget. They add no solver code.

#[cfg(feature = "worker")]
mod solving;
pub(super) mod subject;

#[cfg(feature = "app")]
mod catalogue;
#[cfg(feature = "app")]
mod finding;
#[cfg(feature = "app")]
mod lab;
#[cfg(feature = "app")]
mod outcome;
#[cfg(feature = "app")]
mod panel;
#[cfg(feature = "app")]
mod pool;
#[cfg(feature = "app")]
mod results;
#[cfg(feature = "app")]
mod screen;
#[cfg(feature = "app")]
pub(super) mod state;
#[cfg(feature = "app")]
mod view;

#[cfg(feature = "app")]
pub(super) use view::view;
