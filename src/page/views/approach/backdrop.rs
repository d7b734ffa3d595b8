//! The layout of the picture, and its grid lines, legend and axis names.

use super::ring::{self, DirectionRing};
use crate::approach::plane::inner;
use crate::page::draw::wording::digits;
use crate::page::draw::{Align, Ink, Point, Scene, TEXT_SIZE, point, shortened};
use crate::page::playground::lens::{Framing, Lens};

/// The centres and radii of the main window and the magnifier: two circles that touch, placed diagonally.
pub(super) fn layout(size: Point) -> [(Point, f64); 2] {
    const SMALL: f64 = 0.42;
    let fits = |radius: f64| {
        let apart = radius * (1.0 + SMALL) + 8.0;
        let space = size - point(1.0, 1.0) * apart + point(8.0, 8.0);
        (space.length() >= apart).then_some((radius, apart, space))
    };
    let largest = 0.5 * size.x.min(size.y);
    let mut radii = (0..40).map(|step| largest * (1.0 - f64::from(step) / 100.0));
    let (radius, apart, space) = radii.find_map(fits).unwrap_or((0.6 * largest, largest, size * 0.5));
    // Spare space along the longer side is divided equally between the two ends.
    let offset = if size.x > size.y {
        let down = space.y.min(apart);
        point((apart * apart - down * down).sqrt().min(space.x), down)
    } else {
        let across = space.x.min(apart);
        point(across, (apart * apart - across * across).sqrt().min(space.y))
    };
    let centre = point(radius, radius) + (space - offset) * 0.5;
    [(centre, radius - ring::WIDTH), (centre + offset, SMALL * radius - 2.0)]
}

/// The main window's centre and radius when there is no magnifier.
pub(super) fn centred(size: Point) -> (Point, f64) {
    (size * 0.5, 0.5 * size.x.min(size.y) - ring::WIDTH)
}

/// Draws faint grid lines at round numbers. Returns their labels, each with its position near the rim.
pub(super) fn grid(scene: &mut Scene, lens: &Lens) -> Vec<(Point, String)> {
    let Framing { focus, reach } = lens.framing;
    let power = 10f64.powf((0.8 * reach).log10().floor());
    let spacing =
        [5.0, 2.0, 1.0].map(|factor| factor * power).into_iter().find(|&step| step <= 0.8 * reach).unwrap_or(power);
    let mut numbers = Vec::new();
    for (normal, inwards) in [([1.0, 0.0], point(0.3, -1.0)), ([0.0, 1.0], point(1.0, -0.3))] {
        let middle = (inner(normal, focus) / spacing).round();
        for step in -4..=4 {
            let level = (middle + f64::from(step)) * spacing;
            let Some(ends) = lens.chord(normal, level) else { continue };
            scene.line(ends, Ink::Rule.pen(if level == 0.0 { 1.8 } else { 1.0 }));
            let end = if (ends[1] - ends[0]).dot(inwards) > 0.0 { ends[0] } else { ends[1] };
            let shown_digits = (level.abs() / power).max(1.0).log10() as usize + 1;
            if (ends[1] - ends[0]).length() > lens.radius {
                numbers.push((end + inwards * 15.0, digits(level, shown_digits)));
            }
        }
    }
    numbers
}

/// Whether a picture of this size with no magnifier has room for the legend beside or below the window.
pub(super) fn leaves_room_for_legend(size: Point) -> bool {
    size.x - size.y >= 200.0 || size.y - size.x >= 130.0
}

/// Draws the legend of the ring's colours, in the corner that the magnifier leaves free.
pub(super) fn legend(scene: &mut Scene, lens: &Lens, ring: &DirectionRing, magnifier: Point) {
    let mut entries = vec![(Ink::After, 4.5, "can be forced"), (Ink::Loss, 9.0, "cannot be forced")];
    if ring.has_unbounded_directions() {
        entries.push((Ink::Rule, 4.5, "do not contain S"));
    }
    if ring.has_doubtful_directions() {
        entries.push((Ink::Muted, 1.5, "are undecided"));
    }
    let is_wide = scene.size.x > scene.size.y;
    let height = 19.0 * entries.len() as f64;
    let mut at = if is_wide {
        point((magnifier.x - 14.0).min(scene.size.x - 140.0), 38.0)
    } else {
        point(4.0, (scene.size.y - height - 10.0).min(lens.centre.y + lens.radius + 50.0))
    };
    scene.text(at, "Half-planes that", Align::Start, TEXT_SIZE, Ink::Muted);
    for (ink, width, text) in entries {
        at.y += 19.0;
        scene.rectangle(at - point(0.0, width / 2.0), at + point(16.0, width / 2.0), ink, 0.9);
        scene.text(at + point(22.0, 0.0), text, Align::Start, TEXT_SIZE, Ink::Muted);
    }
}

/// Writes the names of the axes in the corners to the left of the window.
pub(super) fn name_axes(scene: &mut Scene, lens: &Lens, names: &[String]) {
    let outer = lens.radius + ring::WIDTH;
    let labels = shortened(names, 14);
    let named = |axis: usize| labels.get(axis).filter(|_| !names[axis].is_empty());
    let texts = [named(1).map(|up| (-1.0, format!("↑ {up}"))), named(0).map(|across| (1.0, format!("{across} →")))];
    for (down, text) in texts.into_iter().flatten() {
        scene.text(lens.centre + point(2.0 - outer, down * (outer - 9.0)), text, Align::Start, TEXT_SIZE, Ink::Muted);
    }
}
