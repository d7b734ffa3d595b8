//! The direction in which a convex target is hardest to force, by branch and bound over arcs of directions.
//!
//! The excess of a direction λ is the value of the game ⟨λ, u⟩, less the target's reach σ(λ). It has kinks and several
//! local maxima, and is often exactly 0 along an arc. So no sampling is trusted: on each arc, blending the mixes that
//! are optimal at its two ends gives a bound that holds for every direction in between.

use super::game::VectorGame;
use super::part::Part;
use super::plane::{Vector, inner, length, minus, plus, unit};
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::f64::consts::TAU;
use std::rc::Rc;

/// As shares of the game's size: how well a margin of 0 is bounded, and how well any other is found.
const ZERO_TOLERANCE: f64 = 1e-7;
const MARGIN_TOLERANCE: f64 = 1e-11;
const MOST_DIRECTIONS: usize = 20_000;
const FIRST_DIRECTIONS: usize = 16;

#[derive(Clone, Debug)]
pub(super) struct Hardest {
    /// The largest excess that was found, and the rival's mix that secures it.
    pub excess: f64,
    pub reply: Vec<f64>,
    /// No direction's excess is above both this and 0.
    pub ceiling: f64,
}

struct Probe {
    direction: Vector,
    furthest: Vector,
    /// What the optimal mix pays against each column.
    payoffs: Vec<Vector>,
}

struct Arc {
    ends: [Rc<Probe>; 2],
    ceiling: f64,
}

struct Search<'a> {
    game: &'a VectorGame,
    part: &'a Part,
    hardest: Hardest,
}

/// `size` is that of the game and its distance from the part. An excess up to `noise` is rounding error.
pub(super) fn hardest(game: &VectorGame, part: &Part, size: f64, noise: f64) -> Hardest {
    let unknown = Hardest { excess: f64::NEG_INFINITY, reply: Vec::new(), ceiling: 0.0 };
    let mut search = Search { game, part, hardest: unknown };
    let probes: Vec<_> = first_directions(part).into_iter().filter_map(|direction| search.probe(direction)).collect();
    let mut arcs: BinaryHeap<Arc> = probes.windows(2).map(|ends| search.arc(&ends[0], &ends[1])).collect();
    for _ in 0..MOST_DIRECTIONS {
        let excess = search.hardest.excess;
        let enough = noise + if excess > noise { excess + MARGIN_TOLERANCE * size } else { ZERO_TOLERANCE * size };
        if arcs.peek().is_none_or(|arc| arc.ceiling <= enough) {
            break;
        }
        let Some(Arc { ends: [from, to], .. }) = arcs.pop() else { break };
        if let Some(middle) = unit(plus(from.direction, to.direction)).and_then(|middle| search.probe(middle)) {
            arcs.extend([search.arc(&from, &middle), search.arc(&middle, &to)]);
        }
    }
    let Search { hardest, .. } = search;
    Hardest { ceiling: arcs.peek().map_or(0.0, |arc| arc.ceiling).max(hardest.excess), ..hardest }
}

/// The directions in which the part has an end, anticlockwise. Between two of them, a polygon's furthest corner stays.
fn first_directions(part: &Part) -> Vec<Vector> {
    let mut directions = part.normals();
    if matches!(part, Part::Polygon(_) | Part::Disc { .. }) {
        let angles = (0..FIRST_DIRECTIONS).map(|step| TAU * step as f64 / FIRST_DIRECTIONS as f64);
        directions.extend(angles.map(|angle| [angle.cos(), angle.sin()]));
        directions.sort_by(|a, b| a[1].atan2(a[0]).total_cmp(&b[1].atan2(b[0])));
        directions.push(directions[0]);
    }
    directions
}

impl Search<'_> {
    fn probe(&mut self, direction: Vector) -> Option<Rc<Probe>> {
        let furthest = self.part.furthest(direction)?;
        let solution = self.game.along(direction);
        let excess = solution.value - inner(direction, furthest);
        if excess > self.hardest.excess {
            self.hardest.excess = excess;
            self.hardest.reply = solution.reply;
        }
        Some(Rc::new(Probe { direction, furthest, payoffs: self.game.against_mix(&solution.mix) }))
    }

    /// Along the chord, the direction, the mix and a point of the part all move evenly from one end to the other. Each
    /// column's excess is then a parabola, whose top is known.
    fn arc(&self, from: &Rc<Probe>, to: &Rc<Probe>) -> Arc {
        let middle = plus(from.direction, to.direction);
        let anchors = match self.part {
            Part::Polygon(_) => [self.part.furthest(middle).unwrap_or(from.furthest); 2],
            _ => [from.furthest, to.furthest],
        };
        let top = |(&first, &last): (&Vector, &Vector)| {
            let first = minus(first, anchors[0]);
            let last = minus(last, anchors[1]);
            let control = 0.5 * (inner(from.direction, last) + inner(to.direction, first));
            top_of_parabola(inner(from.direction, first), control, inner(to.direction, last))
        };
        let on_chord = from.payoffs.iter().zip(&to.payoffs).map(top).fold(0.0, f64::max);
        // The chord's directions are shorter than 1, by at most this much.
        Arc { ends: [from.clone(), to.clone()], ceiling: on_chord / (0.5 * length(middle)) }
    }
}

/// The most of (1 − t)²·start + 2t(1 − t)·control + t²·end, for t from 0 to 1.
fn top_of_parabola(start: f64, control: f64, end: f64) -> f64 {
    if control <= start.max(end) {
        return start.max(end);
    }
    let rise = control - start;
    start + rise * (rise / (rise + (control - end)))
}

impl Ord for Arc {
    fn cmp(&self, other: &Self) -> Ordering {
        self.ceiling.total_cmp(&other.ceiling)
    }
}

impl PartialOrd for Arc {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Arc {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Arc {}
