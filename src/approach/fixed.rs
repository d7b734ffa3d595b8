//! The fixed mixed strategy whose worst-case payoff is nearest to a convex target.

use super::game::VectorGame;
use super::part::Part;
use super::plane::inner;
use super::scalar::{even_mix, minimax_near};
use super::scale::Scale;

const MOST_ROUNDS: usize = 60;

/// Kelley's cutting planes. A distance is the largest excess over all directions, so each column and direction that is
/// met becomes a column of a scalar game, whose value rises towards the least worst-case distance.
pub(super) fn best_fixed_mix(game: &VectorGame, part: &Part, scale: Scale) -> Vec<f64> {
    let tolerance = 100.0 * scale.noise;
    let (rows, columns) = game.shape();
    let mut cuts: Vec<Vec<f64>> = vec![Vec::new(); rows];
    let mut mix = even_mix(rows);
    let mut best = (f64::INFINITY, mix.clone());
    let mut floor = 0.0;
    for _ in 0..MOST_ROUNDS {
        let payoffs = game.against_mix(&mix);
        let worst = payoffs.iter().map(|&payoff| part.distance(payoff)).fold(0.0, f64::max);
        if worst < best.0 {
            best = (worst, mix);
        }
        if best.0 <= floor + tolerance {
            break;
        }
        for (column, &payoff) in payoffs.iter().enumerate().filter(|(_, payoff)| part.distance(**payoff) > floor) {
            let Some(direction) = part.away(payoff) else { continue };
            for (row, cuts) in cuts.iter_mut().enumerate() {
                cuts.push(inner(direction, game.cells()[row * columns + column]) - part.reach(direction));
            }
        }
        let solution = minimax_near(cuts[0].len(), &cuts.concat(), 0.0, scale.spacing);
        floor = solution.value.max(0.0);
        mix = solution.mix;
    }
    best.1
}
