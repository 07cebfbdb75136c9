//! Reads the hull's file and brings it into the ship's axes.

use super::Session;
use crate::design::{Direction, Hull, HullOrigin};
use crate::hull::{MAX_FILE_BYTES, MAX_TRIANGLES, Mesh, MeshFault, Placement, Vec3, import_stl, vec3};
use crate::locale::{Text, Unit, text};
use crate::working::{Outcome, Problem};

/// The least and greatest size of a hull in metres. Outside them, the file's unit has been mistaken.
const SIZES_M: (f64, f64) = (0.01, 2000.0);
const FILE: &str = "/hull/file";

impl Session {
    /// The imported mesh, and what the user should know about it.
    pub(super) fn import(&self, hull: &Hull) -> Outcome<(Mesh, Vec<Text>)> {
        let placement = placement(hull)?;
        let name = hull.file.as_deref().ok_or_else(|| Problem::missing(FILE))?;
        let bytes = self.file(name, FILE)?;
        self.report_progress("hull.reading", 0.0);
        let (mut mesh, survey) = import_stl(bytes).map_err(|fault| Problem::at(FILE, describe(fault, name)))?;
        placement.apply(&mut mesh);

        let (size, centre) = (mesh.bounds().size(), mesh.bounds().centre());
        let greatest = size.x.max(size.y).max(size.z);
        if !(SIZES_M.0..=SIZES_M.1).contains(&greatest) {
            let key = if greatest < SIZES_M.0 { "hull.too_small" } else { "hull.too_large" };
            return Err(Problem::at("/hull/scale", text!(key, size = (greatest, Unit::Metre))));
        }
        let warnings = [
            survey.turned_outward.then(|| text!("hull.turned_outward")),
            survey.shells_may_overlap.then(|| text!("hull.shells_overlap")),
            (size.x < greatest).then(|| text!("hull.wider_than_long")),
            (centre.y.abs() > 0.01 * size.y).then(|| text!("hull.off_centre", offset = (centre.y, Unit::Metre))),
        ];
        self.report_progress("hull.preparing", 0.6);
        Ok((mesh, warnings.into_iter().flatten().collect()))
    }
}

fn placement(hull: &Hull) -> Outcome<Placement> {
    let (forward, up) = (hull.forward.unwrap_or(Direction::PlusX), hull.up.unwrap_or(Direction::PlusZ));
    let (forward, up) = (unit_vector(forward), unit_vector(up));
    if forward.dot(up) != 0.0 {
        return Err(Problem::at(if hull.up.is_some() { "/hull/up" } else { "/hull/forward" }, "hull.same_axis"));
    }
    Ok(Placement { scale: hull.scale.unwrap_or(1.0), forward, up, from_keel: hull.origin == Some(HullOrigin::Keel) })
}

fn unit_vector(direction: Direction) -> Vec3 {
    match direction {
        Direction::PlusX => vec3(1.0, 0.0, 0.0),
        Direction::MinusX => vec3(-1.0, 0.0, 0.0),
        Direction::PlusY => vec3(0.0, 1.0, 0.0),
        Direction::MinusY => vec3(0.0, -1.0, 0.0),
        Direction::PlusZ => vec3(0.0, 0.0, 1.0),
        Direction::MinusZ => vec3(0.0, 0.0, -1.0),
    }
}

fn describe(fault: MeshFault, name: &str) -> Text {
    let place = |Vec3 { x, y, z }| format!("({x:.3}, {y:.3}, {z:.3})");
    match fault {
        MeshFault::Empty => text!("mesh.empty", name = name),
        MeshFault::NotStl => text!("mesh.not_stl", name = name),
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
        MeshFault::Open { edges, near } => text!("mesh.open", name = name, edges = edges, place = place(near)),
        MeshFault::MixedFaces { near } => text!("mesh.mixed_faces", name = name, place = place(near)),
        MeshFault::NoVolume => text!("mesh.no_volume", name = name),
    }
}
