//! Kuhn and Leduc poker. Each player antes 1 and gets one card; cards are dealt by rank.

use super::{Builder, ExtensiveGame, Path};
use crate::Result;
use crate::error::require;
use crate::problems::Player;

struct Rules {
    ranks: usize,
    copies: usize,
    /// The bet size of each betting round. A board card comes between two rounds.
    bets: &'static [f64],
    most_bets: usize,
}

#[derive(Clone)]
struct Hand {
    /// Player 1's card, player 2's, then the board's.
    cards: Vec<usize>,
    stakes: [f64; 2],
    moves_this_round: usize,
    bets_this_round: usize,
    history: String,
    /// The history as a number, one decimal digit for each move.
    code: usize,
}

impl ExtensiveGame {
    /// Kuhn poker: three cards and one bet of 1.
    pub fn kuhn() -> Self {
        Rules { ranks: 3, copies: 1, bets: &[1.0], most_bets: 1 }.build().expect("Kuhn poker is within every limit")
    }

    /// Leduc poker with two cards of each of 2 to 13 ranks.
    pub fn leduc(ranks: usize) -> Result<Self> {
        require!((2..=13).contains(&ranks), "Leduc poker takes 2 to 13 ranks, not {ranks}");
        Rules { ranks, copies: 2, bets: &[2.0, 4.0], most_bets: 2 }.build()
    }
}

impl Rules {
    fn build(&self) -> Result<ExtensiveGame> {
        let mut builder = Builder::new(["Player 1", "Player 2"]);
        let (cards, history) = (Vec::new(), String::new());
        let hand = Hand { cards, stakes: [1.0; 2], moves_this_round: 0, bets_this_round: 0, history, code: 0 };
        self.deal(&mut builder, Path::ROOT, &hand)?;
        Ok(builder.finish())
    }

    fn rank_name(&self, rank: usize) -> &'static str {
        ["A", "2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K"][13 - self.ranks + rank]
    }

    fn deal(&self, builder: &mut Builder, path: Path, hand: &Hand) -> Result<()> {
        for rank in 0..self.ranks {
            let left = self.copies - hand.cards.iter().filter(|&&card| card == rank).count();
            if left == 0 {
                continue;
            }
            let path = path.by_chance(left as f64 / (self.ranks * self.copies - hand.cards.len()) as f64);
            let mut hand = Hand { moves_this_round: 0, bets_this_round: 0, ..hand.clone() };
            hand.cards.push(rank);
            if hand.cards.len() == 3 {
                hand.history += &format!(" · board {}", self.rank_name(rank));
            }
            if hand.cards.len() == 1 { self.deal(builder, path, &hand) } else { self.bet(builder, path, &hand) }?;
        }
        Ok(())
    }

    fn bet(&self, builder: &mut Builder, path: Path, hand: &Hand) -> Result<()> {
        let seat = hand.moves_this_round % 2;
        let player = Player::BOTH[seat];
        let moves: &[&str] = match hand.bets_this_round {
            0 => &["check", "bet"],
            bets if bets < self.most_bets => &["fold", "call", "raise"],
            _ => &["fold", "call"],
        };
        let board = hand.cards.get(2).map_or(0, |rank| rank + 1);
        let key = ((hand.code as u64) * 16 + board as u64) * 16 + hand.cards[seat] as u64;
        let first = builder.decide(player, key, path, || {
            let name = format!("{}{}", self.rank_name(hand.cards[seat]), hand.history);
            (name, moves.iter().map(|&name| name.into()).collect())
        })?;
        for (index, &name) in moves.iter().enumerate() {
            let path = path.by_move(player, first + index);
            if name == "fold" {
                builder.leaf(path, if seat == 0 { -hand.stakes[0] } else { hand.stakes[1] })?;
                continue;
            }
            let raises = matches!(name, "bet" | "raise");
            let mut next = hand.clone();
            next.history += &format!("{}{name}", if hand.moves_this_round == 0 { " · " } else { ", " });
            next.code = hand.code * 10 + index + 1;
            next.moves_this_round += 1;
            next.bets_this_round += usize::from(raises);
            next.stakes[seat] = hand.stakes[1 - seat] + if raises { self.bets[hand.cards.len() - 2] } else { 0.0 };
            if raises || hand.moves_this_round == 0 {
                self.bet(builder, path, &next)?;
            } else if hand.cards.len() - 1 < self.bets.len() {
                self.deal(builder, path, &next)?;
            } else {
                let strength = |seat: usize| (hand.cards.get(2) == Some(&hand.cards[seat]), hand.cards[seat]);
                builder.leaf(path, f64::from(strength(0).cmp(&strength(1)) as i8) * next.stakes[0])?;
            }
        }
        Ok(())
    }
}
