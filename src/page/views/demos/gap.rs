//! The duality gap of two strategies in a 2×2 game.

use super::demo::{Demo, LiveValues, Pane, Playhead, format_number, gap_sentence};
use super::diagram::Diagram;
use super::figure::{NamedFigure, no_controls};
use super::guarantee::{envelope_of, game_of, table_of};
use super::state::Settings;
use crate::formats::Game;
use crate::formats::presets::Preset;
use crate::page::draw::wording::vector;
use crate::page::draw::{Ink, Mark, point, progress};
use crate::page::run::playback::end_of_phase;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Gesture, Table, dragging, rounded};
use crate::problems::Player;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::Callback;

/// The index of the phase that shows the gap.
const GAP: usize = 2;

/// A gap below this counts as closed, because dragging has limited precision.
const GAP_TOLERANCE: f64 = 0.05;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo: |settings| Rc::new(GapDemo::new(Preset::Opening.game(), settings)),
    controls: no_controls,
    full_view_link: Some("view=matrix"),
};

pub(super) static EXERCISE: NamedFigure = NamedFigure { demo: exercise, controls: no_controls, full_view_link: None };

fn exercise(settings: &Settings) -> Rc<dyn Demo> {
    let strategies = GapDemo::new(game_of("4,0;1,2", &["L", "R"]), settings);
    let at = Playhead { round: 1, phase: GAP, moment: end_of_phase(GAP), is_last_phase: true, focus: None };
    let [lower, upper] = strategies.bounds();
    Diagram {
        panes: strategies.panes(at),
        table: strategies.table(at),
        narration: [String::new(), gap_sentence([lower, upper])],
        is_solved: Some(upper - lower < GAP_TOLERANCE),
        values: LiveValues::new(),
    }
    .into_demo()
}

struct GapDemo {
    game: Game,
    /// The probability of each player's first action.
    probabilities: [f64; 2],
}

fn gestures<const SIDE: usize>(settings: &Editor<Settings>) -> Callback<Gesture> {
    dragging(settings, |settings, _, to| settings.first_action_probabilities[SIDE] = rounded([to.x.clamp(0.0, 1.0)])[0])
}

impl GapDemo {
    fn new(game: Game, settings: &Settings) -> Self {
        Self { game, probabilities: settings.first_action_probabilities.map(|probability| probability.clamp(0.0, 1.0)) }
    }

    /// The least that Row wins, and the most that Column pays.
    fn bounds(&self) -> [f64; 2] {
        Player::BOTH
            .map(|player| envelope_of(&self.game, player).guaranteed_payoff(self.probabilities[player as usize]))
    }

    fn strategy_text(&self, side: usize) -> String {
        vector(&[self.probabilities[side], 1.0 - self.probabilities[side]], 2)
    }

    fn pane(&self, title: &str, player: Player, moment: f64) -> Pane {
        let side = player as usize;
        let arrived = progress(moment, side);
        let mut envelope = envelope_of(&self.game, player);
        envelope.has_handle = arrived == 1.0;
        envelope.mixes.extend((arrived > 0.0).then_some((
            arrived * self.probabilities[side],
            Mark::Square,
            [Ink::Decision, Ink::Step][side],
            "strategy",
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

impl Demo for GapDemo {
    fn phases(&self) -> &'static [&'static str] {
        &["Row", "Column", "Gap"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=1
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        vec![
            self.pane("Row's strategy", Player::First, at.moment).with_gestures(gestures::<0>),
            self.pane("Column's strategy", Player::Second, at.moment).with_gestures(gestures::<1>),
        ]
    }

    fn table(&self, _: Playhead) -> Option<Table> {
        let [x, y] = self.probabilities.map(|first| [first, 1.0 - first]);
        Some(table_of(&self.game, [&x, &y]))
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let [lower, upper] = self.bounds().map(format_number);
        let (sentence, numbers) = match at.phase {
            0 => (
                "Column's best response to Row's strategy is the action whose line is lowest.",
                format!("$\\Decision{{x}} = {}$ wins at least ${lower}$.", self.strategy_text(0)),
            ),
            1 => (
                "Row's best response to Column's strategy is the action whose line is highest.",
                format!("$\\Step{{y}} = {}$ pays at most ${upper}$.", self.strategy_text(1)),
            ),
            _ => (
                "The value of the game lies in the shaded band between the two guarantees.",
                gap_sentence(self.bounds()),
            ),
        };
        [sentence.into(), numbers]
    }

    fn values(&self, _: u64) -> LiveValues {
        let envelope = envelope_of(&self.game, Player::First);
        let [up, left] = self.probabilities;
        let paid = left * envelope.against(0, up) + (1.0 - left) * envelope.against(1, up);
        let [lower, upper] = self.bounds();
        let [rows_gain, columns_gain, lower, paid, upper] =
            [upper - paid, paid - lower, lower, paid, upper].map(format_number);
        vec![
            ("lower", format!("Column pays ${paid}$, and could pay ${lower}$")),
            ("upper", format!("Row wins ${paid}$, and could win ${upper}$")),
            ("gains", format!("Column gains ${columns_gain}$ and Row gains ${rows_gain}$")),
        ]
    }
}
