use crate::formats::game::RandomGame;
use crate::page::run::messages::Subject;
use crate::problems::random::Law;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// A problem of §5, with the paper's parameters.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Instance {
    /// In the paper's form: the row player minimises.
    Matrix {
        game: RandomGame,
        seed: u32,
    },
    Leduc {
        ranks: usize,
    },
    Search {
        moves: usize,
    },
    Sheriff,
    SyntheticSamples {
        law: Law,
        seed: u32,
    },
    Libsvm(Rc<String>),
    Garnet {
        seed: u32,
    },
}

impl Subject for Instance {
    const KIND: &'static str = "instance";
}
