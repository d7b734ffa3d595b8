//! Finds each label a place near its anchor where it covers no other text.

use super::disc::Disc;
use super::wording::width;
use super::{Align, Ink, Point, Shape, point};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Label {
    pub at: Point,
    pub prefer: Point,
    pub text: String,
    pub size: f64,
    pub ink: Ink,
}

/// The rectangle that a text covers.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Patch {
    centre: Point,
    half: Point,
}

impl Patch {
    pub fn around(disc: Disc) -> Self {
        Self { centre: disc.centre, half: point(disc.radius, disc.radius) }
    }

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

pub(super) fn is_clear(text: &Shape, room: Point, taken: &[Patch]) -> bool {
    Patch::of(text).is_some_and(|patch| patch.is_inside(room) && !taken.iter().any(|other| patch.overlaps(*other)))
}

/// The labels as texts, in a figure of size `room` that already holds the rest.
pub(super) fn place(labels: Vec<Label>, room: Point, mut taken: Vec<Patch>, obstacles: &[[Point; 2]]) -> Vec<Shape> {
    let mut texts = Vec::new();
    for Label { at, prefer, text, size, ink } in labels {
        let half = point(width(&text, size) / 2.0 + 1.0, 0.6 * size);
        let candidate = |(gap, turn): (f64, i32)| {
            let side = Point::at_angle(prefer.angle() + f64::from(turn) * std::f64::consts::PI / 8.0);
            // The distance at which the patch's edge, not its centre, is `gap` from the anchor.
            let edge = (half.x / side.x.abs()).min(half.y / side.y.abs());
            let patch = Patch { centre: at + side * (gap + edge), half };
            let crossings = obstacles.iter().filter(|&&stroke| patch.is_crossed_by(stroke)).count();
            (patch, gap + 1.5 * f64::from(turn.abs()) + 30.0 * crossings as f64)
        };
        let candidates = [7.0, 14.0, 24.0, 38.0, 56.0]
            .into_iter()
            .flat_map(|gap| (-7..=8).map(move |turn| (gap, turn)))
            .map(candidate);
        let free =
            candidates.filter(|(patch, _)| patch.is_inside(room) && !taken.iter().any(|other| patch.overlaps(*other)));
        // A label with no room at all is left out rather than laid over another.
        if let Some((patch, _)) = free.min_by(|a, b| a.1.total_cmp(&b.1)) {
            taken.push(patch);
            texts.push(Shape::Text { at: patch.centre, text, align: Align::Middle, size, ink });
        }
    }
    texts
}
