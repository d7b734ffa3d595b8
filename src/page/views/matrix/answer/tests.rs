//! Checks every statement on the Answer tab, in rational arithmetic that shares no code with the solver.

use super::*;
use crate::formats::Payoffs;
use crate::page::run::loaded::load_matrix_only;
use crate::page::run::messages::{Reply, Request};
use crate::page::run::session::Session;
use crate::page::workbench::{AnswerDisplay, AnswerText, ComparisonSetup};
use crate::problems::Goal;
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Signed, Zero};
use proptest::prelude::*;
use std::rc::Rc;

type Table = Vec<Vec<BigRational>>;

fn answer_to(matrix: &Matrix) -> AnswerReport {
    let job = matrix.current_job();
    let mut session = Session::new(|| 0.0, load_matrix_only);
    let request = Request::StartAnswer { fixed: job.fixed() };
    let Ok(Reply::Answer(found)) = session.answer(request, &job.encoded_problem()) else { panic!("no answer") };
    *found
}

fn game(text: &str) -> Matrix {
    Matrix { game: Rc::new(Payoffs::parse(text).unwrap()), ..Matrix::default() }
}

fn text_of(matrix: &Matrix, found: &AnswerReport) -> AnswerText {
    AnswerText::of(found, matrix.exact_answer(found))
}

/// The value of a printed number, and the place value of its last digit.
fn decimal(text: &str) -> [BigRational; 2] {
    let text = text.replace('−', "-");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len() as i32);
    let unit = BigRational::from_integer(10.into()).pow(exponent.parse::<i32>().unwrap() - decimals);
    [&unit * mantissa.replace('.', "").parse::<BigInt>().unwrap(), unit]
}

fn rational(text: &str) -> BigRational {
    text.replace('−', "-").parse().unwrap_or_else(|_| decimal(text)[0].clone())
}

/// Asserts that `text` is `number` correctly rounded, both to its last printed digit and to `least_digits` significant
/// digits. The second check is needed because trailing zeros are not printed.
fn assert_rounds_to(number: &BigRational, text: &str, least_digits: i32) {
    let [printed, unit] = decimal(text);
    let error = (number - &printed).abs();
    let half = BigRational::new(1.into(), 2.into());
    let relative = BigRational::from_integer(10.into()).pow(1 - least_digits);
    assert!(error <= &half * unit && error <= half * relative * printed.abs(), "{number} is not {text}");
}

fn assert_within([lower, upper]: [&BigRational; 2], text: &str) {
    let (least, most) = text.split_once('[').unwrap().1.split_once(']').unwrap().0.split_once(", ").unwrap();
    assert!(rational(least) <= *lower && *upper <= rational(most), "[{lower}, {upper}] is not in {text}");
}

fn strategy_of(found: &AnswerReport, player: Player) -> Vec<BigRational> {
    if let Some(exact) = exact(found) {
        let fractions: Vec<_> = [&exact.rows, &exact.columns][player as usize].iter().map(|it| rational(it)).collect();
        assert_eq!(fractions.iter().sum::<BigRational>(), rational("1"));
        return fractions;
    }
    let weights = strategy(found, player).iter().map(|&weight| BigRational::from_float(weight).unwrap());
    let total: BigRational = weights.clone().sum();
    weights.map(|weight| weight / &total).collect()
}

fn check_statements(matrix: &Matrix, table: &Table) {
    let found = answer_to(matrix);
    let [x, y] = Player::BOTH.map(|player| strategy_of(&found, player));
    assert!(!x.iter().chain(&y).any(Signed::is_negative));
    let of_rows: Vec<BigRational> = table.iter().map(|row| row.iter().zip(&y).map(|(a, y)| a * y).sum()).collect();
    let of_columns = (0..y.len()).map(|column| table.iter().zip(&x).map(|(row, x)| &row[column] * x).sum()).collect();
    let payoffs: [Vec<BigRational>; 2] = [of_rows, of_columns];
    let best = Player::BOTH.map(|player| {
        let all = payoffs[player as usize].iter();
        let is_maximiser = (player == Player::First) == (matrix.row_goal == Goal::Maximise);
        if is_maximiser { all.max() } else { all.min() }.unwrap()
    });
    let bounds = match matrix.fixed {
        Some(fixed) => [best[fixed.opponent() as usize]; 2],
        None => [best[0].min(best[1]), best[0].max(best[1])],
    };

    let AnswerText { value, certainty, .. } = text_of(matrix, &found);
    if certainty.contains("exact") {
        assert_eq!(bounds[0], bounds[1]);
    }
    for text in [&value, &certainty].into_iter().filter(|text| text.contains('[')) {
        assert_within(bounds, text);
    }
    if !value.contains('[') {
        let (fraction, digits) = value.split_once("≈ ").unwrap_or((&value, ""));
        for bound in bounds {
            assert!(fraction.is_empty() || rational(fraction.trim()) == *bound, "{bound} is not {value}");
            if !digits.is_empty() {
                assert_rounds_to(bound, digits, 6);
            }
        }
    }

    let action = |name: &str| name[1..].parse::<usize>().unwrap() - 1;
    for list in lists(matrix, &found) {
        let side = usize::from(list.title.starts_with("Column"));
        for entry in &list.entries {
            let shortfall = (best[side] - &payoffs[side][action(&entry.name)]).abs();
            match entry.number_text() {
                text if list.measure == PROBABILITY => assert_rounds_to(&[&x, &y][side][action(&entry.name)], &text, 6),
                text if text.starts_with("at most ") => assert!(shortfall <= rational(&text[8..])),
                text => assert_rounds_to(&shortfall, &text, 1),
            }
        }
    }

    let remark = remark(matrix, &found).unwrap_or_default();
    let named = remark.split([' ', ',', '.']).filter(|word| word.ends_with(|letter: char| letter.is_ascii_digit()));
    for name in named.filter(|name| name.starts_with(['R', 'C'])) {
        let side = usize::from(name.starts_with('C'));
        assert!((best[side] - &payoffs[side][action(name)]).is_zero(), "{remark}");
    }
    if remark.contains("saddle point") {
        assert!([&x, &y].iter().all(|strategy| strategy.contains(&rational("1"))) && bounds[0] == bounds[1]);
    }
}

proptest! {
    #![proptest_config(crate::formats::fuzz::seeded(150))]

    /// Games with more than 20 actions a side usually get no exact solution, so these sizes test both the exact and the
    /// approximate statements.
    #[test]
    fn every_statement_is_true_at_every_scale(
        rows in prop_oneof![1..6_usize, 21..23_usize],
        columns in prop_oneof![1..6_usize, 21..23_usize],
        cells in prop::collection::vec((-999..999_i64, 0..40_u8), 22 * 22),
        scale in 0..=15_i32,
        outliers in 0..4_u8,
        is_minimiser: bool,
        fixed in prop::option::weighted(0.2, prop::sample::select(&Player::BOTH[..])),
    ) {
        let text = |row: usize, column: usize| {
            let (digits, chance) = cells[row * columns + column];
            match outliers {
                0 => format!("{digits}e{}", scale - 3),
                1 if row == 0 => format!("-1e{scale}"),
                2 if chance == 0 => format!("{digits}e{}", scale - 3),
                3 => format!("{}", 10_i64.pow(scale as u32) + digits / 300),
                _ => format!("{digits}e-3"),
            }
        };
        let texts: Vec<Vec<_>> = (0..rows).map(|row| (0..columns).map(|column| text(row, column)).collect()).collect();
        let table = texts.iter().map(|row| row.iter().map(|text| rational(text)).collect()).collect();
        let typed = texts.iter().map(|row| row.join(",")).collect::<Vec<_>>().join(";");
        let row_goal = if is_minimiser { Goal::Minimise } else { Goal::Maximise };
        check_statements(&Matrix { row_goal, fixed, ..game(&typed) }, &table);
    }
}

#[test]
fn a_forbidden_row_changes_neither_the_value_nor_its_decimals() {
    for penalty in ["-1e12", "-1e15"] {
        let matrix = game(&format!("3,-1;-2,1;{penalty},{penalty}"));
        assert_eq!(text_of(&matrix, &answer_to(&matrix)).value, "1/7 ≈ 0.142857");
    }
}

#[test]
fn a_fraction_late_in_a_large_table_is_exact_and_its_rounded_form_is_not_called_so() {
    for (last, value) in [("1/3", "1/3 ≈ 0.333333"), ("0.3333333333333333", "≈ 0.3333333333333")] {
        let row = |cell: &str| vec![cell; 101].join(",");
        let matrix = game(&[vec![row("0"); 100], vec![row(last)]].concat().join(";"));
        assert_eq!(text_of(&matrix, &answer_to(&matrix)).value, value);
    }
}

#[test]
fn with_a_player_fixed_the_best_response_is_named() {
    // Against (0.8, 0.2), the columns concede 3·0.8 − 2·0.2 = 2 and −0.8 + 0.2 = −0.6.
    let matrix = Matrix { fixed: Some(Player::First), row_start: Some(vec![0.8, 0.2]), ..game("3,-1;-2,1") };
    let found = answer_to(&matrix);
    assert_eq!(text_of(&matrix, &found).value, "−3/5 ≈ −0.6");
    assert_eq!(remark(&matrix, &found).unwrap(), "Column's best response is C2.");
}
