//! NumPy's .npy: a text header that describes the array, followed by its numbers. Nothing is ever unpickled.

use crate::Result;
use crate::error::{Error, quoted, refuse, require};
use crate::formats::number;
use crate::formats::table::raw_table::{Row, Table, check_area};

fn damaged() -> Error {
    Error::new("the .npy file is damaged or cut short")
}

/// Splits the file into its header and its data.
fn parts(bytes: &[u8]) -> Option<(&str, &[u8])> {
    let (version, rest) = bytes.get(6..)?.split_at_checked(2)?;
    let (length, rest) = rest.split_at_checked(if version[0] == 1 { 2 } else { 4 })?;
    let (header, data) = rest.split_at_checked(unsigned(length, false) as usize)?;
    Some((std::str::from_utf8(header).ok()?, data))
}

/// The text that follows `key` in the header.
fn field<'a>(header: &'a str, key: &str) -> Result<&'a str> {
    let (_, after) = header.split_once(key).ok_or_else(damaged)?;
    Ok(after.trim_start_matches(['\'', '"', ':', ' ']))
}

fn unsigned(bytes: &[u8], is_big_endian: bool) -> u64 {
    let append = |value: u64, byte: &u8| value << 8 | u64::from(*byte);
    if is_big_endian { bytes.iter().fold(0, append) } else { bytes.iter().rev().fold(0, append) }
}

type Writer = fn(u64) -> String;

/// The size in bytes of this NumPy type, and a function that formats a value's bits as text.
fn number_type(name: &str) -> Result<(usize, Writer)> {
    Ok(match name {
        "f8" => (8, |bits| number::write(f64::from_bits(bits))),
        // As NumPy shows it: 0.1, not 0.10000000149.
        "f4" => (4, |bits| f32::from_bits(bits as u32).to_string()),
        "i8" => (8, |bits| (bits as i64).to_string()),
        "i4" => (4, |bits| (bits as i32).to_string()),
        "i2" => (2, |bits| (bits as i16).to_string()),
        "i1" => (1, |bits| (bits as i8).to_string()),
        "u8" => (8, |bits| bits.to_string()),
        "u4" => (4, |bits| bits.to_string()),
        "u2" => (2, |bits| bits.to_string()),
        "u1" | "b1" => (1, |bits| bits.to_string()),
        "O" => {
            refuse!(Unsupported: "this array contains Python objects, which are never unpickled; save it with \
                .astype(float)")
        }
        _ => refuse!(Unsupported: "this array's type, {}, is not read; save it with .astype(float)", quoted(name)),
    })
}

pub(in crate::formats) fn read(bytes: &[u8]) -> Result<Table<'static>> {
    let (header, data) = parts(bytes).ok_or_else(damaged)?;
    let kind = field(header, "descr")?;
    require!(!kind.starts_with('['), Unsupported: "this array has named fields; save a plain array of numbers");
    let kind = kind.split(['\'', '"']).next().unwrap_or("");
    let (size, write) = number_type(kind.trim_start_matches(['<', '>', '|', '=']))?;
    let shape = field(header, "shape")?.trim_start_matches('(').split(')').next().unwrap_or("");
    let sides = shape.split(',').map(|side| side.trim().trim_end_matches('L')).filter(|side| !side.is_empty());
    let sides: Vec<usize> = sides.map(|side| side.parse().map_err(|_| damaged())).collect::<Result<_>>()?;
    let [rows, columns, depth] = match sides[..] {
        [columns] => [1, columns, 1],
        [rows, columns] => [rows, columns, 1],
        // An array of payoff pairs. With two rows it would be ambiguous, because it could also be two matrices.
        [rows, columns, 2] if rows != 2 => [rows, columns, 2],
        _ => refuse!(Unsupported: "this array has the shape {}; save one matrix", quoted(shape)),
    };
    require!(rows > 0 && columns > 0, "this array is empty");
    check_area(rows, columns)?;
    if data.len() != rows * columns * depth * size {
        return Err(damaged());
    }
    let is_by_column = field(header, "fortran_order")?.starts_with("True");
    let strides = if is_by_column { [1, rows, rows * columns] } else { [columns * depth, depth, 1] };
    let cell = |row: usize, column: usize| {
        let part = |part: usize| {
            let start = size * (row * strides[0] + column * strides[1] + part * strides[2]);
            write(unsigned(&data[start..start + size], kind.starts_with('>')))
        };
        if depth == 1 { part(0) } else { format!("({}, {})", part(0), part(1)) }
    };
    let row = |row| (0..columns).map(|column| cell(row, column).into()).collect::<Row>();
    Table::of_bare_numbers("a NumPy array").with_rows((0..rows).map(row))
}
