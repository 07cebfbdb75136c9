//! Where the members of the half section lie, in metres.

use std::f64::consts::FRAC_PI_2;

use crate::locale::{Unit, text};
use crate::order::Order;
use crate::section::Point;
use crate::working::{Figure, Outcome, Problem};

const BILGE_CHORDS: usize = 4;

/// A junction nearer than this to a plate's edge does not split the plate.
const SLIVER_M: f64 = 1e-3;

/// The flange and the thickness of a deck or side girder, over the height of its web.
const GIRDER_FLANGE: f64 = 0.3;
const GIRDER_THICKNESS: f64 = 1.0 / 40.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Deck,
    Stringer,
    SheerStrake,
    Side,
    LowerDeck,
    Bulkhead,
    InnerBottom,
    BottomGirder,
    Bilge,
    Bottom,
    Keel,
}

impl Kind {
    pub fn key(self) -> &'static str {
        match self {
            Self::Deck => "classical.member.deck",
            Self::Stringer => "classical.member.stringer",
            Self::SheerStrake => "classical.member.sheer_strake",
            Self::Side => "classical.member.side",
            Self::LowerDeck => "classical.member.lower_deck",
            Self::Bulkhead => "classical.member.bulkhead",
            Self::InnerBottom => "classical.member.inner_bottom",
            Self::BottomGirder => "classical.member.bottom_girder",
            Self::Bilge => "classical.member.bilge",
            Self::Bottom => "classical.member.bottom",
            Self::Keel => "classical.member.keel",
        }
    }

    pub fn in_bottom(self) -> bool {
        matches!(self, Self::InnerBottom | Self::BottomGirder | Self::Bilge | Self::Bottom | Self::Keel)
    }
}

/// A flat plate between supports. Its stiffeners stand on its left.
#[derive(Debug, Clone, Copy)]
pub struct Bay(pub Point, pub Point);

impl Bay {
    pub fn width(&self) -> f64 {
        libm::hypot(self.1[0] - self.0[0], self.rise())
    }

    pub fn rise(&self) -> f64 {
        (self.1[1] - self.0[1]).abs()
    }

    pub fn height(&self) -> f64 {
        f64::midpoint(self.0[1], self.1[1])
    }

    /// How many of it the whole section has.
    pub fn copies(&self) -> f64 {
        if self.0[0] == 0.0 && self.1[0] == 0.0 { 1.0 } else { 2.0 }
    }
}

pub struct Member {
    pub kind: Kind,
    pub bays: Vec<Bay>,
    /// The webs and flanges of the girders that it carries.
    pub girders: Vec<Bay>,
}

/// The sum over both sides of the ship.
pub fn total(bays: &[Bay], of: impl Fn(&Bay) -> f64) -> f64 {
    bays.iter().fold(0.0, |sum, bay| sum + bay.copies() * of(bay))
}

pub struct Arrangement {
    pub length: Figure,
    pub breadth: Figure,
    pub depth: Figure,
    pub double_bottom: Figure,
    pub side_girders: Figure,
    pub hatch: Figure,
    pub lower_deck: Option<f64>,
    pub bulkhead: Option<f64>,
}

pub struct Layout {
    pub arrangement: Arrangement,
    pub members: Vec<Member>,
    /// Of the deck and side girders.
    pub girder_thickness_mm: f64,
}

/// The line between two points that differ along `axis`, split where other members meet it.
fn line(from: Point, to: Point, axis: usize, junctions: impl IntoIterator<Item = f64>) -> Vec<Bay> {
    let (low, high) = (from[axis].min(to[axis]), from[axis].max(to[axis]));
    let mut stops: Vec<_> = junctions.into_iter().filter(|at| *at > low + SLIVER_M && *at < high - SLIVER_M).collect();
    stops.extend([low, high]);
    stops.order_by(|stop| (stop - from[axis]).abs());
    stops.dedup_by(|a, b| (*a - *b).abs() < SLIVER_M);
    let point = |at: f64| if axis == 0 { [at, from[1]] } else { [from[0], at] };
    stops.windows(2).map(|ends| Bay(point(ends[0]), point(ends[1]))).collect()
}

fn within(value: Option<f64>, [least, most]: [f64; 2], pointer: &str) -> Outcome<()> {
    if value.is_none_or(|value| (least..=most).contains(&value)) {
        return Ok(());
    }
    Err(Problem::at(pointer, text!("classical.no_room", least = (least, Unit::Metre), most = (most, Unit::Metre))))
}

fn to_millimetre(metres: f64) -> f64 {
    (1000.0 * metres).round() / 1000.0
}

impl Layout {
    /// A girder stands under each seam of deck and side, so that no panel is wider than its stiffeners' spacing.
    pub fn new(arrangement: Arrangement) -> Outcome<Self> {
        let Arrangement { lower_deck, bulkhead, .. } = arrangement;
        let (side, deck) = (arrangement.breadth.value / 2.0, arrangement.depth.value);
        let (inner, hatch) = (arrangement.double_bottom.value, arrangement.hatch.value / 2.0);
        within(Some(2.0 * side), [2.0, 300.0], "/ship/breadth_m")?;
        within(Some(deck), [1.0, 150.0], "/ship/depth_m")?;
        let strake = to_millimetre((0.8 + 0.005 * arrangement.length.value).min(side / 4.0).min(deck / 5.0));
        let web = to_millimetre((0.05 * deck).min(0.8).min(strake / 2.0));
        let (stringer, sheer, flange) = (side - strake, deck - strake, to_millimetre(GIRDER_FLANGE * web));
        within(Some(inner), [0.1, deck / 2.0], "/classical/double_bottom_m")?;
        within(Some(2.0 * hatch), [0.0, 2.0 * (stringer - web)], "/classical/hatch_breadth_m")?;
        within(lower_deck, [inner + 2.0 * web, sheer - web], "/classical/lower_deck_m")?;
        within(bulkhead, [hatch, side - 1.5 * web], "/classical/bulkhead_offset_m")?;

        let count = arrangement.side_girders.value;
        let spacing = side / (count + 1.0);
        let girders = || (0..=count as usize).map(|place| to_millimetre(place as f64 * spacing));
        let (keel, turn) = (to_millimetre(spacing), to_millimetre(inner.min(0.8 * spacing)));
        let on_bilge = |chord: usize| match libm::sincos(FRAC_PI_2 * chord as f64 / BILGE_CHORDS as f64) {
            _ if chord == 0 => [side - turn, 0.0],
            _ if chord == BILGE_CHORDS => [side, inner],
            (sin, cos) => [side - turn * (1.0 - sin), inner * (1.0 - cos)].map(to_millimetre),
        };
        let under = |y: f64, z: f64| match bulkhead {
            Some(at) if (y..=y + flange).contains(&at) => vec![],
            _ => vec![Bay([y, z], [y, z - web]), Bay([y, z - web], [y + flange, z - web])],
        };
        let toe = [side - web, sheer];
        let side_girder = vec![Bay([side, sheer], toe), Bay(toe, [toe[0], sheer - flange])];
        let deck_girders = [under(hatch, deck), under(stringer, deck)].concat();

        let member = |kind, bays, girders| Member { kind, bays, girders };
        let mut members = vec![
            member(Kind::Deck, line([stringer, deck], [hatch, deck], 0, bulkhead), deck_girders),
            member(Kind::Stringer, line([side, deck], [stringer, deck], 0, bulkhead), vec![]),
            member(Kind::SheerStrake, vec![Bay([side, sheer], [side, deck])], vec![]),
            member(Kind::Side, line([side, inner], [side, sheer], 1, lower_deck), side_girder),
        ];
        members.extend(
            lower_deck.map(|z| member(Kind::LowerDeck, line([side, z], [hatch, z], 0, bulkhead), under(hatch, z))),
        );
        members.extend(bulkhead.map(|y| member(Kind::Bulkhead, line([y, inner], [y, deck], 1, lower_deck), vec![])));
        members.extend([
            member(Kind::InnerBottom, line([side, inner], [0.0, inner], 0, girders().chain(bulkhead)), vec![]),
            member(Kind::BottomGirder, girders().map(|y| Bay([y, 0.0], [y, inner])).collect(), vec![]),
            member(Kind::Bilge, (0..BILGE_CHORDS).map(|at| Bay(on_bilge(at), on_bilge(at + 1))).collect(), vec![]),
            member(Kind::Bottom, line([keel, 0.0], on_bilge(0), 0, girders()), vec![]),
            member(Kind::Keel, vec![Bay([0.0, 0.0], [keel, 0.0])], vec![]),
        ]);
        Ok(Self { arrangement, members, girder_thickness_mm: (1000.0 * GIRDER_THICKNESS * web).ceil().max(4.0) })
    }
}
