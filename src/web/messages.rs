//! What the page asks of a worker, and what comes back.

use crate::experiments::Trial;
use crate::formats::reading::Stop;
use crate::formats::source::Source;
use crate::formats::{Import, Reading};
use crate::problems::extensive::Outline;
use crate::problems::{ExactSolution, Player, Units};
use crate::solver::race::{Moment, Sample};
use crate::solver::{Report, Settings, Status};
use crate::{Error, Result};
use serde::{Deserialize, Serialize};

pub(crate) fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("messages are plain data")
}

pub(crate) fn decode<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> Result<T> {
    postcard::from_bytes(bytes)
        .map_err(|_| Error::new("the page and its worker are of different releases; reload the page"))
}

/// A problem and the methods to race on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Job {
    pub source: Source,
    pub entrants: Vec<Settings>,
}

/// The learner whose geometry is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Watch {
    pub player: Player,
    pub infoset: usize,
}

/// `Show` and `Run` work for one short slice and then reply, so that the page stops a run by not asking again.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum Request {
    Load(Job),
    Show {
        round: u64,
        watch: Watch,
    },
    /// Goes on from round `from`. The target is a share of the payoff range.
    Run {
        from: u64,
        limit: u64,
        target: Option<f64>,
        watch: Watch,
    },
    Reference,
    /// The file comes beside the request.
    Import(Reading),
    Trial(Trial),
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum Reply {
    Loaded(Box<Details>),
    /// A replay has got as far as this round.
    Replaying(u64),
    Frame(Box<Frame>),
    Reference(Reference),
    Imported(std::result::Result<Import, Stop>),
    Trial(Vec<Sample>),
    Refused(Error),
}

/// What is known about a problem before any round.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Details {
    pub units: Units,
    pub start: Report,
    /// For each method that leaves its theorem's conditions, its place in the race and the reason.
    pub caveats: Vec<(usize, String)>,
    pub family: Family,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Family {
    Matrix,
    Tree {
        outlines: [Outline; 2],
        leaves: usize,
    },
    /// `ordinary` is the classifier with no adversary, for points in the plane.
    Logistic {
        largest_feature: (usize, f64),
        ordinary: Vec<f64>,
    },
    Mdp {
        states: Vec<String>,
        actions: Vec<String>,
    },
}

/// An answer by other means, which may take a moment to find.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Reference {
    #[default]
    None,
    Exact(ExactSolution),
    /// By policy iteration: each state's value, and for each state and action whether the action is optimal.
    Optimal {
        values: Vec<f64>,
        is_best: Vec<bool>,
    },
}

/// All that is shown of one round.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Frame {
    pub watch: Watch,
    pub report: Report,
    pub decisions: [Vec<f64>; 2],
    /// The rounds that lead up to this one, and this one last.
    pub moments: Vec<Moment>,
    pub curves: Vec<Vec<Sample>>,
    pub furthest: u64,
    /// Why a run has stopped here, if it has.
    pub outcome: Option<Status>,
    /// Each sample's margin in logistic regression, or each state's value in an MDP.
    pub meaning: Vec<f64>,
    pub policy: Vec<usize>,
}
