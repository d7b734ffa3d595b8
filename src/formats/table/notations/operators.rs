//! The operations that source code applies to a matrix literal. Signs, scalar factors and transposition are applied,
//! and anything else is an error.

use super::code_names;
use super::literal::{before_top_level, first_bytes};
use crate::Result;
use crate::error::{Error, quoted, require};
use crate::formats::number;
use crate::formats::picks::Axis;
use crate::formats::reading::Decimal;
use crate::formats::table::cell::is_plain_number_byte;
use crate::formats::table::raw_table::Table;
use num_rational::BigRational;
use num_traits::{One, Zero};

/// Functions that leave the numbers unchanged. These are matched by whole name, and `NEUTRAL_ENDINGS` by suffix.
const NEUTRAL_CALLS: [&str; 12] =
    ["mat", "constant", "print", "disp", "float", "float64", "double", "sym", "n", "list", "matrixform", "tableform"];
const NEUTRAL_ENDINGS: [&str; 5] = ["array", "matrix", "tensor", "frame", "game"];
const NEUTRAL_SUFFIXES: [&str; 9] = [
    ".copy()",
    ".tolist()",
    ".to_numpy()",
    ".values",
    ".float()",
    ".double()",
    ".astype(float)",
    "//MatrixForm",
    "//N",
];
const TRANSPOSING_SUFFIXES: [&str; 5] = [".transpose()", ".T", ".'", "'", "//Transpose"];

pub(super) fn unsupported(code: &str, place: &str) -> Error {
    Error::new(format!(
        "{} {place} the matrix, and such arithmetic is not applied; paste its result instead",
        quoted(code.trim())
    ))
}

/// Parses a scalar factor, such as `2`, `1/2` or `(1/2)`.
pub(super) fn factor(text: &str) -> Option<BigRational> {
    let text = text.trim();
    // In code, parentheses only group: `(2)` is not accounting notation for −2.
    let text = text.strip_prefix('(').and_then(|text| text.strip_suffix(')')).unwrap_or(text);
    number::parse(text).ok().filter(|_| !text.ends_with('-'))?;
    number::exact(&number::plain(text, Decimal::Point)?)
}

/// The combined effect of the operators and calls around a matrix.
pub(super) struct Operation {
    pub factor: BigRational,
    pub is_transposed: bool,
    /// How many brackets are open.
    depth: usize,
}

impl Operation {
    pub fn new() -> Self {
        Self { factor: BigRational::one(), is_transposed: false, depth: 0 }
    }

    /// Reads the code between the `=` and the matrix.
    pub fn before(&mut self, expression: &str) -> Result<()> {
        let refusal = || unsupported(expression, "stands before");
        let mut rest = expression.trim();
        if rest.len() > 400 {
            return Err(refusal());
        }
        while !rest.is_empty() {
            let product =
                rest.split_once('*').and_then(|(left, right)| Some((factor(left.trim_end_matches('.'))?, right)));
            let name_end =
                rest.find(|letter: char| !(letter.is_alphanumeric() || "._".contains(letter))).unwrap_or(rest.len());
            let (name, after_name) = (&rest[..name_end], rest[name_end..].trim_start());
            rest = if let Some((factor, after)) = product {
                self.factor *= factor;
                after
            } else if let Some(after) = rest.strip_prefix(['-', '−']).filter(|after| !after.starts_with('-')) {
                self.factor = -&self.factor;
                after
            } else if let Some(after) = rest.strip_prefix('+') {
                after
            } else if let Some(after) = after_name.strip_prefix(['(', '[']) {
                self.call(name).ok_or_else(refusal)?;
                after
            } else if let Some(after) = after_name.strip_prefix('=').filter(|_| self.depth > 0 && !name.is_empty()) {
                after
            } else {
                return Err(refusal());
            }
            .trim_start();
        }
        Ok(())
    }

    /// Records a call of the function `name`. Returns `None` if the function may change the numbers.
    fn call(&mut self, name: &str) -> Option<()> {
        let name = name.rsplit('.').next()?.to_lowercase();
        let transposes = name == "t" || name == "transpose";
        self.is_transposed ^= transposes;
        self.depth += 1;
        let is_neutral =
            NEUTRAL_CALLS.contains(&name.as_str()) || NEUTRAL_ENDINGS.iter().any(|ending| name.ends_with(ending));
        (name.is_empty() || transposes || is_neutral).then_some(())
    }

    /// Reads the rest of the statement, and returns what follows it.
    pub fn after<'a>(&mut self, mut rest: &'a str, table: &mut Table) -> Result<&'a str> {
        loop {
            rest = rest.trim_start_matches(|letter: char| letter.is_whitespace() && (letter != '\n' || self.depth > 0));
            if let Some(after) = without_suffix(rest, &TRANSPOSING_SUFFIXES) {
                self.is_transposed ^= true;
                rest = after;
            } else if let Some(after) = without_suffix(rest, &NEUTRAL_SUFFIXES) {
                rest = after;
            } else if let Some((factor, after)) = factor_after(rest) {
                self.factor *= factor;
                check_digits(&self.factor)?;
                rest = after;
            } else if let Some(after) = rest.strip_prefix([')', ']']) {
                self.depth = self.depth.saturating_sub(1);
                rest = after;
            } else if let Some(after) = rest.strip_prefix(',').filter(|_| self.depth > 0) {
                let argument = before_top_level(after, b",");
                if argument.contains("[[") {
                    return Ok(after);
                }
                self.take_argument(argument, table);
                rest = &after[argument.len()..];
            } else {
                let line = rest.lines().next().unwrap_or("");
                let is_comment = line.starts_with(['#', '%']) && !line.starts_with("%*%") || line.starts_with("// ");
                let is_division = line.starts_with("// ") && factor(&line[3..]).is_some();
                let is_end = line.is_empty()
                    || line.starts_with([';', ',', '`'])
                    || line.starts_with(char::is_alphabetic)
                    || line == ".";
                return if is_end || (is_comment && !is_division) {
                    Ok(rest)
                } else {
                    Err(unsupported(line, "follows"))
                };
            }
        }
    }

    fn take_argument(&self, argument: &str, table: &mut Table) {
        let (name, value) = argument.split_once('=').unwrap_or(("", argument));
        match name.trim() {
            "dtype" => {}
            // After a transposition, it is not known which side the names were meant for.
            "index" if !self.is_transposed => code_names::set_names(table, Axis::Row, value),
            "columns" if !self.is_transposed => code_names::set_names(table, Axis::Column, value),
            _ => table.log.set_text_aside(argument),
        }
    }

    pub fn apply(self, table: &mut Table) -> Result<()> {
        if self.is_transposed {
            table.transpose()?;
            table.log.note("transposed");
        }
        if !self.factor.is_one() {
            table.log.remark(format!("multiplied by {}", number::write_exact(&self.factor)));
            let factor = table.factors[0].take().map_or(self.factor.clone(), |earlier| earlier * self.factor);
            check_digits(&factor)?;
            table.factors = [Some(factor.clone()), Some(factor)];
        }
        Ok(())
    }
}

fn check_digits(factor: &BigRational) -> Result<()> {
    require!(factor.numer().bits() + factor.denom().bits() < 4000, "the matrix's factor has too many digits");
    Ok(())
}

/// The factor that a leading `* 2` or `/ 100` multiplies by, and the text after it.
fn factor_after(text: &str) -> Option<(BigRational, &str)> {
    let operator = text.strip_prefix('.').unwrap_or(text);
    let operand = operator.strip_prefix(['*', '/'])?.trim_start_matches(' ');
    let written = before_top_level(first_bytes(operand, 100), b"*/,;# \n");
    // Accept only a plain number: in `2'` or `2^3`, the operator applies to the number and not to the matrix.
    let is_bare = written.bytes().all(|byte| is_plain_number_byte(byte) || b"(/)".contains(&byte));
    let number = factor(written).filter(|number| is_bare && !number.is_zero())?;
    Some((if operator.starts_with('/') { number.recip() } else { number }, &operand[written.len()..]))
}

/// The rest of `text`, if it starts with one of `suffixes`. Mathematica may put a space after its `//`.
fn without_suffix<'a>(text: &'a str, suffixes: &[&str]) -> Option<&'a str> {
    suffixes.iter().find_map(|suffix| {
        let after = match suffix.strip_prefix("//") {
            Some(name) => text.strip_prefix("//")?.trim_start_matches(' ').strip_prefix(name)?,
            None => text.strip_prefix(suffix)?,
        };
        (!after.starts_with(char::is_alphanumeric)).then_some(after)
    })
}
