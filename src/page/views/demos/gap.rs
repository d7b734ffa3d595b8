//! The duality gap of two strategies in a 2×2 game.

use super::demo::{At, Demo, Pane, Values};
use super::figure::{NamedFigure, no_controls};
use super::state::Settings;
use crate::formats::Game;
use crate::formats::presets::Preset;
use crate::page::draw::plot::envelope::Envelope;
use crate::page::draw::wording::{share, short, vector};
use crate::page::draw::{Ink, Mark, point, progress};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Gesture, Table, dragging, rounded};
use crate::problems::{Goal, Player};
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Callback;

const GAP: usize = 2;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |settings| {
        Rc::new(Mixes { game: Preset::Opening.game(), shares: settings.mixes.map(|share| share.clamp(0.0, 1.0)) })
    },
    controls: no_controls,
    in_full: "view=matrix",
};

struct Mixes {
    game: Game,
    /// Of each player's first action.
    shares: [f64; 2],
}

fn gestures<const SIDE: usize>(settings: &Editor<Settings>) -> Callback<Gesture> {
    dragging(settings, |settings, _, to| settings.mixes[SIDE] = rounded([to.x.clamp(0.0, 1.0)])[0])
}

impl Mixes {
    fn envelope(&self, player: Player) -> Envelope {
        Envelope::of(&self.game.payoffs, self.game.names.each_ref(), Goal::Maximise, player)
    }

    /// The least that Row wins, and the most that Column pays.
    fn bounds(&self) -> [f64; 2] {
        Player::BOTH.map(|player| self.envelope(player).secured(self.shares[player as usize]))
    }

    fn mix_text(&self, side: usize) -> String {
        vector(&[self.shares[side], 1.0 - self.shares[side]], 2)
    }

    fn pane(&self, title: &str, player: Player, moment: f64) -> Pane {
        let side = player as usize;
        let arrived = progress(moment, side);
        let mut envelope = self.envelope(player);
        envelope.has_handle = arrived == 1.0;
        envelope.mixes.extend((arrived > 0.0).then_some((
            arrived * self.shares[side],
            Mark::Square,
            Ink::Decision,
            "mix",
        )));
        let [lower, upper] = self.bounds();
        Pane::new(title, move |size| {
            let mut scene = envelope.draw(size);
            let corners = [point(0.0, lower), point(1.0, upper)].map(|corner| scene.view.pixel(corner));
            scene.rectangle(corners[0], corners[1], Ink::Distance, 0.14 * progress(moment, GAP));

            scene
        })
    }
}

impl Demo for Mixes {
    fn phases(&self) -> &'static [&'static str] {
        &["Row", "Column", "Gap"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=1
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        vec![
            self.pane("Row's mix", Player::First, at.moment).with(gestures::<0>),
            self.pane("Column's mix", Player::Second, at.moment).with(gestures::<1>),
        ]
    }

    fn table(&self, _: At) -> Option<Table> {
        let cells = self.game.payoffs.values.iter().copied().map(short);
        let mixes = self.shares.map(|first| vec![share(first), share(1.0 - first)]);
        Some(Table { mixes, ..Table::new("Column pays Row", &["U", "D"], &["L", "R"], cells) })
    }

    fn words(&self, at: At) -> [String; 2] {
        let [lower, upper] = self.bounds();
        let (sentence, numbers) = match at.phase {
            0 => (
                "Each reply is a line. Column would pick the lowest.",
                format!("$\\Decision{{x}} = {}$ wins at least ${}$", self.mix_text(0), share(lower)),
            ),
            1 => (
                "Against Column's mix, Row would pick the highest.",
                format!("$\\Decision{{y}} = {}$ pays at most ${}$", self.mix_text(1), share(upper)),
            ),
            _ => (
                "The game's value is somewhere in the band between the two.",
                format!("The duality gap is ${}$, from ${}$ to ${}$", share(upper - lower), share(lower), share(upper)),
            ),
        };
        [sentence.into(), numbers]
    }

    fn values(&self, _: u64) -> Values {
        let replies = self.envelope(Player::First).replies;
        let against =
            |reply: usize| self.shares[0] * replies[reply].1[0] + (1.0 - self.shares[0]) * replies[reply].1[1];
        let paid = self.shares[1] * against(0) + (1.0 - self.shares[1]) * against(1);
        let [lower, upper] = self.bounds();
        let [rows_gain, columns_gain, lower, paid, upper] = [upper - paid, paid - lower, lower, paid, upper].map(share);
        vec![
            ("lower", format!("it pays ${paid}$, and could pay ${lower}$")),
            ("upper", format!("it wins ${paid}$, and could win ${upper}$")),
            ("gains", format!("the gains are ${columns_gain}$ and ${rows_gain}$")),
        ]
    }
}
