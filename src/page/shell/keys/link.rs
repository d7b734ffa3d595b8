//! The part of a link after `#`: `v=1&key=text&…`, or the same compressed as `v=1&z=…`.

use super::Record;
use crate::Result;
use crate::error::{Error, quoted};
use crate::formats::saved::{VERSION, check_version};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Mail and chat programs truncate links longer than this.
const LONGEST: usize = 8000;
/// Links longer than this are compressed.
const LONGEST_READABLE: usize = 1500;
/// The most text that is compressed into a link, or decompressed from one.
const LONGEST_PACKED: usize = 400_000;

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b',').remove(b';').remove(b'-').remove(b'.').remove(b'/').remove(b':').remove(b'_');

fn readable(record: &Record) -> String {
    let mut link = format!("v={VERSION}");
    for (key, text) in &record.0 {
        link += &format!("&{key}={}", utf8_percent_encode(&text.written(), ESCAPED));
    }
    link
}

/// The link's fragment without its `#`, or `None` if the record does not fit in a link.
pub(crate) fn write(record: &Record) -> Option<String> {
    if record.0.iter().any(|(_, text)| text.is_large()) {
        return None;
    }
    let plain = readable(record);
    if plain.len() <= LONGEST_READABLE {
        return Some(plain);
    }
    if plain.len() > LONGEST_PACKED {
        return None;
    }
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(plain.as_bytes(), 6);
    Some(format!("v={VERSION}&z={}", URL_SAFE_NO_PAD.encode(packed))).filter(|link| link.len() <= LONGEST)
}

/// Parses a fragment into its keys, leaving out `v` and `z`. Keys outside `z` override those compressed inside it.
pub(crate) fn read(fragment: &str) -> Result<Record> {
    let beside = split(fragment.trim_start_matches('#'))?;
    let mut record = match beside.get("z") {
        Some(packed) => {
            let inside = unpack(&packed.written());
            split(&inside.ok_or_else(|| Error::new("it is damaged, perhaps cut short on its way here"))?)?
        }
        None => Record::default(),
    };
    record.append(beside);
    record.remove(&["v", "z"]);
    Ok(record)
}

fn unpack(packed: &str) -> Option<String> {
    let bytes = URL_SAFE_NO_PAD.decode(packed).ok()?;
    String::from_utf8(miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&bytes, LONGEST_PACKED).ok()?).ok()
}

fn split(text: &str) -> Result<Record> {
    let mut record = Record::default();
    for part in text.split('&').filter(|part| !part.is_empty()) {
        let (key, text) = part.split_once('=').unwrap_or((part, ""));
        let text = percent_decode_str(text).decode_utf8();
        let text = text.map_err(|_| Error::new(format!("it is damaged at {}", quoted(key))))?;
        if key == "v" {
            check_version(&text)?;
        }
        record.push(key, text.into_owned());
    }
    Ok(record)
}
