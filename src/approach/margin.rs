//! The direction in which a convex target is hardest to force, by branch and bound over arcs of directions.
//!
//! The excess of a direction w is the value of the game ⟨w, v⟩, minus the target's support function σ(w). It has kinks
//! and several local maxima, and is often exactly 0 along an arc. So no sampling is trusted: on each arc, interpolating
//! the strategies that are optimal at its two ends gives a bound that holds for every direction in between.

use super::excess::{Excesses, Expected};
use super::part::Part;
use super::plane::{Vector, length, minus, plus, unit};
use super::scale::Scale;
use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::f64::consts::TAU;
use std::rc::Rc;

const MOST_ARCS: usize = 20_000;
/// Where payoffs differ hugely in size, a long search is held up by rounding error and gains nothing.
const MOST_ARCS_AMONG_HUGE_PAYOFFS: usize = 2_000;
const FIRST_DIRECTIONS: usize = 16;

/// Both bounds hold to within the noise.
#[derive(Clone, Debug, Default)]
pub(super) struct Hardest {
    /// The largest excess that was proved, and the adversary's strategy that secures it.
    pub excess: f64,
    pub reply: Vec<f64>,
    /// No direction's excess is above both this and 0.
    pub ceiling: f64,
}

struct Probe {
    direction: Vector,
    furthest: Vector,
    /// What the optimal strategy pays against each column.
    payoffs: Vec<Expected>,
    /// The most that this direction's excess can be.
    ceiling: f64,
}

struct Arc {
    ends: [Rc<Probe>; 2],
    ceiling: f64,
}

pub(super) struct Search {
    /// Its ceiling covers only the directions that are in none of the arcs.
    hardest: Hardest,
    arcs: BinaryHeap<Arc>,
    arcs_taken: usize,
    /// Among all the directions tried. To break a tie, `hardest` may have slightly less.
    largest_excess: f64,
}

impl Search {
    pub fn new(excesses: Excesses) -> Self {
        let hardest = Hardest { excess: f64::NEG_INFINITY, ..Hardest::default() };
        let mut search = Self { hardest, arcs: BinaryHeap::new(), arcs_taken: 0, largest_excess: f64::NEG_INFINITY };
        let directions = first_directions(excesses.part).into_iter();
        let probes: Vec<_> = directions.filter_map(|direction| search.probe(excesses, direction)).collect();
        search.arcs = probes.windows(2).map(|ends| Arc::new(excesses, &ends[0], &ends[1])).collect();
        // A half-plane has one direction, and so no arc.
        if let [only] = &probes[..] {
            search.hardest.ceiling = only.ceiling.max(0.0);
        }
        search
    }

    /// Halves the arc with the highest ceiling. The last step returns the result.
    pub fn advance(&mut self, excesses: Excesses) -> Option<Hardest> {
        let scale = excesses.scale;
        let excess = self.largest_excess;
        let enough = if excess > scale.noise { excess + scale.margin_tolerance() } else { scale.zero_tolerance() };
        let highest = self.arcs.peek().map_or(0.0, |arc| arc.ceiling);
        let most_arcs = if scale.size > 1e5 * scale.spacing { MOST_ARCS_AMONG_HUGE_PAYOFFS } else { MOST_ARCS };
        if highest <= scale.noise + enough || self.arcs_taken == most_arcs {
            return Some(Hardest { ceiling: self.hardest.ceiling.max(highest).max(excess), ..self.hardest.clone() });
        }
        let arc = self.arcs.pop().expect("only an arc has a ceiling above 0");
        self.arcs_taken += 1;
        let [from, to] = &arc.ends;
        let middle = unit(plus(from.direction, to.direction)).filter(|_| arc.is_worth_halving(excess));
        match middle.and_then(|middle| self.probe(excesses, middle)) {
            Some(middle) => self.arcs.extend([Arc::new(excesses, from, &middle), Arc::new(excesses, &middle, to)]),
            None => self.hardest.ceiling = self.hardest.ceiling.max(arc.ceiling),
        }
        None
    }

    fn probe(&mut self, excesses: Excesses, direction: Vector) -> Option<Rc<Probe>> {
        let furthest = excesses.part.furthest(direction)?;
        let solution = excesses.solve(direction);
        let excess = excesses.at_least(direction, &solution.reply);
        self.largest_excess = self.largest_excess.max(excess);
        if merit(excess, &solution.reply, excesses.scale)
            > merit(self.hardest.excess, &self.hardest.reply, excesses.scale)
        {
            self.hardest.excess = excess;
            self.hardest.reply = solution.reply;
        }
        let payoffs = excesses.against_mix(&solution.mix);
        let ceiling = excesses.all_at_most(direction, &payoffs, furthest);
        Some(Rc::new(Probe { direction, furthest, payoffs, ceiling }))
    }
}

/// The excess, with ties between excluding strategies broken towards the last column. Without this, rounding error
/// would decide which of a symmetric game's strategies is shown.
fn merit(excess: f64, reply: &[f64], scale: Scale) -> f64 {
    let last_column = reply.last().filter(|_| excess > scale.noise);
    excess + 10.0 * scale.margin_tolerance() * last_column.unwrap_or(&0.0)
}

/// The directions in which the part is bounded, anticlockwise. Between two of them, a polygon's furthest corner stays.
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

/// One column's excess at the two ends of an arc: `[strategy][direction]`.
type Crossed = [[f64; 2]; 2];

impl Arc {
    /// Along the chord, the direction, the strategy and a point of the part all move linearly from one end to the
    /// other. Each column's excess is then a parabola, whose top is known.
    fn new(excesses: Excesses, from: &Rc<Probe>, to: &Rc<Probe>) -> Self {
        let middle = plus(from.direction, to.direction);
        let anchors = match excesses.part {
            Part::Polygon(_) => [excesses.part.furthest(middle).unwrap_or(from.furthest); 2],
            _ => [from.furthest, to.furthest],
        };
        let at_both_ends = |payoff: &Expected, anchor: Vector| {
            [excesses.at_most(from.direction, payoff, anchor), excesses.at_most(to.direction, payoff, anchor)]
        };
        let pairs = from.payoffs.iter().zip(&to.payoffs);
        let columns: Vec<Crossed> =
            pairs.map(|(first, last)| [at_both_ends(first, anchors[0]), at_both_ends(last, anchors[1])]).collect();
        // The chord's directions are shorter than 1, but no shorter than this.
        let shortest = 0.5 * length(middle);
        let mut ceiling = top_on_chord(&columns, 1.0) / shortest;
        let other_ceiling = top_by_other_means(&columns) / shortest;
        if other_ceiling <= excesses.scale.zero_tolerance() {
            ceiling = ceiling.min(other_ceiling);
        }
        Self { ends: [from.clone(), to.clone()], ceiling }
    }

    /// Halving cannot bring the ceiling below those of the ends. So a short arc is left as it is once rounding error at
    /// its ends accounts for most of the distance between its ceiling and `excess`, the largest that has been proved.
    fn is_worth_halving(&self, excess: f64) -> bool {
        let [from, to] = &self.ends;
        let width = length(minus(from.direction, to.direction));
        let at_ends = from.ceiling.max(to.ceiling);
        width >= 1e-2 || (width >= 4.0 * f64::EPSILON && self.ceiling - at_ends > at_ends - excess.max(0.0))
    }
}

/// The highest parabola's top, on the chord that ends at `stretch` times the last direction.
fn top_on_chord(columns: &[Crossed], stretch: f64) -> f64 {
    columns.iter().map(|column| top_of_column(column, stretch)).fold(0.0, f64::max)
}

fn top_of_column(&[first, last]: &Crossed, stretch: f64) -> f64 {
    top_of_parabola(first[0], 0.5 * (last[0] + stretch * first[1]), stretch * last[1])
}

/// The best of three more bounds, which can prove at once that a whole arc has no excess. Either end's strategy may
/// serve throughout. Or a stretched chord may flatten the highest parabola, as it does in a game of regrets.
fn top_by_other_means(columns: &[Crossed]) -> f64 {
    let of_one_strategy = |end: usize| columns.iter().flat_map(|column| column[end]).fold(0.0, f64::max);
    let highest = columns.iter().max_by(|a, b| top_of_column(a, 1.0).total_cmp(&top_of_column(b, 1.0)));
    let stretch = highest.map(|[first, last]| -last[0] / first[1]).filter(|stretch| (0.25..=4.0).contains(stretch));
    let stretched = stretch.map_or(f64::INFINITY, |stretch| top_on_chord(columns, stretch) / stretch.min(1.0));
    stretched.min(of_one_strategy(0)).min(of_one_strategy(1))
}

/// The most of (1 − t)²·start + 2t(1 − t)·control + t²·end, for t from 0 to 1.
fn top_of_parabola(start: f64, control: f64, end: f64) -> f64 {
    if control <= start.max(end) {
        return start.max(end);
    }
    // Measured from the higher end, a hugely negative end cannot swallow the result.
    let higher = start.max(end);
    let rise = control - higher;
    higher + rise * (rise / (rise + (control - start.min(end))))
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
