//! Guesses the unit and axes of an imported mesh from its shape. A guess is only ever offered, never applied.

use super::mesh::area_vector;
use super::{Bounds, Mesh, Placement, Repair, Repairs, Vec3, repair, vec3};

/// No ship is longer than this many metres, so a longer hull is in millimetres.
const LONGEST_SHIP: f64 = 600.0;
/// A larger mesh that cannot be closed as it is placed is not tried in other positions.
const MOST_TRIED: usize = 200_000;

/// The likeliest placement of the file's mesh. `placed` is that mesh in the `current` placement, if it could be closed.
pub fn propose(file: &Mesh, current: Placement, placed: Option<(&Mesh, &Repairs)>) -> Placement {
    let (size, mut guess) = (file.bounds().size(), current);
    let extent = |axis: Vec3| axis.dot(size).abs();
    let axes = [vec3(0.0, 0.0, 1.0), vec3(0.0, 1.0, 0.0), vec3(1.0, 0.0, 0.0)];
    let longest = axes.into_iter().max_by(|a, b| extent(*a).total_cmp(&extent(*b))).unwrap_or(current.forward);
    if extent(longest) > 1.2 * extent(current.forward) {
        guess.forward = longest;
        guess.up = [current.up].into_iter().chain(axes).find(|up| up.dot(longest) == 0.0).unwrap_or(current.up);
    }
    if extent(longest) * current.scale > LONGEST_SHIP {
        guess.scale = if extent(longest) > LONGEST_SHIP { 0.001 } else { 1.0 };
    } else if current.scale == 0.001 && extent(longest) < LONGEST_SHIP {
        guess.scale = 1.0;
    }
    let port = guess.up.cross(guess.forward);
    let closed = |up: Vec3| {
        let (mut mesh, tried) = (file.clone(), Placement { up, ..guess });
        tried.apply(&mut mesh);
        repair(&mut mesh, &|_| ()).ok().map(|repairs| by_shape(&mesh, &repairs, tried))
    };
    guess = match placed {
        Some((mesh, repairs)) if guess.forward == current.forward => by_shape(mesh, repairs, guess),
        _ if file.triangles.len() > MOST_TRIED => guess,
        _ => [guess.up, -guess.up, port, -port].into_iter().find_map(closed).unwrap_or(guess),
    };
    let ends = [file.bounds().min, file.bounds().max];
    let far = |axis: Vec3| ends[0].dot(axis).min(ends[1].dot(axis)).abs() > 0.25 * extent(axis);
    Placement { from_keel: current.from_keel || far(guess.forward) || far(guess.up), ..guess }
}

/// A hull is symmetric from side to side, flatter on deck than below, and narrower at the bow than at the stern.
fn by_shape(mesh: &Mesh, repairs: &Repairs, mut placement: Placement) -> Placement {
    let bounds = mesh.bounds();
    let [mut across, mut up] = [vec3(0.0, 1.0, 0.0), vec3(0.0, 0.0, 1.0)];
    let faces = || mesh.triangles.iter().map(|&triangle| area_vector(mesh.corners(triangle)));
    // From −1 to 1: how much more of the surface is flat and faces this way than the other.
    let flatness = |way: Vec3| {
        let weight = |face: Vec3| libm::copysign(face.dot(way).powi(16), face.dot(way)) / face.length().powi(15);
        let weights = faces().map(weight).filter(|weight| weight.is_finite());
        let (net, all) = weights.fold((0.0, 1e-300), |(net, all), weight| (net + weight, all + weight.abs()));
        net / all
    };
    if !repairs.iter().any(|(repair, _)| *repair == Repair::Decked) {
        let (sideways, upward) = (flatness(across), flatness(up));
        if sideways.abs() > 0.05 && upward.abs() < 0.1 * sideways.abs() {
            (across, up) = (up, across * sideways.signum());
        } else if upward < -0.05 {
            up = -up;
        }
        placement.up = placement.up.cross(placement.forward) * up.y + placement.up * up.z;
    }
    let breadth_near = |end: f64| {
        let near = mesh.vertices.iter().filter(|point| (point.x - end).abs() < 0.05 * bounds.size().x);
        Bounds::of(near.copied()).size().dot(across)
    };
    if breadth_near(bounds.min.x) < 0.6 * breadth_near(bounds.max.x) {
        placement.forward = -placement.forward;
    }
    placement
}
