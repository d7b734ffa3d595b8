//! Every view, and which of them are downloaded only when they are opened.

use super::{approach, correlated, editor, experiments, forecast, learn, logistic, matrix, mdp, sandbox, trees};
use crate::page::shell::{Deferred, Listing, Placement, View};

/// In the order of the header. The page opens on the first.
pub(in crate::page) fn all() -> Vec<Listing> {
    use Placement::{MoreProblems, OpenMenu};
    vec![
        Listing::of::<matrix::state::Matrix>("Matrix game", matrix::view),
        Listing::of::<approach::state::Approaching>("Approach a set", playgrounds::approach),
        Listing::of::<learn::state::Learn>("Learn", lessons::learn).never_a_figure(),
        Listing::of::<sandbox::state::Sandbox>("Sandbox", playgrounds::sandbox),
        Listing::of::<trees::state::Trees>("Game trees", problems::trees).placed(MoreProblems),
        Listing::of::<logistic::state::Logistic>("Robust logistic regression", problems::logistic).placed(MoreProblems),
        Listing::of::<mdp::state::Mdps>("Markov decision processes", problems::mdp).placed(MoreProblems),
        Listing::of::<forecast::state::Forecasting>("Calibrated forecasts", playgrounds::forecast).placed(MoreProblems),
        Listing::of::<correlated::state::Correlating>("Correlated play", playgrounds::correlated).placed(MoreProblems),
        Listing::of::<experiments::state::Experiments>("Experiments", paper::experiments).never_a_figure(),
        Listing::of::<editor::state::OwnLesson>("My lesson", lessons::editor)
            .placed(OpenMenu)
            .never_a_figure()
            .offering(editor::adding::items),
    ]
}

/// Declares a module of the page that is downloaded when one of its views is first opened, and a function that opens each
/// view. The splitter moves all the code that only these views use into the module, and what several modules share into others.
macro_rules! downloaded_together {
    ($module:ident: $($view:ident),+) => {
        mod $module {
            use super::{Deferred, View};

            #[cfg(feature = "split")]
            #[wasm_split_helpers::wasm_split($module, fallible)]
            fn fetch(name: &'static str) -> Result<Box<dyn View>, wasm_split_helpers::SplitLoaderError> {
                Ok(view_named(name))
            }

            #[cfg(not(feature = "split"))]
            async fn fetch(name: &'static str) -> Result<Box<dyn View>, std::convert::Infallible> {
                Ok(view_named(name))
            }

            fn view_named(name: &str) -> Box<dyn View> {
                match name {
                    $(stringify!($view) => super::$view::view(),)+
                    _ => unreachable!("only the functions below give a name"),
                }
            }

            $(pub fn $view() -> Box<dyn View> {
                Deferred::view(Box::new(|| Box::pin(async { fetch(stringify!($view)).await.ok() })))
            })+
        }
    };
}

downloaded_together!(playgrounds: approach, sandbox, forecast, correlated);
downloaded_together!(problems: trees, logistic, mdp);
downloaded_together!(paper: experiments);
downloaded_together!(lessons: learn, editor);
