use super::*;

fn barge() -> Vec<Triangle> {
    let mesh = box_hull(10.0, 4.0, 2.0);
    mesh.triangles.iter().map(|&triangle| mesh.corners(triangle)).collect()
}

fn volume(mesh: &Mesh) -> f64 {
    mesh.triangles.iter().map(|&triangle| mesh::cone_volume(mesh.corners(triangle), Vec3::ZERO)).sum()
}

fn binary(header: &str, triangles: &[Triangle]) -> Vec<u8> {
    let mut bytes = format!("{header:80}").into_bytes();
    bytes.extend((triangles.len() as u32).to_le_bytes());
    for triangle in triangles {
        bytes.extend([0; 12]);
        bytes.extend(triangle.iter().flat_map(|corner| corner.to_array()).flat_map(|v| (v as f32).to_le_bytes()));
        bytes.extend([0; 2]);
    }
    bytes
}

fn text(triangles: &[Triangle]) -> String {
    let facet = |triangle: &Triangle| {
        let corners = triangle.map(|v| format!("vertex {:e} {} {}\n", v.x, v.y, v.z)).concat();
        format!("facet normal 0 0 0\nouter loop\n{corners}endloop\nendfacet\n")
    };
    format!("solid my facet barge\n{}endsolid my barge\n", triangles.iter().map(facet).collect::<String>())
}

fn import_stl(bytes: &[u8]) -> Result<Mesh, MeshFault> {
    read_mesh(bytes, &|_| ())
}

fn fault(bytes: impl AsRef<[u8]>) -> MeshFault {
    import_stl(bytes.as_ref()).unwrap_err()
}

#[test]
fn every_form_of_stl_gives_the_same_mesh() {
    let plain = import_stl(text(&barge()).as_bytes()).unwrap();
    assert_eq!((plain.vertices.len(), plain.triangles.len()), (8, 12));
    assert!((volume(&plain) - 80.0).abs() < 1e-12);
    for bytes in [
        binary("exported", &barge()),
        binary("solid barge", &barge()),
        format!("\u{feff}  {}", text(&barge()).to_uppercase().replace('\n', "\r\n")).into_bytes(),
        (text(&barge()[..5]) + &text(&barge()[5..])).into_bytes(),
        text(&barge()).replacen("vertex 0e0", "vertex -1e-17", 1).replacen("-1e-17", "-0", 1).into_bytes(),
    ] {
        assert_eq!(import_stl(&bytes).unwrap(), plain);
    }
}

#[test]
fn a_damaged_file_gets_its_cause() {
    let (whole, words) = (binary("solid barge", &barge()), text(&barge()));
    assert_eq!(fault(" \n"), MeshFault::Empty);
    assert_eq!(fault(text(&[])), MeshFault::Empty);
    assert_eq!(fault("station,waterline\n".repeat(20)), MeshFault::NotStl);
    assert_eq!(fault(&whole[..400]), MeshFault::WrongCount { declared: 12, found: 6 });
    assert_eq!(fault(words.replacen("vertex 0e0", "vertex 0,5", 1)), MeshFault::BadNumber { line: 4 });
    assert_eq!(fault(words.replacen("vertex 0e0", "vertex NaN", 1)), MeshFault::NotFinite { triangle: 1 });
    assert_eq!(fault(words.replacen("endloop", "vertex", 1)), MeshFault::BadLine { line: 7, expected: "endloop" });
    for length in 5..words.find("endsolid").unwrap() {
        assert!(matches!(fault(&words[..length]), MeshFault::CutShort { .. }), "cut at {length}");
    }
    let mut huge = whole;
    huge[80..84].copy_from_slice(&2_000_001_u32.to_le_bytes());
    assert_eq!(fault(huge), MeshFault::TooManyTriangles { triangles: 2_000_001 });
}

#[test]
fn placement_turns_without_mirroring() {
    let mut mesh = box_hull(10.0, 4.0, 2.0);
    Placement { scale: 2.0, forward: vec3(0.0, 1.0, 0.0), up: vec3(0.0, 0.0, -1.0), from_keel: true }.apply(&mut mesh);
    assert_eq!(mesh.bounds(), Bounds { min: Vec3::ZERO, max: vec3(8.0, 20.0, 4.0) });
    assert!((volume(&mesh) - 640.0).abs() < 1e-10);
}

#[test]
fn a_section_of_a_prism_is_its_end() {
    let outlines = section_at(&triangle_hull(10.0, 4.0, 2.0), 3.0);
    assert_eq!(outlines.len(), 1);
    assert!((area_within(&outlines[0]) - 4.0).abs() < 1e-12);
    assert!((area_within(&part_below(&outlines[0], 1.0)) - 1.0).abs() < 1e-12);
}
