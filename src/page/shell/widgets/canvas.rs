//! Paints a chart's shapes with plotters-canvas.

use crate::named::Named;
use crate::page::draw::svg::FONT;
use crate::page::draw::{Align, Ink, Point, SERIF_SCALE, Scene, Shape};
use crate::page::shell::browser::{page, window};
use plotters::prelude::*;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use std::rc::Rc;
use wasm_bindgen::prelude::{JsCast, JsValue, wasm_bindgen};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};
use yew::{hook, use_effect_with, use_force_update};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["document", "fonts"], js_name = load)]
    async fn load_fonts(font: &str, text: &str) -> Result<JsValue, JsValue>;
}

/// Renders a chart again when its fonts have loaded. Unlike SVG, a canvas does not update its text by itself.
#[hook]
pub(super) fn use_fonts(chart: Option<Rc<Scene>>) {
    let render = use_force_update();
    use_effect_with(chart.as_deref().map(sample_of_letters), move |sample: &Option<String>| {
        if let Some(sample) = sample.clone() {
            wasm_bindgen_futures::spawn_local(async move {
                if load_fonts(&format!("1px {FONT}"), &sample).await.is_ok() {
                    render.force_update();
                }
            });
        }
    });
}

/// Letters that need the same font files as a scene's text does. One digit stands for all of ASCII.
fn sample_of_letters(scene: &Scene) -> String {
    let mut sample = String::from("0");
    for shape in &scene.shapes {
        if let Shape::Text { text, .. } = shape {
            sample.extend(text.chars().filter(|letter| !letter.is_ascii()));
        }
    }
    sample
}

/// An ink's red, green and blue in the current theme. They are read from the style sheet, which alone defines them.
pub(crate) fn colour(ink: Ink) -> [u8; 3] {
    let look_up = || {
        let probe = page().create_element("span").ok()?;
        probe.set_class_name(&format!("ink-{}", ink.id()));
        page().body()?.append_child(&probe).ok()?;
        let text =
            window().get_computed_style(&probe).ok().flatten().and_then(|style| style.get_property_value("color").ok());
        probe.remove();
        let channels: Vec<u8> =
            text?.split(|letter: char| !letter.is_ascii_digit()).filter_map(|digits| digits.parse().ok()).collect();
        channels.first_chunk().copied()
    };
    look_up().unwrap_or([128; 3])
}

/// `palette` has a colour for each of [`Ink::ALL`], and `zoom` is the number of CSS pixels per scene pixel.
pub(super) fn paint(canvas: &HtmlCanvasElement, scene: &Scene, palette: &[[u8; 3]], zoom: f64) -> Option<()> {
    // plotters rounds to whole pixels and ignores the screen's density, so use at least two canvas pixels per CSS
    // pixel.
    let ratio = zoom * window().device_pixel_ratio().max(2.0);
    let (width, height) = ((scene.size.x * ratio).round() as u32, (scene.size.y * ratio).round() as u32);
    if (canvas.width(), canvas.height()) != (width, height) {
        canvas.set_width(width);
        canvas.set_height(height);
    }
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.clear_rect(0.0, 0.0, width.into(), height.into());
    context.set_line_join("round");
    let area = CanvasBackend::with_canvas_object(canvas.clone())?.into_drawing_area();
    let pixel = |at: &Point| ((at.x * ratio).round() as i32, (at.y * ratio).round() as i32);
    let pixels = |points: &[Point]| points.iter().map(pixel).collect::<Vec<_>>();
    let tint = |ink: Ink, opacity: f64| {
        RGBAColor(palette[ink as usize][0], palette[ink as usize][1], palette[ink as usize][2], opacity)
    };
    for shape in &scene.shapes {
        match shape {
            Shape::Line { points, pen } => {
                let dashes: js_sys::Array = pen.dash.iter().map(|length| JsValue::from(length * ratio)).collect();
                context.set_line_dash(&dashes).ok()?;
                area.draw(&PathElement::new(
                    pixels(points),
                    tint(pen.ink, pen.opacity).stroke_width((pen.width * ratio).round() as u32),
                ))
            }
            Shape::Area { points, ink, opacity } => {
                area.draw(&Polygon::new(pixels(points), tint(*ink, *opacity).filled()))
            }
            Shape::Text { at, text, align, size, ink } => {
                let side = match align {
                    Align::Start => HPos::Left,
                    Align::Middle => HPos::Center,
                    Align::End => HPos::Right,
                };
                let colour = tint(*ink, 1.0);
                let style = TextStyle::from((FONT, SERIF_SCALE * size * ratio).into_font())
                    .color(&colour)
                    .pos(Pos::new(side, VPos::Center));
                area.draw(&Text::new(text.as_str(), pixel(at), style))
            }
        }
        .ok()?;
    }
    Some(())
}
