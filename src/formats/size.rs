//! The limit on a file's size, which applies both before and after unpacking.

use crate::Result;
use crate::error::require;

pub(crate) const MOST_BYTES: usize = 100_000_000;

pub(crate) fn check_size(bytes: f64) -> Result<()> {
    require!(bytes <= MOST_BYTES as f64, TooLarge: "the file has {:.0} MB; the limit is 100 MB", (bytes / 1e6).ceil());
    Ok(())
}
