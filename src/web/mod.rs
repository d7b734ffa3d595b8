//! The page and its workers. Not part of the library's API.

#[cfg(feature = "app")]
mod app;
#[cfg(feature = "app")]
mod browser;
mod messages;
#[cfg(feature = "worker")]
pub mod worker;

#[cfg(feature = "app")]
pub use app::start;

/// A hash of the sources, set by `scripts/build`. The page refuses a worker from another release.
pub const RELEASE: &str = match option_env!("BLACKWELL_RELEASE") {
    Some(release) => release,
    None => "development",
};
