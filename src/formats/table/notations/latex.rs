//! LaTeX's matrix, array and tabular environments, the `game` environment of sgame, and the formula around a matrix.

use super::latex_cells::{self, without_arguments};
use super::literal::first_bytes;
use super::multiple_matrices::{MOST_TABLES, choose};
use super::operators::{Operation, factor, unsupported};
use crate::Result;
use crate::formats::read_error::ReadResult;
use crate::formats::reading::{Decimal, Edge, Reading};
use crate::formats::table::raw_table::Table;

/// Delimiters, spacing and other commands that affect only a formula's appearance.
#[rustfmt::skip]
const LAYOUT_COMMANDS: [&str; 16] = [
    "\\left(", "\\left[", "\\left.", "\\right)", "\\right]", "\\right.", "\\displaystyle", "\\qquad", "\\quad",
    "\\,", "\\;", "\\!", "\\ ", "~", "&", "\\nonumber",
];
const FORMULA_STARTS: [&str; 4] = ["=", "$", "\\[", "\\("];
const TRANSPOSES: [&str; 6] = ["^T", "^t", "^\\top", "^\\intercal", "^\\mathsfT", "^\\mathrmT"];

struct Environment<'a> {
    before: &'a str,
    name: &'a str,
    body: &'a str,
    after: &'a str,
}

fn first_environment(text: &str) -> Option<Environment<'_>> {
    // Searching for one character is several times faster than searching for a string.
    let begins = text.match_indices('\\').filter_map(|(at, _)| Some((at, text[at..].strip_prefix("\\begin{")?)));
    begins.take(20).find_map(|(at, inside)| {
        let (name, _) = first_bytes(inside, 20).split_once('}')?;
        ["matrix", "array", "tabular", "game"].iter().find(|kind| name.contains(**kind) && !name.starts_with("eqn"))?;
        let inside = &inside[name.len() + 1..];
        let (body, end) = inside.split_once("\\end{").unwrap_or((inside, ""));
        Some(Environment { before: &text[..at], name, body, after: end.split_once('}').map_or("", |(_, after)| after) })
    })
}

/// Plain TeX's `\bordermatrix{…}`, and the commands modelled on it.
fn bordered(text: &str) -> Option<Environment<'_>> {
    let (before, _) = first_bytes(text, 400).split_once("bordermatrix{")?;
    let (body, after) = latex_cells::argument(&text[before.len() + "bordermatrix".len()..])?;
    Some(Environment { before: before.rsplit_once('\\')?.0, name: "bordermatrix", body, after })
}

pub(super) fn read<'a>(text: &'a str, reading: &Reading) -> ReadResult<Option<Table<'a>>> {
    let next = |text: &'a str| {
        [first_environment(text), bordered(text)].into_iter().flatten().min_by_key(|found| found.before.len())
    };
    let environments = std::iter::successors(next(text), |last| next(last.after));
    let mut environments: Vec<Environment> = environments.take(MOST_TABLES).collect();
    if environments.is_empty() && text.lines().take(5).any(|line| line.contains('&') && line.contains("\\\\")) {
        environments.push(Environment { before: "", name: "matrix", body: text, after: "" });
    }
    // A vector beside a matrix is not the game.
    let is_vector = |Environment { body, .. }: &Environment| {
        !body.contains('&') || !(body.contains("\\\\") || body.contains("\\cr"))
    };
    let has_matrix = !environments.iter().all(is_vector);
    let mut tables = Vec::new();
    for environment in environments.iter().filter(|environment| !has_matrix || !is_vector(environment)) {
        tables.push((format!("matrix {}", tables.len() + 1), table(environment)?));
    }
    let Some(last) = environments.last() else { return Ok(None) };
    let vectors = environments.len() - tables.len();
    let mut table = choose(tables, ("table", reading.table), reading)?;
    if vectors > 0 {
        table.log.set_aside(|| crate::formats::text::counted(vectors, "vector", "vectors"));
    }
    for text in environments.iter().map(|environment| environment.before).chain([last.after]) {
        let is_prose = |line: &&str| line.starts_with("\\caption") || line.split([' ', '$']).any(is_plain_word);
        text.lines().map(str::trim).filter(is_prose).for_each(|line| table.log.set_text_aside(line));
    }
    Ok(Some(table))
}

fn is_plain_word(word: &str) -> bool {
    let word = word.trim_end_matches(['.', ',', ':']);
    word.chars().count() > 1 && word.chars().all(char::is_alphabetic)
}

fn table(&Environment { before, name, body, after }: &Environment) -> Result<Table<'static>> {
    let is_matrix = name.ends_with("matrix");
    let has_border = name == "bordermatrix";
    let cells = if is_matrix { body } else { without_arguments(body) };
    let mut table = latex_cells::read(cells)?;
    if name == "game" {
        let players = body[..body.len() - cells.len()].split('[').skip(1);
        players.for_each(|player| table.log.set_text_aside(player.trim_end_matches(']')));
    }
    table.implied.decimal = body.contains("{,}").then_some(Decimal::Comma);
    if has_border {
        table.implied.top = Some(Edge::Names);
        table.implied.left = Some(Edge::Names);
    } else if is_matrix && table.rows.iter().flatten().take(1).all(|cell| !cell.is_empty()) {
        table.implied.top = Some(Edge::Numbers);
        table.implied.left = Some(Edge::Numbers);
    }
    if is_matrix || name == "array" {
        let mut operation = Operation::new();
        read_factor(before, &mut operation)?;
        read_exponent(after, &mut operation)?;
        operation.apply(&mut table)?;
    }
    Ok(table)
}

fn without_layout(text: &str) -> String {
    LAYOUT_COMMANDS.iter().fold(text.to_string(), |text, command| text.replace(command, " "))
}

/// Reads a sign or a factor in front of the matrix. Any other arithmetic there is an error.
fn read_factor(before: &str, operation: &mut Operation) -> Result<()> {
    let start = FORMULA_STARTS.iter().filter_map(|start| Some(before.rfind(start)? + start.len())).max();
    let formula = without_layout(&before[start.unwrap_or(0)..]);
    let line = formula.lines().map(str::trim).rfind(|line| !line.is_empty()).unwrap_or("");
    // `\begin{equation}` may stand on the same line.
    let line = line.strip_prefix("\\begin").map_or(line, without_arguments).trim();
    let expression =
        line.trim_end_matches(['(', '[', ' ']).trim_end_matches("\\cdot").trim_end_matches("\\times").trim();
    let is_layout = ["%", "\\label", "\\centering", "\\renewcommand", "\\setlength", "\\small", "\\caption"]
        .iter()
        .any(|command| line.starts_with(command));
    let is_prose = line.ends_with([':', '.', ',']) || line.rsplit(' ').next().is_some_and(is_plain_word);
    match (expression, factor(expression)) {
        ("-" | "−", _) => operation.factor = -&operation.factor,
        (_, Some(factor)) => operation.factor = factor,
        ("" | "+", _) => {}
        _ if is_layout || is_prose => {}
        _ => return Err(unsupported(expression, "stands before")),
    }
    Ok(())
}

/// Reads a transpose sign after the matrix. Any other arithmetic there is an error.
fn read_exponent(after: &str, operation: &mut Operation) -> Result<()> {
    let formula = without_layout(first_bytes(after, 200));
    let formula = formula.trim_start_matches([')', ']', ' ', '\n']);
    let unbraced = formula.replace(['{', '}', ' '], "");
    let rest = TRANSPOSES.iter().chain(&["'"]).find_map(|transpose| unbraced.strip_prefix(transpose));
    operation.is_transposed = rest.is_some();
    let rest = rest.unwrap_or(&unbraced).trim_start();
    let is_product = rest.starts_with("\\begin") && !after.trim_start_matches(' ').starts_with('\n');
    if is_product
        || ["^", "+", "-", "/", "*", "\\cdot", "\\times", "\\otimes"].iter().any(|sign| rest.starts_with(sign))
    {
        return Err(unsupported(formula.lines().next().unwrap_or(""), "follows"));
    }
    Ok(())
}
