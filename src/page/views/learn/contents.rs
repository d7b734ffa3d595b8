//! Navigation in the course: the list of chapters, the open chapter's pages, and the Previous and Next buttons.

use super::state::{HOMEWORK, NOTES, PageName};
use crate::page::lesson::{ParsedLesson, Section, plain_text};
use crate::page::shell::Editor;
use crate::page::shell::browser;
use crate::page::shell::widgets::select;
use crate::page::views::article::{Part, Progress, done_key};
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Each section that has a page, with its index.
fn pages(course: &ParsedLesson) -> impl Iterator<Item = (usize, &Section)> {
    course.sections.iter().enumerate().filter(|(_, section)| section.heading.is_some())
}

pub(super) fn part_named(course: &ParsedLesson, name: &PageName) -> Option<Part> {
    match name.0.as_str() {
        NOTES => Some(Part::Whole),
        HOMEWORK => Some(Part::GeneratedExercises),
        name => pages(course).find(|(_, section)| section.name() == name).map(|(index, _)| Part::Page(index)),
    }
}

/// The section whose page comes before or after this one.
pub(super) fn neighbour<'a>(course: &'a ParsedLesson, name: &PageName, direction: isize) -> Option<&'a Section> {
    let place = pages(course).position(|(_, section)| section.name() == name.0)?;
    pages(course).nth(place.checked_add_signed(direction)?).map(|(_, section)| section)
}

fn chapter_list(course: &ParsedLesson, page: &Editor<PageName>, open: Option<usize>) -> Html {
    let of_chapter = |index: usize| {
        let chapter = &course.chapters[index];
        let (_, first) = pages(course).find(|(_, section)| section.chapter == index)?;
        let number = chapter.number.clone().unwrap_or_default();
        let label = format!("{number}. {}", plain_text(&chapter.title)).trim_start_matches(". ").to_string();
        Some([if number.is_empty() { first.name().into() } else { number }, label, first.name().into()])
    };
    let gathered = [[HOMEWORK, "All the exercises", HOMEWORK], [NOTES, "The whole course on one page", NOTES]];
    // Each choice's value, its text, and the page that it opens.
    let choices: Vec<[String; 3]> = (0..course.chapters.len())
        .filter_map(of_chapter)
        .chain(gathered.map(|choice| choice.map(String::from)))
        .collect();
    let now = open.and_then(of_chapter).map_or(page.0.clone(), |[value, ..]| value);
    let options: Vec<_> = choices.iter().map(|[value, label, _]| (value.as_str(), label.as_str())).collect();
    let names: Vec<_> = choices.iter().map(|[.., name]| PageName(name.clone())).collect();
    select("Chapter", &options, &now, page.setter().reform(move |index: usize| names[index].clone()))
}

pub(super) fn contents(course: &ParsedLesson, page: &Editor<PageName>, progress: &Progress) -> Html {
    let chapter = pages(course).find(|(_, section)| section.name() == page.0).map(|(_, section)| section.chapter);
    let link = |(number, section): (usize, &Section)| {
        let name = PageName(section.name().into());
        let is_done = !progress.get(&done_key(&name.0)).is_empty();
        let href = format!("#v=1&view=learn&lesson={}", name.0);
        let current = (name == **page).then_some("step");
        let onclick = page.setter().reform(move |event: MouseEvent| {
            event.prevent_default();
            name.clone()
        });
        html! {
            <a {href} class={classes!(is_done.then_some("done"))} aria-current={current} {onclick}>
                <b>{number}</b><span>{section.title()}</span>
                if is_done { <i role="img" aria-label="done">{"✓"}</i> }
            </a>
        }
    };
    let in_chapter = pages(course).map(|(_, section)| section).filter(|section| Some(section.chapter) == chapter);
    html! {
        <nav class="steps" aria-label="The course">
            {chapter_list(course, page, chapter)}
            <div>{for (1..).zip(in_chapter).map(link)}</div>
        </nav>
    }
}

#[derive(PartialEq, Properties)]
struct ClearProps {
    onclear: Callback<()>,
}

/// A button that clears all progress. It asks for confirmation, because undo does not restore answers.
#[component]
fn ClearProgress(ClearProps { onclear }: &ClearProps) -> Html {
    let is_asking = use_state(|| false);
    let toggle = {
        let is_asking = is_asking.clone();
        move |_: MouseEvent| is_asking.set(!*is_asking)
    };
    let onclear = onclear.clone();
    let confirm = move |event: MouseEvent| {
        // The second click of a double click may land on the button that the first one brought up.
        if event.detail() < 2 {
            onclear.emit(());
        }
    };
    html! {
        <div class="row clearing">
            <button class="quiet clear" onclick={toggle}>
                {if *is_asking { "Keep my progress" } else { "Clear all progress…" }}
            </button>
            if *is_asking {
                <button onclick={confirm}>{"Clear every answer and tick"}</button>
            }
        </div>
    }
}

/// Moves the keyboard focus to the article, so that Tab continues from the top of the new page.
fn focus_article() -> Option<()> {
    browser::page().query_selector("article").ok()??.dyn_into::<HtmlElement>().ok()?.focus().ok()
}

/// `onclear` is `None` while there is no progress to clear.
pub(super) fn page_buttons(course: &ParsedLesson, page: &Editor<PageName>, onclear: Option<Callback<()>>) -> Html {
    let go_to = |section: &Section| {
        let name = PageName(section.name().into());
        page.setter().reform(move |_| {
            focus_article();
            name.clone()
        })
    };
    let [previous, this, next] = [-1, 0, 1].map(|direction| neighbour(course, page, direction));
    let is_in_chapter = |next: &Section| this.is_some_and(|this| this.chapter == next.chapter);
    html! {
        <div class="row onward">
            <button disabled={previous.is_none()} onclick={previous.map(go_to)}>{"Previous"}</button>
            if let Some(onclear) = onclear { <ClearProgress {onclear} /> }
            if let Some(next) = next {
                <button class="primary" onclick={go_to(next)}>{if is_in_chapter(next) { "Next" } else { "Next chapter" }}</button>
            } else {
                <button class="primary" onclick={page.shell.go_to("lesson")}>{"Write a lesson of your own"}</button>
            }
        </div>
    }
}
