//! The payoffs of all correlated equilibria: a polygon, whose corners are found by linear programming.

use super::side::Side;
use crate::Result;
use crate::approach::VectorGame;
use crate::approach::game::blend;
use crate::approach::plane::{Vector, inner, minus, unit};
use crate::approach::scalar::normalised;
use crate::approach::separation::hull;
use crate::error::require;
use crate::linalg::{all_finite, max_abs};
use crate::problems::random::Random;
use crate::simplex_method::{Rule, Tableau};

/// A swap may gain about this much during the search. With 0, nearly every pivot would be degenerate.
const SLACK: f64 = 1e-7;
const NOISE: f64 = 1e-9;
/// The most that a corner's swap regret may be, as a fraction of the payoffs' range.
const MOST_GAIN: f64 = 1e-5;
const MOST_PIVOTS: usize = 50_000;
const FIRST_DIRECTIONS: [Vector; 4] = [[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]];

/// The corners, anticlockwise, of the set of both players' payoffs at correlated equilibria.
///
/// Each comes from a joint distribution whose swap regret is checked to be under 1e-5 of the payoffs' range. A corner
/// as near as that to an edge may be left out; past 100 cells, one within 3e-3. A game of 20×20 takes seconds.
pub fn equilibrium_payoffs(game: &VectorGame) -> Result<Vec<[f64; 2]>> {
    let mut search = Search::new(game.clone());
    loop {
        if let Some(corners) = search.advance()? {
            return Ok(corners);
        }
    }
}

/// A point of the region's outline.
#[derive(Clone, Copy)]
struct Corner {
    /// With each payoff brought between 0 and 1.
    scaled: Vector,
    payoffs: Vector,
}

/// Walks round the outline, so that each program starts near its optimum. It can be put down after any pivot.
pub(crate) struct Search {
    game: VectorGame,
    scaled: Vec<Vector>,
    tableau: Tableau,
    pivots: usize,
    /// The outline so far, and the corners still to be reached, the next one last.
    behind: Vec<Corner>,
    ahead: Vec<Corner>,
    /// How many of the first directions have been taken up.
    turns: usize,
    /// While an edge is being tested, its outward normal.
    normal: Option<Vector>,
}

/// A line for each swap that could gain, and one that keeps the weights' sum to at most 1.
fn constraints(game: &VectorGame) -> Vec<f64> {
    let cells = game.cells().len();
    let mut random = Random::new(1);
    let mut lines = Vec::new();
    for side in Side::both(game) {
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
        let extremes = Side::both(&game).map(|side| side.extremes());
        let scale =
            |value: f64, [least, most]: [f64; 2]| if most > least { (value - least) / (most - least) } else { 0.0 };
        let scaled =
            game.cells().iter().map(|cell| [scale(cell[0], extremes[0]), scale(cell[1], extremes[1])]).collect();
        let tableau = Tableau::new(game.cells().len(), constraints(&game), NOISE);
        let mut search =
            Self { game, scaled, tableau, pivots: 0, behind: Vec::new(), ahead: Vec::new(), turns: 0, normal: None };
        search.turn();
        search
    }

    /// Every cell is worth more than nothing, so that the weights add up to 1.
    fn aim(&mut self, direction: Vector) {
        self.tableau.aim(|cell| 2.0 + inner(direction, self.scaled[cell]));
    }

    fn turn(&mut self) {
        self.normal = None;
        self.aim(FIRST_DIRECTIONS[self.turns % FIRST_DIRECTIONS.len()]);
        self.turns += 1;
    }

    /// Each corner of a large game takes hundreds of pivots.
    fn finest_detail(&self) -> f64 {
        if self.scaled.len() <= 100 { MOST_GAIN } else { 3e-3 }
    }

    fn present_corner(&self) -> Result<Corner> {
        let joint = normalised(self.tableau.solution_for_last_alone().unwrap_or_else(|| self.tableau.solution()));
        let is_content = |side: &Side| {
            let [least, most] = side.extremes();
            side.swap_gain(&joint) <= MOST_GAIN * (most - least)
        };
        let is_sound = all_finite(&joint) && Side::both(&self.game).iter().all(is_content);
        require!(
            is_sound && self.pivots <= MOST_PIVOTS,
            Unsupported: "this game is too ill-conditioned for its correlated equilibria to be found"
        );
        Ok(Corner { scaled: blend(&self.scaled, &joint), payoffs: blend(self.game.cells(), &joint) })
    }

    /// Does a pivot's worth of work. Returns the corners once they are all known.
    pub fn advance(&mut self) -> Result<Option<Vec<Vector>>> {
        self.pivots += 1;
        if self.pivots <= MOST_PIVOTS && self.tableau.improve(Rule::SteepestEdge) {
            return Ok(None);
        }
        let found = self.present_corner()?;
        match self.normal.zip(self.behind.last()) {
            Some((normal, last)) if inner(normal, minus(found.scaled, last.scaled)) <= self.finest_detail() => {
                self.behind.extend(self.ahead.pop());
            }
            _ => self.ahead.push(found),
        }
        while let Some(&next) = self.ahead.last() {
            let edge = self.behind.last().map(|last| minus(next.scaled, last.scaled));
            self.normal = edge.filter(|edge| max_abs(edge) > self.finest_detail()).and_then(|[x, y]| unit([y, -x]));
            if let Some(normal) = self.normal {
                self.aim(normal);
                return Ok(None);
            }
            self.behind.extend(self.ahead.pop());
        }
        if self.turns <= FIRST_DIRECTIONS.len() {
            self.turn();
            return Ok(None);
        }
        Ok(Some(self.outline()))
    }

    /// The corners found so far. Those that differ by no more than the slack count as one.
    pub fn outline(&self) -> Vec<Vector> {
        let mut distinct: Vec<Corner> = Vec::new();
        for &corner in self.behind.iter().chain(&self.ahead) {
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
