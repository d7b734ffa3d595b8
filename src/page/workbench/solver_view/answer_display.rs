use super::ProblemNames;
use crate::page::run::ShownFrame;
use crate::page::run::messages::AnswerReport;
use crate::page::shell::App;
use crate::page::workbench::List;
use crate::problems::Player;
use yew::Html;

/// What the Answer tab shows.
pub(crate) trait AnswerDisplay: ProblemNames {
    /// The answer as lists of named numbers. `shown` is a frame of the same problem.
    fn answer_lists(&self, shown: &ShownFrame, found: &AnswerReport) -> Vec<List> {
        let of_player = |player: Player| {
            let point = if player == Player::First { &found.answer.x } else { &found.answer.y };
            List::of_point(self.player_name(shown, player), point, |at| self.coordinate_name(shown, player, at))
        };
        Player::BOTH.map(of_player).into()
    }

    /// The answer's value as a fraction, if that has been proved.
    fn exact_answer<'a>(&self, _found: &'a AnswerReport) -> Option<&'a str> {
        None
    }

    /// A sentence that says what kind of answer it is.
    fn answer_remark(&self, _found: &AnswerReport) -> Option<String> {
        None
    }

    /// A figure of the answer, above its lists.
    fn answer_picture(&self, _app: &App, _shown: &ShownFrame, _found: &AnswerReport) -> Html {
        Html::default()
    }
}
