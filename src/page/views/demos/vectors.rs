//! A shipper that plays one mixed strategy every day, and its average payoff.

use super::approach_run::{ApproachRun, pane_of, preset};
use super::demo::{Demo, Pane, Playhead};
use super::figure::NamedFigure;
use super::state::{AdversaryKind, Settings};
use crate::page::draw::wording::{count, short, vector};
use crate::page::playground::phases::FORCE;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Table, pick, slider};
use crate::page::views::approach::state::{LearnerChoice, UserStrategy};
use crate::page::views::approach::words::strategy_text;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::prelude::*;

const ROUNDS: u64 = 60;
pub(super) const CAPTION: &str = "(cost, delay)";

pub(super) static FIGURE: NamedFigure = NamedFigure {
    demo,
    controls,
    full_view_link: Some(
        "view=approach&across=1,3;9,5&up=2,8;1,2&goal=quadrant:5,4\
         &row-names=Truck,Air&column-names=Quiet,Busy&axes=cost,delay",
    ),
};

fn controls(settings: &Editor<Settings>) -> Html {
    html! {
        <>
            {slider(&settings.field(Settings::truck_fraction()), [0.0, 1.0, 0.05])}
            {pick(&settings.field(Settings::adversary()).or(AdversaryKind::Random))}
        </>
    }
}

/// The shipping game, in which the learner always sends this fraction of its load by truck.
pub(super) fn with_fixed_strategy(truck_fraction: f64, adversary: AdversaryKind) -> ApproachRun {
    let mut state = preset("shipping", adversary);
    state.learner = LearnerChoice::You;
    state.user_strategies = vec![UserStrategy(vec![truck_fraction, 1.0 - truck_fraction]); ROUNDS as usize];
    ApproachRun::new(state)
}

fn demo(settings: &Settings) -> Rc<dyn Demo> {
    Rc::new(Shipping(with_fixed_strategy(settings.truck_fraction, settings.adversary.unwrap_or(AdversaryKind::Random))))
}

/// This demo shows only the last three phases of a round of Blackwell's algorithm, since its learner does not project.
struct Shipping(ApproachRun);

impl Demo for Shipping {
    fn phases(&self) -> &'static [&'static str] {
        &["Choose", "Respond", "Update"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn panes(&self, at: Playhead) -> Vec<Pane> {
        let mut picture = self.0.picture(at.round, at.moment + FORCE as f64);
        if let Some(shown_round) = &mut picture.shown_round {
            shown_round.plan.nearest = None;
            shown_round.plan.shield = None;
        }
        vec![pane_of(picture)]
    }

    fn table(&self, at: Playhead) -> Option<Table> {
        Some(self.0.table(CAPTION, at.round, at.phase + FORCE))
    }

    fn narration(&self, at: Playhead) -> [String; 2] {
        let Some(round) = self.0.shown_round(at.round).and_then(|shown_round| shown_round.outcome) else {
            return Default::default();
        };
        let day = if round.reply[0] == 1.0 { "quiet" } else { "busy" };
        match at.phase {
            0 => [
                "The learner chooses its strategy. Whatever the day, the payoff will lie on the segment \
                    $\\Decision{V(x, \\cdot)}$."
                    .into(),
                format!("$\\Decision{{x}} = {}$", strategy_text(&round.plan.mix)),
            ],
            1 => [
                format!("The adversary chooses a {day} day, so the payoff is one end of that segment."),
                format!("$\\Step{{v}} = {}$", vector(&round.payoff, 2)),
            ],
            _ => [
                match at.round {
                    1 => "The first payoff is the first average.".into(),
                    number => format!("The average moves 1/{} of the way to the new payoff.", count(number)),
                },
                format!(
                    "$\\After{{\\bar u_{{t+1}}}} = {}$, at distance $\\Distance{{d}} = {}$ from $\\Polar{{S}}$",
                    vector(&round.average, 2),
                    short(round.distance)
                ),
            ],
        }
    }
}
