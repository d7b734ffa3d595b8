//! A lesson as a scrolling article, or as slides.

use super::answers::Answers;
use super::article_state::{ArticleState, KeyOutcome};
use super::glossary_tooltips::{GlossaryTooltips, SectionGloss};
use super::scope::{ArticleContext, Scope, element_id};
use super::state::SheetKeys;
use crate::page::lesson::slides::{Slide, slides};
use crate::page::lesson::{Block, BoxKind, ParsedLesson};
use crate::page::shell::browser::{page, random_u32, window};
use crate::page::shell::widgets::{TermAnnotator, check, field};
use crate::page::shell::{ByAddress, Editor, Views};
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

/// The part of a lesson that is shown.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Part {
    Whole,
    /// One section. The first section of a chapter is shown with any text that precedes its heading.
    Page(usize),
    GeneratedExercises,
}

fn is_generated(block: &Block) -> bool {
    matches!(block, Block::GeneratedExercises { .. })
}

impl Part {
    fn sections(self, parsed: &ParsedLesson) -> Vec<usize> {
        let sections = &parsed.sections;
        let is_shown = |&index: &usize| match self {
            Self::Whole => true,
            Self::Page(page) => index == page || (index + 1 == page && sections[index].heading.is_none()),
            Self::GeneratedExercises => sections[index].blocks.iter().any(is_generated),
        };
        (0..sections.len()).filter(is_shown).collect()
    }
}

#[derive(PartialEq, Properties)]
struct SectionProps {
    context: ArticleContext,
    index: usize,
    part: Part,
    /// The slide to show. If `None`, the whole section is shown.
    #[prop_or_default]
    slide: Option<Slide>,
}

/// One section or slide. It is a component so that its formulas are typeset again only when its props change.
#[component]
fn SectionText(SectionProps { context, index, part, slide }: &SectionProps) -> Html {
    let gloss = ByAddress(use_memo((context.parsed.clone(), *index), |(parsed, section)| SectionGloss {
        parsed: parsed.clone(),
        section: *section,
    }) as Rc<dyn TermAnnotator>);
    let section = &context.parsed.sections[*index];
    let chapter = &context.parsed.chapters[section.chapter];
    let is_under_title = *part == Part::Whole && slide.is_none() && !chapter.title.is_empty();
    let level = if is_under_title { 3 } else { 2 };
    let scope = Scope { context, section: *index, figure: None, level, gloss: Some(&*gloss) };
    let block = |position: usize| Scope { figure: section.figures[position], ..scope }.block(&section.blocks[position]);

    let title = |level| scope.heading(level, &chapter.title, &Default::default(), chapter.number.as_deref());
    let number = chapter.number.as_ref().map(|_| section.tag.number.as_str());
    let heading = match &section.heading {
        Some(heading) if *part == Part::GeneratedExercises => scope.heading(2, heading, &section.tag, None),
        Some(heading) => scope.heading(level, heading, &section.tag, number),
        None if chapter.title.is_empty() || (matches!(part, Part::Page(_)) && slide.is_none()) => Html::default(),
        None => html! { <div class="title">{title(2)}</div> },
    };
    let positions = (0..section.blocks.len())
        .filter(|&position| *part != Part::GeneratedExercises || is_generated(&section.blocks[position]));
    html! {
        <ContextProvider<ByAddress<dyn TermAnnotator>> context={gloss.clone()}>
            if let Some(slide) = slide {
                <section class={classes!("slide", slide.figure.is_none().then_some("text-alone"))} lang={chapter.language.clone()}>
                    {heading}
                    <div class="slide-text" key={format!("{:?}", slide.blocks)} tabindex="0">{for slide.blocks.iter().copied().map(block)}</div>
                    <div class="slide-figure" key="figure">{slide.figure.map(block)}</div>
                </section>
            } else {
                <section data-section={index.to_string()} lang={chapter.language.clone()}>{heading}{for positions.map(block)}</section>
            }
        </ContextProvider<ByAddress<dyn TermAnnotator>>>
    }
}

fn sheet_controls(sheet: &Editor<SheetKeys>, blocks: &[&Block], is_busy: bool) -> Html {
    let is_exercise = |block: &&Block| {
        matches!(block, Block::GameExercise { .. })
            || matches!(block, Block::Box(boxed) if boxed.kind == BoxKind::Exercise)
    };
    let has_generated = blocks.iter().copied().any(is_generated);
    if !has_generated && !blocks.iter().any(is_exercise) {
        return Html::default();
    }
    let set = sheet.viewing().field(SheetKeys::set());
    html! {
        <div class="row set-controls">
            if has_generated {
                {field(&set)}
                <button onclick={set.setter().reform(|_| 1 + random_u32() % 9999)}>{"Another set"}</button>
            }
            {check(&sheet.viewing().field(SheetKeys::shows_solutions()))}
            <button disabled={is_busy} onclick={|_| drop(window().print())}>{"Print"}</button>
        </div>
    }
}

fn section_element(index: usize) -> Option<web_sys::Element> {
    page().query_selector(&format!("[data-section='{index}']")).ok()?
}

/// The index of the current slide. Presenting starts at the section that was at the top of the window.
fn current_slide(article_state: &ArticleState, all: &[Slide]) -> usize {
    let is_visible =
        |slide: &Slide| section_element(slide.section).is_some_and(|it| it.get_bounding_client_rect().bottom() > 100.0);
    let slide = article_state
        .slide
        .get()
        .or_else(|| all.iter().position(is_visible))
        .unwrap_or(0)
        .min(all.len().saturating_sub(1));
    article_state.slide.set(Some(slide));
    article_state.slide_count.set(all.len());
    slide
}

fn scroll_to_target(article_state: &ArticleState) {
    if let Some(index) = article_state.figure_to_show.take() {
        let figure = page().query_selector(&format!("[data-figure='{index}']")).ok().flatten();
        figure.inspect(|figure| figure.scroll_into_view());
    }
    let Some(name) = article_state.scroll_target.take() else { return };
    if let Some(element) = page().get_element_by_id(&element_id(&name)) {
        element.scroll_into_view();
        // Focus the element, so that Tab continues from there.
        let _ = element.set_attribute("tabindex", &element.get_attribute("tabindex").unwrap_or("-1".into()));
        let _ = element.dyn_ref::<HtmlElement>().map(HtmlElement::focus);
    }
}

#[derive(Properties)]
pub(crate) struct Props {
    pub parsed: ByAddress<ParsedLesson>,
    pub part: Part,
    /// The course, so that a user's lesson can refer to names in it. `None` in the course itself, and until it loads.
    #[prop_or_default]
    pub course: Option<ByAddress<ParsedLesson>>,
    pub article_state: ByAddress<ArticleState>,
    pub sheet: Editor<SheetKeys>,
    pub is_presenting: bool,
    /// Only for the course: callbacks that open a page by name, and that open the previous (−1) or next (1) page.
    #[prop_or_default]
    pub paging: Option<(Callback<String>, Callback<isize>)>,
}

/// Always unequal, because `ArticleState` is mutated in place. The article therefore renders whenever its view does,
/// but each section renders only when its own props change.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
pub(crate) fn Article(Props { parsed, part, course, article_state, sheet, is_presenting, paging }: &Props) -> Html {
    let views: Views = use_context().expect("every component is inside the root");
    let shell = &sheet.shell;
    let onjump = use_callback((article_state.clone(), shell.clone(), paging.is_some() && *part != Part::Whole), {
        let onpage = paging.clone().unwrap_or_default().0;
        move |[name, page]: [String; 2], (article_state, shell, is_paged)| {
            article_state.scroll_target.replace(Some(name));
            if *is_paged { onpage.emit(page) } else { shell.redraw() }
        }
    });
    let context = ArticleContext {
        parsed: parsed.clone(),
        course: course.clone(),
        is_course: paging.is_some(),
        registry: article_state.registry(),
        views,
        shell: shell.clone(),
        onjump,
    };
    let sections = part.sections(parsed);
    let all_slides = use_memo((parsed.clone(), *part), |_| slides(parsed, &sections));
    if let Some(left) = article_state.slide.get().filter(|_| !is_presenting).and_then(|slide| all_slides.get(slide)) {
        let name = parsed.sections[left.section].name();
        article_state.scroll_target.replace(Some(name.into()).filter(|_| *part == Part::Whole));
    }
    use_effect({
        let article_state = article_state.clone();
        move || {
            article_state.registry().mark_mounted();
            scroll_to_target(&article_state);
        }
    });

    let body = if *is_presenting && !all_slides.is_empty() {
        let current = current_slide(article_state, &all_slides);
        let turn = |direction| {
            let (article_state, shell, onturn) =
                (article_state.clone(), shell.clone(), paging.clone().unwrap_or_default().1);
            move |_| {
                if article_state.turn_slide(direction, &shell) != KeyOutcome::Handled {
                    onturn.emit(direction);
                }
            }
        };
        let slide = all_slides[current].clone();
        html! { <>
            <SectionText context={context.clone()} index={slide.section} part={*part} slide={Some(slide.clone())} />
            <div class="row slide-controls">
                <button aria-label="Previous slide" onclick={turn(-1)}>{"‹"}</button>
                <span role="status">{format!("Slide {} of {}", current + 1, all_slides.len())}</span>
                <button aria-label="Next slide" onclick={turn(1)}>{"›"}</button>
            </div>
        </> }
    } else {
        article_state.slide.take();
        let blocks: Vec<&Block> = sections.iter().flat_map(|&index| &parsed.sections[index].blocks).collect();
        let section =
            |&index: &usize| html! { <SectionText key={index} context={context.clone()} {index} part={*part} /> };
        html! { <>{sheet_controls(sheet, &blocks, article_state.is_busy())}<>{for sections.iter().map(section)}</></> }
    };
    let progress = article_state.progress.clone();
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
            <GlossaryTooltips {context}>
                <article tabindex="-1">{body}</article>
                if has_failed {
                    <p class="alert" role="alert">{"This browser does not store your answers, so they last only while the page is open."}</p>
                }
            </GlossaryTooltips>
        </ContextProvider<Answers>>
    }
}
