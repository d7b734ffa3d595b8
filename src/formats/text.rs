//! Decodes bytes into text with `\n` line endings, and provides small text utilities.

use crate::Result;
use crate::error::{Error, refuse, require};
use std::borrow::Cow;

/// What Windows-1252 puts at 0x80 to 0x9F. Elsewhere it agrees with Unicode.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}', '\u{90}', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// The text, and the name of its encoding unless that is UTF-8.
#[inline(never)]
pub(super) fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<&'static str>)> {
    let (mut text, encoding) = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse!(Unsupported: "this is UTF-32: save it as UTF-8"),
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => (utf16(bytes, u16::from_le_bytes)?, Some("UTF-16")),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => (utf16(bytes, u16::from_be_bytes)?, Some("UTF-16")),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => (Cow::Borrowed(text), None),
            Err(_) => {
                // A file may mix UTF-8 and Windows-1252, so the parts that are valid UTF-8 are decoded as UTF-8.
                let letter =
                    |&byte: &u8| *WINDOWS_1252.get(usize::from(byte.wrapping_sub(0x80))).unwrap_or(&byte.into());
                let letters = bytes
                    .utf8_chunks()
                    .flat_map(|chunk| chunk.valid().chars().chain(chunk.invalid().iter().map(letter)));
                (letters.collect(), Some("Windows-1252"))
            }
        },
    };
    // Old Windows programs end a file with Ctrl-Z.
    let bare = text.trim_start_matches('\u{feff}').trim_end_matches(['\u{1a}', '\0']);
    require!(!bare.contains('\0'), "this is not text, nor a workbook, an archive or a NumPy array");
    if bare.len() < text.len() || bare.contains('\r') {
        text = bare.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if !text.is_ascii() && text.contains(['\u{85}', '\u{2028}', '\u{2029}']) {
        text = text.replace(['\u{85}', '\u{2028}', '\u{2029}'], "\n").into();
    }
    Ok((text, encoding))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>> {
    let (units, odd) = bytes.as_chunks::<2>();
    let text: Option<String> = char::decode_utf16(units.iter().copied().map(unit)).map(|letter| letter.ok()).collect();
    text.filter(|_| odd.is_empty())
        .map(Cow::Owned)
        .ok_or_else(|| Error::new("this is damaged UTF-16, or not text at all"))
}

pub(super) fn is_comment(line: &str) -> bool {
    ["#", "%", "//", "```"].iter().any(|mark| line.trim_start().starts_with(mark))
}

/// The text without the comment lines or Markdown fence around it.
pub(super) fn strip_outer_comments(text: &str) -> &str {
    let mut rest = text.trim();
    while is_comment(rest) {
        rest = rest.split_once('\n').map_or("", |(_, after)| after.trim_start());
    }
    rest.strip_suffix("```").unwrap_or(rest)
}

/// Formats a count with its noun, such as "1 row" or "2 rows".
pub(crate) fn counted(count: usize, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}
