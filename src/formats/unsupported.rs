//! Recognises unsupported formats by their first bytes or lines, and tells the user how to convert them.

use crate::Result;
use crate::error::{refuse, require};

const UNPACK: &str = "unpack it first, or pack it with gzip";
const AS_CSV: &str = "save the table as CSV";

/// Each entry has a format's signature, the signature's offset in the file, the format's name, and the advice.
const SIGNATURES: [(&[u8], usize, &str, &str); 19] = [
    (b"\xD0\xCF\x11\xE0", 0, "an old or password-protected Excel file", "save it as xlsx or CSV"),
    (b"1AY&SY", 4, "a bz2 archive", UNPACK),
    (b"\xFD7zXZ\0", 0, "an xz archive", UNPACK),
    (b"\x28\xB5\x2F\xFD", 0, "a zstd archive", UNPACK),
    (b"7z\xBC\xAF\x27\x1C", 0, "a 7z archive", UNPACK),
    (b"Rar!\x1A", 0, "a rar archive", UNPACK),
    (b"ustar", 257, "a tar archive", "unpack it first"),
    (b"MATLAB 5.0 MAT-file", 0, "a MATLAB .mat file", "save the matrix with writematrix(A, 'A.csv')"),
    (b"MATLAB 7.3 MAT-file", 0, "a MATLAB .mat file", "save the matrix with writematrix(A, 'A.csv')"),
    (b"\x89HDF\r\n", 0, "an HDF5 file", AS_CSV),
    (b"PAR1\x15", 0, "a Parquet file", AS_CSV),
    (b"ARROW1\0", 0, "an Arrow or Feather file", AS_CSV),
    (b"SQLite format 3\0", 0, "an SQLite database", AS_CSV),
    (b"RDX", 0, "R's .RData", "save the table with write.csv"),
    (b"X\n\0\0\0", 0, "R's .rds", "save the table with write.csv"),
    (b"%PDF-", 0, "a PDF", "copy the table from it, and paste that"),
    (b"\x89PNG", 0, "a picture", "type or paste the numbers"),
    (b"\xFF\xD8\xFF", 0, "a picture", "type or paste the numbers"),
    (b"{\\rtf", 0, "an RTF document", "copy the table from it, and paste that"),
];

pub(super) fn refuse_binary(bytes: &[u8]) -> Result<()> {
    for (signature, at, format, advice) in SIGNATURES {
        let matches = bytes.get(at..).is_some_and(|bytes| bytes.starts_with(signature));
        // A text file may contain the same letters by coincidence, but it has no zero byte.
        let is_text = || signature.iter().all(u8::is_ascii_alphanumeric) && at != 4 && !bytes.contains(&0);
        require!(!matches || is_text(), Unsupported: "this is {format}, which is not read: {advice}");
    }
    require!(
        !matches!(bytes, [0x80, 2..=5, ..]),
        Unsupported: "this is a Python pickle, which is never opened: save the array with numpy.save"
    );
    Ok(())
}

pub(super) fn refuse_text(text: &str) -> Result<()> {
    let lines = || text.lines().take(60).map(str::trim);
    let has_line = |start: &str| lines().any(|line| line.starts_with(start));
    let is_markup =
        ["<?xml", "<!DOCTYPE", "<!doctype", "<html", "<table", "<gambit"].iter().any(|start| text.starts_with(start));
    if is_markup && lines().any(|line| line.contains("gambit")) {
        refuse!(Unsupported: "this is Gambit's .gbt workbook, which is not read: in Gambit, export the game as .efg \
            or .nfg");
    } else if is_markup {
        refuse!(Unsupported: "this is XML or HTML, which is not read: copy the table from where it is shown, and \
            paste that");
    } else if text.starts_with("{|") {
        refuse!(Unsupported: "this is a wiki's markup, which is not read: copy the table from the page, and paste that");
    } else if lines().any(|line| line.starts_with("param ") && line.contains(":=")) {
        refuse!(Unsupported: "this is AMPL's data, which is not read: {AS_CSV}");
    } else if has_line("states:") && has_line("actions:") && (has_line("discount:") || has_line("values:")) {
        refuse!(
            Unsupported: "this is Cassandra's format for MDPs and POMDPs, which is not read: write the MDP as JSON, \
            with “discount”, “rewards” and “transitions”"
        );
    }
    Ok(())
}
