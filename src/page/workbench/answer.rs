//! The answer that is found separately from the run: in a line, in full, and as CSV.

use super::desk::Desk;
use super::saving::save_csv;
use super::{AnswerText, List, Picture, RaceKeys};
use crate::formats::number;
use crate::page::draw::wording::short;
use crate::page::run::messages::Answered;
use crate::page::run::{Outlook, Shown};
use crate::page::shell::csv::csv_text;
use crate::page::shell::widgets::{item, json_list, readout};
use crate::solver::Answer;
use yew::prelude::*;

/// What has been found so far for the problem on show.
fn found<'a>(desk: &'a Desk, shown: &Shown) -> Option<&'a Answered> {
    match &desk.outlook {
        Outlook::Found(job, found) if job.has_problem_of(&shown.job) => Some(found),
        _ => None,
    }
}

fn finished<'a>(desk: &'a Desk, shown: &Shown) -> Option<&'a Answered> {
    found(desk, shown).filter(|found| found.progress.is_none())
}

fn text_of(desk: &Desk, found: &Answered) -> AnswerText {
    AnswerText::of(found, desk.bench.exact_answer(found))
}

fn awaited(desk: &Desk, shown: &Shown) -> Html {
    if let Outlook::Failed(reason) = &desk.outlook {
        return html! { <span class="fault">{format!("The answer could not be found: {reason}.")}</span> };
    }
    html! {
        <span class="hint">
            {"Finding the answer… "}
            if let Some(Answered { progress: Some(share), answer, .. }) = found(desk, shown) {
                <progress aria-label="The answer's progress" value={format!("{share:.2}")} />
                {format!(" gap {}", short(answer.gap))}
            }
        </span>
    }
}

fn json(Answer { lower, upper, x, y, .. }: &Answer) -> String {
    let [lower, upper] = [lower, upper].map(|end| if end.is_finite() { number::write(*end) } else { "null".into() });
    format!(r#"{{"lower":{lower},"upper":{upper},"x":{},"y":{}}}"#, json_list(x), json_list(y))
}

#[derive(PartialEq, Properties)]
struct Props {
    desk: Desk,
    /// Only its problem matters, and that is the same for as long as the answer is.
    shown: OfAnyRound,
}

#[derive(Clone)]
struct OfAnyRound(Shown);

impl PartialEq for OfAnyRound {
    fn eq(&self, other: &Self) -> bool {
        std::rc::Rc::ptr_eq(&self.0.details, &other.0.details)
    }
}

#[component]
fn Summary(Props { desk, shown: OfAnyRound(shown) }: &Props) -> Html {
    let Some(found) = finished(desk, shown) else {
        return html! { <p>{awaited(desk, shown)}{readout("answer", Some("null".into()), String::new())}</p> };
    };
    let onclick = desk.race.viewing().field(RaceKeys::picture()).setter().reform(|_| Some(Picture::Answer));
    let text = text_of(desk, found);
    let kind = match found.fixed {
        _ if !text.is_precise => "Best found: ",
        Some(_) => "Answer: the best response gives ",
        None => "Answer: ",
    };
    html! {
        <p class="answer-line">
            <span>{kind}<b>{readout("answer", Some(json(&found.answer)), text.value)}</b></span>
            if desk.race.picture != Some(Picture::Answer) { <button class="quiet" {onclick}>{"Details"}</button> }
        </p>
    }
}

pub(super) fn summary(desk: &Desk, shown: &Shown) -> Html {
    html! { <Summary desk={desk.clone()} shown={OfAnyRound(shown.clone())} /> }
}

fn lists(desk: &Desk, shown: &Shown, found: &Answered) -> Vec<List> {
    desk.bench.answer_lists(shown, found).into_iter().filter(|list| !list.entries.is_empty()).collect()
}

fn save(desk: &Desk, shown: &Shown) {
    let Some(found) = finished(desk, shown) else { return };
    // A spreadsheet would take a bare 1/3 for a date.
    let line = |list: &str, name: &str, measure: &str, value: f64, exact: Option<&str>| {
        let exact = exact.map_or(String::new(), |exact| format!("({exact})").replace('/', " / "));
        format!("{},{},{measure},{},{exact}\n", csv_text(list), csv_text(name), number::write(value))
    };
    let mut text = String::from("list,name,measure,number,exactly\n");
    for (name, end) in ["lower", "upper"].into_iter().zip(found.proved) {
        text += &line("Value", name, "bound", end, desk.bench.exact_answer(found));
    }
    for list in lists(desk, shown, found) {
        for entry in &list.entries {
            text += &line(&list.title, &entry.name, list.measure, entry.number, entry.exact.as_deref());
        }
    }
    let about = [
        ("Problem", desk.title()),
        ("Value of", desk.bench.value_name(shown)),
        ("Status", text_of(desk, found).certainty),
    ];
    for (heading, fact) in about {
        text += &format!("{},{},,,\n", csv_text(heading), csv_text(&fact));
    }
    save_csv(desk, file_kind(desk, found), &text);
}

fn file_kind(desk: &Desk, found: &Answered) -> &'static str {
    if text_of(desk, found).is_precise { "answer" } else { "best-found" }
}

/// The answer's items in the Export menu.
pub(super) fn exports(desk: &Desk) -> Html {
    let shown = desk.driver.snapshot().shown;
    let Some((shown, found)) = shown.as_ref().and_then(|shown| Some((shown, finished(desk, shown)?))) else {
        return html! { <p class="hint">{"The answer can be exported once it has been found."}</p> };
    };
    let export = |label: &str, write: fn(&Desk, &Shown)| {
        let (desk, shown) = (desk.clone(), shown.clone());
        item(label, move |_| write(&desk, &shown))
    };
    html! { <>
        <p class="hint">{if text_of(desk, found).is_precise { "The solution" } else { "The best solution found" }}</p>
        {export("The answer (CSV)", save)}
        if let Some(label) = desk.bench.answer_table_label() { {export(label, save_table)} }
    </> }
}

fn save_table(desk: &Desk, shown: &Shown) {
    let Some(found) = finished(desk, shown) else { return };
    if let Some(table) = desk.bench.answer_table(shown, found) {
        save_csv(desk, &format!("{}-table", file_kind(desk, found)), &table);
    }
}

#[component]
fn Sheet(Props { desk, shown: OfAnyRound(shown) }: &Props) -> Html {
    let Some(found) = finished(desk, shown) else { return html! { <p class="answer">{awaited(desk, shown)}</p> } };
    let AnswerText { value, certainty, is_precise } = text_of(desk, found);
    let origin = format!("{}. {}.", if is_precise { "The answer" } else { "The best answer found" }, desk.title());
    let onclick = {
        let (desk, shown) = (desk.clone(), shown.clone());
        move |_| save(&desk, &shown)
    };
    html! {
        <div class="answer" role="region" aria-label="The answer in full" tabindex="0" data-origin={origin}>
            <h2>{desk.bench.value_name(shown)}{" is "}<b>{value}</b></h2>
            <div class="row">
                <p>{desk.bench.answer_remark(found)}{" "}<span class="hint">{certainty}</span></p>
                <button {onclick}>{"Save as CSV"}</button>
            </div>
            {desk.bench.answer_picture(&desk.app, shown, found)}
            <div class="answer-lists">{for lists(desk, shown, found).iter().map(List::html)}</div>
        </div>
    }
}

pub(super) fn sheet(desk: &Desk, shown: &Shown) -> Html {
    html! { <Sheet desk={desk.clone()} shown={OfAnyRound(shown.clone())} /> }
}
