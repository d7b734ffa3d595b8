//! The exercise on a lecturer's own matrix game, and its worked solution.

use super::exercise::Exercise;
use super::optimality::OptimalityCheck;
use super::question::Question;
use super::rational::{equation, is_rounded, linear_form, ratio, scalar, to_float, vector};
use super::solved::{Domination, Side, SolvedGame, exact_payoffs, support};
use crate::Result;
use crate::page::draw::formula::literal;
use crate::page::shell::widgets::Table;
use crate::page::views::matrix::state::Matrix;
use crate::problems::Player;
use std::rc::Rc;
use std::slice::from_ref;

/// The symbols for the two players' strategies.
const SYMBOLS: [char; 2] = ['x', 'y'];

pub(super) fn exercise(matrix: &Matrix) -> Result<Exercise> {
    let shape = matrix.game.shape();
    let names = Player::BOTH.map(|player| matrix.names()[player as usize].all(player, shape[player as usize]));
    let game = Rc::new(SolvedGame::new(exact_payoffs(&matrix.game)?, matrix.row_goal, names)?);
    let [rows, columns] = &game.sides;
    let (caption, payer, payee) = if rows.maximises {
        ("The row player's winnings", "column", "row")
    } else {
        ("The row player's losses", "row", "column")
    };
    let cells = (0..shape[0]).flat_map(|row| matrix.game.row_texts(row)).map(|text| text.replace('-', "−"));
    Ok(Exercise {
        title: "Solve the game",
        statement: format!(
            "In this zero-sum game, each entry is what the {payer} player pays the {payee} player. Find an optimal \
             strategy for each player, and the value of the game. If a player has several optimal strategies, any of \
             them is right."
        ),
        table: Some(Table {
            caption: caption.into(),
            rows: rows.names.clone(),
            columns: columns.names.clone(),
            cells: cells.collect(),
            ..Table::default()
        }),
        questions: vec![strategy_question(&game, 0), strategy_question(&game, 1), value_question(&game)],
        working: working(&game),
    })
}

fn strategy_question(game: &Rc<SolvedGame>, player: usize) -> Question {
    let label = format!("An optimal strategy ${}$ of the {} player", SYMBOLS[player], game.sides[player].kind);
    Question::optimal_strategy(&label, OptimalityCheck { game: game.clone(), player })
}

fn value_question(game: &SolvedGame) -> Question {
    let [by_row, by_column] = game.sides.each_ref().map(|side| to_float(&side.pure_guarantee()));
    Question::rationals("The value $v$ of the game", from_ref(&game.value))
        .mistake(&[by_row], "That is what the safest single row guarantees. A mixed strategy does better.")
        .mistake(&[by_column], "That is what the safest single column guarantees. A mixed strategy does better.")
        .mistake(
            &[-to_float(&game.value)],
            "Check the sign. The value is an expected entry of the table as it is written.",
        )
}

fn working(game: &SolvedGame) -> Vec<String> {
    let mut lines: Vec<String> = game.sides.iter().map(pure_guarantee).collect();
    lines.push(saddle_point(game));
    lines.extend(game.dominations.iter().enumerate().map(|(index, step)| domination(game, step, index)));
    if !game.has_saddle_point() {
        lines.extend([supports(game), indifference(game, 0), indifference(game, 1)]);
    }
    lines.extend([solution(game), verification(game, 0), verification(game, 1)]);
    lines.push(
        "Each player can guarantee $v$, so neither can guarantee anything better. Both strategies are therefore \
        optimal, and $v$ is the value of the game."
            .into(),
    );
    lines
}

/// The names of the actions as prose, such as "U, M and D".
fn action_list(side: &Side, actions: &[usize]) -> String {
    let mut names: Vec<String> = actions.iter().map(|&action| literal(&side.names[action])).collect();
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} and {last}", names.join(", ")) }
}

fn pure_guarantee(side: &Side) -> String {
    let (goal, extremes, bound) =
        if side.maximises { ("maximises", "minima", "at least") } else { ("minimises", "maxima", "at most") };
    format!(
        "The {kind} player {goal} the payoff. The {kind} {extremes} are {}, so the safest single {kind} guarantees a \
         payoff of {bound} {}.",
        vector(&side.worst_cases()),
        scalar(&side.pure_guarantee()),
        kind = side.kind
    )
}

fn saddle_point(game: &SolvedGame) -> String {
    if !game.has_saddle_point() {
        return "The two guarantees differ, so there is no saddle point in pure strategies. The value lies between \
            them, and at least one player has to randomise."
            .into();
    }
    let [row, column] = [0, 1].map(|player| action_list(&game.sides[player], &support(&game.strategies[player])));
    format!(
        "The two guarantees are equal, so row {row} and column {column} form a *saddle point*: neither player gains \
         by changing action alone."
    )
}

/// `index` counts the actions that were deleted before this one.
fn domination(game: &SolvedGame, step: &Domination, index: usize) -> String {
    let side = &game.sides[step.player];
    let [dominated, by] = [step.dominated, step.by].map(|action| literal(&side.names[action]));
    let (relation, comparison) = match step.better {
        0 => ("is a duplicate of", "pays the same"),
        better if better == step.out_of => ("is strictly dominated by", "is better"),
        _ => ("is weakly dominated by", "is at least as good"),
    };
    format!(
        "The {} {dominated} {relation} {by}, which {comparison} against every {}{}. Deleting {dominated} leaves the \
         value as it is.",
        side.kind,
        if index == 0 { "" } else { "remaining " },
        game.sides[1 - step.player].kind
    )
}

fn supports(game: &SolvedGame) -> String {
    let [rows, columns] = [0, 1].map(|player| action_list(&game.sides[player], &support(&game.strategies[player])));
    if game.remaining.iter().all(|actions| actions.len() == 2) {
        format!(
            "In a 2×2 game in which no action is dominated, each player uses both actions. So the *supports*, the \
             actions with positive probability, are {rows} for the row player, and {columns} for the column player."
        )
    } else {
        format!(
            "Next we need the *supports*, the actions with positive probability. The page found them by the simplex \
             method; by hand, one guesses them, and tries again if the check below fails. They are {rows} for the row \
             player, and {columns} for the column player."
        )
    }
}

fn indifference(game: &SolvedGame, player: usize) -> String {
    let (side, opponent, symbol) = (&game.sides[player], &game.sides[1 - player], SYMBOLS[player]);
    let [own, others] = [player, 1 - player].map(|player| support(&game.strategies[player]));
    let against = |&other: &usize| {
        let coefficients: Vec<_> = own.iter().map(|&action| side.payoffs[action][other].clone()).collect();
        let form = linear_form(symbol, own.iter().copied().zip(&coefficients));
        let relation = if is_rounded(&coefficients) { "≈" } else { "=" };
        format!("${form} {relation} v$ against {}", literal(&opponent.names[other]))
    };
    let one = ratio(1, 1);
    format!(
        "Let ${symbol}_i$ be the probability of the $i$th {} of the table. Each {} in the opponent's support must be a \
         best response to ${symbol}$, and so must give the same expected payoff $v$. The indifference equations are \
         {}, with ${} = 1$.",
        side.kind,
        opponent.kind,
        others.iter().map(against).collect::<Vec<_>>().join("; "),
        linear_form(symbol, own.iter().map(|&action| (action, &one)))
    )
}

fn solution(game: &SolvedGame) -> String {
    let opening = if game.has_saddle_point() {
        "Written as mixed strategies, the saddle point gives"
    } else if game.has_unused_best_response() {
        "The game is *degenerate*: an action outside the supports is a best response too. So the equations need not \
         determine the strategies, and there may be other optimal ones. The solution that the page found is"
    } else {
        "Solving these equations gives"
    };
    let [x, y] = &game.strategies;
    format!("{opening} {} and {}, with {}.", equation("x", x), equation("y", y), equation("v", from_ref(&game.value)))
}

fn verification(game: &SolvedGame, player: usize) -> String {
    let side = &game.sides[player];
    format!(
        "Check ${}$ against every {} of the whole table. The expected payoffs are {}, and none is {} than $v$.",
        SYMBOLS[player],
        game.sides[1 - player].kind,
        vector(&side.expected(&game.strategies[player])),
        if side.maximises { "less" } else { "more" }
    )
}
