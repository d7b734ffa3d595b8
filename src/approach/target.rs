//! The set that the learner tries to approach, and its text form.

use super::part::{Part, PartSpec};
use super::plane::Vector;
use crate::Result;
use crate::error::{Error, quoted, refuse, require};
use crate::number;
use crate::sets::coordinates::{split_coordinates, split_points};

const MOST_PARTS: usize = 6;

/// A closed convex set in the plane, or a union of up to six.
///
/// It parses from `polygon:x,y;x,y;…`, `disc:x,y,r`, `halfplane:a,b,c` and `quadrant:x,y`, joined by `|`.
/// Points may be in brackets, as in `polygon:(0, 0), (1, 1)`.
#[derive(Clone, Debug)]
pub struct Target {
    pub(crate) part_specs: Vec<PartSpec>,
    pub(crate) parts: Vec<Part>,
}

impl Target {
    /// The convex hull of the points: a point, a segment or a polygon.
    pub fn polygon(points: &[[f64; 2]]) -> Result<Self> {
        Self::of(vec![PartSpec::Polygon(points.into())])
    }

    /// The points within `radius` of `centre`.
    pub fn disc(centre: [f64; 2], radius: f64) -> Result<Self> {
        Self::of(vec![PartSpec::Disc { centre, radius }])
    }

    /// The points with ⟨normal, point⟩ ≤ level.
    pub fn half_plane(normal: [f64; 2], level: f64) -> Result<Self> {
        Self::of(vec![PartSpec::HalfPlane { normal, level }])
    }

    /// The points with both coordinates at most those of `corner`.
    pub fn quadrant(corner: [f64; 2]) -> Result<Self> {
        Self::of(vec![PartSpec::Quadrant { corner }])
    }

    /// The points that are in either target.
    pub fn union(self, other: Self) -> Result<Self> {
        Self::of([self.part_specs, other.part_specs].concat())
    }

    /// The distance from `point` to the nearest point of the target.
    pub fn distance(&self, point: [f64; 2]) -> f64 {
        self.nearest_part(point).distance(point)
    }

    pub(crate) fn of(part_specs: Vec<PartSpec>) -> Result<Self> {
        require!(!part_specs.is_empty(), "a target needs at least one part");
        require!(part_specs.len() <= MOST_PARTS, TooLarge: "a target takes at most {MOST_PARTS} parts");
        Ok(Self { parts: part_specs.iter().map(PartSpec::build).collect::<Result<_>>()?, part_specs })
    }

    pub(crate) fn nearest_part(&self, point: Vector) -> &Part {
        let nearer = |a: &&Part, b: &&Part| a.distance(point).total_cmp(&b.distance(point));
        self.parts.iter().min_by(nearer).expect("a target has a part")
    }
}

impl PartialEq for Target {
    fn eq(&self, other: &Self) -> bool {
        self.part_specs == other.part_specs
    }
}

impl std::str::FromStr for Target {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let part = |text: &str| {
            let (kind, numbers) = text.split_once(':').unwrap_or((text, ""));
            PartSpec::read(kind.trim(), numbers)
        };
        Self::of(text.split('|').map(part).collect::<Result<_>>()?)
    }
}

/// Parses exactly `N` numbers. `form` describes them in the error message.
fn numbers<const N: usize>(text: &str, form: &str) -> Result<[f64; N]> {
    let text = text.trim();
    let Ok(texts) = <[&str; N]>::try_from(split_coordinates(text)?) else {
        refuse!("{} is not {N} numbers with commas between them, as in {form}", quoted(text))
    };
    let mut values = [0.0; N];
    for (value, text) in values.iter_mut().zip(texts) {
        *value = number::parse(text.trim())?;
    }
    Ok(values)
}

impl PartSpec {
    pub fn read(kind: &str, text: &str) -> Result<Self> {
        Ok(match kind {
            "polygon" => {
                let points = split_points(text).into_iter().filter(|point| !point.trim().is_empty());
                Self::Polygon(points.map(|point| numbers(point, "x, y")).collect::<Result<_>>()?)
            }
            "disc" => {
                let [x, y, radius] = numbers(text, "x, y, radius")?;
                Self::Disc { centre: [x, y], radius }
            }
            "halfplane" => {
                let [a, b, level] = numbers(text, "a, b, c for ax + by ≤ c")?;
                Self::HalfPlane { normal: [a, b], level }
            }
            "quadrant" => Self::Quadrant { corner: numbers(text, "x, y")? },
            _ => refuse!("{} is not polygon, disc, halfplane or quadrant", quoted(kind)),
        })
    }
}
