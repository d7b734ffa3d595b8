//! Each player's internal regrets, as arrows between its actions.

use super::session::{PLAYERS, positive_regrets};
use crate::approach::correlated::Play;
use crate::linalg::max;
use crate::page::draw::wording::digits;
use crate::page::draw::{Align, Ink, Mark, Point, Scene, TEXT_SIZE, point, shortened};
use crate::page::playground::Pairs;
use std::f64::consts::{PI, TAU};

const MOST_ARROWS: usize = 24;
/// Past this many actions, they go by number and the arrows carry none.
const MOST_NAMED: usize = 4;

struct Graph {
    names: Vec<String>,
    regrets: Vec<f64>,
    mix: Vec<f64>,
}

pub(crate) struct Arrows([Graph; 2]);

impl Arrows {
    /// The regrets of `on_show`, with the mixed strategies that `before` plays.
    pub fn new(pairs: &Pairs, on_show: &Play, before: &Play) -> Self {
        Self(PLAYERS.map(|player| Graph {
            names: pairs.all_names(player),
            regrets: positive_regrets(on_show, player),
            mix: before.mix(player).into(),
        }))
    }

    pub fn draw(&self, size: Point) -> Scene {
        let mut scene = Scene::flat(size);
        let is_wide = size.x > 1.1 * size.y;
        let room = if is_wide { point(0.5 * size.x, size.y) } else { point(size.x, 0.5 * size.y) };
        let mut is_whole = true;
        for ((graph, title), corner) in self.0.iter().zip(["Row", "Column"]).zip([Point::ZERO, size - room]) {
            scene.text(corner + point(2.0, 9.0), format!("{title}'s regrets"), Align::Start, TEXT_SIZE, Ink::Muted);
            let radius = (0.5 * room.x - 32.0).min(0.5 * room.y - 30.0);
            is_whole &= graph.draw(&mut scene, corner + room * 0.5 + point(0.0, 9.0), radius);
            let arrows = graph.regrets.iter().filter(|&&regret| regret > 0.0).count();
            scene.description += &format!("{title} has {arrows} positive internal regrets. ");
        }
        scene.note = "Arrows point to actions that would have won more. Dots show the probabilities.".into();
        if !is_whole {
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
        let place = |action: usize| centre + Point::at_angle(first + TAU * action as f64 / actions as f64) * radius;
        let names = shortened(&self.names, 8);
        let largest_dot = if is_named { 11.0 } else { 6.0 };
        for (action, weight) in self.mix.iter().enumerate() {
            let at = place(action);
            scene.mark(at, largest_dot, Mark::Ring, Ink::Rule, 1.0);
            scene.mark(at, largest_dot * weight.sqrt(), Mark::Disc, Ink::Decision, 1.0);
            let outwards = if actions == 2 { point(0.0, 1.0) } else { (at - centre).unit() };
            let text = if is_named { names[action].clone() } else { (action + 1).to_string() };
            scene.label(at + outwards * (largest_dot - 4.0), outwards, text, TEXT_SIZE, Ink::Text);
        }
        let mut pairs: Vec<usize> = (0..self.regrets.len()).filter(|&pair| self.regrets[pair] > 0.0).collect();
        pairs.sort_by(|&a, &b| self.regrets[b].total_cmp(&self.regrets[a]));
        for &pair in pairs.iter().take(MOST_ARROWS) {
            let [from, to] = [pair / actions, pair % actions].map(place);
            let along = (to - from).unit();
            // Aside, so that the arrow back has room.
            let aside = along.perpendicular() * (0.55 * largest_dot);
            let share = self.regrets[pair] / max(&self.regrets);
            let pen = Ink::Cone.pen(1.0 + 0.25 * largest_dot * share).faded(0.45 + 0.55 * share);
            let gap = along * (largest_dot + 2.0);
            scene.arrow(from + gap + aside, to - gap + aside, pen);
            if is_named {
                let middle = from.towards(to, 0.5);
                let has_twin = self.regrets[pair % actions * actions + pair / actions] > 0.0;
                let side = if has_twin || actions == 2 { aside } else { middle + aside - centre };
                scene.label(middle + aside, side, digits(self.regrets[pair], 2), TEXT_SIZE, Ink::Cone);
            }
        }
        pairs.len() <= MOST_ARROWS
    }
}
