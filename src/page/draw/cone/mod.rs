//! A learner's round drawn as in the paper's Figure 1.

pub(crate) mod arrows;
pub(crate) mod caption;
pub(crate) mod diagram;
mod magnifier;
pub(crate) mod plane;
pub(crate) mod space;
mod story;
mod turning;

pub(crate) use space::Space;
pub(crate) use story::ConeFigure;
pub(crate) use turning::turning;
