//! Reads xlsx and ods workbooks: chooses a sheet, and converts its cells to a table.

mod ods;
mod sheet;
mod xlsx;

use super::read_error::{ReadError, ReadResult};
use super::reading::Reading;
use super::table::{MOST_COLUMNS, Table, UNCOMPUTED, is_number};
use crate::error::{quoted, refuse, require};
use sheet::{Files, Sheet};

/// `bytes` is the workbook's zip archive, and `files` is its unpacked contents.
pub(super) fn read(bytes: &[u8], files: Files, reading: &Reading) -> ReadResult<Table<'static>> {
    let is_ods = files.iter().any(|(name, _)| name == "content.xml");
    let mut sheets = if is_ods { ods::sheets(bytes, &files) } else { xlsx::sheets(bytes, &files) }?;
    let has_numbers =
        |sheet: &Sheet| sheet.cells.values().flatten().any(|(_, text)| is_number(text) || text == UNCOMPUTED);
    let filled: Vec<usize> = (0..sheets.len()).filter(|&index| has_numbers(&sheets[index])).collect();
    let shown: Vec<usize> = filled.iter().copied().filter(|&index| !sheets[index].is_hidden).collect();
    let label = |sheet: &Sheet| format!("{}{}", sheet.name, if sheet.is_hidden { ", hidden" } else { "" });
    let chosen = match (reading.sheet, &shown[..]) {
        (Some(sheet), _) => sheet - 1,
        (None, &[only]) => only,
        (None, _) if filled.is_empty() => refuse!("the workbook contains no numbers, only text or dates"),
        (None, _) => {
            let choices = filled.iter().map(|&index| (label(&sheets[index]), format!("sheet={}", index + 1)));
            let how_many = if shown.is_empty() { "only hidden" } else { "several" };
            return ReadError::ask_among(
                format!("The workbook has {how_many} sheets with numbers. Which one?"),
                choices.collect(),
            );
        }
    };
    require!(chosen < sheets.len(), "the workbook has no sheet {}", chosen + 1);
    let mut table = table(sheets.remove(chosen))?;
    for other in sheets.iter().filter(|sheet| !sheet.cells.is_empty()) {
        table
            .log
            .set_aside(|| format!("the {}sheet {}", if other.is_hidden { "hidden " } else { "" }, quoted(&other.name)));
    }
    Ok(table)
}

fn table(sheet: Sheet) -> crate::Result<Table<'static>> {
    let left = sheet.cells.values().flatten().map(|cell| cell.0).min().unwrap_or(0);
    let mut table = Table::named(format!("sheet {}", quoted(&sheet.name)));
    let mut is_used = vec![false; MOST_COLUMNS + 1];
    let mut next = 0;
    for (&number, cells) in &sheet.cells {
        if number > next {
            table.push_break();
        }
        next = number.saturating_add(1);
        if sheet.hides(0, number) {
            let place = table.height();
            table.hidden[0].push(place);
        }
        let place = |column: u32| ((column - left) as usize).min(MOST_COLUMNS);
        // End each row with an empty cell, so that the table pads short rows instead of rejecting them.
        let mut row = vec!["".into(); cells.iter().map(|cell| place(cell.0) + 2).max().unwrap_or(0)];
        for (column, text) in cells {
            row[place(*column)] = text.clone().into();
            is_used[place(*column)] = true;
        }
        table.push(row)?;
    }
    table.hidden[1] =
        (0..MOST_COLUMNS).filter(|&place| is_used[place] && sheet.hides(1, left + place as u32)).collect();
    Ok(table)
}
