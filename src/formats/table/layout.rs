//! A table that is being interpreted. Rows and columns are removed only through these methods, which record each
//! removal in the log and the preview. A *line* is a row or a column.

use super::cell::{self, is_blank, is_word};
use super::raw_table::{Row, Table, max_width, non_empty_cells};
use crate::error::quoted;
use crate::formats::log::ReadLog;
use crate::formats::picks::{Axis, Part};
use crate::formats::preview::Preview;
use crate::formats::reading::Reading;
use crate::named::Named;

pub(super) struct Layout<'a> {
    /// The cells that have not been set aside or taken as names. In the end, only the numbers remain.
    pub body: Vec<Row<'a>>,
    /// The row names and the column names. A list is empty if the table has no such names.
    pub names: [Vec<String>; 2],
    /// The heading of the column of row names.
    pub corner: String,
    /// For each row of `body`, and for each column, its index in the original table.
    pub source_indices: [Vec<usize>; 2],
    /// The index, in the original table, of the column of row names.
    pub names_column: usize,
    /// The user's options, combined with those that the notation determines.
    pub options: Reading,
    /// The same options, with the detected values filled in.
    pub detected: Reading,
    pub log: ReadLog,
    pub preview: Preview,
}

/// A column of the table. The row names count as one, because they may turn out to be data.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Field {
    RowNames,
    Column(usize),
}

impl<'a> Layout<'a> {
    /// Moves the rows and the log out of `table`.
    pub fn of(table: &mut Table<'a>, reading: &Reading) -> Self {
        let mut options = *reading;
        options.separator = table.implied.separator;
        options.top = reading.top.or(table.implied.top);
        options.left = reading.left.or(table.implied.left);
        options.kind = reading.kind.or(table.implied.kind);
        let body = std::mem::take(&mut table.rows);
        Self {
            names: Default::default(),
            corner: String::new(),
            source_indices: [(0..body.len()).collect(), (0..max_width(&body)).collect()],
            names_column: 0,
            options,
            detected: options,
            log: std::mem::take(&mut table.log),
            preview: Preview::of(&body),
            body,
        }
    }

    pub fn count(&self, axis: Axis) -> usize {
        self.source_indices[axis as usize].len()
    }

    pub fn height(&self) -> usize {
        self.count(Axis::Row)
    }

    pub fn width(&self) -> usize {
        self.count(Axis::Column)
    }

    pub fn has_names(&self) -> bool {
        self.names.iter().any(|names| !names.is_empty())
    }

    pub fn name(&self, axis: Axis, line: usize) -> &str {
        self.names[axis as usize].get(line).map_or("", |name| name)
    }

    pub fn cell(&self, row: usize, column: usize) -> &str {
        self.body[row].get(column).map_or("", |cell| cell)
    }

    /// The cell at index `across` within the row or column `line`.
    pub fn cell_of(&self, axis: Axis, line: usize, across: usize) -> &str {
        if axis == Axis::Row { self.cell(line, across) } else { self.cell(across, line) }
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.body.iter().flatten().map(|cell| &**cell)
    }

    /// The role that the user gave this row or column, if any.
    pub fn chosen_role(&self, axis: Axis, line: usize) -> Option<Part> {
        self.options.picks.part(axis, *self.source_indices[axis as usize].get(line)?)
    }

    /// "row 4", or with its name, "the row “Overall”".
    pub fn describe(&self, axis: Axis, line: usize) -> String {
        match self.name(axis, line) {
            "" => format!("{} {}", axis.label(), self.source_indices[axis as usize][line] + 1),
            name => format!("the {} {}", axis.label(), quoted(name)),
        }
    }

    /// Like `describe`, but also quotes the first few cells of an unnamed line. `None` if such a line is empty.
    fn describe_contents(&self, axis: Axis, line: usize) -> Option<String> {
        if !self.name(axis, line).is_empty() {
            return Some(self.describe(axis, line));
        }
        let first_cells: Vec<&str> = match axis {
            Axis::Row => non_empty_cells(&self.body[line]).take(8).collect(),
            Axis::Column => self.column(Field::Column(line)).filter(|cell| !cell.is_empty()).take(3).collect(),
        };
        (!first_cells.is_empty()).then(|| {
            format!(
                "{} ({})",
                self.describe(axis, line),
                quoted(&first_cells.join(if axis == Axis::Row { " " } else { ", " }))
            )
        })
    }

    /// Removes the given rows or columns, and logs them as set aside. `lines` must be sorted.
    pub fn set_aside(&mut self, axis: Axis, lines: &[usize]) {
        for &line in lines {
            if let Some(description) = self.describe_contents(axis, line) {
                self.log.set_aside(|| description);
                self.log.is_notable = true;
            }
        }
        self.remove(axis, lines, Part::Skipped);
    }

    fn remove(&mut self, axis: Axis, lines: &[usize], part: Part) {
        fn without<T>(items: &mut Vec<T>, lines: &[usize]) {
            let mut to_remove = lines.iter().peekable();
            let mut indices = 0..;
            items.retain(|_| to_remove.next_if_eq(&&indices.next().unwrap_or(0)).is_none());
        }
        if lines.is_empty() {
            return;
        }
        for &line in lines {
            self.preview.mark(axis, self.source_indices[axis as usize][line], part);
        }
        without(&mut self.source_indices[axis as usize], lines);
        without(&mut self.names[axis as usize], lines);
        match axis {
            Axis::Row => without(&mut self.body, lines),
            Axis::Column => self.body.iter_mut().for_each(|row| without(row, lines)),
        }
    }

    /// Removes a row and uses it as the column names, or removes a column and uses it as the row names.
    pub fn take_names(&mut self, axis: Axis, line: usize) {
        let count = if axis == Axis::Row { self.body[line].len() } else { self.height() };
        let names = (0..count).map(|across| cell::name(self.cell_of(axis, line, across))).collect();
        self.names[axis.other() as usize] = names;
        if axis == Axis::Column {
            self.corner = self.name(axis, line).into();
            self.names_column = self.source_indices[1][line];
        }
        self.remove(axis, &[line], Part::Names);
    }

    pub fn fields(&self) -> impl Iterator<Item = Field> + use<> {
        let names = (!self.names[0].is_empty()).then_some(Field::RowNames);
        names.into_iter().chain((0..self.width()).map(Field::Column))
    }

    pub fn entry(&self, field: Field, row: usize) -> &str {
        match field {
            Field::RowNames => self.name(Axis::Row, row),
            Field::Column(column) => self.cell(row, column),
        }
    }

    pub fn column(&self, field: Field) -> impl Iterator<Item = &str> + Clone {
        (0..self.height()).map(move |row| self.entry(field, row))
    }

    pub fn heading(&self, field: Field) -> &str {
        match field {
            Field::RowNames => &self.corner,
            Field::Column(column) => self.name(Axis::Column, column),
        }
    }

    /// The field's column index in the original table.
    pub fn source_column(&self, field: Field) -> usize {
        match field {
            Field::RowNames => self.names_column,
            Field::Column(column) => self.source_indices[1][column],
        }
    }

    /// How messages refer to the field: "“price”", or "column 3" if it has no heading.
    pub fn title(&self, field: Field) -> String {
        match self.heading(field) {
            "" => format!("column {}", self.source_column(field) + 1),
            heading => quoted(heading),
        }
    }

    /// The title, plus the column's number if another of `fields` has the same title. Different headings can have the
    /// same title, because long ones are truncated.
    pub fn title_among(&self, field: Field, fields: &[Field]) -> String {
        let title = self.title(field);
        let is_shared = fields.iter().any(|&other| other != field && self.title(other) == title);
        if is_shared { format!("{title} (column {})", self.source_column(field) + 1) } else { title }
    }

    /// Whether the field has entries that are not blank, and all of those are words.
    pub fn contains_only_words(&self, field: Field) -> bool {
        let mut entries = self.column(field).filter(|cell| !is_blank(cell)).peekable();
        entries.peek().is_some() && entries.all(is_word)
    }

    /// Records a field as set aside in the log and the preview, without removing its cells.
    pub fn mark_skipped(&mut self, field: Field) {
        let title = self.title(field);
        self.log.set_aside(|| if title.starts_with('“') { format!("the column {title}") } else { title });
        self.preview.mark(Axis::Column, self.source_column(field), Part::Skipped);
    }
}
