//! Binary files: arrays, archives and workbooks.

use super::*;
use std::io::{Cursor, Write};

fn zipped(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, contents) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(contents).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn gzipped(contents: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(contents).unwrap();
    encoder.finish().unwrap()
}

fn npy(kind: &str, order: &str, shape: &str, data: &[u8]) -> Vec<u8> {
    let header = format!("{{'descr': '{kind}', 'fortran_order': {order}, 'shape': ({shape}), }}\n");
    [b"\x93NUMPY\x01\x00", &(header.len() as u16).to_le_bytes()[..], header.as_bytes(), data].concat()
}

/// An ods file. Each sheet is its attributes and its content.
fn ods(sheets: &[(&str, String)]) -> Vec<u8> {
    let sheets: String =
        sheets.iter().map(|(about, rows)| format!("<table:table {about}>{rows}</table:table>")).collect();
    let style = r#"<style:style style:name="off" style:family="table">
        <style:table-properties table:display="false"/></style:style>"#;
    let content = format!(
        "<office:document-content>{style}<office:spreadsheet>{sheets}</office:spreadsheet></office:document-content>"
    );
    let mime = b"application/vnd.oasis.opendocument.spreadsheet";
    zipped(&[
        ("mimetype", mime),
        ("META-INF/manifest.xml", b"<manifest:manifest/>"),
        ("content.xml", content.as_bytes()),
    ])
}

fn ods_row(about: &str, cells: [&str; 2]) -> String {
    let cell = |cell: &str| match cell.parse::<f64>() {
        Ok(value) => format!(r#"<table:table-cell office:value-type="float" office:value="{value}"/>"#),
        Err(_) => format!("<table:table-cell {cell}/>"),
    };
    format!("<table:table-row {about}>{}{}</table:table-row>", cell(cells[0]), cell(cells[1]))
}

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/samples/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn refusal_of(bytes: &[u8]) -> String {
    read_as(bytes, "").map(|import| import.summary().to_string()).unwrap_err().to_string()
}

#[test]
fn arrays_are_read_in_every_layout_and_objects_never() {
    let singles = [0.1_f32, 2.0, -3.0, 4.0].map(f32::to_le_bytes).concat();
    assert_reads(npy("<f4", "False", "2, 2", &singles), &[], "0.1,2;-3,4");
    assert_reads(
        npy(">i2", "True", "2, 3", &[1_i16, -4, 2, 5, 300, 6].map(i16::to_be_bytes).concat()),
        &[],
        "1,2,300;-4,5,6",
    );
    assert_reads(npy("|b1", "False", "2,", &[1, 0]), &[], "1,0");
    for (bytes, cause) in [
        (npy("|O", "False", "1, 1", b"\x80\x04"), "never unpickled"),
        (npy("<c16", "False", "1, 1", &[0; 16]), "“c16”"),
        (npy("|u1", "False", "2, 2, 2", &[0; 8]), "shape"),
        (npy("|u1", "False", "2, 2", &[0; 3]), "cut short"),
        (npy("<f8", "False", "4000000000, 4000000000", &[]), "cells"),
        (npy("<f8", "False", "1, 1", &f64::NAN.to_le_bytes()), "row 1, column 1"),
    ] {
        assert!(refusal_of(&bytes).contains(cause), "{}", refusal_of(&bytes));
    }
}

#[test]
fn archives_are_opened_within_the_limit() {
    let csv = b"7,2\n3,6";
    let array = |values: [i8; 4]| npy("|i1", "False", "2, 2", &values.map(|value| value as u8));
    let (own, other) = (array([7, 2, 3, 6]), array([-7, -2, -3, -6]));
    for (bytes, answers) in [
        (gzipped(csv), &[][..]),
        (zipped(&[("game.csv", csv), ("__MACOSX/._game.csv", b"\0")]), &[]),
        (zipped(&[("README", b"A game"), ("game.csv", csv)]), &["file=2"]),
        (zipped(&[("arr_0.npy", &own)]), &[]),
        (zipped(&[("A.npy", &own), ("B.npy", &other)]), &["blocks=two"]),
    ] {
        assert_reads(bytes, answers, "7,2;3,6");
    }
    assert!(refusal_of(&gzipped(&vec![b' '; 1_000_000]).repeat(101)).contains("100 MB"));
    assert!(refusal_of(&gzipped(&gzipped(&gzipped(csv)))).contains("within an archive"));
    assert!(refusal_of(&gzipped(csv)[..15]).contains("damaged"));
    assert!(refusal_of(&gzipped(b"<?xml version=\"1.0\"?>\n<gambit:document>")).contains(".gbt"));
}

#[test]
fn what_a_workbook_hides_is_asked_about_or_named() {
    let summary = assert_reads(sample("hidden.xlsx"), &["hidden=skip"], "7,2;3,6|U,D|L,R");
    assert!(summary.contains("the hidden sheet “Old”"), "{summary}");
    assert_reads(sample("hidden.xlsx"), &["hidden=keep"], "7,9,2;1,8,0;3,4,6");
    let rows =
        ods_row("", ["7", "2"]) + &ods_row(r#"table:visibility="collapse""#, ["9", "9"]) + &ods_row("", ["3", "6"]);
    let book =
        ods(&[(r#"table:name="Old" table:style-name="off""#, ods_row("", ["1", "1"])), (r#"table:name="New""#, rows)]);
    assert!(assert_reads(book, &["hidden=skip"], "7,2;3,6").contains("the hidden sheet “Old”"));
}

#[test]
fn faults_at_the_edge_of_a_sheet_are_not_taken_for_names() {
    let date = r#"office:value-type="date" office:date-value="2026-01-02""#;
    let formula = r#"table:formula="of:=1+1""#;
    let error =
        r#"table:formula="of:=1/0" office:value-type="string" office:string-value="" calcext:value-type="error""#;
    let null = r##"office:value-type="string" office:string-value="#NULL!""##;
    for (cells, cause) in [
        ([date, date, "3", "6"], "date"),
        ([date, "2", date, "6"], "date"),
        (["7", "2", formula, formula], "row 2, column 1 is a formula with no stored result"),
        (["7", "2", error, error], "row 2, column 1: “#ERROR!”"),
        ([null, null, "3", "6"], "row 1, column 1: “#NULL!”"),
    ] {
        let book =
            ods(&[(r#"table:name="S""#, ods_row("", [cells[0], cells[1]]) + &ods_row("", [cells[2], cells[3]]))]);
        assert!(refusal_of(&book).contains(cause), "{}", refusal_of(&book));
    }
}

const SAMPLES: [&str; 4] = ["hidden.xlsx", "game.ods", "shapes/uncomputed-a.xlsx", "shapes/numpy-binary-a.npy"];

proptest! {
    #![proptest_config(seeded(std::env::var("BLACKWELL_FUZZ_CASES").map_or(600, |cases| cases.parse().unwrap())))]

    /// The bytes are changed inside the archive, where no checksum stops them.
    #[test]
    fn damaged_arrays_and_sheets_never_panic(
        name in prop::sample::select(&SAMPLES[..]),
        edits in prop::collection::vec((any::<prop::sample::Index>(), prop::sample::select(&b"0129\"<>/,( \
            AZ\xFF"[..])), 1..4),
    ) {
        let damage = |mut bytes: Vec<u8>| {
            for (at, byte) in &edits {
                *at.get_mut(&mut bytes) = *byte;
            }
            bytes
        };
        let bytes = match zip::ZipArchive::new(Cursor::new(sample(name))) {
            Err(_) => damage(sample(name)),
            Ok(mut archive) => {
                let mut files = Vec::new();
                for index in 0..archive.len() {
                    let entry = archive.by_index(index).unwrap();
                    let name = entry.name().unwrap().to_string();
                    let contents = std::io::read_to_string(entry).unwrap_or_default().into_bytes();
                    let is_sheet = name == "content.xml" || name.ends_with("sheet1.xml");
                    files.push((name, if is_sheet { damage(contents) } else { contents }));
                }
                zipped(&files.iter().map(|(name, contents)| (name.as_str(), contents.as_slice())).collect::<Vec<_>>())
            }
        };
        if let Ok(import) = read_as(bytes, "hidden=skip") {
            prop_assert!(import.game().is_none_or(|game| game.payoffs().iter().all(|payoff| payoff.is_finite())));
        }
    }
}
