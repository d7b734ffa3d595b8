//! Ordinary axes: a rectangular window on the plane at equal scales, with a grid and numbers along two sides.

use super::lens::{Framing, Lens};
use crate::approach::plane::Vector;
use crate::page::draw::wording::{digits, width};
use crate::page::draw::{Align, Ink, Point, Scene, TEXT_SIZE, point};

/// The margins for the tick labels and the axes' names: first left and top, then right and bottom.
const MARGINS: [Point; 2] = [point(38.0, 26.0), point(12.0, 42.0)];
/// Where there is room, the window shows up to this many times the width or the height that was asked for.
const MOST_SPARE: f64 = 1.5;
const LEAST_PIXELS_BETWEEN_LINES: f64 = 38.0;

/// The lower left and the upper right corner of a box that contains the points, with a border around them.
pub(crate) fn box_around(points: &[Vector], border: f64) -> [Vector; 2] {
    let extreme = |pick: fn(f64, f64) -> f64, border: f64| {
        [0, 1].map(|axis| points.iter().map(|at| at[axis]).reduce(pick).unwrap_or(0.0) + border)
    };
    [extreme(f64::min, -border), extreme(f64::max, border)]
}

/// The largest window in a figure of this size that shows the box between `low` and `high`.
pub(crate) fn window([low, high]: [Vector; 2], size: Point) -> Lens {
    let available = size - MARGINS[0] - MARGINS[1];
    let available = point(available.x.max(20.0), available.y.max(20.0));
    let span = Point::from(high) - low.into();
    let zoom = (available.x / span.x).min(available.y / span.y);
    let shown = point(available.x.min(MOST_SPARE * zoom * span.x), available.y.min(MOST_SPARE * zoom * span.y));
    let framing = Framing::around(&[low, high]);
    Lens { framing, centre: MARGINS[0] + available * 0.5, radius: zoom * framing.reach, half_size: Some(shown * 0.5) }
}

/// The round numbers that the window shows along an axis, each with its text.
fn ticks(lens: &Lens, axis: usize, half_length: f64) -> Vec<(f64, String)> {
    let least = LEAST_PIXELS_BETWEEN_LINES / lens.zoom();
    let power = 10f64.powf(least.log10().floor());
    let spacing = [1.0, 2.0, 5.0].into_iter().find(|factor| factor * power >= least).unwrap_or(10.0) * power;
    let [first, last] = [-1.0, 1.0].map(|side| (lens.framing.focus[axis] + side * half_length / lens.zoom()) / spacing);
    let values = (first.ceil() as i64..=last.floor() as i64).map(|multiple| multiple as f64 * spacing);
    values.map(|value| (value, digits(value, 4))).collect()
}

/// Draws the grid and the frame. `names` are those of the horizontal and the vertical axis.
pub(crate) fn draw_axes(scene: &mut Scene, lens: &Lens, [across, up]: [&str; 2]) {
    let half = lens.half_size.unwrap_or_default();
    let [top_left, bottom_right] = [lens.centre - half, lens.centre + half];
    let pen = |value: f64| if value == 0.0 { Ink::Muted.pen(1.0).faded(0.7) } else { Ink::Rule.pen(1.0) };
    let mut written_up_to = 0.0;
    for (value, text) in ticks(lens, 0, half.x) {
        let (x, half_width) = (lens.pixel([value, 0.0]).x, 0.5 * width(&text, TEXT_SIZE) + 2.0);
        scene.line([point(x, top_left.y), point(x, bottom_right.y)], pen(value));
        if x - half_width > written_up_to && x + half_width < scene.size.x {
            scene.text(point(x, bottom_right.y + 13.0), text, Align::Middle, TEXT_SIZE, Ink::Muted);
            written_up_to = x + half_width;
        }
    }
    for (value, text) in ticks(lens, 1, half.y) {
        let y = lens.pixel([0.0, value]).y;
        scene.line([point(top_left.x, y), point(bottom_right.x, y)], pen(value));
        let is_clear_of_corners = top_left.y + 4.0 < y && y < bottom_right.y - 4.0;
        if is_clear_of_corners && width(&text, TEXT_SIZE) + 7.0 < top_left.x {
            scene.text(point(top_left.x - 5.0, y), text, Align::End, TEXT_SIZE, Ink::Muted);
        }
    }
    scene.outline(&lens.rim(), Ink::Muted.pen(1.0));
    scene.text(point(lens.centre.x, bottom_right.y + 32.0), across, Align::Middle, TEXT_SIZE, Ink::Muted);
    let left = (top_left.x - 24.0).min(scene.size.x - width(up, TEXT_SIZE) - 4.0);
    scene.text(point(left, top_left.y - 14.0), up, Align::Start, TEXT_SIZE, Ink::Muted);
}

#[test]
fn a_window_shows_its_box_at_equal_scales_and_cuts_lines_at_its_sides() {
    // The room is 200 by 100 pixels, so the height sets the scale: 25 pixels to a unit.
    let lens = window([[0.0, 0.0], [4.0, 4.0]], point(250.0, 168.0));
    assert!((lens.pixel([4.0, 4.0]) - lens.pixel([0.0, 0.0]) - point(100.0, -100.0)).length() < 1e-9);
    let [from, to] = lens.clip_segment(lens.pixel([-10.0, 1.0]), lens.pixel([3.0, 1.0])).unwrap();
    assert!((from - lens.pixel([-1.0, 1.0])).length() < 1e-9 && to == lens.pixel([3.0, 1.0]));
    assert_eq!(lens.clip_segment(lens.pixel([0.0, 5.0]), lens.pixel([4.0, 6.0])), None);
}
