//! Two `f64` lanes: a wasm SIMD register, or a portable equivalent.

pub(super) use lanes::Pair;

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod lanes {
    use core::arch::wasm32::*;

    #[derive(Clone, Copy)]
    pub(in crate::linalg) struct Pair(v128);

    impl Pair {
        #[inline(always)]
        pub fn splat(value: f64) -> Self {
            Self(f64x2_splat(value))
        }
        /// Uses one 128-bit load. Building the pair from two `f64` compiles to two 64-bit loads, which is far slower.
        #[inline(always)]
        #[allow(unsafe_code)]
        pub fn load(values: &[f64], at: usize) -> Self {
            // SAFETY: the slice is checked to hold two numbers, and wasm allows unaligned loads.
            Self(unsafe { v128_load(values[at..at + 2].as_ptr().cast()) })
        }
        #[inline(always)]
        #[allow(unsafe_code)]
        pub fn store(self, values: &mut [f64], at: usize) {
            // SAFETY: as for `load`.
            unsafe { v128_store(values[at..at + 2].as_mut_ptr().cast(), self.0) }
        }
        #[inline(always)]
        pub fn get(self) -> [f64; 2] {
            [f64x2_extract_lane::<0>(self.0), f64x2_extract_lane::<1>(self.0)]
        }
        #[inline(always)]
        pub fn plus(self, other: Self) -> Self {
            Self(f64x2_add(self.0, other.0))
        }
        #[inline(always)]
        pub fn times(self, other: Self) -> Self {
            Self(f64x2_mul(self.0, other.0))
        }
        #[inline(always)]
        pub fn abs(self) -> Self {
            Self(f64x2_abs(self.0))
        }
        /// `self` in the lanes where `test > floor`, and 0 elsewhere.
        #[inline(always)]
        pub fn where_above(self, test: Self, floor: Self) -> Self {
            Self(v128_and(self.0, f64x2_gt(test.0, floor.0)))
        }
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod lanes {
    #[derive(Clone, Copy)]
    pub(in crate::linalg) struct Pair([f64; 2]);

    impl Pair {
        #[inline(always)]
        pub fn splat(value: f64) -> Self {
            Self([value; 2])
        }
        #[inline(always)]
        pub fn load(values: &[f64], at: usize) -> Self {
            Self([values[at], values[at + 1]])
        }
        #[inline(always)]
        pub fn store(self, values: &mut [f64], at: usize) {
            [values[at], values[at + 1]] = self.0;
        }
        #[inline(always)]
        pub fn get(self) -> [f64; 2] {
            self.0
        }
        #[inline(always)]
        pub fn plus(self, other: Self) -> Self {
            Self([self.0[0] + other.0[0], self.0[1] + other.0[1]])
        }
        #[inline(always)]
        pub fn times(self, other: Self) -> Self {
            Self([self.0[0] * other.0[0], self.0[1] * other.0[1]])
        }
        #[inline(always)]
        pub fn abs(self) -> Self {
            Self([self.0[0].abs(), self.0[1].abs()])
        }
        /// `self` in the lanes where `test > floor`, and 0 elsewhere.
        #[inline(always)]
        pub fn where_above(self, test: Self, floor: Self) -> Self {
            let lane = |i: usize| if test.0[i] > floor.0[i] { self.0[i] } else { 0.0 };
            Self([lane(0), lane(1)])
        }
    }
}

impl Pair {
    #[inline(always)]
    pub fn total(self) -> f64 {
        let [a, b] = self.get();
        a + b
    }

    #[inline(always)]
    pub fn store_halves([low, high]: [Self; 2], four: &mut [f64; 4]) {
        low.store(four, 0);
        high.store(four, 2);
    }

    /// Loads four numbers as two pairs. Summing them in two independent accumulators hides the latency of addition.
    #[inline(always)]
    pub fn halves(four: &[f64; 4]) -> [Self; 2] {
        [Self::load(four, 0), Self::load(four, 2)]
    }
}
