//! The handles of the target, and what dragging a handle or a cell does.
//!
//! A drag rounds the numbers that it moves, and leaves every other number exactly as it was.

use super::outlines::reshape;
use super::state::Approaching;
use crate::Result;
use crate::approach::part::Outline;
use crate::approach::plane::{Vector, length, minus, plus, times, unit};
use crate::formats::number;
use crate::formats::reading::Decimal;
use crate::page::playground::lens::{Framing, circle, foot};
use std::rc::Rc;

/// As fractions of the window's reach: how near two handles may be, and how far one then stands aside.
const CROWDED: f64 = 0.13;
const ASIDE: f64 = 0.15;
/// How far from a half-plane's edge the handle that turns it is.
const LEVER: f64 = 0.3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    Whole,
    Corner(usize),
    Radius,
    Turn,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grip {
    pub part: usize,
    pub role: Role,
    /// The point that it moves.
    pub at: Vector,
    /// Where the handle is from there, so that it covers no cell and no other handle.
    pub aside: Vector,
    /// The point that stands for the part's place. A half-plane turns about it.
    anchor: Vector,
}

impl Grip {
    pub fn label(&self, parts: usize) -> String {
        let whose = if parts > 1 { format!("part {} of the target", self.part + 1) } else { "the target".into() };
        match self.role {
            Role::Whole => format!("The place of {whose}"),
            Role::Corner(corner) => format!("Corner {} of {whose}", corner + 1),
            Role::Radius => format!("The radius of {whose}"),
            Role::Turn => format!("The normal vector of {whose}"),
        }
    }
}

fn mean(points: &[Vector]) -> Vector {
    times(points.iter().copied().fold([0.0; 2], plus), 1.0 / points.len() as f64)
}

/// The point that stands for a part's place.
pub(super) fn anchor(outline: &Outline, framing: Framing) -> Vector {
    match *outline {
        Outline::Polygon(ref points) => mean(points),
        Outline::Disc { centre, .. } => centre,
        Outline::HalfPlane { normal, level } => foot(normal, level, framing.focus),
        Outline::Quadrant { corner } => corner,
    }
}

fn roles(outline: &Outline, anchor: Vector, framing: Framing) -> Vec<(Role, Vector)> {
    let mut roles = match *outline {
        Outline::Polygon(ref points) if points.len() > 1 => {
            points.iter().enumerate().map(|(corner, &at)| (Role::Corner(corner), at)).collect()
        }
        Outline::Disc { radius, .. } => vec![(Role::Radius, plus(anchor, [radius, 0.0]))],
        Outline::HalfPlane { normal, .. } => {
            vec![(Role::Turn, minus(anchor, times(unit(normal).unwrap_or_default(), LEVER * framing.reach)))]
        }
        Outline::Polygon(_) | Outline::Quadrant { .. } => Vec::new(),
    };
    roles.push((Role::Whole, anchor));
    roles
}

/// During a drag, `held` are the grips as it began: each keeps standing aside as it did then.
pub(crate) fn grips(state: &Approaching, framing: Framing, held: Option<&[Grip]>) -> Vec<Grip> {
    let mut taken = state.pairs().cells();
    let mut grips: Vec<Grip> = Vec::new();
    for (part, outline) in state.target.outlines.iter().enumerate() {
        // A half-plane keeps the point that it turns about.
        let held_anchor = held.and_then(|held| held.iter().find(|grip| grip.part == part)).map(|grip| grip.anchor);
        let anchor = anchor(outline, Framing { focus: held_anchor.unwrap_or(framing.focus), ..framing });
        for (role, at) in roles(outline, anchor, framing) {
            let room = |aside: &Vector| {
                taken.iter().map(|&other| length(minus(plus(at, *aside), other))).fold(f64::MAX, f64::min)
            };
            let aside = if let Some(grip) = held.and_then(|held| held.get(grips.len())) {
                grip.aside
            } else if room(&[0.0; 2]) >= CROWDED * framing.reach {
                [0.0; 2]
            } else {
                // Of the roomiest places, one that is off the target and near the middle of the window.
                let worth = |aside: &Vector| {
                    let place = plus(at, *aside);
                    room(aside) + 0.5 * state.target.distance(place) - 0.2 * length(minus(place, framing.focus))
                };
                let places = circle(8).map(|direction| times(direction, ASIDE * framing.reach));
                places.max_by(|a, b| worth(a).total_cmp(&worth(b))).unwrap_or_default()
            };
            taken.push(plus(at, aside));
            grips.push(Grip { part, role, at, aside, anchor });
        }
    }
    grips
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

/// The round numbers by which a point moves when it is dragged towards `to`. A drag too short to see moves it by 0.
fn shift_of(from: Vector, to: Vector, framing: Framing) -> Vector {
    let shift = |to: Vector| minus(to, from).map(|distance| framing.snap(distance));
    if shift(to) == [0.0; 2] { [0.0; 2] } else { shift(framing.confine(to)) }
}

/// Where a dragged point lands: each coordinate that moves becomes a round number, and any other is `None`.
fn landing(from: Vector, to: Vector, framing: Framing) -> [Option<f64>; 2] {
    let shift = shift_of(from, to, framing);
    let to = framing.confine(to);
    [0, 1].map(|axis| (shift[axis] != 0.0).then(|| framing.snap(to[axis])))
}

pub(super) fn drag_cell(state: &mut Approaching, index: usize, to: Vector, framing: Framing) -> Result<()> {
    let Some(&from) = state.pairs().cells().get(index) else { return Ok(()) };
    let columns = state.across.columns;
    for (half, value) in [&mut state.across, &mut state.up].into_iter().zip(landing(from, to, framing)) {
        if let Some(value) = value {
            Rc::make_mut(half).set(index / columns, index % columns, &number::write(value), Decimal::Point)?;
        }
    }
    Ok(())
}

pub(super) fn drag_grip(state: &mut Approaching, grip: &Grip, handle: Vector, framing: Framing) -> Result<()> {
    let to = minus(handle, grip.aside);
    if shift_of(grip.at, to, framing) == [0.0; 2] {
        return Ok(());
    }
    let landed = |from: Vector| {
        let [x, y] = landing(from, to, framing);
        [x.unwrap_or(from[0]), y.unwrap_or(from[1])]
    };
    reshape(&mut state.target, |outlines| {
        let Some(outline) = outlines.get_mut(grip.part) else { return };
        let anchor = anchor(outline, Framing { focus: grip.anchor, ..framing });
        let shift = shift_of(anchor, to, framing);
        match (outline, grip.role) {
            (Outline::Polygon(points), Role::Corner(corner)) if corner < points.len() => {
                points[corner] = landed(points[corner]);
            }
            (Outline::Polygon(points), Role::Whole) => {
                for point in points {
                    *point = [decimal_sum(point[0], shift[0]), decimal_sum(point[1], shift[1])];
                }
            }
            (Outline::Disc { radius, .. }, Role::Radius) => {
                *radius = framing.snap(length(minus(framing.confine(to), anchor)));
            }
            (Outline::Disc { centre, .. }, _) => *centre = landed(*centre),
            (Outline::HalfPlane { normal, level }, Role::Turn) => {
                let Some(direction) = unit(minus(anchor, to)) else { return };
                *normal = direction.map(|coordinate| (coordinate * 100.0).round() / 100.0 + 0.0);
                *level = shifted_level(0.0, *normal, anchor);
            }
            (Outline::HalfPlane { normal, level }, _) => *level = shifted_level(*level, *normal, shift),
            (Outline::Quadrant { corner }, _) => *corner = landed(*corner),
            (Outline::Polygon(_), _) => {}
        }
    })
}

/// Takes away a polygon's corner. Other handles have nothing to take away.
pub(super) fn remove_corner(state: &mut Approaching, grip: &Grip) -> Result<()> {
    reshape(&mut state.target, |outlines| {
        if let (Some(Outline::Polygon(points)), Role::Corner(corner)) = (outlines.get_mut(grip.part), grip.role)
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
        let start = Approaching { target: goal.parse().unwrap(), ..Approaching::default() };
        let before = grips(&start, framing, None);
        for (index, grip) in before.iter().enumerate().filter(|(_, grip)| grip.role != Role::Turn) {
            let handle = plus(grip.at, grip.aside);
            assert!(start.pairs().cells().iter().all(|&cell| length(minus(cell, handle)) >= CROWDED), "{goal}");
            let shift = if grip.role == Role::Radius { [0.2, 0.0] } else { [0.0, 0.1] };
            let mut state = start.clone();
            drag_grip(&mut state, grip, plus(handle, shift), framing).unwrap();
            let after = &grips(&state, framing, Some(&before))[index];
            assert!(length(minus(after.at, plus(grip.at, shift))) < 1e-12, "{goal}: {grip:?} went to {after:?}");
        }
    }
}

#[cfg(test)]
mod invariants {
    use super::*;
    use crate::page::playground::Pairs;

    const FRAMING: Framing = Framing { focus: [0.5, 0.5], reach: 1.0 };

    fn with_target(goal: &str) -> Approaching {
        Approaching { target: goal.parse().unwrap(), ..Approaching::default() }
    }

    fn dragged(goal: &str, role: Role, by: Vector) -> Approaching {
        let mut state = with_target(goal);
        let grip = grips(&state, FRAMING, None).into_iter().find(|grip| grip.role == role).unwrap();
        drag_grip(&mut state, &grip, plus(plus(grip.at, grip.aside), by), FRAMING).unwrap();
        state
    }

    #[test]
    fn a_press_with_no_movement_changes_nothing() {
        let mut start = with_target("polygon:1/3,0;1,1/7;0,1|disc:1/3,1/7,1/9|halfplane:1,3,1/3|quadrant:1/3,1/7");
        start.set_pairs(Pairs::written(["1/3,0.123", "1/7,2/3"], ["", ""]));
        let mut state = start.clone();
        for grip in grips(&start, FRAMING, None) {
            drag_grip(&mut state, &grip, plus(grip.at, grip.aside), FRAMING).unwrap();
        }
        for (index, cell) in start.pairs().cells().into_iter().enumerate() {
            drag_cell(&mut state, index, cell, FRAMING).unwrap();
        }
        assert_eq!(state, start);
    }

    #[test]
    fn a_handle_changes_only_what_it_drags() {
        for (goal, role, by, wanted) in [
            ("polygon:0.1,1/3;0.1234,1/7", Role::Whole, [0.2, 0.0], "polygon:0.3,1/3;0.3234,1/7"),
            ("polygon:0.1,1/3;1/7,1/9", Role::Corner(0), [0.2, 0.0], "polygon:0.3,1/3;1/7,1/9"),
            ("disc:0.1,1/3,1/7|disc:1/3,1,1/9", Role::Whole, [0.2, 0.0], "disc:0.3,1/3,1/7|disc:1/3,1,1/9"),
            ("disc:1/3,1/7,0.1", Role::Radius, [0.2, 0.0], "disc:1/3,1/7,0.3"),
            ("quadrant:1/3,0.1", Role::Whole, [0.0, 0.2], "quadrant:1/3,0.3"),
            ("halfplane:1/3,2,1.001", Role::Whole, [0.0, 0.2], "halfplane:1/3,2,1.401"),
            // The edge turns about (0.5, 0.625). The handle goes from below that point to the left of it.
            ("halfplane:0,2,1.25", Role::Turn, [-0.3, 0.3], "halfplane:1,0,0.5"),
        ] {
            assert_eq!(dragged(goal, role, by), with_target(wanted), "{goal}, {role:?}");
        }
    }

    #[test]
    fn a_cell_that_is_dragged_sideways_keeps_every_other_fraction() {
        let mut state = Approaching::default();
        state.set_pairs(Pairs::written(["1/3,1/9", "1/7,2/3"], ["", ""]));
        drag_cell(&mut state, 0, [0.501, 0.144], FRAMING).unwrap();
        assert_eq!([0, 1].map(|column| state.pairs().text([0, column])), ["0.5, 1/7", "1/9, 2/3"]);
    }
}
