//! Keeps the address bar and the browser's storage in step with the work, so that reloading loses nothing.

mod hook;
mod keeper;
mod opening;

pub(super) use hook::use_address;
pub(crate) use keeper::Slot;
pub(super) use opening::open_stored;
