//! The live figure of each lesson, and its controls.

use super::races;
use super::state::{Learn, Lesson};
use crate::formats::Game;
use crate::formats::presets::Preset;
use crate::page::draw::plot::envelope::Envelope;
use crate::page::draw::wording::{share, short};
use crate::page::draw::{Ink, Mark};
use crate::page::run::{Run, Shown};
use crate::page::shell::Editor;
use crate::page::shell::widgets::{Figure, chart, check, dragging, draw, rounded, seed, slider};
use crate::page::views::sandbox::duel::{Adversary, Duellist, Script};
use crate::page::views::sandbox::duel_plots::{decisions, regrets};
use crate::page::views::sandbox::state::{DuelKeys, FigureOneKeys};
use crate::page::views::sandbox::toys;
use crate::problems::{Goal, Player};
use yew::prelude::*;

fn payoff_table(Game { payoffs, names: [rows, columns], .. }: &Game) -> Html {
    let row = |(row, name): (usize, &String)| {
        let cells = (0..payoffs.columns).map(|column| html! { <td>{short(payoffs.value(row, column))}</td> });
        html! { <tr><th scope="row">{name}</th>{for cells}</tr> }
    };
    html! {
        <table>
            <tr><td />{for columns.0.iter().map(|name| html! { <th scope="col">{name}</th> })}</tr>
            {for rows.0.iter().enumerate().map(row)}
        </table>
    }
}

fn gap(learn: &Editor<Learn>) -> Html {
    let game = Preset::Opening.game();
    let envelopes = Player::BOTH.map(|player| Envelope {
        mixes: vec![(learn.mixes[player as usize].clamp(0.0, 1.0), Mark::Square, Ink::Decision, "mix")],
        has_handle: true,
        ..Envelope::of(&game.payoffs, game.names.each_ref(), Goal::Maximise, player)
    });
    let [secured, capped] = envelopes.each_ref().map(|envelope| envelope.secured(envelope.mixes[0].0));
    let side = |(side, envelope): (usize, Envelope)| {
        let on = dragging(learn, move |learn, _, to| learn.mixes[side] = rounded([to.x.clamp(0.0, 1.0)])[0]);
        let (title, heading) = match side {
            0 => ("Row's mix", format!("Row secures {}", share(secured))),
            _ => ("Column's mix", format!("Column pays at most {}", share(capped))),
        };
        let draw = draw(move |size| envelope.draw(size));
        html! { <div class="captioned"><h3>{heading}</h3><Figure {title} {draw} {on} /></div> }
    };
    html! {
        <div class="figures two headed">
            <div class="banner">{payoff_table(&game)}<p>{"Duality gap "}<b>{share(capped - secured)}</b></p></div>
            {for envelopes.into_iter().enumerate().map(side)}
        </div>
    }
}

fn plus(adversary: &Adversary) -> Html {
    let switching = Adversary { script: Script::Switching, ..adversary.clone() };
    let duels = toys::duels(&switching, &[Duellist::CbaPlus, Duellist::Cba]);
    html! {
        <div class="figures stacked">
            {chart("What each learner plays", decisions(&duels), false)}
            {chart("Regret against one switch", regrets(&duels, true), false)}
        </div>
    }
}

pub(super) fn figure(learn: &Editor<Learn>, run: &Run) -> Html {
    let adversary = learn.adversary();
    let raced = |figure: &dyn Fn(&Shown) -> Html| match (&run.refusal, &run.shown) {
        (Some(error), _) => html! { <p role="alert" class="fault">{error.to_string()}</p> },
        (None, shown) => shown.as_ref().map(figure).unwrap_or_default(),
    };
    match learn.lesson {
        Lesson::Gap => gap(learn),
        Lesson::Regret => {
            let duels = toys::duels(&adversary, &[Duellist::CbaPlus, Duellist::Leader]);
            chart("Regret against the bound", regrets(&duels, false), false)
        }
        Lesson::Forcing => toys::forcing(&adversary),
        Lesson::Quadrant => toys::figure_one(&learn.field(Learn::figure_one()), true),
        Lesson::Lifting => toys::lift(&learn.field(Learn::lift())),
        Lesson::Plus => plus(&adversary),
        Lesson::StepSize => raced(&races::step_size),
        Lesson::Alternation => raced(&races::alternation),
        Lesson::Equilibrium => raced(&|shown| races::equilibrium(learn, shown)),
    }
}

pub(super) fn controls(learn: &Editor<Learn>) -> Html {
    let adversary = learn.adversary();
    let duel = learn.field(Learn::duel());
    match learn.lesson {
        Lesson::Gap => Html::default(),
        Lesson::Regret => toys::script_controls(&duel, &adversary, 400.0, false),
        // Blackwell's picture does all its moving in the first rounds.
        Lesson::Forcing => toys::script_controls(&duel, &adversary, 40.0, false),
        Lesson::Quadrant => check(&learn.field(Learn::figure_one()).field(FigureOneKeys::free())),
        Lesson::Lifting => toys::lift_controls(&learn.field(Learn::lift())),
        Lesson::Plus | Lesson::Equilibrium => toys::rounds_slider(&duel, &adversary, 400.0),
        Lesson::StepSize => slider(&learn.field(Learn::scale()), [-3.0, 3.0, 0.5]),
        Lesson::Alternation => html! { <>
            {check(&learn.field(Learn::takes_turns()))}
            {check(&learn.field(Learn::is_linear()))}
            {seed(&duel.field(DuelKeys::seed()))}
        </> },
    }
}
