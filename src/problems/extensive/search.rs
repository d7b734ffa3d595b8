//! This project's version of Search: an attacker crosses a 3×3 grid that two patrols guard.

use super::{Builder, ExtensiveGame, Path};
use crate::Result;
use crate::error::require;
use crate::problems::Player::{First, Second};

const EXIT_PAYOFFS: [f64; 3] = [5.0, 10.0, 3.0];
const ROWS: [&str; 3] = ["top", "middle", "bottom"];
const PATROL_COLUMNS: [usize; 2] = [0, 2];

#[derive(Clone, Copy)]
struct SearchState {
    /// Row and column; column 3 is the exit. `None` before entering.
    attacker: Option<(usize, usize)>,
    waited_here: bool,
    /// The cells in which the attacker has left a trace, by moving on without first waiting there.
    marks: [[bool; 3]; 3],
    patrol_rows: [usize; 2],
    moves_left: usize,
}

impl ExtensiveGame {
    /// Search over 4 or 5 simultaneous moves, with the attacker as player 1.
    pub fn search(moves: usize) -> Result<Self> {
        require!((4..=5).contains(&moves), "Search takes 4 or 5 moves, not {moves}");
        let mut builder = Builder::new(["Attacker", "Patrols"]);
        let state = SearchState {
            attacker: None,
            waited_here: false,
            marks: [[false; 3]; 3],
            patrol_rows: [1, 1],
            moves_left: moves,
        };
        state.play(&mut builder, Path::ROOT, ["start", "start"])?;
        Ok(builder.finish())
    }
}

fn within_reach(row: usize) -> std::ops::RangeInclusive<usize> {
    row.saturating_sub(1)..=(row + 1).min(2)
}

impl SearchState {
    fn attacker_moves(&self) -> Vec<(&'static str, (usize, usize))> {
        let Some((row, column)) = self.attacker else {
            return (0..3).map(|row| (ROWS[row], (row, 0))).collect();
        };
        let mut moves = vec![("right", (row, column + 1)), ("wait", (row, column))];
        let sideways = within_reach(row).filter(|&to| column == 1 && to != row);
        moves.extend(sideways.map(|to| (if to < row { "up" } else { "down" }, (to, column))));
        moves
    }

    fn after(mut self, to: (usize, usize), patrol_rows: [usize; 2]) -> Self {
        let waits = self.attacker == Some(to);
        if let Some((row, column)) = self.attacker.filter(|_| !waits && !self.waited_here) {
            self.marks[row][column] = true;
        }
        Self { attacker: Some(to), waited_here: waits, patrol_rows, moves_left: self.moves_left - 1, ..self }
    }

    /// Whether each patrol sees a mark in its cell.
    fn sightings(&self) -> [bool; 2] {
        [0, 1].map(|patrol| self.marks[self.patrol_rows[patrol]][PATROL_COLUMNS[patrol]])
    }

    fn play(self, builder: &mut Builder, path: Path, histories: [&str; 2]) -> Result<()> {
        let moves = self.attacker_moves();
        let describe = || (histories[0].into(), moves.iter().map(|(name, _)| (*name).into()).collect());
        let attacks = builder.decide(First, path.key(First, 0), path, describe)?;

        let [left, right] = self.patrol_rows;
        let patrol_moves: Vec<_> = within_reach(left).flat_map(|a| within_reach(right).map(move |b| [a, b])).collect();
        let patrol_move_name = |&[a, b]: &[usize; 2]| format!("{}/{}", ROWS[a], ROWS[b]);
        let seen = self.sightings().iter().fold(0, |code, &mark| 2 * code + usize::from(mark));
        let history = format!("{}{}", histories[1], ["", " (mark right)", " (mark left)", " (two marks)"][seen]);
        let describe = || (history.clone(), patrol_moves.iter().map(patrol_move_name).collect());
        let patrols = builder.decide(Second, path.key(Second, seen), path, describe)?;

        for (attack, &(name, (row, column))) in moves.iter().enumerate() {
            for (patrol, new_rows) in patrol_moves.iter().enumerate() {
                let path = path.by_move(First, attacks + attack).by_move(Second, patrols + patrol);
                if column == 3 {
                    builder.leaf(path, EXIT_PAYOFFS[row])
                } else if new_rows.iter().zip(PATROL_COLUMNS).any(|(&at, lane)| (at, lane) == (row, column)) {
                    builder.leaf(path, -1.0)
                } else if self.moves_left == 1 {
                    builder.leaf(path, 0.0)
                } else {
                    let histories =
                        [format!("{}, {name}", histories[0]), format!("{history}, {}", patrol_move_name(new_rows))];
                    self.after((row, column), *new_rows).play(builder, path, [&histories[0], &histories[1]])
                }?;
            }
        }
        Ok(())
    }
}
