//! The payoffs of all correlated equilibria: a polygon, whose corners are found by linear programming.

use super::side::PlayerView;
use crate::Result;
use crate::approach::VectorGame;
use crate::approach::game::weighted_sum;
use crate::approach::plane::{Vector, inner, minus, unit};
use crate::approach::scalar::normalised;
use crate::approach::separation::hull;
use crate::error::require;
use crate::linalg::{all_finite, max_abs};
use crate::problems::random::Random;
use crate::simplex_method::{Rule, Tableau};

/// Each incentive constraint is relaxed by about this much. Without that, nearly every pivot would be degenerate.
const SLACK: f64 = 1e-7;
const NOISE: f64 = 1e-9;
/// The most that a corner's swap regret may be, as a fraction of the payoffs' range.
const MOST_GAIN: f64 = 1e-5;
const MOST_PIVOTS: usize = 50_000;
const FIRST_DIRECTIONS: [Vector; 4] = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];

/// The corners, anticlockwise, of the set of both players' payoffs at correlated equilibria.
///
/// Each corner comes from a joint distribution whose swap regret is checked to be under 1e-5 of the payoffs' range. A
/// corner within that distance of an edge may be left out. For a game of more than 100 cells, the distance is 3e-3. A
/// 20×20 game takes seconds.
pub fn equilibrium_payoffs(game: &VectorGame) -> Result<Vec<[f64; 2]>> {
    let mut search = Search::new(game.clone());
    loop {
        if let Some(corners) = search.advance()? {
            return Ok(corners);
        }
    }
}

/// A point on the region's boundary.
#[derive(Clone, Copy)]
struct Corner {
    /// The payoffs, with each player's rescaled to lie from 0 to 1.
    scaled: Vector,
    payoffs: Vector,
}

/// A search for the corners that can be suspended after any pivot. It follows the boundary anticlockwise, so that each
/// linear program starts near its optimum. To test an edge, it maximises along the edge's outward normal, which either
/// confirms the edge or finds a new corner beyond it.
pub(crate) struct Search {
    game: VectorGame,
    scaled: Vec<Vector>,
    tableau: Tableau,
    pivots: usize,
    /// The corners joined by confirmed edges, and a stack of the corners that are still to be joined to them.
    confirmed: Vec<Corner>,
    pending: Vec<Corner>,
    /// How many of `FIRST_DIRECTIONS` have been tried. The first is tried again at the end, to close the boundary.
    axes_tried: usize,
    /// While an edge is being tested, its outward normal.
    normal: Option<Vector>,
}

/// The rows of the linear program: an incentive constraint for each swap of two actions that could gain, and a last row
/// that limits the sum of the probabilities to 1.
fn constraints(game: &VectorGame) -> Vec<f64> {
    let cells = game.cells().len();
    let mut random = Random::new(1);
    let mut lines = Vec::new();
    for side in PlayerView::both(game) {
        for pair in 0..side.actions * side.actions {
            let (played, other) = (pair / side.actions, pair % side.actions);
            let gains: Vec<f64> = (0..side.replies).map(|reply| side.gain(played, other, reply)).collect();
            if gains.iter().any(|&gain| gain > 0.0) {
                let mut line = vec![0.0; cells + 1];
                for (reply, gain) in gains.iter().enumerate() {
                    line[side.cell(played, reply)] = gain / max_abs(&gains);
                }
                line[cells] = SLACK * (1.0 + random.unit());
                lines.extend(line);
            }
        }
    }
    lines.extend(std::iter::repeat_n(1.0, cells + 1));
    lines
}

impl Search {
    pub fn new(game: VectorGame) -> Self {
        let extremes = PlayerView::both(&game).map(|side| side.extremes());
        let scale =
            |value: f64, [least, most]: [f64; 2]| if most > least { (value - least) / (most - least) } else { 0.0 };
        let scaled =
            game.cells().iter().map(|cell| [scale(cell[0], extremes[0]), scale(cell[1], extremes[1])]).collect();
        let tableau = Tableau::new(game.cells().len(), constraints(&game), NOISE);
        let mut search = Self {
            game,
            scaled,
            tableau,
            pivots: 0,
            confirmed: Vec::new(),
            pending: Vec::new(),
            axes_tried: 0,
            normal: None,
        };
        search.aim_along_next_axis();
        search
    }

    /// Sets the objective to the payoff along `direction`. Adding 2 makes every coefficient positive, so that the
    /// optimal probabilities add up to 1.
    fn set_objective(&mut self, direction: Vector) {
        self.tableau.set_objective(|cell| 2.0 + inner(direction, self.scaled[cell]));
    }

    fn aim_along_next_axis(&mut self) {
        self.normal = None;
        self.set_objective(FIRST_DIRECTIONS[self.axes_tried % FIRST_DIRECTIONS.len()]);
        self.axes_tried += 1;
    }

    /// A corner within this distance of an edge is left out. The tolerance is coarser for a large game, in which each
    /// corner takes hundreds of pivots.
    fn finest_detail(&self) -> f64 {
        if self.scaled.len() <= 100 { MOST_GAIN } else { 3e-3 }
    }

    fn current_corner(&self) -> Result<Corner> {
        let joint = normalised(self.tableau.solution_for_last_alone().unwrap_or_else(|| self.tableau.solution()));
        let has_small_regret = |side: &PlayerView| {
            let [least, most] = side.extremes();
            side.swap_gain(&joint) <= MOST_GAIN * (most - least)
        };
        let is_sound = all_finite(&joint) && PlayerView::both(&self.game).iter().all(has_small_regret);
        require!(
            is_sound && self.pivots <= MOST_PIVOTS,
            Unsupported: "this game is too ill-conditioned for its correlated equilibria to be found"
        );
        Ok(Corner { scaled: weighted_sum(&self.scaled, &joint), payoffs: weighted_sum(self.game.cells(), &joint) })
    }

    /// Makes at most one pivot. Returns the corners once they are all known.
    pub fn advance(&mut self) -> Result<Option<Vec<Vector>>> {
        self.pivots += 1;
        if self.pivots <= MOST_PIVOTS && self.tableau.improve(Rule::SteepestEdge) {
            return Ok(None);
        }
        let found = self.current_corner()?;
        match self.normal.zip(self.confirmed.last()) {
            Some((normal, last)) if inner(normal, minus(found.scaled, last.scaled)) <= self.finest_detail() => {
                self.confirmed.extend(self.pending.pop());
            }
            _ => self.pending.push(found),
        }
        while let Some(&next) = self.pending.last() {
            let edge = self.confirmed.last().map(|last| minus(next.scaled, last.scaled));
            self.normal = edge.filter(|edge| max_abs(edge) > self.finest_detail()).and_then(|[x, y]| unit([y, -x]));
            if let Some(normal) = self.normal {
                self.set_objective(normal);
                return Ok(None);
            }
            self.confirmed.extend(self.pending.pop());
        }
        if self.axes_tried <= FIRST_DIRECTIONS.len() {
            self.aim_along_next_axis();
            return Ok(None);
        }
        Ok(Some(self.outline()))
    }

    /// The corners found so far. Those that differ by no more than `MOST_GAIN` count as one.
    pub fn outline(&self) -> Vec<Vector> {
        let mut distinct: Vec<Corner> = Vec::new();
        for &corner in self.confirmed.iter().chain(&self.pending) {
            if distinct.iter().all(|other| max_abs(&minus(other.scaled, corner.scaled)) > MOST_GAIN) {
                distinct.push(corner);
            }
        }
        if distinct.is_empty() {
            return Vec::new();
        }
        hull(&distinct.iter().map(|corner| corner.payoffs).collect::<Vec<_>>()).corners().to_vec()
    }
}
