//! The Game trees view, which solves games in extensive form.

mod dealing;
mod facts;
mod hands;
mod panel;
pub(super) mod picture;
pub(super) mod state;
mod table;
mod view;

pub(super) use view::view;
