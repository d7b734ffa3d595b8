//! Exports of the game as CSV, Gambit .nfg and LaTeX. Names are escaped, so that none is read as markup or a formula.

use super::state::Matrix;
use crate::formats::escapes::{LATEX_ESCAPES, gambit_label};
use crate::formats::{Names, Payoffs, number};
use crate::page::shell::browser::files::save_text;
use crate::page::shell::csv::csv_text;
use crate::page::shell::widgets::item;
use crate::problems::{Goal, Player};
use std::fmt::Write;
use std::rc::Rc;
use yew::{Html, html};

pub(super) fn items(matrix: &Rc<Matrix>) -> Html {
    let of_game = |label, file: &'static str, write: fn(&Matrix) -> String| {
        let matrix = matrix.clone();
        item(label, move |_| save_text(file, &write(&matrix)))
    };
    html! { <>
        {of_game("Game (CSV)", "game.csv", |matrix| game_csv(&matrix.game, matrix.names()))}
        {of_game("Game (Gambit .nfg)", "game.nfg", |matrix| game_nfg(&matrix.game, matrix.names(), matrix.row_goal))}
        {of_game("Game (LaTeX)", "game.tex", |matrix| game_latex(&matrix.game, matrix.names()))}
    </> }
}

fn game_csv(payoffs: &Payoffs, names: [&Names; 2]) -> String {
    let [rows, columns] = payoffs.shape();
    let header: Vec<_> = names[1].all(Player::Second, columns).iter().map(|name| csv_text(name)).collect();
    let mut text = format!("row/column,{}\n", header.join(","));
    for row in 0..rows {
        // Payoffs are written as decimals, because a spreadsheet would read 1/3 as a date.
        let values: Vec<_> = (0..columns).map(|column| number::write(payoffs.value(row, column))).collect();
        let _ = writeln!(text, "{},{}", csv_text(&names[0].get(Player::First, row)), values.join(","));
    }
    text
}

/// Gambit's players both maximise, so a minimising row player's payoffs change sign.
fn game_nfg(payoffs: &Payoffs, names: [&Names; 2], row_goal: Goal) -> String {
    let shape = payoffs.shape();
    let [row_names, column_names] = Player::BOTH.map(|player| {
        let names = names[player as usize].all(player, shape[player as usize]);
        names.iter().map(|name| format!("\"{}\" ", gambit_label(name))).collect::<String>()
    });
    let mut text =
        format!("NFG 1 R \"Zero-sum game\" {{ \"Row\" \"Column\" }}\n{{ {{ {row_names}}} {{ {column_names}}} }}\n\n");
    for (column, row) in (0..shape[1]).flat_map(|column| (0..shape[0]).map(move |row| (column, row))) {
        let listed = gambit_number(payoffs.text(row, column));
        let negated = listed
            .strip_prefix('-')
            .map_or_else(|| if listed == "0" { "0".into() } else { format!("-{listed}") }, String::from);
        let (first, second) = if row_goal == Goal::Maximise { (&listed, &negated) } else { (&negated, &listed) };
        let _ = write!(text, "{first} {second}{}", if row + 1 == shape[0] { '\n' } else { ' ' });
    }
    text
}

/// Gambit accepts only fractions of integers, so 1/2.5 is written as 2/5.
fn gambit_number(text: String) -> String {
    number::exact(&text).filter(|_| text.contains('/')).map_or(text, |fraction| fraction.to_string())
}

fn game_latex(payoffs: &Payoffs, names: [&Names; 2]) -> String {
    let escaped = |name: &str| {
        let escape = |letter: char| {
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

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::formats::read;
    use proptest::prelude::*;

    #[test]
    fn names_cannot_become_markup() {
        let names = Names(vec!["\\input{x}".into()]);
        assert!(game_latex(&Payoffs::parse("1").unwrap(), [&names; 2]).contains("{\\textbackslash{}input\\{x\\}}"));
    }

    #[test]
    fn a_minimising_row_player_changes_sign_for_gambit() {
        let text = game_nfg(&Payoffs::parse("3,-1/2;0,1").unwrap(), [&Names::default(); 2], Goal::Minimise);
        assert!(text.ends_with("-3 3 0 0\n1/2 -1/2 -1 1\n"), "{text}");
    }

    #[test]
    fn gambit_gets_only_the_labels_and_fractions_that_it_takes() {
        let names = Names([" a  b\\", "é\n<U+0041>"].map(String::from).into());
        let text = game_nfg(&Payoffs::parse("1/2.5,0;0,0").unwrap(), [&names; 2], Goal::Maximise);
        assert!(text.contains(r#"{ "<U+0020>a <U+0020>b<U+005C>" "<U+00E9><U+000A><U+003C>U+0041>" }"#), "{text}");
        assert!(text.contains("\n2/5 -2/5 "), "{text}");
        assert_eq!(read(text.as_bytes(), &Default::default()).unwrap().game().unwrap().names[0], names);
    }

    #[test]
    fn a_minimisers_game_comes_back_from_gambit_as_the_same_game() {
        let mut matrix = Matrix { row_goal: Goal::Minimise, ..Default::default() };
        let import = read(game_nfg(&matrix.game, matrix.names(), matrix.row_goal).as_bytes(), &Default::default());
        matrix.replace_game(import.unwrap().game().unwrap().clone());
        assert_eq!((&matrix.game.values[..], matrix.row_goal), (&[-3.0, 1.0, 2.0, -1.0][..], Goal::Maximise));
    }

    fn awkward_name() -> impl Strategy<Value = String> {
        prop::sample::select(
            &["<img src=x>", "=1+1", "a\"b,c", "-x", "'q", "50% & more", "a\\b", "é;ü", "Up", "#1", "x_{1}", "[a]"][..],
        )
        .prop_map(String::from)
    }

    fn awkward_number() -> impl Strategy<Value = f64> {
        prop::sample::select(&[0.0, 2.0, -1e150, 1e-150][..])
    }

    proptest! {
        #![proptest_config(crate::formats::fuzz::seeded(200))]

        #[test]
        fn exports_read_back_whole(
            names in [prop::collection::vec(awkward_name(), 1..4), prop::collection::vec(awkward_name(), 1..4)],
            pool in prop::collection::vec(prop_oneof![-9.0..9.0, awkward_number()], 9),
        ) {
            let payoffs = Payoffs::new(names[1].len(), pool[..names[0].len() * names[1].len()].to_vec()).unwrap();
            let names = names.map(Names);
            let both = names.each_ref();
            let nfg = game_nfg(&payoffs, both, Goal::Maximise);
            for text in [game_csv(&payoffs, both), nfg, game_latex(&payoffs, both)] {
                let import = read(text.as_bytes(), &Default::default());
                let import = import.unwrap_or_else(|error| panic!("{error}\n{text}"));
                let game = import.game().unwrap();
                prop_assert_eq!((&game.payoffs, &game.names), (&payoffs, &names), "{}", text);
            }
        }
    }
}
