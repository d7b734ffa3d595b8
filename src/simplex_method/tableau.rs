//! The simplex method on a dense tableau, for programs with x ≥ 0 and Ax ≤ b, where b ≥ 0.

use crate::linalg::{add_scaled, scale};

/// Which variable enters the basis.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rule {
    LargestGain,
    /// It doubles the cost of a pivot, and on a large program saves most of them.
    SteepestEdge,
    /// It cannot cycle.
    Bland,
}

/// Variables below `unknowns` are the program's, and the rest are its constraints' slacks.
pub(crate) struct Tableau {
    unknowns: usize,
    /// A line for each constraint, then the objective. Each ends with its right-hand side.
    cells: Vec<f64>,
    basic: Vec<usize>,
    free: Vec<usize>,
    /// Entries below this count as 0.
    noise: f64,
}

impl Tableau {
    /// `lines` has each row of A followed by its b.
    pub fn new(unknowns: usize, mut lines: Vec<f64>, noise: f64) -> Self {
        let constraints = lines.len() / (unknowns + 1);
        lines.extend(std::iter::repeat_n(0.0, unknowns + 1));
        let basic = (unknowns..unknowns + constraints).collect();
        Self { unknowns, cells: lines, basic, free: (0..unknowns).collect(), noise }
    }

    fn line(&self, line: usize) -> &[f64] {
        &self.cells[line * (self.unknowns + 1)..][..self.unknowns + 1]
    }

    /// Sets what is to be maximised, by the worth of each unknown. The search goes on from where it is.
    pub fn aim(&mut self, worth: impl Fn(usize) -> f64) {
        let width = self.unknowns + 1;
        let (lines, objective) = self.cells.split_at_mut(self.basic.len() * width);
        objective.fill(0.0);
        for (cost, &variable) in objective.iter_mut().zip(&self.free).filter(|(_, it)| **it < self.unknowns) {
            *cost = -worth(variable);
        }
        for (line, &variable) in lines.chunks(width).zip(&self.basic).filter(|(_, it)| **it < self.unknowns) {
            add_scaled(objective, worth(variable), line);
        }
    }

    /// Makes one pivot, unless none gains.
    pub fn improve(&mut self, rule: Rule) -> bool {
        let Some(entering) = self.entering(rule) else { return false };
        let Some(leaving) = self.leaving(entering, rule) else { return false };
        self.pivot(leaving, entering);
        true
    }

    fn entering(&self, rule: Rule) -> Option<usize> {
        let costs = self.line(self.basic.len());
        let gains = (0..self.unknowns).filter(|&place| costs[place] < -self.noise);
        match rule {
            Rule::Bland => gains.min_by_key(|&place| self.free[place]),
            Rule::LargestGain => gains.min_by(|&a, &b| costs[a].total_cmp(&costs[b])),
            Rule::SteepestEdge => {
                let mut edges: Vec<(usize, f64)> = gains.map(|place| (place, 1.0)).collect();
                for line in self.cells.chunks(self.unknowns + 1) {
                    for (place, squared_length) in &mut edges {
                        *squared_length += line[*place] * line[*place];
                    }
                }
                let slope = |&(place, squared_length): &(usize, f64)| costs[place] / squared_length.sqrt();
                edges.into_iter().min_by(|a, b| slope(a).total_cmp(&slope(b))).map(|edge| edge.0)
            }
        }
    }

    /// Harris's ratio test: of the lines that bind first, up to rounding, the one with the soundest pivot.
    fn leaving(&self, entering: usize, rule: Rule) -> Option<usize> {
        let pivot = |line: usize| self.line(line)[entering];
        let room = |line: usize| self.line(line)[self.unknowns].max(0.0);
        let lines = || (0..self.basic.len()).filter(|&line| pivot(line) > self.noise);
        let longest = lines().map(|line| (room(line) + 0.01 * self.noise) / pivot(line)).fold(f64::INFINITY, f64::min);
        let binding = lines().filter(|&line| room(line) / pivot(line) <= longest);
        if rule == Rule::Bland {
            binding.min_by_key(|&line| self.basic[line])
        } else {
            binding.max_by(|&a, &b| pivot(a).total_cmp(&pivot(b)))
        }
    }

    fn pivot(&mut self, leaving: usize, entering: usize) {
        let width = self.unknowns + 1;
        let (above, rest) = self.cells.split_at_mut(leaving * width);
        let (pivot_line, below) = rest.split_at_mut(width);
        let inverse = 1.0 / pivot_line[entering];
        pivot_line[entering] = 1.0;
        scale(pivot_line, inverse);
        for line in above.chunks_mut(width).chain(below.chunks_mut(width)).filter(|line| line[entering] != 0.0) {
            let factor = std::mem::take(&mut line[entering]);
            add_scaled(line, -factor, pivot_line);
        }
        std::mem::swap(&mut self.basic[leaving], &mut self.free[entering]);
    }

    pub fn solution(&self) -> Vec<f64> {
        self.unknowns_at(self.unknowns)
    }

    /// The solution on the present basis if b were 1 for the last constraint and 0 for the rest, where it is feasible.
    pub fn solution_for_last_alone(&self) -> Option<Vec<f64>> {
        let last_slack = self.unknowns + self.basic.len() - 1;
        let place = self.free.iter().position(|&variable| variable == last_slack)?;
        (0..self.basic.len()).all(|line| self.line(line)[place] > -self.noise).then(|| self.unknowns_at(place))
    }

    fn unknowns_at(&self, place: usize) -> Vec<f64> {
        let mut values = vec![0.0; self.unknowns];
        for (line, &variable) in self.basic.iter().enumerate().filter(|(_, it)| **it < self.unknowns) {
            values[variable] = self.line(line)[place];
        }
        values
    }

    /// The solution of the dual program: one price for each constraint.
    pub fn prices(&self) -> Vec<f64> {
        let mut prices = vec![0.0; self.basic.len()];
        for (place, &variable) in self.free.iter().enumerate().filter(|(_, it)| **it >= self.unknowns) {
            prices[variable - self.unknowns] = self.line(self.basic.len())[place];
        }
        prices
    }
}
