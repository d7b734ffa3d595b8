//! The shipper's average cost and delay, with a fixed strategy and with Blackwell's algorithm.

use super::approach_run::{ApproachRun, adversary_control, adversary_or_greedy, preset};
use super::demo::{Demo, Pane, Playhead, format_number};
use super::figure::NamedFigure;
use super::state::Settings;
use super::vectors;
use crate::approach::plane::Vector;
use crate::page::draw::Ink;
use crate::page::draw::plot::{Plot, Scale, Series};
use std::ops::RangeInclusive;
use std::rc::Rc;

const DAYS: u64 = 40;
const PROMISES: Vector = [5.0, 4.0];

pub(super) static FIGURE: NamedFigure =
    NamedFigure { demo, controls: adversary_control, full_view_link: vectors::FIGURE.full_view_link };

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    let adversary = adversary_or_greedy(settings);
    let averages =
        |run: ApproachRun| (1..=DAYS).filter_map(|day| Some(run.shown_round(day)?.outcome?.average)).collect();
    Rc::new(Promises {
        adaptive: averages(ApproachRun::new(preset("shipping", adversary))),
        fixed: averages(vectors::with_fixed_strategy(0.5, adversary)),
    })
}

/// The average payoff after each day.
struct Promises {
    adaptive: Vec<Vector>,
    fixed: Vec<Vector>,
}

impl Promises {
    fn pane(&self, axis: usize, title: &str, day: u64) -> Pane {
        let curve = |averages: &[Vector]| -> Vec<Vector> {
            (1..=day).zip(averages).map(|(day, average)| [day as f64, average[axis]]).collect()
        };
        let all = self.adaptive.iter().chain(&self.fixed).map(|average| average[axis]);
        let scale = Scale::linear("").including(all.chain([PROMISES[axis] - 1.5, PROMISES[axis] + 1.5]));
        let mut plot = Plot::new(Scale::between("day", 0.0, DAYS as f64), scale);
        plot.shows_values = false;
        plot.series = vec![
            Series::new("Blackwell's algorithm", Ink::Cone.pen(2.5), curve(&self.adaptive)),
            Series::new("always half and half", Ink::Step.pen(2.0).dashed(), curve(&self.fixed)),
            Series::new("the promise", Ink::Polar.pen(1.2), [0.0, DAYS as f64].map(|day| [day, PROMISES[axis]])),
        ];
        plot.description = format!("A chart of the {} after each day.", title.to_ascii_lowercase());
        Pane::chart(title, plot)
    }
}

impl Demo for Promises {
    fn phases(&self) -> &'static [&'static str] {
        &["Ship"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=DAYS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |_| 5.0
    }

    fn round_name(&self, round: u64) -> (&'static str, String) {
        ("Day", round.to_string())
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        vec![self.pane(0, "Average cost", at.round), self.pane(1, "Average delay", at.round)]
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let [[cost, delay], [fixed_cost, fixed_delay]] =
            [&self.adaptive, &self.fixed].map(|averages| averages[at.round as usize - 1].map(format_number));
        [
            format!("With Blackwell's algorithm the average cost is ${cost}$ and the average delay is ${delay}$."),
            format!("With half and half they are ${fixed_cost}$ and ${fixed_delay}$."),
        ]
    }
}
