//! One hand of poker between the user and a strategy.

use crate::problems::Player;
use crate::problems::extensive::Outline;
use crate::problems::extensive::poker::{Hand, Move, Rules, Turn};
use crate::problems::random::Random;

/// The strategy that the user plays against, in sequence form.
#[derive(Clone, Copy)]
pub(super) struct Opponent<'a> {
    pub outline: &'a Outline,
    pub strategy: &'a [f64],
}

#[derive(Clone)]
pub(super) enum Event {
    UserMove(Move),
    /// The opponent's move, and the probability that its strategy gave to that move.
    OpponentMove(Move, f64),
    /// The board card was dealt, with this rank.
    Board(&'static str),
}

/// A hand in progress, with the events so far and the generator that draws the cards and the opponent's moves.
#[derive(Clone)]
pub(super) struct PokerHand {
    pub hand: Hand,
    pub you: Player,
    pub events: Vec<Event>,
    random: Random,
}

impl PokerHand {
    /// Deals a hand, and plays it up to the user's first move.
    pub fn new(rules: Rules, you: Player, seed: u32, opponent: Opponent) -> Self {
        let mut poker_hand = Self { hand: Hand::new(rules), you, events: Vec::new(), random: Random::new(seed) };
        poker_hand.advance(opponent);
        poker_hand
    }

    /// Makes the user's move, and plays on until their next move or the end of the hand.
    pub fn play(&mut self, index: usize, opponent: Opponent) {
        self.events.push(Event::UserMove(self.hand.moves()[index]));
        self.hand = self.hand.moved(index);
        self.advance(opponent);
    }

    /// What the user has won, once the hand is over.
    pub fn winnings(&self) -> Option<f64> {
        let Turn::Over(payoff) = self.hand.turn else { return None };
        Some(if self.you == Player::First { payoff } else { 0.0 - payoff })
    }

    fn advance(&mut self, opponent: Opponent) {
        loop {
            match self.hand.turn {
                Turn::Deal => self.deal(),
                Turn::Move(player) if player != self.you => self.play_opponent_move(opponent),
                Turn::Move(_) | Turn::Over(_) => return,
            }
        }
    }

    fn deal(&mut self) {
        let rank = self.random.choose(&self.hand.chances());
        self.hand = self.hand.dealt(rank);
        if self.hand.cards.len() == 3 {
            self.events.push(Event::Board(self.hand.rank_name(rank)));
        }
    }

    fn play_opponent_move(&mut self, Opponent { outline, strategy }: Opponent) {
        let key = self.hand.infoset_key(self.you.opponent());
        let infoset = outline.infoset_keys.iter().position(|&other| other == key);
        let infoset = infoset.expect("the outline is built by the same rules");
        let chances: Vec<f64> = outline.tree.behaviour(infoset, strategy).collect();
        let index = self.random.choose(&chances);
        self.events.push(Event::OpponentMove(self.hand.moves()[index], chances[index]));
        self.hand = self.hand.moved(index);
    }
}

#[test]
fn hands_pay_what_the_tree_says() {
    use crate::problems::ExtensiveGame;

    // If both play uniformly, the first player wins 1/8 in Kuhn poker and −5/64 in Leduc (values from OpenSpiel).
    let games =
        [(Rules::KUHN, ExtensiveGame::kuhn(), 0.125), (Rules::leduc(3), ExtensiveGame::leduc(3).unwrap(), -0.078_125)];
    for (rules, game, value) in games {
        for (you, sign) in [(Player::First, 1.0), (Player::Second, -1.0)] {
            let outline = &game.outlines[you.opponent() as usize];
            let opponent = Opponent { outline, strategy: &vec![1.0; outline.tree.sequences()] };
            let mut own_choices = Random::new(0);
            let mut play = |seed| {
                let mut poker_hand = PokerHand::new(rules, you, seed, opponent);
                while poker_hand.winnings().is_none() {
                    poker_hand.play(own_choices.below(poker_hand.hand.moves().len()), opponent);
                }
                poker_hand.winnings().unwrap()
            };
            let winnings: Vec<f64> = (1..=60_000).map(&mut play).collect();
            let error = (crate::linalg::dot(&winnings, &winnings)).sqrt() / winnings.len() as f64;
            assert!((crate::linalg::mean(&winnings) - sign * value).abs() < 3.5 * error, "{rules:?} as {you:?}");
        }
    }
}
