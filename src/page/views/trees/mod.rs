//! The Game trees view, which solves games in extensive form.

mod facts;
mod panel;
pub(super) mod picture;
mod poker_hand;
mod score;
pub(super) mod state;
mod table;
mod view;

pub(super) use view::view;
