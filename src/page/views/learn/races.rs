//! The lessons that race methods on a small game. The matrix game's worker runs them.

use super::state::{Learn, Lesson};
use crate::Result;
use crate::formats::Payoffs;
use crate::formats::game::RandomGame;
use crate::formats::presets::Preset;
use crate::page::draw::Pen;
use crate::page::draw::plot::race::{Curve, Effort, Measure, race};
use crate::page::draw::plot::{Plot, Series};
use crate::page::draw::triangle::{Paths, mix_at};
use crate::page::draw::wording::short;
use crate::page::run::{Job, Module, Shown};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, chart, dragging, draw};
use crate::page::views::matrix::subject::MatrixSubject;
use crate::problems::Goal;
use crate::problems::random::Law;
use crate::solver::{Method, Settings, StepSize};
use std::rc::Rc;
use yew::prelude::*;

/// A step size that serves OMD well on the opening game as it is written.
const SUITABLE_STEP: f64 = 0.01;

pub(super) struct LessonRace {
    pub job: Job,
    pub rounds: u64,
    /// How many of the rounds are drawn one by one.
    pub trail: u64,
}

pub(super) fn race_of(learn: &Learn) -> Result<Option<LessonRace>> {
    let sp_cba_plus = Settings::new(Method::SpCbaPlus);
    let (payoffs, entrants, rounds, trail) = match learn.lesson {
        Lesson::StepSize => {
            let mut payoffs = Preset::Opening.game().payoffs;
            crate::linalg::scale(&mut payoffs.values, 10f64.powf(learn.scale));
            let omd = Settings { step_size: StepSize::Fixed(SUITABLE_STEP), ..Method::Omd.into() };
            (payoffs, vec![sp_cba_plus, omd], 10_000, 0)
        }
        Lesson::Alternation => {
            let payoffs = Payoffs::random(RandomGame { law: Law::Normal, rows: 30, columns: 30 }, learn.duel.seed)?;
            let with = |alternation, is_linear| Settings {
                alternation,
                decision_power: if is_linear { 1.0 } else { 0.0 },
                ..sp_cba_plus.clone()
            };
            (payoffs, vec![with(learn.takes_turns, learn.is_linear), with(false, false)], 1000, 0)
        }
        Lesson::Equilibrium => {
            // Without alternation the identity in the text is exact.
            let settings = Settings { alternation: false, starts: [Some(learn.start.into()), None], ..sp_cba_plus };
            (Preset::BiasedRps.game().payoffs, vec![settings], learn.adversary().rounds as u64, u64::MAX)
        }
        _ => return Ok(None),
    };
    let subject = MatrixSubject { payoffs: Rc::new(payoffs), goal: Goal::Maximise, sets: Default::default() };
    Ok(Some(LessonRace { job: Job::new(subject, Module::MatrixSolver, entrants), rounds, trail }))
}

fn gap_plot(shown: &Shown, looks: &[(&str, Pen)]) -> Plot {
    let curves = looks.iter().zip(&shown.frame.curves);
    let curves: Vec<_> = curves.map(|(&(label, pen), samples)| Curve { label: label.into(), pen, samples }).collect();
    race(&curves, Measure::Gap, Effort::Rounds, ["", ""])
}

pub(super) fn step_size(shown: &Shown) -> Html {
    // The frame's own factor, which may be a moment older than the slider's.
    let first_payoff = shown.job.subject::<MatrixSubject>().map_or(0.0, |subject| subject.payoffs.values[0]);
    let factor = first_payoff / Preset::Opening.game().payoffs.values[0];
    let omd = format!("OMD, η = {SUITABLE_STEP}");
    let mut plot = gap_plot(shown, &[("SP-CBA⁺", Pen::series(0)), (&omd, Pen::series(1))]);
    for at in plot.series.iter_mut().flat_map(|series| &mut series.points) {
        at[1] /= factor;
    }
    if factor != 1.0 {
        plot.y.title += &format!(" ÷ {}", short(factor));
    }
    chart("The gap when the payoffs are scaled", plot, false)
}

pub(super) fn alternation(shown: &Shown) -> Html {
    let plot = gap_plot(shown, &[("CBA⁺ with your switches", Pen::series(0)), ("CBA⁺ with neither", Pen::series(1))]);
    chart("The gap with alternation and linear averaging", plot, false)
}

pub(super) fn equilibrium(learn: &Editor<Learn>, shown: &Shown) -> Html {
    let mut plot = gap_plot(shown, &[("gap of the averages", Pen { width: 5.0, ..Pen::series(0) }.faded(0.45))]);
    let summed =
        shown.frame.curves[0].iter().map(|sample| [sample.round as f64, sample.regrets[0] + sample.regrets[1]]);
    plot.series.insert(0, Series::new("the two regrets, added", Pen::series(1), summed));
    let [names, _] = Preset::BiasedRps.game().names;
    let start = learn.start;
    let frame = shown.frame.clone();
    let draw = draw(move |size| {
        Paths { start: &start, moments: &frame.moments, equilibrium: None, names: &names.0 }.draw(size)
    });
    let on = dragging(learn, |learn, _, to| learn.start = mix_at(to));
    html! {
        <div class="figures two">
            <Figure title="Row's mixes" {draw} {on} />
            {chart("The gap is the sum of the regrets", plot, false)}
        </div>
    }
}
