//! The textbook picture of a game where one player has two actions: a line for each of the opponent's actions, and
//! their envelope.

use super::{Plot, Scale, Series};
use crate::formats::{Names, Payoffs};
use crate::linalg::{max, min};
use crate::page::draw::shortened;
use crate::page::draw::wording::{short, two_decimals};
use crate::page::draw::{Ink, Mark, Point, Scene, Swatch, TEXT_SIZE, point};
use crate::problems::{Goal, Player};

const MOST_LINES: usize = 40;

pub(crate) struct Envelope {
    /// For each of the opponent's actions, its name and the payoffs against the player's first and second action.
    pub replies: Vec<(String, [f64; 2])>,
    pub maximises: bool,
    pub first_action: String,
    /// The mixed strategies to mark, each as the probability of the first action, a marker, a colour and a label.
    pub mixes: Vec<(f64, Mark, Ink, &'static str)>,
    /// Whether the user can drag the first of the marked strategies.
    pub has_handle: bool,
}

impl Envelope {
    /// The envelope of `player`, who has two actions, with no strategy marked yet.
    pub fn of(payoffs: &Payoffs, names: [&Names; 2], row_goal: Goal, player: Player) -> Self {
        let (other, is_row) = (player.opponent(), player == Player::First);
        let against =
            |reply| [0, 1].map(|own| if is_row { payoffs.value(own, reply) } else { payoffs.value(reply, own) });
        let reply_names = shortened(&names[other as usize].all(other, payoffs.shape()[other as usize]), 12);
        Self {
            replies: reply_names.into_iter().enumerate().map(|(reply, name)| (name, against(reply))).collect(),
            maximises: (row_goal == Goal::Maximise) == is_row,
            first_action: shortened(&names[player as usize].all(player, 2), 16).swap_remove(0),
            mixes: Vec::new(),
            has_handle: false,
        }
    }

    /// The expected payoff against one of the opponent's actions, if the player's first action has this probability.
    pub fn against(&self, reply: usize, first: f64) -> f64 {
        let (_, [a, b]) = self.replies[reply];
        first * a + (1.0 - first) * b
    }

    /// For a player who maximises, the probability of the first action that guarantees most, and what it guarantees.
    pub fn peak(&self) -> [f64; 2] {
        self.corners().into_iter().max_by(|a, b| a[1].total_cmp(&b[1])).unwrap_or_default()
    }

    /// The payoff that a strategy guarantees, which is its payoff against a best response.
    pub fn guaranteed_payoff(&self, first: f64) -> f64 {
        let payoffs: Vec<f64> = (0..self.replies.len()).map(|reply| self.against(reply, first)).collect();
        if self.maximises { min(&payoffs) } else { max(&payoffs) }
    }

    /// The envelope's corners, from left to right. Each is where another line crosses that of the current best
    /// response.
    fn corners(&self) -> Vec<[f64; 2]> {
        let sign = if self.maximises { 1.0 } else { -1.0 };
        let lines = || self.replies.iter().map(|(_, [a, b])| (sign * b, sign * (a - b)));
        let by_place_then_slope =
            |a: &(f64, (f64, f64)), b: &(f64, (f64, f64))| a.0.total_cmp(&b.0).then(a.1.1.total_cmp(&b.1.1));
        let mut places = vec![0.0];
        let mut best_response = lines().map(|line| (line.0 + 0.0, line)).min_by(by_place_then_slope);
        while let Some((_, (start, slope))) = best_response {
            let crossings =
                lines().filter(|line| line.1 < slope).map(|line| ((line.0 - start) / (slope - line.1), line));
            best_response = crossings.filter(|crossing| crossing.0 < 1.0).min_by(by_place_then_slope);
            places.push(best_response.map_or(1.0, |crossing| crossing.0));
        }
        places.into_iter().map(|first| [first, self.guaranteed_payoff(first)]).collect()
    }

    pub fn draw(&self, size: Point) -> Scene {
        let action = &self.first_action;
        let mut plot =
            Plot::new(Scale::between(&format!("probability of {action}"), 0.0, 1.0), Scale::linear("expected payoff"));
        plot.shows_values = false;
        plot.series.push(Series::new(
            if self.maximises { "wins at least" } else { "pays at most" },
            Ink::Cone.pen(4.0),
            self.corners(),
        ));
        let lines = self
            .replies
            .iter()
            .take(MOST_LINES)
            .map(|(_, [a, b])| Series::new("", Ink::Muted.pen(1.2), [[0.0, *b], [1.0, *a]]));
        plot.series.extend(lines);
        let mut scene = plot.draw(size, None);
        let view = scene.view;
        scene.description = "The expected payoff against each of the opponent's actions is a line.".into();
        for &(first, mark, ink, label) in &self.mixes {
            let at = view.pixel(point(first, self.guaranteed_payoff(first)));
            scene.line([at, point(at.x, size.y - 40.0)], ink.pen(1.2).dotted());
            scene.mark(at, 6.0, mark, ink, 1.0);
            scene.add_legend_entry(Swatch::Mark(mark, ink), label);
            scene.description += &format!(
                " The {label}, which plays {action} with probability {}, guarantees {}.",
                two_decimals(first),
                short(self.guaranteed_payoff(first))
            );
        }
        if let Some(&(first, _, ink, _)) = self.mixes.first().filter(|_| self.has_handle) {
            scene.drag_handle(
                0,
                view.pixel(point(first, self.guaranteed_payoff(first))),
                ink,
                format!("The probability of {action}"),
            );
        }
        for (reply, [a, b]) in self.replies.iter().filter(|_| self.replies.len() <= 8) {
            let ends = [point(0.0, *b), point(1.0, *a)].map(|end| view.pixel(end));
            scene.avoid(&ends);
            let outer_end = if (a > b) == self.maximises { 0.8 } else { 0.2 };
            scene.label(
                ends[0].towards(ends[1], outer_end),
                point(0.0, if self.maximises { -1.0 } else { 1.0 }),
                format!("against {reply}"),
                TEXT_SIZE,
                Ink::Muted,
            );
        }
        if self.replies.len() > MOST_LINES {
            scene.note = format!(
                "Lines are drawn for the opponent's first {MOST_LINES} actions. The thick line accounts for all {}.",
                self.replies.len()
            );
        }
        scene.finish()
    }
}

#[test]
fn the_opening_games_envelope_peaks_at_its_value() {
    let game = Payoffs::parse("3,-1,9;-2,1,9").unwrap();
    let corners = Envelope::of(&game, [&Names::default(); 2], Goal::Maximise, Player::First).corners();
    let expected = [0.0, -2.0, 3.0 / 7.0, 1.0 / 7.0, 1.0, -1.0];
    assert!(
        corners.len() == 3
            && corners.as_flattened().iter().zip(expected).all(|(found, expected)| (found - expected).abs() < 1e-15)
    );
}
