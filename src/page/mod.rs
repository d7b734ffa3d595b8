//! The page and its workers. Not part of the library's API.

mod release;

// The layers, each using only those before it.
mod run;

#[cfg(feature = "app")]
mod draw;

#[cfg(feature = "app")]
mod lesson;

#[cfg(feature = "app")]
mod shell;

#[cfg(feature = "app")]
mod workbench;

#[cfg(feature = "app")]
mod playground;

#[cfg(feature = "app")]
mod views;

#[cfg(feature = "worker")]
pub mod workers;

pub use release::RELEASE;

/// Replaces the loading screen by the page.
#[cfg(feature = "app")]
pub fn start() {
    shell::start(views::all());
}
