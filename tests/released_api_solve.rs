//! The arguments of `examples/solve.rs` and the fields of its JSON, as of release 0253c48.
//!
//! A plain `cargo test` builds the example. Before running this file alone, run `cargo build --example solve`.

#![cfg(not(target_arch = "wasm32"))]

use serde_json::{Value, json};
use std::path::Path;
use std::process::{Command, Output};

/// The opening game, whose value is 1/7. Its actions are named by numbers, so it needs a reading.
const GAME: &str = ",1,2\n1,3,-1\n2,-2,1\n";
const READING: &str = "top=names,left=names";

/// Runs the example on a file of this name and content.
fn solve(name: &str, content: &str, arguments: &[&str]) -> Output {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&file, content).unwrap();
    // Cargo puts a test in `deps`, and the examples in a folder beside it.
    let test = std::env::current_exe().unwrap();
    let example = test.ancestors().nth(2).unwrap().join("examples").join("solve");
    Command::new(example).arg(file).args(arguments).output().expect("the example `solve` should have been built")
}

#[track_caller]
fn printed(output: &Output) -> Value {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    serde_json::from_slice(&output.stdout).unwrap()
}

#[track_caller]
fn assert_solves_the_game(result: &Value, tolerance: f64) {
    let sevenths: [(&str, f64); 5] = [("/lower", 1.0), ("/upper", 1.0), ("/gap", 0.0), ("/x/0", 3.0), ("/y/0", 2.0)];
    for (field, expected) in sevenths {
        let found = result.pointer(field).and_then(Value::as_f64);
        assert!(found.is_some_and(|found| (found - expected / 7.0).abs() <= tolerance), "{field} of {result}");
    }
    assert_eq!(result["exact"], json!({"value": "1/7", "rows": ["3/7", "4/7"], "columns": ["2/7", "5/7"]}));
    assert_eq!(result["names"], json!([["1", "2"], ["1", "2"]]));
}

#[test]
fn it_prints_the_answer() {
    let result = printed(&solve("answer.csv", GAME, &["--answer", "--read", READING]));
    assert_solves_the_game(&result, 1e-10);
    assert_eq!(result["is_solved"], json!(true));
    assert_eq!(result["costs"], json!([[0.0, 0.0], [0.0, 0.0]]));
}

#[test]
fn it_runs_a_method_to_a_gap_or_a_round() {
    let usual = printed(&solve("method.csv", GAME, &["--read", READING]));
    assert_solves_the_game(&usual, 1e-6);
    assert_eq!([&usual["method"], &usual["status"]], [&json!("sp-cba-plus-restarted"), &json!("solved")]);

    let arguments = ["--read", READING, "--method", "rm", "--gap", "0", "--rounds", "3"];
    let cut_short = printed(&solve("method.csv", GAME, &arguments));
    assert_eq!([&cut_short["method"], &cut_short["status"]], [&json!("rm"), &json!("round-limit")]);
    assert_eq!(cut_short["round"], json!(3));
}

#[test]
fn it_fails_with_the_readings_to_choose_from() {
    let output = solve("ambiguous.csv", "1,234;2\n3;4", &[]);
    assert!(!output.status.success() && output.stdout.is_empty());
    assert!(String::from_utf8_lossy(&output.stderr).contains("Choose a reading: decimal="));
}

#[test]
fn its_help_lists_the_options() {
    let output = solve("help.csv", GAME, &["--help"]);
    assert!(output.status.success());
    let help = String::from_utf8_lossy(&output.stdout);
    for option in ["--answer", "--method", "--gap", "--rounds", "--read"] {
        assert!(help.contains(option), "{option} is not in {help}");
    }
}
