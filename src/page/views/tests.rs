//! The shell's logic, with the real views in it.

mod editing;
mod importing;
mod records;
mod replacing;

use crate::Result;
use crate::page::shell::keys::link;
use crate::page::shell::state::{Action, Opening, State};
use crate::page::shell::work::Work;

pub fn blank_work() -> Work {
    Work::new(super::all().iter().map(|listing| listing.blank.clone()).collect())
}

pub fn open(fragment: &str) -> Result<Work> {
    blank_work().read(&link::read(fragment)?)
}

fn link_of(work: &Work) -> String {
    link::write(&work.shared()).unwrap()
}

fn opened(fragment: &str) -> State {
    let mut state = State::new(blank_work());
    state.apply(Action::Open(open(fragment).map(|work| (work, Opening::default()))));
    state
}
