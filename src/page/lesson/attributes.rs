//! Attributes in Pandoc's syntax: `{#name .class key=value key="two words"}`.

use crate::error::quoted;

/// Curly quotation marks are accepted too, because smart punctuation substitutes them in running text.
const QUOTATION_MARKS: [char; 3] = ['"', '“', '”'];

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Attributes {
    pub name: Option<String>,
    pub classes: Vec<String>,
    values: Vec<(String, String)>,
}

pub(super) fn is_name_char(letter: char) -> bool {
    letter.is_alphanumeric() || matches!(letter, '-' | '_')
}

/// Splits off a value, which is either quoted or ends at white space. Returns it with the remaining text.
fn split_value(text: &str) -> Result<(&str, &str), String> {
    match text.strip_prefix(QUOTATION_MARKS) {
        Some(inside) => inside.split_once(QUOTATION_MARKS).ok_or("a quotation mark is never closed".into()),
        None => Ok(text.split_once(char::is_whitespace).unwrap_or((text, ""))),
    }
}

impl Attributes {
    /// The braces are optional, and a bare word is a class.
    pub fn parse(text: &str) -> Result<Self, String> {
        let text = text.trim();
        let mut rest = match text.strip_prefix('{') {
            Some(inside) => inside.strip_suffix('}').ok_or("the { of the attributes is never closed")?,
            None => text,
        };
        let mut attributes = Self::default();
        loop {
            rest = rest.trim_start();
            let Some(first) = rest.chars().next() else { return Ok(attributes) };
            let body = rest.strip_prefix(['#', '.']).unwrap_or(rest);
            let (word, after) = body.split_at(body.find(|letter| !is_name_char(letter)).unwrap_or(body.len()));
            if word.is_empty() {
                return Err(format!("{} is not #name, .class or key=value", quoted(rest)));
            }
            rest = after;
            match (first, after.strip_prefix('=')) {
                ('#', _) => attributes.name = Some(word.to_ascii_lowercase()),
                (_, None) => attributes.classes.push(word.into()),
                (_, Some(after)) => {
                    let (value, after) = split_value(after)?;
                    attributes.values.push((word.into(), value.into()));
                    rest = after;
                }
            }
        }
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.values.iter().rfind(|(own, _)| own == key).map(|(_, value)| value.as_str())
    }

    /// The value of `key`, split at spaces and commas.
    pub fn list(&self, key: &str) -> Option<Vec<&str>> {
        Some(self.get(key)?.split([' ', ',']).filter(|word| !word.is_empty()).collect())
    }

    /// Returns an error if any key is not in `known`, since such a key is probably misspelt.
    pub fn restrict_keys(self, known: &[&str]) -> Result<Self, String> {
        match self.values.iter().find(|(key, _)| !known.contains(&key.as_str())) {
            Some((key, _)) if known.is_empty() => Err(format!("{} has no meaning here", quoted(key))),
            Some((key, _)) => Err(format!("{} is not one of {}", quoted(key), known.join(", "))),
            None => Ok(self),
        }
    }

    /// Removes and parses the attributes at the end of `text`. Braces that contain no `#` or `=` are left as text.
    pub fn take_from_end(text: &mut String) -> Result<Self, String> {
        let start =
            text.rfind('{').filter(|&start| text.trim_end().ends_with('}') && text[start..].contains(['#', '=']));
        let Some(start) = start else { return Ok(Self::default()) };
        let attributes = Self::parse(&text[start..]);
        text.truncate(text[..start].trim_end().len());
        attributes
    }
}
