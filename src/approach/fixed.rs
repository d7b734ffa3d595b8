//! The fixed mixed strategy whose worst-case payoff is nearest to a convex target.

use super::game::VectorGame;
use super::part::Part;
use super::plane::inner;
use super::scalar::{minimax_near, uniform_strategy};
use super::scale::Scale;

const MOST_ROUNDS: usize = 60;

/// Uses Kelley's cutting-plane method. A payoff's distance from the part is its largest excess over all directions.
/// Each cut is a pair of a column and a direction, and becomes a column of a scalar game. As cuts are added, that
/// game's value rises towards the least worst-case distance.
pub(super) fn best_fixed_strategy(game: &VectorGame, part: &Part, scale: Scale) -> Vec<f64> {
    let tolerance = 100.0 * scale.noise;
    let (rows, columns) = game.shape();
    let mut cuts: Vec<Vec<f64>> = vec![Vec::new(); rows];
    let mut mix = uniform_strategy(rows);
    let mut best = (f64::INFINITY, mix.clone());
    let mut lower_bound = 0.0;
    for _ in 0..MOST_ROUNDS {
        let payoffs = game.against_mix(&mix);
        let worst = payoffs.iter().map(|&payoff| part.distance(payoff)).fold(0.0, f64::max);
        if worst < best.0 {
            best = (worst, mix);
        }
        if best.0 <= lower_bound + tolerance {
            break;
        }
        for (column, &payoff) in payoffs.iter().enumerate().filter(|(_, payoff)| part.distance(**payoff) > lower_bound)
        {
            let Some(direction) = part.normal_towards(payoff) else { continue };
            for (row, cuts) in cuts.iter_mut().enumerate() {
                cuts.push(inner(direction, game.cells()[row * columns + column]) - part.support(direction));
            }
        }
        let solution = minimax_near(cuts[0].len(), &cuts.concat(), 0.0, scale.spacing);
        lower_bound = solution.value.max(0.0);
        mix = solution.mix;
    }
    best.1
}
