//! A figure of both players' payoffs: the feasible set, the equilibrium payoffs, and the path of the average payoff.

use crate::Error;
use crate::approach::VectorGame;
use crate::approach::correlated::region::Search;
use crate::approach::correlated::side::PlayerView;
use crate::approach::plane::Vector;
use crate::approach::separation::hull;
use crate::page::draw::plot::{Plot, Scale};
use crate::page::draw::wording::vector;
use crate::page::draw::{Ink, Mark, Point, Scene, Swatch};
use crate::page::playground::PlaygroundContext;
use crate::page::shell::widgets::{Figure, draw};
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::{Rc, Weak};
use yew::prelude::*;

/// The search runs on the main thread, so it works in time slices of this length and yields to the browser between
/// them.
const SLICE_MILLISECONDS: f64 = 10.0;
const PAUSE_MILLISECONDS: u32 = 4;

/// The polygon of correlated equilibrium payoffs, as far as it has been computed.
#[derive(Clone, Default)]
pub(super) struct Region {
    pub corners: Vec<Vector>,
    pub is_complete: bool,
    pub error: Option<Error>,
}

/// An incremental search for the region. `search` becomes `None` when the search finishes or fails.
struct RegionSearch {
    search: Option<Search>,
    region: Region,
}

impl RegionSearch {
    /// Runs the search for one time slice, and returns whether the figure needs redrawing.
    fn run_slice(&mut self) -> bool {
        let Some(search) = &mut self.search else { return false };
        let deadline = js_sys::Date::now() + SLICE_MILLISECONDS;
        let outcome = loop {
            match search.advance() {
                Ok(None) if js_sys::Date::now() < deadline => {}
                outcome => break outcome,
            }
        };
        let corners = search.outline();
        let has_ended = outcome != Ok(None);
        let needs_redraw = has_ended || corners != self.region.corners;
        self.region = Region { corners, is_complete: matches!(outcome, Ok(Some(_))), error: outcome.err() };
        self.search.take_if(|_| has_ended);
        needs_redraw
    }
}

/// Schedules time slices until the search ends or is dropped.
fn schedule_search(region_search: Weak<RefCell<RegionSearch>>, redraw: UseForceUpdateHandle) {
    let resume = move || {
        let Some(alive) = region_search.upgrade() else { return };
        if alive.borrow_mut().run_slice() {
            redraw.force_update();
        }
        if alive.borrow().search.is_some() {
            schedule_search(region_search, redraw);
        }
    };
    Timeout::new(PAUSE_MILLISECONDS, resume).forget();
}

#[hook]
fn use_region(game: &VectorGame) -> Region {
    let redraw = use_force_update();
    let region_search = use_memo(game.clone(), |game| {
        let region_search =
            Rc::new(RefCell::new(RegionSearch { search: Some(Search::new(game.clone())), region: Region::default() }));
        region_search.borrow_mut().run_slice();
        schedule_search(Rc::downgrade(&region_search), redraw);
        region_search
    });
    region_search.borrow().region.clone()
}

pub(super) fn pure_equilibria(game: &VectorGame) -> Vec<Vector> {
    let [row_side, column_side] = PlayerView::both(game);
    let is_best =
        |side: PlayerView, action, reply| (0..side.actions).all(|other| side.gain(action, other, reply) <= 0.0);
    let is_equilibrium = |&cell: &usize| {
        let (row, column) = (cell / row_side.replies, cell % row_side.replies);
        is_best(row_side, row, column) && is_best(column_side, column, row)
    };
    (0..game.cells().len()).filter(is_equilibrium).map(|cell| game.cells()[cell]).collect()
}

pub(super) fn picture(game: &VectorGame, region: &Region, path: &[Vector], size: Point) -> Scene {
    let scale = |title, side: PlayerView| {
        let [least, most] = side.extremes();
        let margin = (0.06 * (most - least)).max(1e-9 * most.abs());
        let margin = if most > least { margin } else { 0.5 * most.abs().max(f64::from(most == 0.0)) };
        Scale::between(title, least - margin, most + margin)
    };
    let [row_side, column_side] = PlayerView::both(game);
    let plot = Plot::new(scale("row's payoff", row_side), scale("column's payoff", column_side));
    let mut scene = plot.draw(size, None);
    let view = scene.view;
    let pixels = |points: &[Vector]| points.iter().map(|&at| view.pixel(at.into())).collect::<Vec<_>>();
    let feasible = pixels(hull(game.cells()).corners());
    scene.area(feasible.clone(), Ink::Muted, 0.1);
    scene.outline(&feasible, Ink::Muted.pen(1.0));
    let corners = pixels(&region.corners);
    scene.area(corners.clone(), Ink::Polar, 0.25);
    scene.outline(&corners, Ink::Polar.pen(if corners.len() == 2 { 4.0 } else { 2.0 }));
    if let [only] = corners[..] {
        scene.mark(only, 10.0, Mark::Disc, Ink::Polar, 0.5);
    }
    for at in pixels(&pure_equilibria(game)) {
        scene.mark(at, 5.5, Mark::Star, Ink::Sum, 1.0);
    }
    scene.line(pixels(path), Ink::Before.pen(1.2).faded(0.5));
    scene.description = "Both players' payoffs. ".into();
    if let Some(&average) = path.last() {
        scene.mark(view.pixel(average.into()), 4.5, Mark::Disc, Ink::After, 1.0);
        scene.description += &format!("The average payoffs are {}.", vector(&average, 2));
    }
    scene.add_legend_entry(Swatch::Area(Ink::Muted), "feasible");
    scene.add_legend_entry(Swatch::Area(Ink::Polar), "correlated equilibria");
    scene.add_legend_entry(Swatch::Mark(Mark::Star, Ink::Sum), "pure Nash");
    scene.add_legend_entry(Swatch::Mark(Mark::Disc, Ink::After), "the average");
    scene.note = match &region.error {
        Some(error) => format!("The set of correlated equilibria is incomplete: {error}."),
        None if region.is_complete => {
            "A 2D projection: play with the payoffs of an equilibrium need not be one.".into()
        }
        None => "Still computing the correlated equilibria…".into(),
    };
    scene
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub game: VectorGame,
    pub context: PlaygroundContext,
}

#[component]
pub(super) fn PayoffPlane(Props { game, context }: &Props) -> Html {
    let region = use_region(game);
    let path: Vec<Vector> = context.history().iter().map(|measured| [measured.values[2], measured.values[3]]).collect();
    let game = game.clone();
    let draw = draw(move |size| picture(&game, &region, &path, size));
    html! { <Figure title="Both players' payoffs" {draw} quiet={context.is_quiet()} /> }
}
