//! The text form of each kind of value in a document. Links, saved files and the page's fields all use it.

use super::choices::RandomGame;
use crate::Result;
use crate::error::{Error, quoted, refuse, require};
use crate::formats::{Names, Payoffs, number};
use crate::named::Named;
use crate::problems::mdp::grid_world::{GridWorld, LONGEST_SIDE, Tile};
use crate::problems::random::Law;
use crate::sets::spec::SetSpec;
use crate::solver::StepSize;
use std::rc::Rc;

pub(crate) trait Value: Sized {
    /// What stands between two of these in a list.
    const BETWEEN: &str = ",";
    fn write(&self) -> String;
    fn read(text: &str) -> Result<Self>;
}

impl<T: Named> Value for T {
    fn write(&self) -> String {
        self.id().into()
    }
    fn read(text: &str) -> Result<Self> {
        Self::from_id(text.trim())
    }
}

impl Value for f64 {
    fn write(&self) -> String {
        number::write(*self)
    }
    fn read(text: &str) -> Result<Self> {
        number::parse(text)
    }
}

macro_rules! whole_numbers {
    ($($kind:ty),+) => {$(
        impl Value for $kind {
            fn write(&self) -> String {
                self.to_string()
            }
            fn read(text: &str) -> Result<Self> {
                let value = number::parse(text)?;
                require!(value >= 0.0 && value.fract() == 0.0, "{} is not a whole number of 0 or more", quoted(text));
                require!(value <= f64::from(u32::MAX), "{} is too large", quoted(text));
                Ok(value as Self)
            }
        }
    )+};
}
whole_numbers!(u32, u64, usize);

impl Value for bool {
    fn write(&self) -> String {
        u8::from(*self).to_string()
    }
    fn read(text: &str) -> Result<Self> {
        match text.trim() {
            "1" | "true" | "on" | "yes" => Ok(true),
            "0" | "false" | "off" | "no" => Ok(false),
            _ => refuse!("{} is not 1 or 0", quoted(text)),
        }
    }
}

impl<T: Value> Value for Option<T> {
    fn write(&self) -> String {
        self.as_ref().map_or(String::new(), T::write)
    }
    fn read(text: &str) -> Result<Self> {
        (!text.trim().is_empty()).then(|| T::read(text)).transpose()
    }
}

impl<T: Value> Value for Vec<T> {
    fn write(&self) -> String {
        self.iter().map(T::write).collect::<Vec<_>>().join(T::BETWEEN)
    }
    fn read(text: &str) -> Result<Self> {
        const LONGEST: usize = 2000;
        require!(text.matches(T::BETWEEN).count() < LONGEST, "the list has more than {LONGEST} entries");
        let parts: Vec<_> = if text.contains(T::BETWEEN) || T::BETWEEN != "," {
            text.split(T::BETWEEN).collect()
        } else {
            text.split_whitespace().collect()
        };
        parts.into_iter().filter(|_| !text.trim().is_empty()).map(T::read).collect()
    }
}

/// A point that is drawn, and so of modest size.
impl<const N: usize> Value for [f64; N] {
    const BETWEEN: &str = ";";
    fn write(&self) -> String {
        self.to_vec().write()
    }
    fn read(text: &str) -> Result<Self> {
        let point = Vec::<f64>::read(text)?;
        require!(crate::linalg::max_abs(&point) <= 1000.0, "the coordinates {} must be within ±1000", quoted(text));
        point.try_into().map_err(|_| Error::new(format!("{} is not {N} numbers", quoted(text))))
    }
}

impl Value for Rc<String> {
    fn write(&self) -> String {
        self.to_string()
    }
    fn read(text: &str) -> Result<Self> {
        Ok(Rc::new(text.into()))
    }
}

impl Value for Rc<Payoffs> {
    fn write(&self) -> String {
        Payoffs::write(self)
    }
    fn read(text: &str) -> Result<Self> {
        Payoffs::parse(text).map(Rc::new)
    }
}

/// Names between commas. A backslash protects a comma or a backslash in a name.
impl Value for Rc<Names> {
    fn write(&self) -> String {
        self.0.iter().map(|name| name.replace('\\', "\\\\").replace(',', "\\,")).collect::<Vec<_>>().join(",")
    }
    fn read(text: &str) -> Result<Self> {
        let (mut names, mut name, mut letters) = (Vec::new(), String::new(), text.chars());
        while let Some(letter) = letters.next() {
            match letter {
                ',' => names.push(std::mem::take(&mut name)),
                '\\' => name.extend(letters.next()),
                _ => name.push(letter),
            }
            require!(names.len() < crate::problems::MOST_ACTIONS, "there are more names than a game can have actions");
        }
        names.extend((!text.is_empty()).then_some(name));
        Ok(Rc::new(Names(names)))
    }
}

/// `normal,100,50`
impl Value for RandomGame {
    fn write(&self) -> String {
        format!("{},{},{}", self.law.id(), self.rows, self.columns)
    }
    fn read(text: &str) -> Result<Self> {
        let [law, rows, columns] = text.splitn(3, ',').collect::<Vec<_>>()[..] else {
            refuse!("{} is not like normal,100,50", quoted(text))
        };
        Ok(Self { law: Law::read(law)?, rows: usize::read(rows)?, columns: usize::read(columns)? })
    }
}

/// `theory`, `theory:5000` for another horizon than 1,000 rounds, `tuned`, or a number.
impl Value for StepSize {
    fn write(&self) -> String {
        match self {
            Self::Theoretical(1000) => "theory".into(),
            Self::Theoretical(rounds) => format!("theory:{rounds}"),
            Self::Tuned => "tuned".into(),
            Self::Fixed(step) => step.write(),
        }
    }
    fn read(text: &str) -> Result<Self> {
        match text.trim() {
            "theory" => Ok(Self::Theoretical(1000)),
            "tuned" => Ok(Self::Tuned),
            text => text
                .strip_prefix("theory:")
                .map_or_else(|| f64::read(text).map(Self::Fixed), |rounds| u32::read(rounds).map(Self::Theoretical)),
        }
    }
}

/// `simplex`, `l2:radius:centre` (also `l1`, `linf`, `l3`, …), `confidence:radius:centre`, `polygon:x,y;x,y;…`
impl Value for SetSpec {
    fn write(&self) -> String {
        let text = match self {
            Self::Simplex => "simplex".into(),
            Self::Ball { p, radius, centre } => format!("l{p}:{}:{}", radius.write(), centre.write()),
            Self::Confidence { radius, centre } => format!("confidence:{}:{}", radius.write(), centre.write()),
            Self::Polygon(corners) => format!("polygon:{}", corners.write()),
        };
        text.trim_end_matches(':').into()
    }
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
impl Value for GridWorld {
    fn write(&self) -> String {
        self.tiles
            .chunks(self.width)
            .map(|row| row.iter().map(|tile| tile.id()).collect::<String>())
            .collect::<Vec<_>>()
            .join(";")
    }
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
