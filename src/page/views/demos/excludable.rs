//! A disc that is excludable until it grows large enough.

use super::demo::{At, Demo, Pane, Values, named, plain};
use super::figure::NamedFigure;
use super::plane::{Chase, Plane, pane_of, preset};
use super::state::{Rival, Settings};
use crate::approach::{Target, Verdict};
use crate::page::draw::wording::vector;
use crate::page::shell::widgets::slider;
use crate::page::views::approach::contest::Contest;
use crate::page::views::approach::dial::Probe;
use crate::page::views::approach::state::RivalSeat;
use crate::page::views::approach::words::mix_text;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| slider(&settings.field(Settings::radius()), [0.5, 4.0, 0.1]),
    in_full: "view=approach&across=-3,-2,4;-1,-2,4;-3,-1,2&up=1,-5,-5;4,3,4;0,3,-2&goal=disc:0.5,2,1.5",
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let mut state = preset("disc", Rival::Greedy);
    state.target = Target::disc([0.5, 2.0], settings.radius).expect("the key's range is sound");
    state.rival = RivalSeat::Excluding;
    Rc::new(Chase { plane: Plane::new(state), last_round: 100, caption: None, panes, values })
}

/// The half-plane that is hardest to force, unless all can be.
fn unforced(plane: &Plane, round: u64) -> Option<Probe> {
    let direction = plane.reel.at(round).of::<Contest>().dial.resting_direction();
    Some(Probe::new(&plane.approach, direction)).filter(|probe| !probe.is_forced)
}

fn panes(plane: &Plane, at: At) -> Vec<Pane> {
    let mut picture = plane.picture(at.round, at.moment);
    picture.has_dial = true;
    if let Verdict::Excludable { mix, .. } = plane.approach.verdict() {
        picture.sweep = Some(mix.clone());
    }
    picture.probe = unforced(plane, at.round).filter(|_| at.focus.is_some());
    picture.telling.take_if(|_| picture.probe.is_some());
    vec![pane_of(picture)]
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 3]> {
    let Probe { direction, reach, reply, .. } = unforced(plane, round)?;
    let value = plane.approach.game().along(direction).value;
    let distance = plane.telling(round)?.outcome?.distance;
    Some([
        format!(
            "along $\\Cone{{λ}} = {}$ the best mix leaves ${} > {}$",
            vector(&direction, 2),
            plain(value),
            plain(reach)
        ),
        format!("$q = {}$ and $δ = {}$", mix_text(&reply), plain(value - reach)),
        format!("$\\Distance{{d}} = {} ≥ {}$", plain(distance), plain(value - reach)),
    ])
}

fn values(plane: &Plane, round: u64) -> Values {
    named(["half-plane", "margin", "distance"], numbers(plane, round), "this disc is approachable. Shrink it.")
}
