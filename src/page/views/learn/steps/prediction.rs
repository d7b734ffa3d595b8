use super::race::{Race, as_mix, matrix_game};
use crate::formats::presets::Preset;
use crate::page::draw::Pen;
use crate::page::draw::wording::short;
use crate::page::views::approach::words::mix_text;
use crate::page::views::learn::demo::{At, Demo, Pane, brisk};
use crate::page::views::learn::state::Learn;
use crate::page::views::learn::step::{END, Quiz, Step, no_controls};
use crate::solver::{Method, Settings};
use std::ops::RangeInclusive;
use std::rc::Rc;

const ROUNDS: u64 = 1000;

pub(super) static STEP: Step = Step {
    text: &[
        "The theorems speak of the average. The newest pair of mixes, the *last iterate*, need not settle. In this \
         small game that of SP-CBA⁺ circles, even with alternation.",
        "The other player changes slowly, so the next payoff will be much like the last. A *predictive* learner \
         counts on that. It decides from $π_C(@before{u_t} + @step{v})$, as if the last payoff $@step{v}$ had already \
         come again, and so it turns before it overshoots.",
        "Prediction goes beyond the paper. That its last iterate settles here is measured, not proved.",
    ],
    attempt: "Drag the start, and compare the two paths.",
    quiz: Quiz {
        question: "The last iterate of SP-CBA⁺ keeps circling. What of its average?",
        answers: &["It circles too", "It stops short", "It still converges"],
        right: 2,
        because: "Its regrets still fade, and they bound the gap of the average. The green path ends at the same \
            place in both triangles.",
        reveal: |_| {},
        round: END,
    },
    demo,
    controls: no_controls,
    further: ("Open this game in full", "view=matrix&preset=circling&methods=sp-cba-plus,sp-pcba-plus&chart=last"),
};

fn demo(learn: &Learn) -> Rc<dyn Demo> {
    let game = Preset::Circling.game();
    let races = [Method::SpCbaPlus, Method::SpPcbaPlus].map(|method| {
        let settings = Settings { starts: [Some(as_mix(learn.start).into()), None], ..method.into() };
        Race::new(matrix_game(&game.payoffs), settings, ROUNDS, 0)
    });
    let [names, _] = game.names;
    Rc::new(Foresight { races, names: names.0 })
}

struct Foresight {
    /// Without prediction, and with it.
    races: [Race; 2],
    names: Vec<String>,
}

impl Demo for Foresight {
    fn phases(&self) -> &'static [&'static str] {
        &["Play", "Average"]
    }

    fn rounds(&self) -> RangeInclusive<u64> {
        1..=ROUNDS
    }

    fn pace(&self) -> fn(u64) -> f64 {
        |shown| brisk(shown).min(shown as f64 / 4.0 + 1.0)
    }

    fn panes(&self, at: At) -> Vec<Pane> {
        let [plain, predictive] = &self.races;
        let series = vec![
            predictive.curve("predictive", Pen::series(0), at, |it| it.last_iterate_gap),
            plain.curve("SP-CBA⁺", Pen::series(1), at, |it| it.last_iterate_gap),
        ];
        vec![
            plain.triangle("Row's mixes in SP-CBA⁺", &self.names, at),
            predictive.triangle("With prediction", &self.names, at),
            plain.chart("The gap of the last iterate", "duality gap", [1e-4, 1.0], series),
        ]
    }

    fn words(&self, at: At) -> [String; 2] {
        let standings = self.races.each_ref().map(|race| race.after(at.round));
        if !at.has_landed {
            let [plain, predictive] = standings.map(|standing| mix_text(&standing.played[0]));
            return ["Row plays its newest mix.".into(), format!("${plain}$, or with prediction ${predictive}$")];
        }
        let [plain, predictive] = standings.map(|standing| short(standing.last_iterate_gap));
        [
            "The mix joins the average.".into(),
            format!("the last iterate's gap is ${plain}$, or with prediction ${predictive}$"),
        ]
    }
}
