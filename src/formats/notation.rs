//! Parses the values in links and saved files. docs/formats.md specifies the notation.

use super::game::RandomGame;
use super::{Names, Payoffs, number};
use crate::Result;
use crate::error::{Error, quoted, refuse, require};
use crate::named::Named;
use crate::problems::MOST_ACTIONS;
use crate::problems::mdp::grid_world::{GridWorld, LONGEST_SIDE, Tile};
use crate::problems::random::Distribution;
use crate::sets::coordinates::{split_coordinates, split_points};
use crate::sets::spec::SetSpec;

pub(crate) trait FromText: Sized {
    /// The separator in a list of these values: a comma, or a semicolon if the values are themselves lists.
    const LIST_SEPARATOR: &str = ",";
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
        list_entries(text, T::LIST_SEPARATOR)?.into_iter().map(T::read).collect()
    }
}

/// Splits a list into entries. The list may be in brackets, and if it has no commas, spaces may separate the entries.
fn list_entries<'a>(text: &'a str, separator: &str) -> Result<Vec<&'a str>> {
    const LONGEST: usize = 2000;
    let entries = if separator == "," { split_coordinates(text)? } else { split_points(text) };
    require!(entries.len() <= LONGEST, TooLarge: "the list has more than {LONGEST} entries");
    Ok(entries)
}

/// A point in a figure, whose coordinates must be within ±1000.
impl<const N: usize> FromText for [f64; N] {
    const LIST_SEPARATOR: &str = ";";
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

/// Comma-separated names. A backslash escapes a comma or a backslash in a name.
impl FromText for Names {
    fn read(text: &str) -> Result<Self> {
        let mut names = Vec::new();
        let mut name = String::new();
        let mut letters = text.chars();
        while let Some(letter) = letters.next() {
            match letter {
                ',' => names.push(std::mem::take(&mut name)),
                '\\' => name.extend(letters.next()),
                _ => name.push(letter),
            }
            require!(names.len() < MOST_ACTIONS, "there are more names than a game can have actions");
        }
        if !text.is_empty() {
            names.push(name);
        }
        Ok(Self(names))
    }
}

/// `normal,100,50`
impl FromText for RandomGame {
    fn read(text: &str) -> Result<Self> {
        let [distribution, rows, columns] = text.splitn(3, ',').collect::<Vec<_>>()[..] else {
            refuse!("{} is not like normal,100,50", quoted(text))
        };
        Ok(Self {
            distribution: Distribution::read(distribution)?,
            rows: usize::read(rows)?,
            columns: usize::read(columns)?,
        })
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

/// Rows separated by semicolons, with one letter for each tile.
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_vector_may_be_written_as_the_page_prints_it() {
        for text in ["0.5,-2", "(0.5, −2)", " [1/2, -2] ", "(50% -2)", "0.5,(2)", "(0.5, (2))"] {
            assert_eq!(Vec::<f64>::read(text), Ok(vec![0.5, -2.0]), "{text}");
        }
        for text in ["(0.25, 0.25, …)", "0.25, ..., 0.25"] {
            assert!(Vec::<f64>::read(text).unwrap_err().to_string().contains("is cut short"), "{text}");
        }
        assert!(Vec::<f64>::read("(1, 2").is_err());
    }

    #[test]
    fn one_number_in_round_brackets_is_negative() {
        assert_eq!(Vec::<f64>::read("(2)"), Ok(vec![-2.0]));
        assert_eq!(Vec::<f64>::read("(1),(2)"), Ok(vec![-1.0, -2.0]));
        assert_eq!(Vec::<[f64; 2]>::read("(1),(2)"), Ok(vec![[-1.0, -2.0]]));
    }

    #[test]
    fn points_may_be_written_as_in_a_textbook() {
        for text in ["0,0;1,2", "(0,0), (1,2)", "(0, 0) (1, 2)", "[(0, 0); (1, 2)]", "{(0,0),(1,2)}", "[[0,0],[1,2]]"] {
            assert_eq!(Vec::<[f64; 2]>::read(text), Ok(vec![[0.0, 0.0], [1.0, 2.0]]), "{text}");
        }
        assert_eq!(Vec::<[f64; 2]>::read("(1, 2)"), Ok(vec![[1.0, 2.0]]));
        assert_eq!(Vec::<[f64; 2]>::read(" "), Ok(Vec::new()));
        assert!(Vec::<[f64; 2]>::read("(0,0), (1,2), …").unwrap_err().to_string().contains("is cut short"));
    }
}
