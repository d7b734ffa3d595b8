//! The lesson, with its Markdown beside it while it is being edited.

use super::markdown_box::{MarkdownBox, move_to_clicked_error};
use super::state::OwnLesson;
use super::stored_lesson;
use crate::page::draw::wording::file_stem;
use crate::page::lesson::{ParsedLesson, plain_text};
use crate::page::shell::browser::files::save_text;
use crate::page::shell::widgets::{Menu, item, radios};
use crate::page::shell::{App, ByAddress, Editor};
use crate::page::views::article::{Article, ArticleState, Part, course};
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// The debounce delay: the preview is updated once typing has paused for this long.
const PREVIEW_MILLISECONDS: u32 = 200;

/// The entries of the "How to write" menu: an example of the syntax, and its meaning.
const SYNTAX_HELP: [(&str, &str); 12] = [
    ("## Title {#name}", "A section, with a name to refer to"),
    ("$x_t$ and $$ … $$", "TeX formulas, inline and displayed"),
    ("$$ … $$ {#eq-name}", "A numbered equation"),
    ("$\\Step{v}$, $\\Cone{C}$", "A symbol in the colour that the figures give it"),
    ("@name", "A reference, such as “Theorem 1”"),
    (
        "```figure\n#link from Share\nCaption\n```",
        "An interactive figure. In any view, Export › Add to my lesson writes this block for you.",
    ),
    (
        "```figure {show=\"picture chart table\" controls=\"row\" draw=\"cone before\"}",
        "Which parts of a figure are shown, which link keys get a control, and which colours are drawn",
    ),
    ("{{gap}}", "The current value of a number in the nearest figure"),
    (
        "::: {.theorem #thm-name name=\"Title\"}\n…\n:::",
        "A box: also definition, lemma, example, algorithm, proof, remark, hint, solution",
    ),
    ("::: question\nWhich?\n\n- [ ] Wrong\n- [x] Right\n\nWhy.\n:::", "A multiple-choice question"),
    (
        "::: exercise\nStatement\n\n- The value {answer=1/7}\n:::",
        "An exercise whose answers are checked. Export › Set this as an exercise makes one from a game.",
    ),
    (
        "P",
        "Press this key for slides. They show each figure beside its boxes, and ordinary paragraphs only where there \
         is no statement, such as a theorem.",
    ),
];

pub(super) fn save(lesson: &OwnLesson) {
    let stem = file_stem(lesson.heading());
    save_text(&format!("{}.md", if stem.is_empty() { "lesson" } else { &stem }), &lesson.text);
}

/// A menu item that replaces the lesson with `text`. The previous lesson remains available in the Open menu.
fn start_from(lesson: &Editor<OwnLesson>, label: &str, text: String) -> Html {
    let lesson = lesson.clone();
    item(label, move |_| {
        lesson.replacing().field(OwnLesson::text()).set(Rc::new(text.clone()));
        let text = text.clone();
        wasm_bindgen_futures::spawn_local(async move { stored_lesson::store(&text).await });
    })
}

fn toolbar(lesson: &Editor<OwnLesson>) -> Html {
    let onmode = lesson.viewing().field(OwnLesson::is_editing()).setter().reform(|index| index == 1);
    let course = course::loaded();
    let chapters = course.iter().flat_map(|course| course.parsed.chapters.iter().zip(&course.files));
    let copies = chapters.map(|(chapter, text)| start_from(lesson, &plain_text(&chapter.title), text.clone()));
    let help_entry = |(syntax, meaning)| html! { <><dt><code>{syntax}</code></dt><dd>{meaning}</dd></> };
    let saved = lesson.value();
    html! {
        <div class="row lesson-tools">
            {radios("Mode", &["Read", "Edit"], Some(lesson.is_editing.into()), &onmode)}
            <button onclick={move |_| save(&saved)}>{"Save as Markdown"}</button>
            if lesson.is_editing {
                <Menu label="Copy a chapter">
                    <p class="hint">{"The copy replaces this lesson, which stays in the Open menu."}</p>
                    {for copies}
                    {start_from(lesson, "Or start with an empty lesson", stored_lesson::blank())}
                </Menu>
                <Menu label="How to write"><dl class="keys reminders" tabindex="0">{for SYNTAX_HELP.map(help_entry)}</dl></Menu>
            }
            <span class="hint">{"Press P for slides."}</span>
        </div>
    }
}

/// Parses the lesson. While it is being edited, parsing is debounced.
#[hook]
fn use_parsed_lesson(text: Rc<String>, is_editing: bool) -> ByAddress<ParsedLesson> {
    let previewed = use_state_eq(|| text.clone());
    use_effect_with(text.clone(), {
        let previewed = previewed.setter();
        move |text| {
            let text = text.clone();
            let timer = Timeout::new(PREVIEW_MILLISECONDS, move || previewed.set(text));
            move || drop(timer)
        }
    });
    ByAddress(use_memo(if is_editing { Rc::clone(&previewed) } else { text }, |text| ParsedLesson::parse(&[text])))
}

#[derive(Properties)]
pub(super) struct Props {
    pub app: App,
    pub article_state: ByAddress<ArticleState>,
}

/// Always unequal, to force a render: the article's state and the downloaded course change without the props changing.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
pub(super) fn Screen(Props { app, article_state }: &Props) -> Html {
    let lesson = app.editor::<OwnLesson>();
    let textarea = use_node_ref();
    let is_presenting = app.is_presenting();
    let is_editing = lesson.is_editing && !is_presenting;
    let parsed = use_parsed_lesson(lesson.text.clone(), is_editing);
    html! {
        <div class={classes!("own-lesson", is_editing.then_some("editing"))} onclick={move_to_clicked_error(textarea.clone())}>
            {toolbar(&lesson)}
            if is_editing { <MarkdownBox lesson={lesson.clone()} textarea={textarea.clone()} /> }
            <Article {parsed} part={Part::Whole} course={course::loaded().map(|course| course.parsed.clone())}
                article_state={article_state.clone()} sheet={lesson.field(OwnLesson::sheet())} {is_presenting} />
        </div>
    }
}
