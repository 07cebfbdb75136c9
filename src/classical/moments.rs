//! Steps 1 to 4: the still-water, wave and slamming moments and their sums, in kN·m with hogging positive.

use super::{Pair, SOURCE};
use crate::locale::{Unit, text};
use crate::working::{Figure, GRAVITY, Number, Outcome, Problem, Standing, formula};

pub struct Ship {
    pub length: Figure,
    pub breadth: Figure,
    pub draught: Figure,
    pub block: Figure,
    pub waterplane: Figure,
    pub density: Figure,
}

/// The wave at one level of probability.
pub struct Wave {
    pub height: Figure,
    pub speed: Figure,
    pub speed_factor: Pair,
    pub moment: Pair,
}

/// How rare a wave is: 10⁻⁵ for fatigue, and 10⁻⁸ for ultimate strength.
#[derive(Clone, Copy)]
pub enum Level {
    Fatigue,
    Ultimate,
}

impl Ship {
    pub fn weight(&self) -> Figure {
        let Self { length: l, breadth: b, draught: t, block: cb, density: rho, .. } = self;
        formula! { "classical.weight", "Δ", Kilonewton, [rho = *rho, g = GRAVITY, cb = *cb, l = *l, b = *b, t = *t],
            rho * g * cb * l * b * t
        }
    }

    /// Its sign is unknown, so it adds to the wave's moment in both senses.
    pub fn still_water(&self, k: Figure) -> Pair {
        let (w, l) = (self.weight(), self.length.clone());
        let hog = formula!("classical.still_hog", "M_s", KilonewtonMetre, [w, l, k], w * l / k);
        let sag = formula!("classical.still_sag", "M_s", KilonewtonMetre, [w, l, k], -w * l / k);
        [hog.source(SOURCE), sag.source(SOURCE)]
    }

    pub fn form_factor(&self) -> Figure {
        let factor = formula! { "", "χ_0", Ratio, [b = self.breadth, l = self.length, t = self.draught],
            (1.28 - 2.0 * b / l) * (0.654 - 1.8 * t / l)
        };
        factor.source(SOURCE).standing(Standing::Reading)
    }

    /// `given` stands in for the speed factor.
    pub fn wave(&self, level: Level, v: Figure, still: &Pair, form: Figure, given: Option<f64>) -> Outcome<Wave> {
        let (l, cw, w) = (self.length.clone(), self.waterplane.clone(), self.weight());
        let (height, a) = match level {
            Level::Fatigue => {
                (formula!("classical.wave_height", "h", Metre, [l], l / 30.0 + 2.0).source("source.classical"), 0.5)
            }
            Level::Ultimate => (
                formula!("classical.wave_height", "h", Metre, [l], 2.0 * (l / 30.0 + 2.0)).source("source.classical"),
                0.25,
            ),
        };
        let fr = formula!("classical.froude", "Fr", Ratio, [v, g = GRAVITY, l], 1852.0 * v / (3600.0 * sqrt(g * l)));
        let speed = formula! { "classical.wave_speed", "F_v", Ratio, [fr, a, l],
            a * (fr + 0.12 * pow(max(l / 100.0 - 1.0, 0.0), 2.0 / 3.0))
        };
        let speed = speed.source(SOURCE).standing(Standing::Reading);
        let speed_factor = still.clone().map(|ms| {
            let factor = formula! { "", "χ_1", Ratio, [cw, fv = speed, ms, w, l],
                1.2 - 0.3 * cw - (3.0 + 2.5 * fv) * ms / (w * l) - (5.0 - 8.4 * cw) * fv
            };
            factor.source(SOURCE).standing(Standing::Reading).unless(given, "/classical/speed_factor", "from.reading")
        });
        let fullness = [
            formula!("classical.fullness", "k", Ratio, [cw], 0.07 * cw - 0.026).source("source.classical"),
            formula!("classical.fullness", "k", Ratio, [cw], 0.054 * cw - 0.009).source("source.classical"),
        ];
        let waterplane = (&fullness[0], "/ship/waterplane_coefficient");
        let speeds = speed_factor.iter().map(|factor| (factor, "/classical/speed_factor"));
        let factors: Vec<_> = [waterplane, (&form, "/classical/form_factor")].into_iter().chain(speeds).collect();
        if let Some((factor, pointer)) = factors.into_iter().find(|(factor, _)| factor.value <= 0.0) {
            return Err(Problem::at(pointer, text!("classical.outside", value = (factor.value, Unit::Ratio))));
        }
        let moment = [("classical.wave_hog", 1.0, 0), ("classical.wave_sag", -1.0, 1)].map(|(key, sign, sense)| {
            let moment = formula! { key, "M_w", KilonewtonMetre,
                [rho = self.density, sign, g = GRAVITY, h = height, k = fullness[sense], form,
                    speed = speed_factor[sense], b = self.breadth, l],
                sign * rho * g * h / 2.0 * k * form * speed * b * sq(l)
            };
            moment.source(SOURCE).standing(Standing::Reading)
        });
        Ok(Wave { height: height.source(SOURCE), speed, speed_factor, moment })
    }

    /// The divisor λ, and the moments of slamming on the ultimate wave.
    pub fn slamming(&self, wave: &Wave, a: Figure) -> (Figure, Pair) {
        let reading = |figure: Figure| figure.source(SOURCE).standing(Standing::Reading);
        let lambda = reading(formula! { "classical.slamming_divisor", "λ", Ratio,
            [t = self.draught, l = self.length, fv = wave.speed],
            sq(1.5 * sqrt(t / l) + sqrt(9.0 * t / (4.0 * l) + 7.5 * fv * sqrt(t / l)))
        });
        let sag = reading(formula! { "classical.slamming_sag", "M_d", KilonewtonMetre,
            [b = self.breadth, g = GRAVITY, l = self.length, h = wave.height, lambda, a],
            -g * b * sq(l) * h * a / (5.0 * lambda)
        });
        let hog = formula!("classical.slamming_hog", "M_d", KilonewtonMetre, [sag, cb = self.block], -0.6 * cb * sag);
        (lambda, [reading(hog), sag])
    }
}

pub fn fatigue(ms: Figure, mw: Figure) -> Figure {
    formula!("", "M_2", KilonewtonMetre, [ms, mw], ms + mw).source(SOURCE).standing(Standing::Reading)
}

pub fn ultimate(ms: Figure, mw: Figure, md: Figure) -> Figure {
    formula!("", "M_1", KilonewtonMetre, [ms, mw, md], ms + mw + md).source(SOURCE).standing(Standing::Reading)
}

/// The greater magnitude.
pub fn governing(key: &'static str, symbol: &'static str, [hog, sag]: Pair) -> Figure {
    formula!(key, symbol, KilonewtonMetre, [hog, sag], max(abs(hog), abs(sag)))
}
