//! A small table of numbers, beside a figure or in an exercise.

use yew::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Table {
    pub caption: String,
    pub rows: Vec<String>,
    pub columns: Vec<String>,
    /// The cells, row by row.
    pub cells: Vec<String>,
    /// A smaller second line for each cell. The list may be empty.
    pub notes: Vec<String>,
    /// The probability of each row, and of each column, as text. Either list may be empty.
    pub mixes: [Vec<String>; 2],
}

impl Table {
    pub fn new(caption: &str, rows: &[&str], columns: &[&str], cells: impl IntoIterator<Item = String>) -> Self {
        let [rows, columns] = [rows, columns].map(|names| names.iter().map(|&name| name.into()).collect());
        Self { caption: caption.into(), rows, columns, cells: cells.into_iter().collect(), ..Self::default() }
    }

    pub fn html(&self) -> Html {
        let cell = |index: usize| {
            html! { <td>{&self.cells[index]}{self.notes.get(index).map(|note| html! { <small>{note}</small> })}</td> }
        };
        let line = |(row, name): (usize, &String)| {
            let first = row * self.columns.len();
            html! {
                <tr>
                    <th scope="row">{name}<small class="ink-decision">{self.mixes[0].get(row)}</small></th>
                    {for (first..first + self.columns.len()).map(cell)}
                </tr>
            }
        };
        let heading = |(column, name): (usize, &String)| {
            html! { <th scope="col">{name}<small class="ink-step">{self.mixes[1].get(column)}</small></th> }
        };
        html! {
            <table class="small-table">
                <caption>{&self.caption}</caption>
                <tr><td />{for self.columns.iter().enumerate().map(heading)}</tr>
                {for self.rows.iter().enumerate().map(line)}
            </table>
        }
    }
}
