//! What the shell needs of a view's state.

use crate::Result;
use crate::formats::import::Content;
use crate::formats::reading::Wanted;
use crate::page::shell::keys::{Keys, Record, check_ranges, read_keys, write_keys};
use std::any::Any;
use std::rc::Rc;

/// A file that has been read.
pub(crate) struct OpenedFile<'a> {
    pub name: &'a str,
    pub content: &'a Content,
    /// Whether the file is being offered to the open view.
    pub is_open_view: bool,
    /// Whether this is a corrected reading of a file that is already imported, and the user has made other changes
    /// since the import.
    pub is_read_again: bool,
}

/// The state of one view. Declare it with `keys!`; then only `ID` and `title` are required.
pub(crate) trait ViewState: Keys + Clone + Default + PartialEq + Any {
    /// The value of the key `view`.
    const ID: &'static str;

    /// The kind of content that the reader looks for in a file opened in this view.
    const WANTS: Wanted = Wanted::Problem;

    /// Whether a link's unprefixed keys are shared with the other views that set this flag. The views of the first
    /// release share one set of keys, and its links must keep working. Any other view has its own keys, and so may
    /// reuse a name.
    const SHARES_KEYS: bool = false;

    fn read(record: &Record) -> Result<Self> {
        let mut state = Self::default();
        read_keys(&mut state, record)?;
        Ok(state)
    }

    /// The default state, which a link with no keys opens.
    fn blank() -> Rc<dyn AnyViewState> {
        Rc::new(Self::read(&Record::default()).expect("a test reads every default"))
    }

    fn write(&self) -> Record {
        write_keys(self)
    }

    /// Keys that are stored but never written to a link, such as a file that is kept but not currently shown.
    fn private_keys(&self) -> &'static [&'static str] {
        &[]
    }

    /// Updates the fields that depend on others, after an edit.
    fn update_dependents(&mut self, _before: &Self) -> Result<()> {
        Ok(())
    }

    /// Checks the conditions that the keys' own ranges cannot express. An edit or a link that fails the check is
    /// rejected.
    fn check(&self) -> Result<()> {
        Ok(())
    }

    /// Imports a file if it suits this view, and returns whether it did. The open view is asked first.
    fn adopt(&mut self, _file: &OpenedFile) -> bool {
        false
    }

    /// Copies from the current state the fields that undo and redo must not change, such as the playback speed.
    fn preserve_on_undo(&mut self, _present: &Self) {}

    /// A sentence on what the change from `before` has discarded as a side effect, such as the user's own moves.
    fn discarded_since(&self, _before: &Self) -> Option<String> {
        None
    }

    /// The problem's name in the Open menu and in exports: its kind, then a colon and the details that distinguish it.
    fn title(&self) -> String;

    /// The current page, in a view with several pages. Each page gets an entry in the browser's history.
    fn page(&self) -> &str {
        ""
    }
}

/// A type-erased [`ViewState`]. It is immutable: each change returns a new value.
pub(crate) trait AnyViewState: Keys + Any {
    fn id(&self) -> &'static str;
    fn wants(&self) -> Wanted;
    fn shares_keys(&self) -> bool;
    fn record(&self) -> Record;
    fn private(&self) -> &'static [&'static str];
    fn view_title(&self) -> String;
    fn current_page(&self) -> &str;
    fn discarded(&self, before: &dyn Any) -> Option<String>;
    fn reread(&self, record: &Record) -> Result<Rc<dyn AnyViewState>>;
    fn with_keys(&self, keys: &Record) -> Result<Rc<dyn AnyViewState>>;
    fn with_file(&self, file: &OpenedFile) -> Option<Result<Rc<dyn AnyViewState>>>;
    fn with_preserved_fields(&self, present: &dyn Any) -> Rc<dyn AnyViewState>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<S: ViewState> AnyViewState for S {
    fn id(&self) -> &'static str {
        S::ID
    }

    fn wants(&self) -> Wanted {
        S::WANTS
    }

    fn shares_keys(&self) -> bool {
        S::SHARES_KEYS
    }

    fn record(&self) -> Record {
        self.write()
    }

    fn private(&self) -> &'static [&'static str] {
        self.private_keys()
    }

    fn view_title(&self) -> String {
        self.title()
    }

    fn current_page(&self) -> &str {
        self.page()
    }

    fn discarded(&self, before: &dyn Any) -> Option<String> {
        self.discarded_since(before.downcast_ref()?)
    }

    fn reread(&self, record: &Record) -> Result<Rc<dyn AnyViewState>> {
        let state = S::read(record)?;
        state.check()?;
        Ok(Rc::new(state))
    }

    fn with_keys(&self, keys: &Record) -> Result<Rc<dyn AnyViewState>> {
        let mut state = self.clone();
        read_keys(&mut state, keys)?;
        finish_edit(state, self)
    }

    fn with_file(&self, file: &OpenedFile) -> Option<Result<Rc<dyn AnyViewState>>> {
        let mut state = self.clone();
        state.adopt(file).then(|| finish_edit(state, self))
    }

    fn with_preserved_fields(&self, present: &dyn Any) -> Rc<dyn AnyViewState> {
        let mut state = self.clone();
        if let Some(present) = present.downcast_ref() {
            state.preserve_on_undo(present);
        }
        Rc::new(state)
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

/// Finishes an edit: checks the ranges, updates the dependent fields, and validates the result.
pub(super) fn finish_edit<S: ViewState>(mut state: S, before: &S) -> Result<Rc<dyn AnyViewState>> {
    check_ranges(&state)?;
    state.update_dependents(before)?;
    state.check()?;
    Ok(Rc::new(state))
}
