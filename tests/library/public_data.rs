//! Files that others wrote. `BLACKWELL_PUBLIC_DATA` names a folder with `gambit/` and `libsvm/`; see
//! docs/development.md.

use super::*;
use blackwell::formats::{Import, read};
use blackwell::solver::{Method, Solver, Status};

fn open(path: &str) -> blackwell::Result<Import> {
    let folder = std::env::var("BLACKWELL_PUBLIC_DATA").expect("BLACKWELL_PUBLIC_DATA is set");
    read(&std::fs::read(format!("{folder}/{path}")).unwrap(), &Default::default())
}

#[test]
#[ignore = "needs BLACKWELL_PUBLIC_DATA"]
fn gambit_files_give_their_value_or_the_cause() {
    for case in expected("gambit") {
        let import = open(&format!("gambit/{}", case["file"].as_str().unwrap()));
        let Some(value) = case["value"].as_f64() else {
            let error = import.expect_err(&case.to_string()).to_string();
            assert!(error.contains(case["refuse"].as_str().unwrap_or("imperfect recall")), "{case}: {error}");
            continue;
        };
        let import = import.unwrap_or_else(|error| panic!("{case}: {error}"));
        let size = match import.game() {
            Some(_) => format!("{}×{}", case["shape"][0], case["shape"][1]),
            None => format!(
                "{} and {} information sets and {} leaves",
                case["infosets"][0], case["infosets"][1], case["leaves"]
            ),
        };
        assert!(import.summary().contains(&size), "{case}: {}", import.summary());
        let mut solver = Solver::new(import.problem().unwrap(), Method::SpCbaPlus).unwrap();
        assert_eq!(solver.solve(1e-5, 5_000_000), Status::Solved, "{case}");
        assert_close(&[solver.report().lower], &[value], 1.1e-5);
        let answer = blackwell::solver::answer(import.problem().unwrap()).unwrap();
        assert!(answer.is_solved, "{case}");
        assert_close(&[answer.lower], &[value], 1e-8);
    }
}

#[test]
#[ignore = "needs BLACKWELL_PUBLIC_DATA"]
fn libsvm_optima_match_clarabel() {
    for (file, optimum, gap) in [("australian_scale", 0.458523739, 1e-8), ("splice", 0.472104183, 1e-5)] {
        let mut solver =
            Solver::new(open(&format!("libsvm/{file}")).unwrap().problem().unwrap(), Method::SpCbaPlusRestarted)
                .unwrap();
        assert_eq!(solver.solve(gap, 100_000), Status::Solved, "{file}");
        assert_close(&[solver.report().lower, solver.report().upper], &[optimum; 2], gap + 1e-8);
    }
}

#[test]
#[ignore = "needs BLACKWELL_PUBLIC_DATA"]
fn raw_libsvm_files_get_their_answers() {
    for (file, optimum) in [("australian", 0.467320786), ("splice", 0.472104183)] {
        let answer = blackwell::solver::answer(open(&format!("libsvm/{file}")).unwrap().problem().unwrap()).unwrap();
        assert!(answer.is_solved, "{file}");
        assert_close(&[answer.lower], &[optimum], 1e-8);
    }
}
