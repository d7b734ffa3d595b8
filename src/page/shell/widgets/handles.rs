//! The parts of a figure that respond to the pointer, touch and the keyboard.

use crate::named::Named;
use crate::page::draw::{Camera, Handle, Point, Scene, Viewport, point};
use crate::page::shell::Editor;
use std::cell::Cell;
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// Something that the user did to a figure. A `usize` is a handle's id, and positions are in world coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Gesture {
    Drag(usize, Point),
    /// The background was dragged by this many pixels.
    Rotate(Point),
    /// A drag has ended, or a handle has lost the focus.
    Release,
    /// A handle that cannot be dragged was clicked, or Enter or Space was pressed on any handle.
    Pick(usize),
    Remove(usize),
    /// The background was clicked.
    Tap(Point),
    /// A mouse is over the figure here, or has left it.
    Hover(Option<Point>),
}

/// Rounds dragged values to three decimals, which keeps links short.
pub(crate) fn rounded<const N: usize>(values: [f64; N]) -> [f64; N] {
    values.map(|value| (value * 1000.0).round() / 1000.0)
}

/// A gesture callback that calls `drag` with a handle's id and its new position. A whole drag is one undo step.
pub(crate) fn dragging<T: 'static>(
    editor: &Editor<T>,
    drag: impl Fn(&mut T, usize, Point) + Copy + 'static,
) -> Callback<Gesture> {
    let editor = editor.joined("drag");
    Callback::from(move |gesture| {
        if let Gesture::Drag(handle, to) = gesture {
            editor.edit(move |value| drag(value, handle, to));
        }
    })
}

/// A gesture callback that rotates the viewpoint, and passes other gestures to `rest`.
pub(crate) fn turning(turn: &Editor<[f64; 2]>, rest: Callback<Gesture>) -> Callback<Gesture> {
    let turn = turn.viewing();
    Callback::from(move |gesture| match gesture {
        Gesture::Rotate(by) => turn.edit(move |angles| *angles = rounded(Camera::turned(*angles, by))),
        _ => rest.emit(gesture),
    })
}

/// What the pointer is dragging.
#[derive(Clone, Copy)]
pub(super) enum DragState {
    /// A handle's id, the pointer's offset from its centre, and the viewport when the drag began. That viewport is used
    /// throughout, because a figure that rescales to fit the handle would otherwise make the drag run away.
    Handle(usize, Point, Viewport),
    /// The background, with the pointer's last position.
    Background(Point),
}

/// The interactive layer of a figure, which turns DOM events into gestures.
#[derive(Clone)]
pub(super) struct GestureLayer {
    pub element: NodeRef,
    pub zoom: f64,
    pub view: Viewport,
    pub drag_state: Rc<Cell<Option<DragState>>>,
    pub on: Callback<Gesture>,
}

/// The move in pixels that an arrow key stands for.
fn arrow(event: &KeyboardEvent) -> Option<Point> {
    let direction = [
        ("ArrowLeft", point(-1.0, 0.0)),
        ("ArrowRight", point(1.0, 0.0)),
        ("ArrowUp", point(0.0, -1.0)),
        ("ArrowDown", point(0.0, 1.0)),
    ];
    let (_, direction) = direction.into_iter().find(|(key, _)| *key == event.key())?;
    Some(direction * if event.shift_key() { 30.0 } else { 7.0 })
}

/// The width and the height of the corner that a figure's SVG and PNG buttons cover.
const BUTTONS: Point = point(84.0, 24.0);

/// Where a handle is shown in a drawing of this size. A draggable handle is kept below the export buttons, so that it
/// can be reached.
fn shown_at(handle: &Handle, size: Point) -> Point {
    let &Handle { at, radius, drag_ink, .. } = handle;
    let is_in_line_with_buttons = drag_ink.is_some() && at.x + radius > size.x - BUTTONS.x;
    if is_in_line_with_buttons { point(at.x, at.y.max(BUTTONS.y + radius)) } else { at }
}

impl GestureLayer {
    pub fn pixel(&self, event: &MouseEvent) -> Point {
        let corner = self.element.cast::<Element>().map(|element| element.get_bounding_client_rect());
        let corner = corner.map_or(Point::ZERO, |corner| point(corner.left(), corner.top()));
        (point(event.client_x().into(), event.client_y().into()) - corner) * (1.0 / self.zoom)
    }

    fn callback<E>(&self, react: impl Fn(&Self, E) -> Option<Gesture> + 'static) -> Callback<E> {
        let surface = self.clone();
        Callback::from(move |event| {
            if let Some(gesture) = react(&surface, event) {
                surface.on.emit(gesture);
            }
        })
    }

    fn grab(&self, drag_state: impl Fn(Point, Viewport) -> DragState + 'static) -> Callback<PointerEvent> {
        self.callback(move |surface, event: PointerEvent| {
            surface.drag_state.set(Some(drag_state(surface.pixel(&event), surface.view)));
            let _ = event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id());
            None
        })
    }

    fn handle(&self, handle: &Handle, size: Point) -> Html {
        let &Handle { id, at, radius, ref label, drag_ink } = handle;
        let onkeydown = self.callback(move |surface, event: KeyboardEvent| {
            let gesture = match (event.key().as_str(), arrow(&event).filter(|_| drag_ink.is_some())) {
                (_, Some(by)) => Gesture::Drag(id, surface.view.world(at + by)),
                ("Enter" | " ", _) => Gesture::Pick(id),
                ("Delete" | "Backspace", _) => Gesture::Remove(id),
                _ => return None,
            };
            event.prevent_default();
            Some(gesture)
        });
        let shown = shown_at(handle, size);
        let [x, y] = [shown.x, shown.y].map(|value| format!("{value:.1}"));
        let (class, label, onpointerdown, onclick) = match drag_ink {
            Some(ink) => {
                let grab = self.grab(move |pointer, view| DragState::Handle(id, pointer - at, view));
                (
                    format!("handle grip ink-{}", ink.id()),
                    format!("{label}. Drag it, or use the arrow keys"),
                    Some(grab),
                    None,
                )
            }
            None => ("handle".into(), label.clone(), None, Some(self.on.reform(move |_| Gesture::Pick(id)))),
        };
        html! {
            <g key={id} {class} role="button" tabindex="0" aria-label={label} transform={format!("translate({x} {y})")}
                {onkeydown} {onpointerdown} {onclick} ondblclick={self.on.reform(move |_| Gesture::Remove(id))}
                onblur={self.on.reform(|_| Gesture::Release)}>
                <circle class="reach" r={format!("{:.1}", if drag_ink.is_some() { radius + 8.0 } else { radius })} />
                <circle class="ring" r={format!("{:.1}", radius - 1.0)} />
            </g>
        }
    }

    /// Renders the layer above the drawing. With `turns`, dragging the background rotates the viewpoint.
    pub fn layer(&self, scene: &Scene, turns: bool) -> Html {
        let onpointermove = self.callback(|surface, event: PointerEvent| {
            let pointer = surface.pixel(&event);
            let Some(drag_state) = surface.drag_state.get() else {
                return (event.pointer_type() == "mouse").then(|| Gesture::Hover(Some(surface.view.world(pointer))));
            };
            Some(match drag_state {
                DragState::Handle(id, offset, view) => Gesture::Drag(id, view.world(pointer - offset)),
                DragState::Background(last) => {
                    surface.drag_state.set(Some(DragState::Background(pointer)));
                    Gesture::Rotate(pointer - last)
                }
            })
        });
        let release = self.callback(|surface, _| surface.drag_state.take().map(|_| Gesture::Release));
        let background = if turns {
            let onkeydown = self.callback(|_, event: KeyboardEvent| {
                arrow(&event).inspect(|_| event.prevent_default()).map(|by| Gesture::Rotate(by * 2.0))
            });
            html! {
                <rect class="turntable" width="100%" height="100%" role="button" tabindex="0"
                    aria-label="The viewpoint. Drag it, or use the arrow keys"
                    onpointerdown={self.grab(|pointer, _| DragState::Background(pointer))} {onkeydown} />
            }
        } else {
            let onclick = self
                .callback(|surface, event: MouseEvent| Some(Gesture::Tap(surface.view.world(surface.pixel(&event)))));
            html! { <rect class="ground" width="100%" height="100%" {onclick} /> }
        };
        let onpointerleave = self.on.reform(|_| Gesture::Hover(None));
        html! {
            <g {onpointermove} {onpointerleave} onpointerup={release.clone()} onpointercancel={release}>
                {background}
                <>{for scene.handles.iter().map(|handle| self.handle(handle, scene.size))}</>
            </g>
        }
    }
}
