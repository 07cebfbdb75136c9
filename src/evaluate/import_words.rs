//! The faults and repairs of a mesh file, in words.

use crate::hull::{Bounds, MAX_FILE_BYTES, MAX_TRIANGLES, MeshFault, Repair, Vec3};
use crate::locale::{Text, Unit, text};

pub fn describe(fault: &MeshFault, name: &str) -> Text {
    let place = |Vec3 { x, y, z }| format!("({x:.3}, {y:.3}, {z:.3})");
    match *fault {
        MeshFault::Empty => text!("mesh.empty", name = name),
        MeshFault::NotStl => text!("import.not_a_mesh", name = name),
        MeshFault::FileTooLarge => text!("problem.file_too_large", name = name, most = MAX_FILE_BYTES / 1_000_000),
        MeshFault::TooManyTriangles { triangles } => {
            text!("mesh.too_many", name = name, count = triangles, most = MAX_TRIANGLES)
        }
        MeshFault::WrongCount { declared, found } => {
            text!("mesh.wrong_count", name = name, declared = declared, found = found)
        }
        MeshFault::CutShort { triangles } => text!("mesh.cut_short", name = name, count = triangles),
        MeshFault::BadLine { line, expected } => text!("mesh.bad_line", name = name, line = line, expected = expected),
        MeshFault::BadNumber { line } => text!("mesh.bad_number", name = name, line = line),
        MeshFault::NotFinite { triangle } => text!("mesh.not_finite", name = name, triangle = triangle),
        MeshFault::BadFace { line } => text!("import.bad_face", name = name, line = line),
        MeshFault::Holes { ref rims } => {
            let largest = Bounds::of(rims.iter().take(1).flatten().copied());
            let width = (largest.size().length(), Unit::Metre);
            text!("import.holes", name = name, count = rims.len(), width = width, place = place(largest.centre()))
        }
        MeshFault::Tangled { near } => text!("import.tangled", name = name, place = place(near)),
        MeshFault::Overlap { share, near } => {
            text!("import.overlap", name = name, share = (100.0 * share, Unit::Percent), place = place(near))
        }
        MeshFault::NoVolume => text!("mesh.no_volume", name = name),
    }
}

pub fn describe_repair(&(repair, count): &(Repair, usize)) -> Text {
    let key = match repair {
        Repair::ZeroArea => "repair.zero_area",
        Repair::Duplicates => "repair.duplicates",
        Repair::Cracks => "repair.cracks",
        Repair::Mirrored => "repair.mirrored",
        Repair::Decked => "repair.decked",
        Repair::SmallHoles => "repair.small_holes",
        Repair::TurnedOutward => "repair.turned_outward",
        Repair::InnerShells => "repair.inner_shells",
        Repair::Sheets => "repair.sheets",
        Repair::SlightOverlap => "repair.slight_overlap",
    };
    text!(key, count = count)
}
