use crate::page::run::ShownFrame;
use crate::page::shell::App;
use yew::{Callback, Html};

/// The controls with which the user edits the problem, and the space that they need.
pub(crate) trait PanelLayout {
    /// The top of the problem's panel.
    fn panel(&self, app: &App, shown: Option<&ShownFrame>) -> Html;

    /// The view's own collapsible sections of advanced settings.
    fn advanced_settings(&self, _app: &App) -> Html {
        Html::default()
    }

    /// What the panel shows below all the settings.
    fn footer(&self, _app: &App) -> Html {
        Html::default()
    }

    /// The controls for the user's move, if the user plays one side. The move follows round `round`, and `onstep`
    /// advances the run by one round.
    fn your_move(&self, _app: &App, _shown: &ShownFrame, _round: u64, _onstep: Callback<()>) -> Html {
        Html::default()
    }

    /// Whether the panel has a grid, which a phone shows right below the picture.
    fn has_grid(&self) -> bool {
        false
    }

    fn wants_wide_panel(&self) -> bool {
        false
    }
}
