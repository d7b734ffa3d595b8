//! Leaves the code of some views out of the first download.

/// Declares a module of the page that is downloaded when one of its views is first opened, and a function that opens
/// each view. The splitter moves all the code that only these views use into the module, and what several modules share
/// into others.
macro_rules! downloaded_together {
    ($module:ident: $($view:ident),+) => {
        mod $module {
            use $crate::page::shell::{Deferred, View};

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

pub(super) use downloaded_together;
