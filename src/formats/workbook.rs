//! xlsx and ods workbooks.

use super::number;
use super::reading::{Reading, Stop};
use super::size::MOST_BYTES;
use super::table::{MOST_CELLS, Table, WIDEST, is_number};
use crate::Result;
use crate::error::{Error, quoted, require};
use calamine::{Data, Ods, Reader, Xlsx};
use std::collections::BTreeMap;
use std::io::{Cursor, Read};

/// A sheet's cells that are not empty, by row, each with its column.
type Cells = BTreeMap<u32, Vec<(u32, String)>>;

fn damaged(error: impl std::fmt::Display) -> Error {
    Error::new(format!("the workbook is damaged, or is not xlsx or ods ({error})"))
}

pub(super) fn read(bytes: &[u8], reading: &Reading) -> std::result::Result<Table<'static>, Stop> {
    let mut sheets = if check_archive(bytes)? { ods_sheets(bytes) } else { xlsx_sheets(bytes) }?;
    let has_numbers = |cells: &Cells| cells.values().flatten().any(|(_, text)| is_number(text));
    let filled: Vec<usize> = (0..sheets.len()).filter(|&index| has_numbers(&sheets[index].1)).collect();
    let chosen = match (reading.sheet, &filled[..]) {
        (Some(sheet), _) => sheet - 1,
        (None, []) => return Err(Error::new("the workbook holds no numbers").into()),
        (None, &[only]) => only,
        (None, _) => {
            let choices =
                filled.iter().map(|&index| (sheets[index].0.clone(), format!("sheet={}", index + 1))).collect();
            return Err(Stop::Question {
                text: "The workbook has several sheets with numbers. Which one?".into(),
                choices,
            });
        }
    };
    require!(chosen < sheets.len(), "the workbook has no sheet {}", chosen + 1);
    let (name, cells) = sheets.swap_remove(chosen);
    let left = cells.values().flatten().map(|cell| cell.0).min().unwrap_or(0);
    let mut table = Table::named(format!("sheet {}", quoted(&name)));
    for cells in cells.into_values() {
        let width = cells.iter().map(|cell| (cell.0 - left) as usize + 1).max().unwrap_or(0);
        let mut row = vec!["".into(); width.min(WIDEST + 1)];
        for (column, text) in cells {
            row[((column - left) as usize).min(WIDEST)] = text.into();
        }
        // A sheet has no short rows, only empty cells.
        row.push("".into());
        table.push(row)?;
    }
    Ok(table)
}

/// Measures the unpacked size, trusting no header, and tells whether this is an ods file.
fn check_archive(bytes: &[u8]) -> Result<bool> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut room = MOST_BYTES as u64;
    for index in 0..archive.len() {
        let entry = archive.by_index(index).map_err(damaged)?;
        let size = match entry.size() {
            declared if declared > room => declared,
            _ => std::io::copy(&mut entry.take(room + 1), &mut std::io::sink()).map_err(damaged)?,
        };
        require!(size <= room, TooLarge: "the workbook unpacks to more than the limit of 100 MB");
        room -= size;
    }
    let Ok(content) = archive.by_name("content.xml") else { return Ok(false) };
    check_ods_extent(&std::io::read_to_string(content).map_err(damaged)?)?;
    Ok(true)
}

/// An ods file can repeat a cell millions of times in a few bytes, and calamine would build them all.
fn check_ods_extent(content: &str) -> Result<()> {
    /// How far the elements reach, up to the last that holds a value, counting each as often as it is repeated.
    fn reach<'a>(elements: impl Iterator<Item = &'a str>, attribute: &str) -> f64 {
        let repeats =
            |element: &str| element.split('>').next()?.split_once(attribute)?.1.split(['"', '\'']).nth(1)?.parse().ok();
        let extend = |(place, reach): (f64, f64), element: &str| {
            let place = place + repeats(element).unwrap_or(1.0_f64).max(1.0);
            (place, if element.contains("value-type") { place } else { reach })
        };
        elements.fold((0.0, 0.0), extend).1
    }
    let cells_of = |sheet: &str| {
        let rows = || sheet.split("<table:table-row").skip(1);
        let columns = rows().map(|row| reach(row.split("<table:").skip(1), "number-columns-repeated"));
        reach(rows(), "number-rows-repeated") * columns.fold(0.0, f64::max)
    };
    let cells: f64 = content.split("</table:table>").map(cells_of).sum();
    require!(cells <= MOST_CELLS as f64, TooLarge: "the workbook spans {cells} cells; the limit is 2,000 actions a \
        side");
    Ok(())
}

fn keep(cells: &mut Cells, (row, column): (u32, u32), data: &Data) {
    let text = match data {
        Data::Empty => return,
        Data::Float(value) => number::write(*value),
        // Spreadsheets turn a typed 1/2 into a date, whose serial number would be a silent misreading.
        Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => "(a date or time)".into(),
        other => other.to_string().trim().into(),
    };
    cells.entry(row).or_default().push((column, text));
}

/// Streams the cells: a stray one far away must not make a vast empty range.
fn xlsx_sheets(bytes: &[u8]) -> Result<Vec<(String, Cells)>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = Vec::new();
    for name in workbook.sheet_names() {
        let mut cells = Cells::new();
        // A chart sheet has no cells to read.
        if let Ok(mut reader) = workbook.worksheet_cells_reader(&name) {
            while let Some(cell) = reader.next_cell().map_err(damaged)? {
                keep(&mut cells, cell.get_position(), &cell.get_value().clone().into());
            }
        }
        sheets.push((name, cells));
    }
    Ok(sheets)
}

fn ods_sheets(bytes: &[u8]) -> Result<Vec<(String, Cells)>> {
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    let names = workbook.sheet_names();
    let read_sheet = |name: String| {
        let mut cells = Cells::new();
        let range = workbook.worksheet_range(&name).map_err(damaged)?;
        range.used_cells().for_each(|(row, column, data)| keep(&mut cells, (row as u32, column as u32), data));
        Ok((name, cells))
    };
    names.into_iter().map(read_sheet).collect()
}

#[test]
fn repeats_count_only_up_to_the_last_value() {
    let sheet = |rows: u32, filled: u32| {
        let cell =
            format!("<table:table-cell table:number-columns-repeated=\"{filled}\" office:value-type=\"float\"/>");
        let padding = "<table:table-cell table:number-columns-repeated=\"16000\"/></table:table-row>";
        let below = "<table:table-row table:number-rows-repeated=\"1000000\">";
        format!("<table:table-row table:number-rows-repeated=\"{rows}\">{cell}{padding}{below}{padding}</table:table>")
    };
    assert_eq!(check_ods_extent(&sheet(2000, 2000)), Ok(()));
    assert!(check_ods_extent(&sheet(9000, 9000)).unwrap_err().to_string().contains("81000000 cells"));
}
