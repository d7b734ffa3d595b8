//! The one way in: bytes of any format to a problem, with a line on how they were read.

use super::gambit::{efg, nfg};
use super::game::PairTable;
use super::json::Json;
use super::reading::{Reading, Stop, Wanted};
use super::size::check_size;
use super::table::{self, Interpreted, Table, interpret};
use super::{Game, days, libsvm, mdp_json, saved, text, two_tables};
use crate::Result;
use crate::error::{refuse, require};
use crate::problems::{AnyProblem, Dataset, Goal, Problem, RobustLogistic, Robustness};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// What a file held, and how it was read.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Import {
    pub(crate) content: Content,
    summary: String,
    /// For a table, the reading with all that was detected filled in.
    pub(crate) reading: Option<Reading>,
}

/// Trees, samples and MDPs stay as checked text, which is also how links and saved files keep them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Content {
    Game(Game),
    Efg(String),
    Libsvm(String),
    Mdp { json: String, discount: f64 },
    Saved(Vec<(String, String)>),
    Pairs(PairTable),
    Days(Vec<bool>),
}

/// Reads a matrix, a workbook, a Gambit game, labelled samples, an MDP or a file that the page saved.
///
/// ```
/// let import = blackwell::formats::read(b";L;R\nU;3;-1\nD;-2;1,5", &Default::default())?;
/// assert_eq!(import.summary(), "2×2, semicolons, names from the first row and column, decimal commas");
/// assert_eq!(import.game().unwrap().payoffs(), [3.0, -1.0, -2.0, 1.5]);
/// # Ok::<(), blackwell::Error>(())
/// ```
pub fn read(bytes: &[u8], reading: &Reading) -> Result<Import> {
    Ok(read_or_ask(bytes, *reading, Wanted::Problem)?)
}

pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

pub(crate) fn read_or_ask(bytes: &[u8], reading: Reading, wanted: Wanted) -> std::result::Result<Import, Stop> {
    check_size(bytes.len() as f64)?;
    require!(
        !bytes.starts_with(b"\xD0\xCF\x11\xE0"),
        Unsupported: "this is an old or password-protected Excel file: save it as xlsx or CSV"
    );
    if is_workbook(bytes) {
        #[cfg(feature = "workbooks")]
        return Import::of_table(super::workbook::read(bytes, &reading)?, reading, wanted);
        #[cfg(not(feature = "workbooks"))]
        refuse!(Unsupported: "reading xlsx and ods needs the crate's `workbooks` feature");
    }
    let (text, encoding) = text::decode(bytes)?;
    let mut import = read_text(&text, reading, wanted)?;
    if let Some(encoding) = encoding {
        import.summary += &format!(", {encoding}");
    }
    Ok(import)
}

fn read_text(whole: &str, reading: Reading, wanted: Wanted) -> std::result::Result<Import, Stop> {
    // Tables judge their own comment lines: some are rows.
    let text = text::unwrapped(whole);
    let plain = |content, summary| Ok(Import { content, summary, reading: None });
    let mut words = text.split_whitespace();
    let opening = (words.next(), words.next().is_some_and(|version| version.parse::<u8>().is_ok()), words.next());
    let is_object = text.trim_start().strip_prefix('[').unwrap_or(text).trim_start().strip_prefix('{');
    match opening {
        _ if whole.trim().is_empty() => refuse!("there is nothing to read: it is empty"),
        (Some("NFG"), true, Some("R" | "D")) => {
            let (size, content) = of_pairs(nfg::read(text)?, wanted)?;
            plain(content, format!("{size}, Gambit's strategic form"))
        }
        (Some("EFG"), true, Some("R" | "D")) => {
            let tree = efg::read(text)?;
            let ([first, second], leaves) = (tree.infosets(), text::counted(tree.leaves(), "leaf", "leaves"));
            plain(
                Content::Efg(text.into()),
                format!("a game tree with {first} and {second} information sets and {leaves}"),
            )
        }
        _ if is_object.is_some_and(|inside| inside.trim_start().starts_with('"')) => {
            let json = Json::parse(text)?;
            if let Some(pairs) = saved::read(&json)? {
                plain(Content::Saved(pairs), "saved work".into())
            } else if mdp_json::is_mdp(&json) {
                let tables = mdp_json::read(&json, None)?.tables;
                let summary = format!("an MDP with {} states and {} actions", tables.initial.len(), tables.actions);
                plain(Content::Mdp { json: text.into(), discount: tables.discount }, summary)
            } else {
                Import::of_table(table::from_json(&json)?, reading, wanted)
            }
        }
        _ if wanted == Wanted::Days && days::is_record(whole) => {
            let days = days::read(whole)?;
            let rainy = days.iter().filter(|&&rains| rains).count();
            let summary = format!("the weather of {}, {rainy} with rain", text::counted(days.len(), "day", "days"));
            plain(Content::Days(days), summary)
        }
        _ if libsvm::is_libsvm(whole) => {
            let (data, positive) = libsvm::read(whole)?;
            plain(
                Content::Libsvm(whole.into()),
                format!("{}, LIBSVM, with {} positive", size_of_samples(&data), crate::error::quoted(&positive)),
            )
        }
        _ => match two_tables::read(whole, &reading, wanted)? {
            Some(pairs) => {
                let (size, content) = of_pairs(pairs, wanted)?;
                plain(content, format!("{size}, two tables: the row player's payoffs, then the column player's"))
            }
            None => Import::of_table(table::from_text(whole, &reading)?, reading, wanted),
        },
    }
}

/// The table's size in words, and what it is read as.
fn of_pairs(table: PairTable, wanted: Wanted) -> std::result::Result<(String, Content), Stop> {
    let [rows, columns] = table.halves[0].shape();
    let content = match wanted {
        Wanted::Problem | Wanted::Days => Content::Game(table.into_game().map_err(Stop::GeneralSum)?),
        Wanted::Pairs => Content::Pairs(table),
    };
    Ok((format!("{rows}×{columns}"), content))
}

fn size_of_samples(data: &Dataset) -> String {
    let (samples, features) = data.shape();
    format!("{samples} samples with {}", text::counted(features, "feature", "features"))
}

impl Import {
    fn of_table(table: Table, mut reading: Reading, wanted: Wanted) -> std::result::Result<Self, Stop> {
        let (interpreted, notes) = interpret(table, &mut reading, wanted)?;
        let (size, content) = match interpreted {
            Interpreted::Game(game) => (format!("{}×{}", game.shape().0, game.shape().1), Content::Game(game)),
            Interpreted::Pairs(table) => of_pairs(table, wanted)?,
            Interpreted::Samples(data) => (size_of_samples(&data), Content::Libsvm(libsvm::write(&data))),
        };
        Ok(Self { content, summary: format!("{size}, {}", notes.join(", ")), reading: Some(reading) })
    }

    /// One line on how the file was read.
    pub fn summary(&self) -> &str {
        &self.summary
    }

    /// The matrix game, if that is what the file held.
    pub fn game(&self) -> Option<&Game> {
        if let Content::Game(game) = &self.content { Some(game) } else { None }
    }

    /// The problem to solve. A matrix's row player maximises, and samples get the parameters of §5.3.1.
    pub fn problem(&self) -> Result<Rc<dyn Problem>> {
        Ok(self.typed_problem()?.problem())
    }

    /// The same problem with its own type, whose methods say what a solution means.
    ///
    /// ```
    /// use blackwell::problems::AnyProblem;
    ///
    /// let file = br#"{"discount": 0.5, "rewards": [[1, 3]], "transitions": [[[1], [1]]]}"#;
    /// let AnyProblem::Mdp(mdp) = blackwell::formats::read(file, &Default::default())?.typed_problem()? else {
    ///     panic!("not an MDP")
    /// };
    /// assert_eq!(mdp.optimal_values().unwrap(), [6.0]);
    /// # Ok::<(), blackwell::Error>(())
    /// ```
    pub fn typed_problem(&self) -> Result<AnyProblem> {
        Ok(match &self.content {
            Content::Game(game) => AnyProblem::Matrix(game.payoffs.game(Goal::Maximise, &Default::default())?.into()),
            Content::Efg(text) => AnyProblem::Tree(efg::read(text)?.into()),
            Content::Libsvm(text) => {
                let (data, _) = libsvm::read(text)?;
                AnyProblem::Logistic(RobustLogistic::new(&data, Robustness::default())?.into())
            }
            Content::Mdp { json, discount } => AnyProblem::Mdp(mdp_json::read_text(json, *discount)?.into()),
            Content::Pairs(_) | Content::Days(_) => refuse!(Unsupported: "this is not a saddle-point problem"),
            Content::Saved(pairs) => saved::problem(pairs)?,
        })
    }
}
