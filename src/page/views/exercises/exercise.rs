//! The parts of an exercise. The statement, the questions' labels and the worked solution are prose with TeX between
//! dollar signs. The table, the choices and the hints are plain text.

use super::question::Question;
use crate::page::shell::widgets::Table;

#[derive(Clone, Debug, PartialEq)]
pub(in crate::page::views) struct Exercise {
    pub title: &'static str,
    pub statement: String,
    pub table: Option<Table>,
    pub questions: Vec<Question>,
    /// The worked solution, with one entry for each step.
    pub working: Vec<String>,
}
