//! The answer to a bilinear game in which one player is fixed.

use super::comparison::value_at;
use super::messages::FixedPlayer;
use crate::Result;
use crate::problems::{Domain, Problem};
use crate::solver::answer::costs;
use crate::solver::{Answer, Method, Settings, Solver};
use std::rc::Rc;

/// Returns the fixed strategy and a best response to it. Their payoff is both the lower and the upper bound.
pub(super) fn best_response(
    problem: &Rc<dyn Problem>,
    FixedPlayer { player, strategy }: FixedPlayer,
) -> Result<Answer> {
    let mut settings = Settings::new(Method::SpCbaPlus);
    settings.starts[player as usize] = strategy;
    // Before the first round, a solver's averages are the strategies that the players start from.
    let start = Solver::new(problem.clone(), settings)?.report();
    let mut pair = [start.x, start.y];

    let responder = player.opponent();
    let mut response = pair[responder as usize].clone();
    problem.loss(responder, &pair[0], &pair[1], &mut response);
    match problem.domain(responder) {
        Domain::Set(set) => set.best_response(&mut response),
        Domain::Tree(tree) => tree.best_response(&mut response),
    }
    pair[responder as usize] = response;

    let [x, y] = pair;
    let payoff = problem.units().payoff(value_at(&**problem, &x, &y));
    Ok(Answer { lower: payoff, upper: payoff, gap: 0.0, is_solved: true, costs: costs(&**problem, [&x, &y]), x, y })
}

#[test]
fn the_best_response_to_even_play_wins_what_open_spiel_finds() {
    use crate::problems::{ExtensiveGame, Player};
    for (game, best) in [(ExtensiveGame::kuhn(), 0.5), (ExtensiveGame::leduc(3).unwrap(), 2.0875)] {
        let game: Rc<dyn Problem> = Rc::new(game);
        let answer = best_response(&game, FixedPlayer { player: Player::Second, strategy: None }).unwrap();
        assert!((answer.lower - best).abs() < 1e-12, "{}", answer.lower);
        assert!(answer.x.iter().all(|&reach| reach == 0.0 || reach == 1.0));
    }
}
