//! Reads STL, as text or binary. The stored normals are ignored: the order of the corners gives each face's side.

use super::fault::{MAX_FILE_BYTES, MAX_TRIANGLES};
use super::weld::weld;
use super::{Mesh, MeshFault, Triangle, Vec3, vec3};

/// A binary file opens with 80 bytes of comment and a count.
const HEADER: usize = 84;
/// A binary triangle is a normal, three corners and two spare bytes.
const RECORD: usize = 50;

/// The mesh in an STL file.
pub fn read(bytes: &[u8]) -> Result<Mesh, MeshFault> {
    let text = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes).trim_ascii_start();
    // Many binary headers start with "solid" too. But any count below 16 million ends in a zero byte, and the first
    // record is no more like text.
    let is_text = bytes.iter().take(HEADER + RECORD).skip(HEADER - 4).all(|&byte| byte != 0);
    match text.get(..5) {
        None if text.is_empty() => Err(MeshFault::Empty),
        Some(word) if is_text && word.eq_ignore_ascii_case(b"solid") => joined(read_text(text)?.iter().copied()),
        _ if is_text => Err(MeshFault::NotStl),
        _ => joined(read_binary(bytes)?),
    }
}

fn joined(triangles: impl ExactSizeIterator<Item = Triangle> + Clone) -> Result<Mesh, MeshFault> {
    if triangles.len() == 0 {
        return Err(MeshFault::Empty);
    }
    let in_range = |corner: &Vec3| corner.to_array().iter().all(|value| value.abs() <= f64::from(f32::MAX));
    match triangles.clone().position(|triangle| !triangle.iter().all(in_range)) {
        Some(index) => Err(MeshFault::NotFinite { triangle: index + 1 }),
        None => Ok(weld(triangles)),
    }
}

/// Reads each triangle as it is asked for: a list of them would be larger than the file.
fn read_binary(bytes: &[u8]) -> Result<impl ExactSizeIterator<Item = Triangle> + Clone, MeshFault> {
    let (&[.., a, b, c, d], body) = bytes.split_first_chunk::<HEADER>().ok_or(MeshFault::NotStl)?;
    let (declared, found) = (u32::from_le_bytes([a, b, c, d]) as usize, body.len() / RECORD);
    if declared > MAX_TRIANGLES {
        // A count that no file could hold is noise, not a large mesh.
        let plausible = declared <= MAX_FILE_BYTES / RECORD;
        return Err(if plausible { MeshFault::TooManyTriangles { triangles: declared } } else { MeshFault::NotStl });
    }
    if declared != found {
        return Err(MeshFault::WrongCount { declared, found });
    }
    let triangle = |record: &[u8; RECORD]| {
        let number = |index: usize| f64::from(f32::from_le_bytes(record.as_chunks().0[index]));
        [3, 6, 9].map(|first| vec3(number(first), number(first + 1), number(first + 2)))
    };
    Ok(body.as_chunks().0.iter().map(triangle))
}

fn read_text(text: &[u8]) -> Result<Vec<Triangle>, MeshFault> {
    // Only a file with room for too many triangles pays for counting them first.
    const SHORTEST_FACET: usize = 80;
    if text.len() > MAX_TRIANGLES * SHORTEST_FACET {
        let triangles = text.windows(8).filter(|word| word.eq_ignore_ascii_case(b"endfacet")).count();
        if triangles > MAX_TRIANGLES {
            return Err(MeshFault::TooManyTriangles { triangles });
        }
    }
    let mut words = Words { text, at: 0 };
    let mut triangles = Vec::new();
    let mut ended = false;
    while let Some(word) = words.next() {
        if word.eq_ignore_ascii_case(b"facet") {
            ended = false;
            match words.facet() {
                Ok(triangle) => triangles.push(triangle),
                Err(_) if words.at == text.len() => break,
                Err(fault) => return Err(fault),
            }
        } else if starts_with(word, b"solid") || starts_with(word, b"endsolid") {
            ended = starts_with(word, b"end");
            words.skip_while(|byte| byte != b'\n' && byte != b'\r');
        } else if words.at < text.len() {
            return Err(MeshFault::BadLine { line: words.line(), expected: "facet" });
        }
    }
    if ended { Ok(triangles) } else { Err(MeshFault::CutShort { triangles: triangles.len() }) }
}

fn starts_with(word: &[u8], keyword: &[u8]) -> bool {
    word.get(..keyword.len()).is_some_and(|start| start.eq_ignore_ascii_case(keyword))
}

/// A cursor over the words of a text file.
struct Words<'a> {
    text: &'a [u8],
    at: usize,
}

impl<'a> Words<'a> {
    fn skip_while(&mut self, skip: impl Fn(u8) -> bool) {
        self.at += self.text[self.at..].iter().take_while(|&&byte| skip(byte)).count();
    }

    fn next(&mut self) -> Option<&'a [u8]> {
        self.skip_while(|byte| byte <= b' ');
        let start = self.at;
        self.skip_while(|byte| byte > b' ');
        (self.at > start).then(|| &self.text[start..self.at])
    }

    fn line(&self) -> usize {
        1 + self.text[..self.at].iter().filter(|&&byte| byte == b'\n').count()
    }

    fn expect(&mut self, expected: &'static str) -> Result<(), MeshFault> {
        match self.next() {
            Some(word) if word.eq_ignore_ascii_case(expected.as_bytes()) => Ok(()),
            _ => Err(MeshFault::BadLine { line: self.line(), expected }),
        }
    }

    fn number(&mut self) -> Result<f64, MeshFault> {
        let number = self.next().and_then(|word| str::from_utf8(word).ok()?.parse().ok());
        number.ok_or_else(|| MeshFault::BadNumber { line: self.line() })
    }

    fn vertex(&mut self) -> Result<Vec3, MeshFault> {
        self.expect("vertex")?;
        Ok(vec3(self.number()?, self.number()?, self.number()?))
    }

    /// Everything from after `facet` to `endfacet`.
    fn facet(&mut self) -> Result<Triangle, MeshFault> {
        self.expect("normal")?;
        for _ in 0..3 {
            self.next();
        }
        self.expect("outer")?;
        self.expect("loop")?;
        let corners = [self.vertex()?, self.vertex()?, self.vertex()?];
        self.expect("endloop")?;
        self.expect("endfacet")?;
        Ok(corners)
    }
}
