//! The figure shared by the applications of Blackwell's theorem: the aggregate payoff, the negative orthant as the
//! target, and the angle between the round's payoff and the direction to the target.

use super::axes::{box_around, draw_axes, window};
use super::lens::{Framing, Lens, on_screen};
use super::phases::{FORCE, PROJECT, RESPOND, SEPARATE, UPDATE};
use super::proof::{angle_mark, draw_half_space};
use super::{PlaygroundContext, use_moment};
use crate::approach::part::Part;
use crate::approach::plane::{Vector, inner, length, minus, plus, times, unit};
use crate::page::draw::wording::{digits, vector};
use crate::page::draw::{Ink, Mark, Point, SYMBOL_SIZE, Scene, TEXT_SIZE, point, progress};
use crate::page::run::playback::end_of_phase;
use crate::page::shell::widgets::{Figure, draw};
use yew::prelude::*;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Orthant {
    pub aggregate: Vector,
    /// The payoff vectors that the adversary can cause against the learner's strategy.
    pub reachable: Vec<Vector>,
    /// The names of those payoff vectors, if they have any.
    pub names: &'static [&'static str],
    /// The payoff vector that occurred. If it is `None`, the animation stops at the forcing phase.
    pub step: Option<Vector>,
    /// The axes' names, if they are two of the orthant's own coordinates. Otherwise the figure is a 2D projection,
    /// whose origin is the point of the orthant nearest to the aggregate payoff.
    pub axes: Option<[String; 2]>,
    pub note: &'static str,
}

impl Orthant {
    fn nearest(&self) -> Vector {
        self.aggregate.map(|coordinate| coordinate.min(0.0))
    }

    /// The normal vector w, before it is scaled to length 1.
    pub fn normal_vector(&self) -> Vector {
        minus(self.aggregate, self.nearest())
    }

    /// The angle in degrees between the step and the direction towards the orthant. If it is at most 90°, the squared
    /// distance to the orthant grows by at most the step's squared length.
    pub fn angle(&self, step: Vector) -> Option<f64> {
        let cosine = -inner(unit(self.normal_vector())?, unit(step)?);
        Some(cosine.clamp(-1.0, 1.0).acos().to_degrees())
    }

    /// The factor by which steps are lengthened in the drawing, because late ones are tiny compared with the aggregate.
    fn magnification(&self) -> f64 {
        let longest = self.reachable.iter().map(|&step| length(step)).fold(0.0, f64::max);
        let wanted = 0.6 * length(self.aggregate) / longest;
        if !wanted.is_finite() || wanted < 2.0 {
            return 1.0;
        }
        let power = 10f64.powf(wanted.log10().floor());
        [5.0, 2.0].map(|factor| factor * power).into_iter().find(|&round| round <= wanted).unwrap_or(power)
    }

    fn tip(&self, step: Vector) -> Vector {
        plus(self.aggregate, times(step, self.magnification()))
    }

    pub fn draw(&self, size: Point, moment: f64) -> Scene {
        let tips: Vec<Vector> = self.reachable.iter().map(|&step| self.tip(step)).collect();
        let Framing { focus, reach } = Framing::around(&[&tips[..], &[[0.0; 2], self.aggregate]].concat());
        let lens = window(box_around(&[focus], if reach > 0.0 { 1.25 * reach } else { 1.0 }), size);
        let mut scene = Scene::new(size, lens.viewport());
        self.draw_background(&mut scene, &lens, moment);
        if progress(moment, FORCE) > 0.0 && !tips.is_empty() {
            lens.hull(&mut scene, &tips, Ink::Decision.pen(1.8).faded(0.85 * progress(moment, FORCE)), 0.14);
            let aggregate = lens.pixel(self.aggregate);
            for (&tip, &name) in tips.iter().zip(self.names) {
                scene.label(lens.pixel(tip), lens.pixel(tip) - aggregate, name, TEXT_SIZE, Ink::Decision);
            }
            // The label goes towards the tip that is furthest from the step's arrow.
            let taken = self.tip(self.step.unwrap_or_default());
            let free = tips.iter().max_by(|&&a, &&b| length(minus(a, taken)).total_cmp(&length(minus(b, taken))));
            let at = aggregate.towards(lens.pixel(*free.unwrap_or(&taken)), 0.65);
            scene.label(at, point(1.0, -1.0), "u + V(x, ·)", SYMBOL_SIZE - 1.0, Ink::Decision);
        }
        self.draw_step(&mut scene, &lens, moment);
        let aggregate = lens.pixel(self.aggregate);
        scene.mark(aggregate, 5.0, Mark::Disc, Ink::Before, 1.0);
        scene.label(aggregate, aggregate - lens.pixel([0.0; 2]), "u", SYMBOL_SIZE, Ink::Before);
        scene.note = self.note.into();
        if self.magnification() > 1.0 {
            scene.note += &format!(" The payoff v is drawn {} times its length.", digits(self.magnification(), 6));
        }
        scene.description = format!("The aggregate payoff is {}.", vector(&self.aggregate, 2));
        scene.finish()
    }

    fn draw_background(&self, scene: &mut Scene, lens: &Lens, moment: f64) {
        let origin = lens.pixel([0.0; 2]);
        let nearest = lens.pixel(self.nearest());
        if let Some([across, up]) = &self.axes {
            draw_axes(scene, lens, [across, up]);
            lens.part(scene, &Part::Quadrant { corner: [0.0; 2] });
        } else {
            scene.outline(&lens.rim(), Ink::Rule.pen(1.5));
        }
        let name = if self.axes.is_some() { "S" } else { "the side of S" };
        scene.label(origin + point(-9.0, 9.0), point(-1.0, 1.0), name, TEXT_SIZE + 2.0, Ink::Polar);
        let Some(direction) = unit(self.normal_vector()) else { return };
        draw_half_space(scene, lens, direction, 0.0, progress(moment, SEPARATE));
        let aggregate = lens.pixel(self.aggregate);
        scene.stroke(aggregate, aggregate.towards(nearest, progress(moment, PROJECT)), Ink::Distance.pen(2.0).dashed());
        scene.mark(nearest, 4.0, Mark::Square, Ink::Distance, progress(moment, PROJECT));
        let side = on_screen(direction).perpendicular();
        scene.label(nearest, side, "π", SYMBOL_SIZE, Ink::Distance);
        if progress(moment, SEPARATE) > 0.0 {
            scene.label(nearest.towards(aggregate, 0.5), side, "w", SYMBOL_SIZE, Ink::Cone);
        }
    }

    fn draw_step(&self, scene: &mut Scene, lens: &Lens, moment: f64) {
        let Some(step) = self.step.filter(|_| progress(moment, RESPOND) > 0.0) else { return };
        let [aggregate, tip] = [self.aggregate, self.tip(step)].map(|at| lens.pixel(at));
        scene.arrow(aggregate, aggregate.towards(tip, progress(moment, RESPOND)), Ink::Step.pen(2.6));
        scene.label(aggregate.towards(tip, 0.7), point(1.0, -1.0), "v", SYMBOL_SIZE, Ink::Step);
        if let Some(degrees) = self.angle(step) {
            angle_mark(scene, aggregate, on_screen(self.normal_vector()) * -1.0, on_screen(step), degrees);
        }
        if progress(moment, UPDATE) > 0.0 {
            let after = lens.pixel(plus(self.aggregate, times(step, progress(moment, UPDATE))));
            scene.mark(after, 5.0, Mark::Disc, Ink::After, 1.0);
        }
    }
}

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub context: PlaygroundContext,
    pub orthant: Orthant,
}

#[component]
pub(crate) fn OrthantFigure(Props { context, orthant }: &Props) -> Html {
    let moment = use_moment(context);
    let moment = if orthant.step.is_some() { moment } else { end_of_phase(FORCE) };
    let orthant = orthant.clone();
    let draw = draw(move |size| orthant.draw(size, moment));
    html! { <Figure title="The aggregate payoff, the target and the round's payoff" {draw} quiet={context.is_quiet()} /> }
}
