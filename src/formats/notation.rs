//! The texts that stand for values in links and saved files, as docs/formats.md gives them.

use super::game::RandomGame;
use super::{Payoffs, number};
use crate::Result;
use crate::error::{Error, quoted, refuse, require};
use crate::named::Named;
use crate::problems::mdp::grid_world::{GridWorld, LONGEST_SIDE, Tile};
use crate::problems::random::Law;
use crate::sets::spec::SetSpec;

pub(crate) trait FromText: Sized {
    /// What stands between two of these in a list.
    const BETWEEN: &str = ",";
    fn read(text: &str) -> Result<Self>;
}

impl<T: Named> FromText for T {
    fn read(text: &str) -> Result<Self> {
        Self::from_id(text.trim())
    }
}

impl FromText for f64 {
    fn read(text: &str) -> Result<Self> {
        number::parse(text)
    }
}

impl FromText for u32 {
    fn read(text: &str) -> Result<Self> {
        let value = number::parse(text)?;
        require!(value >= 0.0 && value.fract() == 0.0, "{} is not a whole number of 0 or more", quoted(text));
        require!(value <= f64::from(u32::MAX), "{} is too large", quoted(text));
        Ok(value as Self)
    }
}

impl FromText for u64 {
    fn read(text: &str) -> Result<Self> {
        u32::read(text).map(Self::from)
    }
}

impl FromText for usize {
    fn read(text: &str) -> Result<Self> {
        u32::read(text).map(|value| value as Self)
    }
}

impl FromText for bool {
    fn read(text: &str) -> Result<Self> {
        match text.trim() {
            "1" | "true" | "on" | "yes" => Ok(true),
            "0" | "false" | "off" | "no" => Ok(false),
            _ => refuse!("{} is not 1 or 0", quoted(text)),
        }
    }
}

impl<T: FromText> FromText for Option<T> {
    fn read(text: &str) -> Result<Self> {
        if text.trim().is_empty() { Ok(None) } else { T::read(text).map(Some) }
    }
}

impl<T: FromText> FromText for Vec<T> {
    fn read(text: &str) -> Result<Self> {
        list_entries(text, T::BETWEEN)?.into_iter().map(T::read).collect()
    }
}

/// A list with no commas may have spaces in their place.
fn list_entries<'a>(text: &'a str, between: &str) -> Result<Vec<&'a str>> {
    const LONGEST: usize = 2000;
    require!(text.matches(between).count() < LONGEST, TooLarge: "the list has more than {LONGEST} entries");
    if text.trim().is_empty() || (between == "," && !text.contains(between)) {
        Ok(text.split_whitespace().collect())
    } else {
        Ok(text.split(between).collect())
    }
}

/// A point that is drawn, and so of modest size.
impl<const N: usize> FromText for [f64; N] {
    const BETWEEN: &str = ";";
    fn read(text: &str) -> Result<Self> {
        let point = Vec::<f64>::read(text)?;
        require!(crate::linalg::max_abs(&point) <= 1000.0, "the coordinates {} must be within ±1000", quoted(text));
        point.try_into().map_err(|_| Error::new(format!("{} is not {N} numbers", quoted(text))))
    }
}

impl FromText for Payoffs {
    fn read(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

/// `normal,100,50`
impl FromText for RandomGame {
    fn read(text: &str) -> Result<Self> {
        let [law, rows, columns] = text.splitn(3, ',').collect::<Vec<_>>()[..] else {
            refuse!("{} is not like normal,100,50", quoted(text))
        };
        Ok(Self { law: Law::read(law)?, rows: usize::read(rows)?, columns: usize::read(columns)? })
    }
}

/// `simplex`, `l2:radius:centre` (also `l1`, `linf`, `l3`, …), `confidence:radius:centre`, `polygon:x,y;x,y;…`
impl FromText for SetSpec {
    fn read(text: &str) -> Result<Self> {
        let (kind, rest) = text.trim().split_once(':').unwrap_or((text.trim(), ""));
        let (radius, centre) = rest.split_once(':').unwrap_or((rest, ""));
        let ball = |p| Ok(Self::Ball { p, radius: Option::read(radius)?.unwrap_or(1.0), centre: Vec::read(centre)? });
        match (kind, kind.strip_prefix('l').map(f64::read)) {
            ("simplex", _) => Ok(Self::Simplex),
            ("confidence", _) => Ok(Self::Confidence {
                radius: f64::read(radius).map_err(|error| error.at("the radius"))?,
                centre: Vec::read(centre)?,
            }),
            ("polygon", _) => Vec::read(rest).map(Self::Polygon),
            ("linf", _) => ball(f64::INFINITY),
            (_, Some(p)) => ball(p.map_err(|error| error.at("the exponent"))?),
            _ => refuse!("{} is not simplex, l1, l2, linf, confidence or polygon", quoted(kind)),
        }
    }
}

/// Rows of tiles' letters between semicolons.
impl FromText for GridWorld {
    fn read(text: &str) -> Result<Self> {
        let rows: Vec<&str> = text.trim().split(';').collect();
        let width = rows[0].len();
        require!(
            (1..=LONGEST_SIDE).contains(&width) && rows.len() <= LONGEST_SIDE,
            "a grid has 1 to {LONGEST_SIDE} tiles a side"
        );
        require!(rows.iter().all(|row| row.len() == width), "the grid's rows differ in length");
        let tiles = rows.concat().chars().map(|letter| Tile::from_id(&letter.to_string())).collect::<Result<_>>()?;
        Ok(Self { width, tiles })
    }
}
