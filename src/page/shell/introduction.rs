//! What a view says of itself to a newcomer.

use crate::named::named_enum;

/// A view that has one of these opens with a headline, and with most of its controls folded away.
pub(crate) struct Introduction {
    pub headline: &'static str,
    /// What the figure shows, in the markup of `widgets::prose`.
    pub sentence: &'static str,
    /// The words of the link that invites the user to type a problem of their own.
    pub invitation: &'static str,
    pub tour: &'static [TourStop],
}

/// One stop of a tour.
pub(crate) struct TourStop {
    /// The keys of a link to the moment that it shows.
    pub link: &'static str,
    pub panel: TourPanel,
    /// The classes of the inks that stay lit in the figure. Without any, all do.
    pub lit: Option<&'static str>,
    pub text: &'static str,
}

named_enum! {
    /// The panel that a stop points at. The style sheet knows it by its id.
    pub(crate) enum TourPanel {
        Problem = ("problem", "The problem"),
        Stage = ("stage", "The figure"),
        Results = ("results", "The chart"),
    }
}
