//! Four `f32` lanes: a wasm SIMD register, or a portable equivalent.

pub(super) use lanes::Quad;

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod lanes {
    use core::arch::wasm32::*;

    #[derive(Clone, Copy, Debug)]
    pub(in crate::linalg) struct Quad(v128);

    impl Quad {
        #[inline(always)]
        pub fn new([a, b, c, d]: [f32; 4]) -> Self {
            Self(f32x4(a, b, c, d))
        }
        #[inline(always)]
        pub fn splat(value: f32) -> Self {
            Self(f32x4_splat(value))
        }
        #[inline(always)]
        pub fn get(self) -> [f32; 4] {
            [
                f32x4_extract_lane::<0>(self.0),
                f32x4_extract_lane::<1>(self.0),
                f32x4_extract_lane::<2>(self.0),
                f32x4_extract_lane::<3>(self.0),
            ]
        }
        #[inline(always)]
        pub fn plus_product(self, first: Self, second: Self) -> Self {
            Self(f32x4_add(self.0, f32x4_mul(first.0, second.0)))
        }
    }
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod lanes {
    #[derive(Clone, Copy, Debug)]
    pub(in crate::linalg) struct Quad([f32; 4]);

    impl Quad {
        #[inline(always)]
        pub fn new(values: [f32; 4]) -> Self {
            Self(values)
        }
        #[inline(always)]
        pub fn splat(value: f32) -> Self {
            Self([value; 4])
        }
        #[inline(always)]
        pub fn get(self) -> [f32; 4] {
            self.0
        }
        #[inline(always)]
        pub fn plus_product(self, first: Self, second: Self) -> Self {
            let lane = |i: usize| self.0[i] + first.0[i] * second.0[i];
            Self([lane(0), lane(1), lane(2), lane(3)])
        }
    }
}
