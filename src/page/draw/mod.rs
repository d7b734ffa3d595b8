//! Figures as lists of shapes, in pixel coordinates. This module uses no browser API, so it is tested natively.

pub(crate) mod bars;
pub(crate) mod cone;
pub(crate) mod disc;
pub(crate) mod formula;
mod geometry;
mod labels;
mod motion;
mod names;
pub(crate) mod plot;
mod scene;
mod shapes;
mod shortening;
pub(crate) mod svg;
#[cfg(test)]
pub(crate) mod tests;
pub(crate) mod tex;
pub(crate) mod triangle;
pub(crate) mod view_3d;
pub(crate) mod wording;

pub(crate) use geometry::{Point, Viewport, point};
pub(crate) use motion::progress;
pub(crate) use scene::Scene;
pub(crate) use shapes::{
    Align, Handle, Ink, LegendEntry, Mark, Pen, SERIF_SCALE, SUBSCRIPT, SYMBOL_SIZE, Shape, Swatch, TEXT_SIZE, VARIABLE,
};
pub(crate) use shortening::shortened;
pub(crate) use view_3d::Camera;
