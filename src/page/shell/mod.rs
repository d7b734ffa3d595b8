//! Everything that surrounds a view: the header, notices, undo, the address bar, storage and widgets.
//!
//! The shell knows a view through two traits: [`ViewState`] for its data, and [`View`] for what it shows and runs.

mod address;
mod app;
pub(crate) mod browser;
mod corrections;
pub(crate) mod csv;
mod deferred;
pub(crate) mod document;
mod editor;
pub(crate) mod embedding;
mod header;
mod history;
mod importer;
mod introduction;
pub(crate) mod keys;
mod notices;
mod open_menu;
mod render_after_input;
mod reshaping;
mod root;
pub(crate) mod sharing;
mod shortcuts;
pub(crate) mod state;
mod table_preview;
mod tour;
pub(crate) mod upload;
mod view;
mod view_updates;
mod welcome;
pub(crate) mod widgets;

pub(crate) use app::{App, ByAddress, Shell, use_shell};
pub(crate) use deferred::Deferred;
pub(crate) use document::{AnyViewState, OpenedFile, Position, ViewState, discarded_moves, first_cells};
pub(crate) use editor::Editor;
pub(crate) use importer::{choose_file, pasted_text};
pub(crate) use introduction::{Introduction, TourPanel, TourStop};
pub(crate) use root::start;
pub(crate) use state::{Action, Drafts, Notice};
pub(crate) use upload::Upload;
pub(crate) use view::{Listing, Placement, Shortcut, View, ViewUpdate, Views};
