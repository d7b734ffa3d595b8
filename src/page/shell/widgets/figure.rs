//! The `Figure` component, which draws a scene at the available size, with its legend, note, description and export
//! buttons.

use super::handles::{Gesture, GestureLayer};
use super::{HiddenInks, canvas, use_look};
use crate::named::Named;
use crate::page::draw::plot::Plot;
use crate::page::draw::wording::file_stem;
use crate::page::draw::{Ink, LegendEntry, Point, Scene, VARIABLE, point, svg};
use crate::page::shell::browser::{files, js_error_message};
use crate::page::shell::{Action, ByAddress, use_shell};
use gloo_events::{EventListener, EventListenerOptions};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Builds the scene, given its size and, if the pointer is over a chart, the pointer's x coordinate.
pub(crate) type Draw = ByAddress<dyn Fn(Point, Option<f64>) -> Scene>;

pub(crate) fn draw(scene: impl Fn(Point) -> Scene + 'static) -> Draw {
    ByAddress(Rc::new(move |size, _| scene(size)))
}

pub(crate) fn chart(title: impl Into<AttrValue>, plot: Plot, quiet: bool) -> Html {
    let draw: Draw = ByAddress(Rc::new(move |size, hover| plot.draw(size, hover)));
    html! { <Figure title={title.into()} {draw} {quiet} is_chart=true /> }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub title: AttrValue,
    pub draw: Draw,
    #[prop_or_default]
    pub on: Callback<Gesture>,
    /// Whether dragging the background rotates the viewpoint.
    #[prop_or_default]
    pub turns: bool,
    #[prop_or_default]
    pub is_chart: bool,
    /// Set while the figure changes too fast for a screen reader to follow.
    #[prop_or_default]
    pub quiet: bool,
}

#[hook]
fn use_size(element: &NodeRef) -> Point {
    let size = use_state_eq(|| Point::ZERO);
    let (element, setter) = (element.clone(), size.setter());
    use_effect_with((), move |()| {
        let element: Element = element.cast().expect("the drawing is mounted");
        let measure = {
            let element = element.clone();
            move || setter.set(point(element.client_width().into(), element.client_height().into()))
        };
        measure();
        let on_resize = Closure::<dyn Fn()>::new(measure);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        if let Some(observer) = &observer {
            observer.observe(&element);
        }
        // Safari ignores `touch-action` inside an SVG, and would scroll the page under a dragged handle.
        let on_touch = EventListener::new_with_options(
            &element,
            "touchmove",
            EventListenerOptions::enable_prevent_default(),
            |event| {
                let grip = event
                    .target()
                    .and_then(|target| target.unchecked_into::<Element>().closest(".grip").ok().flatten());
                if grip.is_some() {
                    event.prevent_default();
                }
            },
        );
        move || drop((observer.inspect(ResizeObserver::disconnect), on_resize, on_touch))
    });
    *size
}

fn without_inks(draw: &Draw, hidden: Option<HiddenInks>) -> Draw {
    let draw = draw.clone();
    let Some(hidden) = hidden else { return draw };
    ByAddress(Rc::new(move |size, hover| {
        let mut scene = draw(size, hover);
        scene.hide_inks(|ink| hidden.contains(ink));
        scene
    }))
}

fn legend_entry(entry: &LegendEntry) -> Html {
    let mut swatch = Scene::flat(Point::ZERO);
    swatch.swatch(point(14.0, 8.0), entry.swatch);
    let swatch = Html::from_html_unchecked(
        format!("<svg viewBox=\"0 0 28 16\" aria-hidden=\"true\">{}</svg>", svg::fragment(&swatch.shapes)).into(),
    );
    let runs = entry.label.split(VARIABLE).enumerate();
    let label = runs.map(|(index, run)| {
        if index % 2 == 1 {
            html! { <var>{run}</var> }
        } else {
            run.into()
        }
    });
    html! { <li>{swatch}<span>{for label}</span>if !entry.value.is_empty() { <b>{&entry.value}</b> }</li> }
}

/// The `data-origin` text nearest to the clicked button. It names the problem, and says whether the figure shows a run
/// or the answer.
fn origin(click: &MouseEvent) -> Option<String> {
    click.target_unchecked_into::<Element>().closest("[data-origin]").ok()??.get_attribute("data-origin")
}

/// A button that saves the figure as a file, laid out again at a size that suits a slide.
fn export(props: &Props, draw: &Draw, as_png: bool, on_failure: Callback<String>) -> Html {
    let (title, draw, kind) = (props.title.clone(), draw.clone(), if as_png { "png" } else { "svg" });
    let onclick = move |event: MouseEvent| {
        let hex =
            |ink| canvas::colour(ink).iter().fold("#".to_string(), |text, channel| format!("{text}{channel:02x}"));
        let palette: Vec<String> = Ink::ALL.iter().copied().map(hex).collect();
        let mut scene = draw(point(760.0, 400.0), None);
        scene.note = format!("{} {}", origin(&event).unwrap_or_default(), scene.note);
        let file = svg::file(&scene, &title, &|ink| palette[ink as usize].clone());
        let (name, on_failure) = (format!("{}.{kind}", file_stem(&title)), on_failure.clone());
        wasm_bindgen_futures::spawn_local(async move {
            if !as_png {
                files::save_svg(&name, &file).await;
            } else if let Err(error) = files::save_png(&name, &file).await {
                on_failure.emit(format!("The PNG could not be made ({}). Try SVG.", js_error_message(&error)));
            }
        });
    };
    let kind = kind.to_ascii_uppercase();
    html! { <button class="quiet" aria-label={format!("Save this figure as {kind}")} {onclick}>{&kind}</button> }
}

#[component]
pub(crate) fn Figure(props: &Props) -> Html {
    let shell = use_shell();
    let look = use_look();
    let (drawing, target) = (use_node_ref(), use_node_ref());
    let size = use_size(&drawing) * (1.0 / look.zoom);
    let hover = use_state_eq(|| None);
    let drag_state = use_memo((), |()| Cell::new(None));
    let is_on_canvas = props.is_chart && look.in_lesson.is_none();
    let draw = without_inks(&props.draw, look.in_lesson.filter(|_| !props.is_chart));
    let palette = use_memo((look.dark, is_on_canvas), |&(_, is_on_canvas)| {
        Ink::ALL.iter().filter(|_| is_on_canvas).map(|&ink| canvas::colour(ink)).collect::<Vec<_>>()
    });
    let is_visible = size.x > 80.0 && size.y > 80.0;
    let scene = Rc::new(if is_visible { draw(size, *hover) } else { Scene::flat(point(1.0, 1.0)) });
    canvas::use_fonts(props.is_chart.then(|| scene.clone()));
    use_effect({
        let (scene, target) = (scene.clone(), target.clone());
        move || {
            if is_on_canvas {
                target.cast().and_then(|canvas| canvas::paint(&canvas, &scene, &palette, look.zoom));
            } else if let Some(group) = target.cast::<Element>() {
                group.set_inner_html(&svg::fragment(&scene.shapes));
            }
        }
    });

    let on = Callback::from({
        let (shell, on) = (shell.clone(), props.on.clone());
        move |gesture| {
            if gesture == Gesture::Release {
                shell.send(Action::EndUndoGroup);
            }
            on.emit(gesture);
        }
    });
    let surface = GestureLayer { element: drawing.clone(), zoom: look.zoom, view: scene.view, drag_state, on };
    let picture = if is_on_canvas {
        let (enter, leave) = (hover.setter(), hover.setter());
        let onpointermove = move |event: PointerEvent| enter.set(Some(surface.pixel(&event).x));
        html! {
            <canvas ref={target} aria-hidden="true" onpointerdown={onpointermove.clone()} {onpointermove}
                onpointerleave={move |_| leave.set(None)} />
        }
    } else {
        html! {
            <svg viewBox={format!("0 0 {} {}", scene.size.x, scene.size.y)} role="group" aria-label={&props.title}
                class={classes!(props.turns.then_some("turns"))}>
                <g ref={target} class="shapes" aria-hidden="true" />
                {surface.layer(&scene, props.turns)}
            </svg>
        }
    };
    html! {
        <figure aria-label={&props.title}>
            <div class="drawing" ref={drawing}>
                {picture}
                <div class="save">{for [false, true].map(|as_png| export(props, &draw, as_png, shell.on(Action::Fail)))}</div>
            </div>
            <figcaption>
                if !scene.labels_itself && !scene.legend.is_empty() {
                    <ul class="legend">{for scene.legend.iter().map(legend_entry)}</ul>
                }
                <p class={classes!("note", scene.labels_itself.then_some("reserved"))}>{&scene.note}</p>
                <p class="unseen" aria-live={if props.quiet { "off" } else { "polite" }}>{&scene.description}</p>
            </figcaption>
        </figure>
    }
}
