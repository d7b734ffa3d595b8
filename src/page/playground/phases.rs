//! The phases of a round of Blackwell's algorithm, which are the same wherever it is used.

pub(crate) const PHASES: [&str; 6] = ["Project", "Separate", "Solve", "Force", "Respond", "Update"];
pub(crate) const PROJECT: usize = 0;
pub(crate) const SEPARATE: usize = 1;
pub(crate) const SOLVE: usize = 2;
pub(crate) const FORCE: usize = 3;
pub(crate) const RESPOND: usize = 4;
pub(crate) const UPDATE: usize = 5;
