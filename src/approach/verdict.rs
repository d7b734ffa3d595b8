use super::margin::{Hardest, hardest};
use super::part::Part;
use super::plane::{length, minus};
use super::union::clearest;
use super::{Target, VectorGame};
use crate::linalg::max_abs;

/// Rounding error, as a share of the coordinates' size.
const ROUNDING: f64 = 1e-13;
/// The simplex method's, as a share of the game's size.
const SOLVING: f64 = 1e-11;

/// Who gets their way in the long run.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Verdict {
    /// The learner can bring the average to the target, whatever the rival does.
    Approachable,
    /// The rival can keep the average away, whatever the learner does.
    Excludable {
        /// By at least this distance. For a convex target, no more is possible.
        margin: f64,
        /// By playing this mix of the columns in every round.
        mix: Vec<f64>,
    },
    /// The target is a union. No part is approachable, and no mix was found that keeps clear of them all.
    Undecided,
}

/// A game, a target, and what Blackwell's theorem says about them.
#[derive(Clone, Debug)]
pub struct Approach {
    game: VectorGame,
    target: Target,
    verdict: Verdict,
    /// The index of the part with the least margin, its hardest direction, and its D.
    easiest: usize,
    hardest: Hardest,
    size: f64,
    /// Distances up to this are rounding error.
    pub(crate) noise: f64,
    /// The mix that comes nearest to excluding the target, if none does.
    pub(super) best_reply: Vec<f64>,
}

impl Approach {
    /// Decides whether the target is approachable.
    pub fn new(game: VectorGame, target: Target) -> Self {
        let cells = game.cells();
        let spans = cells.iter().flat_map(|&a| cells.iter().map(move |&b| length(minus(a, b))));
        let diameter = spans.fold(0.0, f64::max);
        let size_of = |part: &Part| diameter + cells.iter().map(|&cell| part.distance(cell)).fold(0.0, f64::max);
        let sizes: Vec<f64> = target.parts.iter().map(size_of).collect();
        let noises: Vec<f64> =
            target.parts.iter().zip(&sizes).map(|(part, size)| rounding(&game, part) + SOLVING * size).collect();
        let search = |index: usize| hardest(&game, &target.parts[index], sizes[index], noises[index]);
        let mut found: Vec<Hardest> = (0..sizes.len()).map(search).collect();
        let beyond_noise = |index: usize| found[index].excess - noises[index];
        let easiest = (0..sizes.len()).min_by(|&a, &b| beyond_noise(a).total_cmp(&beyond_noise(b))).unwrap_or(0);

        let noise = noises[easiest];
        let mut margin = found[easiest].excess;
        let mut best_reply = found[easiest].reply.clone();
        let verdict = if margin <= noise {
            Verdict::Approachable
        } else {
            if target.parts.len() > 1 {
                let starts = found.iter().map(|hardest| hardest.reply.clone()).collect();
                let clearest = clearest(&game, &target.parts, starts);
                margin = clearest.gap;
                best_reply = clearest.reply;
            }
            if margin > noise { Verdict::Excludable { margin, mix: best_reply.clone() } } else { Verdict::Undecided }
        };
        let hardest = found.swap_remove(easiest);
        Self { game, target, verdict, easiest, hardest, size: sizes[easiest], noise, best_reply }
    }

    /// The game.
    pub fn game(&self) -> &VectorGame {
        &self.game
    }

    /// The target.
    pub fn target(&self) -> &Target {
        &self.target
    }

    /// The verdict. A target that is excludable by no more than [`Approach::tolerance`] may be called approachable.
    pub fn verdict(&self) -> &Verdict {
        &self.verdict
    }

    /// How much larger a convex target's true margin can be than the one found: about 1e-7 of the game's size at most.
    pub fn tolerance(&self) -> f64 {
        (self.hardest.ceiling - self.hardest.excess.max(0.0)).max(0.0) + self.noise
    }

    /// δ + D/√T, the most that Blackwell's strategy leaves the average from the target after this many rounds.
    ///
    /// δ is the margin, and D the cells' diameter plus their largest distance from the target. `None` for a union of
    /// which no part is approachable.
    pub fn bound(&self, rounds: u64) -> Option<f64> {
        self.aim().map(|_| self.hardest.ceiling.max(0.0) + self.size / (rounds.max(1) as f64).sqrt())
    }

    /// The one part that Blackwell's strategy steers for, if there is one.
    pub(crate) fn aim(&self) -> Option<&Part> {
        (self.target.parts.len() == 1 || self.verdict == Verdict::Approachable).then(|| self.easiest_part())
    }

    pub(crate) fn easiest_part(&self) -> &Part {
        &self.target.parts[self.easiest]
    }

    pub(super) fn size(&self) -> f64 {
        self.size
    }
}

/// The error of a difference between a payoff and a point of the part.
fn rounding(game: &VectorGame, part: &Part) -> f64 {
    let of_part = match *part {
        Part::Polygon(ref polygon) => max_abs(polygon.corners().as_flattened()),
        Part::Disc { centre, radius } => max_abs(&centre) + radius,
        Part::HalfPlane { level, .. } => level.abs(),
        // Its edges run along the axes, so a far corner costs no digits near the game.
        Part::Quadrant { .. } => 0.0,
    };
    ROUNDING * max_abs(game.cells().as_flattened()) + f64::EPSILON * 8.0 * of_part
}
