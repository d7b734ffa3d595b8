/// How a Blackwell learner keeps its aggregate payoff.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[non_exhaustive]
pub enum Variant {
    /// The aggregate is the plain sum, and only the decision uses its projection (CBA, RM).
    Plain,
    /// The aggregate is projected every round (CBA⁺, RM⁺).
    Plus,
    /// As `Plus`, but deciding as if the last payoff will come again (Farina, Kroer and Sandholm 2021).
    Predictive,
}
