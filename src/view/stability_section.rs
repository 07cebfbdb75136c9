//! Draws the section through G, heeled under a level waterline and seen from astern.

use super::Content;
use super::hull::draw_section;
use crate::chart::{Ink, Plot, Point, Style};
use crate::evaluate::Afloat;
use crate::hull::{Bounds, Outline, Vec3, vec3};
use crate::hydrostatics::Equilibrium;
use crate::locale::{Text, Unit};

/// A close-up frames G, B and, if it is near, M.
pub fn draw(card: &Content, afloat: &Afloat, found: &Equilibrium, close_up: bool) -> Plot {
    let g = found.gravity.centre;
    let corners = || afloat.section.iter().flatten().map(|&[y, z]| vec3(g.x, y, z));
    let bounds = Bounds::of(corners().chain([g]));
    let pivot = bounds.centre();
    let radius = corners().chain([g]).map(|corner| (corner - pivot).length()).fold(f64::MIN_POSITIVE, f64::max);
    let project = |found: &Equilibrium, point: Vec3| -> Point {
        let (attitude, in_section) = (found.attitude, Vec3 { x: pivot.x, ..point });
        [
            -(in_section - pivot).dot(attitude.port),
            (in_section.dot(attitude.up) - found.level) / libm::cos(attitude.trim),
        ]
    };
    let place = |point| project(found, point);

    // One frame serves every heel up to the beam ends, so that the water stays still while the ship rolls.
    let positions = afloat.curve().within(-90.0, 90.0).filter_map(|(_, found)| found.ok()).chain([*found]);
    let heights = positions.map(|found| project(&found, pivot)[1]);
    let (low, high) = heights.fold((0.0, 0.0), |(low, high), height| (height.min(low), height.max(high)));
    let reach = 1.02 * radius;
    let [g, b, m] = [g, found.immersion.buoyancy, found.metacentre()].map(|point| project(found, point));
    let (span, [bottom, top]) = if close_up {
        let apart = (g[0] - b[0]).abs().max((g[1] - b[1]).abs()).max(0.05 * radius);
        let (low, high) = (g[1].min(b[1]), g[1].max(b[1]));
        let high = m[1].clamp(high, high + 2.0 * apart);
        let (middle, half) = ([g[0] + b[0], low + high].map(|sum| sum / 2.0), 0.9 * apart.max(high - low));
        ([middle[0] - half, middle[0] + half], [middle[1] - half, middle[1] + half])
    } else {
        ([-reach, reach], [low.max(-radius) - reach, high.min(radius) + reach])
    };
    let mut plot = card.drawing("hull.axis.across", "hull.axis.above_water", Unit::Metre);
    plot.x_range(span);
    plot.y_range([bottom, top]);

    let heeled = |outline: &Outline| outline.iter().map(|&[y, z]| place(vec3(pivot.x, y, z))).collect();
    draw_section(card, &mut plot, &afloat.section.iter().map(heeled).collect::<Vec<_>>(), Some(0.0), [-reach, reach]);
    plot.shape(Style::Dotted, Ink::Faint, [bounds.min.z, bounds.max.z].map(|z| place(Vec3 { z, ..pivot })));

    let size = top - bottom;
    let (z, force, level) = ([b[0], g[1]], 0.16 * size, top - 0.07 * size);
    // The arm is often too short to see between its marks, so it is also dimensioned clear of them, as on a drawing.
    plot.shape(Style::Shade, Ink::Nth(1), [g, z, [z[0], level], [g[0], level]]);
    plot.shape(Style::Dashed, Ink::Water, [[b[0], b[1].min(g[1])], [b[0], top]]);
    plot.shape(Style::Thin, Ink::Text, [g, [g[0], top]]);
    for (x, outward) in [(g[0].min(z[0]), -0.08 * size), (g[0].max(z[0]), 0.08 * size)] {
        plot.shape(Style::Arrow, Ink::Nth(1), [[x + outward, level], [x, level]]);
    }
    plot.shape(Style::Arrow, Ink::Water, [[b[0], b[1] - force], b]);
    plot.shape(Style::Arrow, Ink::Text, [g, [g[0], g[1] - force]]);
    plot.shape(Style::Bold, Ink::Nth(1), [g, z]).label = Some(card.say("stability.axis.gz"));
    plot.mark(Text::name("GZ"), Ink::Nth(1), [g[0].max(z[0]) + 0.08 * size, level]);
    plot.mark(Text::name("G"), Ink::Text, g);
    plot.mark(Text::name("B"), Ink::Water, b);
    if (z[0] - g[0]).abs() > 0.04 * size {
        plot.mark(Text::name("Z"), Ink::Nth(1), z);
    }
    if m[1] <= top {
        plot.mark(Text::name("M"), Ink::Nth(2), m);
    } else {
        plot.mark(Text::name("M ↑"), Ink::Nth(2), [m[0], top - 0.02 * size]);
    }
    plot
}
