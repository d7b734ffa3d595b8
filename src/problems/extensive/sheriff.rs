//! This project's version of Sheriff: a smuggler loads 0 to 3 items, then bargains for three rounds.

use super::{Builder, ExtensiveGame, Path};
use crate::Result;
use crate::problems::Player::{First, Second};

const ROUNDS: usize = 3;
const ANSWERS: [&str; 2] = ["inspect", "pass"];

fn amounts(verb: &str) -> Vec<String> {
    (0..4).map(|amount| format!("{verb} {amount}")).collect()
}

impl ExtensiveGame {
    /// Sheriff, with the smuggler as player 1.
    pub fn sheriff() -> Self {
        let build = || -> Result<Self> {
            let mut builder = Builder::new(["Smuggler", "Sheriff"]);
            let first = builder.decide(First, u64::MAX, Path::ROOT, || ("start".into(), amounts("load")))?;
            for items in 0..4 {
                bargain(&mut builder, Path::ROOT.by_move(First, first + items), items, 1, 0, "")?;
            }
            Ok(builder.finish())
        };
        build().expect("Sheriff is within every limit")
    }
}

/// Adds a round of bargaining, and all later rounds: the smuggler offers a bribe, and the sheriff answers. Only the
/// last round determines the payoff.
fn bargain(
    builder: &mut Builder,
    path: Path,
    items: usize,
    round: usize,
    last_answer: usize,
    history: &str,
) -> Result<()> {
    let describe = || (format!("load {items}{history}"), amounts("offer"));
    let offers = builder.decide(First, path.key(First, last_answer), path, describe)?;
    for bribe in 0..4 {
        let path = path.by_move(First, offers + bribe);
        let history = format!("{history} · offer {bribe}");
        let describe = || (history.trim_start_matches(" · ").into(), ANSWERS.map(String::from).into());
        let answers = builder.decide(Second, path.key(Second, bribe), path, describe)?;
        for (answer, word) in ANSWERS.into_iter().enumerate() {
            let path = path.by_move(Second, answers + answer);
            match (word, items) {
                _ if round < ROUNDS => bargain(builder, path, items, round + 1, answer, &format!("{history}, {word}")),
                ("pass", _) => builder.leaf(path, items as f64 - bribe as f64),
                (_, 0) => builder.leaf(path, 3.0),
                _ => builder.leaf(path, -2.0 * items as f64),
            }?;
        }
    }
    Ok(())
}
