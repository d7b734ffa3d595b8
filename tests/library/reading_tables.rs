use super::*;
use blackwell::formats::{Import, read};
use blackwell::problems::Player;

fn import(bytes: &[u8]) -> Import {
    read(bytes, &Default::default()).unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(bytes)))
}

#[track_caller]
fn assert_is_the_game(bytes: &[u8], names: &str) {
    let (import, text) = (import(bytes), String::from_utf8_lossy(bytes));
    let game = import.game().unwrap();
    assert_eq!((game.shape(), game.payoffs()), ((2, 2), &[3.0, -1.0, -2.0, 1.5][..]), "{text}");
    assert_eq!([game.names(Player::First), game.names(Player::Second)].concat().join("|"), names, "{text}");
}

#[test]
fn bare_matrices_in_every_notation() {
    for text in [
        "3 -1\n-2 1.5",
        "  3   -1\n -2  1.5\n",
        "3, -1\r\n\r\n-2, 1.5\r\n",
        "3\t-1\r-2\t1.5\r",
        "3;-1\n-2;1,5",
        "3;-1;\n-2;1.5;",
        "3 -1\n-2 1,5",
        "\"3\",\"-1\"\n\"-2\",\"1,5\"",
        "sep=;\n3;-1\n-2;1,5",
        "3 -1; -2 1.5",
        "3,-1;-2,1.5",
        "3 -1;\n-2 1.5;",
        "# payoffs\n3 -1 # top\n% more\n-2 1.5",
        "+3 −1\n−2 3/2",
        "300% -100%\n-200% 150%",
        "3\t\t-1\n-2\t\t1.5",
        "3\u{a0} -1\n-2 1½",
        ",,\n,3,-1\n,-2,1.5",
        "game\n3 -1\n-2 1.5",
        "Payoffs of the row player\n3,-1\n-2,1.5\nSource: my notes",
        "3.000000000000000000e+00 -1.000000000000000000e+00\n-2.000000000000000000e+00 1.500000000000000000e+00",
        "A = [3 -1; -2 1.5];",
        "[3, -1;\n -2, 1.5]",
        "[3 -1\n -2 1.5]",
        "A = [3 -2; -1 1.5]'",
        "[3 ...\n -1; -2 3/2]",
        "A =\n\n    3.0000   -1.0000\n   -2.0000    1.5000\n",
        "A =\n\n   1.0e+03 *\n\n    0.0030   -0.0010\n   -0.0020    0.0015\n",
        "np.array([[3, -1], [-2, 1.5]])",
        "[[ 3.  -1. ]\n [-2.   1.5]]",
        "array([[ 3. , -1. ],\n       [-2. ,  1.5]], dtype=float32)",
        "import numpy as np\nA = np.matrix([[3, -1], [-2, Fraction(3, 2)]])",
        "((3, -1), (-2, 1.5))",
        "[3, -1]\n[-2, 1.5]",
        "Matrix([[3, -1], [-2, 3/2]])",
        "2×2 Matrix{Float64}:\n  3.0  -1.0\n -2.0   1.5",
        "{{3, -1}, {-2, 3/2}}",
        "Out[4]= {{3., -1.}, {-2., 15.*^-1}}",
        "MatrixForm[{{3, -1}, {-2, 1.5`}}]",
        "matrix(c(3, -2, -1, 1.5), nrow = 2)",
        "m <- matrix(c(3, -1, -2, 1.5), 2, 2, byrow = TRUE)",
        "rbind(c(3, -1), c(-2, 1.5))",
        "cbind(c(3L, -2L), c(-1, 1.5))",
        "structure(c(3, -2, -1, 1.5), dim = c(2L, 2L))",
        "     [,1] [,2]\n[1,]    3 -1.0\n[2,]   -2  1.5",
        "     [,1]\n[1,]    3\n[2,]   -2\n     [,2]\n[1,] -1.0\n[2,]  1.5",
        "\\begin{pmatrix} 3 & -1 \\\\ -2 & \\frac{3}{2} \\end{pmatrix}",
        "A = \\left[\\begin{array}{r|r}\n3 & -1 \\\\[2pt] % top\n\\hline -2 & 1{,}5\n\\end{array}\\right]",
        "3 & -1 \\\\\n-2 & 1.5",
        "{\"payoffs\": [[3, -1], [-2, \"3/2\"]]}",
        "[[\"3\", \"-1\"], [\"-2\", \"1.5\"]]",
        "(3,-3) (-1,1)\n(-2,2) (1.5,-1.5)",
        "(3, 7), (-1, 11)\n(-2, 12), (1.5, 8.5)",
        "3,-3\t-1,1\n-2,2\t1.5,-1.5",
        "[[(3, -3), (-1, 1)], [(-2, 2), (1.5, -1.5)]]",
        "NFG 1 R \"\" { \"a\" \"b\" } { 2 2 } 3 -3 -2 2 -1 1 3/2 -1.5",
    ] {
        assert_is_the_game(text.as_bytes(), "");
    }
}

#[test]
fn named_matrices_in_every_notation() {
    for text in [
        "\tL\tR\nU\t3\t-1\nD\t-2\t1.5\n",
        ",L,R\nU,3,-1\nD,-2,1.5",
        "Inspection 2024,,\n,,\n,L,R\nU,3,-1\nD,-2,1.5\n",
        "who,L,R\nU,3,-1\nD,-2,1.5",
        "A game, from lecture 3\n;L;R\nU;3;-1\nD;-2;1,5",
        "\"\",\"L\",\"R\"\n\"U\",3,-1\n\"D\",-2,1.5",
        "\"L\" \"R\"\n\"U\" 3 -1\n\"D\" -2 1.5",
        "   L    R\nU  3 -1.0\nD -2  1.5\n\n[2 rows x 2 columns]",
        "L R\nU 3 -1\nD -2 1.5",
        ",L,R\n,(€),(€)\nU,3,-1\nD,-2,1.5",
        ",Column player,\n,L,R\nU,3,-1\nD,-2,1.5",
        "```json\n{\"rows\": [\"U\", \"D\"], \"columns\": [\"L\", \"R\"], \"game\": [[3, -1], [-2, 1.5]]}\n```",
        "      L    R\nname\nU     3 -1.0\nD    -2  1.5",
        "| | L | R |\n|---|:-:|--:|\n| U | 3 | -1 |\n| D | -2 | **1.5** |\n",
        "| | L | R |\n|-|-|-|\n| U | 3, -3 | -1, 1 |\n| D | -2, 2 | 1.5, -1.5 |",
        "\\begin{tabular}{l|rr}\\toprule & $L$ & \\textbf{R} \\\\ \\midrule U & 3 & $-1$ \\\\ D & -2 & 1.5 \\\\ \
            \\bottomrule\\end{tabular}",
        "{\"L\":{\"U\":3,\"D\":-2},\"R\":{\"D\":1.5,\"U\":-1}}",
        "{\"columns\":[\"L\",\"R\"],\"index\":[\"U\",\"D\"],\"data\":[[3,-1],[-2,1.5]]}",
        "[{\"name\":\"U\",\"L\":3,\"R\":-1},{\"name\":\"D\",\"L\":-2,\"R\":1.5}]",
        "NFG 1 R \"\" { \"a\" \"b\" } { { \"U\" \"D\" } { \"L\" \"R\" } } \"\" { { \"\" 1.5, 0 } { \"\" 3, -1.5 } { \
            \"\" -1 2.5 } { \"\" -2 3.5 } } 2 4 3 1",
    ] {
        assert_is_the_game(text.as_bytes(), "U|D|L|R");
    }
    assert_is_the_game(b",1,2\n1,3,-1\n2,-2,1.5", "1|2|1|2");
    assert_is_the_game(b"\t10\t20\n2023\t3\t-1\n2024\t-2\t1.5", "2023|2024|10|20");
    assert_is_the_game(b"   0    1\n0  3 -1.0\n1 -2  1.5", "0|1|0|1");
    assert_is_the_game(
        b"        Go left  Go right\nPlan A        3      -1.0\nPlan B       -2       1.5",
        "Plan A|Plan B|Go left|Go right",
    );
    assert_is_the_game(b"Plan 1\t3\t-1\nPlan 2\t-2\t1.5", "Plan 1|Plan 2");
    assert_is_the_game(b",(a),(b)\nU,3,-1\nD,-2,1.5", "U|D|(a)|(b)");
    assert_is_the_game(b"L,R\n3,-1\n-2,1.5", "L|R");
    assert_is_the_game(b",1st,2nd\n#1,3,-1\n#2,-2,1.5", "#1|#2|1st|2nd");
}

#[test]
fn every_encoding_gives_the_same_names() {
    let text = ";Süd;€\nCafé;3;-1\nB;-2;1,5\n";
    let utf16 = |unit: fn(u16) -> [u8; 2], mark: &str| {
        format!("{mark}{text}").encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    for bytes in [
        format!("\u{feff}{text}").into_bytes(),
        utf16(u16::to_le_bytes, "\u{feff}"),
        utf16(u16::to_be_bytes, "\u{feff}"),
        utf16(u16::to_le_bytes, ""),
        b";S\xfcd;\x80\nCaf\xe9;3;-1\nB;-2;1,5\n".to_vec(),
        b";S\xfcd;\x80\nCaf\xc3\xa9;3;-1\nB;-2;1,5\n".to_vec(),
    ] {
        assert_is_the_game(&bytes, "Café|B|Süd|€");
    }
}

#[cfg(feature = "workbooks")]
#[test]
fn workbooks_are_read_and_several_sheets_raise_a_question() {
    assert_is_the_game(include_bytes!("../samples/game.xlsx"), "U|D|L|R");
    assert_is_the_game(include_bytes!("../samples/game.ods"), "U|D|L|R");
    let two = include_bytes!("../samples/two-sheets.xlsx");
    assert!(read(two, &Default::default()).unwrap_err().to_string().contains("sheet=2 (Dated)"));
    assert!(
        read(two, &"sheet=2".parse().unwrap()).unwrap_err().to_string().contains("row 2, column 2: “(a date or time)”")
    );
    assert!(read(&two[..two.len() / 2], &Default::default()).unwrap_err().to_string().contains("damaged"));
}

#[cfg(feature = "workbooks")]
#[test]
fn a_workbook_that_unpacks_past_the_limit_is_refused() {
    let mut bytes = include_bytes!("../samples/game.xlsx").to_vec();
    let directory = bytes.windows(4).position(|window| window == b"PK\x01\x02").unwrap();
    bytes[directory + 24..directory + 28].copy_from_slice(&200_000_000_u32.to_le_bytes());
    assert!(read(&bytes, &Default::default()).unwrap_err().to_string().contains("100 MB"));
}

#[test]
fn refusals_name_the_place_and_the_cause() {
    for (text, cause) in [
        ("3 -1\n-2\n", "row 2 has 1 entry, expected 2"),
        ("3\n-2 1\n4 5", "row 1 has 1 entry, expected 2"),
        ("U,3\nD,-2,1\nM,0,0", "row 1 has 1 entry, expected 2"),
        ("[[3, -1], [-2]]", "row 2 has 1 entry, expected 2"),
        ("3,,4\n-2,1,0\n", "row 1, column 2 is empty"),
        ("3,1,4\n-2,1,\n", "row 2, column 3 is empty"),
        ("3 -1\n-2 1.5x\n", "row 2, column 2: “1.5x” is not a number"),
        ("3,\n-2,1\n", "row 1, column 2 is empty"),
        ("#DIV/0!,1\n-2,1\n0,0", "row 1, column 1: “#DIV/0!”"),
        ("3,-1,Up\n-2,1,Down\n0,0,Mid", "Column 3 contains words, such as “Up”"),
        ("3x,-1\n-2,1\n", "row 1, column 1: “3x”"),
        ("3 oops\n-2 1\n", "row 1, column 2: “oops”"),
        ("3 -1\nfoo bar\n", "row 2, column 1: “foo”"),
        ("3 NaN\n-2 1e999\n", "row 1, column 2: “NaN” is not a finite number"),
        ("NaN NaN\n-2 1\n", "row 1, column 1"),
        ("3 1/0\n-2 1\n", "row 1, column 2: “1/0” divides by zero"),
        (
            "(3,3) (0,5)\n(5,0) (1,1)\n",
            "not constant-sum: the payoffs add up to 6 at row 1, column 1, but to 5 at row 1, column 2",
        ),
        ("[[1 2 ... 9]\n [3 4 ... 9]]", "cut short"),
        ("[[1, 2], [3, 4]] + 2", "arithmetic"),
        ("[[1, 2], [3, 4]", "never closed"),
        ("hello world", "no numbers"),
        (" \n", "empty"),
        (&"[".repeat(100_000), "nested more than 8"),
        (&"{\"a\":".repeat(100_000), "nested more than 8"),
        (&"1 ".repeat(2001), "2,000 actions"),
        (&"1.5 2\n".repeat(2001), "2,000 actions"),
    ] {
        assert!(refusal(text).contains(cause), "{text:.40}: {}", refusal(text));
    }
}

#[test]
fn doubtful_tables_raise_a_question_whose_answers_differ() {
    for (text, answers) in [
        ("1,234;2\n3;4", [("decimal=point", 1234.0), ("decimal=comma", 1.234)]),
        ("1.234;2\n3;4", [("decimal=point", 1.234), ("decimal=comma", 1234.0)]),
        ("1,5;2,5", [("separator=semicolon-rows", 1.0), ("separator=semicolon", 1.5)]),
        ("0,1\n3,-1\n-2,1.5", [("top=names", 3.0), ("top=numbers", 0.0)]),
        ("1,2 2,1\n3,0 0,3", [("decimal=pairs", 1.0), ("decimal=comma", 1.2)]),
        ("n,L,R\n1,3,-1\n2,-2,1", [("left=names", 3.0), ("left=numbers", 1.0)]),
    ] {
        for (answer, first_payoff) in answers {
            assert!(refusal(text).contains(answer), "{}", refusal(text));
            assert_eq!(
                read(text.as_bytes(), &answer.parse().unwrap()).unwrap().game().unwrap().payoffs()[0],
                first_payoff,
                "{text}"
            );
        }
    }
}

#[test]
fn totals_are_left_out_only_when_asked() {
    let text = ",L,R,Total\nU,3,-1,2\nD,-2,1.5,-0.5\nSum,1,0.5,1.5";
    assert!(refusal(text).contains("totals=skip"));
    for (answer, shape) in [("totals=skip", (2, 2)), ("totals=numbers", (3, 3))] {
        assert_eq!(read(text.as_bytes(), &answer.parse().unwrap()).unwrap().game().unwrap().shape(), shape);
    }
}

#[test]
fn plain_tables_of_small_numbers_raise_none() {
    for (text, shape) in [
        ("1,2,3\n4,5,6\n7,8,9", (3, 3)),
        ("0,1\n1,0", (2, 2)),
        ("7", (1, 1)),
        ("1 2 3", (1, 3)),
        ("1\n2\n3", (3, 1)),
        ("1.234,2\n3,4", (2, 2)),
    ] {
        assert_eq!(import(text.as_bytes()).game().unwrap().shape(), shape, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_matrix_comes_back_from_any_separator(
        rows in (2..6_usize)
            .prop_flat_map(|width| prop::collection::vec(prop::collection::vec(-1e6..1e6_f64, width), 2..6)),
        (separator, mark) in prop::sample::select(
            &[(",", "."), (", ", "."), ("\t", "."), (" ", "."), (";", "."), (";", ","), ("\t", ","), (" ", ",")][..],
        ),
        ending in prop::sample::select(&["\n", "\r\n", "\r", "\n\n"][..]),
    ) {
        let cell = |value: &f64| value.to_string().replace('.', mark);
        let line = |row: &Vec<f64>| row.iter().map(cell).collect::<Vec<_>>().join(separator) + ending;
        let import = import(rows.iter().map(line).collect::<String>().as_bytes());
        prop_assert_eq!(import.game().unwrap().payoffs(), rows.concat());
    }
}

#[test]
fn two_tables_are_the_two_players_payoffs() {
    for text in [
        "A = [3 0; 5 1]\nB = [3 5; 0 1]",
        "[[3, 0],\n [5, 1]]\n[[3, 5],\n [0, 1]]",
        "import numpy as np\nA = np.array([[3, 0],\n  [5, 1]])\nB = np.array([[3, 5],\n  [0, 1]])",
        ",C,D\nC,3,0\nD,5,1\n\n,C,D\nC,3,5\nD,0,1",
    ] {
        assert!(refusal(text).contains("not constant-sum"), "{text}");
    }
    let stacked = "3 0\n5 1\n\n-3 0\n-5 -1";
    assert!(refusal(stacked).contains("blocks=two"));
    let payoffs =
        |answer: &str| read(stacked.as_bytes(), &answer.parse().unwrap()).unwrap().game().unwrap().payoffs().to_vec();
    assert_eq!(payoffs("blocks=two"), [3.0, 0.0, 5.0, 1.0]);
    assert_eq!(payoffs("blocks=one").len(), 8);
}
