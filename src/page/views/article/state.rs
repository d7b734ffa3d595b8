use crate::page::shell::keys::keys;

keys! {
    /// Which exercises are drawn, and whether solutions are on show.
    SheetKeys {
        set: u32 = ("set", "Problem set", "1");
        shows_solutions: bool = ("solutions", "With solutions", "0");
    }
}
