//! The picture of the plane: the payoff vectors, the target, the ring of directions, a round or a probed direction, and
//! a magnifier that enlarges the average's step.

use super::backdrop::{centred, grid, layout, leaves_room_for_legend, legend, name_axes};
use super::ring::{Probe, on_ring};
use super::round_drawing::{MOST_LABELLED_CELLS, RoundDrawing, reachable};
use super::simulation::{ApproachSimulation, ShownRound};
use super::target_handles::{Role, TargetHandle};
use crate::approach::part::{Part, PartSpec};
use crate::approach::plane::{Vector, length, minus, plus, times};
use crate::approach::separation::{hull, separation};
use crate::page::draw::wording::{digits, short, vector};
use crate::page::draw::{Align, Handle, Ink, Mark, Point, SYMBOL_SIZE, Scene, Swatch, TEXT_SIZE, point, shortened};
use crate::page::playground::Pairs;
use crate::page::playground::axes::{box_around, draw_axes, window};
use crate::page::playground::lens::{Framing, Lens, on_screen};
use crate::page::playground::phases::{FORCE, SEPARATE, UPDATE};
use crate::page::playground::proof::draw_half_space;
use crate::page::run::timeline::Snapshot;
use crate::problems::Player;
use std::rc::Rc;

/// The ids of the handles. A payoff vector's id is its cell's index, and the other kinds of handle start at these ids.
pub(crate) const FIRST_TARGET_HANDLE: usize = 1000;
pub(crate) const FIRST_COLUMN_HANDLE: usize = 2000;
pub(crate) const RING_HANDLE: usize = 3000;
pub(super) const REPEAT_COLUMN_HANDLE: usize = 4000;

/// With more cells than this, payoff vectors are drawn as plain dots, and the table omits the round's numbers during a
/// drag.
pub(crate) const MANY_CELLS: usize = 16;

/// From this round on, the average's steps are short enough to need the magnifier.
const FIRST_MAGNIFIED_ROUND: u64 = 4;

pub(crate) struct Picture {
    pub snapshot: Rc<Snapshot>,
    pub pairs: Pairs,
    pub axes: Vec<String>,
    pub framing: Framing,
    pub target_handles: Vec<TargetHandle>,
    /// The round being shown. `None` while the user probes a direction on the ring.
    pub shown_round: Option<ShownRound>,
    pub probe: Option<Probe>,
    /// The position in the round's animation: the phase's index plus the fraction of it that has played.
    pub moment: f64,
    /// The adversary's strategy y whose V(·, y) is drawn.
    pub sweep: Option<Vec<f64>>,
    /// Whether the user is to pick a column.
    pub offers_columns: bool,
    pub has_magnifier: bool,
    pub has_ring: bool,
    pub has_handles: bool,
}

impl Picture {
    fn simulation(&self) -> &ApproachSimulation {
        self.snapshot.of()
    }

    /// The ring needs a round window. A picture with no ring has ordinary axes.
    fn is_round(&self) -> bool {
        self.has_ring || self.has_magnifier
    }

    /// Whether the ring's legend is drawn. Where it would cover the ring, a note under the picture takes its place.
    fn shows_legend(&self, size: Point) -> bool {
        self.has_ring && (self.has_magnifier || leaves_room_for_legend(size))
    }

    /// The corners of a box around the payoff vectors and the corners of the target.
    fn visible_box(&self) -> [Vector; 2] {
        let approach = &self.simulation().approach;
        let mut points = approach.game().cells().to_vec();
        for spec in &approach.target().part_specs {
            match spec {
                PartSpec::Polygon(corners) => points.extend(corners),
                PartSpec::Quadrant { corner } => points.push(*corner),
                PartSpec::Disc { centre, radius } => points.extend(box_around(&[*centre], *radius)),
                PartSpec::HalfPlane { .. } => {}
            }
        }
        box_around(&points, 0.17 * self.framing.reach)
    }

    /// Whether the average, its projection and its step are far enough apart on the screen to be labelled separately.
    fn has_room_for_details(&self, lens: &Lens) -> bool {
        lens.radius > 22.0 * self.snapshot.round as f64 || self.snapshot.round < FIRST_MAGNIFIED_ROUND
    }

    pub fn draw(&self, size: Point) -> Scene {
        let [main_window, magnifier] = layout(size);
        let (centre, radius) = if self.has_magnifier { main_window } else { centred(size) };
        let lens = match self.is_round() {
            true => Lens::round(self.framing, centre, radius.max(20.0)),
            false => window(self.visible_box(), size),
        };
        let mut scene = Scene::new(size, lens.viewport());
        let simulation = self.simulation();
        let magnified = self.magnified_framing();
        let round = self.shown_round.as_ref().map(|shown_round| RoundDrawing {
            approach: &simulation.approach,
            shown_round,
            lens: &lens,
            moment: self.moment,
            labels_details: magnified.is_none() && self.has_room_for_details(&lens),
            labels_the_rest: true,
        });

        let grid_numbers = if self.is_round() {
            grid(&mut scene, &lens)
        } else {
            draw_axes(&mut scene, &lens, [0, 1].map(|axis| self.axes.get(axis).map_or("", String::as_str)));
            Vec::new()
        };
        self.draw_target(&mut scene, &lens);
        self.draw_sweep(&mut scene, &lens);
        if let Some(round) = &round {
            round.draw_background(&mut scene);
        }
        self.draw_probe(&mut scene, &lens);
        self.draw_path(&mut scene, &lens);
        self.draw_cells(&mut scene, &lens);
        if let Some(round) = &round {
            round.draw_foreground(&mut scene);
        }
        if self.has_ring {
            simulation.ring.draw(&mut scene, &lens);
            if self.shows_legend(size) {
                legend(&mut scene, &lens, &simulation.ring, magnifier.0);
            }
        } else if self.is_round() {
            scene.outline(&lens.rim(), Ink::Rule.pen(2.0));
        }
        self.draw_normal_vector(&mut scene, &lens);
        if self.has_handles {
            self.add_handles(&mut scene, &lens);
        }
        self.name_cells(&mut scene, &lens);
        scene.avoid(&lens.rim());
        if self.is_round() {
            name_axes(&mut scene, &lens, &self.axes);
        }
        let mut scene = scene.finish();
        for (at, text) in grid_numbers {
            scene.text_if_clear(at, text, TEXT_SIZE - 1.0, Ink::Muted);
        }
        if let Some(framing) = magnified {
            self.draw_magnifier(&mut scene, &lens, Lens::round(framing, magnifier.0, magnifier.1));
        }
        self.describe(&mut scene);
        scene
    }

    fn draw_target(&self, scene: &mut Scene, lens: &Lens) {
        for part in &self.simulation().approach.target().parts {
            lens.part(scene, part);
        }
        for target_handle in self.target_handles.iter().filter(|target_handle| target_handle.role == Role::Position) {
            let Some(part) = self.simulation().approach.target().parts.get(target_handle.part) else { continue };
            let inwards =
                lens.pixel(part.nearest(minus(
                    target_handle.at,
                    [if self.is_round() { 0.2 } else { 0.42 } * self.framing.reach; 2],
                )));
            let at = if lens.contains(inwards) { inwards } else { lens.pixel(target_handle.at) };
            scene.label(at, point(-1.0, -1.0), "S", SYMBOL_SIZE + 2.0, Ink::Polar);
        }
    }

    /// V(·, y), and its distance from each part of the target that it misses.
    fn draw_sweep(&self, scene: &mut Scene, lens: &Lens) {
        let Some(reply) = &self.sweep else { return };
        let approach = &self.simulation().approach;
        let payoffs = approach.game().against_reply(reply);
        lens.hull(scene, &payoffs, Ink::Sum.pen(2.0).faded(0.85), 0.16);
        let reachable = hull(&payoffs);
        for part in &approach.target().parts {
            let found = separation(&reachable, part);
            if found.gap > approach.noise {
                let ends = gap_ends(&payoffs, part, found.direction, found.gap).map(|end| lens.pixel(end));
                lens.segment(scene, ends[0], ends[1], Ink::Sum.pen(1.6).dashed());
                let side = (ends[1] - ends[0]).perpendicular();
                scene.label(ends[0].towards(ends[1], 0.5), side, short(found.gap), TEXT_SIZE, Ink::Sum);
            }
        }
        let middle = lens.pixel(Framing::around(&payoffs).focus);
        scene.label(middle, middle - lens.centre, "V(·, y)", SYMBOL_SIZE - 1.0, Ink::Sum);
    }

    fn draw_probe(&self, scene: &mut Scene, lens: &Lens) {
        if let Some(probe) = self.probe.as_ref().filter(|probe| probe.reach.is_finite()) {
            draw_half_space(scene, lens, probe.direction, probe.reach, 1.0);
            reachable(scene, lens, &self.simulation().approach, &probe.mix, 1.0, true);
        }
    }

    /// Whether the last round's step has yet to be shown.
    fn is_before_the_move(&self) -> bool {
        self.shown_round.as_ref().is_some_and(|shown_round| shown_round.outcome.is_some())
            && self.moment < UPDATE as f64 + 0.6
    }

    fn draw_path(&self, scene: &mut Scene, lens: &Lens) {
        if self.simulation().is_deciding() {
            return;
        }
        let history = &self.snapshot.history;
        let shown = &history[..history.len() - usize::from(self.is_before_the_move())];
        let path = shown.iter().map(|measured| lens.pixel([measured.values[0], measured.values[1]]));
        scene.line(path, Ink::Before.pen(1.2).faded(0.4));
        if let Some(last) = shown.last().filter(|_| self.shown_round.is_none()) {
            lens.mark(scene, lens.pixel([last.values[0], last.values[1]]), 5.0, Mark::Disc, Ink::Before);
        }
    }

    fn draw_cells(&self, scene: &mut Scene, lens: &Lens) {
        let cells = self.simulation().approach.game().cells();
        for at in cells.iter().map(|&cell| lens.pixel(cell)) {
            if cells.len() > MANY_CELLS {
                lens.mark(scene, at, 2.9, Mark::Disc, Ink::Muted);
            } else {
                lens.mark(scene, at, 5.0, Mark::Disc, Ink::Paper);
                lens.mark(scene, at, 5.0, Mark::Ring, Ink::Muted);
            }
        }
    }

    fn action_labels(&self, player: Player) -> Vec<String> {
        shortened(&self.pairs.all_names(player), 8)
    }

    /// A label for each cell, row by row.
    fn cell_names(&self) -> Vec<String> {
        let [rows, columns] = [Player::First, Player::Second].map(|player| self.action_labels(player));
        rows.iter().flat_map(|row| columns.iter().map(move |column| format!("{row}·{column}"))).collect()
    }

    fn name_cells(&self, scene: &mut Scene, lens: &Lens) {
        let cells = self.simulation().approach.game().cells();
        if cells.len() > MOST_LABELLED_CELLS {
            return;
        }
        for (&cell, name) in cells.iter().zip(self.cell_names()) {
            let at = lens.pixel(cell);
            scene.label(at, point(0.0, at.y - lens.centre.y), name, TEXT_SIZE - 1.0, Ink::Muted);
        }
    }

    /// Draws the normal vector w as an arrow: across the rim in a round window, and otherwise on the supporting line.
    fn draw_normal_vector(&self, scene: &mut Scene, lens: &Lens) {
        let half_plane =
            self.shown_round.as_ref().filter(|_| self.moment > SEPARATE as f64).and_then(|it| it.plan.shield);
        let direction = self.probe.as_ref().map(|probe| probe.direction).or(half_plane.map(|(normal, _)| normal));
        let Some(direction) = direction else { return };
        let line = half_plane.and_then(|(normal, level)| lens.chord(normal, level));
        let along = on_screen(direction);
        let tail = match line.map(|[from, to]| from.towards(to, 0.2)) {
            _ if self.is_round() => on_ring(lens, direction, -24.0),
            Some(on_line) if lens.contains(on_line + along * 38.0) => on_line,
            Some(on_line) => on_line - along * 38.0,
            None => return,
        };
        scene.arrow(tail, tail + along * 38.0, Ink::Cone.pen(3.0));
        scene.label(tail + along * 14.0, along.perpendicular(), "w", SYMBOL_SIZE, Ink::Cone);
    }

    fn add_handles(&self, scene: &mut Scene, lens: &Lens) {
        let simulation = self.simulation();
        let mut add = |id, at, radius, label, drag_ink| scene.handles.push(Handle { id, at, radius, label, drag_ink });
        let pointed = self.probe.as_ref().map_or(simulation.ring.resting_direction(), |probe| probe.direction);
        add(RING_HANDLE, on_ring(lens, pointed, 5.0), 8.0, "A direction on the ring".into(), Some(Ink::Paper));
        for (index, (&cell, name)) in simulation.approach.game().cells().iter().zip(self.cell_names()).enumerate() {
            add(index, lens.pixel(cell), 9.0, format!("The payoff vector {name}"), Some(Ink::Paper));
        }
        let parts = simulation.approach.target().parts.len();
        for (index, target_handle) in self.target_handles.iter().enumerate() {
            add(
                FIRST_TARGET_HANDLE + index,
                lens.pixel(plus(target_handle.at, target_handle.offset)),
                9.0,
                target_handle.label(parts),
                Some(Ink::Polar),
            );
        }
        for target_handle in self.target_handles.iter().filter(|target_handle| target_handle.offset != [0.0; 2]) {
            let [at, handle] =
                [target_handle.at, plus(target_handle.at, target_handle.offset)].map(|at| lens.pixel(at));
            scene.line([at, handle + (at - handle).unit() * 8.0], Ink::Polar.pen(1.0).faded(0.6));
        }
        let Some(shown_round) = self.shown_round.as_ref().filter(|_| self.offers_columns && self.moment > FORCE as f64)
        else {
            return;
        };
        let column_names = self.action_labels(Player::Second);
        for (column, payoff) in simulation.approach.game().against_mix(&shown_round.plan.mix).into_iter().enumerate() {
            let at = lens.pixel(payoff);
            let column_name = &column_names[column];
            scene.mark(at, 10.0, Mark::Ring, Ink::Step, 1.0);
            let label = format!("Pick {column_name}");
            scene.handles.push(Handle { id: FIRST_COLUMN_HANDLE + column, at, radius: 16.0, label, drag_ink: None });
            scene.label(
                at + (lens.centre - at).unit() * 6.0,
                lens.centre - at,
                column_name,
                TEXT_SIZE + 1.0,
                Ink::Step,
            );
        }
    }

    /// The region that the magnifier shows: the average's step, and its projection unless that is far away.
    fn magnified_framing(&self) -> Option<Framing> {
        let shown_round =
            self.shown_round.as_ref().filter(|_| self.has_magnifier && self.snapshot.round >= FIRST_MAGNIFIED_ROUND)?;
        let before = shown_round.before?;
        let usual_step = self.framing.reach / self.snapshot.round as f64;
        let mut points = vec![before];
        points.extend(shown_round.outcome.as_ref().map(|outcome| outcome.average));
        points.extend(shown_round.plan.nearest.filter(|&nearest| length(minus(nearest, before)) < 5.0 * usual_step));
        let Framing { focus, reach } = Framing::around(&points);
        let reach = (2.1 * reach).max(0.35 * usual_step).max(1e-13 * length(focus));
        Some(Framing { focus, reach })
    }

    fn draw_magnifier(&self, scene: &mut Scene, main: &Lens, lens: Lens) {
        let Some(shown_round) = &self.shown_round else { return };
        let simulation = self.simulation();
        // The magnifier is a separate scene, so that its labels stay inside it.
        let corner = lens.centre - point(1.0, 1.0) * lens.radius;
        let lens = Lens { centre: lens.centre - corner, ..lens };
        let mut inset = Scene::flat(point(2.0, 2.0) * lens.radius);
        for part in &simulation.approach.target().parts {
            lens.part(&mut inset, part);
        }
        let approach = &simulation.approach;
        let round = RoundDrawing {
            approach,
            shown_round,
            lens: &lens,
            moment: self.moment,
            labels_details: true,
            labels_the_rest: false,
        };
        round.draw_background(&mut inset);
        let trail: Vec<Point> = simulation.trail.iter().map(|&average| lens.pixel(average)).collect();
        for ends in trail[..trail.len() - usize::from(shown_round.outcome.is_some())].windows(2) {
            if let Some(ends) = lens.clip_segment(ends[0], ends[1]) {
                inset.line(ends, Ink::Before.pen(1.0).faded(0.3));
            }
        }
        round.draw_foreground(&mut inset);
        inset.outline(&lens.rim(), Ink::Muted.pen(1.5));
        inset.avoid(&lens.rim());
        let times_larger = format!("×{}", digits(lens.zoom() / main.zoom(), 2));
        inset.text(point(2.0 * lens.radius, 4.0), times_larger, Align::End, TEXT_SIZE, Ink::Muted);
        scene.draw_inset(inset.finish(), corner);

        let place = main.pixel(lens.framing.focus);
        let radius = (lens.framing.reach * main.zoom()).max(11.0);
        if main.contains(place) && radius < 45.0 {
            scene.outline(&Lens { centre: place, radius, ..lens }.rim(), Ink::Muted.pen(1.0).faded(0.8));
        }
    }

    fn describe(&self, scene: &mut Scene) {
        let simulation = self.simulation();
        scene.labels_itself = true;
        scene.add_legend_entry(Swatch::Area(Ink::Polar), "S, the target");
        scene.add_legend_entry(Swatch::Mark(Mark::Ring, Ink::Muted), "a payoff vector of the table");
        scene.add_legend_entry(Swatch::Mark(Mark::Disc, Ink::Before), "ū, the average payoff");
        scene.add_legend_entry(Swatch::Area(Ink::Decision), "V(x, ·), the payoffs possible against x");
        if self.sweep.is_some() {
            scene.add_legend_entry(Swatch::Area(Ink::Sum), "V(·, y), the payoffs possible against y");
        }
        scene.note = match simulation.approach.target().parts.len() {
            _ if !self.has_handles => "",
            1 => "Point at the ring to see whether the half-plane facing that way can be forced.",
            _ => "The ring shows the half-planes of the part of the target with the smallest margin.",
        }
        .into();
        if self.has_ring && !self.shows_legend(scene.size) {
            scene.note += " The ring is thick where a half-plane cannot be forced.";
        }
        if self.snapshot.round > 64 {
            scene.note += " The path leaves out some rounds.";
        }
        let cells = simulation.approach.game().cells().len();
        scene.description = format!("The plane, with {cells} payoff vectors and the target. ");
        scene.description += &match simulation.play.last() {
            Some(last) => {
                format!(
                    "The average payoff is {}, at distance {} from the target.",
                    vector(&last.average, 2),
                    short(last.distance)
                )
            }
            None => "No round has been played.".into(),
        };
    }
}

/// The nearest points of a part and of the hull of `payoffs`, which are `gap` apart in `direction`.
fn gap_ends(payoffs: &[Vector], part: &Part, direction: Vector, gap: f64) -> [Vector; 2] {
    let nearest = payoffs.iter().copied().min_by(|&a, &b| part.distance(a).total_cmp(&part.distance(b)));
    let on_part = match nearest.filter(|&corner| part.distance(corner) <= gap * (1.0 + 1e-9)) {
        Some(corner) => part.nearest(corner),
        None => part.furthest(direction).unwrap_or_default(),
    };
    [on_part, plus(on_part, times(direction, gap))]
}
