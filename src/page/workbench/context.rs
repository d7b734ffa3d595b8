use super::{ComparisonKeys, SolverView};
use crate::page::draw::shortened;
use crate::page::run::{AnswerStatus, Driver, Run, ShownFrame};
use crate::page::shell::{App, ByAddress, Editor};
use crate::problems::Player;
use yew::Properties;

/// Everything that the workbench's components need, apart from the state of the run.
#[derive(Clone, PartialEq)]
pub(super) struct WorkbenchContext {
    pub app: App,
    pub view: ByAddress<dyn SolverView>,
    pub comparison: Editor<ComparisonKeys>,
    pub driver: Driver,
    pub answer_status: AnswerStatus,
}

impl WorkbenchContext {
    /// The players' names, cut to fit on a button.
    pub fn short_player_names(&self, shown: &ShownFrame) -> Vec<String> {
        shortened(&Player::BOTH.map(|player| self.view.player_name(shown, player)), 16)
    }

    pub fn title(&self) -> String {
        self.app.state.document.open_view().view_title()
    }

    pub fn speed(&self) -> Editor<usize> {
        self.comparison.viewing().field(ComparisonKeys::speed()).or(self.view.default_speed())
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct ContextProps {
    pub context: WorkbenchContext,
}

#[derive(PartialEq, Properties)]
pub(super) struct RunProps {
    pub context: WorkbenchContext,
    pub run: Run,
}
