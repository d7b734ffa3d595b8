//! A lesson as a scrolling article, or as slides.

use super::asking::Answers;
use super::meanings::{Meanings, SectionGloss};
use super::reading::{Pressed, Reading};
use super::scope::{Scope, Setting, element_id};
use super::state::SheetKeys;
use crate::page::lesson::slides::{Slide, slides};
use crate::page::lesson::{Block, BoxKind, Document};
use crate::page::shell::browser::{fresh_number, page, window};
use crate::page::shell::widgets::{Gloss, check, field};
use crate::page::shell::{Editor, Same, Views};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Which of a document is on show.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    Whole,
    /// A section, with anything that comes before it in its chapter and has no heading.
    Page(usize),
    DrawnExercises,
}

fn is_drawn(block: &Block) -> bool {
    matches!(block, Block::DrawnExercises { .. })
}

impl Part {
    fn sections(self, document: &Document) -> Vec<usize> {
        let sections = &document.sections;
        let is_shown = |&index: &usize| match self {
            Self::Whole => true,
            Self::Page(page) => index == page || (index + 1 == page && sections[index].heading.is_none()),
            Self::DrawnExercises => sections[index].blocks.iter().any(is_drawn),
        };
        (0..sections.len()).filter(is_shown).collect()
    }
}

#[derive(PartialEq, Properties)]
struct SectionProps {
    setting: Setting,
    index: usize,
    part: Part,
    /// Without one, the section is shown whole.
    #[prop_or_default]
    slide: Option<Slide>,
}

/// A component, so that its formulas are set once.
#[component]
fn SectionText(SectionProps { setting, index, part, slide }: &SectionProps) -> Html {
    let gloss = Same(use_memo((setting.document.clone(), *index), |(document, section)| SectionGloss {
        document: document.clone(),
        section: *section,
    }) as Rc<dyn Gloss>);
    let section = &setting.document.sections[*index];
    let chapter = &setting.document.chapters[section.chapter];
    let is_under_title = *part == Part::Whole && slide.is_none() && !chapter.title.is_empty();
    let level = if is_under_title { 3 } else { 2 };
    let scope = Scope { setting, section: *index, figure: None, level, gloss: Some(&*gloss) };
    let block = |place: usize| Scope { figure: section.figures[place], ..scope }.block(&section.blocks[place]);

    let title = |level| scope.heading(level, &chapter.title, &Default::default(), chapter.number.as_deref());
    let number = chapter.number.as_ref().map(|_| section.tag.number.as_str());
    let heading = match &section.heading {
        Some(heading) if *part == Part::DrawnExercises => scope.heading(2, heading, &section.tag, None),
        Some(heading) => scope.heading(level, heading, &section.tag, number),
        None if chapter.title.is_empty() || (matches!(part, Part::Page(_)) && slide.is_none()) => Html::default(),
        None => html! { <div class="title">{title(2)}</div> },
    };
    let places =
        (0..section.blocks.len()).filter(|&place| *part != Part::DrawnExercises || is_drawn(&section.blocks[place]));
    html! {
        <ContextProvider<Same<dyn Gloss>> context={gloss.clone()}>
            if let Some(slide) = slide {
                <section class={classes!("slide", slide.figure.is_none().then_some("text-alone"))} lang={chapter.language.clone()}>
                    {heading}
                    <div class="slide-text" key={format!("{:?}", slide.blocks)} tabindex="0">{for slide.blocks.iter().copied().map(block)}</div>
                    <div class="slide-figure" key="figure">{slide.figure.map(block)}</div>
                </section>
            } else {
                <section data-section={index.to_string()} lang={chapter.language.clone()}>{heading}{for places.map(block)}</section>
            }
        </ContextProvider<Same<dyn Gloss>>>
    }
}

fn sheet_controls(sheet: &Editor<SheetKeys>, blocks: &[&Block], is_busy: bool) -> Html {
    let is_exercise = |block: &&Block| {
        matches!(block, Block::GameExercise { .. })
            || matches!(block, Block::Box(boxed) if boxed.kind == BoxKind::Exercise)
    };
    let has_drawn = blocks.iter().copied().any(is_drawn);
    if !has_drawn && !blocks.iter().any(is_exercise) {
        return Html::default();
    }
    let set = sheet.viewing().field(SheetKeys::set());
    html! {
        <div class="row set-controls">
            if has_drawn {
                {field(&set)}
                <button onclick={set.setter().reform(|_| 1 + fresh_number() % 9999)}>{"Another set"}</button>
            }
            {check(&sheet.viewing().field(SheetKeys::shows_solutions()))}
            <button disabled={is_busy} onclick={|_| drop(window().print())}>{"Print"}</button>
        </div>
    }
}

fn section_element(index: usize) -> Option<web_sys::Element> {
    page().query_selector(&format!("[data-section='{index}']")).ok()?
}

/// The slide that is on show. Presenting starts at the section that was at the top of the window.
fn present_slide(reading: &Reading, all: &[Slide]) -> usize {
    let is_in_sight =
        |slide: &Slide| section_element(slide.section).is_some_and(|it| it.get_bounding_client_rect().bottom() > 100.0);
    let slide =
        reading.slide.get().or_else(|| all.iter().position(is_in_sight)).unwrap_or(0).min(all.len().saturating_sub(1));
    reading.slide.set(Some(slide));
    reading.slide_count.set(all.len());
    slide
}

fn scroll_to_destination(reading: &Reading) {
    if let Some(index) = reading.figure_to_show.take() {
        let figure = page().query_selector(&format!("[data-figure='{index}']")).ok().flatten();
        figure.inspect(|figure| figure.scroll_into_view());
    }
    let Some(name) = reading.destination.take() else { return };
    if let Some(element) = page().get_element_by_id(&element_id(&name)) {
        element.scroll_into_view();
        // The next Tab goes on from there.
        let _ = element.set_attribute("tabindex", &element.get_attribute("tabindex").unwrap_or("-1".into()));
        let _ = element.dyn_ref::<HtmlElement>().map(HtmlElement::focus);
    }
}

#[derive(Properties)]
pub(crate) struct Props {
    pub document: Same<Document>,
    pub part: Part,
    /// For a lesson that is not the course itself, the course, once it has arrived.
    #[prop_or_default]
    pub course: Option<Same<Document>>,
    pub reading: Same<Reading>,
    pub sheet: Editor<SheetKeys>,
    pub is_presenting: bool,
    /// The course has these: the first opens the page with a name, and the second the page before or after this one.
    #[prop_or_default]
    pub paging: Option<(Callback<String>, Callback<isize>)>,
}

/// The reading changes in place, so the article is drawn whenever its view is. Its sections are not.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
pub(crate) fn Article(Props { document, part, course, reading, sheet, is_presenting, paging }: &Props) -> Html {
    let views: Views = use_context().expect("every component is inside the root");
    let shell = &sheet.shell;
    let onjump = use_callback((reading.clone(), shell.clone(), paging.is_some() && *part != Part::Whole), {
        let onpage = paging.clone().unwrap_or_default().0;
        move |[name, page]: [String; 2], (reading, shell, is_paged)| {
            reading.destination.replace(Some(name));
            if *is_paged { onpage.emit(page) } else { shell.redraw() }
        }
    });
    let setting = Setting {
        document: document.clone(),
        course: course.clone(),
        is_course: paging.is_some(),
        board: reading.board(),
        views,
        shell: shell.clone(),
        onjump,
    };
    let sections = part.sections(document);
    let all_slides = use_memo((document.clone(), *part), |_| slides(document, &sections));
    if let Some(left) = reading.slide.get().filter(|_| !is_presenting).and_then(|slide| all_slides.get(slide)) {
        let name = document.sections[left.section].name();
        reading.destination.replace(Some(name.into()).filter(|_| *part == Part::Whole));
    }
    use_effect({
        let reading = reading.clone();
        move || {
            reading.board().mark_as_on_page();
            scroll_to_destination(&reading);
        }
    });

    let body = if *is_presenting && !all_slides.is_empty() {
        let now = present_slide(reading, &all_slides);
        let turn = |direction| {
            let (reading, shell, onturn) = (reading.clone(), shell.clone(), paging.clone().unwrap_or_default().1);
            move |_| {
                if reading.turn_slide(direction, &shell) != Pressed::Taken {
                    onturn.emit(direction);
                }
            }
        };
        let slide = all_slides[now].clone();
        html! { <>
            <SectionText setting={setting.clone()} index={slide.section} part={*part} slide={Some(slide.clone())} />
            <div class="row slide-controls">
                <button aria-label="Previous slide" onclick={turn(-1)}>{"‹"}</button>
                <span role="status">{format!("Slide {} of {}", now + 1, all_slides.len())}</span>
                <button aria-label="Next slide" onclick={turn(1)}>{"›"}</button>
            </div>
        </> }
    } else {
        reading.slide.take();
        let blocks: Vec<&Block> = sections.iter().flat_map(|&index| &document.sections[index].blocks).collect();
        let section =
            |&index: &usize| html! { <SectionText key={index} setting={setting.clone()} {index} part={*part} /> };
        html! { <>{sheet_controls(sheet, &blocks, reading.is_busy())}<>{for sections.iter().map(section)}</></> }
    };
    let progress = reading.progress.clone();
    let has_failed = progress.has_failed() && !progress.is_empty();
    let answers = Answers {
        revision: progress.revision(),
        progress,
        set: sheet.set,
        shows_solutions: sheet.shows_solutions,
        shell: shell.clone(),
    };
    html! {
        <ContextProvider<Answers> context={answers}>
            <Meanings {setting}>
                <article tabindex="-1">{body}</article>
                if has_failed {
                    <p class="alert" role="alert">{"This browser does not store your answers, so they last only while the page is open."}</p>
                }
            </Meanings>
        </ContextProvider<Answers>>
    }
}
