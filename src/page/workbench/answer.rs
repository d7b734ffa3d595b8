//! Shows the answer, which is computed separately from the run: as a one-line summary, in its own tab, and as CSV.

use super::context::WorkbenchContext;
use super::saving::save_csv;
use super::{AnswerText, ComparisonKeys, List, Picture};
use crate::formats::number;
use crate::page::draw::wording::short;
use crate::page::run::messages::AnswerReport;
use crate::page::run::{AnswerStatus, ShownFrame};
use crate::page::shell::csv::csv_text;
use crate::page::shell::widgets::{item, json_list, readout};
use crate::solver::Answer;
use yew::prelude::*;

/// The best answer found so far for the problem that is shown.
fn found<'a>(context: &'a WorkbenchContext, shown: &ShownFrame) -> Option<&'a AnswerReport> {
    match &context.answer_status {
        AnswerStatus::Found(job, found) if job.has_same_problem(&shown.job) => Some(found),
        _ => None,
    }
}

fn finished<'a>(context: &'a WorkbenchContext, shown: &ShownFrame) -> Option<&'a AnswerReport> {
    found(context, shown).filter(|found| found.progress.is_none())
}

fn text_of(context: &WorkbenchContext, found: &AnswerReport) -> AnswerText {
    AnswerText::of(found, context.view.exact_answer(found))
}

/// What is shown until the answer is final: the search's progress, or the reason why it failed.
fn placeholder(context: &WorkbenchContext, shown: &ShownFrame) -> Html {
    if let AnswerStatus::Failed(reason) = &context.answer_status {
        return html! { <span class="fault">{format!("The answer could not be found: {reason}.")}</span> };
    }
    html! {
        <span class="hint">
            {"Finding the answer… "}
            if let Some(AnswerReport { progress: Some(fraction), answer, .. }) = found(context, shown) {
                <progress aria-label="The answer's progress" value={format!("{fraction:.2}")} />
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
    context: WorkbenchContext,
    /// Only the frame's problem is used, so a new round need not render the component again.
    shown: ComparedByProblem,
}

/// A frame that compares equal to every other frame of the same loaded problem.
#[derive(Clone)]
struct ComparedByProblem(ShownFrame);

impl PartialEq for ComparedByProblem {
    fn eq(&self, other: &Self) -> bool {
        std::rc::Rc::ptr_eq(&self.0.details, &other.0.details)
    }
}

#[component]
fn Summary(Props { context, shown: ComparedByProblem(shown) }: &Props) -> Html {
    let Some(found) = finished(context, shown) else {
        return html! { <p>{placeholder(context, shown)}{readout("answer", Some("null".into()), String::new())}</p> };
    };
    let onclick =
        context.comparison.viewing().field(ComparisonKeys::picture()).setter().reform(|_| Some(Picture::Answer));
    let text = text_of(context, found);
    let kind = match found.fixed {
        _ if !text.is_precise => "Best found: ",
        Some(_) => "Answer: the best response gives ",
        None => "Answer: ",
    };
    html! {
        <p class="answer-line">
            <span>{kind}<b>{readout("answer", Some(json(&found.answer)), text.value)}</b></span>
            if context.comparison.picture != Some(Picture::Answer) { <button class="quiet" {onclick}>{"Details"}</button> }
        </p>
    }
}

pub(super) fn summary(context: &WorkbenchContext, shown: &ShownFrame) -> Html {
    html! { <Summary context={context.clone()} shown={ComparedByProblem(shown.clone())} /> }
}

fn lists(context: &WorkbenchContext, shown: &ShownFrame, found: &AnswerReport) -> Vec<List> {
    context.view.answer_lists(shown, found).into_iter().filter(|list| !list.entries.is_empty()).collect()
}

fn save(context: &WorkbenchContext, shown: &ShownFrame) {
    let Some(found) = finished(context, shown) else { return };
    // A spreadsheet would take a bare 1/3 for a date.
    let line = |list: &str, name: &str, measure: &str, value: f64, exact: Option<&str>| {
        let exact = exact.map_or(String::new(), |exact| format!("({exact})").replace('/', " / "));
        format!("{},{},{measure},{},{exact}\n", csv_text(list), csv_text(name), number::write(value))
    };
    let mut text = String::from("list,name,measure,number,exactly\n");
    for (name, end) in ["lower", "upper"].into_iter().zip(found.proved) {
        text += &line("Value", name, "bound", end, context.view.exact_answer(found));
    }
    for list in lists(context, shown, found) {
        for entry in &list.entries {
            text += &line(&list.title, &entry.name, list.measure, entry.number, entry.exact.as_deref());
        }
    }
    let about = [
        ("Problem", context.title()),
        ("Value of", context.view.value_name(shown)),
        ("Status", text_of(context, found).certainty),
    ];
    for (heading, fact) in about {
        text += &format!("{},{},,,\n", csv_text(heading), csv_text(&fact));
    }
    save_csv(context, file_kind(context, found), &text);
}

fn file_kind(context: &WorkbenchContext, found: &AnswerReport) -> &'static str {
    if text_of(context, found).is_precise { "answer" } else { "best-found" }
}

/// The answer's items in the Export menu.
pub(super) fn exports(context: &WorkbenchContext) -> Html {
    let shown = context.driver.snapshot().shown;
    let Some((shown, found)) = shown.as_ref().and_then(|shown| Some((shown, finished(context, shown)?))) else {
        return html! { <p class="hint">{"The answer can be exported once it has been found."}</p> };
    };
    let export = |label: &str, write: fn(&WorkbenchContext, &ShownFrame)| {
        let (context, shown) = (context.clone(), shown.clone());
        item(label, move |_| write(&context, &shown))
    };
    html! { <>
        <p class="hint">{if text_of(context, found).is_precise { "The solution" } else { "The best solution found" }}</p>
        {export("The answer (CSV)", save)}
        if let Some(label) = context.view.answer_table_label() { {export(label, save_table)} }
    </> }
}

fn save_table(context: &WorkbenchContext, shown: &ShownFrame) {
    let Some(found) = finished(context, shown) else { return };
    if let Some(table) = context.view.answer_table(shown, found) {
        save_csv(context, &format!("{}-table", file_kind(context, found)), &table);
    }
}

#[component]
fn AnswerTab(Props { context, shown: ComparedByProblem(shown) }: &Props) -> Html {
    let Some(found) = finished(context, shown) else {
        return html! { <p class="answer">{placeholder(context, shown)}</p> };
    };
    let AnswerText { value, certainty, is_precise } = text_of(context, found);
    let origin = format!("{}. {}.", if is_precise { "The answer" } else { "The best answer found" }, context.title());
    let onclick = {
        let (context, shown) = (context.clone(), shown.clone());
        move |_| save(&context, &shown)
    };
    html! {
        <div class="answer" role="region" aria-label="The answer in full" tabindex="0" data-origin={origin}>
            <h2>{context.view.value_name(shown)}{" is "}<b>{value}</b></h2>
            <div class="row">
                <p>{context.view.answer_remark(found)}{" "}<span class="hint">{certainty}</span></p>
                <button {onclick}>{"Save as CSV"}</button>
            </div>
            {context.view.answer_picture(&context.app, shown, found)}
            <div class="answer-lists">{for lists(context, shown, found).iter().map(List::html)}</div>
        </div>
    }
}

pub(super) fn answer_tab(context: &WorkbenchContext, shown: &ShownFrame) -> Html {
    html! { <AnswerTab context={context.clone()} shown={ComparedByProblem(shown.clone())} /> }
}
