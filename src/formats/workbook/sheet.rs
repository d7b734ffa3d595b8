//! One sheet of either kind of workbook.

use crate::Result;
use crate::error::Error;
use crate::formats::number;
use crate::formats::table::DATE;
use calamine::{Data, SheetVisible};
use quick_xml::events::{BytesStart, Event};
use std::collections::BTreeMap;
use std::ops::Range;

/// An archive's files, by name.
pub(super) type Files = Vec<(String, Vec<u8>)>;

pub(super) struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// The cells that are not empty, by row, each with its column.
    pub cells: BTreeMap<u32, Vec<(u32, String)>>,
    /// The ranges of hidden rows, and of hidden columns, in order.
    pub hidden: [Vec<Range<u32>>; 2],
}

impl Sheet {
    pub fn of(metadata: &calamine::Sheet) -> Self {
        let is_hidden = metadata.visible != SheetVisible::Visible;
        Self { name: metadata.name.clone(), is_hidden, cells: BTreeMap::new(), hidden: Default::default() }
    }

    pub fn insert_cell(&mut self, (row, column): (u32, u32), data: &Data) {
        let text: String = match data {
            Data::Float(value) => number::write(*value),
            // Spreadsheets turn a typed 1/2 into a date, whose serial number would be a silent misreading.
            Data::DateTime(_) | Data::DateTimeIso(_) | Data::DurationIso(_) => DATE.into(),
            Data::Error(calamine::CellErrorType::GettingData) => "#ERROR!".into(),
            other => other.to_string().trim().into(),
        };
        if !text.is_empty() {
            self.cells.entry(row).or_default().push((column, text));
        }
    }

    pub fn hides(&self, axis: usize, line: u32) -> bool {
        let ranges = &self.hidden[axis];
        ranges.get(ranges.partition_point(|range| range.end <= line)).is_some_and(|range| range.contains(&line))
    }
}

pub(super) fn damaged(error: impl std::fmt::Display) -> Error {
    Error::new(format!("the workbook is damaged, or is not xlsx or ods ({error})"))
}

pub(super) fn file<'a>(files: &'a Files, name: &str) -> &'a [u8] {
    files.iter().find(|file| file.0.eq_ignore_ascii_case(name)).map_or(&[], |file| &file.1)
}

/// Calls `visit` with each opening tag. This is used to read what calamine does not report.
pub(super) fn each_element(xml: &[u8], mut visit: impl FnMut(&str, &BytesStart)) -> Result<()> {
    let mut reader = quick_xml::Reader::from_reader(xml);
    reader.config_mut().check_end_names = false;
    loop {
        match reader.read_event().map_err(damaged)? {
            Event::Start(element) | Event::Empty(element) => visit(element.local_name().as_ref(), &element),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// The raw value of the attribute called `name`, ignoring any namespace prefix.
pub(super) fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let mut attributes = element.attributes();
    attributes.with_checks(false);
    attributes.map_while(|own| own.ok()).find(|own| own.key.local_name().as_ref() == name).map(|own| own.value.into())
}
