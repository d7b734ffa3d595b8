//! Reads OpenDocument (ods) workbooks.

use super::sheet::{Files, Sheet, attribute, damaged, each_element, file};
use crate::Result;
use crate::error::require;
use crate::formats::table::{MOST_CELLS, UNCOMPUTED};
use calamine::{Data, Ods, Reader};
use std::io::Cursor;

pub(super) fn sheets(bytes: &[u8], files: &Files) -> Result<Vec<Sheet>> {
    let content = std::str::from_utf8(file(files, "content.xml")).map_err(damaged)?;
    check_extent(content)?;
    let mut workbook = Ods::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets: Vec<Sheet> = workbook.sheets_metadata().iter().map(Sheet::of).collect();
    for sheet in &mut sheets {
        let range = workbook.worksheet_range(&sheet.name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (row, column, data) in range.used_cells() {
            sheet.insert_cell((top + row as u32, left + column as u32), data);
        }
    }
    if content.contains("formula=") || content.contains("visibility=") {
        add_hidden_lines_and_formulas(content, &mut sheets)?;
    }
    Ok(sheets)
}

/// Adds what calamine does not report: hidden rows and columns, and formulas that have failed or have no result.
fn add_hidden_lines_and_formulas(content: &str, sheets: &mut [Sheet]) -> Result<()> {
    let mut sheets = sheets.iter_mut();
    let mut sheet = None;
    // The indices of the next row, the next column declaration, and the next cell in the row.
    let [mut row, mut declared, mut column] = [0_u32; 3];
    let mut first_row = 0;
    each_element(content.as_bytes(), |name, element| {
        let next_range = |next: &mut u32, repeats: &str| {
            let first = *next;
            *next = first.saturating_add(attribute(element, repeats).and_then(|count| count.parse().ok()).unwrap_or(1));
            first..*next
        };
        let is_hidden = || matches!(attribute(element, "visibility").as_deref(), Some("collapse" | "filter"));
        match (name, &mut sheet) {
            ("table", _) => {
                sheet = sheets.next();
                row = 0;
                declared = 0;
            }
            ("table-column", Some(sheet)) => {
                let columns = next_range(&mut declared, "number-columns-repeated");
                sheet.hidden[1].extend(is_hidden().then_some(columns));
            }
            ("table-row", Some(sheet)) => {
                let rows = next_range(&mut row, "number-rows-repeated");
                first_row = rows.start;
                column = 0;
                sheet.hidden[0].extend(is_hidden().then_some(rows));
            }
            ("table-cell" | "covered-table-cell", Some(sheet)) => {
                let place = (first_row, next_range(&mut column, "number-columns-repeated").start);
                if element.contains("value-type=\"error\"") {
                    sheet.insert_cell(place, &Data::String("#ERROR!".into()));
                } else if attribute(element, "formula").is_some() && attribute(element, "value-type").is_none() {
                    sheet.insert_cell(place, &Data::String(UNCOMPUTED.into()));
                }
            }
            _ => {}
        }
    })
}

/// An ods file can repeat a cell millions of times in a few bytes, and calamine would build them all.
fn check_extent(content: &str) -> Result<()> {
    /// The number of elements up to the last one that has a value, counting each as often as it is repeated.
    fn extent<'a>(elements: impl Iterator<Item = &'a str>, attribute: &str) -> f64 {
        let repeats =
            |element: &str| element.split('>').next()?.split_once(attribute)?.1.split(['"', '\'']).nth(1)?.parse().ok();
        let extend = |(place, extent): (f64, f64), element: &str| {
            let place = place + repeats(element).unwrap_or(1.0_f64).max(1.0);
            (place, if element.contains("value-type") || element.contains("formula=") { place } else { extent })
        };
        elements.fold((0.0, 0.0), extend).1
    }
    let cells_of = |sheet: &str| {
        let rows = || sheet.split("<table:table-row").skip(1);
        let columns = rows().map(|row| extent(row.split("<table:").skip(1), "number-columns-repeated"));
        extent(rows(), "number-rows-repeated") * columns.fold(0.0, f64::max)
    };
    let cells: f64 = content.split("</table:table>").map(cells_of).sum();
    require!(cells <= MOST_CELLS as f64, TooLarge: "the workbook spans {cells} cells; the limit is 2,000 actions a \
        side");
    Ok(())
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
    assert_eq!(check_extent(&sheet(2000, 2000)), Ok(()));
    assert!(check_extent(&sheet(9000, 9000)).unwrap_err().to_string().contains("81000000 cells"));
}
