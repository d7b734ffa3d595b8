//! Two figures: CBA drawn as Blackwell's algorithm, and the square in which the user picks the adversary's loss.

use super::duel::RoundRecord;
use crate::page::draw::cone::Space;
use crate::page::draw::cone::diagram::{Diagram, Wedge};
use crate::page::draw::cone::plane::Plane;
use crate::page::draw::plot::{Plot, Scale};
use crate::page::draw::wording::{digits, short, two_decimals, with_variables};
use crate::page::draw::{Ink, Mark, Point, SYMBOL_SIZE, Scene, Swatch, TEXT_SIZE, Viewport, point};
use crate::sets::Simplex;
use std::f64::consts::FRAC_PI_2;
use std::rc::Rc;

/// The average of CBA's payoffs approaching C°, and the half-space that its next decision forces.
pub(crate) fn draw_approach(size: Point, records: &[RoundRecord]) -> Scene {
    let plane = Plane::for_round(&Space::Lifted { set: Rc::new(Simplex(2)), height: 1.0 }, None);
    let traces = || records.iter().filter_map(|record| record.trace.as_ref());
    let averages: Vec<Point> =
        traces().zip(1..).map(|(trace, round)| plane.project_2d(&trace.sum) * (1.0 / f64::from(round))).collect();
    let reach = averages.iter().map(|at| at.length()).fold(0.2, f64::max);
    let view = Viewport::fitting([point(-0.9, -1.05) * reach, point(0.9, 1.05) * reach], size, 16.0);
    let mut scene = Scene::new(size, view);
    let diagram = Diagram { cone: plane.cone, polar: plane.polar };
    diagram.draw_cones(&mut scene);
    scene.description = "No round has been played.".into();
    if let Some((trace, &average)) = traces().next_back().zip(averages.last()) {
        let excess = plane.project_2d(&trace.projected) * (1.0 / averages.len() as f64);
        let [at, nearest] = [average, average - excess].map(|at| view.pixel(at));
        if excess.length() > 0.0 {
            let side = Wedge { from: excess.angle() + FRAC_PI_2, to: excess.angle() + 3.0 * FRAC_PI_2 };
            side.fill(&mut scene, Ink::Step, 0.07);
            let [a, b] = side.edges().map(|edge| view.along(edge, 2.0 * size.length()));
            scene.stroke(a, b, Ink::Step.pen(2.0).dashed());
            let end = side.edges()[usize::from(average.y > 0.0)];
            scene.label(
                view.along(end, view.reach(end, size, 30.0)),
                point(1.0, 0.0),
                "next payoff",
                TEXT_SIZE,
                Ink::Step,
            );
            scene.stroke(at, nearest, Ink::Distance.pen(2.0).dotted());
        }
        let path: Vec<_> = averages.iter().map(|&at| view.pixel(at)).collect();
        scene.trail(&path, Ink::Before.pen(2.0));
        scene.avoid(path.iter().rev().take(3));
        path.iter().take(30).for_each(|&earlier| scene.mark(earlier, 2.5, Mark::Disc, Ink::Before, 0.4));
        scene.mark(at, 5.0, Mark::Disc, Ink::Before, 1.0);
        scene.label(
            at,
            point(1.0, -0.6),
            with_variables(&format!("average, d = {}", digits(excess.length(), 2))),
            TEXT_SIZE + 1.0,
            Ink::Before,
        );
        scene.description = format!(
            "After {} rounds the average payoff is at distance {} from the polar cone.",
            averages.len(),
            short(excess.length())
        );
    }
    diagram.label_cones(&mut scene);
    scene.add_legend_entry(Swatch::Mark(Mark::Disc, Ink::Before), "the average payoff of CBA");
    scene.add_legend_entry(Swatch::Line(Ink::Step.pen(2.0).dashed()), "the supporting line");
    scene.note =
        "Drawn in the plane that contains C. The next decision forces its payoff onto the dashed line, which separates \
         the average from C°."
            .into();
    scene.finish()
}

/// The square of losses from 0 to 1, with a handle on the chosen one.
pub(crate) fn loss_pad(size: Point, loss: [f64; 2], played: f64) -> Scene {
    let mut plot =
        Plot::new(Scale::between("loss of action A", 0.0, 1.0), Scale::between("loss of action B", 0.0, 1.0));
    plot.description = format!(
        "The next loss is {} for A and {} for B. CBA⁺ will play A with probability {}.",
        two_decimals(loss[0]),
        two_decimals(loss[1]),
        two_decimals(played)
    );
    let mut scene = plot.draw(size, None);
    let at = scene.view.pixel(loss.into());
    scene.mark(at, 5.0, Mark::Disc, Ink::Step, 1.0);
    scene.drag_handle(0, at, Ink::Step, "The next loss");
    scene.label(
        at,
        size * 0.5 - at,
        format!("f = ({}, {})", two_decimals(loss[0]), two_decimals(loss[1])),
        SYMBOL_SIZE - 2.0,
        Ink::Step,
    );
    scene.finish()
}
