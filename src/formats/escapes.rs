//! How names are escaped in CSV, LaTeX and Gambit files. The readers reverse these escapes.

/// A spreadsheet runs a cell that starts with one of these as a formula, unless an apostrophe comes first.
pub(crate) const FORMULA_PREFIXES: [char; 7] = ['=', '+', '-', '@', '\t', '\r', '\''];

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

/// Escapes a name for Gambit, which accepts only printable ASCII and single interior spaces in a label, and misreads
/// some backslashes. Other characters are written in the notation of R, such as `<U+00E9>`.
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

/// Parses an escape such as `<U+00E9>` at the start of `text`. Returns the character and the rest of the text.
pub(super) fn parse_unicode_escape(text: &str) -> Option<(char, &str)> {
    let digits = text.strip_prefix("<U+")?;
    let length = digits.bytes().take(7).position(|byte| byte == b'>').filter(|&length| length >= 4)?;
    Some((char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?, &digits[length + 1..]))
}
