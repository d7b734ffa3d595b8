//! Figures as lists of shapes in pixels. Nothing here knows the browser, so the geometry is tested natively.

pub(crate) mod bars;
pub(crate) mod blackwell;
pub(crate) mod cone;
pub(crate) mod decision_tree;
pub(crate) mod figure_one;
pub(crate) mod formula;
mod geometry;
pub(crate) mod grid_world;
mod labels;
pub(crate) mod lift;
pub(crate) mod plot;
pub(crate) mod points;
mod shapes;
mod solid;
pub(crate) mod svg;
pub(crate) mod triangle;
pub(crate) mod wording;

pub(crate) use geometry::{Point, Viewport, point};
pub(crate) use shapes::*;
pub(crate) use solid::Camera;
