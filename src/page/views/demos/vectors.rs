use super::plane::{Plane, pane_of, preset};
use crate::page::draw::wording::{count, short, vector};
use crate::page::playground::phases::FORCE;
use crate::page::shell::Editor;
use crate::page::shell::widgets::{pick, slider};
use crate::page::views::approach::state::{LearnerSeat, OwnMix};
use crate::page::views::approach::words::mix_text;
use crate::page::views::learn::demo::{At, Demo, Pane};
use crate::page::views::learn::state::{Learn, Rival};
use crate::page::views::learn::step::{END, Quiz, Step};
use crate::page::views::learn::table::Table;
use std::ops::RangeInclusive;
use std::rc::Rc;
use yew::prelude::*;

const ROUNDS: u64 = 60;
pub(super) const CAPTION: &str = "(cost, delay)";

pub(super) static STEP: Step = Step {
    text: &[
        "A shipper promises two things: an average cost of at most 5, and an average delay of at most 4. Each day it \
         splits its load between truck and air, and then the day turns out quiet or busy.",
        "We call the shipper the *learner*, its split a *mix* $\\Decision{p}$, and whatever picks the day the *rival*. \
         The day's *payoff* $\\Step{u}$ is a vector, (cost, delay): the table's cells, weighted by the mix. The \
         promises draw a *target* $\\Polar{S}$ in the plane. No single day need land in it, but the average \
         $\\Before{ū_t}$ should.",
    ],
    attempt: "Change the share that goes by truck, and see where the average settles.",
    quiz: Quiz {
        question: "Half by truck keeps both promises while the days are random. What if the rival picks the days that \
            hurt most?",
        answers: &["Both still hold", "The cost breaks", "The delay breaks"],
        right: 2,
        because: "Every day is then busy, and pays (4, 5). A plan that works on average days is not yet a promise.",
        reveal: |learn| {
            learn.truck = 0.5;
            learn.rival = Some(Rival::Greedy);
        },
        round: END,
    },
    demo,
    controls,
    further: (
        "Open this game in full",
        "view=approach&across=1,3;9,5&up=2,8;1,2&goal=quadrant:5,4\
         &row-names=Truck,Air&column-names=Quiet,Busy&axes=cost,delay",
    ),
};

fn controls(learn: &Editor<Learn>) -> Html {
    html! {
        <>
            {slider(&learn.field(Learn::truck()), [0.0, 1.0, 0.05])}
            {pick(&learn.field(Learn::rival()).or(Rival::Random))}
        </>
    }
}

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let mut state = preset("shipping", learn.rival.unwrap_or(Rival::Random));
    state.learner = LearnerSeat::You;
    state.own_mixes = vec![OwnMix(vec![learn.truck, 1.0 - learn.truck]); ROUNDS as usize];
    Rc::new(Shipping(Plane::new(state)))
}

/// Its phases are the last three of a whole round.
struct Shipping(Plane);

impl Demo for Shipping {
    fn phases(&self) -> &'static [&'static str] {
        &["Mix", "Pick", "Move"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let mut picture = self.0.picture(at.round, at.moment + FORCE as f64);
        picture.has_magnifier = false;
        if let Some(telling) = &mut picture.telling {
            telling.plan.nearest = None;
            telling.plan.shield = None;
        }
        vec![pane_of(picture)]
    }

    fn table(&self, at: At) -> Option<Table> {
        Some(self.0.table(CAPTION, at.round, at.phase + FORCE))
    }

    fn words(&self, at: At) -> [String; 2] {
        let Some(round) = self.0.telling(at.round).and_then(|telling| telling.outcome) else {
            return Default::default();
        };
        let day = if round.reply[0] == 1.0 { "quiet" } else { "busy" };
        match at.phase {
            0 => [
                "The learner picks its mix. The payoff will lie on the segment $\\Decision{R(p)}$, whatever the day."
                    .into(),
                format!("$\\Decision{{p}} = {}$", mix_text(&round.plan.mix)),
            ],
            1 => [
                format!("The rival picks a {day} day, which is one end of that segment."),
                format!("$\\Step{{u}} = {}$", vector(&round.payoff, 2)),
            ],
            _ => [
                match at.round {
                    1 => "The first payoff is the first average.".into(),
                    number => format!("The average moves 1/{} of the way to the new payoff.", count(number)),
                },
                format!(
                    "$\\After{{ū_{{t+1}}}} = {}$, at the distance $\\Distance{{d}} = {}$ from $\\Polar{{S}}$",
                    vector(&round.average, 2),
                    short(round.distance)
                ),
            ],
        }
    }
}
