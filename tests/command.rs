//! The command `blackwell`, as a user runs it.

#![cfg(all(feature = "command", not(target_arch = "wasm32")))]

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

const OPENING_GAME: &str = ",Left,Right\nUp,3,-1\nDown,-2,1\n";
const AMBIGUOUS: &str = "1,234;2\n3;4";
const LEDUC: &str = r#"{"format": "blackwell", "version": 1, "state": {"view": "trees", "tree": "leduc"}}"#;

struct Finished {
    code: i32,
    output: String,
    messages: String,
}

impl Finished {
    fn lines(&self) -> Vec<Value> {
        self.output.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

fn start(arguments: &str, input: &str) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_blackwell"));
    command.args(arguments.split_whitespace()).current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/samples"));
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A command that refuses its arguments does not read its input.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    child
}

fn blackwell(arguments: &str, input: &str) -> Finished {
    let result = start(arguments, input).wait_with_output().unwrap();
    let [output, messages] = [result.stdout, result.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Finished { code: result.status.code().unwrap(), output, messages }
}

#[test]
fn it_prints_a_readable_answer() {
    let expected = "\
standard input: 2×2, commas, names from the first row and column
Value (the row player maximises): exactly 1/7 ≈ 0.142857

Row player's probabilities:
  Up    0.428571  3/7
  Down  0.571429  4/7

Column player's probabilities:
  Left   0.285714  2/7
  Right  0.714286  5/7
";
    for arguments in ["solve -", "solve"] {
        let run = blackwell(arguments, OPENING_GAME);
        assert_eq!((run.code, run.output.as_str(), run.messages.as_str()), (0, expected, ""));
    }
}

#[test]
fn its_json_has_the_fields_of_the_example() {
    let line = blackwell("solve - --json", OPENING_GAME).lines().remove(0);
    let expected = json!({
        "lower": 1.0 / 7.0, "upper": 1.0 / 7.0, "gap": 0.0, "is_solved": true,
        "x": [3.0 / 7.0, 4.0 / 7.0], "y": [2.0 / 7.0, 5.0 / 7.0], "costs": [[0.0, 0.0], [0.0, 0.0]],
        "exact": {"value": "1/7", "rows": ["3/7", "4/7"], "columns": ["2/7", "5/7"]},
        "names": [["Up", "Down"], ["Left", "Right"]],
        "file": "-", "read_as": "2×2, commas, names from the first row and column",
        "proved": [(1.0_f64 / 7.0).next_down(), (1.0_f64 / 7.0).next_up()], "status": "solved", "row_player": "maximises",
    });
    assert_eq!(line, expected);
}

#[test]
fn the_decimals_and_the_fractions_are_one_solution() {
    let line = blackwell("solve - --json", "3 -1 4 2; -2 4 1 5; 1 1 2 2; 0 -2 1 1").lines().remove(0);
    for (decimals, fractions) in [("x", "rows"), ("y", "columns")] {
        let decimal = |fraction: &Value| {
            let mut parts = fraction.as_str().unwrap().split('/').map(|part| part.parse::<f64>().unwrap());
            parts.next().unwrap() / parts.next().unwrap_or(1.0)
        };
        assert_eq!(line[decimals], Value::from_iter(line["exact"][fractions].as_array().unwrap().iter().map(decimal)));
    }
}

#[test]
fn it_minimises_only_a_table_of_payoffs() {
    assert!(blackwell("solve - --minimise", "1 2\n3 4").output.contains("(the row player minimises): exactly 2\n"));
    let tree = blackwell("solve bluff.efg --minimise", "");
    assert!(tree.code == 1 && tree.output.is_empty() && tree.messages.contains("only to a table of payoffs"));
    let saved = r#"{"format": "blackwell", "version": 1, "state": {"game": "1,2;3,4", "row": "min"}}"#;
    assert_eq!(blackwell("solve - --json", saved).lines()[0]["exact"]["value"], "2");
}

#[test]
fn it_names_the_strategies_of_every_kind_of_problem() {
    let kuhn = blackwell("solve -", r#"{"format": "blackwell", "version": 1, "state": {"view": "trees"}}"#).output;
    // Kuhn (1950): the value is −1/18, and player 2 bluffs with the jack a third of the time.
    assert!(kuhn.contains("Value to Player 1: -0.05555555") && kuhn.contains("check 0.666667, bet 0.333333"), "{kuhn}");

    let mdp = r#"{"discount": 0.5, "states": ["poor", "rich"], "actions": ["stay", "move"],
        "rewards": [[0, 0], [1, 0]], "transitions": [[[1, 0], [0, 1]], [[0, 1], [1, 0]]]}"#;
    assert!(blackwell("solve -", mdp).output.ends_with("  poor  move  1\n  rich  stay  2\n"));
    assert_eq!(blackwell("solve - --json", mdp).lines()[0]["policy"], json!(["move", "stay"]));

    // Samples that contradict each other leave nothing better than a coin, whose loss is ln 2.
    let samples = blackwell("solve -", "size,label\n2,No\n2,Yes\n5,No\n5,Yes").output;
    assert!(samples.contains("loss: 0.69314718") && samples.contains("predicts label = Yes):\n  size"), "{samples}");
}

#[test]
fn it_prints_no_digit_that_is_not_proved() {
    // The value is 9/7, but a rare branch has payoffs of 1e12.
    let output = blackwell("solve rare-branch.efg", "").output;
    let value = output.lines().nth(1).unwrap().split_once(": ").unwrap().1;
    let numbers: Vec<f64> = value.split(' ').filter_map(|word| word.parse().ok()).collect();
    match numbers[..] {
        [lower, upper] => assert!(lower <= 9.0 / 7.0 && 9.0 / 7.0 <= upper, "{value}"),
        _ => assert!(value.starts_with("1.28571"), "{value}"),
    }
}

#[test]
fn its_json_has_an_interval_that_survives_a_huge_penalty() {
    // Nobody pays the penalty. Staying for ever in the only state earns 1/3 a round.
    let mdp = r#"{"discount": 0.9, "rewards": [[0.3333333333333333, -1e12]], "transitions": [[[1], [1]]]}"#;
    let run = blackwell("solve - --json", mdp);
    let [lower, upper]: [f64; 2] = serde_json::from_value(run.lines()[0]["proved"].clone()).unwrap();
    assert!(lower <= 1.0 / 3.0 && 1.0 / 3.0 <= upper);
    assert_eq!(run.messages.contains("few digits"), upper - lower > 1e-6);
}

#[test]
fn each_outcome_has_its_own_exit_code() {
    let question = blackwell("solve - --read top=numbers", AMBIGUOUS);
    assert!(
        question.code == 3 && question.messages.contains("--read top=numbers,decimal=comma"),
        "{}",
        question.messages
    );
    assert_eq!(blackwell("solve - --read decimal=comma", AMBIGUOUS).code, 0);

    let ragged = blackwell("solve -", "1 2\n3");
    assert_eq!((ragged.code, ragged.messages.as_str()), (1, "error: standard input: row 2 has 1 entry, expected 2\n"));
    for wrong in [
        "solve - --tolerance -1",
        "solve - --read top=nonsense",
        "run - --method nonsense",
        "run - --rounds 0",
        "run - --step-size 1",
        "run - --payoff-power 9",
        "run - --method omd --step-size 0",
    ] {
        assert_eq!(blackwell(wrong, OPENING_GAME).code, 2, "{wrong}");
    }
    for (limit, reason) in [("--round-limit 5", "rounds ran out"), ("--time-limit 0", "time ran out")] {
        let unsolved = blackwell(&format!("solve - {limit}"), LEDUC);
        assert!(unsolved.code == 4 && unsolved.messages.contains(reason) && unsolved.output.contains("Not solved"));
    }
    assert_eq!(blackwell("solve - --tolerance 0.01", LEDUC).code, 0);
}

#[test]
fn every_file_gets_a_line_also_after_a_failure() {
    let run = blackwell("solve absent.csv - bluff.efg --json", AMBIGUOUS);
    let lines = run.lines();
    assert_eq!((run.code, lines.len()), (1, 3));
    assert_eq!([&lines[0]["file"], &lines[0]["error"]["kind"]], ["absent.csv", "unreadable"]);
    assert!(lines[1]["error"]["question"]["choices"][0]["answer"].as_str().unwrap().starts_with("decimal="));
    assert_eq!(lines[2]["is_solved"], true);
}

#[test]
fn a_name_cannot_control_the_terminal() {
    let game = json!({"format": "blackwell", "version": 1, "state": {"game": "1", "row-names": "a\u{1b}[2J\nb"}});
    assert!(blackwell("solve -", &game.to_string()).output.contains("  a [2J b  1\n"));
}

#[test]
fn a_run_prints_the_rounds_of_regret_matching_as_worked_by_hand() {
    let expected = "\
round,gap,lower,upper,x1,x2,y1,y2,average_x1,average_x2,average_y1,average_y2,regret_x,regret_y,\
regret_x1,regret_x2,regret_y1,regret_y2,aggregate_x1,aggregate_x2,aggregate_y1,aggregate_y2
1,1.0,0.0,1.0,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.5,0.75,0.25,0.75,-0.75,-0.25,0.25,0.75,-0.75,-0.25,0.25
2,0.75,-0.5,0.25,1.0,0.0,0.0,1.0,0.75,0.25,0.25,0.75,0.625,0.125,0.375,0.625,-2.125,0.125,0.75,1.25,-4.25,0.25
";
    assert_eq!(blackwell("run - --method rm --rounds 2", OPENING_GAME).output, expected);
    let thinned = blackwell("run - --rounds 25 --every 10 --columns gap", OPENING_GAME).output;
    assert!(thinned.lines().map(|line| line.split(',').next().unwrap()).eq(["round", "10", "20", "25"]));
    assert_eq!(blackwell("run - --method omd --step-size 1e308", OPENING_GAME).code, 4);
}

#[test]
fn long_work_shows_its_progress() {
    let mut child = start("run - --rounds 1000000000000 --every 1000000000000", LEDUC);
    let mut messages = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let progress = messages.nth(1).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert!(progress.starts_with("Working: 0%, round "), "{progress}");
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = start("run - --rounds 1000000000000 --quiet", OPENING_GAME);
    drop(child.stdout.take());
    let result = child.wait_with_output().unwrap();
    assert!(result.status.success() && result.stderr.is_empty());
}
