//! Serialises a vector of numbers as one byte string in messages between the page and its workers. Serialising a
//! million numbers one by one would take several animation frames.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

pub(super) fn serialize<S: Serializer>(values: &[f64], serializer: S) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        return values.serialize(serializer);
    }
    serializer.serialize_bytes(bytemuck::cast_slice(values))
}

#[inline(never)]
pub(super) fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Vec<f64>, D::Error> {
    if deserializer.is_human_readable() {
        return Vec::deserialize(deserializer);
    }
    let (words, _) = <&[u8]>::deserialize(deserializer)?.as_chunks::<8>();
    Ok(crate::linalg::alignable(words.iter().map(|&word| f64::from_ne_bytes(word))))
}
