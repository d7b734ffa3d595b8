//! The target's drag handles, and the edits made by dragging a handle or a payoff vector.
//!
//! A drag rounds the numbers that it moves, and leaves every other number exactly as it was.

use super::part_specs::reshape;
use super::state::ApproachState;
use crate::Result;
use crate::approach::part::PartSpec;
use crate::approach::plane::{Vector, length, minus, plus, times, unit};
use crate::formats::number;
use crate::formats::reading::Decimal;
use crate::page::playground::lens::{Framing, circle, nearest_on_line};
use std::rc::Rc;

/// As fractions of the window's radius: the least distance from a handle to a payoff vector or another handle, and how
/// far a handle is displaced if it would be nearer than that.
const LEAST_HANDLE_GAP: f64 = 0.13;
const HANDLE_OFFSET: f64 = 0.15;
/// The distance from a half-plane's edge to the handle that rotates it, as a fraction of the window's radius.
const ROTATION_HANDLE_DISTANCE: f64 = 0.3;

/// What a handle changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Position,
    Corner(usize),
    Radius,
    Rotation,
}

/// A drag handle of one part of the target.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct TargetHandle {
    pub part: usize,
    pub role: Role,
    /// The point that the handle moves.
    pub at: Vector,
    /// The handle is drawn at this offset from `at`, so that it covers no payoff vector and no other handle.
    pub offset: Vector,
    /// The part's reference point. A half-plane rotates about it.
    anchor: Vector,
}

impl TargetHandle {
    pub fn label(&self, parts: usize) -> String {
        let whose = if parts > 1 { format!("part {} of the target", self.part + 1) } else { "the target".into() };
        match self.role {
            Role::Position => format!("The place of {whose}"),
            Role::Corner(corner) => format!("Corner {} of {whose}", corner + 1),
            Role::Radius => format!("The radius of {whose}"),
            Role::Rotation => format!("The normal vector of {whose}"),
        }
    }
}

fn mean(points: &[Vector]) -> Vector {
    times(points.iter().copied().fold([0.0; 2], plus), 1.0 / points.len() as f64)
}

/// A part's reference point, by which the whole part is dragged.
pub(super) fn anchor(spec: &PartSpec, framing: Framing) -> Vector {
    match *spec {
        PartSpec::Polygon(ref points) => mean(points),
        PartSpec::Disc { centre, .. } => centre,
        PartSpec::HalfPlane { normal, level } => nearest_on_line(normal, level, framing.focus),
        PartSpec::Quadrant { corner } => corner,
    }
}

fn roles(spec: &PartSpec, anchor: Vector, framing: Framing) -> Vec<(Role, Vector)> {
    let mut roles = match *spec {
        PartSpec::Polygon(ref points) if points.len() > 1 => {
            points.iter().enumerate().map(|(corner, &at)| (Role::Corner(corner), at)).collect()
        }
        PartSpec::Disc { radius, .. } => vec![(Role::Radius, plus(anchor, [radius, 0.0]))],
        PartSpec::HalfPlane { normal, .. } => {
            vec![(
                Role::Rotation,
                minus(anchor, times(unit(normal).unwrap_or_default(), ROTATION_HANDLE_DISTANCE * framing.reach)),
            )]
        }
        PartSpec::Polygon(_) | PartSpec::Quadrant { .. } => Vec::new(),
    };
    roles.push((Role::Position, anchor));
    roles
}

/// The handles of every part of the target. During a drag, each handle keeps the offset that it has in `at_drag_start`,
/// so that it does not jump.
pub(crate) fn target_handles(
    state: &ApproachState,
    framing: Framing,
    at_drag_start: Option<&[TargetHandle]>,
) -> Vec<TargetHandle> {
    let mut occupied = state.pairs().cells();
    let mut target_handles: Vec<TargetHandle> = Vec::new();
    for (part, spec) in state.target.part_specs.iter().enumerate() {
        // During a drag, a half-plane keeps its centre of rotation.
        let start_anchor = at_drag_start
            .and_then(|handles| handles.iter().find(|handle| handle.part == part))
            .map(|handle| handle.anchor);
        let anchor = anchor(spec, Framing { focus: start_anchor.unwrap_or(framing.focus), ..framing });
        for (role, at) in roles(spec, anchor, framing) {
            let clearance = |offset: &Vector| {
                occupied.iter().map(|&other| length(minus(plus(at, *offset), other))).fold(f64::MAX, f64::min)
            };
            let offset = if let Some(handle) = at_drag_start.and_then(|handles| handles.get(target_handles.len())) {
                handle.offset
            } else if clearance(&[0.0; 2]) >= LEAST_HANDLE_GAP * framing.reach {
                [0.0; 2]
            } else {
                // Prefer a position that is clear of other points, outside the target, and near the window's centre.
                let score = |offset: &Vector| {
                    let place = plus(at, *offset);
                    clearance(offset) + 0.5 * state.target.distance(place) - 0.2 * length(minus(place, framing.focus))
                };
                let places = circle(8).map(|direction| times(direction, HANDLE_OFFSET * framing.reach));
                places.max_by(|a, b| score(a).total_cmp(&score(b))).unwrap_or_default()
            };
            occupied.push(plus(at, offset));
            target_handles.push(TargetHandle { part, role, at, offset, anchor });
        }
    }
    target_handles
}

/// The sum, as a short decimal where it differs from one only by rounding error: 0.1 + 0.2 is 0.3.
fn decimal_sum(a: f64, b: f64) -> f64 {
    let sum = a + b;
    let error = 2.0 * f64::EPSILON * a.abs().max(b.abs());
    let short = if sum.abs() <= error { 0.0 } else { format!("{sum:.10e}").parse().unwrap_or(sum) };
    if b != 0.0 && (short - sum).abs() <= error { short } else { sum }
}

/// `level` + ⟨normal, shift⟩.
fn shifted_level(level: f64, normal: Vector, shift: Vector) -> f64 {
    decimal_sum(decimal_sum(level, normal[0] * shift[0]), normal[1] * shift[1])
}

/// The displacement of a point that is dragged towards `to`, snapped to round numbers. A very short drag gives 0.
fn shift_of(from: Vector, to: Vector, framing: Framing) -> Vector {
    let shift = |to: Vector| minus(to, from).map(|distance| framing.snap(distance));
    if shift(to) == [0.0; 2] { [0.0; 2] } else { shift(framing.confine(to)) }
}

/// The new coordinates of a dragged point, snapped to round numbers. A coordinate that does not move is `None`.
fn snapped_destination(from: Vector, to: Vector, framing: Framing) -> [Option<f64>; 2] {
    let shift = shift_of(from, to, framing);
    let to = framing.confine(to);
    [0, 1].map(|axis| (shift[axis] != 0.0).then(|| framing.snap(to[axis])))
}

pub(super) fn drag_cell(state: &mut ApproachState, index: usize, to: Vector, framing: Framing) -> Result<()> {
    let Some(&from) = state.pairs().cells().get(index) else { return Ok(()) };
    let columns = state.across.columns;
    for (half, value) in [&mut state.across, &mut state.up].into_iter().zip(snapped_destination(from, to, framing)) {
        if let Some(value) = value {
            Rc::make_mut(half).set(index / columns, index % columns, &number::write(value), Decimal::Point)?;
        }
    }
    Ok(())
}

pub(super) fn drag_target_handle(
    state: &mut ApproachState,
    handle: &TargetHandle,
    position: Vector,
    framing: Framing,
) -> Result<()> {
    let to = minus(position, handle.offset);
    if shift_of(handle.at, to, framing) == [0.0; 2] {
        return Ok(());
    }
    let destination = |from: Vector| {
        let [x, y] = snapped_destination(from, to, framing);
        [x.unwrap_or(from[0]), y.unwrap_or(from[1])]
    };
    reshape(&mut state.target, |part_specs| {
        let Some(spec) = part_specs.get_mut(handle.part) else { return };
        let anchor = anchor(spec, Framing { focus: handle.anchor, ..framing });
        let shift = shift_of(anchor, to, framing);
        match (spec, handle.role) {
            (PartSpec::Polygon(points), Role::Corner(corner)) if corner < points.len() => {
                points[corner] = destination(points[corner]);
            }
            (PartSpec::Polygon(points), Role::Position) => {
                for point in points {
                    *point = [decimal_sum(point[0], shift[0]), decimal_sum(point[1], shift[1])];
                }
            }
            (PartSpec::Disc { radius, .. }, Role::Radius) => {
                *radius = framing.snap(length(minus(framing.confine(to), anchor)));
            }
            (PartSpec::Disc { centre, .. }, _) => *centre = destination(*centre),
            (PartSpec::HalfPlane { normal, level }, Role::Rotation) => {
                let Some(direction) = unit(minus(anchor, to)) else { return };
                *normal = direction.map(|coordinate| (coordinate * 100.0).round() / 100.0 + 0.0);
                *level = shifted_level(0.0, *normal, anchor);
            }
            (PartSpec::HalfPlane { normal, level }, _) => *level = shifted_level(*level, *normal, shift),
            (PartSpec::Quadrant { corner }, _) => *corner = destination(*corner),
            (PartSpec::Polygon(_), _) => {}
        }
    })
}

/// Removes a polygon's corner. Does nothing for any other kind of handle.
pub(super) fn remove_corner(state: &mut ApproachState, handle: &TargetHandle) -> Result<()> {
    reshape(&mut state.target, |part_specs| {
        if let (Some(PartSpec::Polygon(points)), Role::Corner(corner)) = (part_specs.get_mut(handle.part), handle.role)
            && corner < points.len()
        {
            points.remove(corner);
        }
    })
}

#[test]
fn each_handle_goes_where_it_is_dragged_and_none_covers_a_cell() {
    let framing = Framing { focus: [0.5, 0.5], reach: 1.0 };
    for goal in ["polygon:0,0;1,1", "polygon:0,0", "disc:0.5,0.5,0", "quadrant:1,1", "halfplane:0,2,1"] {
        let start = ApproachState { target: goal.parse().unwrap(), ..ApproachState::default() };
        let before = target_handles(&start, framing, None);
        for (index, handle) in before.iter().enumerate().filter(|(_, handle)| handle.role != Role::Rotation) {
            let position = plus(handle.at, handle.offset);
            assert!(
                start.pairs().cells().iter().all(|&cell| length(minus(cell, position)) >= LEAST_HANDLE_GAP),
                "{goal}"
            );
            let shift = if handle.role == Role::Radius { [0.2, 0.0] } else { [0.0, 0.1] };
            let mut state = start.clone();
            drag_target_handle(&mut state, handle, plus(position, shift), framing).unwrap();
            let after = &target_handles(&state, framing, Some(&before))[index];
            assert!(length(minus(after.at, plus(handle.at, shift))) < 1e-12, "{goal}: {handle:?} went to {after:?}");
        }
    }
}

#[cfg(test)]
mod invariants {
    use super::*;
    use crate::page::playground::Pairs;

    const FRAMING: Framing = Framing { focus: [0.5, 0.5], reach: 1.0 };

    fn with_target(goal: &str) -> ApproachState {
        ApproachState { target: goal.parse().unwrap(), ..ApproachState::default() }
    }

    fn dragged(goal: &str, role: Role, by: Vector) -> ApproachState {
        let mut state = with_target(goal);
        let handle = target_handles(&state, FRAMING, None).into_iter().find(|handle| handle.role == role).unwrap();
        drag_target_handle(&mut state, &handle, plus(plus(handle.at, handle.offset), by), FRAMING).unwrap();
        state
    }

    #[test]
    fn a_press_with_no_movement_changes_nothing() {
        let mut start = with_target("polygon:1/3,0;1,1/7;0,1|disc:1/3,1/7,1/9|halfplane:1,3,1/3|quadrant:1/3,1/7");
        start.set_pairs(Pairs::written(["1/3,0.123", "1/7,2/3"], ["", ""]));
        let mut state = start.clone();
        for handle in target_handles(&start, FRAMING, None) {
            drag_target_handle(&mut state, &handle, plus(handle.at, handle.offset), FRAMING).unwrap();
        }
        for (index, cell) in start.pairs().cells().into_iter().enumerate() {
            drag_cell(&mut state, index, cell, FRAMING).unwrap();
        }
        assert_eq!(state, start);
    }

    #[test]
    fn a_handle_changes_only_what_it_drags() {
        for (goal, role, by, wanted) in [
            ("polygon:0.1,1/3;0.1234,1/7", Role::Position, [0.2, 0.0], "polygon:0.3,1/3;0.3234,1/7"),
            ("polygon:0.1,1/3;1/7,1/9", Role::Corner(0), [0.2, 0.0], "polygon:0.3,1/3;1/7,1/9"),
            ("disc:0.1,1/3,1/7|disc:1/3,1,1/9", Role::Position, [0.2, 0.0], "disc:0.3,1/3,1/7|disc:1/3,1,1/9"),
            ("disc:1/3,1/7,0.1", Role::Radius, [0.2, 0.0], "disc:1/3,1/7,0.3"),
            ("quadrant:1/3,0.1", Role::Position, [0.0, 0.2], "quadrant:1/3,0.3"),
            ("halfplane:1/3,2,1.001", Role::Position, [0.0, 0.2], "halfplane:1/3,2,1.401"),
            // The edge turns about (0.5, 0.625). The handle goes from below that point to the left of it.
            ("halfplane:0,2,1.25", Role::Rotation, [-0.3, 0.3], "halfplane:1,0,0.5"),
        ] {
            assert_eq!(dragged(goal, role, by), with_target(wanted), "{goal}, {role:?}");
        }
    }

    #[test]
    fn a_cell_that_is_dragged_sideways_keeps_every_other_fraction() {
        let mut state = ApproachState::default();
        state.set_pairs(Pairs::written(["1/3,1/9", "1/7,2/3"], ["", ""]));
        drag_cell(&mut state, 0, [0.501, 0.144], FRAMING).unwrap();
        assert_eq!([0, 1].map(|column| state.pairs().text([0, column])), ["0.5, 1/7", "1/9, 2/3"]);
    }
}
