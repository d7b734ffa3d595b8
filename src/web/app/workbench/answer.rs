//! Pictures of what the strategies mean, for each kind of problem.

use crate::formats::document::{Document, Key, value::Value};
use crate::formats::source::{Samples, Source};
use crate::named::Named;
use crate::problems::Player;
use crate::problems::mdp::grid_world::Tile;
use crate::scene::decision_tree::decision_tree;
use crate::scene::grid_world::grid_world;
use crate::scene::plot::envelope::Envelope;
use crate::scene::plot::{Plot, Scale, Series};
use crate::scene::points::{EXTENT, points};
use crate::scene::triangle::{Paths, mix_at};
use crate::scene::{Ink, Mark, Point};
use crate::web::app::run::Shown;
use crate::web::app::state::Action;
use crate::web::app::widgets::{Draw, Figure, Gesture, chart, draw};
use crate::web::app::{App, Same};
use crate::web::messages::{Family, Reference};
use yew::prelude::*;

/// More marks than this would only blur, and slow every frame.
const MOST_MARKS: usize = 1000;

fn figure(title: &'static str, quiet: bool, draw: Draw, on: Callback<Gesture>) -> Html {
    html! { <Figure key={title} {title} {draw} {quiet} {on} /> }
}

pub(super) fn triangle(app: &App, shown: &Same<Shown>, names: &[String], quiet: bool) -> Html {
    let (shown, names, player) = (shown.clone(), names.to_vec(), shown.frame.watch.player);
    let key = if player == Player::First { Key::RowStart } else { Key::ColumnStart };
    let start = Option::read(&app.get(key)).ok().flatten().unwrap_or(vec![1.0 / 3.0; 3]);
    let scene = draw(move |size| {
        Paths { start: &start, moments: &shown.frame.moments, equilibrium: shown.exact_mix(player), names: &names }
            .draw(size)
    });
    let on = app.on_gesture(move |gesture| {
        if let Gesture::Drag(_, to) = gesture { Some(Action::Set(key, mix_at(to).write())) } else { None }
    });
    figure("The paths of the strategies", quiet, scene, on)
}

pub(super) fn envelope(app: &App, shown: &Shown, quiet: bool) -> Html {
    let (Source::Matrix { payoffs, goal, .. }, player) = (&shown.job.source, shown.frame.watch.player) else {
        return html! {};
    };
    let mut mixes = vec![
        (shown.frame.decisions[player as usize][0], Mark::Square, Ink::Decision, "current mix"),
        (shown.average(player)[0], Mark::Disc, Ink::After, "average mix"),
    ];
    mixes.splice(..0, shown.exact_mix(player).map(|mix| (mix[0], Mark::Star, Ink::Muted, "exact optimum")));
    let envelope = Envelope { mixes, ..Envelope::of(payoffs, app.names(), *goal, player) };
    figure("The payoff against each reply", quiet, draw(move |size| envelope.draw(size)), Callback::noop())
}

pub(super) fn answer(app: &App, shown: &Same<Shown>, quiet: bool) -> Html {
    let (seen, frame) = (shown.clone(), shown.frame.clone());
    match (&shown.job.source, &shown.details.family) {
        (Source::Logistic { samples: Samples::Points(_), .. }, Family::Logistic { ordinary, .. }) => {
            // The points are the document's, so that they follow the hand even while the solver catches up.
            let (places, ordinary) = (app.points.clone(), ordinary.clone());
            let scene = draw(move |size| points(size, &places, &frame.report.y, &frame.report.x, &ordinary));
            figure("The robust and the ordinary boundary", quiet, scene, app.on_gesture(edit_points))
        }
        (_, Family::Logistic { .. }) => chart("The weight that the adversary gives each sample", margins(shown), quiet),
        (Source::Grid { world, .. }, _) => {
            let world = world.clone();
            let scene = draw(move |size| grid_world(size, &world, &frame.meaning, &frame.policy));
            figure("The values and the policy", quiet, scene, app.on_gesture(edit_tiles))
        }
        (_, Family::Mdp { .. }) => chart("The value of each state", state_values(shown), quiet),
        (_, Family::Tree { .. }) => {
            let scene = draw(move |size| {
                let watch = frame.watch;
                seen.outline(watch.player).map_or_else(
                    || crate::scene::Scene::flat(size),
                    |outline| decision_tree(size, outline, seen.average(watch.player), watch.infoset),
                )
            });
            let handle = app.clone();
            let on = Callback::from(move |gesture| {
                if let Gesture::Pick(infoset) = gesture {
                    super::tree_panel::show_cone(&handle, infoset);
                }
            });
            figure("The strategy at each information set", quiet, scene, on)
        }
        _ => html! {},
    }
}

/// A point of the plane to a hundredth, inside the picture.
fn snapped(at: Point) -> [f64; 2] {
    [at.x.clamp(-EXTENT.x, EXTENT.x), at.y.clamp(-EXTENT.y, EXTENT.y)].map(|value| (value * 100.0).round() / 100.0)
}

pub(super) fn change_points(tag: &str, change: impl FnOnce(&mut Vec<[f64; 3]>, f64) + 'static) -> Action {
    Action::edit(tag, |document: &mut Document| {
        let mut points = document.points.clone();
        change(&mut points, if document.adds_negative { -1.0 } else { 1.0 });
        if points.len() != document.points.len() {
            // The largest radius that fits depends on the number of points.
            document.weight_radius = None;
        }
        document.set(Key::Points, &points.write())
    })
}

fn edit_points(gesture: Gesture) -> Option<Action> {
    let tag = if matches!(gesture, Gesture::Drag(..)) { "points" } else { "" };
    Some(change_points(tag, move |points, label| match gesture {
        Gesture::Drag(index, to) if index < points.len() => points[index][..2].copy_from_slice(&snapped(to)),
        Gesture::Pick(index) if index < points.len() => points[index][2] *= -1.0,
        Gesture::Remove(index) if index < points.len() => drop(points.remove(index)),
        Gesture::Tap(at) => points.push([snapped(at)[0], snapped(at)[1], label]),
        _ => {}
    }))
}

fn edit_tiles(gesture: Gesture) -> Option<Action> {
    let Gesture::Pick(index) = gesture else { return None };
    Some(Action::edit("", move |document| {
        document
            .grid
            .tiles
            .get_mut(index)
            .into_iter()
            .for_each(|tile| *tile = Tile::ALL[(*tile as usize + 1) % Tile::ALL.len()]);
        Ok(())
    }))
}

fn margins(shown: &Shown) -> Plot {
    let (margins, weights) = (&shown.frame.meaning, &shown.frame.report.y);
    let mut plot = Plot::new(
        Scale::linear("margin: how firmly the sample is classified"),
        Scale::linear("weight, as a multiple of the even weight"),
    );
    let stride = margins.len().div_ceil(MOST_MARKS);
    for (label, ink, mark, is_right) in
        [("classified rightly", Ink::Gain, Mark::Disc, true), ("classified wrongly", Ink::Loss, Mark::Square, false)]
    {
        let marks = margins.iter().zip(weights).step_by(stride).filter(|(margin, _)| (**margin > 0.0) == is_right);
        let label = format!("{label}: {}", margins.iter().filter(|margin| (**margin > 0.0) == is_right).count());
        plot.series.push(Series {
            mark: Some(mark),
            ..Series::new(label, ink.pen(1.0), marks.map(|(&margin, weight)| [margin, weight * weights.len() as f64]))
        });
    }
    plot.shows_values = false;
    plot.note = format!(
        "The adversary moves weight to the samples with the largest loss.{}",
        if stride > 1 { format!(" One sample in {stride} is drawn.") } else { String::new() }
    );
    plot
}

fn state_values(shown: &Shown) -> Plot {
    let values = &shown.frame.meaning;
    let stride = values.len().div_ceil(MOST_MARKS);
    let by_state = |values: &[f64]| {
        values.iter().zip(0..).step_by(stride).map(|(&value, state)| [f64::from(state), value]).collect::<Vec<_>>()
    };
    let mut plot = Plot::new(Scale::linear("state"), Scale::linear("value"));
    plot.series.push(Series {
        mark: Some(Mark::Disc),
        ..Series::new("from the first method", Ink::After.pen(1.0), by_state(values))
    });
    if let Reference::Optimal { values, .. } = &*shown.reference {
        plot.series.push(Series::new("by policy iteration", Ink::Muted.pen(1.2), by_state(values)));
    }
    plot.shows_values = false;
    plot.note = format!(
        "The average v̄, lifted until no action beats it.{}",
        if stride > 1 { format!(" One state in {stride} is drawn.") } else { String::new() }
    );
    plot
}
