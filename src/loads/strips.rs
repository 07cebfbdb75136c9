//! The hull in strips between stations, and what any length of it displaces under still water or a wave.
//!
//! By the divergence theorem, each volume integral is one over the wetted plating of a vertical field that vanishes at
//! the water's surface. Neither that surface nor the upright cuts at the ends then add anything.

use std::rc::Rc;

use super::spread::Mass;
use crate::hull::{Mesh, Vec3};

pub const STRIPS: usize = 100;

/// The height of the water above the baseline at each station. It is straight between them.
pub type Surface = [f64; STRIPS + 1];

/// A volume with its moments, and the area of its waterplane in plan with its first and second moments about x = 0.
#[derive(Debug, Clone, Copy, Default)]
pub struct Displaced {
    pub volume: Mass,
    pub waterplane: [f64; 3],
}

pub struct Strips {
    mesh: Rc<Mesh>,
    pub aft: f64,
    pub spacing: f64,
    /// The triangles that reach into each strip, without the upright ones.
    triangles: Vec<Vec<u32>>,
}

/// A triangle, less what up to three planes have cut off.
#[derive(Default)]
struct Polygon {
    corners: [Vec3; 8],
    count: usize,
}

impl Polygon {
    /// Keeps the part where `excess` is not positive.
    fn clip(&mut self, excess: impl Fn(Vec3) -> f64) {
        if self.corners[..self.count].iter().all(|&corner| excess(corner) <= 0.0) {
            return;
        }
        let (corners, count) = (self.corners, std::mem::take(&mut self.count));
        let mut last = (corners[count - 1], excess(corners[count - 1]));
        for &corner in &corners[..count] {
            let here = excess(corner);
            if (here <= 0.0) != (last.1 <= 0.0) {
                self.push(last.0 + (corner - last.0) * (last.1 / (last.1 - here)));
            }
            if here <= 0.0 {
                self.push(corner);
            }
            last = (corner, here);
        }
    }

    fn push(&mut self, corner: Vec3) {
        if let Some(place) = self.corners.get_mut(self.count) {
            *place = corner;
            self.count += 1;
        }
    }
}

/// The area in plan, positive for plating that faces up.
fn plan_area(a: Vec3, b: Vec3, c: Vec3) -> f64 {
    (b - a).cross(c - a).z / 2.0
}

impl Strips {
    pub fn new(mesh: Rc<Mesh>) -> Self {
        let bounds = mesh.bounds();
        let (aft, spacing) = (bounds.min.x, bounds.size().x / STRIPS as f64);
        let mut strips = Self { mesh: mesh.clone(), aft, spacing, triangles: vec![Vec::new(); STRIPS] };
        for (index, &triangle) in mesh.triangles.iter().enumerate() {
            let [a, b, c] = mesh.corners(triangle);
            if plan_area(a, b, c) != 0.0 {
                let [a, b, c] = [a, b, c].map(|corner| strips.strip_at(corner.x));
                strips.triangles[a.min(b).min(c)..=a.max(b).max(c)].iter_mut().for_each(|it| it.push(index as u32));
            }
        }
        strips
    }

    pub fn station(&self, index: usize) -> f64 {
        self.aft + self.spacing * index as f64
    }

    pub fn strip_at(&self, x: f64) -> usize {
        (((x - self.aft) / self.spacing) as usize).min(STRIPS - 1)
    }

    /// What a strip displaces aft of `end`, or all of it.
    pub fn displaced(&self, strip: usize, end: Option<f64>, surface: &Surface) -> Displaced {
        let (from, to) = (self.station(strip), end.unwrap_or(self.station(strip + 1)));
        let slope = (surface[strip + 1] - surface[strip]) / self.spacing;
        let height = |point: Vec3| point.z - surface[strip] - slope * (point.x - from);
        let (mut sum, mut wet) = (Displaced::default(), Polygon::default());
        for &triangle in &self.triangles[strip] {
            wet.corners[..3].copy_from_slice(&self.mesh.corners(self.mesh.triangles[triangle as usize]));
            wet.count = 3;
            wet.clip(height);
            wet.clip(|point| from - point.x);
            wet.clip(|point| point.x - to);
            for next in 2..wet.count {
                let [a, b, c] = [wet.corners[0], wet.corners[next - 1], wet.corners[next]];
                let weight = plan_area(a, b, c) / 3.0;
                // The middles of the edges integrate a quadratic exactly.
                for point in [(a + b) * 0.5, (b + c) * 0.5, (c + a) * 0.5] {
                    let height = height(point);
                    let column = Mass { mass: 1.0, moment_x: point.x, moment_z: point.z - height / 2.0 };
                    sum.volume = sum.volume.plus(column, weight * height);
                    let [area, first, second] = sum.waterplane;
                    sum.waterplane = [area - weight, first - weight * point.x, second - weight * point.x * point.x];
                }
            }
        }
        sum
    }
}
