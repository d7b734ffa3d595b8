//! The shapes that a part of the target can have, their text in links, and their defaults.

use crate::Result;
use crate::approach::Target;
use crate::approach::part::PartSpec;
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
    pub fn of(spec: &PartSpec) -> Self {
        match spec {
            PartSpec::Polygon(points) if points.len() == 1 => Self::Point,
            PartSpec::Polygon(points) if points.len() == 2 => Self::Segment,
            PartSpec::Polygon(_) => Self::Polygon,
            PartSpec::Disc { .. } => Self::Disc,
            PartSpec::HalfPlane { .. } => Self::HalfPlane,
            PartSpec::Quadrant { .. } => Self::Quadrant,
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
    pub fn part_near(self, [x, y]: [f64; 2], size: f64, snap: impl Fn(f64) -> f64) -> PartSpec {
        let at = |across: f64, up: f64| [snap(x + across * size), snap(y + up * size)];
        match self {
            Self::Point => PartSpec::Polygon(vec![at(0.0, 0.0)]),
            Self::Segment => PartSpec::Polygon(vec![at(-0.8, -0.6), at(0.8, 0.6)]),
            Self::Polygon => PartSpec::Polygon(vec![at(-0.9, -0.5), at(0.6, -0.8), at(0.9, 0.4), at(-0.3, 0.9)]),
            Self::Disc => PartSpec::Disc { centre: at(0.0, 0.0), radius: snap(size) },
            Self::HalfPlane => PartSpec::HalfPlane { normal: [1.0, 1.0], level: snap(x + y) },
            Self::Quadrant => PartSpec::Quadrant { corner: at(0.0, 0.0) },
        }
    }
}

/// A part's numbers, as a link has them after the colon.
pub(super) fn numbers_of(spec: &PartSpec) -> String {
    match *spec {
        PartSpec::Polygon(ref points) => points.write(),
        PartSpec::Disc { centre: [x, y], radius } => [x, y, radius].write(),
        PartSpec::HalfPlane { normal: [a, b], level } => [a, b, level].write(),
        PartSpec::Quadrant { corner } => corner.write(),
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
        self.part_specs.iter().map(part).collect::<Vec<_>>().join("|")
    }
}

/// Changes the target's parts. If the result is invalid, returns an error and leaves the target unchanged.
pub(super) fn reshape(target: &mut Target, change: impl FnOnce(&mut Vec<PartSpec>)) -> Result<()> {
    let mut part_specs = target.part_specs.clone();
    change(&mut part_specs);
    *target = Target::of(part_specs).map_err(|error| error.at("the target"))?;
    Ok(())
}
