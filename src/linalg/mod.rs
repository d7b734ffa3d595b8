//! Vector and matrix kernels. Each is written once over [`pair::Pair`] or [`quad::Quad`], so the wasm SIMD build and
//! the portable one add in the same order and give the same bits.

mod cholesky;
mod dense;
mod double_double;
mod f32_matrix;
mod inverse;
mod matrix;
mod pair;
mod quad;
mod real;
mod roots;
mod sparse;
mod vector;

pub(crate) use cholesky::Cholesky;
pub(crate) use dense::{Dense, alignable, alignable_copy};
pub(crate) use double_double::DoubleDouble;
pub(crate) use f32_matrix::F32Matrix;
pub(crate) use inverse::gauss_jordan;
pub(crate) use matrix::Matrix;
pub(crate) use real::Real;
pub(crate) use roots::{increasing_root, water_level};
pub(crate) use sparse::Sparse;
pub(crate) use vector::*;
