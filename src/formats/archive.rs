//! Unpacks gzip and zip archives. A zip archive may be a workbook, a NumPy .npz file, or a collection of files.

use super::log::ReadLog;
use super::read_error::{ReadError, ReadResult};
use super::reading::Reading;
use super::size::MOST_BYTES;
use super::table::{Table, choose, from_npy};
use super::workbook;
use crate::Result;
use crate::error::{Error, quoted, require};
use std::io::{Cursor, Read};
use zip::ZipArchive;

const MOST_FILES: usize = 20;

pub(super) enum Unpacked {
    Table(Box<Table<'static>>),
    File(Vec<u8>, ReadLog),
}

fn damaged(error: impl std::fmt::Display) -> Error {
    Error::new(format!("the workbook or archive is damaged ({error})"))
}

/// Reads `source` and subtracts its length from `bytes_left`. The limit is enforced while reading, because the size in
/// an archive's header may be false.
fn read_within_limit(source: impl Read, bytes_left: &mut usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(*bytes_left as u64 + 1).read_to_end(&mut bytes).map_err(damaged)?;
    require!(bytes.len() <= *bytes_left, TooLarge: "the file unpacks to more than the limit of 100 MB");
    *bytes_left -= bytes.len();
    Ok(bytes)
}

/// The name and contents of each file in the archive, except for folders and macOS metadata.
fn files(bytes: &[u8]) -> Result<Vec<(String, Vec<u8>)>> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut bytes_left = MOST_BYTES;
    let mut files = Vec::new();
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        require!(entry.size() <= bytes_left as u64, TooLarge: "the file unpacks to more than the limit of 100 MB");
        let name = entry.name().map_err(damaged)?.to_string();
        let contents = read_within_limit(entry, &mut bytes_left)?;
        if !(name.ends_with('/') || name.starts_with("__MACOSX/") || name.ends_with(".DS_Store")) {
            files.push((name, contents));
        }
    }
    Ok(files)
}

pub(super) fn unpack(bytes: &[u8], reading: &Reading) -> ReadResult<Unpacked> {
    if !bytes.starts_with(b"PK") {
        let contents = read_within_limit(flate2::read::MultiGzDecoder::new(bytes), &mut MOST_BYTES.clone())?;
        return Ok(Unpacked::File(contents, ReadLog::of("gzip")));
    }
    let mut files = files(bytes)?;
    let has = |wanted: &str| files.iter().any(|(name, _)| name == wanted);
    require!(!has("xl/workbook.bin"), Unsupported: "this is Excel's binary xlsb, which is not read: save it as xlsx \
        or CSV");
    require!(!has("word/document.xml"), Unsupported: "this is a Word document: copy the table from it, and paste that");
    require!(!has("Index/Document.iwa"), Unsupported: "this is a Numbers or Pages document: export it as xlsx or CSV");
    if has("content.xml") || has("[Content_Types].xml") || has("xl/workbook.xml") {
        return Ok(Unpacked::Table(Box::new(workbook::read(bytes, files, reading)?)));
    }
    require!(!files.is_empty(), "the archive is empty");
    require!(files.len() <= MOST_FILES, Unsupported: "the archive contains {} files: unpack it, and open \
        one", files.len());
    let arrays = files.iter().map(|(name, bytes)| Some((quoted(name.strip_suffix(".npy")?), from_npy(bytes).ok()?)));
    if let Some(arrays) =
        arrays.take_while(|_| files.len() == 2).collect::<Option<Vec<_>>>().filter(|arrays| !arrays.is_empty())
    {
        return Ok(Unpacked::Table(Box::new(choose(arrays, ("file", reading.file), reading)?)));
    }
    let Some(chosen) = reading.file.or((files.len() == 1).then_some(1)) else {
        let choices = (1..).zip(files).map(|(number, (name, _))| (name, format!("file={number}")));
        return ReadError::ask_among("The archive contains several files. Which one?", choices.collect());
    };
    require!(chosen <= files.len(), "the archive has no file {chosen}");
    let (name, contents) = files.remove(chosen - 1);
    let mut log = ReadLog::of(format!("{} from a zip archive", quoted(&name)));
    for (other, _) in files {
        log.set_aside(|| quoted(&other));
    }
    Ok(Unpacked::File(contents, log))
}
