use crate::approach::plane::inner;
use crate::page::draw::Ink;
use crate::page::draw::wording::vector;
use crate::page::playground::phases::{FORCE, MOVE, PHASES, PROJECT};
use crate::page::shell::widgets::pick;
use crate::page::views::forecast::pictures::{orthant, reliability};
use crate::page::views::forecast::season::Season;
use crate::page::views::forecast::state::{Forecasting, Seat, Weather};
use crate::page::views::forecast::words::{mix_in_words, of_phase};
use crate::page::views::learn::demo::{At, Demo, Line, Pane, Proof, Reel, plain};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{END, Quiz, Step};
use std::ops::RangeInclusive;
use std::rc::Rc;

/// Before this day, some forecast is still untried, and there is nothing to mix.
const FIRST_DAY: u64 = 6;

pub(super) static STEP: Step = Step {
    text: &[
        "A forecaster gives the chance of rain as 0%, 25%, 50%, 75% or 100%. It is *calibrated* if it rains on about \
         25% of the days when it says 25%, and so on. Here the weather is out to get it: it rains exactly when the \
         forecast is under 50%.",
        "For each forecast, count the *excess* of rain over what it foretold, and the *deficit*, each beyond a small \
         *tolerance*. These counts are a payoff vector, and the target is to have none above 0. Blackwell's strategy \
         mixes two neighbouring forecasts, and is calibrated in any weather, without knowing a thing about it.",
    ],
    attempt: "Watch the dots move into the band.",
    quiz: Quiz {
        question: "Take a forecaster that never mixes. Can it be calibrated in this weather?",
        answers: &["No", "Yes, but more slowly", "Yes, if it always says 50%"],
        right: 0,
        because: "Whatever it says, the weather does the opposite. Its score stays at ½ or more.",
        reveal: |learn| learn.forecaster = Seat::Frequency,
        round: END,
    },
    demo,
    controls: |learn| pick(&learn.field(Learn::forecaster())),
    further: ("Be the weather yourself", "view=forecast"),
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let state = Forecasting { bins: 4, forecaster: learn.forecaster, weather: Weather::Contrary, ..Default::default() };
    Rc::new(Days { reel: Reel::new(Season::new(&state)), seat: learn.forecaster })
}

struct Days {
    reel: Reel,
    seat: Seat,
}

impl Days {
    fn season(&self, day: u64) -> Season {
        self.reel.at(day).of::<Season>().clone()
    }
}

impl Demo for Days {
    fn phases(&self) -> &'static [&'static str] {
        &PHASES
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        FIRST_DAY..=500
    }

    fn round_name(&self, round: u64) -> String {
        format!("Day {round}")
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let season = self.season(at.round);
        let orthant = orthant(&season.morning, season.rained);
        let on_show = if at.has_landed { season.evening() } else { season.morning.clone() };
        vec![
            Pane::new("The two counts in play", move |size| orthant.draw(size, at.moment)),
            Pane::new("How often it rained", move |size| reliability(&on_show, season.morning.mix(), size)),
        ]
    }

    fn words(&self, at: At) -> [String; 2] {
        let season = self.season(at.round);
        let orthant = orthant(&season.morning, season.rained);
        of_phase(self.seat, [&season.morning, &season.evening()], &orthant, season.rained == Some(true), at.phase)
    }

    fn proof(&self, day: u64) -> Option<Proof> {
        let season = self.season(day);
        let orthant = orthant(&season.morning, season.rained);
        let [sun, rain] = [0, 1].map(|weather| plain(inner(orthant.way_out(), orthant.reachable[weather])));
        let evening = season.evening();
        let proof = Proof {
            claim: "In any weather, the calibration score falls to the tolerance.",
            lines: vec![
                Line::new(
                    "A forecast with no excess and no deficit is safe to give. If there is none, note that 0% can \
                     have no deficit, and 100% no excess. So somewhere an excess $a$ has a deficit $b$ as its higher \
                     neighbour.",
                    PROJECT,
                    &[Ink::Before, Ink::Distance, Ink::Polar],
                    format!("$(a, b) = {}$", vector(&orthant.aggregate, 2)),
                ),
                Line::new(
                    "Mix those two in the ratio $b : a$.",
                    FORCE,
                    &[Ink::Decision],
                    mix_in_words(&season.morning),
                ),
                Line::new(
                    "The lower one's excess then changes by $b$ times some amount, and the higher one's deficit by \
                     $a$ times its opposite. So the step is at a right angle to $\\Cone{λ} = (a, b)$.",
                    FORCE,
                    &[Ink::Decision, Ink::Cone],
                    format!("$⟨\\Cone{{λ}}, \\Step{{u}}⟩$ is ${sun}$ for sun, and ${rain}$ for rain"),
                ),
                Line::new(
                    "By Pythagoras, the counts grow only like $\\sqrt{T}$. For each day they fade, and the tolerance \
                     is what remains.",
                    MOVE,
                    &[Ink::Step, Ink::After, Ink::Polar],
                    format!(
                        "the score is ${}$, under its bound of ${}$",
                        plain(evening.calibration()),
                        plain(evening.bound(day))
                    ),
                ),
            ],
        };
        (self.seat == Seat::Blackwell).then_some(proof)
    }
}
