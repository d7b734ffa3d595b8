use super::{Bench, RaceKeys};
use crate::page::draw::shortened;
use crate::page::run::{Driver, Outlook, Run, Shown};
use crate::page::shell::{App, Editor, Same};
use crate::problems::Player;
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
    /// The players' names, cut to fit on a button.
    pub fn short_player_names(&self, shown: &Shown) -> Vec<String> {
        shortened(&Player::BOTH.map(|player| self.bench.player_name(shown, player)), 16)
    }

    pub fn title(&self) -> String {
        self.app.state.work.in_sight().own_title()
    }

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
