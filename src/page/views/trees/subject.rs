use crate::page::run::messages::Subject;
use crate::problems::extensive::Outline;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// Its findings are what the two average strategies pay the first player.
#[derive(PartialEq, Serialize, Deserialize)]
pub(crate) enum TreeSubject {
    Kuhn,
    Leduc { ranks: usize },
    Search { moves: usize },
    Sheriff,
    Efg(Rc<String>),
}

impl Subject for TreeSubject {
    const KIND: &'static str = "tree";
}

#[derive(Serialize, Deserialize)]
pub(super) struct TreeFacts {
    pub outlines: [Outline; 2],
    pub leaves: usize,
}
