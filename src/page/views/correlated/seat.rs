//! The learners on offer.

use crate::named::named_enum;

named_enum! {
    pub(crate) enum Seat {
        Pairwise = ("pairwise", "Internal regret"),
        Rm = ("rm", "External regret: RM"),
        CbaPlus = ("cba-plus", "External regret: CBA⁺"),
    }
}
