//! The state of the lesson editor: the lesson's Markdown, and whether it is being edited.

use crate::Result;
use crate::formats::import::Content;
use crate::formats::lesson::{self, FrontMatter};
use crate::page::draw::wording::name;
use crate::page::shell::keys::keys;
use crate::page::shell::{OpenedFile, ViewState};
use crate::page::views::article::state::SheetKeys;
use std::rc::Rc;

keys! {
    /// If `text` is empty, the view opens the lesson that is stored in the browser.
    OwnLesson {
        text: Rc<String> = ("text", "The lesson", "");
        is_editing: bool = ("edit", "Edit", "0");
    }
    part sheet: SheetKeys;
}

impl OwnLesson {
    /// The title in its front matter.
    pub fn heading(&self) -> &str {
        FrontMatter::of(&self.text).and_then(|front| front.get("title")).unwrap_or("untitled")
    }
}

impl ViewState for OwnLesson {
    const ID: &'static str = "lesson";

    /// A shared link opens the lesson for reading, even if its author was editing it.
    fn private_keys(&self) -> &'static [&'static str] {
        &["edit"]
    }

    fn check(&self) -> Result<()> {
        lesson::check_size(&self.text)
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let Content::Lesson(text) = file.content else { return false };
        self.text = Rc::new(text.clone());
        self.is_editing &= file.is_open_view;
        true
    }

    fn title(&self) -> String {
        format!("Lesson: {}", name(self.heading(), 60))
    }
}
