//! The learners on offer.

use crate::named::named_enum;

named_enum! {
    pub(crate) enum Seat {
        Pairwise = ("pairwise", "Pairwise regret"),
        Rm = ("rm", "Ordinary: RM"),
        CbaPlus = ("cba-plus", "Ordinary: CBA⁺"),
    }
}
