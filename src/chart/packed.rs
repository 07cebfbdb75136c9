//! Points as the base64 of their little-endian bytes. They cross to the page and back exactly, and far sooner than
//! they could be written and read in decimal.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::de::Error;
use serde::{Deserialize, Deserializer, Serializer};

use super::Point;

pub fn serialize<S: Serializer>(points: &[Point], serializer: S) -> Result<S::Ok, S::Error> {
    let numbers: Vec<_> = points.as_flattened().iter().map(|number| number.to_le_bytes()).collect();
    serializer.serialize_str(&STANDARD.encode(numbers.as_flattened()))
}

pub fn deserialize<'a, D: Deserializer<'a>>(deserializer: D) -> Result<Vec<Point>, D::Error> {
    let bytes = STANDARD.decode(String::deserialize(deserializer)?).map_err(D::Error::custom)?;
    let (numbers, _) = bytes.as_chunks();
    Ok(numbers.as_chunks().0.iter().map(|point| point.map(f64::from_le_bytes)).collect())
}
