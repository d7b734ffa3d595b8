//! Reads Excel (xlsx) workbooks.

use super::sheet::{Files, Sheet, attribute, damaged, each_element, file};
use crate::Result;
use crate::formats::table::UNCOMPUTED;
use calamine::{Data, Reader, Xlsx};
use quick_xml::events::BytesStart;
use std::collections::HashMap;
use std::io::Cursor;

fn is_set(element: &BytesStart, flag: &str) -> bool {
    matches!(attribute(element, flag).as_deref(), Some("1" | "true"))
}

/// Reads cells one at a time, so that a stray cell far from the rest does not allocate a huge empty range.
pub(super) fn sheets(bytes: &[u8], files: &Files) -> Result<Vec<Sheet>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let (paths, awaits_calculation) = read_workbook_metadata(files)?;
    let mut sheets: Vec<Sheet> = workbook.sheets_metadata().iter().map(Sheet::of).collect();
    crate::error::require!(sheets.len() <= files.len(), "the workbook is damaged: it lists sheets that it lacks");
    for (index, sheet) in sheets.iter_mut().enumerate() {
        // A chart sheet has no cells to read.
        let Ok(mut reader) = workbook.worksheet_cells_reader(&sheet.name) else { continue };
        let mut formulas = Vec::new();
        while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
            match cell.formula {
                Some(_) => formulas.push((cell.pos, Data::from(cell.value))),
                None => sheet.insert_cell(cell.pos, &cell.value.into()),
            }
        }
        // Some libraries store 0 for every formula, and ask the spreadsheet program to recalculate on opening.
        let is_zero = |data: &Data| matches!(data, Data::Float(0.0) | Data::Int(0) | Data::Empty);
        let are_placeholders = awaits_calculation && formulas.iter().all(|(_, data)| is_zero(data));
        for (place, data) in formulas {
            let is_uncomputed = are_placeholders || data == Data::Empty;
            sheet.insert_cell(place, &if is_uncomputed { Data::String(UNCOMPUTED.into()) } else { data });
        }
        find_hidden(paths.get(index).map_or(&[], |path| file(files, path)), sheet)?;
    }
    Ok(sheets)
}

/// The path of each sheet in the archive, and whether the workbook asks to be recalculated when it is opened.
fn read_workbook_metadata(files: &Files) -> Result<(Vec<String>, bool)> {
    let mut targets = HashMap::new();
    each_element(file(files, "xl/_rels/workbook.xml.rels"), |_, element| {
        targets.extend(attribute(element, "Id").zip(attribute(element, "Target")));
    })?;
    let mut paths = Vec::new();
    let mut awaits_calculation = false;
    each_element(file(files, "xl/workbook.xml"), |name, element| {
        awaits_calculation |= name == "calcPr" && is_set(element, "fullCalcOnLoad");
        if name == "sheet" {
            let target = attribute(element, "id").and_then(|id| targets.get(&id)).map_or("", |target| target);
            paths.push(target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from));
        }
    })?;
    Ok((paths, awaits_calculation))
}

fn find_hidden(xml: &[u8], sheet: &mut Sheet) -> Result<()> {
    if !std::str::from_utf8(xml)
        .is_ok_and(|xml| xml.contains("hidden=\"1") || xml.contains("hidden=\"t") || xml.contains("hidden='"))
    {
        return Ok(());
    }
    let mut row = 0_u32;
    each_element(xml, |name, element| {
        let number = |key: &str| attribute(element, key)?.parse::<u32>().ok();
        if name == "row" {
            row = number("r").unwrap_or(row.saturating_add(1));
            if is_set(element, "hidden") {
                sheet.hidden[0].push(row.saturating_sub(1)..row);
            }
        } else if name == "col" && is_set(element, "hidden") {
            sheet.hidden[1].extend(number("min").zip(number("max")).map(|(first, last)| first.saturating_sub(1)..last));
        }
    })
}
