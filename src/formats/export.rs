//! Games and results as text for other programs. Names stay plain text in each.

use super::{Names, Payoffs, number};
use crate::problems::{Goal, Player};
use crate::solver::race::Sample;
use std::fmt::Write;

/// A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe comes first.
pub(super) const GUARDED_STARTS: [char; 7] = ['=', '+', '-', '@', '\t', '\r', '\''];

pub(super) const LATEX_ESCAPES: [(char, &str); 13] = [
    ('\\', "\\textbackslash{}"),
    ('&', "\\&"),
    ('%', "\\%"),
    ('$', "\\$"),
    ('#', "\\#"),
    ('_', "\\_"),
    ('{', "\\{"),
    ('}', "\\}"),
    ('~', "\\textasciitilde{}"),
    ('^', "\\textasciicircum{}"),
    ('<', "\\textless{}"),
    ('>', "\\textgreater{}"),
    ('|', "\\textbar{}"),
];

/// Text as one CSV cell.
pub(crate) fn csv_text(text: &str) -> String {
    let guard = if text.starts_with(GUARDED_STARTS) { "'" } else { "" };
    if text.chars().all(|letter| letter.is_alphanumeric() || letter == '-' || letter == '⁺') && guard.is_empty() {
        text.into()
    } else {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    }
}

pub(crate) fn game_csv(payoffs: &Payoffs, names: [&Names; 2]) -> String {
    let [rows, columns] = payoffs.shape();
    let header: Vec<_> = names[1].all(Player::Second, columns).iter().map(|name| csv_text(name)).collect();
    let mut text = format!("row/column,{}\n", header.join(","));
    for row in 0..rows {
        // A spreadsheet would take 1/3 for a date.
        let values: Vec<_> = (0..columns).map(|column| number::write(payoffs.value(row, column))).collect();
        let _ = writeln!(text, "{},{}", csv_text(&names[0].get(Player::First, row)), values.join(","));
    }
    text
}

/// Gambit's players both maximise, so a minimising row player's payoffs change sign.
pub(crate) fn game_nfg(payoffs: &Payoffs, names: [&Names; 2], row_goal: Goal) -> String {
    let shape = payoffs.shape();
    let [row_names, column_names] = Player::BOTH.map(|player| {
        let names = names[player as usize].all(player, shape[player as usize]);
        names.iter().map(|name| format!("\"{}\" ", name.replace('\\', "\\\\").replace('"', "\\\""))).collect::<String>()
    });
    let mut text =
        format!("NFG 1 R \"Zero-sum game\" {{ \"Row\" \"Column\" }}\n{{ {{ {row_names}}} {{ {column_names}}} }}\n\n");
    for (column, row) in (0..shape[1]).flat_map(|column| (0..shape[0]).map(move |row| (column, row))) {
        let listed = payoffs.text(row, column);
        let negated = listed
            .strip_prefix('-')
            .map_or_else(|| if listed == "0" { "0".into() } else { format!("-{listed}") }, String::from);
        let (first, second) = if row_goal == Goal::Maximise { (&listed, &negated) } else { (&negated, &listed) };
        let _ = write!(text, "{first} {second}{}", if row + 1 == shape[0] { '\n' } else { ' ' });
    }
    text
}

pub(crate) fn game_latex(payoffs: &Payoffs, names: [&Names; 2]) -> String {
    let escaped = |name: &str| {
        let escape = |letter| {
            LATEX_ESCAPES.iter().find(|escape| escape.0 == letter).map_or(letter.to_string(), |escape| escape.1.into())
        };
        // The braces keep a leading [ or * from being read as an argument of the \\ before it.
        format!("{{{}}}", name.chars().map(escape).collect::<String>())
    };
    let formula = |text: &String| {
        let (sign, size) = text.strip_prefix('-').map_or(("", text.as_str()), |size| ("-", size));
        match (size.split_once('/'), size.split_once('e')) {
            (Some((top, bottom)), _) => format!("${sign}\\frac{{{top}}}{{{bottom}}}$"),
            (None, Some((digits, power))) => format!("${sign}{digits} \\times 10^{{{power}}}$"),
            (None, None) => format!("${text}$"),
        }
    };
    let [rows, columns] = payoffs.shape();
    let header: Vec<_> = names[1].all(Player::Second, columns).iter().map(|name| escaped(name)).collect();
    let mut text = format!("\\begin{{tabular}}{{l|{}}}\n & {} \\\\ \\hline\n", "r".repeat(columns), header.join(" & "));
    for row in 0..rows {
        let cells: Vec<_> = payoffs.row_texts(row).iter().map(formula).collect();
        let _ = writeln!(text, "{} & {} \\\\", escaped(&names[0].get(Player::First, row)), cells.join(" & "));
    }
    text + "\\end{tabular}\n"
}

pub(crate) fn history_csv<'a>(curves: impl IntoIterator<Item = (String, &'a [Sample])>) -> String {
    let mut text = String::from("method,round,seconds,gap,lower,upper,last_iterate_gap,regret_1,regret_2\n");
    for (method, samples) in curves {
        for sample in samples {
            let Sample { round, seconds, gap, lower, upper, last_iterate_gap, regrets: [first, second], .. } = *sample;
            let numbers = [seconds, gap, lower, upper, last_iterate_gap, first, second].map(number::write);
            let _ = writeln!(text, "{},{round},{}", csv_text(&method), numbers.join(","));
        }
    }
    text
}

/// Rows of some text cells followed by numbers.
pub(crate) fn table_csv(header: &str, rows: impl IntoIterator<Item = (Vec<String>, Vec<f64>)>) -> String {
    rows.into_iter().fold(format!("{header}\n"), |text, (names, numbers)| {
        let cells: Vec<_> =
            names.iter().map(|name| csv_text(name)).chain(numbers.into_iter().map(number::write)).collect();
        text + &cells.join(",") + "\n"
    })
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::formats::read;
    use proptest::prelude::*;

    #[test]
    fn names_cannot_become_formulas_or_markup() {
        assert_eq!(csv_text("=1+1"), "\"'=1+1\"");
        assert_eq!(csv_text("a\"b,c"), "\"a\"\"b,c\"");
        let names = Names(vec!["\\input{x}".into()]);
        assert!(game_latex(&Payoffs::parse("1").unwrap(), [&names; 2]).contains("{\\textbackslash{}input\\{x\\}}"));
    }

    #[test]
    fn a_minimising_row_player_changes_sign_for_gambit() {
        let text = game_nfg(&Payoffs::parse("3,-1/2;0,1").unwrap(), [&Names::default(); 2], Goal::Minimise);
        assert!(text.ends_with("-3 3 0 0\n1/2 -1/2 -1 1\n"), "{text}");
    }

    #[test]
    fn a_minimisers_game_comes_back_from_gambit_as_the_same_game() {
        let mut document = crate::formats::document::Document { row_goal: Goal::Minimise, ..Default::default() };
        let import =
            read(game_nfg(&document.game, document.names(), document.row_goal).as_bytes(), &Default::default());
        document.adopt(import.unwrap().content).unwrap();
        assert_eq!((document.game.write(), document.row_goal), ("-3,1;2,-1".into(), Goal::Maximise));
    }

    fn awkward_name() -> impl Strategy<Value = String> {
        prop::sample::select(
            &["<img src=x>", "=1+1", "a\"b,c", "-x", "'q", "50% & more", "a\\b", "é;ü", "Up", "#1", "x_{1}", "[a]"][..],
        )
        .prop_map(String::from)
    }

    proptest! {
        #![proptest_config(crate::formats::fuzz::seeded(200))]

        #[test]
        fn exports_read_back_whole(
            names in [prop::collection::vec(awkward_name(), 1..4), prop::collection::vec(awkward_name(), 1..4)],
            pool in prop::collection::vec(prop_oneof![-9.0..9.0, Just(0.0), Just(2.0), Just(-1e150), Just(1e-150)], 9),
        ) {
            let payoffs = Payoffs::new(names[1].len(), pool[..names[0].len() * names[1].len()].to_vec()).unwrap();
            let names = names.map(Names);
            let both = names.each_ref();
            for text in [game_csv(&payoffs, both), game_nfg(&payoffs, both, Goal::Maximise), game_latex(&payoffs, both)] {
                let import = read(text.as_bytes(), &Default::default()).unwrap_or_else(|error| panic!("{error}\n{text}"));
                prop_assert_eq!((&import.game().unwrap().payoffs, &import.game().unwrap().names), (&payoffs, &names), "{}", text);
            }
        }
    }
}
