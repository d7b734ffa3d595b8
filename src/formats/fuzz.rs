//! Mutates a sample of each format, and checks that no reader panics and that what is accepted can be solved.
//!
//! `BLACKWELL_FUZZ_CASES` lengthens the run; `scripts/fuzz` sets it.

use super::document::{Document, link};
use super::import::read_or_ask;
use crate::solver::Solver;
use proptest::prelude::*;
use proptest::sample::{Index, select};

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
    include_str!("../../tests/samples/bluff.efg"),
    include_str!("../../tests/samples/machine.json"),
    include_str!("../../tests/stored/saved-v1.json"),
];

const LINKS: &[&str] = &[
    "v=1&game=3,-1;-2,1&row=min&methods=omd,adaftrl&round=100&step=1e300&row-start=0.2,0.8&lambda=2",
    "game=1,2;3,0&row-set=l3:2:1,1&column-set=polygon:0,0;1,1;2,0&methods=sp-cba-plus-restarted&p=1&q=2",
    "random=normal,3,4&seed=9&column-set=confidence:0.1&row-set=linf:1&methods=sp-pcba-plus,oftrl&step=tuned",
    "column-set=confidence:1e-320",
    "view=logistic&points=0,1,1;1,0,-1&eps-x=1&eps-y=0.1&mu=0",
    "view=mdp&grid=og;wp&discount=0.9&methods=ftrl",
    "view=trees&tree=kuhn&methods=adahedge,prm-plus&row-names=a%5C,b",
    include_str!("../../tests/stored/links-v1.txt"),
];

const SPLINTERS: &[&str] = &[
    "",
    "0",
    "1",
    "9",
    "-",
    "−",
    "e",
    "e300",
    "e-320",
    "/",
    ".",
    ",",
    ";",
    ":",
    " ",
    "  ",
    "\t",
    "\n",
    "\r",
    "\"",
    "'",
    "[",
    "]",
    "{",
    "}",
    "(",
    ")",
    "\\",
    "\\\\",
    "&",
    "=",
    "%",
    "#",
    "|",
    "é",
    "½",
    "\u{a0}",
    "\0",
    "NaN",
    "4294967296",
    "t",
    "p",
    "c",
];

fn mutated(samples: &'static [&'static str]) -> impl Strategy<Value = Vec<u8>> {
    let edit = (any::<Index>(), 0..4_usize, select(SPLINTERS));
    (select(samples), prop::collection::vec(edit, 0..6), any::<Index>(), 0..8).prop_map(|(sample, edits, end, cut)| {
        let mut bytes = sample.as_bytes().to_vec();
        for (at, removed, splinter) in edits {
            let at = at.index(bytes.len() + 1);
            bytes.splice(at..bytes.len().min(at + removed), splinter.bytes());
        }
        bytes.truncate(if cut == 0 { end.index(bytes.len() + 1) } else { usize::MAX });
        bytes
    })
}

fn solves_without_nan(document: &Document) -> bool {
    let Ok(built) = document.source().build() else { return true };
    document.entrants().into_iter().filter_map(|settings| Solver::new(built.problem(), settings).ok()).all(
        |mut solver| {
            solver.advance_to(12);
            let report = solver.report();
            [&report.x[..], &report.y, &[report.lower, report.upper, report.gap]]
                .into_iter()
                .all(crate::linalg::all_finite)
        },
    )
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn files_never_panic(bytes in mutated(FILES), reading in select(&["", "", "top=names", "left=skip,top=skip", "kind=samples", "decimal=pairs", "separator=space", "kind=transposed", "totals=skip"][..])) {
        if let Ok(import) = read_or_ask(&bytes, reading.parse().unwrap()) {
            let mut document = Document::default();
            prop_assert!(document.adopt(import.content).is_err() || solves_without_nan(&document), "{}", String::from_utf8_lossy(&bytes));
        }
    }

    #[test]
    fn links_never_panic_and_come_back_whole(text in mutated(LINKS).prop_map(|bytes| String::from_utf8_lossy(&bytes).into_owned())) {
        if let Ok(document) = link::read(text.lines().last().unwrap_or("")).and_then(|pairs| Document::from_pairs(&pairs)) {
            prop_assert!(solves_without_nan(&document), "{}", text);
            let again = Document::from_pairs(&link::read(&link::readable(&document.pairs(&[]))).unwrap()).unwrap();
            prop_assert_eq!(again.pairs(&[]), document.pairs(&[]));
        }
    }
}
