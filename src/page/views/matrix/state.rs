//! The state of the Matrix game view, and the edits that can be made to it.

use crate::Result;
use crate::error::require;
use crate::formats::game::RandomGame;
use crate::formats::import::Content;
use crate::formats::notation::FromText;
use crate::formats::presets::Preset;
use crate::formats::reading::Decimal;
use crate::formats::spec::MatrixSpec;
use crate::formats::spec::keys::{COLUMN_NAMES, COLUMN_SET, GAME, PRESET, RANDOM, ROW_GOAL, ROW_NAMES, ROW_SET, SEED};
use crate::formats::{Game, Names, Payoffs, number};
use crate::page::shell::keys::{Record, keys, read_keys, write_keys};
use crate::page::shell::{OpenedFile, ViewState, discarded_moves, first_cells};
use crate::page::workbench::ComparisonKeys;
use crate::problems::{Goal, Player};
use crate::sets::spec::SetSpec;
use std::rc::Rc;

const MOST_MOVES: usize = 500;
/// The user can play a side only if it has at most this many actions, because each action needs a button.
const MOST_ACTIONS_BY_HAND: usize = 20;

keys! {
    /// A link with none of `game`, `random` and `preset` opens the default game, with its action names. The key
    /// `preset` is read but never written. `you` is the side that the user plays, and `user_moves` are their actions,
    /// numbered from 1.
    Matrix {
        game: Rc<Payoffs> = (GAME.id, "Payoffs", GAME.default);
        random: Option<RandomGame> = (RANDOM.id, "Random game", RANDOM.default);
        seed: u32 = (SEED.id, "Seed", SEED.default);
        row_names: Rc<Names> = (ROW_NAMES.id, "Row names", ROW_NAMES.default);
        column_names: Rc<Names> = (COLUMN_NAMES.id, "Column names", COLUMN_NAMES.default);
        row_goal: Goal = (ROW_GOAL.id, "Row player", ROW_GOAL.default);
        row_start: Option<Vec<f64>> = ("row-start", "Row start", "");
        column_start: Option<Vec<f64>> = ("column-start", "Column start", "");
        row_set: SetSpec = (ROW_SET.id, "Row player's set", ROW_SET.default);
        column_set: SetSpec = (COLUMN_SET.id, "Column player's set", COLUMN_SET.default);
        fixed: Option<Player> = ("fixed", "The fixed player", "");
        you: Option<Player> = ("you", "Your player", "");
        user_moves: Vec<usize> = ("your-moves", "Your moves", "");
    }
    part comparison: ComparisonKeys;
}

impl ViewState for Matrix {
    const ID: &'static str = "matrix";
    const SHARES_KEYS: bool = true;

    fn read(record: &Record) -> Result<Self> {
        let mut state = Self::default();
        let has_game = record.get("game").is_some();
        if let Some(preset) = record.get(PRESET.id) {
            state.replace_game(Preset::read(&preset.written()).map_err(|error| error.at(PRESET.id))?.game());
        } else if !has_game && record.get("random").is_none() {
            state.replace_game(Preset::Opening.game());
        }
        read_keys(&mut state, record)?;
        if has_game {
            state.random = None;
        }
        state.draw_random_game().map_err(|error| error.at("random"))?;
        Ok(state)
    }

    fn write(&self) -> Record {
        let mut record = write_keys(self);
        if self.random.is_some() {
            record.remove(&["game"]);
        } else if self.is_default_game() {
            record.remove(&["game", "row-names", "column-names"]);
        }
        record
    }

    fn update_dependents(&mut self, before: &Self) -> Result<()> {
        if (self.random, self.seed) != (before.random, before.seed) {
            self.draw_random_game()?;
        }
        if self.random.is_some() && self.random != before.random {
            self.row_names = Rc::default();
            self.column_names = Rc::default();
        }
        let [rows, columns] = self.game.shape();
        let [old_rows, old_columns] = before.game.shape();
        reset_if_changed(&mut self.row_set, &mut self.row_start, rows, (&before.row_set, old_rows));
        reset_if_changed(&mut self.column_set, &mut self.column_start, columns, (&before.column_set, old_columns));
        if self.you != before.you || [rows, columns] != [old_rows, old_columns] {
            self.user_moves.clear();
        }
        Ok(())
    }

    fn check(&self) -> Result<()> {
        let [rows, columns] = self.game.shape();
        let sides = [
            (rows, &self.row_set, Self::row_set().label, &self.row_start, Self::row_start().label),
            (columns, &self.column_set, Self::column_set().label, &self.column_start, Self::column_start().label),
        ];
        for (actions, set, set_label, start, start_label) in sides {
            let set = set.build(actions).map_err(|error| error.at(set_label))?;
            if let Some(start) = start {
                set.validate_start(start).map_err(|error| error.at(start_label))?;
            }
        }
        if let Some(actions) = self.you.map(|you| self.game.shape()[you as usize]) {
            let is_action = |action: &usize| (1..=actions).contains(action);
            require!(self.user_moves.iter().all(is_action), "your-moves: each must be from 1 to {actions}");
        }
        require!(
            self.user_moves.len() <= MOST_MOVES,
            "a game that you play yourself ends after {MOST_MOVES} rounds; press Start again"
        );
        self.comparison.check()
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let Content::Game(game) = file.content else { return false };
        let chosen_goal = self.row_goal;
        self.replace_game(game.clone());
        self.fixed = None;
        if file.is_read_again && !game.are_winnings {
            self.row_goal = chosen_goal;
        }
        true
    }

    fn preserve_on_undo(&mut self, present: &Self) {
        self.comparison.speed = present.comparison.speed;
    }

    fn discarded_since(&self, before: &Self) -> Option<String> {
        let has_lost_goal =
            before.row_goal == Goal::Minimise && self.row_goal == Goal::Maximise && self.game != before.game;
        let goal = "The row player maximises the new payoffs: choose Minimises again if they are costs.";
        let moves = discarded_moves(&before.user_moves, &self.user_moves, ["move", "moves"]);
        let remarks: Vec<String> = has_lost_goal.then(|| goal.into()).into_iter().chain(moves).collect();
        (!remarks.is_empty()).then(|| remarks.join(" "))
    }

    fn title(&self) -> String {
        let [rows, columns] = self.game.shape();
        let goal = if self.row_goal == Goal::Minimise { " of costs" } else { "" };
        let payoffs = first_cells([rows, columns], |[row, column]| self.game.text(row, column));
        format!("{rows}×{columns} game{goal}: {payoffs}")
    }
}

/// Clears a player's starting point if their set or number of actions has changed. A set that does not fit the new
/// number of actions is reset to the simplex.
fn reset_if_changed(
    set: &mut SetSpec,
    start: &mut Option<Vec<f64>>,
    actions: usize,
    (old_set, old_actions): (&SetSpec, usize),
) {
    if actions != old_actions && set.build(actions).is_err() {
        *set = SetSpec::Simplex;
    }
    if actions != old_actions || set != old_set {
        *start = None;
    }
}

impl Matrix {
    pub fn spec(&self) -> MatrixSpec {
        let sets = [self.row_set.clone(), self.column_set.clone()];
        MatrixSpec { payoffs: self.game.clone(), goal: self.row_goal, sets }
    }

    fn is_default_game(&self) -> bool {
        let Game { payoffs, names, .. } = Preset::Opening.game();
        *self.game == payoffs && self.names() == names.each_ref()
    }

    pub fn can_be_played_as(&self, player: Player) -> bool {
        let set = if player == Player::First { &self.row_set } else { &self.column_set };
        *set == SetSpec::Simplex && self.game.shape()[player as usize] <= MOST_ACTIONS_BY_HAND
    }

    /// The side that the user plays, if they have chosen one and it can be played by hand.
    pub fn user_player(&self) -> Option<Player> {
        self.you.filter(|&you| self.can_be_played_as(you))
    }

    pub fn names(&self) -> [&Names; 2] {
        [&self.row_names, &self.column_names]
    }

    pub fn action_name(&self, player: Player, action: usize) -> String {
        self.names()[player as usize].get(player, action)
    }

    /// Discards the user's moves after `round`, and then plays `action`, which is numbered from 0.
    pub fn play_after(&mut self, round: u64, action: usize) {
        self.user_moves.truncate(round as usize);
        self.user_moves.push(action + 1);
    }

    fn draw_random_game(&mut self) -> Result<()> {
        if let Some(random) = self.random {
            self.game = Rc::new(Payoffs::random(random, self.seed)?);
        }
        Ok(())
    }

    pub fn replace_game(&mut self, Game { payoffs, names: [rows, columns], .. }: Game) {
        self.row_names = Rc::new(rows);
        self.column_names = Rc::new(columns);
        self.row_start = None;
        self.column_start = None;
        self.user_moves.clear();
        self.row_set = SetSpec::Simplex;
        self.column_set = SetSpec::Simplex;
        self.row_goal = Goal::Maximise;
        self.replace_payoffs(payoffs);
    }

    fn replace_payoffs(&mut self, payoffs: Payoffs) {
        self.game = Rc::new(payoffs);
        self.random = None;
    }

    pub fn set_cell(&mut self, [row, column]: [usize; 2], text: &str) -> Result<()> {
        let [rows, columns] = self.game.shape();
        require!(row < rows && column < columns, "that cell is no longer in the game");
        let has_comma = text.contains(',') && number::parse_with(text, Decimal::Comma).is_ok();
        require!(
            !has_comma || number::parse(text).is_err(),
            "row {}, column {}: “{text}” could be a decimal or thousands; use a point, or no comma",
            row + 1,
            column + 1
        );
        let mut payoffs = Payoffs::clone(&self.game);
        payoffs.set(row, column, text.trim(), if has_comma { Decimal::Comma } else { Decimal::Point })?;
        if payoffs != *self.game {
            self.replace_payoffs(payoffs);
        }
        Ok(())
    }

    fn names_mut(&mut self, player: Player) -> &mut Names {
        Rc::make_mut(if player == Player::First { &mut self.row_names } else { &mut self.column_names })
    }

    pub fn rename(&mut self, player: Player, action: usize, name: &str) {
        self.names_mut(player).rename(action, name);
    }

    /// Appends a row or a column of zeros.
    pub fn add_action(&mut self, player: Player) -> Result<()> {
        self.replace_payoffs(self.game.with_action_added(player)?);
        Ok(())
    }

    pub fn remove_action(&mut self, player: Player, action: usize) -> Result<()> {
        self.replace_payoffs(self.game.without_action(player, action)?);
        self.names_mut(player).remove(action);
        Ok(())
    }

    /// Sets non-uniform starting strategies, with probability 0.8 on the first row and on the last column.
    pub fn start_non_uniform(&mut self) {
        let biased = |actions: usize, favourite: usize| {
            if actions == 1 {
                return vec![1.0];
            }
            let mut strategy = vec![0.2 / (actions - 1) as f64; actions];
            strategy[favourite] = 0.8;
            strategy
        };
        let [rows, columns] = self.game.shape();
        self.row_start = Some(biased(rows, 0));
        self.column_start = Some(biased(columns, columns - 1));
    }
}

#[test]
fn rows_and_columns_come_and_go_with_their_fractions_and_names() {
    let mut matrix = Matrix::read(&Record::default()).unwrap();
    matrix.set_cell([1, 1], "1/3").unwrap();
    matrix.set_cell([1, 0], "-2,5").unwrap();
    matrix.add_action(Player::Second).unwrap();
    matrix.remove_action(Player::First, 0).unwrap();
    assert_eq!(matrix.game.row_texts(0), ["-2.5", "1/3", "0"]);
    assert_eq!(matrix.row_names.0, ["D"]);
    assert!(matrix.remove_action(Player::First, 0).is_err() && matrix.set_cell([0, 0], "1,234").is_err());
}
