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
    /// Whether the view that it is offered to is the open one.
    pub is_in_sight: bool,
    /// Whether this is the same file read in another way, over settings that the user has since chosen for it.
    pub is_read_again: bool,
}

/// The work of one view. Declare it with `keys!`; then only `ID` and `title` are required.
pub(crate) trait ViewState: Keys + Clone + Default + PartialEq + Any {
    /// The value of the key `view`.
    const ID: &'static str;

    /// What a file that is opened here is read as.
    const WANTS: Wanted = Wanted::Problem;

    /// Links of the first release gave one set of keys to all its views. For those views, they still do. A newer view
    /// has its links to itself, and so is free to use a key that another has.
    const POOLS_KEYS: bool = false;

    fn read(record: &Record) -> Result<Self> {
        let mut state = Self::default();
        read_keys(&mut state, record)?;
        Ok(state)
    }

    /// The work of a link with no keys.
    fn blank() -> Rc<dyn WorkOfView> {
        Rc::new(Self::read(&Record::default()).expect("a test reads every default"))
    }

    fn write(&self) -> Record {
        write_keys(self)
    }

    /// Keys that are stored, but that no link may carry: files that are kept but not on show.
    fn private_keys(&self) -> &'static [&'static str] {
        &[]
    }

    /// Brings the other fields into step after an edit.
    fn settle(&mut self, _before: &Self) -> Result<()> {
        Ok(())
    }

    /// What the keys' own ranges cannot say. An edit or a link that fails this is refused.
    fn check(&self) -> Result<()> {
        Ok(())
    }

    /// Takes in a file, and says whether it was of this view's kind. The open view is asked first.
    fn adopt(&mut self, _file: &OpenedFile) -> bool {
        false
    }

    /// Copies what undo and redo must leave as it is.
    fn keep_pace(&mut self, _present: &Self) {}

    /// A sentence on what a change from `before` has thrown away as a side effect, such as moves made by hand.
    fn discarded_since(&self, _before: &Self) -> Option<String> {
        None
    }

    /// Names the problem under Open and in exports: its kind, and after a colon what tells it from others.
    fn title(&self) -> String;

    /// In a view with several pages, the one on show. Each page gets an entry in the browser's history.
    fn page(&self) -> &str {
        ""
    }
}

/// A [`ViewState`] of any type. Each change gives a new one.
pub(crate) trait WorkOfView: Keys + Any {
    fn id(&self) -> &'static str;
    fn wants(&self) -> Wanted;
    fn pools_keys(&self) -> bool;
    fn record(&self) -> Record;
    fn private(&self) -> &'static [&'static str];
    fn own_title(&self) -> String;
    fn own_page(&self) -> &str;
    fn discarded(&self, before: &dyn Any) -> Option<String>;
    fn reread(&self, record: &Record) -> Result<Rc<dyn WorkOfView>>;
    fn with_keys(&self, keys: &Record) -> Result<Rc<dyn WorkOfView>>;
    fn with_file(&self, file: &OpenedFile) -> Option<Result<Rc<dyn WorkOfView>>>;
    fn with_pace_of(&self, present: &dyn Any) -> Rc<dyn WorkOfView>;
    fn equals(&self, other: &dyn Any) -> bool;
}

impl<S: ViewState> WorkOfView for S {
    fn id(&self) -> &'static str {
        S::ID
    }

    fn wants(&self) -> Wanted {
        S::WANTS
    }

    fn pools_keys(&self) -> bool {
        S::POOLS_KEYS
    }

    fn record(&self) -> Record {
        self.write()
    }

    fn private(&self) -> &'static [&'static str] {
        self.private_keys()
    }

    fn own_title(&self) -> String {
        self.title()
    }

    fn own_page(&self) -> &str {
        self.page()
    }

    fn discarded(&self, before: &dyn Any) -> Option<String> {
        self.discarded_since(before.downcast_ref()?)
    }

    fn reread(&self, record: &Record) -> Result<Rc<dyn WorkOfView>> {
        let state = S::read(record)?;
        state.check()?;
        Ok(Rc::new(state))
    }

    fn with_keys(&self, keys: &Record) -> Result<Rc<dyn WorkOfView>> {
        let mut state = self.clone();
        read_keys(&mut state, keys)?;
        settled(state, self)
    }

    fn with_file(&self, file: &OpenedFile) -> Option<Result<Rc<dyn WorkOfView>>> {
        let mut state = self.clone();
        state.adopt(file).then(|| settled(state, self))
    }

    fn with_pace_of(&self, present: &dyn Any) -> Rc<dyn WorkOfView> {
        let mut state = self.clone();
        if let Some(present) = present.downcast_ref() {
            state.keep_pace(present);
        }
        Rc::new(state)
    }

    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }
}

/// The state after an edit, if it is sound.
pub(super) fn settled<S: ViewState>(mut state: S, before: &S) -> Result<Rc<dyn WorkOfView>> {
    check_ranges(&state)?;
    state.settle(before)?;
    state.check()?;
    Ok(Rc::new(state))
}
