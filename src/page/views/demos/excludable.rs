//! A disc that is excludable until it grows large enough.

use super::approach_run::{ApproachRun, SQUARE_CAPTION, pane_of, square_game};
use super::demo::{Demo, LiveValues, Pane, Playhead, fast_pace, format_number, named_values};
use super::figure::NamedFigure;
use super::state::{AdversaryKind, Settings};
use crate::approach::{Target, Verdict};
use crate::page::draw::wording::vector;
use crate::page::playground::phases::RESPOND;
use crate::page::shell::widgets::{Table, slider};
use crate::page::views::approach::picture::Picture;
use crate::page::views::approach::ring::Probe;
use crate::page::views::approach::simulation::ApproachSimulation;
use crate::page::views::approach::state::AdversaryChoice;
use crate::page::views::approach::words::strategy_text;
use std::ops::RangeInclusive;
use std::rc::Rc;

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls: |settings| slider(&settings.field(Settings::radius()), [0.5, 4.0, 0.1]),
    full_view_link: Some(
        "view=approach&across=0,0;4,4&up=0,4;0,4&goal=disc:2,1.5,1.5&row-names=A,B&column-names=L,R&rival=excluding",
    ),
};

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let disc = Target::disc([2.0, 1.5], settings.radius).expect("the key's range is sound");
    let mut state = square_game(disc, AdversaryKind::Greedy);
    state.adversary = AdversaryChoice::Excluding;
    state.axes = Rc::default();
    Rc::new(ExcludableDemo(ApproachRun::new(state)))
}

/// The learner's projections are left out, since this figure is about what the adversary can do.
struct ExcludableDemo(ApproachRun);

impl Demo for ExcludableDemo {
    fn phases(&self) -> &'static [&'static str] {
        &["Play"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        2..=100
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| fast_pace(shown).max(1.0)
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let picture = Picture {
            shown_round: None,
            has_ring: true,
            sweep: self.excluding_strategy().cloned(),
            probe: unforceable_half_plane(&self.0, at.round).filter(|_| at.focus.is_some()),
            ..self.0.picture(at.round, at.moment)
        };
        vec![pane_of(picture)]
    }

    fn table(&self, at: Playhead) -> Option<Table> {
        Some(self.0.table(SQUARE_CAPTION, at.round, RESPOND))
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let sentence = match self.excluding_strategy() {
            Some(strategy) => {
                format!("The disc is excludable: the adversary plays $y = {}$ in every round.", strategy_text(strategy))
            }
            None => "The disc is approachable, and every half-plane that contains it is forceable.".into(),
        };
        let numbers = self.0.shown_round(at.round).and_then(|shown_round| shown_round.outcome).map(|round| {
            format!(
                "The average, the dot at ${}$, is at distance ${}$ from the disc.",
                vector(&round.average, 2),
                format_number(round.distance)
            )
        });
        [sentence, numbers.unwrap_or_default()]
    }

    fn values(&self, round: u64) -> LiveValues {
        named_values(
            ["half-plane", "margin", "distance"],
            numbers(&self.0, round),
            "this disc is approachable, so make it smaller",
        )
    }
}

impl ExcludableDemo {
    fn excluding_strategy(&self) -> Option<&Vec<f64>> {
        if let Verdict::Excludable { mix, .. } = self.0.approach.verdict() { Some(mix) } else { None }
    }
}

/// The half-plane that is hardest to force, or `None` if every half-plane that contains the target can be forced.
fn unforceable_half_plane(run: &ApproachRun, round: u64) -> Option<Probe> {
    let direction = run.simulation.at(round).of::<ApproachSimulation>().ring.resting_direction();
    Some(Probe::new(&run.approach, direction)).filter(|probe| !probe.is_forced)
}

fn numbers(run: &ApproachRun, round: u64) -> Option<[String; 3]> {
    let Probe { direction, reach, reply, .. } = unforceable_half_plane(run, round)?;
    let value = run.approach.game().along(direction).value;
    let distance = run.shown_round(round)?.outcome?.distance;
    Some([
        format!(
            "along $\\Cone{{w}} = {}$ the learner's best strategy still allows ${} > {}$",
            vector(&direction, 2),
            format_number(value),
            format_number(reach)
        ),
        format!("$y = {}$ and $δ = {}$", strategy_text(&reply), format_number(value - reach)),
        format!("$\\Distance{{d}} = {} ≥ {}$", format_number(distance), format_number(value - reach)),
    ])
}
