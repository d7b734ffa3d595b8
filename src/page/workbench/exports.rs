//! The Export menu, and the run as CSV.

use super::desk::Desk;
use super::saving::save_csv;
use super::telling::as_told;
use super::{Bench, answer};
use crate::formats::number;
use crate::page::run::{Sample, Shown};
use crate::page::shell::csv::csv_text;
use crate::page::shell::widgets::item;
use crate::problems::Player;
use yew::prelude::*;

fn history(bench: &dyn Bench, shown: &Shown) -> String {
    let mut text = String::from("method,round,seconds,gap,lower,upper,last_iterate_gap,regret_1,regret_2\n");
    for (settings, samples) in shown.job.entrants.iter().zip(shown.curves()) {
        let method = csv_text(&bench.method_name(settings.method));
        for &Sample { round, seconds, gap, lower, upper, last_iterate_gap, regrets: [first, second], .. } in samples {
            let numbers = [seconds, gap, lower, upper, last_iterate_gap, first, second].map(number::write);
            text += &format!("{method},{round},{}\n", numbers.join(","));
        }
    }
    text
}

fn strategies(bench: &dyn Bench, shown: &Shown) -> String {
    let method = bench.method_name(shown.job.entrants[0].method);
    let mut text = String::from("player,information_set,action,average,current,method,after_round\n");
    for player in Player::BOTH {
        let who = bench.player_name(shown, player);
        for row in bench.strategy_rows(shown, player) {
            let names = [&who, &row.infoset, &row.action].map(|name| csv_text(name)).join(",");
            let numbers = [row.average, row.current].map(number::write).join(",");
            text += &format!("{names},{numbers},{},{}\n", csv_text(&method), shown.report().round);
        }
    }
    text
}

/// A menu item that saves a file about the run, as far as the screen shows it when the item is clicked.
fn export_of_run(desk: &Desk, label: &str, contents: &'static str, write: fn(&dyn Bench, &Shown) -> String) -> Html {
    let desk = desk.clone();
    item(label, move |_| {
        if let Some(shown) = as_told(&desk, desk.driver.snapshot()).shown {
            let contents = format!("run-{contents}-after-round-{}", shown.report().round);
            save_csv(&desk, &contents, &write(&*desk.bench, &shown));
        }
    })
}

pub(super) fn exports(desk: &Desk) -> Html {
    html! { <>
        {desk.bench.exports(&desk.app)}
        {answer::exports(desk)}
        <p class="hint">{"The run, up to the round shown"}</p>
        {export_of_run(desk, "Gap history (CSV)", "gaps", history)}
        {export_of_run(desk, "Strategies so far (CSV)", "strategies", strategies)}
    </> }
}
