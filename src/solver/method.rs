use crate::learners::Variant;
use crate::named::{Named, named_enum};
use crate::problems::Domain;

named_enum! {
    /// A learner together with its usual alternation and weights. It prints and parses as its id in links.
    #[non_exhaustive]
    pub enum Method {
        SpCbaPlus = ("sp-cba-plus", "SP-CBA⁺"),
        RmPlus = ("rm-plus", "RM⁺"),
        SpCba = ("sp-cba", "SP-CBA"),
        Rm = ("rm", "RM"),
        AdaHedge = ("adahedge", "AdaHedge"),
        AdaFtrl = ("adaftrl", "AdaFTRL"),
        Omd = ("omd", "OMD"),
        Ftrl = ("ftrl", "FTRL"),
        Oomd = ("oomd", "OOMD"),
        Oftrl = ("oftrl", "OFTRL"),
        SpCbaPlusRestarted = ("sp-cba-plus-restarted", "Restarted SP-CBA⁺"),
        SpPcbaPlus = ("sp-pcba-plus", "Predictive CBA⁺"),
        PrmPlus = ("prm-plus", "Predictive RM⁺"),
        SpCbaPlusFinished = ("sp-cba-plus-finished", "SP-CBA⁺ with finishing step"),
        Dcfr = ("dcfr", "Discounted RM"),
    }
}

/// The kind of learner that a method uses. `Conic` is CBA, `Matching` is regret matching, `Mirror` is online mirror
/// descent, and `Regularised` is follow-the-regularised-leader.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Algorithm {
    Conic(Variant),
    Matching(Variant),
    Discounted,
    AdaHedge,
    AdaFtrl,
    Mirror { optimistic: bool },
    Regularised { optimistic: bool },
}

impl Method {
    /// Every method. Later releases may add to the end.
    pub fn all() -> &'static [Self] {
        Self::ALL
    }

    /// The display name, such as SP-CBA⁺.
    pub fn name(self) -> &'static str {
        self.label()
    }

    pub(crate) fn algorithm(self) -> Algorithm {
        match self {
            Self::SpCbaPlus | Self::SpCbaPlusRestarted | Self::SpCbaPlusFinished => Algorithm::Conic(Variant::Plus),
            Self::SpCba => Algorithm::Conic(Variant::Plain),
            Self::SpPcbaPlus => Algorithm::Conic(Variant::Predictive),
            Self::RmPlus => Algorithm::Matching(Variant::Plus),
            Self::Rm => Algorithm::Matching(Variant::Plain),
            Self::PrmPlus => Algorithm::Matching(Variant::Predictive),
            Self::Dcfr => Algorithm::Discounted,
            Self::AdaHedge => Algorithm::AdaHedge,
            Self::AdaFtrl => Algorithm::AdaFtrl,
            Self::Omd | Self::Oomd => Algorithm::Mirror { optimistic: self == Self::Oomd },
            Self::Ftrl | Self::Oftrl => Algorithm::Regularised { optimistic: self == Self::Oftrl },
        }
    }

    /// The variant of a Blackwell learner; the other learners have none.
    pub(crate) fn variant(self) -> Option<Variant> {
        if let Algorithm::Conic(variant) | Algorithm::Matching(variant) = self.algorithm() {
            Some(variant)
        } else {
            None
        }
    }

    pub(crate) fn restarts(self) -> bool {
        matches!(self, Self::SpCbaPlusRestarted | Self::SpCbaPlusFinished)
    }

    pub(crate) fn takes_step_size(self) -> bool {
        matches!(self.algorithm(), Algorithm::Mirror { .. } | Algorithm::Regularised { .. })
    }

    pub(crate) fn needs_simplex(self) -> bool {
        matches!(self.algorithm(), Algorithm::Matching(_) | Algorithm::Discounted | Algorithm::AdaHedge)
    }

    pub(crate) fn fits(self, domain: &Domain) -> bool {
        match domain {
            Domain::Set(set) => set.is_simplex() || !self.needs_simplex(),
            Domain::Tree(_) => true,
        }
    }
}

impl std::fmt::Display for Method {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.write_str(self.id())
    }
}

impl std::str::FromStr for Method {
    type Err = crate::Error;

    fn from_str(id: &str) -> crate::Result<Self> {
        Self::from_id(id)
    }
}
