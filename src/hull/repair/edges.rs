//! Which triangles meet at each edge of a mesh.

use super::Mesh;

/// One triangle's use of the edge between two vertices.
#[derive(Clone, Copy, Default)]
pub struct Side {
    pub low: u32,
    pub high: u32,
    pub triangle: u32,
    /// The triangle walks it from `low` to `high`.
    pub rising: bool,
}

/// The sides of all triangles, with those of one edge together.
pub struct Edges(Vec<Side>);

impl Edges {
    /// A counting sort on the lower vertex leaves only a few sides to compare at each.
    pub fn of(triangles: &[[u32; 3]], vertices: usize) -> Self {
        let mut next = vec![0_u32; vertices + 1];
        for &[a, b, c] in triangles {
            [a.min(b), b.min(c), c.min(a)].into_iter().for_each(|low| next[low as usize + 1] += 1);
        }
        (0..vertices).for_each(|vertex| next[vertex + 1] += next[vertex]);
        let mut sides = vec![Side::default(); 3 * triangles.len()];
        for (&[a, b, c], triangle) in triangles.iter().zip(0..) {
            for (from, to) in [(a, b), (b, c), (c, a)] {
                let (low, high) = (from.min(to), from.max(to));
                sides[next[low as usize] as usize] = Side { low, high, triangle, rising: from < to };
                next[low as usize] += 1;
            }
        }
        sides.chunk_by_mut(|a, b| a.low == b.low).for_each(|fan| fan.sort_unstable_by_key(|side| side.high));
        Self(sides)
    }

    pub fn iter(&self) -> impl Iterator<Item = &[Side]> {
        self.0.chunk_by(|a, b| (a.low, a.high) == (b.low, b.high))
    }

    /// One side of each edge at which a triangle lacks a partner.
    pub fn open(&self) -> impl Iterator<Item = Side> {
        self.iter().filter(|sides| sides.len() % 2 == 1).map(|sides| sides[0])
    }
}

impl Mesh {
    pub(super) fn edges(&self) -> Edges {
        Edges::of(&self.triangles, self.vertices.len())
    }

    /// The vertices of the open edges, each once.
    pub(super) fn rim_vertices(&self) -> Vec<u32> {
        let mut rim: Vec<_> = self.edges().open().flat_map(|side| [side.low, side.high]).collect();
        rim.sort_unstable();
        rim.dedup();
        rim
    }
}
