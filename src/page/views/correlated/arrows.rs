//! Each player's internal regrets, as arrows between its actions.

use super::simulation::{PLAYERS, positive_regrets};
use crate::approach::correlated::Play;
use crate::linalg::max;
use crate::page::draw::wording::digits;
use crate::page::draw::{Align, Ink, Mark, Point, Scene, TEXT_SIZE, point, shortened};
use crate::page::playground::Pairs;
use std::f64::consts::{PI, TAU};

const MOST_ARROWS: usize = 24;
/// With more actions than this, the actions are labelled by number instead of name, and the arrows have no labels.
const MOST_NAMED: usize = 4;

/// One player's actions as the nodes of a directed graph, with an arrow for each positive internal regret.
struct Graph {
    names: Vec<String>,
    /// The regret for replacing action i by action j is at index i·n + j, where n is the number of actions.
    regrets: Vec<f64>,
    strategy: Vec<f64>,
}

pub(crate) struct RegretGraphs([Graph; 2]);

impl RegretGraphs {
    /// Takes the regrets from `displayed`, and the mixed strategies from `before`.
    pub fn new(pairs: &Pairs, displayed: &Play, before: &Play) -> Self {
        Self(PLAYERS.map(|player| Graph {
            names: pairs.all_names(player),
            regrets: positive_regrets(displayed, player),
            strategy: before.mix(player).into(),
        }))
    }

    pub fn draw(&self, size: Point) -> Scene {
        let mut scene = Scene::flat(size);
        let is_wide = size.x > 1.1 * size.y;
        let graph_size = if is_wide { point(0.5 * size.x, size.y) } else { point(size.x, 0.5 * size.y) };
        let mut is_complete = true;
        for ((graph, title), corner) in self.0.iter().zip(["Row", "Column"]).zip([Point::ZERO, size - graph_size]) {
            scene.text(corner + point(2.0, 9.0), format!("{title}'s regrets"), Align::Start, TEXT_SIZE, Ink::Muted);
            let radius = (0.5 * graph_size.x - 32.0).min(0.5 * graph_size.y - 30.0);
            is_complete &= graph.draw(&mut scene, corner + graph_size * 0.5 + point(0.0, 9.0), radius);
            let arrows = graph.regrets.iter().filter(|&&regret| regret > 0.0).count();
            scene.description += &format!("{title} has {arrows} positive internal regrets. ");
        }
        scene.note = "Arrows point to actions that would have won more. Dots show the probabilities.".into();
        if !is_complete {
            scene.note += &format!(" Only the {MOST_ARROWS} largest are drawn.");
        }
        scene.finish()
    }
}

impl Graph {
    /// Returns whether every arrow was drawn.
    fn draw(&self, scene: &mut Scene, centre: Point, radius: f64) -> bool {
        let actions = self.names.len();
        let is_named = actions <= MOST_NAMED;
        let first = if actions == 2 { PI } else { -0.5 * PI };
        let position = |action: usize| centre + Point::at_angle(first + TAU * action as f64 / actions as f64) * radius;
        let names = shortened(&self.names, 8);
        let largest_dot = if is_named { 11.0 } else { 6.0 };
        for (action, probability) in self.strategy.iter().enumerate() {
            let at = position(action);
            scene.mark(at, largest_dot, Mark::Ring, Ink::Rule, 1.0);
            scene.mark(at, largest_dot * probability.sqrt(), Mark::Disc, Ink::Decision, 1.0);
            let outwards = if actions == 2 { point(0.0, 1.0) } else { (at - centre).unit() };
            let text = if is_named { names[action].clone() } else { (action + 1).to_string() };
            scene.label(at + outwards * (largest_dot - 4.0), outwards, text, TEXT_SIZE, Ink::Text);
        }
        let mut pairs: Vec<usize> = (0..self.regrets.len()).filter(|&pair| self.regrets[pair] > 0.0).collect();
        pairs.sort_by(|&a, &b| self.regrets[b].total_cmp(&self.regrets[a]));
        for &pair in pairs.iter().take(MOST_ARROWS) {
            let [from, to] = [pair / actions, pair % actions].map(position);
            let along = (to - from).unit();
            // Shift the arrow sideways, so that it does not overlap the arrow in the opposite direction.
            let offset = along.perpendicular() * (0.55 * largest_dot);
            let relative_size = self.regrets[pair] / max(&self.regrets);
            let pen = Ink::Cone.pen(1.0 + 0.25 * largest_dot * relative_size).faded(0.45 + 0.55 * relative_size);
            let gap = along * (largest_dot + 2.0);
            scene.arrow(from + gap + offset, to - gap + offset, pen);
            if is_named {
                let middle = from.towards(to, 0.5);
                let has_reverse = self.regrets[pair % actions * actions + pair / actions] > 0.0;
                let side = if has_reverse || actions == 2 { offset } else { middle + offset - centre };
                scene.label(middle + offset, side, digits(self.regrets[pair], 2), TEXT_SIZE, Ink::Cone);
            }
        }
        pairs.len() <= MOST_ARROWS
    }
}
