//! The choices of the classical method of designing a midship section.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use tsify::Tsify;

/// A midship section designed from first principles, in the steel of `section`. Even an empty part asks for it.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema, Tsify)]
#[serde(default, deny_unknown_fields)]
pub struct Classical {
    /// The still-water moment, if its sign is known; hogging is positive. By default Δ L/kT acts in either sense.
    #[schemars(range(min = -1e9, max = 1e9))]
    pub still_water_knm: Option<f64>,
    /// χ0, in place of the uncertain reading of its formula.
    #[schemars(range(min = 0.01, max = 5))]
    pub form_factor: Option<f64>,
    /// χ1 for every wave, in place of the uncertain reading of its formula.
    #[schemars(range(min = 0.01, max = 5))]
    pub speed_factor: Option<f64>,
    /// The slamming coefficient a; 0.012 by default, which was fitted to one example.
    #[schemars(range(min = 0, max = 1))]
    pub slamming_t_m3: Option<f64>,
    /// M2 on a crest, in place of the method's.
    #[schemars(range(min = 1, max = 1e9))]
    pub fatigue_hog_knm: Option<f64>,
    /// M2 in a trough, which is negative.
    #[schemars(range(min = -1e9, max = -1))]
    pub fatigue_sag_knm: Option<f64>,
    /// M1 on a crest, in place of the method's.
    #[schemars(range(min = 1, max = 1e9))]
    pub ultimate_hog_knm: Option<f64>,
    /// M1 in a trough, which is negative.
    #[schemars(range(min = -1e9, max = -1))]
    pub ultimate_sag_knm: Option<f64>,
    /// On the ultimate moment: 1.2 to 1.3, and 1.25 by default.
    #[schemars(range(min = 1, max = 3))]
    pub safety_factor: Option<f64>,
    /// Allowed stress under M2 over yield: 0.3 to 0.4, and 0.35 by default.
    #[schemars(range(min = 0.1, max = 1))]
    pub fatigue_stress_ratio: Option<f64>,
    /// Height of the neutral axis over depth: 0.45 to 0.49, and 0.47 by default.
    #[schemars(range(min = 0.3, max = 0.5))]
    pub neutral_axis_ratio: Option<f64>,
    /// Height of the inner bottom; by default the lesser of B/10 and D/4.
    #[schemars(range(min = 0.1, max = 10))]
    pub double_bottom_m: Option<f64>,
    /// Bottom girders on each side of the centre girder.
    #[schemars(range(min = 2, max = 20))]
    pub side_girder_count: Option<u32>,
    /// Whole breadth of the opening in the decks; 0 by default.
    #[schemars(range(min = 0, max = 300))]
    pub hatch_breadth_m: Option<f64>,
    /// Height of a lower deck, if there is one.
    #[schemars(range(min = 0.1, max = 150))]
    pub lower_deck_m: Option<f64>,
    /// Distance of a pair of longitudinal bulkheads from the centreline, if there are any; 0 gives one on it.
    #[schemars(range(min = 0, max = 150))]
    pub bulkhead_offset_m: Option<f64>,
    /// Reduced thickness of the inner bottom over the bottom's: 0.5 to 0.6, and 0.55 by default.
    #[schemars(range(min = 0.1, max = 2))]
    pub inner_bottom_ratio: Option<f64>,
    /// The same for bottom girders: 0.6 to 0.7, and 0.65 by default.
    #[schemars(range(min = 0.1, max = 2))]
    pub girder_ratio: Option<f64>,
    /// The same for longitudinal bulkheads: 0.7 to 0.8, and 0.75 by default.
    #[schemars(range(min = 0.1, max = 2))]
    pub bulkhead_ratio: Option<f64>,
    /// Stringer plate, sheer strake and keel over their neighbours: 1.2 to 1.4, and 1.3 by default.
    #[schemars(range(min = 1, max = 2))]
    pub strake_ratio: Option<f64>,
    /// The share of each area that is left for stiffeners: 0.1 to 0.2, and 0.15 by default.
    #[schemars(range(min = 0, max = 0.5))]
    pub stiffener_ratio: Option<f64>,
    /// Of deck and side frames; by default L/40, from 1 to 4 m. Bottom frames stand at half of it.
    #[schemars(range(min = 0.3, max = 10))]
    pub frame_spacing_m: Option<f64>,
    /// The widest spacing of longitudinals; by default 0.002 L + 0.48.
    #[schemars(range(min = 0.2, max = 2))]
    pub max_spacing_m: Option<f64>,
    /// The part of the spacing that stays whole on each side of a stiffener when plating buckles; 0.25 by default.
    #[schemars(range(min = 0, max = 0.5))]
    pub effective_width_ratio: Option<f64>,
    /// Between transverse bulkheads; by default L/10, up to 15 m.
    #[schemars(range(min = 0.5, max = 100))]
    pub girder_span_m: Option<f64>,
    /// The share of the wave's half height that reaches the bottom; 1 by default.
    #[schemars(range(min = 0, max = 2))]
    pub pressure_factor: Option<f64>,
    /// Of the cargo on the bottom; 0 by default.
    #[schemars(range(min = 0, max = 1000))]
    pub counter_pressure_kpa: Option<f64>,
    /// Allowed summed stress in a girder over yield: 0.55 to 0.6, and 0.6 by default.
    #[schemars(range(min = 0.1, max = 1))]
    pub girder_stress_ratio: Option<f64>,
    /// The same in a longitudinal: 0.7 to 0.8, and 0.8 by default.
    #[schemars(range(min = 0.1, max = 1))]
    pub longitudinal_stress_ratio: Option<f64>,
    /// Allowed shear stress over shear yield: 0.3 to 0.4, and 0.35 by default.
    #[schemars(range(min = 0.1, max = 1))]
    pub shear_stress_ratio: Option<f64>,
}
