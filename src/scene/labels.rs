//! Finds each label a place near its anchor where it covers no other text.

use super::wording::width;
use super::{Align, Ink, Point, Scene, Shape, point};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Label {
    pub at: Point,
    pub prefer: Point,
    pub text: String,
    pub size: f64,
    pub ink: Ink,
}

#[derive(Clone, Copy)]
pub(super) struct Frame {
    centre: Point,
    half: Point,
}

impl Frame {
    pub fn of(shape: &Shape) -> Option<Self> {
        let Shape::Text { at, text, align, size, .. } = shape else { return None };
        let half = point(width(text, *size) / 2.0 + 1.0, 0.6 * size);
        let shift = match align {
            Align::Start => half.x,
            Align::Middle => 0.0,
            Align::End => -half.x,
        };
        Some(Self { centre: *at + point(shift, 0.0), half })
    }

    pub fn overlaps(self, other: Self) -> bool {
        let apart = self.centre - other.centre;
        apart.x.abs() < self.half.x + other.half.x && apart.y.abs() < self.half.y + other.half.y
    }

    pub fn is_inside(self, size: Point) -> bool {
        let (low, high) = (self.centre - self.half, self.centre + self.half);
        low.x >= 0.0 && low.y >= 0.0 && high.x <= size.x && high.y <= size.y
    }

    fn is_crossed_by(self, [from, to]: [Point; 2]) -> bool {
        let extent =
            Self { centre: from.towards(to, 0.5), half: point((to.x - from.x).abs(), (to.y - from.y).abs()) * 0.5 };
        let normal = (to - from).perpendicular();
        self.overlaps(extent)
            && normal.dot(self.centre - from).abs() <= self.half.x * normal.x.abs() + self.half.y * normal.y.abs()
    }
}

pub(super) fn place(scene: &mut Scene) {
    let grips = scene
        .handles
        .iter()
        .filter(|handle| handle.grip.is_some())
        .map(|handle| Frame { centre: handle.at, half: point(9.0, 9.0) });
    let mut taken: Vec<Frame> = scene.shapes.iter().filter_map(Frame::of).chain(grips).collect();
    for Label { at, prefer, text, size, ink } in std::mem::take(&mut scene.labels) {
        let half = point(width(&text, size) / 2.0 + 1.0, 0.6 * size);
        let candidate = |(gap, turn): (f64, i32)| {
            let side = Point::at_angle(prefer.angle() + f64::from(turn) * std::f64::consts::PI / 8.0);
            // The distance at which the frame's edge, not its centre, is `gap` from the anchor.
            let edge = (half.x / side.x.abs()).min(half.y / side.y.abs());
            let frame = Frame { centre: at + side * (gap + edge), half };
            let crossings = scene.obstacles.iter().filter(|&&stroke| frame.is_crossed_by(stroke)).count();
            (frame, gap + 1.5 * f64::from(turn.abs()) + 30.0 * crossings as f64)
        };
        let candidates = [7.0, 14.0, 24.0, 38.0, 56.0]
            .into_iter()
            .flat_map(|gap| (-7..=8).map(move |turn| (gap, turn)))
            .map(candidate);
        let free = candidates
            .filter(|(frame, _)| frame.is_inside(scene.size) && !taken.iter().any(|other| frame.overlaps(*other)));
        // A label with no room at all is left out rather than laid over another.
        if let Some((frame, _)) = free.min_by(|a, b| a.1.total_cmp(&b.1)) {
            taken.push(frame);
            scene.text(frame.centre, text, Align::Middle, size, ink);
        }
    }
}

/// Panics unless the scene is fit to show: all numbers finite, and no text outside it or on other text.
#[cfg(test)]
pub(super) fn assert_tidy(scene: &Scene) {
    let all = format!("{:?} {:?} {} {}", scene.shapes, scene.handles, scene.description, scene.note);
    assert!(!all.contains("NaN") && !all.contains("inf,") && !all.contains("inf "), "{all}");
    let frames: Vec<_> = scene.shapes.iter().filter_map(|shape| Some((Frame::of(shape)?, shape))).collect();
    for (index, (frame, shape)) in frames.iter().enumerate() {
        assert!(frame.is_inside(scene.size), "{shape:?} is cut off");
        frames[..index]
            .iter()
            .for_each(|(other, under)| assert!(!frame.overlaps(*other), "{shape:?} covers {under:?}"));
    }
}
