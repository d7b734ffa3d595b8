//! Converts the values of link keys to and from text. The parsers for values that define a problem are in the library;
//! see [`crate::formats::notation`].

use super::Text;
use crate::Result;
use crate::formats::game::RandomGame;
use crate::formats::notation::FromText;
use crate::formats::{Names, Payoffs, number};
use crate::named::Named;
use crate::problems::mdp::grid_world::GridWorld;
use crate::sets::spec::SetSpec;
use crate::solver::StepSize;
use std::rc::Rc;

/// A type that can be written as text, in the format that its [`FromText`] implementation reads.
pub(crate) trait ToText: FromText {
    fn write(&self) -> String;

    fn control_kind() -> ControlKind {
        ControlKind::Text
    }
}

/// The kind of input control that suits a value.
#[derive(PartialEq)]
pub(crate) enum ControlKind {
    Text,
    Integer,
    Boolean,
    /// The ids and labels of the usual choices.
    Choice(Vec<(&'static str, &'static str)>),
}

/// The value of a key. This trait can be used as `dyn Value`, and lets large values be shared without copying them.
pub(crate) trait Value {
    fn text(&self) -> Text;

    fn of_text(text: &Text) -> Result<Self>
    where
        Self: Sized;

    fn set(&mut self, text: &Text) -> Result<()>;

    fn control_kind(&self) -> ControlKind {
        ControlKind::Text
    }

    fn of_default(text: &str) -> Self
    where
        Self: Sized,
    {
        Self::of_text(&text.to_string().into()).expect("a test reads every default")
    }
}

impl<T: ToText> Value for T {
    fn text(&self) -> Text {
        self.write().into()
    }

    fn control_kind(&self) -> ControlKind {
        <T as ToText>::control_kind()
    }

    fn of_text(text: &Text) -> Result<Self> {
        T::read(&text.written())
    }

    fn set(&mut self, text: &Text) -> Result<()> {
        Self::of_text(text).map(|value| *self = value)
    }
}

/// A file's text, which is shared and never copied.
impl Value for Rc<String> {
    fn text(&self) -> Text {
        Text::Plain(self.clone())
    }

    fn of_text(text: &Text) -> Result<Self> {
        Ok(text.written())
    }

    fn set(&mut self, text: &Text) -> Result<()> {
        Self::of_text(text).map(|value| *self = value)
    }
}

impl Value for Rc<Payoffs> {
    fn text(&self) -> Text {
        Text::Payoffs(self.clone())
    }

    fn of_text(text: &Text) -> Result<Self> {
        match text {
            Text::Payoffs(payoffs) => Ok(payoffs.clone()),
            Text::Plain(text) => Payoffs::read(text).map(Rc::new),
        }
    }

    fn set(&mut self, text: &Text) -> Result<()> {
        Self::of_text(text).map(|value| *self = value)
    }
}

impl<T: Named> ToText for T {
    fn write(&self) -> String {
        self.id().into()
    }

    fn control_kind() -> ControlKind {
        ControlKind::Choice(Self::ALL.iter().map(|choice| (choice.id(), choice.label())).collect())
    }
}

impl ToText for f64 {
    fn write(&self) -> String {
        number::write(*self)
    }
}

impl ToText for u32 {
    fn write(&self) -> String {
        self.to_string()
    }
}

impl ToText for u64 {
    fn write(&self) -> String {
        self.to_string()
    }
}

impl ToText for usize {
    fn control_kind() -> ControlKind {
        ControlKind::Integer
    }

    fn write(&self) -> String {
        self.to_string()
    }
}

impl ToText for bool {
    fn control_kind() -> ControlKind {
        ControlKind::Boolean
    }

    fn write(&self) -> String {
        u8::from(*self).to_string()
    }
}

impl<T: ToText> ToText for Option<T> {
    fn control_kind() -> ControlKind {
        <T as ToText>::control_kind()
    }

    fn write(&self) -> String {
        self.as_ref().map_or(String::new(), T::write)
    }
}

impl<T: ToText> ToText for Vec<T> {
    fn write(&self) -> String {
        self.iter().map(T::write).collect::<Vec<_>>().join(T::LIST_SEPARATOR)
    }
}

impl<const N: usize> ToText for [f64; N] {
    fn write(&self) -> String {
        self.to_vec().write()
    }
}

/// Names separated by commas. A comma or a backslash in a name is escaped with a backslash.
impl ToText for Rc<Names> {
    fn write(&self) -> String {
        self.0.iter().map(|name| name.replace('\\', "\\\\").replace(',', "\\,")).collect::<Vec<_>>().join(",")
    }
}

impl FromText for Rc<Names> {
    fn read(text: &str) -> Result<Self> {
        Names::read(text).map(Rc::new)
    }
}

/// `theory` (for a horizon of 1,000 rounds), `theory:5000` (for another horizon), `tuned`, or a number.
impl ToText for StepSize {
    fn write(&self) -> String {
        match self {
            Self::Theoretical(1000) => "theory".into(),
            Self::Theoretical(rounds) => format!("theory:{rounds}"),
            Self::Tuned => "tuned".into(),
            Self::Fixed(step) => step.write(),
        }
    }
}

impl FromText for StepSize {
    fn read(text: &str) -> Result<Self> {
        match (text.trim(), text.trim().strip_prefix("theory:")) {
            ("theory", _) => Ok(Self::Theoretical(1000)),
            ("tuned", _) => Ok(Self::Tuned),
            (_, Some(rounds)) => u32::read(rounds).map(Self::Theoretical),
            (step, None) => f64::read(step).map(Self::Fixed),
        }
    }
}

impl ToText for RandomGame {
    fn write(&self) -> String {
        format!("{},{},{}", self.distribution.id(), self.rows, self.columns)
    }
}

impl ToText for SetSpec {
    fn write(&self) -> String {
        let text = match self {
            Self::Simplex => "simplex".into(),
            Self::Ball { p, radius, centre } => format!("l{p}:{}:{}", radius.write(), centre.write()),
            Self::Confidence { radius, centre } => format!("confidence:{}:{}", radius.write(), centre.write()),
            Self::Polygon(corners) => format!("polygon:{}", corners.write()),
        };
        text.trim_end_matches(':').into()
    }
}

impl ToText for GridWorld {
    fn write(&self) -> String {
        let rows = self.tiles.chunks(self.width).map(|row| row.iter().map(|tile| tile.id()).collect::<String>());
        rows.collect::<Vec<_>>().join(";")
    }
}
