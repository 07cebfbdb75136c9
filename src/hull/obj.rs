//! Reads the vertices and faces of a Wavefront OBJ file.

use super::fault::MAX_TRIANGLES;
use super::mesh::area_vector;
use super::{MeshFault, Triangle, Vec3, vec3};

/// A face with more corners is cut into a fan, since the search for ears is cubic at worst.
const MOST_CLIPPED: usize = 500;

/// Whether a line near the start of the file is a vertex.
pub fn is_obj(bytes: &[u8]) -> bool {
    let start = &bytes[..bytes.len().min(20_000)];
    !start.contains(&0) && lines(start).any(|line| matches!(line.trim_start().as_bytes(), [b'v', b' ' | b'\t', ..]))
}

fn lines(bytes: &[u8]) -> impl Iterator<Item = &str> {
    let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    let ending = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let uncommented = bytes.split(move |&byte| byte == ending).filter_map(|line| line.split(|&it| it == b'#').next());
    uncommented.map(|line| str::from_utf8(line).unwrap_or_default())
}

pub fn read(bytes: &[u8]) -> Result<Vec<Triangle>, MeshFault> {
    // Only a file with room for too many triangles pays for counting them first.
    if bytes.len() > 2 * MAX_TRIANGLES {
        let faces = lines(bytes).filter_map(|line| line.trim_start().strip_prefix("f "));
        let corners = faces.map(|face| face.split_ascii_whitespace().filter(|&word| word != "\\").count());
        let triangles = corners.map(|corners| corners.saturating_sub(2)).sum();
        if triangles > MAX_TRIANGLES {
            return Err(MeshFault::TooManyTriangles { triangles });
        }
    }
    let (mut vertices, mut triangles, mut statement) = (Vec::new(), Vec::new(), String::new());
    for (text, line) in lines(bytes).zip(1..) {
        statement += text.trim_end();
        if statement.ends_with('\\') {
            statement.replace_range(statement.len() - 1.., " ");
            continue;
        }
        let mut words = statement.split_ascii_whitespace();
        match words.next() {
            Some("v") => {
                let mut number = || {
                    let number = words.next().and_then(|word| word.parse::<f64>().ok());
                    number.filter(|it| it.abs() <= f64::from(f32::MAX)).ok_or(MeshFault::BadNumber { line })
                };
                vertices.push(vec3(number()?, number()?, number()?));
            }
            Some("f") => {
                let corner = |word: &str| {
                    let index: isize = word.split('/').next()?.parse().ok()?;
                    let index = if index < 0 { vertices.len() as isize + index } else { index - 1 };
                    vertices.get(usize::try_from(index).ok()?).copied()
                };
                let face: Option<Vec<_>> = words.map(corner).take(MAX_TRIANGLES + 3).collect();
                let face = face.filter(|face| face.len() > 2).ok_or(MeshFault::BadFace { line })?;
                if triangles.len() + face.len() - 2 > MAX_TRIANGLES {
                    return Err(MeshFault::TooManyTriangles { triangles: triangles.len() + face.len() - 2 });
                }
                triangulate(face, &mut triangles);
            }
            _ => {}
        }
        statement.clear();
    }
    if triangles.is_empty() { Err(MeshFault::Empty) } else { Ok(triangles) }
}

/// Clips ears (Meisters, 1975), so that a concave face keeps its area.
fn triangulate(mut face: Vec<Vec3>, triangles: &mut Vec<Triangle>) {
    let normal = face.windows(2).fold(Vec3::ZERO, |sum, side| sum + area_vector([face[0], side[0], side[1]]));
    let turn = |triangle| area_vector(triangle).dot(normal);
    while (4..=MOST_CLIPPED).contains(&face.len()) {
        let corner = |at: usize| [at + face.len() - 1, at, at + 1].map(|at| face[at % face.len()]);
        let is_ear = |&at: &usize| {
            let [a, b, c] = corner(at);
            let within = |&p: &Vec3| {
                ![a, b, c].contains(&p) && [[a, b, p], [b, c, p], [c, a, p]].iter().all(|&it| turn(it) >= 0.0)
            };
            turn([a, b, c]) > 0.0 && !face.iter().any(within)
        };
        let Some(ear) = (1..face.len()).find(is_ear) else { break };
        triangles.push(corner(ear));
        face.remove(ear);
    }
    triangles.extend(face[1..].windows(2).map(|side| [face[0], side[0], side[1]]));
}
