//! Finds each label a place near its anchor where it covers no other text.

use super::disc::Disc;
use super::wording::width;
use super::{Align, Ink, Point, Shape, point};

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Label {
    pub at: Point,
    pub preferred_side: Point,
    pub text: String,
    pub size: f64,
    pub ink: Ink,
}

/// The rectangle that a text or a handle covers, as its centre and half of its width and height.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct BoundingBox {
    centre: Point,
    half: Point,
}

impl BoundingBox {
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

pub(super) fn is_clear(text: &Shape, figure_size: Point, occupied: &[BoundingBox]) -> bool {
    BoundingBox::of(text)
        .is_some_and(|bounds| bounds.is_inside(figure_size) && !occupied.iter().any(|other| bounds.overlaps(*other)))
}

/// Positions the labels in the figure, and returns them as text shapes. A label never overlaps `occupied` or an earlier
/// label, and crosses `obstacles` only if there is no better position.
pub(super) fn place(
    labels: Vec<Label>,
    figure_size: Point,
    mut occupied: Vec<BoundingBox>,
    obstacles: &[[Point; 2]],
) -> Vec<Shape> {
    let mut texts = Vec::new();
    for Label { at, preferred_side, text, size, ink } in labels {
        let half = point(width(&text, size) / 2.0 + 1.0, 0.6 * size);
        let candidate = |(gap, turn): (f64, i32)| {
            let side = Point::at_angle(preferred_side.angle() + f64::from(turn) * std::f64::consts::PI / 8.0);
            // The distance from the box's centre to its edge, so that `gap` is measured from the edge to the anchor.
            let edge = (half.x / side.x.abs()).min(half.y / side.y.abs());
            let bounds = BoundingBox { centre: at + side * (gap + edge), half };
            let crossings = obstacles.iter().filter(|&&stroke| bounds.is_crossed_by(stroke)).count();
            (bounds, gap + 1.5 * f64::from(turn.abs()) + 30.0 * crossings as f64)
        };
        let candidates = [7.0, 14.0, 24.0, 38.0, 56.0]
            .into_iter()
            .flat_map(|gap| (-7..=8).map(move |turn| (gap, turn)))
            .map(candidate);
        let free = candidates.filter(|(bounds, _)| {
            bounds.is_inside(figure_size) && !occupied.iter().any(|other| bounds.overlaps(*other))
        });
        // A label with no room at all is left out rather than laid over another.
        if let Some((bounds, _)) = free.min_by(|a, b| a.1.total_cmp(&b.1)) {
            occupied.push(bounds);
            texts.push(Shape::Text { at: bounds.centre, text, align: Align::Middle, size, ink });
        }
    }
    texts
}
