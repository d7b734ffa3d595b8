//! How names are protected in CSV, LaTeX and Gambit's files. The readers undo it.

/// A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe comes first.
pub(crate) const GUARDED_STARTS: [char; 7] = ['=', '+', '-', '@', '\t', '\r', '\''];

pub(crate) const LATEX_ESCAPES: [(char, &str); 13] = [
    ('\\', "\\textbackslash{}"),
    ('&', "\\&"),
    ('%', "\\%"),
    ('$', "\\$"),
    ('#', "\\#"),
    ('_', "\\_"),
    ('{', "\\{"),
    ('}', "\\}"),
    ('~', "\\textasciitilde{}"),
    ('^', "\\textasciicircum{}"),
    ('<', "\\textless{}"),
    ('>', "\\textgreater{}"),
    ('|', "\\textbar{}"),
];

/// Gambit takes only printable ASCII in a label, with single spaces inside it, and misreads some backslashes. All else
/// is written as R writes it, such as `<U+00E9>`.
#[cfg(feature = "app")]
pub(crate) fn gambit_label(name: &str) -> String {
    let mut label = String::new();
    for (at, letter) in name.char_indices() {
        let is_lone_space = letter == ' ' && at > 0 && at + 1 < name.len() && !label.ends_with(' ');
        let is_plain = letter.is_ascii_graphic() && letter != '\\' && !name[at..].starts_with("<U+");
        match letter {
            '"' => label += "\\\"",
            _ if is_plain || is_lone_space => label.push(letter),
            _ => label += &format!("<U+{:04X}>", u32::from(letter)),
        }
    }
    label
}

/// The character whose code `text` starts with, and the text after it.
pub(super) fn coded_letter(text: &str) -> Option<(char, &str)> {
    let digits = text.strip_prefix("<U+")?;
    let length = digits.bytes().take(7).position(|byte| byte == b'>').filter(|&length| length >= 4)?;
    Some((char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?, &digits[length + 1..]))
}
