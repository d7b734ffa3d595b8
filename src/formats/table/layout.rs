//! A table while it is being understood. Whatever leaves it does so here, and is entered in its account.

use super::cell::{self, is_blank, is_word};
use super::cut::{Row, Table, filled, widest};
use crate::error::quoted;
use crate::formats::account::Account;
use crate::formats::picks::{Axis, Part};
use crate::formats::preview::Preview;
use crate::formats::reading::Reading;
use crate::named::Named;

pub(super) struct Layout<'a> {
    /// The cells that are still in play. In the end, they are the numbers.
    pub body: Vec<Row<'a>>,
    /// Of the rows, and of the columns; empty where there are none.
    pub names: [Vec<String>; 2],
    /// What stands above the rows' names.
    pub corner: String,
    /// Where each row of the body stood in the table as it came, and each column.
    pub places: [Vec<usize>; 2],
    /// Where the rows' names stood.
    pub names_place: usize,
    /// The user's answers, over what the notation settles.
    pub asked: Reading,
    /// The same, with what has been detected filled in.
    pub detected: Reading,
    pub account: Account,
    pub preview: Preview,
}

/// A column of the table. The rows' names may turn out to be data.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Field {
    RowNames,
    Column(usize),
}

impl<'a> Layout<'a> {
    /// Takes the rows and the account out of `table`.
    pub fn of(table: &mut Table<'a>, reading: &Reading) -> Self {
        let mut asked = *reading;
        asked.separator = table.implied.separator;
        asked.top = reading.top.or(table.implied.top);
        asked.left = reading.left.or(table.implied.left);
        asked.kind = reading.kind.or(table.implied.kind);
        let body = std::mem::take(&mut table.rows);
        Self {
            names: Default::default(),
            corner: String::new(),
            places: [(0..body.len()).collect(), (0..widest(&body)).collect()],
            names_place: 0,
            asked,
            detected: asked,
            account: std::mem::take(&mut table.account),
            preview: Preview::of(&body),
            body,
        }
    }

    pub fn count(&self, axis: Axis) -> usize {
        self.places[axis as usize].len()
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

    /// The cell of a row or column that lies `across` lines into it.
    pub fn cell_of(&self, axis: Axis, line: usize, across: usize) -> &str {
        if axis == Axis::Row { self.cell(line, across) } else { self.cell(across, line) }
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        self.body.iter().flatten().map(|cell| &**cell)
    }

    /// The part that the user gave the line.
    pub fn pick(&self, axis: Axis, line: usize) -> Option<Part> {
        self.asked.picks.part(axis, *self.places[axis as usize].get(line)?)
    }

    /// "row 4", or with its name, "the row “Overall”".
    pub fn describe(&self, axis: Axis, line: usize) -> String {
        match self.name(axis, line) {
            "" => format!("{} {}", axis.label(), self.places[axis as usize][line] + 1),
            name => format!("the {} {}", axis.label(), quoted(name)),
        }
    }

    /// The same with a taste of what an unnamed line holds. `None` for an empty one.
    fn describe_contents(&self, axis: Axis, line: usize) -> Option<String> {
        if !self.name(axis, line).is_empty() {
            return Some(self.describe(axis, line));
        }
        let taste: Vec<&str> = match axis {
            Axis::Row => filled(&self.body[line]).take(8).collect(),
            Axis::Column => self.column(Field::Column(line)).filter(|cell| !cell.is_empty()).take(3).collect(),
        };
        (!taste.is_empty()).then(|| {
            format!(
                "{} ({})",
                self.describe(axis, line),
                quoted(&taste.join(if axis == Axis::Row { " " } else { ", " }))
            )
        })
    }

    /// `lines` are in order.
    pub fn set_aside(&mut self, axis: Axis, lines: &[usize]) {
        for &line in lines {
            if let Some(description) = self.describe_contents(axis, line) {
                self.account.set_aside(|| description);
                self.account.is_notable = true;
            }
        }
        self.remove(axis, lines, Part::Skipped);
    }

    fn remove(&mut self, axis: Axis, lines: &[usize], part: Part) {
        fn without<T>(items: &mut Vec<T>, lines: &[usize]) {
            let mut doomed = lines.iter().peekable();
            let mut places = 0..;
            items.retain(|_| doomed.next_if_eq(&&places.next().unwrap_or(0)).is_none());
        }
        if lines.is_empty() {
            return;
        }
        for &line in lines {
            self.preview.mark(axis, self.places[axis as usize][line], part);
        }
        without(&mut self.places[axis as usize], lines);
        without(&mut self.names[axis as usize], lines);
        match axis {
            Axis::Row => without(&mut self.body, lines),
            Axis::Column => self.body.iter_mut().for_each(|row| without(row, lines)),
        }
    }

    /// Makes a row the columns' names, or a column the rows' names.
    pub fn take_names(&mut self, axis: Axis, line: usize) {
        let count = if axis == Axis::Row { self.body[line].len() } else { self.height() };
        let names = (0..count).map(|across| cell::name(self.cell_of(axis, line, across))).collect();
        self.names[axis.other() as usize] = names;
        if axis == Axis::Column {
            self.corner = self.name(axis, line).into();
            self.names_place = self.places[1][line];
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

    pub fn place(&self, field: Field) -> usize {
        match field {
            Field::RowNames => self.names_place,
            Field::Column(column) => self.places[1][column],
        }
    }

    /// "“price”", or with no heading, "column 3".
    pub fn title(&self, field: Field) -> String {
        match self.heading(field) {
            "" => format!("column {}", self.place(field) + 1),
            heading => quoted(heading),
        }
    }

    /// The title, with the column's number if another of `fields` has the same title. Long headings are cut in titles.
    pub fn title_among(&self, field: Field, fields: &[Field]) -> String {
        let title = self.title(field);
        let is_shared = fields.iter().any(|&other| other != field && self.title(other) == title);
        if is_shared { format!("{title} (column {})", self.place(field) + 1) } else { title }
    }

    /// Whether the field has entries, and they are all words.
    pub fn holds_words(&self, field: Field) -> bool {
        let mut entries = self.column(field).filter(|cell| !is_blank(cell)).peekable();
        entries.peek().is_some() && entries.all(is_word)
    }

    /// Sets a field aside in the account and the preview, while its cells stay where they are.
    pub fn pass_over(&mut self, field: Field) {
        let title = self.title(field);
        self.account.set_aside(|| if title.starts_with('“') { format!("the column {title}") } else { title });
        self.preview.mark(Axis::Column, self.place(field), Part::Skipped);
    }
}
