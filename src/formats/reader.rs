//! The entry point for all file formats. It detects the format, parses the file, and summarises how it was read.

use super::gambit::{efg, nfg};
use super::game::PairTable;
use super::import::{Content, Import};
use super::json::Json;
use super::log::ReadLog;
use super::preview::Preview;
use super::read_error::{ReadError, ReadResult};
use super::reading::{Edge, Reading, Wanted};
use super::size::check_size;
use super::table::{self, Interpretation, Interpreted, Table, boxes, interpret, sizes};
use super::{days, lesson, libsvm, mdp_json, saved, text, two_tables, unsupported};
use crate::Result;
use crate::error::{quoted, require};
use crate::named::Named;
use crate::problems::Dataset;

/// Reads a matrix, a workbook, a Gambit game, labelled samples, an MDP or a file that the page saved.
///
/// ```
/// let import = blackwell::formats::read(b";L;R\nU;3;-1\nD;-2;1,5", &Default::default())?;
/// assert_eq!(import.summary(), "2×2, semicolons, names from the first row and column, decimal commas");
/// assert_eq!(import.game().unwrap().payoffs(), [3.0, -1.0, -2.0, 1.5]);
/// # Ok::<(), blackwell::Error>(())
/// ```
pub fn read(bytes: &[u8], reading: &Reading) -> Result<Import> {
    Ok(read_or_ask(bytes, *reading, Wanted::Problem).0?)
}

/// The result of reading a file and, for a table, a preview with the roles that were assigned before reading ended.
pub(crate) type Outcome = (ReadResult<Import>, Option<Preview>);

/// Whether the file is a zip or gzip archive, as workbooks are. On the page, only the `workbook` worker reads these.
pub(crate) fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"\x1f\x8b")
}

pub(crate) fn read_or_ask(bytes: &[u8], reading: Reading, wanted: Wanted) -> Outcome {
    read_with(Reader::archive, bytes, reading, wanted)
}

/// The same, but it refuses archives. A program that calls only this does not link the code that unpacks them.
#[cfg(feature = "worker")]
pub(crate) fn read_or_ask_without_archives(bytes: &[u8], reading: Reading, wanted: Wanted) -> Outcome {
    read_with(
        |_, _, _| crate::error::refuse!(Unsupported: "this reader cannot unpack archives"),
        bytes,
        reading,
        wanted,
    )
}

type ArchiveReader = fn(&mut Reader, &[u8], usize) -> Found;

fn read_with(read_archive: ArchiveReader, bytes: &[u8], reading: Reading, wanted: Wanted) -> Outcome {
    let mut reader = Reader { read_archive, reading, wanted, log: ReadLog::default(), detected: None, preview: None };
    let found = reader.bytes(bytes, 0);
    let Reader { log, detected, preview, .. } = reader;
    (found.map(|(what, content)| Import { content, summary: log.summary(what), reading: detected }), preview)
}

/// A description of the content for the summary, and the content itself.
type Found = ReadResult<(String, Content)>;

struct Reader {
    read_archive: ArchiveReader,
    reading: Reading,
    wanted: Wanted,
    log: ReadLog,
    detected: Option<Reading>,
    preview: Option<Preview>,
}

impl Reader {
    /// Reads a file of any format. `depth` is the number of archives that enclosed it.
    fn bytes(&mut self, bytes: &[u8], depth: usize) -> Found {
        check_size(bytes.len() as f64)?;
        unsupported::refuse_binary(bytes)?;
        if is_archive(bytes) {
            require!(depth < 2, Unsupported: "this is an archive within an archive: unpack it first");
            return (self.read_archive)(self, bytes, depth);
        } else if bytes.starts_with(b"\x93NUMPY") {
            return self.table(table::from_npy(bytes)?);
        }
        let (text, encoding) = text::decode(bytes)?;
        let found = self.text(&text)?;
        if let Some(encoding) = encoding {
            self.log.note(encoding);
        }
        Ok(found)
    }

    #[cfg(feature = "workbooks")]
    fn archive(&mut self, bytes: &[u8], depth: usize) -> Found {
        use super::archive::{Unpacked, unpack};
        match unpack(bytes, &self.reading)? {
            Unpacked::Table(table) => self.table(*table),
            Unpacked::File(bytes, log) => {
                let found = self.bytes(&bytes, depth + 1)?;
                self.log.absorb(log);
                Ok(found)
            }
        }
    }

    #[cfg(not(feature = "workbooks"))]
    fn archive(&mut self, _: &[u8], _: usize) -> Found {
        crate::error::refuse!(Unsupported: "reading xlsx, ods, zip and gzip needs the crate's `workbooks` feature")
    }

    fn text(&mut self, whole: &str) -> Found {
        require!(!whole.trim().is_empty(), "there is nothing to read: it is empty");
        if lesson::is_lesson(whole) {
            lesson::check(whole)?;
            return Ok(("a lesson".into(), Content::Lesson(whole.replace("\r\n", "\n").replace('\r', "\n"))));
        }
        // The table readers get the whole text, because a line that looks like a comment may be a row.
        let text = text::strip_outer_comments(whole);
        unsupported::refuse_text(text)?;
        let mut words = text.split_whitespace();
        let opening = (words.next(), words.next().is_some_and(|version| version.parse::<u8>().is_ok()), words.next());
        let object = text.trim_start().strip_prefix('[').unwrap_or(text).trim_start().strip_prefix('{');
        match opening {
            (Some("NFG"), true, Some("R" | "D")) => {
                self.log.note("Gambit's strategic form");
                self.pairs(nfg::read(text)?)
            }
            (Some("EFG"), true, Some("R" | "D")) => {
                let tree = efg::read(text)?;
                let ([first, second], leaves) = (tree.infosets(), text::counted(tree.leaves(), "leaf", "leaves"));
                let what = format!("a game tree with {first} and {second} information sets and {leaves}");
                Ok((what, Content::Efg(text.into())))
            }
            _ if object.is_some_and(|inside| inside.trim_start().starts_with('"')) => self.json(text),
            _ if self.wanted == Wanted::Days && days::is_record(whole) => {
                let days = days::read(whole)?;
                self.log.note(format!("{} with rain", days.iter().filter(|&&rains| rains).count()));
                Ok((format!("the weather of {}", text::counted(days.len(), "day", "days")), Content::Days(days)))
            }
            _ if libsvm::is_libsvm(whole) => {
                let (data, positive) = libsvm::read(whole)?;
                self.log.note(format!("LIBSVM, with {} positive", quoted(&positive)));
                Ok((size_of_samples(&data), Content::Libsvm(whole.into())))
            }
            _ => self.tables(&boxes::in_ascii(whole)),
        }
    }

    fn json(&mut self, text: &str) -> Found {
        let json = Json::parse(text)?;
        if let Some(pairs) = saved::read(&json)? {
            return Ok(("saved work".into(), Content::Saved(pairs)));
        } else if !mdp_json::is_mdp(&json) {
            return self.table(table::from_json(&json, &self.reading)?);
        }
        let opened = mdp_json::open(text, &json, self.reading.order)?;
        if let Some(order) = opened.order {
            let other = if opened.is_ambiguous {
                " (the shape fits either order: order=action reads transitions by action)"
            } else {
                ""
            };
            self.log.note(format!("{}{other}", order.label()));
            self.detected = Some(Reading { order: Some(order), ..Reading::default() });
        }
        for key in opened.unused {
            self.log.set_aside(|| format!("the key {}", quoted(key)));
        }
        let what = format!("an MDP with {} states and {} actions", opened.states, opened.actions);
        Ok((what, Content::Mdp { json: opened.text, discount: opened.discount }))
    }

    /// Reads text that contains one table, or one table for each player.
    fn tables(&mut self, text: &str) -> Found {
        let two = match sizes::read(text, &self.reading)? {
            Some(sized) if sized.matrices.len() == 2 => {
                self.log.set_aside(|| format!("the line of sizes {}", quoted(sized.line)));
                let reading = Reading { top: Some(Edge::Numbers), ..self.reading };
                Some(two_tables::of([sized.matrices[0], sized.matrices[1]], &reading)?)
            }
            Some(_) => {
                self.log.remark("a line of sizes");
                self.reading.top = Some(Edge::Skipped);
                None
            }
            None => two_tables::find(text, &self.reading, self.wanted)?,
        };
        let Some((pairs, log)) = two else { return self.table(table::from_text(text, &self.reading)?) };
        self.log.note("two tables: the row player's payoffs, then the column player's");
        self.log.absorb(log);
        self.pairs(pairs)
    }

    fn table(&mut self, table: Table) -> Found {
        let Interpretation { found, detected, log, preview } = interpret(table, &self.reading, self.wanted);
        self.log.absorb(log);
        self.detected = Some(detected);
        self.preview = Some(preview);
        match found? {
            Interpreted::Game(game) => Ok((format!("{}×{}", game.shape().0, game.shape().1), Content::Game(game))),
            Interpreted::Pairs(table) => self.pairs(table),
            Interpreted::Samples(data, names) => {
                Ok((size_of_samples(&data), Content::Libsvm(names.comments() + &libsvm::write(&data))))
            }
        }
    }

    fn pairs(&self, table: PairTable) -> Found {
        let [rows, columns] = table.halves[0].shape();
        let content = match self.wanted {
            Wanted::Problem | Wanted::Days => Content::Game(table.into_game().map_err(ReadError::GeneralSum)?),
            Wanted::Pairs => Content::Pairs(table),
        };
        Ok((format!("{rows}×{columns}"), content))
    }
}

fn size_of_samples(data: &Dataset) -> String {
    let (samples, features) = data.shape();
    format!("{samples} samples with {}", text::counted(features, "feature", "features"))
}
