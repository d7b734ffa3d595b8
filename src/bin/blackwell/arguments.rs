//! The command line, and its help.

use blackwell::formats::Reading;
use blackwell::solver::{Method, StepSize};
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use clap::error::ErrorKind;
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;
use std::time::Duration;

const AFTER_HELP: &str = "\
Examples:
  echo '3 -1; -2 1' | blackwell solve -
  blackwell solve game.csv poker.efg --json
  blackwell run game.csv --method rm-plus --rounds 100 > trace.csv

Exit codes:
  0  every problem was solved
  1  a file could not be read, or has no problem that can be solved
  2  the command line is wrong
  3  a file is ambiguous: answer the question with --read
  4  a problem was not solved to the tolerance, or a run diverged";

/// Solves zero-sum games and other saddle-point problems with the Conic Blackwell Algorithm (CBA⁺).
///
/// It reads payoff matrices (CSV, xlsx, NumPy, LaTeX and more), Gambit games (.nfg, .efg), labelled samples for robust
/// logistic regression, Markov decision processes (JSON), and work saved from the web page. The format is detected from
/// the file's content.
#[derive(Parser)]
#[command(name = "blackwell", version, after_help = AFTER_HELP)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

impl Arguments {
    /// Exits with the help, or with a message, unless the command line is right.
    pub fn checked() -> Self {
        let arguments = Self::parse();
        if let Command::Run(RunArguments { step_size: Some(_), method, .. }) = arguments.command
            && !matches!(method, Method::Omd | Method::Ftrl | Method::Oomd | Method::Oftrl)
        {
            let message = format!("{method} has no step size; --step-size is for omd, ftrl, oomd and oftrl\n");
            clap::Error::raw(ErrorKind::ArgumentConflict, message).exit();
        }
        arguments
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Print each problem's value and optimal strategies
    Solve(SolveArguments),
    /// Run one method, and print every round as CSV
    Run(RunArguments),
}

#[derive(Args)]
pub struct CommonArguments {
    /// Read a matrix as costs that the row player minimises [default: the row player maximises]
    #[arg(long, alias = "minimize")]
    pub minimise: bool,

    /// Answer questions on how to read an ambiguous file, as in top=names,decimal=comma
    #[arg(long, value_name = "ANSWERS", value_parser = checked_answers)]
    pub read: Vec<String>,

    /// Show no progress
    #[arg(short, long)]
    pub quiet: bool,
}

#[derive(Args)]
pub struct SolveArguments {
    /// The files to solve; "-" is standard input, which is also read if no file is named
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,

    /// Print one line of JSON for each file
    #[arg(long)]
    pub json: bool,

    /// Print long lists in full, and not just their first 20 lines
    #[arg(long)]
    pub all: bool,

    /// Stop at this duality gap, in the payoffs' units [default: 1e-12 of the payoffs' range]
    #[arg(long, value_name = "GAP", value_parser = non_negative, allow_negative_numbers = true)]
    pub tolerance: Option<f64>,

    /// Stop each problem after this many seconds, and print the best that was found
    #[arg(long, value_name = "SECONDS", value_parser = seconds, allow_negative_numbers = true)]
    pub time_limit: Option<Duration>,

    /// Stop each problem after this many rounds [default: from 200 to 300,000, by the problem's size]
    #[arg(long, value_name = "N")]
    pub round_limit: Option<u64>,

    #[command(flatten)]
    pub common: CommonArguments,
}

#[derive(Args)]
#[command(
    after_help = "In the columns' names, x is the first (row) player and y the second. Coordinates count from 1."
)]
pub struct RunArguments {
    /// The problem; "-" is standard input
    pub file: PathBuf,

    /// The learner that both players use
    #[arg(long, value_name = "ID", default_value = "sp-cba-plus", value_parser = methods())]
    pub method: Method,

    /// The number of rounds to play
    #[arg(long, value_name = "N", default_value_t = 1000, value_parser = clap::value_parser!(u64).range(1..))]
    pub rounds: u64,

    /// The groups of columns to print after the round's number [default: all]
    #[arg(long, value_name = "GROUPS", value_delimiter = ',')]
    pub columns: Vec<ColumnGroup>,

    /// Print only every N-th round, and the last
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..))]
    pub every: u64,

    /// Whether the second player sees the first player's new strategy [default: the method's own]
    #[arg(long, value_name = "true|false", hide_possible_values = true)]
    pub alternation: Option<bool>,

    /// Give round t's payoff the weight t^P, with P from 0 to 4 [default: 0]
    #[arg(long, value_name = "P", value_parser = power, allow_negative_numbers = true)]
    pub payoff_power: Option<f64>,

    /// Give round t's strategy the weight t^Q in the average, with Q from 0 to 4 [default: the method's own]
    #[arg(long, value_name = "Q", value_parser = power, allow_negative_numbers = true)]
    pub average_power: Option<f64>,

    /// The step size of omd, ftrl, oomd and oftrl: a number, or "tuned" [default: theory's, for 1,000 rounds]
    #[arg(long, value_name = "STEP", value_parser = step_size, allow_negative_numbers = true)]
    pub step_size: Option<StepSize>,

    #[command(flatten)]
    pub common: CommonArguments,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum ColumnGroup {
    /// The duality gap of the average strategies, and the interval that contains the value
    Gap,
    /// The strategies with which the round began
    Strategies,
    /// The average strategies after the round
    Averages,
    /// Each player's average regret, and in mixed strategies that for each action
    Regrets,
    /// What each learner has accumulated: regrets for RM, and the aggregate payoff for CBA
    Aggregates,
}

fn methods() -> impl TypedValueParser<Value = Method> {
    // Clap keeps the possible values for as long as the program runs.
    let value = |method: &Method| PossibleValue::new(&*method.to_string().leak()).help(method.name());
    PossibleValuesParser::new(Method::all().iter().map(value)).try_map(|id| id.parse::<Method>())
}

fn checked_answers(text: &str) -> blackwell::Result<String> {
    text.parse::<Reading>().map(|_| text.into())
}

fn non_negative(text: &str) -> Result<f64, &'static str> {
    let is_valid = |number: &f64| number.is_finite() && *number >= 0.0;
    text.parse().ok().filter(is_valid).ok_or("it must be a number that is 0 or more")
}

fn power(text: &str) -> Result<f64, &'static str> {
    non_negative(text).ok().filter(|&power| power <= 4.0).ok_or("it must be a number from 0 to 4")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    Ok(Duration::try_from_secs_f64(non_negative(text)?).unwrap_or(Duration::MAX))
}

fn step_size(text: &str) -> Result<StepSize, &'static str> {
    if text == "tuned" {
        return Ok(StepSize::Tuned);
    }
    let step = non_negative(text).ok().filter(|&step| step > 0.0);
    step.map(StepSize::Fixed).ok_or("it must be a number above 0, or \"tuned\"")
}
