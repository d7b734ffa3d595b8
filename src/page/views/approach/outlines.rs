//! The shapes that a part of the target can have, their text in links, and their defaults.

use crate::Result;
use crate::approach::Target;
use crate::approach::part::Outline;
use crate::formats::notation::FromText;
use crate::named::named_enum;
use crate::page::shell::keys::ToText;

named_enum! {
    pub(super) enum PartShape {
        Point = ("point", "Point"),
        Segment = ("segment", "Segment"),
        Polygon = ("polygon", "Polygon"),
        Disc = ("disc", "Disc"),
        HalfPlane = ("halfplane", "Half-plane"),
        Quadrant = ("quadrant", "Quadrant"),
    }
}

impl PartShape {
    pub fn of(spec: &Outline) -> Self {
        match spec {
            Outline::Polygon(points) if points.len() == 1 => Self::Point,
            Outline::Polygon(points) if points.len() == 2 => Self::Segment,
            Outline::Polygon(_) => Self::Polygon,
            Outline::Disc { .. } => Self::Disc,
            Outline::HalfPlane { .. } => Self::HalfPlane,
            Outline::Quadrant { .. } => Self::Quadrant,
        }
    }

    /// The shape's name in a link.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Point | Self::Segment | Self::Polygon => "polygon",
            Self::Disc => "disc",
            Self::HalfPlane => "halfplane",
            Self::Quadrant => "quadrant",
        }
    }

    /// A hint that says which numbers describe the shape.
    pub fn pattern(self) -> &'static str {
        match self {
            Self::Point => "x, y",
            Self::Segment | Self::Polygon => "x, y; x, y; …",
            Self::Disc => "x, y, radius",
            Self::HalfPlane => "a, b, c for ax + by ≤ c",
            Self::Quadrant => "its corner x, y",
        }
    }

    /// A part of this shape near `[x, y]`, which extends about `size` from there. `snap` rounds a coordinate.
    pub fn part_near(self, [x, y]: [f64; 2], size: f64, snap: impl Fn(f64) -> f64) -> Outline {
        let at = |across: f64, up: f64| [snap(x + across * size), snap(y + up * size)];
        match self {
            Self::Point => Outline::Polygon(vec![at(0.0, 0.0)]),
            Self::Segment => Outline::Polygon(vec![at(-0.8, -0.6), at(0.8, 0.6)]),
            Self::Polygon => Outline::Polygon(vec![at(-0.9, -0.5), at(0.6, -0.8), at(0.9, 0.4), at(-0.3, 0.9)]),
            Self::Disc => Outline::Disc { centre: at(0.0, 0.0), radius: snap(size) },
            Self::HalfPlane => Outline::HalfPlane { normal: [1.0, 1.0], level: snap(x + y) },
            Self::Quadrant => Outline::Quadrant { corner: at(0.0, 0.0) },
        }
    }
}

/// A part's numbers, as a link has them after the colon.
pub(super) fn numbers_of(spec: &Outline) -> String {
    match *spec {
        Outline::Polygon(ref points) => points.write(),
        Outline::Disc { centre: [x, y], radius } => [x, y, radius].write(),
        Outline::HalfPlane { normal: [a, b], level } => [a, b, level].write(),
        Outline::Quadrant { corner } => corner.write(),
    }
}

impl FromText for Target {
    fn read(text: &str) -> Result<Self> {
        text.parse()
    }
}

impl ToText for Target {
    fn write(&self) -> String {
        let part = |spec| format!("{}:{}", PartShape::of(spec).keyword(), numbers_of(spec));
        self.outlines.iter().map(part).collect::<Vec<_>>().join("|")
    }
}

/// Changes the target's parts. If the result is invalid, returns an error and leaves the target unchanged.
pub(super) fn reshape(target: &mut Target, change: impl FnOnce(&mut Vec<Outline>)) -> Result<()> {
    let mut outlines = target.outlines.clone();
    change(&mut outlines);
    *target = Target::of(outlines).map_err(|error| error.at("the target"))?;
    Ok(())
}
