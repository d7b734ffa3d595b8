//! LIBSVM's format: `label index:value …`, one sample a line.

use super::number;
use crate::Result;
use crate::error::{Error, quoted, require};
use crate::problems::Dataset;
use std::fmt::Write;

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let content = text.lines().map(|line| line.split('#').next().unwrap_or("").trim());
    (1..).zip(content).filter(|(_, line)| !line.is_empty())
}

fn second_word(line: &str) -> Option<&str> {
    line.split_whitespace().filter(|word| !word.starts_with("qid:")).nth(1)
}

pub(super) fn is_libsvm(text: &str) -> bool {
    const LONGEST_LABEL: usize = 200;
    let is_entry = |word: &str| {
        word.split_once(':').is_some_and(|(index, value)| index.parse::<u32>().is_ok() && value.parse::<f64>().is_ok())
    };
    // A sample may consist of only a label, so the first line with a second word decides. The search also stops at a
    // line that is too long to be a label.
    let deciding = lines(text).take(1000).find(|(_, line)| line.len() > LONGEST_LABEL || second_word(line).is_some());
    // Scores such as 6:4 have no label before them.
    let first_word = lines(text).next().and_then(|(_, line)| line.split_whitespace().next());
    deciding.and_then(|(_, line)| second_word(line)).is_some_and(is_entry) && !first_word.is_some_and(is_entry)
}

/// The two class labels, in order of appearance. The positive one is the larger number, or the later in the alphabet.
#[derive(Default)]
pub(super) struct Labels(Vec<String>);

impl Labels {
    /// Records the label, and returns whether it is the second distinct label. A third is an error.
    pub fn is_second(&mut self, label: &str) -> Result<bool> {
        require!(!label.trim().is_empty() && !number::is_missing_value(label), "the label is missing");
        let label = number::parse(label).map_or_else(|_| label.trim().to_ascii_lowercase(), number::write);
        if !self.0.contains(&label) {
            if let [first, second] = &self.0[..] {
                let [first, second, third] = [first, second, &label].map(|label| quoted(label));
                return Err(Error::new(format!(
                    "{third} is a third label, after {first} and {second}; there must be two"
                )));
            }
            self.0.push(label.clone());
        }
        Ok(label != self.0[0])
    }

    /// Converts the flags in `data` from the results of [`Labels::is_second`] to whether each sample is positive.
    /// Returns the positive label.
    pub fn assign_signs(mut self, data: &mut Dataset) -> Result<String> {
        require!(self.0.len() == 2, "the samples must have two different labels");
        let first_is_larger = match [0, 1].map(|index| self.0[index].parse::<f64>()) {
            [Ok(first), Ok(second)] => first > second,
            _ => self.0[0] > self.0[1],
        };
        data.positive.iter_mut().for_each(|positive| *positive ^= first_is_larger);
        Ok(self.0.swap_remove(usize::from(!first_is_larger)))
    }
}

/// The index of the first feature. LIBSVM counts from 1, and scikit-learn from 0.
pub(super) fn first_index(text: &str) -> usize {
    usize::from(!lines(text).any(|(_, line)| line.contains(" 0:") || line.contains("\t0:")))
}

/// The data, and its positive label.
pub(crate) fn read(text: &str) -> Result<(Dataset, String)> {
    let first_index = first_index(text);
    let (mut data, mut labels, mut features) = (Dataset::new(0), Labels::default(), Vec::new());
    for (number, line) in lines(text) {
        let mut read_line = || {
            let mut words = line.split_whitespace().filter(|word| !word.starts_with("qid:"));
            let second = labels.is_second(words.next().unwrap_or(""))?;
            features.clear();
            for word in words {
                let entry = word
                    .split_once(':')
                    .and_then(|(index, value)| Some((index.parse::<usize>().ok()?.checked_sub(first_index)?, value)));
                let (index, value) =
                    entry.ok_or_else(|| Error::new(format!("{} is not of the form index:value", quoted(word))))?;
                features.push((
                    index,
                    number::parse(value).map_err(|error| error.at(format!("feature {}", index + first_index)))?,
                ));
            }
            features.sort_by_key(|feature| feature.0);
            require!(features.windows(2).all(|pair| pair[0].0 < pair[1].0), "a feature is given twice");
            data.push(second, &features)
        };
        read_line().map_err(|error| error.at(format!("line {number}")))?;
    }
    let positive = labels.assign_signs(&mut data)?;
    Ok((data, positive))
}

pub(super) fn write(data: &Dataset) -> String {
    let mut text = String::new();
    for (sample, &positive) in data.positive.iter().enumerate() {
        text += if positive { "+1" } else { "-1" };
        let mut written = 0;
        for (feature, value) in data.features.row(sample) {
            let _ = write!(text, " {}:{}", feature + 1, number::write(value));
            written = feature + 1;
        }
        // The first sample always lists the last feature, so that trailing features that are always 0 are not lost.
        if sample == 0 && written < data.shape().1 {
            let _ = write!(text, " {}:0", data.shape().1);
        }
        text.push('\n');
    }
    text
}
