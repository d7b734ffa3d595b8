use super::{Bench, RaceKeys};
use crate::page::run::{Driver, Outlook, Run};
use crate::page::shell::{App, Editor, Same};
use yew::Properties;

/// What the workbench's parts work with, apart from the run.
#[derive(Clone, PartialEq)]
pub(super) struct Desk {
    pub app: App,
    pub bench: Same<dyn Bench>,
    pub race: Editor<RaceKeys>,
    pub driver: Driver,
    pub outlook: Outlook,
}

impl Desk {
    pub fn speed(&self) -> Editor<usize> {
        self.race.viewing().field(RaceKeys::speed()).or(self.bench.usual_speed())
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct DeskProps {
    pub desk: Desk,
}

#[derive(PartialEq, Properties)]
pub(super) struct RunProps {
    pub desk: Desk,
    pub run: Run,
}
