//! Solves the problem in a file, and prints the result as JSON.
//!
//! `cargo run --release --example solve -- --help` lists the options.

use blackwell::formats::{self, Import, Reading};
use blackwell::problems::{Goal, Player};
use blackwell::solver::{self, Method, Solver, Status};
use serde_json::{Value, json};
use std::error::Error;
use std::io::Read;
use std::process::ExitCode;

type Outcome<T> = Result<T, Box<dyn Error>>;

const USAGE: &str = "usage: solve FILE [--answer] [--method ID] [--gap GAP] [--rounds LIMIT] [--read ANSWERS]";
const HELP: &str = "
Reads a matrix game, a Gambit file, labelled samples, an MDP or saved work, and prints the result as JSON.
A matrix's row player maximises.

  --answer        solve to full precision by the best route, in place of running one method
  --method ID     the method to run [sp-cba-plus-restarted]
  --gap GAP       stop it at this duality gap, in the payoffs' units [1e-6]
  --rounds LIMIT  or after this many rounds [100000]
  --read ANSWERS  answer a question on how to read the file, such as top=names,decimal=comma
  --help          print this

The methods are:";

struct Options {
    path: String,
    wants_answer: bool,
    method: Method,
    gap: f64,
    rounds: u64,
    reading: Reading,
}

fn options() -> Outcome<Options> {
    let mut options = Options {
        path: String::new(),
        wants_answer: false,
        method: Method::SpCbaPlusRestarted,
        gap: 1e-6,
        rounds: 100_000,
        reading: Reading::default(),
    };
    let mut sets_a_run = false;
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        let mut value = || arguments.next().ok_or(USAGE);
        match argument.as_str() {
            "--answer" => options.wants_answer = true,
            "--method" => options.method = value()?.parse()?,
            "--gap" => options.gap = value()?.parse().map_err(|_| "--gap takes a number")?,
            "--rounds" => options.rounds = value()?.parse().map_err(|_| "--rounds takes a whole number")?,
            "--read" => options.reading = value()?.parse()?,
            _ if argument.starts_with("--") || !options.path.is_empty() => return Err(USAGE.into()),
            _ => options.path.clone_from(&argument),
        }
        sets_a_run |= matches!(argument.as_str(), "--method" | "--gap" | "--rounds");
    }
    if options.wants_answer && sets_a_run {
        return Err("--answer chooses its own method, gap and rounds".into());
    }
    if options.path.is_empty() { Err(USAGE.into()) } else { Ok(options) }
}

fn answer(import: &Import) -> Outcome<Value> {
    let mut answer = solver::answer(import.problem()?)?;
    let exact = import.game().map(|game| game.make_exact(Goal::Maximise, &mut answer));
    let mut result = serde_json::to_value(&answer)?;
    if let Some(exact) = exact {
        result["exact"] = json!(exact);
    }
    Ok(result)
}

fn run(import: &Import, options: &Options) -> Outcome<Value> {
    let mut solver = Solver::new(import.problem()?, options.method)?;
    let status = solver.solve(options.gap, options.rounds);
    if status == Status::RoundLimit {
        eprintln!("The rounds ran out before the gap was reached. Try --answer.");
    }
    let mut result = serde_json::to_value(solver.report())?;
    result["method"] = json!(options.method.to_string());
    result["status"] = json!(status);
    if let Some(game) = import.game() {
        result["exact"] = json!(game.solve_exactly(Goal::Maximise));
    }
    if !result["exact"].is_null() {
        eprintln!(
            "\"exact\" is found separately. If the game has several solutions, \"x\" and \"y\" may approach another."
        );
    }
    Ok(result)
}

fn solve() -> Outcome<Value> {
    let options = options()?;
    let mut bytes = Vec::new();
    // One byte past the limit is enough for the reader to refuse the file.
    let read = std::fs::File::open(&options.path).and_then(|file| file.take(100_000_001).read_to_end(&mut bytes));
    read.map_err(|error| format!("{}: {error}", options.path))?;
    let import = formats::read(&bytes, &options.reading)?;
    eprintln!("Read as: {}", import.summary());

    let mut result = if options.wants_answer { answer(&import)? } else { run(&import, &options)? };
    if let Some(game) = import.game() {
        result["names"] = json!([game.names(Player::First), game.names(Player::Second)]);
    }
    Ok(result)
}

fn main() -> ExitCode {
    if std::env::args().any(|argument| argument == "--help" || argument == "-h") {
        println!("{USAGE}\n{HELP}");
        for method in Method::all() {
            println!("  {:24}{}", method.to_string(), method.name());
        }
        return ExitCode::SUCCESS;
    }
    match solve() {
        Ok(result) => println!("{result}"),
        Err(error) => {
            eprintln!("error: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}
