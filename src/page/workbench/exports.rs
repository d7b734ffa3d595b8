//! The run as CSV.

use super::desk::Desk;
use super::{Bench, answer};
use crate::formats::number;
use crate::page::run::{Driver, Sample, Shown};
use crate::page::shell::browser::files::save_text;
use crate::page::shell::csv::{csv_text, table_csv};
use crate::page::shell::widgets::item;
use crate::problems::Player;
use yew::prelude::*;

/// A menu item that saves a file about the frame that is on the screen when it is clicked.
pub(crate) fn export_of_run(
    driver: &Driver,
    label: &str,
    file: &'static str,
    write: impl Fn(&Shown) -> String + 'static,
) -> Html {
    let driver = driver.clone();
    item(label, move |_| {
        if let Some(shown) = driver.snapshot().shown {
            save_text(file, &write(&shown));
        }
    })
}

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
    let mut rows = Vec::new();
    for player in Player::BOTH {
        let who = bench.player_name(shown, player);
        for row in bench.strategy_rows(shown, player) {
            rows.push((vec![who.clone(), row.infoset, row.action], vec![row.average, row.current]));
        }
    }
    table_csv("player,information_set,action,average,current", rows)
}

pub(super) fn exports(desk: &Desk) -> Html {
    let of_run = |label, file, write: fn(&dyn Bench, &Shown) -> String| {
        let bench = desk.bench.clone();
        export_of_run(&desk.driver, label, file, move |shown| write(&*bench, shown))
    };
    html! { <>
        {answer::export(desk)}
            {of_run("Gap history (CSV)", "gap-history.csv", history)}
        {of_run("Strategies (CSV)", "strategies.csv", strategies)}
        {desk.bench.exports(&desk.app, &desk.driver)}
    </> }
}
