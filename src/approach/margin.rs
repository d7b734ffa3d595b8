//! Computes the margin of a convex target, which is the largest excess of any direction, by branch and bound over arcs
//! of directions.
//!
//! The excess of a direction w is the value of the game ⟨w, v⟩, minus the target's support function σ(w). It has kinks
//! and several local maxima, and is often exactly 0 along an arc. So no sampling is trusted: on each arc, interpolating
//! the strategies that are optimal at its two ends gives a bound that holds for every direction in between.

use super::excess::{ExcessBounds, ExpectedPayoff};
use super::part::Part;
use super::plane::{Vector, length, minus, plus, unit};
use super::scale::Scale;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::f64::consts::TAU;
use std::rc::Rc;

const MOST_ARCS: usize = 20_000;
/// Where payoffs differ hugely in size, rounding error limits the accuracy, so a longer search would gain nothing.
const MOST_ARCS_AMONG_HUGE_PAYOFFS: usize = 2_000;
const FIRST_DIRECTIONS: usize = 16;

/// A lower and an upper bound on the margin. Both hold to within [`Scale::noise`].
#[derive(Clone, Debug, Default)]
pub(super) struct MarginBounds {
    /// The lower bound: the largest excess that was proved, and the adversary's strategy that guarantees it.
    pub excess: f64,
    pub reply: Vec<f64>,
    /// An upper bound on the excess of every direction whose excess is positive.
    pub upper_bound: f64,
}

/// A direction whose scalar game has been solved.
struct SolvedDirection {
    direction: Vector,
    /// The point of the part that is furthest in this direction.
    furthest: Vector,
    /// The expected payoff of the learner's optimal strategy against each column.
    payoffs: Vec<ExpectedPayoff>,
    /// The most that this direction's excess can be.
    upper_bound: f64,
}

/// The directions between two solved directions, with an upper bound on their excess. Arcs are ordered by that bound.
struct Arc {
    ends: [Rc<SolvedDirection>; 2],
    upper_bound: f64,
}

/// A resumable branch-and-bound search for the margin.
pub(super) struct MarginSearch {
    /// The bounds so far. The upper bound covers only the directions that are in none of the remaining arcs.
    bounds: MarginBounds,
    arcs: BinaryHeap<Arc>,
    arcs_taken: usize,
    /// The largest excess of all the directions tried. Because of tie-breaking, `bounds` may have a slightly smaller
    /// one.
    largest_excess: f64,
}

impl MarginSearch {
    pub fn new(excesses: ExcessBounds) -> Self {
        let bounds = MarginBounds { excess: f64::NEG_INFINITY, ..MarginBounds::default() };
        let mut search = Self { bounds, arcs: BinaryHeap::new(), arcs_taken: 0, largest_excess: f64::NEG_INFINITY };
        let directions = first_directions(excesses.part).into_iter();
        let solved: Vec<_> = directions.filter_map(|direction| search.solve_direction(excesses, direction)).collect();
        search.arcs = solved.windows(2).map(|ends| Arc::new(excesses, &ends[0], &ends[1])).collect();
        // A half-plane has one direction, and so no arc.
        if let [only] = &solved[..] {
            search.bounds.upper_bound = only.upper_bound.max(0.0);
        }
        search
    }

    /// Bisects the arc with the highest upper bound. Returns `None` until the bounds are tight enough, or the limit on
    /// arcs is reached.
    pub fn advance(&mut self, excesses: ExcessBounds) -> Option<MarginBounds> {
        let scale = excesses.scale;
        let excess = self.largest_excess;
        let enough = if excess > scale.noise { excess + scale.margin_tolerance() } else { scale.zero_tolerance() };
        let highest = self.arcs.peek().map_or(0.0, |arc| arc.upper_bound);
        let most_arcs = if scale.size > 1e5 * scale.spacing { MOST_ARCS_AMONG_HUGE_PAYOFFS } else { MOST_ARCS };
        if highest <= scale.noise + enough || self.arcs_taken == most_arcs {
            return Some(MarginBounds {
                upper_bound: self.bounds.upper_bound.max(highest).max(excess),
                ..self.bounds.clone()
            });
        }
        let arc = self.arcs.pop().expect("only an arc has a ceiling above 0");
        self.arcs_taken += 1;
        let [from, to] = &arc.ends;
        let middle = unit(plus(from.direction, to.direction)).filter(|_| arc.is_worth_halving(excess));
        match middle.and_then(|middle| self.solve_direction(excesses, middle)) {
            Some(middle) => self.arcs.extend([Arc::new(excesses, from, &middle), Arc::new(excesses, &middle, to)]),
            None => self.bounds.upper_bound = self.bounds.upper_bound.max(arc.upper_bound),
        }
        None
    }

    fn solve_direction(&mut self, excesses: ExcessBounds, direction: Vector) -> Option<Rc<SolvedDirection>> {
        let furthest = excesses.part.furthest(direction)?;
        let solution = excesses.solve(direction);
        let excess = excesses.excess_at_least(direction, &solution.reply);
        self.largest_excess = self.largest_excess.max(excess);
        if tie_broken_excess(excess, &solution.reply, excesses.scale)
            > tie_broken_excess(self.bounds.excess, &self.bounds.reply, excesses.scale)
        {
            self.bounds.excess = excess;
            self.bounds.reply = solution.reply;
        }
        let payoffs = excesses.against_mix(&solution.mix);
        let upper_bound = excesses.all_excesses_at_most(direction, &payoffs, furthest);
        Some(Rc::new(SolvedDirection { direction, furthest, payoffs, upper_bound }))
    }
}

/// The excess, with ties between excluding strategies broken towards the last column. Without this, rounding error
/// would decide which of a symmetric game's strategies is shown.
fn tie_broken_excess(excess: f64, reply: &[f64], scale: Scale) -> f64 {
    let last_column = reply.last().filter(|_| excess > scale.noise);
    excess + 10.0 * scale.margin_tolerance() * last_column.unwrap_or(&0.0)
}

/// The directions that the search starts from, anticlockwise. The part is bounded in each of them. They include a
/// polygon's edge normals, so that its furthest corner is the same throughout each arc.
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

/// One column's excess for each end's strategy in each end's direction, indexed as `[strategy][direction]`.
type ExcessAtEnds = [[f64; 2]; 2];

impl Arc {
    /// Bounds the excess on the arc. Along the arc's chord, the direction, the learner's strategy and a point of the
    /// part are all interpolated linearly. Each column's excess is then a quadratic, whose maximum has a closed form.
    fn new(excesses: ExcessBounds, from: &Rc<SolvedDirection>, to: &Rc<SolvedDirection>) -> Self {
        let middle = plus(from.direction, to.direction);
        let anchors = match excesses.part {
            Part::Polygon(_) => [excesses.part.furthest(middle).unwrap_or(from.furthest); 2],
            _ => [from.furthest, to.furthest],
        };
        let at_both_ends = |payoff: &ExpectedPayoff, anchor: Vector| {
            [
                excesses.excess_at_most(from.direction, payoff, anchor),
                excesses.excess_at_most(to.direction, payoff, anchor),
            ]
        };
        let pairs = from.payoffs.iter().zip(&to.payoffs);
        let columns: Vec<ExcessAtEnds> =
            pairs.map(|(first, last)| [at_both_ends(first, anchors[0]), at_both_ends(last, anchors[1])]).collect();
        // The chord's directions are shorter than 1, but no shorter than this.
        let shortest = 0.5 * length(middle);
        let mut upper_bound = max_on_chord(&columns, 1.0) / shortest;
        let alternative = alternative_bound(&columns) / shortest;
        if alternative <= excesses.scale.zero_tolerance() {
            upper_bound = upper_bound.min(alternative);
        }
        Self { ends: [from.clone(), to.clone()], upper_bound }
    }

    /// Bisection cannot bring the arc's upper bound below those of its ends. So a short arc is not bisected once
    /// rounding error at its ends accounts for most of the gap between its upper bound and `excess`, the largest excess
    /// proved.
    fn is_worth_halving(&self, excess: f64) -> bool {
        let [from, to] = &self.ends;
        let width = length(minus(from.direction, to.direction));
        let at_ends = from.upper_bound.max(to.upper_bound);
        width >= 1e-2 || (width >= 4.0 * f64::EPSILON && self.upper_bound - at_ends > at_ends - excess.max(0.0))
    }
}

/// The largest excess of any column (or 0) on the chord from the first direction to `stretch` times the last.
fn max_on_chord(columns: &[ExcessAtEnds], stretch: f64) -> f64 {
    columns.iter().map(|column| max_of_column(column, stretch)).fold(0.0, f64::max)
}

fn max_of_column(&[first, last]: &ExcessAtEnds, stretch: f64) -> f64 {
    max_of_quadratic(first[0], 0.5 * (last[0] + stretch * first[1]), stretch * last[1])
}

/// The least of three more upper bounds, which can prove at once that a whole arc has no positive excess. Two of them
/// use one end's strategy on the whole arc. The third rescales the chord's last direction so that the highest quadratic
/// becomes flat, which works when the payoffs are regrets.
fn alternative_bound(columns: &[ExcessAtEnds]) -> f64 {
    let of_one_strategy = |end: usize| columns.iter().flat_map(|column| column[end]).fold(0.0, f64::max);
    let highest = columns.iter().max_by(|a, b| max_of_column(a, 1.0).total_cmp(&max_of_column(b, 1.0)));
    let stretch = highest.map(|[first, last]| -last[0] / first[1]).filter(|stretch| (0.25..=4.0).contains(stretch));
    let stretched = stretch.map_or(f64::INFINITY, |stretch| max_on_chord(columns, stretch) / stretch.min(1.0));
    stretched.min(of_one_strategy(0)).min(of_one_strategy(1))
}

/// The maximum of (1 − t)²·start + 2t(1 − t)·control + t²·end, for t from 0 to 1.
fn max_of_quadratic(start: f64, control: f64, end: f64) -> f64 {
    if control <= start.max(end) {
        return start.max(end);
    }
    // Measuring from the higher end avoids cancellation when the other end is hugely negative.
    let higher = start.max(end);
    let rise = control - higher;
    higher + rise * (rise / (rise + (control - start.min(end))))
}

impl Ord for Arc {
    fn cmp(&self, other: &Self) -> Ordering {
        self.upper_bound.total_cmp(&other.upper_bound)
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
