//! A bilinear game in which one player's strategy is fixed. Its value is the payoff of a best response to that
//! strategy.

use crate::linalg::dot;
use crate::problems::{Bounds, Domain, Player, Problem, Units};
use std::rc::Rc;

pub(super) struct FixedPlayerGame {
    pub game: Rc<dyn Problem>,
    pub player: Player,
}

/// F(x, y), where F is bilinear.
pub(crate) fn value_at(game: &dyn Problem, x: &[f64], y: &[f64]) -> f64 {
    let mut loss = vec![0.0; x.len()];
    game.loss(Player::First, x, y, &mut loss);
    dot(&loss, x)
}

impl Problem for FixedPlayerGame {
    fn domain(&self, player: Player) -> Domain {
        self.game.domain(player)
    }

    fn loss(&self, player: Player, x: &[f64], y: &[f64], loss: &mut [f64]) {
        self.game.loss(player, x, y, loss);
    }

    fn bounds(&self, x: &[f64], y: &[f64]) -> Bounds {
        let bounds = self.game.bounds(x, y);
        let value = value_at(&*self.game, x, y);
        match self.player {
            Player::First => Bounds { lower: value, ..bounds },
            Player::Second => Bounds { upper: value, ..bounds },
        }
    }

    fn loss_bound(&self, player: Player) -> Option<f64> {
        self.game.loss_bound(player)
    }

    fn units(&self) -> Units {
        self.game.units()
    }
}

#[test]
fn a_learner_finds_the_best_reply_to_an_even_opponent() {
    use crate::problems::ExtensiveGame;
    use crate::solver::settings::Script;
    use crate::solver::{Method, Settings};

    // OpenSpiel's best responses.
    for (game, best) in [(ExtensiveGame::kuhn(), 0.5), (ExtensiveGame::leduc(3).unwrap(), 2.0875)] {
        let game: Rc<dyn Problem> = Rc::new(game);
        for method in [Method::SpCbaPlus, Method::RmPlus, Method::SpCbaPlusRestarted] {
            let script = Some(Script::Fixed(Player::Second));
            let mut comparison =
                super::Comparison::new(&game, &[Settings { script, ..method.into() }], || 0.0).unwrap();
            assert!(comparison.run(5000, Some(1e-4), f64::INFINITY), "{method}");
            let report = comparison.first_solver().report();
            assert!((report.upper - best).abs() < 1e-12 && best - report.lower <= 1e-4, "{method}: {report:?}");
        }
    }
}
