//! The simplex method on a dense tableau, for programs with x ≥ 0 and Ax ≤ b, where b ≥ 0.

use crate::linalg::{add_scaled, scale};

/// The pivot rule, which chooses the variable that enters the basis.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rule {
    /// Dantzig's rule: the variable with the largest objective coefficient.
    LargestGain,
    /// This rule doubles the cost of a pivot, but needs far fewer pivots on a large program.
    SteepestEdge,
    /// Bland's rule, which cannot cycle.
    Bland,
}

/// The variables with an index below `unknowns` are the program's own, and the rest are its constraints' slacks.
pub(crate) struct Tableau {
    unknowns: usize,
    /// A row for each constraint, then one for the objective. Each row ends with its right-hand side.
    cells: Vec<f64>,
    basic: Vec<usize>,
    nonbasic: Vec<usize>,
    /// Entries below this count as 0.
    noise: f64,
}

impl Tableau {
    /// `rows` has each row of A followed by its b.
    pub fn new(unknowns: usize, mut rows: Vec<f64>, noise: f64) -> Self {
        let constraints = rows.len() / (unknowns + 1);
        rows.extend(std::iter::repeat_n(0.0, unknowns + 1));
        let basic = (unknowns..unknowns + constraints).collect();
        Self { unknowns, cells: rows, basic, nonbasic: (0..unknowns).collect(), noise }
    }

    fn row(&self, row: usize) -> &[f64] {
        &self.cells[row * (self.unknowns + 1)..][..self.unknowns + 1]
    }

    /// Sets the objective to maximise, given each unknown's coefficient. The search continues from the current basis.
    pub fn set_objective(&mut self, coefficient: impl Fn(usize) -> f64) {
        let width = self.unknowns + 1;
        let (rows, objective) = self.cells.split_at_mut(self.basic.len() * width);
        objective.fill(0.0);
        for (cost, &variable) in objective.iter_mut().zip(&self.nonbasic).filter(|(_, it)| **it < self.unknowns) {
            *cost = -coefficient(variable);
        }
        for (row, &variable) in rows.chunks(width).zip(&self.basic).filter(|(_, it)| **it < self.unknowns) {
            add_scaled(objective, coefficient(variable), row);
        }
    }

    /// Makes one pivot. Returns false if there is none to make, because the basis is optimal or the program unbounded.
    pub fn improve(&mut self, rule: Rule) -> bool {
        let Some(entering) = self.entering(rule) else { return false };
        let Some(leaving) = self.leaving(entering, rule) else { return false };
        self.pivot(leaving, entering);
        true
    }

    fn entering(&self, rule: Rule) -> Option<usize> {
        let costs = self.row(self.basic.len());
        let gains = (0..self.unknowns).filter(|&column| costs[column] < -self.noise);
        match rule {
            Rule::Bland => gains.min_by_key(|&column| self.nonbasic[column]),
            Rule::LargestGain => gains.min_by(|&a, &b| costs[a].total_cmp(&costs[b])),
            Rule::SteepestEdge => {
                let mut edges: Vec<(usize, f64)> = gains.map(|column| (column, 1.0)).collect();
                for row in self.cells.chunks(self.unknowns + 1) {
                    for (column, squared_length) in &mut edges {
                        *squared_length += row[*column] * row[*column];
                    }
                }
                let slope = |&(column, squared_length): &(usize, f64)| costs[column] / squared_length.sqrt();
                edges.into_iter().min_by(|a, b| slope(a).total_cmp(&slope(b))).map(|edge| edge.0)
            }
        }
    }

    /// Harris's ratio test: among the rows that become tight first, up to rounding, chooses the one with the largest
    /// pivot element. Bland's rule chooses the one with the lowest variable instead.
    fn leaving(&self, entering: usize, rule: Rule) -> Option<usize> {
        let pivot = |row: usize| self.row(row)[entering];
        let right_side = |row: usize| self.row(row)[self.unknowns].max(0.0);
        let rows = || (0..self.basic.len()).filter(|&row| pivot(row) > self.noise);
        let longest =
            rows().map(|row| (right_side(row) + 0.01 * self.noise) / pivot(row)).fold(f64::INFINITY, f64::min);
        let binding = rows().filter(|&row| right_side(row) / pivot(row) <= longest);
        if rule == Rule::Bland {
            binding.min_by_key(|&row| self.basic[row])
        } else {
            binding.max_by(|&a, &b| pivot(a).total_cmp(&pivot(b)))
        }
    }

    fn pivot(&mut self, leaving: usize, entering: usize) {
        let width = self.unknowns + 1;
        let (above, rest) = self.cells.split_at_mut(leaving * width);
        let (pivot_row, below) = rest.split_at_mut(width);
        let inverse = 1.0 / pivot_row[entering];
        pivot_row[entering] = 1.0;
        scale(pivot_row, inverse);
        for row in above.chunks_mut(width).chain(below.chunks_mut(width)).filter(|row| row[entering] != 0.0) {
            let factor = std::mem::take(&mut row[entering]);
            add_scaled(row, -factor, pivot_row);
        }
        std::mem::swap(&mut self.basic[leaving], &mut self.nonbasic[entering]);
    }

    pub fn solution(&self) -> Vec<f64> {
        self.unknowns_at(self.unknowns)
    }

    /// The solution that the current basis would give if b were 1 for the last constraint and 0 for the rest. Returns
    /// `None` if that solution is infeasible, or if the last constraint's slack is basic.
    pub fn solution_for_last_alone(&self) -> Option<Vec<f64>> {
        let last_slack = self.unknowns + self.basic.len() - 1;
        let column = self.nonbasic.iter().position(|&variable| variable == last_slack)?;
        (0..self.basic.len()).all(|row| self.row(row)[column] > -self.noise).then(|| self.unknowns_at(column))
    }

    fn unknowns_at(&self, column: usize) -> Vec<f64> {
        let mut values = vec![0.0; self.unknowns];
        for (row, &variable) in self.basic.iter().enumerate().filter(|(_, it)| **it < self.unknowns) {
            values[variable] = self.row(row)[column];
        }
        values
    }

    /// The solution of the dual program, with one value for each constraint.
    pub fn dual_solution(&self) -> Vec<f64> {
        let mut dual_solution = vec![0.0; self.basic.len()];
        for (column, &variable) in self.nonbasic.iter().enumerate().filter(|(_, it)| **it >= self.unknowns) {
            dual_solution[variable - self.unknowns] = self.row(self.basic.len())[column];
        }
        dual_solution
    }
}
