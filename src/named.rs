//! Enums whose variants have a stable id for links and a label for people.

pub(crate) trait Named: Copy + PartialEq + 'static {
    const ALL: &'static [Self];
    fn id(self) -> &'static str;
    fn label(self) -> &'static str;

    fn from_id(id: &str) -> crate::Result<Self> {
        Self::ALL.iter().copied().find(|choice| choice.id().eq_ignore_ascii_case(id)).ok_or_else(|| {
            let known: Vec<_> = Self::ALL.iter().map(|choice| choice.id()).collect();
            crate::Error::new(format!("{} is not one of {}", crate::error::quoted(id), known.join(", ")))
        })
    }
}

macro_rules! named_enum {
    ($(#[$meta:meta])* $vis:vis enum $name:ident {
        $($(#[$variant_meta:meta])* $variant:ident = ($id:literal, $label:literal)),+ $(,)?
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        $vis enum $name { $(#[doc = $label] $(#[$variant_meta])* $variant),+ }

        impl $crate::named::Named for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];
            fn id(self) -> &'static str { match self { $(Self::$variant => $id),+ } }
            fn label(self) -> &'static str { match self { $(Self::$variant => $label),+ } }
        }
    };
}

pub(crate) use named_enum;
