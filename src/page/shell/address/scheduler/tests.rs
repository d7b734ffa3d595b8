use super::*;
use crate::Error;
use crate::formats::Payoffs;
use crate::page::shell::keys::Text;
use crate::page::views::tests::{blank_document, open};

/// A [`WriteScheduler`] in a simulated browser tab.
struct Tab {
    scheduler: WriteScheduler,
    document: Rc<Document>,
    entry: Entry,
    is_link_broken: bool,
    address: String,
    id_in_history: Option<u32>,
    /// The earlier addresses in the browser's history.
    history: Vec<String>,
    milliseconds: f64,
    storing: Option<StoreRequest>,
    writes: usize,
}

impl Tab {
    fn at(link: &str) -> Self {
        let mut scheduler = WriteScheduler::new();
        scheduler.address_read(format!("#{link}"));
        scheduler.switch_entry(7, None);
        let mut tab = Self {
            scheduler,
            document: Rc::new(open(link).unwrap()),
            entry: Entry::with_id(7),
            is_link_broken: false,
            address: format!("#{link}"),
            id_in_history: None,
            history: Vec::new(),
            milliseconds: 0.0,
            storing: None,
            writes: 0,
        };
        tab.step();
        tab
    }

    /// Returns whether the step asked for a retry.
    fn step(&mut self) -> bool {
        let effects = self.scheduler.step(&StepInput {
            document: &self.document,
            entry: &self.entry,
            is_link_broken: self.is_link_broken,
            position: Position::default(),
            address: &self.address,
            id_in_history: self.id_in_history,
            urgency: Urgency::Throttled,
            milliseconds: self.milliseconds,
        });
        for effect in effects {
            match effect {
                Effect::Store(storing) => assert!(self.storing.replace(storing).is_none(), "two stores at once"),
                Effect::Write { id, address, is_new_place } => {
                    self.history.extend(is_new_place.then(|| self.address.clone()));
                    self.scheduler.address_written(address.clone());
                    self.address = address;
                    self.id_in_history = Some(id);
                    self.writes += 1;
                }
                Effect::StepAgainSoon => return true,
            }
        }
        false
    }

    fn edit_to(&mut self, document: Document) -> bool {
        self.document = Rc::new(document);
        self.entry.mark_edited("matrix");
        self.step()
    }

    fn finish(&mut self, outcome: Result<()>) -> Option<String> {
        let message = self.scheduler.finish_storing(self.storing.take().unwrap(), outcome);
        self.step();
        message
    }
}

fn large_game() -> Document {
    let mut record = Record::default();
    record.push("game", Text::Payoffs(Rc::new(Payoffs::zeros(300, 300).unwrap())));
    blank_document().read(&record).unwrap()
}

#[test]
fn a_link_that_is_only_looked_at_is_not_stored() {
    let mut tab = Tab::at("game=1,2&methods=rm");
    tab.step();
    assert_eq!((tab.address.as_str(), tab.id_in_history, tab.writes), ("#v=1&game=1,2&methods=rm", Some(7), 1));
    assert_eq!(tab.storing, None);
}

#[test]
fn an_edit_is_in_the_address_at_once_and_the_latest_one_is_stored() {
    let mut tab = Tab::at("");
    for game in ["1", "2", "3"] {
        tab.edit_to(open(&format!("game={game}")).unwrap());
        assert_eq!(tab.address, format!("#v=1&game={game}"));
    }
    tab.finish(Ok(()));
    let storing = tab.storing.clone().unwrap();
    assert!(storing.is_listed && *storing.record.get("matrix.game").unwrap().written() == "3");
    tab.finish(Ok(()));
    assert_eq!(tab.storing, None);
}

#[test]
fn the_address_lets_go_of_other_views_only_when_storage_is_done_with_them() {
    for outcome in [Some(Ok(())), Some(Err(Error::new("full"))), None] {
        let mut tab = Tab::at("game=5&tree=leduc");
        assert!(tab.writes == 0 && !tab.storing.as_ref().unwrap().is_listed);
        match outcome {
            Some(outcome) => assert_eq!(tab.finish(outcome), None),
            None => tab.milliseconds = 4000.0,
        }
        tab.step();
        assert_eq!(tab.address, "#v=1&game=5");
    }
}

#[test]
fn a_large_game_is_stored_once() {
    let mut tab = Tab::at("");
    let mut document = large_game();
    tab.edit_to(document.clone());
    assert!(tab.address == "#v=1" && tab.storing.as_ref().unwrap().unchanged.is_empty());
    tab.finish(Ok(()));
    assert_eq!(tab.address, "#v=1&view=matrix&work=7");
    document.display.present = true;
    tab.edit_to(document);
    assert_eq!(tab.storing.unwrap().unchanged, ["matrix.game"]);
}

#[test]
fn the_last_edit_of_work_that_is_left_still_reaches_its_slot() {
    let mut tab = Tab::at("");
    tab.edit_to(open("game=1").unwrap());
    tab.edit_to(open("game=2").unwrap());
    tab.entry = Entry::with_id(8);
    tab.scheduler.switch_entry(8, None);
    tab.edit_to(open("game=3").unwrap());
    for (id, game) in [(7, "2"), (8, "3")] {
        tab.finish(Ok(()));
        let storing = tab.storing.as_ref().unwrap();
        assert_eq!((storing.id, storing.record.get("matrix.game").unwrap().written().as_str()), (id, game));
    }
}

#[test]
fn only_another_view_or_page_adds_to_the_history() {
    let mut tab = Tab::at("");
    for link in ["game=1", "view=learn", "view=learn&set=2", "view=learn&lesson=gap", "view=sandbox"] {
        tab.edit_to(open(link).unwrap());
    }
    assert_eq!(tab.history, ["#v=1&game=1", "#v=1&view=learn&set=2", "#v=1&view=learn&lesson=gap"]);
    tab.address = "#game=2".into();
    tab.scheduler.address_read("#game=2".into());
    tab.edit_to(open("game=2").unwrap());
    assert_eq!((tab.history.len(), tab.address.as_str()), (3, "#v=1&game=2"));
}

#[test]
fn a_broken_link_and_an_unread_address_are_left_alone() {
    let mut tab = Tab::at("");
    tab.is_link_broken = true;
    tab.edit_to(open("game=1").unwrap());
    assert_eq!(tab.address, "#v=1");
    tab.is_link_broken = false;
    tab.address = "#game=9".into();
    tab.step();
    assert_eq!(tab.address, "#game=9");
}

#[test]
fn a_long_drag_is_slowed_and_its_end_is_written() {
    let mut tab = Tab::at("");
    let slowed = (0..100).filter(|game| tab.edit_to(open(&format!("game={game}")).unwrap())).count();
    assert_eq!((tab.writes, slowed), (26, 75));
    tab.milliseconds += MILLISECONDS_PER_WRITE;
    tab.step();
    assert_eq!(tab.address, "#v=1&game=99");
}

#[test]
fn a_failure_is_told_once_unless_the_work_is_nowhere_else() {
    let mut tab = Tab::at("");
    let mut message_for = |document| {
        tab.edit_to(document);
        tab.finish(Err(Error::new("full")))
    };
    assert!(message_for(open("game=1").unwrap()).unwrap().starts_with("Not stored: full. The address bar"));
    assert_eq!(message_for(open("game=2").unwrap()), None);
    assert!(message_for(large_game()).unwrap().contains("Use Export"));
}
