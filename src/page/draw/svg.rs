//! Scenes as SVG: a fragment for the page, or a whole file with its title and legend.

use super::wording::{width, wrap};
use super::{Align, Ink, Point, SERIF_SCALE, SUBSCRIPT, Scene, Shape, TEXT_SIZE, VARIABLE, point};
use crate::named::Named;
use std::fmt::Write;

/// The families that `static/styles/fonts.css` declares.
pub(crate) const FONT: &str = "Blackwell Text, Blackwell Math, serif";
/// The font for variables, in which an ordinary letter has the italic glyph that it has in a formula.
const VARIABLE_FONT: &str = "Blackwell Symbols, Blackwell Text, serif";

pub(crate) fn escape(text: &str) -> String {
    let allowed: String =
        text.chars().filter(|&letter| !letter.is_control() && !matches!(letter, '\u{fffe}' | '\u{ffff}')).collect();
    allowed.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// The shapes as SVG elements for the page. The style sheet colours them by class.
pub(crate) fn fragment(shapes: &[Shape]) -> String {
    write(shapes, &|ink| format!("class=\"ink-{}\"", ink.id()), "")
}

/// Writes coordinates as integers followed by `e-2`, which is several times faster than formatting decimals.
fn coordinates(points: &[Point]) -> String {
    points.iter().fold(String::new(), |mut text, at| {
        let _ = write!(text, "{}e-2,{}e-2 ", (at.x * 100.0).round() as i32, (at.y * 100.0).round() as i32);
        text
    })
}

/// Escaped text, with its variables in their own font.
fn with_variables_set(text: &str) -> String {
    let run = |(index, run): (usize, &str)| {
        if index % 2 == 1 {
            format!("<tspan font-family=\"{VARIABLE_FONT}\">{}</tspan>", escape(run))
        } else {
            escape(run)
        }
    };
    text.split(VARIABLE).enumerate().map(run).collect()
}

fn write(shapes: &[Shape], paint: &dyn Fn(Ink) -> String, halo: &str) -> String {
    let mut svg = String::new();
    for shape in shapes {
        let _ = match shape {
            Shape::Line { points, pen } => {
                let dashes: Vec<_> = pen.dash.iter().map(f64::to_string).collect();
                let dashes = if dashes.is_empty() {
                    String::new()
                } else {
                    format!(" stroke-dasharray=\"{}\"", dashes.join(" "))
                };
                write!(
                    svg,
                    "<polyline {} points=\"{}\" fill=\"none\" stroke=\"currentColor\" stroke-width=\"{:.1}\" \
                     stroke-linecap=\"round\" stroke-linejoin=\"round\" stroke-opacity=\"{:.2}\"{dashes}/>",
                    paint(pen.ink),
                    coordinates(points),
                    pen.width,
                    pen.opacity
                )
            }
            Shape::Area { points, ink, opacity } => {
                write!(
                    svg,
                    "<polygon {} points=\"{}\" fill=\"currentColor\" fill-opacity=\"{opacity:.2}\"/>",
                    paint(*ink),
                    coordinates(points)
                )
            }
            Shape::Text { at, text, align, size, ink } => {
                let anchor = ["start", "middle", "end"][*align as usize];
                let font_size = SERIF_SCALE * size;
                let span = |(index, part): (usize, &str)| match index {
                    0 => with_variables_set(part),
                    _ if index % 2 == 1 => format!(
                        "<tspan dy=\"{:.1}\" font-size=\"{:.1}\">{}</tspan>",
                        0.25 * size,
                        0.72 * font_size,
                        with_variables_set(part)
                    ),
                    _ => format!("<tspan dy=\"{:.1}\">{}</tspan>", -0.25 * size, with_variables_set(part)),
                };
                write!(
                    svg,
                    "<text {} x=\"{:.1}\" y=\"{:.1}\" font-size=\"{font_size:.1}\" text-anchor=\"{anchor}\" \
                        fill=\"currentColor\"{halo}>{}</text>",
                    paint(*ink),
                    at.x,
                    at.y + 0.35 * size,
                    text.split(SUBSCRIPT).enumerate().map(span).collect::<String>()
                )
            }
        };
    }
    svg
}

/// A standalone SVG file, at twice the scene's size. `colour` gives each ink's CSS colour.
pub(crate) fn file(scene: &Scene, title: &str, colour: &dyn Fn(Ink) -> String) -> String {
    const MARGIN: f64 = 20.0;
    const TOP: f64 = 48.0;
    let mut frame = Scene::flat(scene.size);
    frame.text(point(MARGIN, 26.0), title, Align::Start, 17.0, Ink::Text);
    let mut at = point(MARGIN, TOP + scene.size.y + 20.0);
    for entry in &scene.legend {
        let text = format!("{} {}", entry.label, entry.value);
        let length = 48.0 + width(&text, TEXT_SIZE);
        if at.x > MARGIN && at.x + length > MARGIN + scene.size.x {
            at = point(MARGIN, at.y + 20.0);
        }
        frame.swatch(at + point(12.0, 0.0), entry.swatch);
        frame.text(at + point(30.0, 0.0), text, Align::Start, TEXT_SIZE, Ink::Text);
        at.x += length;
    }
    for line in wrap(&scene.note, scene.size.x, TEXT_SIZE - 1.0) {
        at.y += 20.0;
        frame.text(point(MARGIN, at.y), line, Align::Start, TEXT_SIZE - 1.0, Ink::Muted);
    }

    let (paper, Point { x: inner_width, y: inner_height }) = (colour(Ink::Paper), scene.size);
    let (width, height) = (inner_width + 2.0 * MARGIN, (at.y + MARGIN).ceil());
    let paint = |ink| format!("color=\"{}\"", colour(ink));
    let halo = format!(
        " stroke=\"{paper}\" stroke-width=\"3\" stroke-opacity=\"0.6\" stroke-linejoin=\"round\" paint-order=\"stroke\""
    );
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {width} {height}\" \
            font-family=\"{FONT}\">\
         <title>{}</title><desc>{}</desc><rect width=\"100%\" height=\"100%\" fill=\"{paper}\"/>\
         <svg x=\"{MARGIN}\" y=\"{TOP}\" width=\"{inner_width}\" height=\"{inner_height}\">{}</svg>{}</svg>\n",
        2.0 * width,
        2.0 * height,
        escape(title),
        escape(&scene.description),
        write(&scene.shapes, &paint, &halo),
        write(&frame.shapes, &paint, "")
    )
}

#[test]
fn a_symbol_is_set_as_a_variable_and_a_name_is_not() {
    let mut scene = Scene::flat(point(400.0, 100.0));
    scene.label(point(100.0, 50.0), point(1.0, 0.0), "u", super::SYMBOL_SIZE, Ink::Sum);
    scene.label(point(300.0, 50.0), point(1.0, 0.0), "x", TEXT_SIZE + 1.0, Ink::Text);
    let svg = fragment(&scene.finish().shapes);
    assert!(svg.contains("serif\">u</tspan></text>") && svg.contains("\"currentColor\">x</text>"), "{svg}");
}

#[test]
fn users_text_stays_text() {
    let mut scene = Scene::message(point(400.0, 100.0), "<img src=x>&\"\u{7}");
    scene.add_legend_entry(super::Swatch::Area(Ink::Cone), "</text><script>");
    let svg = file(&scene, "<b>", &|_| "#000".into());
    assert!(
        svg.contains("&lt;img src=x&gt;&amp;&quot;<")
            && !["<img", "<script", "<b>", "\u{7}"].iter().any(|raw| svg.contains(raw))
    );
}
