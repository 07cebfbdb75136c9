//! Area, centroid and second moments of a profile without its plating, by the parallel-axis theorem.

use super::{Profile, Scantlings};
use crate::locale::Unit;
use crate::working::{Figure, Number, formula};

#[derive(Debug, Clone)]
pub struct Properties<N = f64> {
    pub area: N,
    /// From the surface of the plate.
    pub centroid: N,
    /// About the centroidal axis parallel to the plate.
    pub inertia: N,
    /// Of the centroid from the middle of the web, towards the toe of the flange.
    pub offset: N,
    /// About the centroidal axis parallel to the web.
    pub lateral_inertia: N,
    /// The product of inertia about those two axes.
    pub product: N,
}

impl Profile {
    pub fn properties<N: Number>(&self) -> Properties<N> {
        self.scantlings().properties()
    }
}

impl<N: Number> Scantlings<N> {
    pub fn map<M>(&self, convert: impl Fn(&N) -> M) -> Scantlings<M> {
        let part = |part: &[N; 2]| part.each_ref().map(&convert);
        let (flange, foot) = (self.flange.as_ref().map(part), self.foot.as_ref().map(part));
        Scantlings { web: part(&self.web), flange, foot, one_sided: self.one_sided }
    }

    pub fn properties(&self) -> Properties<N> {
        let Scantlings { web: [hw, tw], flange, foot, one_sided } = self.clone();
        let zero = |key, symbol, unit| N::record(0.0, || Figure::stated(key, symbol, unit, 0.0));
        let (area, centroid, inertia, lateral_inertia);
        let mut offset = zero("profile.offset", "e", Unit::Millimetre);
        let mut product = zero("profile.product", "I_xy", Unit::Millimetre4);
        match (flange, foot) {
            (None, _) => {
                area = formula!("profile.area", "A_s", SquareMillimetre, [hw, tw], hw * tw);
                centroid = formula!("profile.centroid", "c", Millimetre, [hw], hw / 2.0);
                inertia = formula!("profile.inertia", "I_x", Millimetre4, [hw, tw], tw * cube(hw) / 12.0);
                lateral_inertia = formula!("profile.lateral", "I_y", Millimetre4, [hw, tw], hw * cube(tw) / 12.0);
            }
            (Some([bf, tf]), None) => {
                area = formula!("profile.area", "A_s", SquareMillimetre, [hw, tw, bf, tf], hw * tw + bf * tf);
                centroid = formula! { "profile.centroid", "c", Millimetre, [hw, tw, bf, tf, area],
                    (tw * sq(hw) / 2.0 + bf * tf * (hw + tf / 2.0)) / area
                };
                inertia = formula! { "profile.inertia", "I_x", Millimetre4, [hw, tw, bf, tf, area, c = centroid],
                    tw * cube(hw) / 3.0 + bf * cube(tf) / 12.0 + bf * tf * sq(hw + tf / 2.0) - area * sq(c)
                };
                if one_sided {
                    offset = formula! { "profile.offset", "e", Millimetre, [bf, tf, tw, area],
                        bf * tf * (bf - tw) / (2.0 * area)
                    };
                    product = formula! { "profile.product", "I_xy", Millimetre4, [area, e = offset, hw, tf, c = centroid],
                        area * e * (hw + tf / 2.0 - c)
                    };
                }
                lateral_inertia = formula! { "profile.lateral", "I_y", Millimetre4, [hw, tw, bf, tf, area, e = offset],
                    (hw * cube(tw) + tf * cube(bf)) / 12.0 + area * sq(e) * hw * tw / (bf * tf)
                };
            }
            (Some([bf, tf]), Some([b0, t0])) => {
                area = formula! { "profile.area", "A_s", SquareMillimetre, [hw, tw, bf, tf, b0, t0],
                    b0 * t0 + hw * tw + bf * tf
                };
                centroid = formula! { "profile.centroid", "c", Millimetre, [hw, tw, bf, tf, b0, t0, area],
                    t0 + (tw * sq(hw) / 2.0 + bf * tf * (hw + tf / 2.0) - b0 * sq(t0) / 2.0) / area
                };
                inertia = formula! { "profile.inertia", "I_x", Millimetre4, [hw, tw, bf, tf, b0, t0, area, c = centroid],
                    (b0 * cube(t0) + tw * cube(hw)) / 3.0 + bf * cube(tf) / 12.0 + bf * tf * sq(hw + tf / 2.0)
                        - area * sq(c - t0)
                };
                lateral_inertia = formula! { "profile.lateral", "I_y", Millimetre4, [hw, tw, bf, tf, b0, t0],
                    (t0 * cube(b0) + hw * cube(tw) + tf * cube(bf)) / 12.0
                };
            }
        }
        Properties { area, centroid, inertia, offset, lateral_inertia, product }
    }
}
