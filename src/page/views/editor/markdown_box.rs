//! The text area in which a lesson is typed, and its synchronisation with the preview.

use super::state::OwnLesson;
use crate::page::shell::browser::{page, window};
use crate::page::shell::{Action, Editor};
use std::rc::Rc;
use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

/// The line number, counted from 1, at an offset in the text. Browsers count offsets in UTF-16 code units.
fn line_at(text: &str, offset: u32) -> usize {
    1 + text.encode_utf16().take(offset as usize).filter(|&unit| unit == u16::from(b'\n')).count()
}

fn start_of_line(text: &str, line: usize) -> u32 {
    text.split_inclusive('\n').take(line.saturating_sub(1)).flat_map(str::encode_utf16).count() as u32
}

/// A click on an error in the preview moves the cursor to the error's line.
pub(super) fn move_to_clicked_error(textarea: NodeRef) -> Callback<MouseEvent> {
    let move_cursor = move |event: MouseEvent| {
        let marker = event.target_dyn_into::<Element>()?.closest("[data-line]").ok()??;
        let line = marker.get_attribute("data-line")?.parse().ok()?;
        let textarea = textarea.cast::<HtmlTextAreaElement>()?;
        let start = start_of_line(&textarea.value(), line);
        textarea.set_selection_range(start, start).ok()?;
        textarea.focus().ok()
    };
    Callback::from(move |event| _ = move_cursor(event))
}

/// Scrolls the preview by the same fraction as the text area, if the two are side by side.
fn scroll_preview(event: Event) -> Option<()> {
    let textarea = event.target_dyn_into::<Element>()?;
    let root = page().document_element()?;
    let scroll_range = |element: &Element| f64::from(element.scroll_height() - element.client_height());
    if 2 * textarea.client_width() < root.client_width() && scroll_range(&textarea) > 0.0 {
        window().scroll_to_with_x_and_y(
            0.0,
            scroll_range(&root) * f64::from(textarea.scroll_top()) / scroll_range(&textarea),
        );
    }
    Some(())
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub lesson: Editor<OwnLesson>,
    pub textarea: NodeRef,
}

#[component]
pub(super) fn MarkdownBox(Props { lesson, textarea }: &Props) -> Html {
    let line = use_state_eq(|| 1);
    let find_line = Callback::from({
        let (line, textarea) = (line.setter(), textarea.clone());
        move |()| {
            let Some(textarea) = textarea.cast::<HtmlTextAreaElement>() else { return };
            line.set(line_at(&textarea.value(), textarea.selection_start().ok().flatten().unwrap_or(0)));
        }
    });
    let typed = |event: InputEvent| Rc::new(event.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <div class="markdown-box">
            <textarea ref={textarea} class="markdown" aria-label="The lesson's Markdown" spellcheck="false"
                value={lesson.text.to_string()}
                oninput={lesson.joined("lesson").field(OwnLesson::text()).setter().reform(typed)}
                onblur={lesson.shell.on(|_| Action::EndUndoGroup)}
                onscroll={|event| _ = scroll_preview(event)}
                onfocus={find_line.reform(drop)} onclick={find_line.reform(drop)} onkeyup={find_line.reform(drop)} />
            <p class="hint">{format!("Line {}. Click an error in the preview to go to its line.", *line)}</p>
        </div>
    }
}

#[test]
fn lines_are_counted_as_a_browser_counts_places() {
    // The first letter takes two UTF-16 units.
    let text = "𝑥\n\nab\nc";
    assert_eq!([1, 2, 3, 4].map(|line| start_of_line(text, line)), [0, 3, 4, 7]);
    assert_eq!([0, 2, 3, 6, 7].map(|offset| line_at(text, offset)), [1, 1, 2, 3, 4]);
}
