use crate::Result;
use crate::formats::Reading;
use crate::formats::picks::{Axis, Part};
use crate::formats::reading::{Kind, Wanted};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) enum Contents {
    Text(Rc<str>),
    File(web_sys::Blob),
}

/// A file, or pasted text, and how it is to be read.
#[derive(Clone)]
pub(crate) struct Upload {
    pub contents: Contents,
    pub name: String,
    pub reading: Rc<Reading>,
    pub wanted: Wanted,
    /// For a correction, the number of the change that the earlier reading made.
    pub corrects: Option<u32>,
}

impl Upload {
    fn new(contents: Contents, name: String) -> Self {
        Self { contents, name, reading: Rc::default(), wanted: Wanted::Problem, corrects: None }
    }

    pub fn of_file(file: web_sys::File) -> Self {
        let name = file.name();
        Self::new(Contents::File(file.into()), name)
    }

    pub fn of_text(text: &str) -> Self {
        Self::new(Contents::Text(text.into()), "the pasted text".into())
    }

    /// The same file again, with one more question answered.
    pub fn answered(&self, answer: &str) -> Result<Self> {
        let mut reading = self.reading.answered(answer)?;
        // A column of labels would make the table samples, whatever it is said to be.
        if reading.kind != self.reading.kind && reading.kind != Some(Kind::Samples) {
            reading.label = None;
            reading.picks.forget(Part::Labels);
        }
        // The newer answer about the first row or column holds.
        for (key, axis) in [("top=", Axis::Row), ("left=", Axis::Column)] {
            if answer.contains(key) {
                reading.picks.forget_line(axis, 0);
            }
        }
        Ok(Self { reading: Rc::new(reading), ..self.clone() })
    }

    /// The same file again, with every answer taken back.
    pub fn afresh(&self) -> Self {
        Self { reading: Rc::default(), ..self.clone() }
    }
}
