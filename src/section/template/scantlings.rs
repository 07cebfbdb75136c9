//! Thicknesses and profiles for a template: a first guess from the ship's size, raised by whole steps.

use super::{Dimensions, Group, Line, Template, layout};
use crate::design::{Plate, ScantlingBasis, Section, Stiffeners};
use crate::locale::Locale;
use crate::profile::{Profile, Shape, catalogue};
use crate::section::local::slenderness_checks;

/// What one step of thickness multiplies it by.
const THICKER: f64 = 1.05;
/// The least area of a stiffener, as a share of its plating's.
const STIFFENER_SHARE: f64 = 0.2;
/// What the water's pressure may add to a longitudinal's stress, in MPa.
const LOCAL_STRESS: f64 = 130.0;
/// In MPa for each metre of sea water.
const PRESSURE_PER_M: f64 = 0.01;

/// How far each [`Group`] stands above the first guess: its profiles, and then its thickness.
#[derive(Debug, Clone, Copy, Default)]
pub struct Steps(pub [[u8; 2]; 6]);

impl Steps {
    pub fn thicken(&mut self, group: Group) {
        self.0[group as usize][1] += 1;
    }
}

/// A template for one ship.
pub struct Draft {
    template: Template,
    ship: Dimensions,
    lines: Vec<Line>,
    /// Of the longitudinals and of the frames, in metres.
    spacing: f64,
    frames: f64,
    catalogue: Vec<Profile>,
}

impl Draft {
    pub fn new(template: Template, ship: Dimensions) -> Self {
        let usual = (0.48 + 0.002 * ship.length).min(0.9);
        let (spacing, bays) = match template {
            Template::Frigate => (0.75 * usual, 3.0),
            Template::Barge => (0.9 * usual, 3.0),
            Template::GeneralCargo | Template::BulkCarrier => (usual, 3.0),
            Template::Container => (usual, 3.6),
            Template::Tanker => (usual, 4.5),
        };
        let frames = (10.0 * bays * spacing).round() / 10.0;
        Self { template, ship, lines: layout::lines(template, ship), spacing, frames, catalogue: catalogue() }
    }

    /// It takes the place of `old`, and keeps its choices that are no part of a layout, such as the corrosion addition.
    pub fn section(&self, steps: Steps, old: &Section, locale: Locale) -> Section {
        let net = old.scantlings == Some(ScantlingBasis::Net);
        let corrosion = old.corrosion_mm.filter(|_| net).unwrap_or(0.0);
        let plate = |line: &Line| self.plate(line, steps.0[line.group as usize], corrosion, locale);
        Section {
            mirror: Some(true),
            deck_height_m: None,
            yield_mpa: Some(self.yield_mpa()),
            frame_spacing_m: Some(self.frames),
            plates: Some(self.lines.iter().map(plate).collect()),
            members: None,
            ..old.clone()
        }
    }

    fn yield_mpa(&self) -> f64 {
        match (self.template, self.ship.length) {
            (Template::Frigate, _) | (Template::Container, 200.0..) => 355.0,
            (_, ..100.0) => 235.0,
            _ => 315.0,
        }
    }

    fn plate(&self, line: &Line, [stiffer, thicker]: [u8; 2], corrosion: f64, locale: Locale) -> Plate {
        let length = self.ship.length.min(330.0);
        let usual = if self.template == Template::Frigate { 3.5 + length / 30.0 } else { 5.5 + 0.04 * length };
        let share = match line.group {
            Group::LowerDeck => 0.7,
            Group::Wall | Group::DoubleBottom => 0.9,
            Group::Side | Group::Deck => 1.0,
            Group::Bottom => 1.1,
        };
        let thickness = usual * share * libm::pow(THICKER, thicker.into());
        let [from_m, to_m] = line.edges.map(|edge| edge.map(|metres| (metres * 1e4).round() / 1e4));
        let chord = libm::hypot(to_m[0] - from_m[0], to_m[1] - from_m[1]);
        // A tight bilge is stiff by its curvature.
        let width = match line.radius {
            Some(radius) if radius < 2.0 * self.spacing => 0.0,
            Some(radius) => radius * std::f64::consts::FRAC_PI_2,
            None => chord,
        };
        let count = (width / self.spacing - 1.05).ceil().max(0.0) as u32;
        let stiffeners = (count > 0).then(|| Stiffeners {
            count: Some(count),
            profile: Some(self.profile(line, thickness, stiffer, corrosion).to_string()),
            ..Stiffeners::default()
        });
        Plate {
            name: Some(locale.say(&line.name)),
            from_m,
            to_m,
            thickness_mm: (2.0 * (thickness + corrosion)).round() / 2.0,
            radius_m: line.radius,
            stiffeners,
            ..Plate::default()
        }
    }

    /// The lightest that suits the plating and, clamped at the frames, carries water up to the deck; then `stiffer`
    /// sizes up.
    fn profile(&self, line: &Line, thickness: f64, stiffer: u8, corrosion: f64) -> Profile {
        let shape = match (self.template, line.group) {
            (Template::Container, Group::Deck) => Shape::FlatBar,
            (Template::Frigate, _) => Shape::Tee,
            (Template::Barge, _) => Shape::Angle,
            _ => Shape::Bulb,
        };
        let area = |profile: &Profile| profile.corroded(corrosion).properties::<f64>().area;
        let mut ladder: Vec<&Profile> = Vec::new();
        for profile in
            [shape, Shape::Tee].iter().flat_map(|shape| self.catalogue.iter().filter(|it| it.shape == *shape))
        {
            let stocky = || slenderness_checks::<f64>(&profile.corroded(corrosion), self.yield_mpa());
            let sturdy = profile.web[1] > corrosion + 3.0 && stocky().all(|check| check.margin() >= super::MARGIN);
            if sturdy && ladder.last().is_none_or(|last| profile.web[0] > last.web[0] && area(profile) > area(last)) {
                ladder.push(profile);
            }
        }
        let below_deck = self.ship.depth - (line.edges[0][1] + line.edges[1][1]) / 2.0;
        let head = if line.group == Group::LowerDeck { 2.5 } else { below_deck.max(2.5) };
        let (spacing, span) = (1000.0 * self.spacing, 1000.0 * self.frames);
        let modulus = PRESSURE_PER_M * head * spacing * span * span / (12.0 * LOCAL_STRESS);
        // The modulus is taken about the plate, which is by far the larger flange.
        let serves = |profile: &&Profile| {
            let it = profile.corroded(corrosion).properties::<f64>();
            let own = (it.inertia + it.area * it.centroid * it.centroid) / profile.web[0];
            own >= modulus && it.area >= STIFFENER_SHARE * spacing * thickness && profile.web[0] >= span / 22.0
        };
        let first = ladder.iter().position(serves).unwrap_or(ladder.len());
        ladder.get(first + usize::from(stiffer)).or(ladder.last()).map_or(self.catalogue[0], |profile| **profile)
    }
}
