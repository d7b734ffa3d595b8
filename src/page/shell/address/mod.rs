//! Keeps the address bar, the browser's history and its storage in sync with the document, so that reloading loses
//! nothing, and Back returns to a view as it was left.

mod hook;
mod opening;
mod scheduler;

pub(super) use hook::{AddressSync, use_address, use_address_sync};
pub(super) use opening::open_stored;
