//! The state of the Experiments view: its options, and the data sets that the user has added.

use crate::formats::import::Content;
use crate::page::shell::keys::keys;
use crate::page::shell::{OpenedFile, ViewState};
use std::rc::Rc;

/// Appended to the description of a run's options if the run left out the timed charts.
pub(super) const BY_ROUNDS_ONLY: &str = ", by rounds only";

keys! {
    /// The paper uses two public data sets. The user may add any two, as LIBSVM text; a third replaces the older one.
    Experiments {
        full: bool = ("full", "The paper's full sizes", "0");
        boost: bool = ("boost", "Give the baselines alternation and linear averaging too", "0");
        seed: u32 = ("seed", "Seed", "1");
        older_name: Rc<String> = ("data-set-1-name", "The first data set's name", "");
        older_set: Rc<String> = ("data-set-1", "The first data set", "");
        newer_name: Rc<String> = ("data-set-2-name", "The second data set's name", "");
        newer_set: Rc<String> = ("data-set-2", "The second data set", "");
    }
}

impl ViewState for Experiments {
    const ID: &'static str = "experiments";
    const SHARES_KEYS: bool = true;

    fn private_keys(&self) -> &'static [&'static str] {
        &["data-set-1-name", "data-set-1", "data-set-2-name", "data-set-2"]
    }

    fn title(&self) -> String {
        let data_sets: String = self.data_sets().iter().map(|(name, _)| format!(", {name}")).collect();
        format!("Experiments: {}{data_sets}", self.setting())
    }

    fn adopt(&mut self, file: &OpenedFile) -> bool {
        let (Content::Libsvm(text), true) = (file.content, file.is_open_view) else { return false };
        if *self.newer_name != file.name {
            self.older_name = self.newer_name.clone();
            self.older_set = self.newer_set.clone();
        }
        self.newer_name = Rc::new(file.name.into());
        self.newer_set = Rc::new(text.clone());
        true
    }
}

impl Experiments {
    /// The name and the text of each data set that the user has added.
    pub fn data_sets(&self) -> Vec<(&str, &Rc<String>)> {
        let both = [(self.older_name.as_str(), &self.older_set), (self.newer_name.as_str(), &self.newer_set)];
        both.into_iter().filter(|(_, text)| !text.is_empty()).collect()
    }

    /// Whether `setting`, a run's description from [`Self::setting`], matches the current options.
    pub fn has_setting(&self, setting: &str) -> bool {
        setting.trim_end_matches(BY_ROUNDS_ONLY) == self.setting()
    }

    /// A description of the options, which is shown and stored with a run's results.
    pub fn setting(&self) -> String {
        let size = if self.full { "Full" } else { "Quick" };
        format!("{size} setting, seed {}{}", self.seed, if self.boost { ", baselines boosted" } else { "" })
    }
}
