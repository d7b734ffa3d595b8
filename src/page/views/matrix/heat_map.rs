//! The heat map of a large game, and the colour scale that it shares with the grid.

use crate::formats::Payoffs;
use crate::linalg::{max, max_abs, min};
use crate::page::draw::Ink;
use crate::page::run::ShownFrame;
use crate::page::shell::widgets::{colour, use_look};
use crate::problems::Player;
use std::fmt::Write;
use std::ops::Range;
use std::rc::Rc;
use wasm_bindgen::{Clamped, JsCast};
use web_sys::{CanvasRenderingContext2d, Element, HtmlCanvasElement, ImageData};
use yew::prelude::*;

const MOST_PIXELS: usize = 250;

/// A diverging colour scale for payoffs. It is centred on 0, or on the middle of their range if all have the same sign.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct ColourScale {
    middle: f64,
    spread: f64,
}

impl ColourScale {
    pub fn of(game: &Payoffs) -> Self {
        let (least, most) = (min(&game.values), max(&game.values));
        let middle = if least < 0.0 && most > 0.0 { 0.0 } else { 0.5 * (least + most) };
        Self { middle, spread: (most - middle).max(middle - least) }
    }

    /// The payoff's position on the scale, from −1 to 1.
    fn shade(self, payoff: f64) -> f64 {
        if self.spread > 0.0 { ((payoff - self.middle) / self.spread).clamp(-1.0, 1.0) } else { 0.0 }
    }

    pub fn class(self, payoff: f64) -> String {
        let shade = self.shade(payoff);
        format!("{} tint-{}", if shade < 0.0 { "low" } else { "high" }, (4.0 * shade.abs()).round())
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub game: Rc<Payoffs>,
    pub shown: Option<ShownFrame>,
    pub scale: ColourScale,
    pub window: [Range<usize>; 2],
    pub onpick: Callback<[usize; 2]>,
}

fn paint(canvas: &HtmlCanvasElement, game: &Payoffs, scale: ColourScale) -> Option<()> {
    let [rows, columns] = game.shape();
    let [height, width] = [rows, columns].map(|count| count.min(MOST_PIXELS));
    let (low, high) = (colour(Ink::Loss), colour(Ink::Gain));
    let pixel = |at: usize| {
        let shade = scale.shade(game.value(at / width * rows / height, at % width * columns / width));
        let [red, green, blue] = if shade < 0.0 { low } else { high };
        [red, green, blue, (255.0 * shade.abs()) as u8]
    };
    let pixels: Vec<u8> = (0..width * height).flat_map(pixel).collect();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.put_image_data(&ImageData::new_with_u8_clamped_array(Clamped(&pixels), width as u32).ok()?, 0.0, 0.0).ok()
}

/// A player's average and current strategies, as bars along one edge of the heat map. With more than 100 actions, each
/// bar shows the largest weight in a group of neighbouring actions.
fn strategy_bars(shown: Option<&ShownFrame>, player: Player) -> Html {
    let bars = |strategy: &[f64], ink: &'static str, from: usize| {
        let (longest, groups) = (max_abs(strategy).max(1e-300), strategy.chunks(strategy.len().div_ceil(100)));
        let (spacing, mut path) = (1000 / groups.len(), String::new());
        for (index, group) in groups.clone().enumerate() {
            let (along, length) = (index * 1000 / groups.len(), (48.0 * max_abs(group) / longest) as usize);
            let _ = match player {
                Player::First => write!(path, "M{from} {along}h{length}v{spacing}h-{length}z"),
                Player::Second => write!(path, "M{along} {from}v{length}h{spacing}v-{length}z"),
            };
        }
        html! { <path class={ink} d={path} /> }
    };
    let extent = if player == Player::First { "0 0 100 1000" } else { "0 0 1000 100" };
    html! {
        <svg viewBox={extent} preserveAspectRatio="none" aria-hidden="true">
            if let Some(shown) = shown {
                {bars(shown.average(player), "ink-after", 0)}
                {bars(shown.decision(player), "ink-decision", 52)}
            }
        </svg>
    }
}

#[component]
pub(super) fn HeatMap(props: &Props) -> Html {
    let canvas = use_node_ref();
    let dark = use_look().dark;
    use_effect_with((props.game.clone(), props.scale, dark), {
        let canvas = canvas.clone();
        move |(game, scale, _)| canvas.cast().and_then(|canvas| paint(&canvas, game, *scale)).unwrap_or_default()
    });
    let [rows, columns] = props.game.shape();
    let onclick = props.onpick.reform(move |event: MouseEvent| {
        let frame = event.target_unchecked_into::<Element>().get_bounding_client_rect();
        let fractions = [
            (f64::from(event.client_y()) - frame.top()) / frame.height(),
            (f64::from(event.client_x()) - frame.left()) / frame.width(),
        ];
        [(fractions[0] * rows as f64) as usize, (fractions[1] * columns as f64) as usize]
    });
    let centre = |window: &Range<usize>, count: usize| {
        format!("{:.2}%", 50.0 * (window.start + window.end) as f64 / count as f64)
    };
    let sampled = if rows.max(columns) > MOST_PIXELS { ", sampled" } else { "" };
    html! { <>
        <div class="heat-map">
            <div>
                <canvas ref={canvas} role="img" {onclick}
                    aria-label={format!("A heat map of the {rows} by {columns} payoffs")} />
                <svg aria-hidden="true">
                    <circle cx={centre(&props.window[1], columns)} cy={centre(&props.window[0], rows)} r="7" />
                </svg>
            </div>
            {for Player::BOTH.map(|player| strategy_bars(props.shown.as_ref(), player))}
        </div>
        <p class="hint">{format!("{rows}×{columns}{sampled}. Click a region to edit it.")}</p>
    </> }
}
