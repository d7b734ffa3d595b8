//! The answer that is found beside the race: in a line, in full, and as CSV.

use super::desk::Desk;
use super::{List, Picture, RaceKeys};
use crate::formats::number;
use crate::page::draw::wording::{digits, interval, short};
use crate::page::run::messages::Answered;
use crate::page::run::{Outlook, Shown};
use crate::page::shell::browser::files::save_text;
use crate::page::shell::csv::csv_text;
use crate::page::shell::widgets::{item, json_list, readout};
use crate::solver::Answer;
use yew::prelude::*;

/// What has been found so far for the problem on show.
fn found<'a>(desk: &'a Desk, shown: &Shown) -> Option<&'a Answered> {
    match &desk.outlook {
        Outlook::Found(job, found) if job.has_subject_of(&shown.job) => Some(found),
        _ => None,
    }
}

fn finished<'a>(desk: &'a Desk, shown: &Shown) -> Option<&'a Answered> {
    found(desk, shown).filter(|found| found.progress.is_none())
}

/// With no more digits than are certain.
fn value_text(desk: &Desk, shown: &Shown, found: &Answered) -> String {
    let Answer { lower, upper, gap, is_solved, .. } = found.answer;
    let middle = 0.5 * lower + 0.5 * upper;
    let doubt = gap.max(1e-14 * shown.details.units.range);
    let decimal = if middle.abs() <= doubt {
        "0".into()
    } else {
        digits(middle, ((middle.abs() / doubt).log10() - 1.0).min(13.0) as usize)
    };
    match desk.bench.exact_answer(found).map(|exact| exact.replace('-', "−")) {
        Some(exact) if !exact.contains('/') && exact.len() <= 25 => exact,
        Some(exact) if exact.len() <= 25 => format!("{exact} ≈ {}", digits(middle, 6)),
        _ if is_solved => decimal,
        _ => format!("in [{}]", interval(lower, upper).join(", ")),
    }
}

fn certainty(desk: &Desk, found: &Answered) -> String {
    let gap = short(found.answer.gap);
    if desk.bench.exact_answer(found).is_some() {
        "Proved in exact arithmetic.".into()
    } else if found.answer.is_solved {
        format!("Certified to a gap of {gap}.")
    } else {
        format!("Full precision was not reached. This is the best interval found, with a gap of {gap}.")
    }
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
    let kind = if found.answer.is_solved { "Answer: " } else { "Best found: " };
    html! {
        <p class="answer-line">
            <span>{kind}<b>{readout("answer", Some(json(&found.answer)), value_text(desk, shown, found))}</b></span>
            if desk.race.picture != Some(Picture::Answer) { <button class="quiet" {onclick}>{"In full"}</button> }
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
    for (name, end) in [("lower", found.answer.lower), ("upper", found.answer.upper)] {
        text += &line("Value", name, "bound", end, desk.bench.exact_answer(found));
    }
    for list in lists(desk, shown, found) {
        for entry in &list.entries {
            text += &line(&list.title, &entry.name, list.measure, entry.number, entry.exact.as_deref());
        }
    }
    save_text("answer.csv", &text);
}

/// The item of the Export menu, once there is an answer.
pub(super) fn export(desk: &Desk) -> Html {
    let Some(shown) = desk.driver.snapshot().shown.filter(|shown| finished(desk, shown).is_some()) else {
        return Html::default();
    };
    let desk = desk.clone();
    item("The answer (CSV)", move |_| save(&desk, &shown))
}

#[component]
fn Sheet(Props { desk, shown: OfAnyRound(shown) }: &Props) -> Html {
    let Some(found) = finished(desk, shown) else { return html! { <p class="answer">{awaited(desk, shown)}</p> } };
    let name = match shown.job.fixed_player() {
        Some(_) => "With neither player fixed, the value".into(),
        None => desk.bench.value_name(shown),
    };
    let onclick = {
        let (desk, shown) = (desk.clone(), shown.clone());
        move |_| save(&desk, &shown)
    };
    html! {
        <div class="answer" role="region" aria-label="The answer in full" tabindex="0">
            <h2>{name}{" is "}<b>{value_text(desk, shown, found)}</b></h2>
            <div class="row">
                <p>{desk.bench.answer_remark(found)}{" "}<span class="hint">{certainty(desk, found)}</span></p>
                <button {onclick}>{"Save as CSV"}</button>
            </div>
            <div class="answer-lists">{for lists(desk, shown, found).iter().map(List::html)}</div>
        </div>
    }
}

pub(super) fn sheet(desk: &Desk, shown: &Shown) -> Html {
    html! { <Sheet desk={desk.clone()} shown={OfAnyRound(shown.clone())} /> }
}
