//! Sends numbers between the page and its workers as one run of bytes. One by one, a million take several frames.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

#[inline(never)]
pub(super) fn serialize<S: Serializer>(values: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        return values.serialize(serializer);
    }
    let mut words = vec![[0; 8]; values.len()];
    for (word, value) in words.iter_mut().zip(values) {
        *word = value.to_le_bytes();
    }
    serializer.serialize_bytes(words.as_flattened())
}

pub(super) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<f64>, D::Error> {
    if deserializer.is_human_readable() {
        return Vec::deserialize(deserializer);
    }
    let (words, _) = <&[u8]>::deserialize(deserializer)?.as_chunks::<8>();
    Ok(crate::linalg::alignable(words.iter().map(|&word| f64::from_le_bytes(word))))
}
