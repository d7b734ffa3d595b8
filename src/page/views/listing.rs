//! Every view, and which of them are downloaded only when they are opened.

use super::downloading::downloaded_together;
use super::{
    approach, correlated, editor, experiments, forecast, introductions, learn, logistic, matrix, mdp, sandbox, trees,
};
use crate::page::shell::{Listing, Placement};

/// In the order of the header. The page opens on the first.
pub(in crate::page) fn all() -> Vec<Listing> {
    use Placement::{MoreProblems, OpenMenu};
    vec![
        Listing::of::<matrix::state::Matrix>("Matrix game", matrix::view).introduced_by(&introductions::MATRIX),
        Listing::of::<approach::state::ApproachState>("Approach a set", playgrounds::approach)
            .introduced_by(&introductions::APPROACH),
        Listing::of::<learn::state::Learn>("Learn", lessons::learn)
            .never_a_figure()
            .on_first_visit("view=learn&lesson=intro"),
        Listing::of::<sandbox::state::Sandbox>("Sandbox", playgrounds::sandbox),
        Listing::of::<trees::state::Trees>("Game trees", problems::trees).placed(MoreProblems),
        Listing::of::<logistic::state::Logistic>("Robust logistic regression", problems::logistic).placed(MoreProblems),
        Listing::of::<mdp::state::MdpState>("Markov decision processes", problems::mdp).placed(MoreProblems),
        Listing::of::<forecast::state::ForecastState>("Calibrated forecasts", playgrounds::forecast)
            .placed(MoreProblems),
        Listing::of::<correlated::state::CorrelatedState>("Correlated play", playgrounds::correlated)
            .placed(MoreProblems),
        Listing::of::<experiments::state::Experiments>("Experiments", paper::experiments).never_a_figure(),
        Listing::of::<editor::state::OwnLesson>("My lesson", lessons::editor)
            .placed(OpenMenu)
            .never_a_figure()
            .with_extra_exports(editor::export_items::items),
    ]
}

downloaded_together!(playgrounds: approach, sandbox, forecast, correlated);
downloaded_together!(problems: trees, logistic, mdp);
downloaded_together!(paper: experiments);
downloaded_together!(lessons: learn, editor);
