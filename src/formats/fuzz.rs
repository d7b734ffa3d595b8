//! Mutates a sample of each format, and checks that no reader panics and that what is accepted can be solved.
//!
//! `BLACKWELL_FUZZ_CASES` lengthens the run; `scripts/fuzz` sets it.

use super::reader::read_or_ask;
use crate::linalg::all_finite;
use crate::problems::Problem;
use crate::solver::{Method, Settings, Solver};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use std::rc::Rc;

pub(crate) fn seeded(cases: u32) -> ProptestConfig {
    let cases = std::env::var("BLACKWELL_FUZZ_CASES").map_or(cases, |cases| cases.parse().unwrap());
    ProptestConfig {
        cases,
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..Default::default()
    }
}

const FILES: &[&str] = &[
    "A = [3 -1; -2 1]\nB = [-3 1; 2 -1]",
    ",L,R\nU,1,0\nD,0,1\n\n,L,R\nU,0,1\nD,1,0",
    "0110 1001 01",
    "Title,,\n,Left,\"Ri\"\"ght\"\nUp,3,-1\n#1,-2,1.5 # note\n",
    "3;-1\n-2;1,5\n",
    ",L,Total\n,(m),-\nU,1,1\nSum,1,1\nA note: here",
    "3 -1; -2 1/2",
    "      L  R\nPlan A  3 −1\nB  (2) 50%\n",
    "| | L | R |\n|---|---|---|\n| U | (3,-3) | (1,-1) |\n",
    "A = np.array([[3, Fraction(1, 2)], [-2, 1.5]]).T",
    "[3 -1 ...\n 2; -2 1.5 0]'",
    "matrix(c(3, -2, -1, 1.5), nrow = 2, byrow = TRUE)",
    "cbind(c(1, 2), c(3, 4))",
    "  1.0e+03 *\n Columns 1 through 2\n 1 2\n Column 3\n 3\n",
    "\\begin{tabular}{l|r} & \\text{L} \\\\[2pt] \\cline{1-2} U & $\\frac{3}{2}$ \\end{tabular}",
    "{\"L\": {\"U\": 3, \"D\": -2}, \"R\": {\"U\": -1, \"D\": 1}}",
    "{\"rows\": [\"U\"], \"columns\": [\"L\"], \"game\": [[1]]}",
    "a,b,label\n1,2,yes\n2,1,no\n3,3,yes\n0,1,no\n",
    "+1 1:0.5 3:1\n-1 2:1\n",
    "NFG 1 R \"\" { \"a\" \"b\" } { 2 1 } 1 -1 1/2 -1/2",
    "NFG 1 R \"\" { \"a\" \"b\" } { { \"x\" } { \"y\" \"z\" } } \"\" { { \"\" 1, -1 } } 1 0",
    ",A,B,C,Overall\nA,-,62% (14),44% (9),53%\nB,,-,57% (6),\nC,,,-,",
    ",A,B\nA,5/5,6-4\nB,4:6,2×",
    "             Bob\n           A    B\nAnn   A         3\n      B    1",
    "a,b,v\nU,L,7\nU,R,2\nD,L,3\nD,R,6",
    "7\t2\t\t1\t1\n3\t6\t\t0\t4\n\n1\t2\n3\t4",
    "2 3\n1 2 3\n4 5 6\n-1 -2 -3\n-4 -5 -6",
    "%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n2 1 5\n1 1 -1",
    "@relation r\n@attribute a numeric\n@attribute 'b c' {u,v}\n@attribute k {no,yes}\n@data\n1,u,yes\n{0 2}\n?,v,no",
    "id,town,b,label\n1,x,2,1\n2,y,,0\n3,x,3,1\n4,x,0,0",
    "# mine\nA = -2*np.array([[3, 1], [2, 4]], dtype=int).T\nA = -A; B = [1 2; 3 4]",
    "A = pd.DataFrame([[3, 1], [2, 4]], index=['U', 'D'], columns=[1, 2]).T / 2",
    "m <- rbind(U = c(1, 2), D = c(3, 4))\ncolnames(m) <- c('L', 'R')",
    "\\bordermatrix{ & L & R \\cr U & 7 & 2 \\cr D & 3 & 6 }",
    "┌─┬─┐\n│ │L│R│EMV│\n│U│7│20│9│\n│D│30│6│8│\n│p│.5│.5│",
    "x <- t(matrix(2*c(1, 2, 3, 4), 2, 2, TRUE))",
    "$-\\frac12\\begin{pmatrix}3&1\\\\2&4\\end{pmatrix}^T$",
    "\\begin{tabular}{lll}&&\\multicolumn{1}{c}{B}\\\\&&L\\\\\\multirow{2}*{A}&U&1\\\\&D&2\\end{tabular}",
    "{\"A\": [[1, 2], [3, 4]], \"B\": [[-1, -2], [-3, -4]]}",
    "{\"gamma\": 0.5, \"P\": [[[1, 0], [0, 1]]], \"R\": [0, 1]}",
    include_str!("../../tests/samples/bluff.efg"),
    include_str!("../../tests/samples/machine.json"),
    include_str!("../../tests/stored/saved-v1.json"),
];

#[rustfmt::skip]
const FRAGMENTS: &[&str] = &[
    "", "0", "1", "9", "-", "−", "e", "e300", "e-320", "/", ".", ",", ";", ":", " ", "  ", "\t", "\n", "\r", "\"", "'",
    "[", "]", "{", "}", "(", ")", "\\", "\\\\", "&", "=", "%", "#", "|", "é", "½", "\u{a0}", "\0", "NaN", "4294967296",
    "t", "p", "c",
];

pub(crate) fn mutated(samples: &'static [&'static str]) -> impl Strategy<Value = Vec<u8>> {
    let edit = (any::<Index>(), 0..4_usize, select(FRAGMENTS));
    (select(samples), prop::collection::vec(edit, 0..6), any::<Index>(), 0..8).prop_map(|(sample, edits, end, cut)| {
        let mut bytes = sample.as_bytes().to_vec();
        for (at, removed, fragment) in edits {
            let at = at.index(bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + removed), fragment.bytes());
        }
        bytes.truncate(if cut == 0 { end.index(bytes.len() + 1) } else { usize::MAX });
        bytes
    })
}

/// Checks the problem's raw bounds as well as the report, because the solver cleans up the bounds that it reports.
pub(crate) fn solves_without_nan(problem: &Rc<dyn Problem>, settings: Settings) -> bool {
    let mut solver = Solver::new(problem.clone(), settings).unwrap();
    solver.advance_to(12);
    let report = solver.report();
    let raw = problem.bounds(&report.x, &report.y);
    [&report.x[..], &report.y, &[raw.lower, raw.upper, report.lower, report.upper, report.gap]]
        .into_iter()
        .all(all_finite)
}

/// Runs `check` on seeded cases. `check` returns whether the case reached the solver, and at least one in ten must.
pub(crate) fn check_cases<T: std::fmt::Debug>(cases: impl Strategy<Value = T>, check: impl Fn(T) -> bool) {
    let config = seeded(4000);
    let least = config.cases / 10;
    let solved = std::cell::Cell::new(0);
    let outcome = prop::test_runner::TestRunner::new(config).run(&cases, |case| {
        solved.set(solved.get() + u32::from(check(case)));
        Ok(())
    });
    outcome.unwrap();
    assert!(solved.get() >= least, "only {} cases were solved", solved.get());
}

#[test]
fn files_never_panic_and_what_is_read_can_be_solved() {
    use super::reading::Wanted;
    const READINGS: &[&str] = &[
        "",
        "",
        "top=names",
        "left=skip,top=skip",
        "kind=samples",
        "decimal=pairs",
        "separator=space",
        "kind=transposed",
        "totals=skip",
        "totals=skip,mirror=1,blank=0,splits=share,blocks=two",
        "kind=pairings,blank=1",
        "missing=mean,words=encode,ids=skip,order=action,table=2",
        "rows=2-3,columns=2-4,blocks=one",
        "row-2=names,column-2=names,column-1=skip,splits=first",
        "column-1=labels,missing=skip,words=skip,row-1=skip",
    ];
    check_cases((mutated(FILES), select(READINGS)), |(bytes, reading)| {
        // The first two need only not panic.
        let [_, _, import] = [Wanted::Pairs, Wanted::Days, Wanted::Problem]
            .map(|wanted| read_or_ask(&bytes, reading.parse().unwrap(), wanted).0);
        let Some(problem) = import.ok().and_then(|import| import.problem().ok()) else { return false };
        for method in [Method::SpCbaPlus, Method::SpCba, Method::SpCbaPlusRestarted] {
            assert!(solves_without_nan(&problem, method.into()), "{}", String::from_utf8_lossy(&bytes));
        }
        true
    });
}
