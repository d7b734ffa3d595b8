//! The simulation of repeated play, and the geometry of one round in a player's space of internal regrets.

use crate::approach::correlated::Play;
use crate::approach::correlated::side::PlayerView;
use crate::approach::plane::{Vector, plus, times};
use crate::linalg::{add_scaled, dot, norm, scale};
use crate::page::playground::Orthant;
use crate::page::run::timeline::Simulation;
use crate::problems::Player;
use std::f64::consts::FRAC_1_SQRT_2;

pub(crate) const PLAYERS: [Player; 2] = [Player::First, Player::Second];

#[derive(Clone)]
pub(crate) struct CorrelatedSimulation {
    /// The state before the latest round. The page explains that round starting from this state.
    pub before: Play,
    has_begun: bool,
}

impl CorrelatedSimulation {
    pub fn new(play: Play) -> Self {
        Self { before: play, has_begun: false }
    }

    /// The state after the latest round.
    pub fn after(&self) -> Play {
        let mut play = self.before.clone();
        if self.has_begun {
            play.step();
        }
        play
    }
}

impl Simulation for CorrelatedSimulation {
    fn step(&mut self) {
        if self.has_begun {
            self.before.step();
        }
        self.has_begun = true;
    }

    /// The average swap regret, the average external regret, and each player's average winnings.
    fn measures(&self) -> [f64; 4] {
        let play = self.after();
        let [row, column] = crate::approach::game::weighted_sum(play.game().cells(), &play.joint());
        [denoised(&play, play.swap_gain()), denoised(&play, play.coarse_gain()), row, column]
    }

    fn duplicate(&self) -> Box<dyn Simulation> {
        Box::new(self.clone())
    }
}

/// Returns the average regret `gain`, or 0 if it is negative or small enough to be rounding error.
pub(crate) fn denoised(play: &Play, gain: f64) -> f64 {
    if gain > 1e-13 * play.bound(1) { gain } else { 0.0 }
}

/// A player's positive internal regrets, summed over the rounds.
pub(crate) fn positive_regrets(play: &Play, player: Player) -> Vec<f64> {
    let averages = PlayerView::both(play.game())[player as usize].regrets(&play.joint());
    averages.into_iter().map(|regret| denoised(play, regret) * play.rounds() as f64).collect()
}

/// The figure of a round for a row player with two actions. That player has only two internal regrets, so they serve as
/// the axes and no projection is needed.
pub(crate) fn orthant_of_two_actions(before: &Play, axes: [String; 2]) -> Orthant {
    let both = |regrets: &Vec<f64>| [regrets[1], regrets[2]];
    let averages = PlayerView::both(before.game())[0].regrets(&before.joint());
    let reachable: Vec<Vector> = steps(before, Player::First).iter().map(both).collect();
    Orthant {
        aggregate: times(both(&averages), before.rounds() as f64),
        step: Some(crate::approach::game::weighted_sum(&reachable, before.mix(Player::Second))),
        reachable,
        names: &[],
        axes: Some(axes),
        note: "",
    }
}

/// For each of the opponent's actions, the vector of internal regrets that the next round would add.
fn steps(play: &Play, player: Player) -> Vec<Vec<f64>> {
    let side = PlayerView::both(play.game())[player as usize];
    let step = |reply| {
        let regret = |played: usize, other| play.mix(player)[played] * side.gain(played, other, reply);
        (0..side.actions * side.actions).map(|pair| regret(pair / side.actions, pair % side.actions)).collect()
    };
    (0..side.replies).map(step).collect()
}

/// Scales a vector to length 1, or sets it to 0 if its length is at most `noise`.
fn normalise(values: &mut [f64], noise: f64) {
    let length = norm(values);
    scale(values, if length > noise { 1.0 / length } else { 0.0 });
}

/// The figure of a round, projected onto the plane spanned by the positive regrets and the round's regret vector. The
/// plane is rotated so that the positive regrets point up and to the right.
pub(crate) fn orthant(before: &Play, player: Player, is_played: bool) -> Orthant {
    let steps = steps(before, player);
    let mut step = vec![0.0; steps[0].len()];
    for (against_reply, &weight) in steps.iter().zip(before.mix(player.opponent())) {
        add_scaled(&mut step, weight, against_reply);
    }
    let mut outwards = positive_regrets(before, player);
    let distance = norm(&outwards);
    normalise(&mut outwards, 0.0);
    let mut sideways = step.clone();
    add_scaled(&mut sideways, -dot(&step, &outwards), &outwards);
    normalise(&mut sideways, 1e-13 * before.bound(1));
    let place = |along: f64, aside: f64| -> Vector { times(plus([along, along], [-aside, aside]), FRAC_1_SQRT_2) };
    let denoised_signed = |value: f64| denoised(before, value.abs()).copysign(value);
    let project = |step: &Vec<f64>| place(denoised_signed(dot(step, &outwards)), denoised_signed(dot(step, &sideways)));
    Orthant {
        aggregate: place(distance, 0.0),
        reachable: steps.iter().map(project).collect(),
        names: &[],
        step: is_played.then(|| project(&step)),
        axes: None,
        note: "The plane of w and v. V(x, ·) is shown as a 2D projection.",
    }
}
