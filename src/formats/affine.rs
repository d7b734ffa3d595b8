//! An affine map of payoffs in exact arithmetic, so that 1 − 0.62 gives exactly 0.38, and a third stays 1/3.

use super::game::{Payoffs, TYPED_CELLS};
use super::number;
use super::reading::Decimal;
use crate::Result;
use crate::error::require;
use crate::problems::LARGEST_PAYOFF;
use num_rational::BigRational;
use num_traits::ToPrimitive;

/// The map x ↦ factor·x + offset. Both fields are `[factor, offset]`.
pub(super) struct AffineMap {
    exact: [BigRational; 2],
    rounded: [f64; 2],
}

impl AffineMap {
    pub fn new(factor: BigRational, offset: BigRational) -> Self {
        let exact = [factor, offset];
        Self { rounded: exact.each_ref().map(|part| part.to_f64().unwrap_or(f64::NAN)), exact }
    }

    /// Applies the map to the cell `from`, and writes the result to the cell `[row, column]`.
    pub fn map_cell(&self, payoffs: &mut Payoffs, from: [usize; 2], [row, column]: [usize; 2]) -> Result<()> {
        let value = self.rounded[0] * payoffs.value(from[0], from[1]) + self.rounded[1] + 0.0;
        require!(value.abs() <= LARGEST_PAYOFF, "row {}, column {} comes out beyond ±1e300", row + 1, column + 1);
        let index = row * payoffs.columns + column;
        if index >= TYPED_CELLS && !payoffs.is_typed(from[0], from[1]) && !payoffs.is_typed(row, column) {
            payoffs.values[index] = value;
            return Ok(());
        }
        let exact = number::exact(&payoffs.text(from[0], from[1])).map(|own| own * &self.exact[0] + &self.exact[1]);
        let text = exact.as_ref().map_or_else(|| number::write(value), number::write_exact);
        payoffs.set(row, column, &text, Decimal::Point)
    }
}
