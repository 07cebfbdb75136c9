//! Mesh files as people bring them. Each must give the volume of the shape that it draws, or be refused.

use serde_json::{Value, json};

use super::number;

type Face = [[f64; 3]; 3];

/// The corners of a box are numbered by their bits: x, y, z. The deck is the last side.
const SIDES: [[usize; 4]; 6] = [[0, 2, 3, 1], [0, 1, 5, 4], [2, 6, 7, 3], [0, 4, 6, 2], [1, 3, 7, 5], [4, 5, 7, 6]];

fn cuboid(least: [f64; 3], most: [f64; 3]) -> Vec<Face> {
    let corner = |bits: usize| [0, 1, 2].map(|axis| if bits >> axis & 1 == 1 { most[axis] } else { least[axis] });
    SIDES.iter().flat_map(|&[a, b, c, d]| [[a, b, c].map(corner), [a, c, d].map(corner)]).collect()
}

/// It displaces 1200 m³ at the tests' draught of 3 m.
pub fn barge() -> Vec<Face> {
    cuboid([0.0, -5.0, 0.0], [40.0, 5.0, 6.0])
}

fn with(more: Vec<Face>) -> Vec<Face> {
    [barge(), more].concat()
}

fn turned(faces: Vec<Face>, every: usize) -> Vec<Face> {
    faces.into_iter().enumerate().map(|(at, [a, b, c])| if at % every == 0 { [a, c, b] } else { [a, b, c] }).collect()
}

/// Binary, with the header that some exporters write.
pub fn stl(faces: &[Face]) -> Vec<u8> {
    let mut bytes = format!("{:80}", "solid hull\nfacet normal").into_bytes();
    bytes.extend((faces.len() as u32).to_le_bytes());
    for face in faces {
        bytes.extend([0.0; 3].iter().chain(face.as_flattened()).flat_map(|&it| (it as f32).to_le_bytes()));
        bytes.extend([0, 0]);
    }
    bytes
}

pub fn import(mut hull: Value, bytes: impl Into<Vec<u8>>) -> Result<Value, plimsoll::Error> {
    hull["file"] = json!("hull");
    let design = json!({"plimsoll": 1, "ship": {"draught_m": 3}, "hull": hull});
    plimsoll::run(&design.to_string(), [("hull".to_owned(), bytes.into())].into())
}

#[track_caller]
pub fn assert_floats(results: Result<Value, plimsoll::Error>, volume: f64, note: &str) {
    let results = results.unwrap_or_else(|error| panic!("{error}"));
    let found = number(&results, "/hydrostatics/volume_m3");
    assert!((found / volume - 1.0).abs() < 1e-4, "{found} m³, not {volume}");
    assert!(results["import_notes"].to_string().contains(note), "no “{note}” in {}", results["import_notes"]);
}

#[track_caller]
pub fn assert_refused(results: Result<Value, plimsoll::Error>, cause: &str) {
    let error = results.map(|results| results["hull"].clone()).unwrap_err().to_string();
    assert!(error.contains(cause), "{error}");
}

fn mesh(bytes: impl Into<Vec<u8>>) -> Result<Value, plimsoll::Error> {
    import(json!({"kind": "mesh"}), bytes)
}

#[test]
fn obj_faces_may_be_concave_and_counted_from_the_end() {
    // A prism 40 m long on a U: 10 m by 6 m, less a well 4 m wide above z = 2.
    let section = [(-5, 0), (5, 0), (5, 6), (2, 6), (2, 2), (-2, 2), (-2, 6), (-5, 6)];
    let mut obj = "# hull\r\nmtllib hull.mtl\r\no hull\r\nvn 0 0 1\r\n".to_owned();
    obj.extend([0, 40].iter().flat_map(|x| section.map(|(y, z)| format!("v {x} {y} {z} 1.0\r\n"))));
    obj += "f 8 7 6 5 \\\r\n 4 3 2 1\r\nf -8//1 -7//1 -6//1 -5//1 -4//1 -3//1 -2//1 -1//1\r\n";
    obj.extend((1..=8).map(|a| format!("f {a}/1/1 {} {} {}\r\n", a % 8 + 1, a % 8 + 9, a + 8)));
    let results = mesh(obj.clone()).unwrap();
    let wetted = 40.0 * (10.0 + 2.0 * 3.0 + 4.0 + 2.0) + 2.0 * 26.0;
    assert!((number(&results, "/hydrostatics/wetted_area_m2") - wetted).abs() < 1e-6);
    assert_floats(Ok(results), 40.0 * 26.0, "");
    let wide: Vec<_> = format!("\u{feff}{obj}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_floats(mesh(wide), 40.0 * 26.0, "");
    assert_refused(mesh(obj + "f 1 2 17\n"), "the face on line 32");
}

#[test]
fn a_binary_stl_may_start_with_solid_but_not_be_cut_short() {
    assert_floats(mesh(stl(&barge())), 1200.0, "");
    assert_refused(mesh(&stl(&barge())[..600]), "12");
}

#[test]
fn inward_and_mixed_faces_give_a_positive_displacement() {
    assert_floats(mesh(stl(&turned(barge(), 1))), 1200.0, "turned outward: 12.");
    assert_floats(mesh(stl(&turned(barge(), 3))), 1200.0, "turned outward: 4.");
}

#[test]
fn duplicate_and_flat_triangles_are_dropped() {
    assert_floats(mesh(stl(&with(barge()[..3].to_vec()))), 1200.0, "Duplicate triangles removed: 3.");
    assert_floats(mesh(stl(&with(turned(barge(), 1)))), 1200.0, "Duplicate triangles removed: 12.");
    let [a, b, middle] = [0.0, 40.0, 20.0].map(|x| [x, 5.0, 0.0]);
    assert_floats(mesh(stl(&with(vec![[a, a, b], [a, middle, b]]))), 1200.0, "without area removed: 2.");
}

#[test]
fn hairline_cracks_are_closed() {
    let mut apart = barge();
    apart.iter_mut().zip(0..).for_each(|(face, at)| face.iter_mut().for_each(|it| it[0] += 1e-4 * f64::from(at)));
    assert_floats(mesh(stl(&apart)), 1200.0, "hairline cracks");
    // One triangle is halved, and its neighbour is not.
    let [a, b, c] = barge()[0];
    let middle = [0, 1, 2].map(|axis| (a[axis] + b[axis]) / 2.0);
    assert_floats(mesh(stl(&with(vec![[a, middle, c], [middle, b, c]])[1..])), 1200.0, "hairline cracks");
}

#[test]
fn a_half_hull_is_mirrored_and_an_open_one_decked() {
    let mut half = cuboid([0.0; 3], [40.0, 5.0, 6.0]);
    half.drain(2..4);
    assert_floats(mesh(stl(&half)), 1200.0, "mirrored");
    assert_floats(mesh(stl(&barge()[..10])), 1200.0, "given a deck");
    assert_floats(mesh(stl(&half[..8])), 1200.0, "given a deck");
}

#[test]
fn shells_add_up_unless_one_is_within_another() {
    let twin = [cuboid([0.0, -8.0, 0.0], [40.0, -4.0, 6.0]), turned(cuboid([0.0, 4.0, 0.0], [40.0, 8.0, 6.0]), 1)];
    assert_floats(mesh(stl(&twin.concat())), 960.0, "turned outward: 12.");
    assert_floats(mesh(stl(&with(cuboid([40.0, -5.0, 0.0], [50.0, 5.0, 6.0])))), 1500.0, "");
    let tank = cuboid([10.0, -2.0, 1.0], [20.0, 2.0, 4.0]);
    assert_floats(mesh(stl(&with(tank.clone()))), 1200.0, "within another: 1.");
    assert_floats(mesh(stl(&with(turned(tank, 1)))), 1200.0, "within another: 1.");
}

#[test]
fn open_twin_hulls_each_get_a_deck() {
    let twin = [-8.0, 4.0].map(|y| cuboid([0.0, y, 0.0], [40.0, y + 4.0, 6.0])[..10].to_vec());
    assert_floats(mesh(stl(&twin.concat())), 960.0, "given a deck");
}

#[test]
fn an_overlap_or_a_hole_is_refused_with_its_place() {
    assert_refused(mesh(stl(&with(cuboid([30.0, -2.0, 1.0], [50.0, 2.0, 4.0])))), "overlap near (3");
    assert_refused(mesh(stl(&barge()[2..])), "at (20.000, 0.000, 0.000)");
    let mut no_transom = barge();
    no_transom.drain(6..8);
    assert_refused(mesh(stl(&no_transom)), "at (0.000, 0.000, 3.000)");
}

#[test]
fn metres_are_never_taken_for_millimetres() {
    assert_floats(mesh(stl(&cuboid([0.0, -30.0, 0.0], [450.0, 30.0, 30.0]))), 81_000.0, "");
    let in_millimetres = stl(&cuboid([0.0, -5e3, 0.0], [40e3, 5e3, 6e3]));
    assert_refused(mesh(in_millimetres.clone()), "/hull/scale");
    assert_floats(import(json!({"kind": "mesh", "scale": 0.001}), in_millimetres), 1200.0, "");
}
