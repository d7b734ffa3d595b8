//! The learning algorithms that the user can choose. Both players use the same one.

use crate::named::named_enum;

named_enum! {
    pub(crate) enum LearnerKind {
        Pairwise = ("pairwise", "Internal regret"),
        Rm = ("rm", "External regret: RM"),
        CbaPlus = ("cba-plus", "External regret: CBA⁺"),
    }
}
