//! Extensive form. Nodes come in depth-first order; an explicit stack takes the place of recursion.

use super::tokens::Tokens;
use crate::Result;
use crate::error::{Error, quoted, require};
use crate::formats::game::ConstantSum;
use crate::formats::log::listed;
use crate::problems::extensive::{Builder, Path};
use crate::problems::{ExtensiveGame, Player};
use std::collections::HashMap;

const DEEPEST: usize = 10_000;
/// Files round their probabilities, as in 0.333333 three times.
const PROBABILITY_TOLERANCE: f64 = 1e-5;

/// A node that has not been read yet, with the state that it inherits from its ancestors.
#[derive(Clone, Copy)]
struct Pending {
    path: Path,
    payoffs: [f64; 2],
    /// The sum of the absolute values of the terms in `payoffs`, which bounds their rounding error.
    magnitude: f64,
    depth: usize,
}

struct Reader<'a> {
    tokens: Tokens<'a>,
    builder: Builder,
    /// The actions of each information set, by player number and information set number.
    infosets: HashMap<(usize, usize), Vec<String>>,
    /// The actions and probabilities of each of chance's information sets, by number.
    chances: HashMap<usize, (Vec<String>, Vec<f64>)>,
    outcomes: HashMap<usize, [f64; 2]>,
    sum: ConstantSum,
}

pub(crate) fn read(text: &str) -> Result<ExtensiveGame> {
    let (mut tokens, [first, second]) = Tokens::open(text, "2")?;
    tokens.optional_string()?;
    let builder = Builder::new([&first, &second]);
    let (infosets, chances, outcomes, sum) = Default::default();
    let mut reader = Reader { tokens, builder, infosets, chances, outcomes, sum };
    let mut stack = vec![Pending { path: Path::ROOT, payoffs: [0.0; 2], magnitude: 0.0, depth: 0 }];
    let mut constant_sum_check = Ok(());
    while let Some(node) = stack.pop() {
        let position = reader.tokens.position();
        // Each node takes several bytes, so the file is truncated if more nodes are pending than bytes remain.
        require!(position + stack.len() < text.len(), "the file ends before its tree is complete");
        require!(node.depth <= DEEPEST, TooLarge: "the tree is more than {DEEPEST} moves deep");
        let children = reader.children(node.path)?;
        let [own, other] = reader.outcome()?;
        let payoffs = [node.payoffs[0] + own, node.payoffs[1] + other];
        let magnitude = node.magnitude + own.abs() + other.abs();
        if children.is_empty() {
            let Reader { tokens, sum, builder, .. } = &mut reader;
            builder.leaf(node.path, payoffs[0]).map_err(|error| error.at(tokens.line_at(position)))?;
            constant_sum_check = constant_sum_check
                .and_then(|()| sum.check_sum(payoffs[0] + payoffs[1], magnitude, || tokens.line_at(position)));
        }
        stack.extend(children.into_iter().rev().map(|path| Pending {
            path,
            payoffs,
            magnitude,
            depth: node.depth + 1,
        }));
    }
    reader.tokens.finish()?;
    // A sum that is not constant is reported last, because imperfect recall is the more basic problem if a game has
    // both.
    constant_sum_check?;
    Ok(reader.builder.finish())
}

impl Reader<'_> {
    /// Reads a node up to its outcome, and returns the path to each child.
    fn children(&mut self, path: Path) -> Result<Vec<Path>> {
        let kind = self.tokens.word()?;
        if !matches!(kind, "t" | "c" | "p") {
            return Err(self.tokens.fail(format!("expected a node (c, p or t), found {}", quoted(kind))));
        }
        self.tokens.string()?;
        match kind {
            "c" => Ok(self.chance()?.iter().map(|&probability| path.by_chance(probability)).collect()),
            "p" => self.decision(path),
            _ => Ok(Vec::new()),
        }
    }

    fn chance(&mut self) -> Result<&[f64]> {
        let number = self.tokens.count()?;
        let position = self.tokens.position();
        self.tokens.optional_string()?;
        if self.tokens.peek() == Some('{') {
            let listed = self.tokens.list(|tokens| Ok((tokens.string()?, tokens.number()?.0)))?;
            let (actions, mut chances): (Vec<String>, Vec<f64>) = listed.into_iter().unzip();
            let total: f64 = chances.iter().sum();
            if chances.iter().any(|&chance| chance < 0.0) || (total - 1.0).abs() > PROBABILITY_TOLERANCE {
                return Err(self
                    .tokens
                    .fail(format!("chance's probabilities must be 0 or more and add up to 1, not {total}")));
            }
            crate::linalg::scale(&mut chances, 1.0 / total);
            let (first_actions, first_chances) =
                self.chances.entry(number).or_insert((actions.clone(), chances.clone()));
            let has_same_odds = first_chances.iter().zip(&chances).all(|(first, own)| (first - own).abs() <= 1e-12);
            if *first_actions != actions || !has_same_odds {
                let fault =
                    Error::new(format!("chance's information set {number} had other actions or probabilities before"));
                return Err(fault.at(self.tokens.line_at(position)));
            }
        }
        let unknown =
            || self.tokens.fail(format!("chance's information set {number} is used before its actions are given"));
        self.chances.get(&number).map(|(_, chances)| chances.as_slice()).ok_or_else(unknown)
    }

    fn decision(&mut self, path: Path) -> Result<Vec<Path>> {
        let (player_number, number) = (self.tokens.count()?, self.tokens.count()?);
        let position = self.tokens.position();
        let player = *Player::BOTH
            .get(player_number.wrapping_sub(1))
            .ok_or_else(|| self.tokens.fail(format!("there is no player {player_number}")))?;
        let name = self.tokens.optional_string()?.filter(|name| !name.is_empty());
        let actions = (self.tokens.peek() == Some('{')).then(|| self.tokens.strings()).transpose()?;
        let first = self.infosets.entry((player_number, number)).or_insert_with(|| actions.clone().unwrap_or_default());
        let count = first.len();
        if count == 0 || actions.as_ref().is_some_and(|actions| actions != first) {
            let before = listed(first.iter().map(|action| quoted(action)));
            let fault =
                if count == 0 { "has no actions".into() } else { format!("had other actions before: {before}") };
            let fault = Error::new(format!("information set {number} of player {player_number} {fault}"));
            return Err(fault.at(self.tokens.line_at(position)));
        }
        let describe = || {
            let named = |(index, name): (usize, String)| if name.is_empty() { format!("{}", index + 1) } else { name };
            (name.unwrap_or(format!("set {number}")), actions.into_iter().flatten().enumerate().map(named).collect())
        };
        let first = self.builder.decide(player, number as u64, path, describe);
        let first = first.map_err(|error| error.at(self.tokens.line_at(position)))?;
        Ok((first..first + count).map(|sequence| path.by_move(player, sequence)).collect())
    }

    fn outcome(&mut self) -> Result<[f64; 2]> {
        let number = self.tokens.count()?;
        self.tokens.optional_string()?;
        if self.tokens.peek() == Some('{') {
            if number == 0 {
                return Err(self.tokens.fail("outcome 0 stands for no outcome, and has no payoffs"));
            }
            let payoffs = self.tokens.list(|tokens| Ok(tokens.number()?.0))?;
            let payoffs: [f64; 2] = payoffs.try_into().map_err(|_| self.tokens.fail("an outcome needs two payoffs"))?;
            if *self.outcomes.entry(number).or_insert(payoffs) != payoffs {
                return Err(self.tokens.fail(format!("outcome {number} had other payoffs before")));
            }
            return Ok(payoffs);
        }
        let known = if number == 0 { Some([0.0; 2]) } else { self.outcomes.get(&number).copied() };
        known.ok_or_else(|| self.tokens.fail(format!("outcome {number} is used before its payoffs are given")))
    }
}
