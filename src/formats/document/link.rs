//! The part of a link after `#`: `v=1&key=text&…`, or the same compressed as `v=1&z=…`.

use super::Pairs;
use crate::Result;
use crate::error::{Error, quoted, require};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

pub(super) const VERSION: u32 = 1;
/// Longer links get cut by mail and chat programs.
pub(crate) const LONGEST: usize = 8000;
const LONGEST_READABLE: usize = 1500;
/// No state longer than this is compressed, and none is unpacked past it.
pub(crate) const LONGEST_PACKED: usize = 400_000;

const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b',').remove(b';').remove(b'-').remove(b'.').remove(b'/').remove(b':').remove(b'_');

pub(crate) fn readable(pairs: &[(String, String)]) -> String {
    pairs.iter().fold(format!("v={VERSION}"), |link, (key, text)| {
        format!("{link}&{key}={}", utf8_percent_encode(text, ESCAPED))
    })
}

/// `None` where the state does not fit in a link.
pub(crate) fn write(pairs: &[(String, String)]) -> Option<String> {
    let plain = readable(pairs);
    if plain.len() <= LONGEST_READABLE {
        return Some(plain);
    }
    let packed =
        (plain.len() <= LONGEST_PACKED).then(|| miniz_oxide::deflate::compress_to_vec_zlib(plain.as_bytes(), 6))?;
    Some(format!("v={VERSION}&z={}", URL_SAFE_NO_PAD.encode(packed))).filter(|link| link.len() <= LONGEST)
}

pub(super) fn check_version(version: &str) -> Result<()> {
    let number = version.parse::<u32>().ok().filter(|&number| number > 0);
    let number = number.ok_or_else(|| Error::new(format!("{} is not a version of the format", quoted(version))))?;
    require!(
        number <= VERSION,
        Unsupported: "it comes from a newer version of this page (format {number}); this one reads format {VERSION}"
    );
    Ok(())
}

/// Keys beside `z` override those inside it.
pub(crate) fn read(fragment: &str) -> Result<Pairs> {
    let pairs = split(fragment.trim_start_matches('#'))?;
    let Some((_, packed)) = pairs.iter().find(|pair| pair.0 == "z") else { return Ok(pairs) };
    let unpack = || {
        let bytes = miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(
            &URL_SAFE_NO_PAD.decode(packed).ok()?,
            LONGEST_PACKED,
        );
        String::from_utf8(bytes.ok()?).ok()
    };
    let inner = unpack().ok_or_else(|| Error::new("it is damaged, perhaps cut short on its way here"))?;
    Ok([split(&inner)?, pairs].concat())
}

fn split(text: &str) -> Result<Pairs> {
    let pair = |part: &str| {
        let (key, text) = part.split_once('=').unwrap_or((part, ""));
        let text = percent_decode_str(text)
            .decode_utf8()
            .map_err(|_| Error::new(format!("it is damaged at {}", quoted(key))))?;
        Ok((key.to_string(), text.into_owned()))
    };
    let pairs: Pairs = text.split('&').filter(|part| !part.is_empty()).map(pair).collect::<Result<_>>()?;
    pairs.iter().filter(|pair| pair.0 == "v").try_for_each(|(_, version)| check_version(version))?;
    Ok(pairs)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::formats::document::{Document, Key};
    use crate::formats::{Names, Payoffs};
    use crate::problems::{Goal, random::Law};
    use crate::solver::Method;
    use std::rc::Rc;

    fn open(link: &str) -> Result<Document> {
        Document::from_pairs(&read(link)?)
    }

    #[test]
    fn a_link_written_by_hand_opens() {
        let document = open("#v=1&game=3,-1;-2,1/2&row=min&methods=rm-plus,sp-cba&round=100&future=7").unwrap();
        assert_eq!(document.game.values, [3.0, -1.0, -2.0, 0.5]);
        assert_eq!((document.row_goal, document.round), (Goal::Minimise, Some(100)));
        assert_eq!(
            write(&document.pairs(&[])).unwrap(),
            "v=1&game=3,-1;-2,1/2&row=min&methods=rm-plus,sp-cba&round=100"
        );
        assert_eq!(document.racing(), [Method::RmPlus, Method::SpCba]);
    }

    #[test]
    fn states_of_each_size_come_back_whole_or_are_declined() {
        for (side, starts_with) in [(3, Some("v=1&game=")), (25, Some("v=1&z=")), (60, None)] {
            let mut document = Document::opening();
            document.replace_payoffs(Payoffs::random(Law::Normal, side, side, 5).unwrap());
            document.row_names = Rc::new(Names(["a&b=c", "<img src=x>", "x,\\y%"].map(String::from).into()));
            document.set(Key::RowSet, "l3:2:0.5").unwrap();
            let link = write(&document.pairs(&[]));
            assert_eq!(link.is_some(), starts_with.is_some());
            if let Some((link, start)) = link.zip(starts_with) {
                assert!(link.starts_with(start));
                assert_eq!(open(&link).unwrap(), document);
            }
        }
    }

    #[test]
    fn bad_links_say_why() {
        for (link, cause) in [
            ("v=2&game=1", "newer version"),
            ("v=1&z=eJwr", "damaged"),
            ("game=1,2;3", "row 2 has 1 entry"),
            ("methods=magic", "“magic” is not one of"),
            ("round=-1", "whole number"),
            ("q=9", "from 0 to 4"),
            ("random=normal,9999,2", "2,000"),
        ] {
            assert!(open(link).unwrap_err().to_string().contains(cause), "{link}");
        }
    }

    /// Links that were handed out must open in every later release.
    #[test]
    fn stored_links_of_version_1_open() {
        for link in include_str!("../../../tests/stored/links-v1.txt").lines() {
            let document = open(link).unwrap();
            assert_eq!((&document.game.values[..], &*document.row_names.0[1]), (&[3.0, -1.0, -2.0, 0.5][..], "a,b"));
            assert_eq!((document.row_goal, document.round, document.seed), (Goal::Minimise, Some(12), 7));
        }
    }
}
