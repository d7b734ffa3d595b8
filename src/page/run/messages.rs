//! What the page asks of a solver's worker, and what comes back.
//!
//! A request that starts on a problem is sent with an attachment, which is the encoded `ProblemSpec`.

use super::results::{Evaluation, Explanation, ProblemFacts, ReferenceSolution};
use super::{Moment, Sample};
use crate::problems::{Player, Units};
use crate::solver::settings::Script;
use crate::solver::{Answer, Report, Settings, Status};
use crate::{Error, Result};
use postcard::ser_flavors::Flavor;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// A message's bytes. It leaves room after a long run of them, or the next byte would have a million payoffs copied.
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

/// The learner whose geometry is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Watch {
    pub player: Player,
    pub infoset: usize,
    /// Whether the opponent's is wanted too.
    pub both: bool,
}

#[cfg(any(test, feature = "app"))]
impl Watch {
    pub const fn of(player: Player) -> Self {
        Self { player, infoset: 0, both: false }
    }
}

/// A player who keeps to one strategy. Without one, it is the centre of the player's set.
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

/// `Show` and `Run` work for one short slice and then reply, so that the page stops a run by not asking again.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Request {
    /// Starts a race on the attached problem.
    Load {
        method_settings: Vec<Settings>,
        /// That of every entrant.
        script: Option<Script>,
    },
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
    /// Asks for an answer by other means, which may take a moment to find.
    Reference,
    /// Starts on the answer to the attached problem. With a player fixed, that is the other player's best response.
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
    /// A replay has got as far as this round.
    Replaying(u64),
    Frame(Box<Frame>),
    Reference(Option<ReferenceSolution>),
    Answer(Box<AnswerReport>),
    Trial(Vec<Sample>),
    Refused(Error),
}

/// The best pair so far.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct AnswerReport {
    pub answer: Answer,
    /// The answer's interval, widened by as much as rounding may have moved its ends. The page prints only this.
    pub proved: [f64; 2],
    /// If a player is fixed, the answer is the other player's best response and what it pays.
    pub fixed: Option<Player>,
    /// From 0 to 1, while the search goes on.
    pub progress: Option<f64>,
    /// What else the view wants to say of it, once the search is over.
    pub explanation: Option<Explanation>,
}

/// What is known about a problem before any round.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct ProblemDetails {
    pub units: Units,
    pub start: Report,
    /// For each method that leaves its theorem's conditions, its place in the race and the reason.
    pub caveats: Vec<(usize, String)>,
    pub facts: Option<ProblemFacts>,
}

/// Where the first method stands between two rounds.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct SolverSnapshot {
    pub report: Report,
    pub decisions: [Vec<f64>; 2],
    /// In a bilinear game, what the rounds have paid the first player on average.
    pub average_payoff: Option<f64>,
    pub evaluation: Option<Evaluation>,
}

/// All that is shown of one round.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) struct Frame {
    pub watch: Watch,
    pub after: SolverSnapshot,
    /// As the round began, where it can be told phase by phase.
    pub before: Option<SolverSnapshot>,
    /// For each watched player, the rounds that lead up to this one, and this one last.
    pub moments: [Vec<Moment>; 2],
    pub curves: Vec<Vec<Sample>>,
    pub furthest: u64,
    /// Why a run has stopped here, if it has.
    pub outcome: Option<Status>,
}
