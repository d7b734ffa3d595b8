//! The target's parts as the page names, writes and makes them.

use crate::Result;
use crate::approach::Target;
use crate::approach::part::Outline;
use crate::formats::notation::FromText;
use crate::named::named_enum;
use crate::page::shell::keys::ToText;

named_enum! {
    pub(super) enum Form {
        Point = ("point", "Point"),
        Segment = ("segment", "Segment"),
        Polygon = ("polygon", "Polygon"),
        Disc = ("disc", "Disc"),
        HalfPlane = ("halfplane", "Half-plane"),
        Quadrant = ("quadrant", "Quadrant"),
    }
}

impl Form {
    pub fn of(outline: &Outline) -> Self {
        match outline {
            Outline::Polygon(points) if points.len() == 1 => Self::Point,
            Outline::Polygon(points) if points.len() == 2 => Self::Segment,
            Outline::Polygon(_) => Self::Polygon,
            Outline::Disc { .. } => Self::Disc,
            Outline::HalfPlane { .. } => Self::HalfPlane,
            Outline::Quadrant { .. } => Self::Quadrant,
        }
    }

    /// Its name in a link.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Point | Self::Segment | Self::Polygon => "polygon",
            Self::Disc => "disc",
            Self::HalfPlane => "halfplane",
            Self::Quadrant => "quadrant",
        }
    }

    /// What its numbers are.
    pub fn pattern(self) -> &'static str {
        match self {
            Self::Point => "x, y",
            Self::Segment | Self::Polygon => "x, y; x, y; …",
            Self::Disc => "x, y, radius",
            Self::HalfPlane => "a, b, c for ax + by ≤ c",
            Self::Quadrant => "its corner x, y",
        }
    }

    /// One that lies about `[x, y]`, and reaches `size` from there. `snap` rounds a coordinate.
    pub fn made(self, [x, y]: [f64; 2], size: f64, snap: impl Fn(f64) -> f64) -> Outline {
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
pub(super) fn numbers_of(outline: &Outline) -> String {
    match *outline {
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
        let part = |outline| format!("{}:{}", Form::of(outline).keyword(), numbers_of(outline));
        self.outlines.iter().map(part).collect::<Vec<_>>().join("|")
    }
}

/// Changes the target's parts, unless that makes one invalid.
pub(super) fn reshape(target: &mut Target, change: impl FnOnce(&mut Vec<Outline>)) -> Result<()> {
    let mut outlines = target.outlines.clone();
    change(&mut outlines);
    *target = Target::of(outlines).map_err(|error| error.at("the target"))?;
    Ok(())
}
