//! The link keys that the course and the lesson editor share.

use crate::page::shell::keys::keys;

keys! {
    /// The settings of an exercise sheet: the seed of its generated exercises, and whether solutions are shown.
    SheetKeys {
        set: u32 = ("set", "Problem set", "1");
        shows_solutions: bool = ("solutions", "With solutions", "0");
    }
}
