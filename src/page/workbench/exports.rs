//! The Export menu, and the run as CSV.

use super::context::WorkbenchContext;
use super::narration::as_narrated;
use super::saving::save_csv;
use super::{SolverView, answer};
use crate::formats::number;
use crate::page::run::{Sample, ShownFrame};
use crate::page::shell::csv::csv_text;
use crate::page::shell::widgets::item;
use crate::problems::Player;
use yew::prelude::*;

fn history(view: &dyn SolverView, shown: &ShownFrame) -> String {
    let mut text = String::from("method,round,seconds,gap,lower,upper,last_iterate_gap,regret_1,regret_2\n");
    for (settings, samples) in shown.job.method_settings.iter().zip(shown.curves()) {
        let method = csv_text(&view.method_name(settings.method));
        for &Sample { round, seconds, gap, lower, upper, last_iterate_gap, regrets: [first, second], .. } in samples {
            let numbers = [seconds, gap, lower, upper, last_iterate_gap, first, second].map(number::write);
            text += &format!("{method},{round},{}\n", numbers.join(","));
        }
    }
    text
}

fn strategies(view: &dyn SolverView, shown: &ShownFrame) -> String {
    let method = view.method_name(shown.job.method_settings[0].method);
    let mut text = String::from("player,information_set,action,average,current,method,after_round\n");
    for player in Player::BOTH {
        let who = view.player_name(shown, player);
        for row in view.strategy_rows(shown, player) {
            let names = [&who, &row.infoset, &row.action].map(|name| csv_text(name)).join(",");
            let numbers = [row.average, row.current].map(number::write).join(",");
            text += &format!("{names},{numbers},{},{}\n", csv_text(&method), shown.report().round);
        }
    }
    text
}

/// A menu item that saves a file about the run, up to the round that is shown when the item is clicked.
fn export_of_run(
    context: &WorkbenchContext,
    label: &str,
    contents: &'static str,
    write: fn(&dyn SolverView, &ShownFrame) -> String,
) -> Html {
    let context = context.clone();
    item(label, move |_| {
        if let Some(shown) = as_narrated(&context, context.driver.snapshot()).shown {
            let contents = format!("run-{contents}-after-round-{}", shown.report().round);
            save_csv(&context, &contents, &write(&*context.view, &shown));
        }
    })
}

pub(super) fn exports(context: &WorkbenchContext) -> Html {
    html! { <>
        {context.view.exports(&context.app)}
        {answer::exports(context)}
        <p class="hint">{"The run, up to the round shown"}</p>
        {export_of_run(context, "Gap history (CSV)", "gaps", history)}
        {export_of_run(context, "Strategies so far (CSV)", "strategies", strategies)}
    </> }
}
