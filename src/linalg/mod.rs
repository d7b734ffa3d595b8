//! Vector and matrix kernels. Each is written once over [`pair::Pair`], so the wasm SIMD build and the portable one
//! add in the same order and give the same bits.

mod dense;
mod matrix;
mod pair;
mod roots;
mod sparse;
mod vector;

pub(crate) use dense::{Dense, alignable};
pub(crate) use matrix::Matrix;
pub(crate) use roots::{increasing_root, water_level};
pub(crate) use sparse::Sparse;
pub(crate) use vector::*;
