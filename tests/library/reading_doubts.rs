//! Tables that could be misread: each is read rightly, at once or by answering what the reader asks.

use super::*;
use blackwell::formats::Import;

const RATES: &str = "50,62,44;38,50,57;56,43,50";

/// Every reading that answering the questions leads to.
fn readings(bytes: &[u8], answers: &str) -> Vec<Import> {
    assert!(answers.len() < 200, "the questions never end: {answers}");
    let further =
        choices(bytes, answers).into_iter().flat_map(|answer| readings(bytes, &format!("{answers},{answer}")));
    read_as(bytes, answers).ok().into_iter().chain(further).collect()
}

#[test]
fn files_in_the_shapes_that_people_use_have_their_values() {
    for case in expected("shapes") {
        let file = case["file"].as_str().unwrap();
        if file.ends_with("xlsx") && !cfg!(feature = "workbooks") {
            continue;
        }
        let bytes = std::fs::read(format!("{}/tests/samples/shapes/{file}", env!("CARGO_MANIFEST_DIR"))).unwrap();
        let first = read_as(&bytes, "").map(|import| import.summary().to_string());
        let all = readings(&bytes, "");
        if let Some(value) = case["value"].as_f64() {
            let has_value = |import: &Import| {
                (blackwell::solver::answer(import.problem().unwrap()).unwrap().lower - value).abs() < 1e-9
            };
            assert!(all.iter().any(has_value), "{file}: {first:?}");
        } else if let Some(words) = case["says"].as_str() {
            assert!(all.is_empty() && first.as_ref().unwrap_err().to_string().contains(words), "{file}: {first:?}");
        } else if let Some(samples) = case["samples"].as_u64() {
            assert!(first.unwrap().starts_with(&format!("{samples} samples")), "{file}");
        } else {
            assert!(first.is_err() && all.len() > 1, "{file}: {first:?}");
        }
        if let Some(columns) = case["columns"].as_array() {
            assert_eq!(all[0].game().unwrap().names(Player::Second), columns, "{file}");
        }
    }
}

#[test]
fn summary_lines_are_found_by_name_by_their_numbers_or_by_having_no_partner() {
    for (text, game) in [
        (",L,R\nU,7,2\nD,3,6\nJumlah,10,8", "7,2;3,6"),
        (",L,R,Snitt\nU,7,2,4.5\nD,3,6,4.5", "7,2;3,6"),
        (",L,R,lo\nU,7,2,2\nD,3,6,3\nhi,7,6,", "7,2;3,6"),
        (",L,R,Min,Max\nU,7,2,2,7\nD,1,0,0,1", "7,2;1,0"),
        (",a,b,c,z\nU,1,2,4,2.33\nD,3,6,1,3.33", "1,2,4;3,6,1"),
        ("a,b\n7,2\n3,6\n10,8", "7,2;3,6"),
        (",L,R\nU,7,2\nSubtotal,9,9\nD,3,6", "7,2;3,6"),
        (",L,R\nProbability,0.3,0.7\nU,7,2\nD,3,6", "7,2;3,6"),
        (",L,R\nU,70,2\nD,3,60\nKans,30%,70%", "70,2;3,60"),
        (",L,R,EMV\nU,7,2,3.5\nD,3,6,5.1", "7,2;3,6"),
        (",L,R,Expected payoff,Hurwicz (α = 0.6),Std dev\nU,7,2,3.5,5,2.3\nD,3,6,5.1,4.8,1.4", "7,2;3,6"),
        (",L,R,Nash mix\nU,7,2,0.375\nD,3,6,0.625", "7,2;3,6"),
        (",Win rate,L,R\nU,9,7,2\nD,9,3,6", "7,2;3,6"),
        (",vs. A,vs. B,vs. C,vs. Rest\nA,50,62,44,9\nB,38,50,57,8\nC,56,43,50,7", RATES),
        (",Ot,He,Ly\nOtter,50,62,44\nHeron,38,50,57\nLynx,56,43,50\nShare,30,45,25", RATES),
        (",Ottr,B,C\nOtter,50,62,44\nB,38,50,57\nC,56,43,50\nOverall,47,52,51", RATES),
        (",Played,A,B,C\nA,120,50,62,44\nB,80,38,50,57\nC,95,56,43,50", RATES),
        (",A,B,C\nA,50,62,44\nB,38,50,57\nC,56,43,50\nThe field,47,52,51", RATES),
        (",A,B,C,Field\nA,50,62,44,52\nB,38,50,57,48.3\nC,56,43,50,49.7\nField,48,51.7,50.3,50", RATES),
    ] {
        assert!(assert_reads(text, &["totals=skip"], game).contains("set aside: "), "{text}");
        assert!(choices(text, "").contains(&"totals=numbers".into()));
    }
}

#[test]
fn tables_that_give_no_reason_for_doubt_raise_no_question() {
    for (text, game) in [
        ("7,2\n3,6\n7,6", "7,2;3,6;7,6"),
        ("1 2 3\n2 4 6\n3 6 9", "1,2,3;2,4,6;3,6,9"),
        (",Poor,Average,Good\nBuy,1,5,7\nWait,4,3,0", "1,5,7;4,3,0"),
        (",L,R\nMinimum,1,5\nMedium,4,3\nMaximum,6,0", "1,5;4,3;6,0"),
        (",R,P,S\nR,0,-1,1\nP,1,0,-1\nS,-1,1,0\nWell,1,-1,2", "0,-1,1;1,0,-1;-1,1,0;1,-1,2"),
        (",Share,Steal\nShare,5,0\nSteal,10,1", "5,0;10,1"),
        (",Low,Expected,High\nPetrol,1,5,7\nEV,4,3,0", "1,5,7;4,3,0"),
        (",L,R\nU,1,0\nD,0,2\nHedge,0.4,0.6", "1,0;0,2;0.4,0.6"),
        ("L,C,R\n3,1,0\n2,5,1\n4,0,2", "3,1,0;2,5,1;4,0,2"),
        ("1/2 1/3\n1/4 3/4", "0.5,0.3333333333333333;0.25,0.75"),
        ("0,0,1\n0,1,0\n1,0,0\n1,1,1", "0,0,1;0,1,0;1,0,0;1,1,1"),
        ("1 2\n3 4", "1,2;3,4"),
        ("U,1,2\nM,3,0\n\nD,0,5\nE,6,1", "1,2;3,0;0,5;6,1"),
    ] {
        assert_reads(text, &[], game);
    }
}

#[test]
fn empty_diagonals_and_halves_are_completed_as_the_user_says() {
    for (text, answer) in [
        (",A,B,C\nA,,62,44\nB,38,,57\nC,56,43,", "blank=50"),
        (",A,B,C\nA,X,62,44\nB,38,X,57\nC,56,43,X", "blank=50"),
        (",A,B,C\nA,Mirror,62,44\nB,38,Mirror,57\nC,56,43,Mirror", "blank=50"),
        (",A,B,C\nA,#DIV/0!,62,44\nB,38,#DIV/0!,57\nC,56,43,#DIV/0!", "blank=50"),
        ("   A  B  C\nA  -  62 44\nB  38 -  57\nC  56 43 -", "blank=50"),
        ("      62   44\n38         57\n56    43", "blank=50"),
        ("- 62 44\n38 - 57\n56 43 -", "blank=50"),
        (",62,44\n38,,57\n56,43,", "blank=50"),
        (",1,2,3\n1,,62,44\n2,38,,57\n3,56,43,", "blank=50"),
        ("[[NaN, 62, 44], [38, NaN, 57], [56, 43, NaN]]", "blank=50"),
        (",Red deck,Blue deck,Grey deck\nRed deck,,62,44\nBlue deck,,,57\nGrey deck,,,", "mirror=100"),
        (",A,B,C\nA\nB,38\nC,56,43", "mirror=100"),
        ("\tA\tB\tC\nA\t50\nB\t38\t50\nC\t56\t43\t50", "mirror=100"),
        (
            concat!(
                "Week 3\n\n",
                "           Red deck  Blue deck  Grey deck\n",
                "Red deck         50         62         44\n",
                "Blue deck                   50         57\n",
                "Grey deck                              50",
            ),
            "mirror=100",
        ),
        ("50\n38 50\n56 43 50", "mirror=100"),
    ] {
        assert_reads(text, &[answer], RATES);
    }
    // The rows are in another order than the columns.
    assert_reads(",A,B,C\nC,0.56,0.43,\nA,,0.62,\nB,,,", &["mirror=1"], "0.56,0.43,0.5;0.5,0.62,0.44;0.38,0.5,0.57");
    assert_reads(",A,B\nA,0,3\nB,,0", &["mirror=0"], "0,3;-3,0");
    assert_reads(",A,B,C\nA,,3,1\nB,,,2\nC,,,", &["mirror=same", "blank=0"], "0,3,1;3,0,2;1,2,0");
    assert_reads(",L,M,R\nU,2,,\nD,,½,0", &["blank=1"], "2,1,1;1,0.5,0");
    assert!(refusal("A B C\nA 62 44\nB 38 57\nC 56 43").contains("row 1 has 2 entries, expected 3"));
}

#[test]
fn scores_counts_and_multipliers_give_their_number() {
    let table = |cells: [&str; 4]| format!("\tA\tB\nA\t{}\t{}\nB\t{}\t{}", cells[0], cells[1], cells[2], cells[3]);
    for (cells, answers, game) in [
        (["5/5", "10/0", "0/10", "5/5"], &["splits=first"][..], "5,10;0,5"),
        (["5-5", "6-4", "4-6", "5-5"], &["splits=share"], "0.5,0.6;0.4,0.5"),
        (["-", "5.5:4.5", "4.5:5.5", "-"], &["splits=first", "blank=5"], "5,5.5;4.5,5"),
        (["2/2", "6/4", "4/6", "1/1"], &["splits=fractions"], "1,1.5;0.6666666666666666,1"),
        (["50% (8)", "62% (n=1,400)", "38% [1400]", "50% (3-3)"], &[], "0.5,0.62;0.38,0.5"),
        (["0.5 ± 0.1", "0.6 ± 0.2", "0.4 ± 0.2", "0.5"], &[], "0.5,0.6;0.4,0.5"),
        (["8 (50%)", "140 (62%)", "140 (38%)", "6 (50%)"], &["brackets=inside"], "0.5,0.62;0.38,0.5"),
        (["1x", "2x", "½x", "0x"], &[], "1,2;0.5,0"),
        (["×1", "×2", "×0.5", "1"], &[], "1,2;0.5,1"),
    ] {
        assert_reads(table(cells), answers, game);
    }
    assert!(
        assert_reads("A B\nA 50% (8) 62% (14)\nB 38% (14) 50% (6)", &[], "0.5,0.62;0.38,0.5").contains("“50% (8)”")
    );
    assert_reads("5:5 7:3\n3:7 5:5", &["splits=first"], "5,7;3,5");
    assert!(choices("3,3 0,5\n5,0 1,1", "").contains(&"decimal=pairs".into()));
}

#[test]
fn a_line_for_each_pairing_makes_a_matrix() {
    for (text, answers, game) in [
        ("U,L,7\nD,R,6\nU,R,2\nD,L,3", &["kind=pairings,payoffs=3"][..], "7,2;3,6|U,D|L,R"),
        ("a,b,games,rate\nU,L,9,7\nU,R,9,2\nD,L,8,3\nD,R,5,6", &["kind=pairings,payoffs=4"], "7,2;3,6|U,D|L,R"),
        (",a,b,v\n0,U,L,7\n1,U,R,2\n2,D,L,3\n3,D,R,6", &["kind=pairings,payoffs=4"], "7,2;3,6|U,D|L,R"),
        ("1 1 7\n1 2 2\n2 1 3\n2 2 6", &["kind=pairings,payoffs=3"], "7,2;3,6|1,2|1,2"),
        ("p,q,outcome\nH,H,1\nH,T,-1\nT,H,-1\nT,T,1", &["kind=pairings,payoffs=3"], "1,-1;-1,1"),
        ("a,b,v\nA,B,62\nA,C,44\nB,C,57", &["kind=pairings,payoffs=3", "mirror=100"], RATES),
        ("a,b,v\nA,B,62\nA,C,44\nB,A,38\nB,C,57\nC,A,56\nC,B,43", &["kind=pairings,payoffs=3", "blank=50"], RATES),
    ] {
        assert_reads(text, answers, game);
    }
    let repeated = read_as("U,L,7\nU,L,8\nD,L,1", "kind=pairings").unwrap_err();
    assert!(repeated.to_string().contains("row 2 pairs “U” with “L” again"));
}

#[test]
fn names_are_found_wherever_textbooks_put_them() {
    for (text, answers) in [
        (",,Player 2,\n,,L,R\nPlayer 1,U,7,2\n,D,3,6", &[][..]),
        (",,Player 2,Player 2\n,,L,R\nPlayer 1,U,7,2\nPlayer 1,D,3,6", &[]),
        ("                Player 2\n                L     R\nPlayer 1   U    7     2\n           D    3     6", &[]),
        (
            "\\begin{tabular}{llrr} & & \\multicolumn{2}{c|}{Bob}\\\\ \\cmidrule(lr){3-4} & & L & R \\\\ \
             \\multirow{2}*{\\rotatebox{90}{Ann}} & U & 7 & 2 \\\\ & D & 3 & 6 \\end{tabular}",
            &[],
        ),
        ("      L  R  Row min\nU     7  2  2\nD     3  6  3\nColumn max  7  6", &["totals=skip"]),
        ("| | L | R |\n|---|---|---|\n| **U** | 7 | 2 |\n| **D** | 3 | 6 |", &[]),
        ("┌───┬───┬───┐\n│   │ L │ R │\n├───┼───┼───┤\n│ U │ 7 │ 2 │\n│ D │ 3 │ 6 │\n└───┴───┴───┘", &[]),
        ("│ who ┆ L ┆ R │\n│ --- ┆ --- ┆ --- │\n│ str ┆ i64 ┆ i64 │\n╞══╪══╡\n│ U ┆ 7 ┆ 2 │\n│ D ┆ 3 ┆ 6 │", &[]),
        ("  who L R\n  <chr> <dbl> <dbl>\n1 U 7 2\n2 D 3 6", &["column-2=names,column-1=skip"]),
        ("L,R,who\n7,2,U\n3,6,D", &["column-3=names"]),
        (",L,R,Notes\nU,7,2,\nD,3,6,see below", &["column-4=skip"]),
        (",L,R\nU,7,2\nD,3,6,checked", &["column-4=skip"]),
    ] {
        assert_reads(text, answers, "7,2;3,6|U,D|L,R");
    }
    assert_reads(",,Bob,\n,,1,2\nAnn,1,7,2\n,2,3,6", &[], "7,2;3,6|1,2|1,2");
    assert_reads("10 20\n1 7 2\n2 3 6", &["top=names,left=names"], "7,2;3,6|1,2|10,20");
    assert_reads("Week 3\n| L | R |\n|---|---|\n| U | 7 | 2 |\n| D | 3 | 6 |", &[], "7,2;3,6|U,D|L,R");
    assert_reads("Week 3\n,,,L,R\n,,U,7,2\n,,D,3,6\nSource: notes", &[], "7,2;3,6|U,D|L,R");
    assert_reads("Decision,10,20\nU,7,2\nD,3,6", &[], "7,2;3,6|U,D|10,20");
    assert_reads("1,U,7,2\n2,D,3,6", &["column-2=names,column-1=skip"], "7,2;3,6|U,D|");
    let cross_table = "Player,1,2,3,Pts\nA,X,½,1,1½\nB,½,X,0,½\nC,0,1,X,1";
    assert_reads(cross_table, &["totals=skip", "blank=0.5"], "0.5,0.5,1;0.5,0.5,0;0,1,0.5|A,B,C|1,2,3");
    assert_reads("Price,Calm,Storm\n20,7,2\n5,3,6", &["left=names"], "7,2;3,6|20,5|Calm,Storm");
}

#[test]
fn parts_and_blocks_can_be_picked_out_of_a_busy_sheet() {
    let sheet = "Budget,,,,\n12,,,L,R\n13,,U,7,2\n,,D,3,6\nrate,0.2,,,";
    for answers in [
        "rows=2-4,columns=3-5",
        "rows=4-2,column-1=skip,column-2=skip",
        "row-2=names,row-5=skip,columns=4-5,column-3=names",
    ] {
        let import = read_as(sheet, answers).unwrap();
        assert_eq!(written(import.game().unwrap(), true), "7,2;3,6|U,D|L,R");
        assert!(
            ["Budget", "12, 13", "rate 0.2"].iter().all(|aside| import.summary().contains(aside)),
            "{}",
            import.summary()
        );
    }
    assert!(read_as(sheet, "row-9=skip").unwrap_err().to_string().contains("no row 9"));
    assert_reads("7\t2\t\t1\t1\n3\t6\t\t0\t4", &["columns=1-2"], "7,2;3,6");
    assert_reads("1,1\n0,4\n5,5\n\n7,2\n3,6", &["rows=4-5"], "7,2;3,6");
}

#[test]
fn the_summary_names_all_that_is_left_out() {
    let summary =
        assert_reads("# from Ann\nMatch 3 of the cup\nwho,L,R\nU,7,2 # checked\nD,3,6\nSource: notes", &[], "7,2;3,6");
    for aside in ["# from Ann", "Match 3 of the cup", "“who”", "# checked", "Source: notes"] {
        assert!(summary.contains(aside), "{summary}");
    }
}

#[test]
fn a_reading_that_an_earlier_release_stored_still_opens() {
    let stored = r#"{"separator":null,"decimal":"Comma","top":"Names","left":null,
        "totals":null,"kind":null,"sheet":2,"label":null}"#;
    let reading: blackwell::formats::Reading = serde_json::from_str(stored).unwrap();
    assert_eq!(reading, "decimal=comma,top=names,sheet=2".parse().unwrap());
}
