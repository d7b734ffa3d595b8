//! What a mixed strategy guarantees in a game with two rows, and how the opponent can stop Row from winning more.

use super::demo::{Demo, Pane, format_number};
use super::diagram::{Diagram, Handles};
use super::figure::{NamedFigure, no_controls};
use super::state::Settings;
use crate::formats::presets::Preset;
use crate::formats::{Game, Names, Payoffs};
use crate::page::draw::plot::envelope::Envelope;
use crate::page::draw::wording::{short, two_decimals, vector};
use crate::page::draw::{Ink, Mark, Swatch, point};
use crate::page::shell::widgets::Table;
use crate::problems::{Goal, Player};
use std::rc::Rc;

pub(super) static GUARANTEE: NamedFigure =
    NamedFigure { demo: guarantee, controls: no_controls, full_view_link: Some("view=matrix&picture=envelope") };

pub(super) static VALUE: NamedFigure = NamedFigure {
    demo: value,
    controls: no_controls,
    full_view_link: Some("view=matrix&game=5,4,1;0,3,6&row-names=U,D&column-names=L,M,R&picture=envelope"),
};

/// Only the first coordinate is used. It is the probability of U.
const ROWS_STRATEGY: Handles<1> = Handles { start: [[0.8, 0.0]], bounds: [[0.0; 2], [1.0, 0.0]], step: 0.01 };
/// The right end of the line that shows Row's payoff against Column's strategy. Its height is the payoff of U, which
/// lies between U's payoffs against R and against L.
const END_OF_LINE: Handles<1> = Handles { start: [[1.0, 2.0]], bounds: [[1.0, 1.0], [1.0, 5.0]], step: 0.1 };

/// A game with the rows U and D, in which `payoffs` are Row's winnings.
pub(super) fn game_of(payoffs: &str, columns: &[&str]) -> Game {
    let names = [&["U", "D"], columns].map(|names: &[&str]| Names(names.iter().map(|&name| name.into()).collect()));
    Game { payoffs: Payoffs::parse(payoffs).expect("a test draws every figure"), names, ..Preset::Opening.game() }
}

pub(super) fn envelope_of(game: &Game, player: Player) -> Envelope {
    Envelope::of(&game.payoffs, game.names.each_ref(), Goal::Maximise, player)
}

/// The game, with the probabilities of each player's actions beside their names.
pub(super) fn table_of(game: &Game, strategies: [&[f64]; 2]) -> Table {
    let [rows, columns] = game.names.clone().map(|names| names.0);
    Table {
        caption: "Row's winnings".into(),
        rows,
        columns,
        cells: game.payoffs.values.iter().copied().map(short).collect(),
        notes: Vec::new(),
        mixes: strategies.map(|strategy| strategy.iter().copied().map(two_decimals).collect()),
    }
}

fn guarantee(settings: &Settings) -> Rc<dyn Demo> {
    let game = Preset::Opening.game();
    let [[up, _]] = ROWS_STRATEGY.positions(settings);
    let strategy = [up, 1.0 - up];
    let mut envelope = envelope_of(&game, Player::First);
    let [left, right] = [0, 1].map(|column| format_number(envelope.against(column, up)));
    let sentence = format!(
        "The strategy $\\Decision{{x}} = {}$ wins ${left}$ against L and ${right}$ against R, in expectation.",
        vector(&strategy, 2)
    );
    let numbers = format!("So it guarantees ${}$.", format_number(envelope.guaranteed_payoff(up)));
    envelope.has_handle = true;
    envelope.mixes.push((up, Mark::Square, Ink::Decision, "strategy"));
    let pane = Pane::new("What Row's strategy guarantees", move |size| envelope.draw(size));
    let table = Some(table_of(&game, [&strategy, &[]]));
    Diagram { table, ..Diagram::new([pane.with_gestures(ROWS_STRATEGY.gestures())], sentence, numbers) }.into_demo()
}

fn value(settings: &Settings) -> Rc<dyn Demo> {
    let game = game_of("5,4,1;0,3,6", &["L", "M", "R"]);
    let envelope = envelope_of(&game, Player::First);
    let [[_, against_up]] = END_OF_LINE.positions(settings);
    let left = (against_up - envelope.against(2, 1.0)) / (envelope.against(0, 1.0) - envelope.against(2, 1.0));
    let against_down = left * envelope.against(0, 0.0) + (1.0 - left) * envelope.against(2, 0.0);
    let strategy = [left, 0.0, 1.0 - left];
    let [_, peak] = envelope.peak();
    let sentence = format!(
        "Against $\\Step{{y}} = {}$, the action U wins ${}$ and D wins ${}$, so Column pays at most ${}$.",
        vector(&strategy, 3),
        format_number(against_up),
        format_number(against_down),
        format_number(against_up.max(against_down))
    );
    let pane = Pane::new("The guarantees of both players", move |size| {
        let mut scene = envelope.draw(size);
        let ends = [point(0.0, against_down), point(1.0, against_up)].map(|end| scene.view.pixel(end));
        scene.line(ends, Ink::Step.pen(2.5));
        scene.add_legend_entry(Swatch::Line(Ink::Step.pen(2.5)), "against y");
        scene.drag_handle(0, ends[1], Ink::Step, "What U wins against Column's strategy");
        scene
    });
    let numbers = format!("The most that Row can guarantee is ${}$.", format_number(peak));
    let table = Some(table_of(&game, [&[], &strategy]));
    Diagram { table, ..Diagram::new([pane.with_gestures(END_OF_LINE.gestures())], sentence, numbers) }.into_demo()
}
