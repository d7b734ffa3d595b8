//! The options in a figure's attributes: which parts are shown, which controls it has, and which colours are drawn.

use crate::error::{Error, quoted};
use crate::named::{Named, named_enum};
use crate::page::draw::Ink;
use crate::page::draw::tex::SYMBOL_INKS;
use crate::page::lesson::Attributes;
use crate::page::shell::widgets::HiddenInks;

named_enum! {
    pub(super) enum FigurePart {
        Picture = ("picture", "The picture"),
        Words = ("words", "The round in words"),
        Numbers = ("numbers", "The numbers"),
        Chart = ("chart", "The chart"),
        Table = ("table", "The payoff table"),
        Transport = ("transport", "The buttons that play the run"),
    }
}

#[derive(Clone, PartialEq)]
pub(super) struct FigureOptions {
    parts: Vec<FigurePart>,
    /// The link keys that get a control. If `None`, a named figure shows its default controls.
    pub controls: Option<Vec<String>>,
    pub hidden_inks: HiddenInks,
}

pub(super) fn symbol_ink(name: &str) -> crate::Result<Ink> {
    SYMBOL_INKS
        .into_iter()
        .find(|ink| ink.id() == name)
        .ok_or_else(|| Error::new(format!("{} is not one of {}", quoted(name), SYMBOL_INKS.map(Ink::id).join(", "))))
}

impl FigureOptions {
    pub fn read(attributes: &Attributes, is_named: bool) -> crate::Result<Self> {
        let is_usual = |part: &FigurePart| is_named || !matches!(part, FigurePart::Chart | FigurePart::Table);
        let parts = match attributes.list("show") {
            Some(names) => names
                .into_iter()
                .map(FigurePart::from_id)
                .collect::<Result<_, _>>()
                .map_err(|error| error.at("show"))?,
            None => FigurePart::ALL.iter().copied().filter(is_usual).collect(),
        };
        let drawn = match attributes.list("draw") {
            Some(names) => {
                names.into_iter().map(symbol_ink).collect::<Result<_, _>>().map_err(|error| error.at("draw"))?
            }
            None => SYMBOL_INKS.to_vec(),
        };
        let hidden_inks =
            HiddenInks::of(SYMBOL_INKS.into_iter().filter(|ink| *ink != Ink::Muted && !drawn.contains(ink)));
        let controls = attributes.list("controls").map(|keys| keys.into_iter().map(String::from).collect());
        Ok(Self { parts, controls, hidden_inks })
    }

    /// The CSS classes that hide the parts that are not shown.
    pub fn classes(&self) -> Vec<String> {
        let left_out = FigurePart::ALL.iter().filter(|part| !self.parts.contains(part)).map(|part| part.id());
        left_out.chain(self.controls.as_ref().map(|_| "knobs")).map(|part| format!("without-{part}")).collect()
    }
}
