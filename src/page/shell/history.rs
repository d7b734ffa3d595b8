//! Undo and redo.
//!
//! - A change keeps the state before it as a step, and clears the future.
//! - Changes in a row with the same tag, such as those of one drag, are one step, until [`History::settle`].
//! - The oldest steps are forgotten past [`MOST_STEPS`] or [`MOST_BYTES`]. The newest never is.

const MOST_STEPS: usize = 100;
const MOST_BYTES: usize = 120_000_000;

#[derive(Clone)]
pub(super) struct History<T> {
    /// Each state, with the memory that only it holds.
    past: Vec<(T, usize)>,
    future: Vec<(T, usize)>,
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

    pub fn is_settled(&self) -> bool {
        self.open_tag.is_none()
    }

    /// Whether a change with this tag would join the last step.
    pub fn is_open_for(&self, tag: &str) -> bool {
        self.open_tag.as_deref() == Some(tag)
    }

    pub fn settle(&mut self) {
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
        let (arrival, bytes) = self.past.pop()?;
        self.future.push((present, bytes));
        self.settle();
        Some(arrival)
    }

    pub fn redo(&mut self, present: T) -> Option<T> {
        let (arrival, bytes) = self.future.pop()?;
        self.past.push((present, bytes));
        self.settle();
        Some(arrival)
    }

    /// Takes back the last step if it is `wanted`, as if it had never been made.
    pub fn retract(&mut self, wanted: impl FnOnce(&T) -> bool) -> Option<T> {
        self.settle();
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
        history.settle();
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
