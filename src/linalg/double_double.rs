//! Double-double arithmetic: numbers of about 32 digits, each the sum of two `f64` (Dekker 1971). The existing crates
//! for this need a fused multiply-add, which WebAssembly lacks.

use super::Real;
use std::ops::{Add, Div, Mul, Neg};

#[derive(Clone, Copy, Debug)]
pub(crate) struct DoubleDouble {
    high: f64,
    low: f64,
}

impl DoubleDouble {
    /// The exact sum of two numbers, provided that |`large`| ≥ |`small`|.
    #[inline(always)]
    fn fast_two_sum(large: f64, small: f64) -> Self {
        let high = large + small;
        Self { high, low: small - (high - large) }
    }
}

/// Splits a number into two parts of 26 bits each, so that products of parts are exact. The constant is 2²⁷ + 1.
#[inline(always)]
fn split(value: f64) -> [f64; 2] {
    let scaled = 134_217_729.0 * value;
    let high = scaled - (scaled - value);
    [high, value - high]
}

impl From<f64> for DoubleDouble {
    #[inline(always)]
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Add for DoubleDouble {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        let sum = self.high + other.high;
        let from_other = sum - self.high;
        let rounding_error = (self.high - (sum - from_other)) + (other.high - from_other);
        Self::fast_two_sum(sum, rounding_error + self.low + other.low)
    }
}

impl Mul for DoubleDouble {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        let product = self.high * other.high;
        let [a, b] = split(self.high);
        let [c, d] = split(other.high);
        let rounding_error = ((a * c - product) + a * d + b * c) + b * d;
        Self::fast_two_sum(product, rounding_error + self.high * other.low + self.low * other.high)
    }
}

impl Neg for DoubleDouble {
    type Output = Self;

    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl Div for DoubleDouble {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        let remainder = self + -(other * first.into());
        Self::fast_two_sum(first, remainder.high / other.high)
    }
}

impl Real for DoubleDouble {
    const EPSILON: f64 = f64::EPSILON * f64::EPSILON;
    const COST: f64 = 15.0;

    fn rounded(self) -> f64 {
        self.high
    }
}

#[test]
fn it_keeps_what_a_double_loses() {
    let [one, tiny, three] = [1.0, 2f64.powi(-40), 3.0].map(DoubleDouble::from);
    let square = (one + tiny) * (one + tiny);
    assert_eq!((square + -one + -(tiny + tiny)).rounded(), 2f64.powi(-80));
    assert!((one / three * three + -one).rounded().abs() < 1e-31);
}
