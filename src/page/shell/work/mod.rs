//! What the user has made: each view's state, which view is open, and how the page is displayed.

mod display;
mod position;
mod view_state;
mod whole;

pub(crate) use display::{Display, Theme};
pub(crate) use position::Position;
pub(crate) use view_state::{OpenedFile, ViewState, WorkOfView};
pub(crate) use whole::Work;
