//! Why a file cannot be used as a hull.

use super::Vec3;

/// The most triangles a hull may have.
pub const MAX_TRIANGLES: usize = 2_000_000;
/// The largest file that is read.
pub const MAX_FILE_BYTES: usize = 200_000_000;

/// A defect of a mesh file. Lines and triangles count from 1, and places are in the ship's axes.
#[derive(Clone, Debug, PartialEq)]
pub enum MeshFault {
    Empty,
    NotStl,
    FileTooLarge,
    TooManyTriangles {
        triangles: usize,
    },
    /// A binary file holds a different number of triangles from the one its header declares.
    WrongCount {
        declared: usize,
        found: usize,
    },
    /// A text file stops before its `endsolid`.
    CutShort {
        triangles: usize,
    },
    BadLine {
        line: usize,
        expected: &'static str,
    },
    BadNumber {
        line: usize,
    },
    NotFinite {
        triangle: usize,
    },
    /// A face of an OBJ file has too few corners, or names a vertex that is not there.
    BadFace {
        line: usize,
    },
    /// The rims of the holes that are too large to fill, the largest first.
    Holes {
        rims: Vec<Vec<Vec3>>,
    },
    /// The faces cannot be sorted into an inside and an outside.
    Tangled {
        near: Vec3,
    },
    /// Shells run through one another, and this share of the volume would count twice.
    Overlap {
        share: f64,
        near: Vec3,
    },
    NoVolume,
}
