//! The Game trees view, which solves games in extensive form.

mod poker_hand;
mod facts;
mod score;
mod panel;
pub(super) mod picture;
pub(super) mod state;
mod table;
mod view;

pub(super) use view::view;
