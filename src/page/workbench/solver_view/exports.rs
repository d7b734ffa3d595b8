use super::ProblemNames;
use crate::page::run::ShownFrame;
use crate::page::run::messages::AnswerReport;
use crate::page::shell::App;
use crate::problems::Player;
use yew::Html;

/// One line of the exported strategies.
pub(crate) struct StrategyRow {
    pub infoset: String,
    pub action: String,
    pub average: f64,
    pub current: f64,
}

/// The files that the Export menu offers for this kind of problem.
pub(crate) trait Exports: ProblemNames {
    /// The items of the Export menu that save the problem itself.
    fn exports(&self, _app: &App) -> Html {
        Html::default()
    }

    fn strategy_rows(&self, shown: &ShownFrame, player: Player) -> Vec<StrategyRow> {
        let row = |(coordinate, (&average, &current))| StrategyRow {
            infoset: String::new(),
            action: self.coordinate_name(shown, player, coordinate),
            average,
            current,
        };
        shown.average(player).iter().zip(shown.decision(player)).enumerate().map(row).collect()
    }

    /// The name in the Export menu of [`Exports::answer_table`], if there is one.
    fn answer_table_label(&self) -> Option<&'static str> {
        None
    }

    /// The answer as CSV, in a shape that suits this kind of problem.
    fn answer_table(&self, _shown: &ShownFrame, _found: &AnswerReport) -> Option<String> {
        None
    }
}
