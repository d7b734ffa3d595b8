//! A disc that is excludable until it grows large enough.

use super::demo::{At, Demo, Pane, Values, brisk, named, plain};
use super::figure::NamedFigure;
use super::plane::{Plane, SQUARE_CAPTION, pane_of, square_game};
use super::state::{Rival, Settings};
use crate::approach::{Target, Verdict};
use crate::page::draw::wording::vector;
use crate::page::playground::phases::PICK;
use crate::page::shell::widgets::{Table, slider};
use crate::page::views::approach::contest::Contest;
use crate::page::views::approach::dial::Probe;
use crate::page::views::approach::picture::Picture;
use crate::page::views::approach::state::RivalSeat;
use crate::page::views::approach::words::mix_text;
use std::ops::RangeInclusive;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| slider(&settings.field(Settings::radius()), [0.5, 4.0, 0.1]),
    in_full: Some(
        "view=approach&across=0,0;4,4&up=0,4;0,4&goal=disc:2,1.5,1.5&row-names=A,B&column-names=L,R&rival=excluding",
    ),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let disc = Target::disc([2.0, 1.5], settings.radius).expect("the key's range is sound");
    let mut state = square_game(disc, Rival::Greedy);
    state.rival = RivalSeat::Excluding;
    state.axes = Rc::default();
    Rc::new(Exclusion(Plane::new(state)))
}

/// The learner's projections are left out, since this figure is about what the adversary can do.
struct Exclusion(Plane);

impl Demo for Exclusion {
    fn phases(&self) -> &'static [&'static str] {
        &["Play"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=100
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| brisk(shown).max(1.0)
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let picture = Picture {
            telling: None,
            has_dial: true,
            sweep: self.excluding_strategy().cloned(),
            probe: unforced(&self.0, at.round).filter(|_| at.focus.is_some()),
            ..self.0.picture(at.round, at.moment)
        };
        vec![pane_of(picture)]
    }

    fn table(&self, at: At) -> Option<Table> {
        Some(self.0.table(SQUARE_CAPTION, at.round, PICK))
    }

    fn words(&self, at: At) -> [String; 2] {
        let sentence = match self.excluding_strategy() {
            Some(strategy) => {
                format!("The disc is excludable: the adversary plays $y = {}$ in every round.", mix_text(strategy))
            }
            None => "The disc is approachable, and every half-plane that contains it is forceable.".into(),
        };
        let numbers = self.0.telling(at.round).and_then(|telling| telling.outcome).map(|round| {
            format!(
                "The average, the dot at ${}$, is at distance ${}$ from the disc.",
                vector(&round.average, 2),
                plain(round.distance)
            )
        });
        [sentence, numbers.unwrap_or_default()]
    }

    fn values(&self, round: u64) -> Values {
        named(
            ["half-plane", "margin", "distance"],
            numbers(&self.0, round),
            "this disc is approachable, so make it smaller",
        )
    }
}

impl Exclusion {
    fn excluding_strategy(&self) -> Option<&Vec<f64>> {
        if let Verdict::Excludable { mix, .. } = self.0.approach.verdict() { Some(mix) } else { None }
    }
}

/// The half-plane that is hardest to force, unless all can be.
fn unforced(plane: &Plane, round: u64) -> Option<Probe> {
    let direction = plane.reel.at(round).of::<Contest>().dial.resting_direction();
    Some(Probe::new(&plane.approach, direction)).filter(|probe| !probe.is_forced)
}

fn numbers(plane: &Plane, round: u64) -> Option<[String; 3]> {
    let Probe { direction, reach, reply, .. } = unforced(plane, round)?;
    let value = plane.approach.game().along(direction).value;
    let distance = plane.telling(round)?.outcome?.distance;
    Some([
        format!(
            "along $\\Cone{{w}} = {}$ the learner's best strategy still allows ${} > {}$",
            vector(&direction, 2),
            plain(value),
            plain(reach)
        ),
        format!("$y = {}$ and $δ = {}$", mix_text(&reply), plain(value - reach)),
        format!("$\\Distance{{d}} = {} ≥ {}$", plain(distance), plain(value - reach)),
    ])
}
