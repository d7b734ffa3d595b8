//! Keeps the address bar, the browser's history and its storage in step with the work, so that nothing is lost by
//! reloading, and Back returns to a view as it was left.

mod hook;
mod keeper;
mod opening;

pub(super) use hook::{Clerk, use_address, use_clerk};
pub(super) use opening::open_stored;
