//! Reads the hull's file, brings it into the ship's axes and repairs it.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;

use super::import_words::{describe, describe_repair};
use super::{Session, part};
use crate::design::{Direction, Hull, HullKind, HullOrigin};
use crate::hull::{Mesh, MeshFault, Placement, Repairs, Vec3, propose, read_mesh, read_offsets, repair, vec3};
use crate::locale::{Locale, Text, Unit, text};
use crate::working::{Figure, Outcome, Problem};

/// The least and greatest size of a hull in metres. Outside them, the file's unit has been mistaken.
const SIZES_M: (f64, f64) = (0.01, 2000.0);
const FILE: &str = "/hull/file";
const SCALE: &str = "/hull/scale";
const AXES: [(Direction, Vec3); 6] = [
    (Direction::PlusX, vec3(1.0, 0.0, 0.0)),
    (Direction::MinusX, vec3(-1.0, 0.0, 0.0)),
    (Direction::PlusY, vec3(0.0, 1.0, 0.0)),
    (Direction::MinusY, vec3(0.0, -1.0, 0.0)),
    (Direction::PlusZ, vec3(0.0, 0.0, 1.0)),
    (Direction::MinusZ, vec3(0.0, 0.0, -1.0)),
];

/// A file that could be read, whether or not it can float.
pub struct Import {
    pub name: String,
    pub scale: Figure,
    /// In the ship's axes, and closed unless `repairs` says why not.
    pub mesh: Rc<Mesh>,
    pub repairs: Result<Repairs, MeshFault>,
    /// How the file was read, and each repair.
    pub notes: Vec<Text>,
    file: Rc<(Mesh, Vec<Text>)>,
    placement: Placement,
    is_table: bool,
}

/// A likelier unit and axes than the design's.
pub struct Proposal {
    pub scale: f64,
    pub forward: Direction,
    pub up: Direction,
    pub origin: HullOrigin,
    /// The length, breadth and height that they give.
    pub size: Vec3,
    /// Which of the scale, the axes and the origin would change.
    pub rescales: bool,
    pub turns: bool,
    pub shifts: bool,
}

impl Session {
    /// The file in its own axes and units. It is not read again when they change.
    fn hull_file(&self, name: &str, is_table: bool) -> Outcome<Rc<(Mesh, Vec<Text>)>> {
        self.stage("hull_file", FxBuildHasher.hash_one((name, is_table)) as usize, || {
            let bytes = self.file(name, FILE)?;
            let read = if is_table {
                read_offsets(bytes)
            } else {
                let mesh = read_mesh(bytes, &|done| self.report_progress("hull.reading", 0.4 * done));
                mesh.map(|mesh| (mesh, Vec::new())).map_err(|fault| describe(&fault, name))
            };
            read.map_err(|cause| Problem::at(FILE, cause))
        })
    }

    pub fn imported(&self) -> Outcome<Rc<Import>> {
        self.stage("imported", 0, || {
            let hull = part!(self, hull)?.as_ref().ok_or_else(|| Problem::missing(FILE))?;
            let scale = Figure::or_default(hull.scale, 1.0, SCALE, "s");
            let (placement, is_table) = (placement(hull, scale.value)?, hull.kind == Some(HullKind::Offsets));
            let name = hull.file.clone().ok_or_else(|| Problem::missing(FILE))?;
            let file = self.hull_file(&name, is_table)?;
            let (mut mesh, mut notes) = (*file).clone();
            placement.apply(&mut mesh);
            let progress = |done: f64| self.report_progress("import.repairing", 0.4 + 0.3 * done);
            let repairs = if is_table { Ok(Repairs::new()) } else { repair(&mut mesh, &progress) };
            notes.extend(repairs.iter().flatten().map(describe_repair));
            Ok(Import { name, scale, mesh: mesh.into(), repairs, notes, file, placement, is_table })
        })
    }

    /// The imported mesh if it can float, and what looks wrong in its placing.
    pub(super) fn import(&self) -> Outcome<(Rc<Mesh>, Vec<Text>)> {
        let import = self.imported()?;
        import.refusal().map_or(Ok(()), Err)?;
        let bounds = import.mesh.bounds();
        let (size, centre) = (bounds.size(), bounds.centre());
        let warnings = [
            (size.x < size.y.max(size.z)).then(|| text!("hull.wider_than_long")),
            (centre.y.abs() > 0.01 * size.y).then(|| text!("hull.off_centre", offset = (centre.y, Unit::Metre))),
        ];
        self.report_progress("hull.preparing", 0.7);
        Ok((import.mesh.clone(), warnings.into_iter().flatten().collect()))
    }

    /// How the file was read and repaired, in English, for the results.
    pub(super) fn import_notes(&self) -> Option<Vec<String>> {
        let notes = |import: Rc<Import>| import.notes.iter().map(|note| Locale::default().say(note)).collect();
        self.hull_is_imported().ok()?.then(|| self.imported())?.ok().map(notes)
    }

    pub fn import_proposal(&self) -> Outcome<Rc<Option<Proposal>>> {
        self.stage("import_proposal", 0, || {
            let import = self.imported()?;
            let (file, current) = (&import.file.0, import.placement);
            let mut guess =
                propose(file, current, import.repairs.as_ref().ok().map(|repairs| (&*import.mesh, repairs)));
            if import.is_table && (guess.up != current.up || guess.forward.dot(current.forward) == 0.0) {
                guess = Placement { scale: guess.scale, ..current };
            }
            let direction = |vector: Vec3| AXES.iter().find(|axis| axis.1 == vector).map_or(AXES[0].0, |axis| axis.0);
            let extent = |axis: Vec3| axis.dot(file.bounds().size()).abs() * guess.scale;
            Ok((guess != current).then(|| Proposal {
                scale: guess.scale,
                forward: direction(guess.forward),
                up: direction(guess.up),
                origin: if guess.from_keel { HullOrigin::Keel } else { HullOrigin::File },
                size: vec3(extent(guess.forward), extent(guess.up.cross(guess.forward)), extent(guess.up)),
                rescales: guess.scale != current.scale,
                turns: (guess.forward, guess.up) != (current.forward, current.up),
                shifts: guess.from_keel != current.from_keel,
            }))
        })
    }
}

impl Import {
    /// Why this hull cannot be floated.
    pub fn refusal(&self) -> Option<Problem> {
        if let Err(fault) = &self.repairs {
            return Some(Problem::at(FILE, describe(fault, &self.name)));
        }
        let size = self.mesh.bounds().size();
        let greatest = size.x.max(size.y).max(size.z);
        let key = if greatest < SIZES_M.0 { "hull.too_small" } else { "hull.too_large" };
        (!(SIZES_M.0..=SIZES_M.1).contains(&greatest))
            .then(|| Problem::at(SCALE, text!(key, size = (greatest, Unit::Metre))))
    }
}

fn placement(hull: &Hull, scale: f64) -> Outcome<Placement> {
    let vector = |direction| AXES.iter().find(|axis| axis.0 == direction).map_or(Vec3::ZERO, |axis| axis.1);
    let (forward, up) = (vector(hull.forward.unwrap_or(Direction::PlusX)), vector(hull.up.unwrap_or(Direction::PlusZ)));
    if forward.dot(up) != 0.0 {
        return Err(Problem::at(if hull.up.is_some() { "/hull/up" } else { "/hull/forward" }, "hull.same_axis"));
    }
    Ok(Placement { scale, forward, up, from_keel: hull.origin == Some(HullOrigin::Keel) })
}
