//! The saved file: the same keys and texts as a link, in JSON.

use super::Pairs;
use super::link::{VERSION, check_version};
use crate::Result;
use crate::error::refuse;
use crate::formats::json::Json;

pub(crate) fn write(pairs: &[(String, String)]) -> String {
    let string = |text: &str| serde_json::to_string(text).unwrap_or_default();
    let lines: Vec<_> = pairs.iter().map(|(key, text)| format!("    {}: {}", string(key), string(text))).collect();
    format!(
        "{{\n  \"format\": \"blackwell\",\n  \"version\": {VERSION},\n  \"state\": {{\n{}\n  }}\n}}\n",
        lines.join(",\n")
    )
}

/// `None` for JSON of another kind.
pub(in crate::formats) fn read(json: &Json) -> Result<Option<Pairs>> {
    if json.get("format").is_none_or(|format| format.text() != "blackwell") {
        return Ok(None);
    }
    check_version(&json.get("version").map_or(String::new(), Json::text))?;
    let Some(Json::Object(state)) = json.get("state") else { refuse!("the saved file has no “state”") };
    Ok(Some(state.iter().map(|(key, value)| (key.clone(), value.text())).collect()))
}

/// Files that were saved must open in every later release.
#[test]
fn a_stored_file_of_version_1_opens_with_every_key() {
    use super::{Document, Key};
    use crate::named::Named;
    let pairs = read(&Json::parse(include_str!("../../../tests/stored/saved-v1.json")).unwrap()).unwrap().unwrap();
    let document = Document::from_pairs(&pairs).unwrap();
    for (key, text) in &pairs {
        assert_eq!(&document.get(Key::from_id(key).unwrap()), text, "{key}");
    }
    let again = read(&Json::parse(&write(&document.pairs(&[]))).unwrap()).unwrap().unwrap();
    assert_eq!(Document::from_pairs(&again).unwrap(), document);
}
