//! `blackwell run`.

use crate::arguments::{ColumnGroup, RunArguments};
use crate::failure::{Failure, Verdict};
use crate::input;
use crate::progress::{ProgressLine, say};
use blackwell::solver::{Report, RoundRecord, Settings, Solver, Status};
use std::io::{IsTerminal, Write, stdout};
use std::ops::ControlFlow;

/// Adjacent columns of the CSV.
enum Columns<'a> {
    One(&'static str, f64),
    /// Their names are this prefix followed by a number from 1.
    Numbered(&'static str, &'a [f64]),
}

fn columns<'a>(
    RoundRecord { report, players: [first, second], .. }: &'a RoundRecord,
    groups: &[ColumnGroup],
) -> Vec<Columns<'a>> {
    use Columns::{Numbered, One};
    let Report { gap, lower, upper, x, y, .. } = report;
    let all = [
        (ColumnGroup::Gap, One("gap", *gap)),
        (ColumnGroup::Gap, One("lower", *lower)),
        (ColumnGroup::Gap, One("upper", *upper)),
        (ColumnGroup::Strategies, Numbered("x", &first.decision)),
        (ColumnGroup::Strategies, Numbered("y", &second.decision)),
        (ColumnGroup::Averages, Numbered("average_x", x)),
        (ColumnGroup::Averages, Numbered("average_y", y)),
        (ColumnGroup::Regrets, One("regret_x", first.regret)),
        (ColumnGroup::Regrets, One("regret_y", second.regret)),
        (ColumnGroup::Regrets, Numbered("regret_x", &first.action_regrets)),
        (ColumnGroup::Regrets, Numbered("regret_y", &second.action_regrets)),
        (ColumnGroup::Aggregates, Numbered("aggregate_x", &first.aggregate)),
        (ColumnGroup::Aggregates, Numbered("aggregate_y", &second.aggregate)),
    ];
    all.into_iter()
        .filter(|(group, _)| groups.is_empty() || groups.contains(group))
        .map(|(_, columns)| columns)
        .collect()
}

fn write_header(columns: &[Columns], output: &mut impl Write) -> std::io::Result<()> {
    write!(output, "round")?;
    for column in columns {
        match column {
            Columns::One(name, _) => write!(output, ",{name}")?,
            Columns::Numbered(name, numbers) => {
                (1..=numbers.len()).try_for_each(|index| write!(output, ",{name}{index}"))?
            }
        }
    }
    writeln!(output)
}

fn write_round(round: u64, columns: &[Columns], output: &mut impl Write) -> std::io::Result<()> {
    write!(output, "{round}")?;
    for column in columns {
        let numbers = match column {
            Columns::One(_, number) => std::slice::from_ref(number),
            Columns::Numbered(_, numbers) => numbers,
        };
        // `Debug` writes the fewest digits that give the number back, with an exponent where that is shorter.
        numbers.iter().try_for_each(|number| write!(output, ",{:?}", number + 0.0))?;
    }
    writeln!(output)
}

fn start(arguments: &RunArguments) -> Result<Solver, Failure> {
    let input = input::read(&arguments.file, &arguments.common)?;
    if !arguments.common.quiet {
        say(&format!("{}: {}", input::name_of(&arguments.file), input.import.summary()));
    }
    let mut settings = Settings::new(arguments.method);
    settings.alternation = arguments.alternation.unwrap_or(settings.alternation);
    settings.payoff_power = arguments.payoff_power.unwrap_or(settings.payoff_power);
    settings.decision_power = arguments.average_power.unwrap_or(settings.decision_power);
    settings.step_size = arguments.step_size.unwrap_or(settings.step_size);
    Ok(Solver::new(input.problem.problem(), settings)?)
}

pub fn run(arguments: &RunArguments, output: &mut impl Write) -> std::io::Result<Verdict> {
    let mut solver = match start(arguments) {
        Ok(solver) => solver,
        Err(failure) => {
            failure.lines(&input::name_of(&arguments.file), &arguments.common.read).iter().for_each(|line| say(line));
            return Ok(failure.verdict());
        }
    };
    // On a terminal, the rounds themselves show the progress.
    let mut line = ProgressLine::new(arguments.common.quiet || stdout().is_terminal());
    let mut write = |record: &RoundRecord| {
        let Report { round, gap, .. } = record.report;
        line.update(round as f64 / arguments.rounds as f64, round, gap);
        let columns = columns(record, &arguments.columns);
        if round == 1 {
            write_header(&columns, output)?;
        }
        if round.is_multiple_of(arguments.every) || round == arguments.rounds {
            write_round(round, &columns, output)?;
        }
        Ok(())
    };
    let mut written: std::io::Result<()> = Ok(());
    let status = solver.solve_observed(f64::NEG_INFINITY, arguments.rounds, |record| {
        written = write(record);
        if written.is_ok() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    drop(line);
    written?;
    output.flush()?;
    if status == Status::Diverged {
        say(&format!("diverged: the numbers overflowed in round {}; try a smaller --step-size", solver.report().round));
        return Ok(Verdict::Unsolved);
    }
    Ok(Verdict::Solved)
}
