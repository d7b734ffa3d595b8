//! The handles of the target, and what dragging a handle or a cell does.

use super::outlines::reshape;
use super::state::Approaching;
use crate::Result;
use crate::approach::part::Outline;
use crate::approach::plane::{Vector, inner, length, minus, plus, times, unit};
use crate::formats::number;
use crate::page::playground::lens::{Framing, circle, foot};

/// As shares of the window's reach: how near two handles may be, and how far one then stands aside.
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
}

impl Grip {
    pub fn label(&self, parts: usize) -> String {
        let whose = if parts > 1 { format!("part {} of the target", self.part + 1) } else { "the target".into() };
        match self.role {
            Role::Whole => format!("The place of {whose}"),
            Role::Corner(corner) => format!("Corner {} of {whose}", corner + 1),
            Role::Radius => format!("The radius of {whose}"),
            Role::Turn => format!("The direction of {whose}"),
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

fn roles(outline: &Outline, framing: Framing) -> Vec<(Role, Vector)> {
    let anchor = anchor(outline, framing);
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
        for (role, at) in roles(outline, framing) {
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
            grips.push(Grip { part, role, at, aside });
        }
    }
    grips
}

pub(super) fn drag_cell(state: &mut Approaching, index: usize, to: Vector, framing: Framing) -> Result<()> {
    let [x, y] = framing.confine(to).map(|value| number::write(framing.snap(value)));
    let mut pairs = state.pairs();
    let columns = pairs.shape()[1];
    pairs.set_text([index / columns, index % columns], &format!("{x}, {y}"))?;
    state.set_pairs(pairs);
    Ok(())
}

pub(super) fn drag_grip(state: &mut Approaching, grip: &Grip, handle: Vector, framing: Framing) -> Result<()> {
    let to = framing.confine(minus(handle, grip.aside));
    let snapped = |at: Vector| at.map(|value| framing.snap(value));
    reshape(&mut state.target, |outlines| {
        let Some(outline) = outlines.get_mut(grip.part) else { return };
        let anchor = anchor(outline, framing);
        match (outline, grip.role) {
            (Outline::Polygon(points), Role::Corner(corner)) if corner < points.len() => points[corner] = snapped(to),
            (Outline::Polygon(points), Role::Whole) => {
                let shift = snapped(minus(to, anchor));
                for point in points {
                    *point = snapped(plus(*point, shift));
                }
            }
            (Outline::Disc { radius, .. }, Role::Radius) => *radius = framing.snap(length(minus(to, anchor))),
            (Outline::Disc { centre, .. }, _) => *centre = snapped(to),
            (Outline::HalfPlane { normal, level }, role) => {
                let turned = unit(minus(anchor, to)).filter(|_| role == Role::Turn);
                let direction = turned.or(unit(*normal)).unwrap_or([0.0, 1.0]);
                *normal = direction.map(|coordinate| (coordinate * 100.0).round() / 100.0 + 0.0);
                *level = framing.snap(inner(*normal, if role == Role::Turn { anchor } else { to }));
            }
            (Outline::Quadrant { corner }, _) => *corner = snapped(to),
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
