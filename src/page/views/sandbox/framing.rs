//! Zooms out to keep everything in a figure visible, at any size: on the screen, or in an exported file.

use crate::page::draw::{Point, Viewport};

/// The pixels between a handle's centre and the top edge, where the figure's SVG and PNG buttons are.
pub(super) const TOP_MARGIN: f64 = 38.0;
/// The pixels between a point and the other edges.
const MARGIN: f64 = 14.0;

/// The least factor, at least 1, by which `view` must zoom out around its origin to contain the points and handles.
pub(super) fn zoom_out(view: Viewport, size: Point, points: &[Point], handles: &[Point]) -> f64 {
    let factor = |at: Point, top_margin: f64| {
        let offset = view.pixel(at) - view.origin;
        let across = if offset.x > 0.0 { size.x - view.origin.x - MARGIN } else { view.origin.x - MARGIN };
        let vertical = if offset.y > 0.0 { size.y - view.origin.y - MARGIN } else { view.origin.y - top_margin };
        (offset.x.abs() / across.max(1.0)).max(offset.y.abs() / vertical.max(1.0))
    };
    let for_points = points.iter().map(|&at| factor(at, MARGIN));
    let for_handles = handles.iter().map(|&at| factor(at, TOP_MARGIN));
    for_points.chain(for_handles).fold(1.0, f64::max)
}
