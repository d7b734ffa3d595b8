//! Solves the problem in a file, and prints the result as JSON.
//!
//! `cargo run --release --example solve -- FILE [--method ID] [--gap GAP] [--rounds LIMIT] [--read ANSWERS]`

use blackwell::formats::{self, Reading};
use blackwell::problems::{Goal, Player};
use blackwell::solver::{Method, Solver};
use serde_json::json;
use std::error::Error;
use std::io::Read;
use std::process::ExitCode;

const USAGE: &str = "usage: solve FILE [--method ID] [--gap GAP] [--rounds LIMIT] [--read ANSWERS]";

fn solve() -> Result<serde_json::Value, Box<dyn Error>> {
    let (mut path, mut method, mut gap, mut rounds, mut reading) =
        (None, Method::SpCbaPlusRestarted, 1e-6, 100_000, Reading::default());
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        let mut value = || arguments.next().ok_or(USAGE);
        match argument.as_str() {
            "--method" => method = value()?.parse()?,
            "--gap" => gap = value()?.parse().map_err(|_| "--gap takes a number")?,
            "--rounds" => rounds = value()?.parse().map_err(|_| "--rounds takes a whole number")?,
            "--read" => reading = value()?.parse()?,
            _ if argument.starts_with("--") || path.is_some() => return Err(USAGE.into()),
            _ => path = Some(argument),
        }
    }
    let path = path.ok_or(USAGE)?;
    let mut bytes = Vec::new();
    // One byte past the limit is enough for the reader to refuse the file.
    let read = std::fs::File::open(&path).and_then(|file| file.take(100_000_001).read_to_end(&mut bytes));
    read.map_err(|error| format!("{path}: {error}"))?;

    let import = formats::read(&bytes, &reading)?;
    eprintln!("Read as: {}", import.summary());
    let mut solver = Solver::new(import.problem()?, method)?;
    let status = solver.solve(gap, rounds);
    let mut result = serde_json::to_value(solver.report())?;
    result["method"] = json!(method.to_string());
    result["status"] = json!(status);
    if let Some(game) = import.game() {
        result["names"] = json!([game.names(Player::First), game.names(Player::Second)]);
        result["exact"] = json!(game.solve_exactly(Goal::Maximise));
    }
    Ok(result)
}

fn main() -> ExitCode {
    match solve() {
        Ok(result) => println!("{result}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
