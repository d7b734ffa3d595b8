//! Undo and redo.
//!
//! - A change saves the previous state as an undo step, and clears the redo stack.
//! - Consecutive changes with the same tag, such as those of one drag, form one step, until [`History::end_group`].
//! - The oldest steps are dropped beyond [`MOST_STEPS`] or [`MOST_BYTES`]. The newest step is always kept.

const MOST_STEPS: usize = 100;
const MOST_BYTES: usize = 120_000_000;

#[derive(Clone)]
pub(super) struct History<T> {
    /// Each earlier state, with the number of bytes that it does not share with the next.
    past: Vec<(T, usize)>,
    future: Vec<(T, usize)>,
    /// The tag of the last step, while further changes may still be merged into that step.
    open_tag: Option<String>,
}

impl<T> History<T> {
    pub fn new() -> Self {
        Self { past: Vec::new(), future: Vec::new(), open_tag: None }
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn is_group_ended(&self) -> bool {
        self.open_tag.is_none()
    }

    /// Whether a change with this tag would join the last step.
    pub fn is_open_for(&self, tag: &str) -> bool {
        self.open_tag.as_deref() == Some(tag)
    }

    pub fn end_group(&mut self) {
        self.open_tag = None;
    }

    pub fn record(&mut self, before: T, bytes: usize, tag: Option<String>) {
        if tag.is_some() && tag == self.open_tag {
            return;
        }
        self.open_tag = tag;
        self.future.clear();
        self.past.push((before, bytes));
        while self.past.len() > MOST_STEPS || (self.past.len() > 1 && self.bytes() > MOST_BYTES) {
            self.past.remove(0);
        }
    }

    fn bytes(&self) -> usize {
        self.past.iter().map(|step| step.1).sum()
    }

    pub fn undo(&mut self, present: T) -> Option<T> {
        let (restored, bytes) = self.past.pop()?;
        self.future.push((present, bytes));
        self.end_group();
        Some(restored)
    }

    pub fn redo(&mut self, present: T) -> Option<T> {
        let (restored, bytes) = self.future.pop()?;
        self.past.push((present, bytes));
        self.end_group();
        Some(restored)
    }

    /// Removes the last step if `wanted` accepts it, and returns its state. The step cannot be redone.
    pub fn retract(&mut self, wanted: impl FnOnce(&T) -> bool) -> Option<T> {
        self.end_group();
        self.past.pop_if(|step| wanted(&step.0)).map(|step| step.0)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn undone(mut history: History<usize>) -> Vec<usize> {
        std::iter::from_fn(|| history.undo(0)).collect()
    }

    #[test]
    fn changes_with_one_tag_are_one_step_until_settled() {
        let mut history = History::new();
        for (state, tag) in [Some("drag"), Some("drag"), None, None, Some("drag")].into_iter().enumerate() {
            history.record(state, 0, tag.map(String::from));
        }
        history.end_group();
        history.record(5, 0, Some("drag".into()));
        assert_eq!(undone(history), [5, 4, 3, 2, 0]);
    }

    #[test]
    fn a_change_clears_the_future() {
        let mut history = History::new();
        history.record(1, 0, None);
        assert_eq!([history.undo(2), history.redo(1), history.undo(2)], [Some(1), Some(2), Some(1)]);
        history.record(1, 0, None);
        assert!(!history.can_redo());
    }

    #[test]
    fn the_oldest_steps_are_forgotten() {
        for (bytes, oldest) in [(0, 200), (50_000_000, 298), (500_000_000, 299)] {
            let mut history = History::new();
            for state in 0..300 {
                history.record(state, bytes, None);
            }
            assert_eq!(undone(history).last(), Some(&oldest));
        }
    }
}
