//! Kuhn and Leduc poker. Each player antes 1 and gets one card; cards are dealt by rank.

use super::{Builder, ExtensiveGame, Path};
use crate::Result;
use crate::error::require;
use crate::problems::Player;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rules {
    ranks: usize,
    copies: usize,
    /// The bet size of each betting round. A board card comes between two rounds.
    bets: &'static [f64],
    most_bets: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Move {
    Check,
    Bet,
    Fold,
    Call,
    Raise,
}

impl Move {
    pub fn name(self) -> &'static str {
        match self {
            Self::Check => "check",
            Self::Bet => "bet",
            Self::Fold => "fold",
            Self::Call => "call",
            Self::Raise => "raise",
        }
    }
}

/// What happens next in a hand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Turn {
    Deal,
    Move(Player),
    /// The hand is over, and the second player pays the first this much.
    Over(f64),
}

/// The state of one hand of poker: the cards dealt and the betting so far.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Hand {
    rules: Rules,
    pub turn: Turn,
    /// Player 1's card, player 2's, then the board's.
    pub cards: Vec<usize>,
    /// How much each player has put into the pot.
    pub stakes: [f64; 2],
    moves_this_round: usize,
    bets_this_round: usize,
    history: String,
    /// The history as a number, one decimal digit for each move.
    history_code: usize,
}

impl ExtensiveGame {
    /// Kuhn poker: three cards and one bet of 1.
    pub fn kuhn() -> Self {
        Rules::KUHN.build().expect("Kuhn poker is within every limit")
    }

    /// Leduc poker with two cards of each of 2 to 13 ranks.
    pub fn leduc(ranks: usize) -> Result<Self> {
        require!((2..=13).contains(&ranks), "Leduc poker takes 2 to 13 ranks, not {ranks}");
        Rules::leduc(ranks).build()
    }
}

impl Rules {
    pub const KUHN: Self = Self { ranks: 3, copies: 1, bets: &[1.0], most_bets: 1 };

    pub fn leduc(ranks: usize) -> Self {
        Self { ranks, copies: 2, bets: &[2.0, 4.0], most_bets: 2 }
    }

    fn build(self) -> Result<ExtensiveGame> {
        let mut builder = Builder::new(["Player 1", "Player 2"]);
        Hand::new(self).walk(&mut builder, Path::ROOT)?;
        Ok(builder.finish())
    }
}

impl Hand {
    pub fn new(rules: Rules) -> Self {
        Self {
            rules,
            turn: Turn::Deal,
            cards: Vec::new(),
            stakes: [1.0; 2],
            moves_this_round: 0,
            bets_this_round: 0,
            history: String::new(),
            history_code: 0,
        }
    }

    pub fn rank_name(&self, rank: usize) -> &'static str {
        ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"][13 - self.rules.ranks + rank]
    }

    /// The probability that each rank is dealt next.
    pub fn chances(&self) -> Vec<f64> {
        let Rules { ranks, copies, .. } = self.rules;
        let left = |rank| copies - self.cards.iter().filter(|&&card| card == rank).count();
        (0..ranks).map(|rank| left(rank) as f64 / (ranks * copies - self.cards.len()) as f64).collect()
    }

    /// The hand after a card of this rank is dealt.
    pub fn dealt(&self, rank: usize) -> Self {
        let mut next = Self { moves_this_round: 0, bets_this_round: 0, ..self.clone() };
        next.cards.push(rank);
        if next.cards.len() == 3 {
            next.history += &format!(" · board {}", self.rank_name(rank));
        }
        next.turn = if next.cards.len() == 1 { Turn::Deal } else { Turn::Move(Player::First) };
        next
    }

    pub fn moves(&self) -> &'static [Move] {
        match self.bets_this_round {
            0 => &[Move::Check, Move::Bet],
            bets if bets < self.rules.most_bets => &[Move::Fold, Move::Call, Move::Raise],
            _ => &[Move::Fold, Move::Call],
        }
    }

    /// A number that is the same for two hands exactly when `player` cannot tell them apart.
    pub fn infoset_key(&self, player: Player) -> u64 {
        let board = self.cards.get(2).map_or(0, |rank| rank + 1);
        ((self.history_code as u64) * 16 + board as u64) * 16 + self.cards[player as usize] as u64
    }

    /// The name of `player`'s information set, which lists everything they know.
    fn infoset_name(&self, player: Player) -> String {
        format!("{}{}", self.rank_name(self.cards[player as usize]), self.history)
    }

    /// The hand after the move with this index.
    pub fn moved(&self, index: usize) -> Self {
        let seat = self.moves_this_round % 2;
        let chosen = self.moves()[index];
        let mut next = self.clone();
        if chosen == Move::Fold {
            next.turn = Turn::Over(if seat == 0 { -self.stakes[0] } else { self.stakes[1] });
            return next;
        }
        let raises = matches!(chosen, Move::Bet | Move::Raise);
        next.history += &format!("{}{}", if self.moves_this_round == 0 { " · " } else { ", " }, chosen.name());
        next.history_code = self.history_code * 10 + index + 1;
        next.moves_this_round += 1;
        next.bets_this_round += usize::from(raises);
        next.stakes[seat] = self.stakes[1 - seat] + if raises { self.rules.bets[self.cards.len() - 2] } else { 0.0 };
        next.turn = if raises || self.moves_this_round == 0 {
            Turn::Move(Player::BOTH[1 - seat])
        } else if self.cards.len() - 1 < self.rules.bets.len() {
            Turn::Deal
        } else {
            let strength = |seat: usize| (self.cards.get(2) == Some(&self.cards[seat]), self.cards[seat]);
            Turn::Over(f64::from(strength(0).cmp(&strength(1)) as i8) * next.stakes[0])
        };
        next
    }

    fn walk(&self, builder: &mut Builder, path: Path) -> Result<()> {
        match self.turn {
            Turn::Over(payoff) => builder.leaf(path, payoff)?,
            Turn::Deal => {
                for (rank, chance) in self.chances().into_iter().enumerate().filter(|&(_, chance)| chance > 0.0) {
                    self.dealt(rank).walk(builder, path.by_chance(chance))?;
                }
            }
            Turn::Move(player) => {
                let describe =
                    || (self.infoset_name(player), self.moves().iter().map(|action| action.name().into()).collect());
                let first = builder.decide(player, self.infoset_key(player), path, describe)?;
                for index in 0..self.moves().len() {
                    self.moved(index).walk(builder, path.by_move(player, first + index))?;
                }
            }
        }
        Ok(())
    }
}
