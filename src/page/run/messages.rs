//! The requests that the page sends to a solver's worker, and the worker's replies.
//!
//! A request that starts on a problem is sent with an attachment, which is the encoded `ProblemSpec`.

use super::results::{Evaluation, Explanation, ProblemFacts, ReferenceSolution};
use super::{Sample, TracedRound};
use crate::problems::{Player, Units};
use crate::solver::settings::Script;
use crate::solver::{Answer, Report, Settings, Status};
use crate::{Error, Result};
use postcard::ser_flavors::Flavor;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// The buffer that a message is encoded into. It reserves spare capacity after a long slice of bytes. Otherwise the
/// next byte would cause a reallocation, which might copy a million payoffs.
struct GrowingBuffer(Vec<u8>);

impl Flavor for GrowingBuffer {
    type Output = Vec<u8>;

    fn try_push(&mut self, byte: u8) -> postcard::Result<()> {
        self.0.push(byte);
        Ok(())
    }

    fn try_extend(&mut self, bytes: &[u8]) -> postcard::Result<()> {
        self.0.reserve(bytes.len() + bytes.len() / 8);
        self.0.extend_from_slice(bytes);
        Ok(())
    }

    fn finalize(self) -> postcard::Result<Vec<u8>> {
        Ok(self.0)
    }
}

pub(crate) fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::serialize_with_flavor(message, GrowingBuffer(Vec::new())).expect("messages are plain data")
}

pub(crate) fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes)
        .map_err(|_| Error::new("the page and its worker are of different releases; reload the page"))
}

/// Selects the learner whose rounds are traced for drawing. On a game tree, each information set has a learner.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Watch {
    pub player: Player,
    pub infoset: usize,
    /// Whether the opponent's learner is traced too.
    pub both: bool,
}

#[cfg(any(test, feature = "app"))]
impl Watch {
    pub const fn of(player: Player) -> Self {
        Self { player, infoset: 0, both: false }
    }
}

/// A player who always plays the same strategy. If `strategy` is `None`, it is the centre of the player's set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FixedPlayer {
    pub player: Player,
    pub strategy: Option<Vec<f64>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Budget {
    Rounds(u64),
    Seconds(f64),
}

/// The worker computes for only a short time on `Show` and `Run` before it replies, so the page can stop a run simply
/// by sending no further request.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Request {
    /// Starts a comparison of methods on the attached problem.
    Load {
        method_settings: Vec<Settings>,
        /// The player who does not learn, if any. This applies to every method.
        script: Option<Script>,
    },
    Show {
        round: u64,
        watch: Watch,
    },
    /// Continues from round `from`. The target is a duality gap, as a fraction of the payoff range.
    Run {
        from: u64,
        limit: u64,
        target: Option<f64>,
        watch: Watch,
    },
    /// Asks for the [`ReferenceSolution`], which may take some time to compute.
    Reference,
    /// Starts the search for the answer to the attached problem. If one player is fixed, the answer is the other
    /// player's best response.
    StartAnswer {
        fixed: Option<FixedPlayer>,
    },
    ContinueAnswer,
    /// Runs one method on the attached problem, from start to end.
    Trial {
        settings: Settings,
        budget: Budget,
    },
}

#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum Reply {
    Loaded(Box<ProblemDetails>),
    /// The requested round has not been reached yet: the replay has got as far as this round.
    Replaying(u64),
    Frame(Box<Frame>),
    Reference(Option<ReferenceSolution>),
    Answer(Box<AnswerReport>),
    Trial(Vec<Sample>),
    Refused(Error),
}

/// The best pair of strategies that the search for the answer has found so far.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct AnswerReport {
    pub answer: Answer,
    /// The answer's interval, widened by as much as rounding may have moved its ends. The page prints only this.
    pub proved: [f64; 2],
    /// If a player is fixed, the answer is the other player's best response and what it pays.
    pub fixed: Option<Player>,
    /// The search's progress from 0 to 1, or `None` once the search has finished.
    pub progress: Option<f64>,
    /// Further details for the view to show, once the search has finished.
    pub explanation: Option<Explanation>,
}

/// What is known about a problem before any round.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct ProblemDetails {
    pub units: Units,
    pub start: Report,
    /// For each method whose settings break its theorem's conditions, its index in the comparison and the reason.
    pub caveats: Vec<(usize, String)>,
    pub facts: Option<ProblemFacts>,
}

/// The state of the first method between two rounds.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct SolverSnapshot {
    pub report: Report,
    pub decisions: [Vec<f64>; 2],
    /// In a bilinear game, the first player's average payoff over the rounds so far.
    pub average_payoff: Option<f64>,
    pub evaluation: Option<Evaluation>,
}

/// Everything that the page needs in order to show one round.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Frame {
    pub watch: Watch,
    pub after: SolverSnapshot,
    /// The state at the start of the round, if the round was traced and so can be shown phase by phase.
    pub before: Option<SolverSnapshot>,
    /// For each watched player, the records of the latest rounds, ending with this one.
    pub recent_rounds: [Vec<TracedRound>; 2],
    pub curves: Vec<Vec<Sample>>,
    /// The highest round that has been computed. It is later than this one if the user has gone back.
    pub furthest: u64,
    /// Why a run has stopped here, if it has.
    pub outcome: Option<Status>,
}
