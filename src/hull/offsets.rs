//! Reads a table of offsets: a grid of half-breadths with its stations down or across, or rows of x, y and z.

use super::headings::{axis_column, first_of_body, headed_by_names, is_length, unlabelled};
use super::loft::loft;
use super::{Bounds, MAX_TRIANGLES, Mesh, Vec3, vec3};
use crate::design::is_feet_and_inches;
use crate::design::table::{Row, Table, length_named, split_heading};
use crate::locale::{Text, Unit, text};
use crate::order::Order;

/// A half-breadth this many times the hull's height or length is in another unit.
const MIXED_UNITS: f64 = 25.0;

/// The hull, and notes on how its table was read. It is in metres if the table names its unit.
pub fn read_offsets(bytes: &[u8]) -> Result<(Mesh, Vec<Text>), Text> {
    let table = Table::read(bytes)?;
    let (above, body) = table.rows.split_at(first_of_body(&table.rows).ok_or("offsets.none")?);
    let titles = above.iter().flat_map(|row| &row.cells).chain(body[0].cells.iter().filter(|cell| !is_length(cell)));
    let in_feet = body.iter().flat_map(|row| &row.cells).any(|cell| is_feet_and_inches(cell));
    let named = length_named(&titles.map(String::as_str).collect::<Vec<_>>().join(" "));
    let size = named.or(in_feet.then_some(0.3048));
    let mut reader = Reader { table: &table, size: size.unwrap_or(1.0), notes: Vec::new() };
    reader.notes.extend(size.filter(|&size| size != 1.0).map(|size| text!("offsets.unit", size = size.to_string())));

    let header =
        above.last().and_then(|row| Some((row, [axis_column(row, 0)?, axis_column(row, 1)?, axis_column(row, 2)?])));
    let bare_rows = body.iter().all(|row| row.cells.len() == 3 && row.cells.iter().all(|cell| is_length(cell)));
    let stations = match header {
        Some((row, columns)) => reader.rows(body, columns.map(|at| (at, length_named(row.cell(at))))),
        None if bare_rows => reader.rows(body, [0, 1, 2].map(|at| (at, None))),
        // Under headings that are only names, the first offsets would pass for positions.
        None if headed_by_names(above, &body[0]) => Err("offsets.named".into()),
        None => reader.grid(body),
    }?;
    let (extent, points) = (Bounds::of(stations.concat()), stations.iter().map(Vec::len).sum::<usize>());
    if stations.len() < 2 || 2 * points < 3 * stations.len() || extent.max.y <= 0.0 || extent.size().z <= 0.0 {
        return Err("offsets.too_few".into());
    } else if extent.max.y > MIXED_UNITS * extent.size().z.min(extent.size().x) {
        return Err("offsets.mixed_units".into());
    } else if 8 * points > MAX_TRIANGLES {
        return Err(text!("offsets.too_many", count = points, most = MAX_TRIANGLES / 8));
    }
    reader.notes.insert(0, text!("offsets.read", stations = stations.len(), points = points));
    Ok((loft(&stations), reader.notes))
}

struct Reader<'a> {
    table: &'a Table,
    /// Metres in a bare number.
    size: f64,
    notes: Vec<Text>,
}

impl Reader<'_> {
    fn note(&mut self, note: Text) {
        if self.notes.iter().all(|known| known.key != note.key) {
            self.notes.push(note);
        }
    }

    /// The place of a station or a waterline.
    fn position(&mut self, row: &Row, column: usize) -> Result<f64, Text> {
        let (cell, number) = (row.cell(column), unlabelled(row.cell(column)));
        if number != cell && !cell.contains('=') {
            self.note(text!("offsets.labels", typed = cell));
        }
        let typed = if number.contains(char::is_numeric) { number } else { cell };
        self.table.quantity(typed, Unit::Metre, self.size).map_err(|cause| row.fault(column, cause))
    }

    fn grid(&mut self, rows: &[Row]) -> Result<Vec<Vec<Vec3>>, Text> {
        let (header, rows) = (&rows[0], &rows[1..]);
        // The positions down the side stand just before the first heading that is a number.
        let is_position = |at: &usize| unlabelled(header.cell(*at)).contains(char::is_numeric);
        let first = (1..header.cells.len()).find(is_position).ok_or("offsets.none")?;
        let width = rows.iter().map(|row| row.cells.len()).fold(header.cells.len(), usize::max);
        let across = (first..width).map(|column| self.position(header, column)).collect::<Result<Vec<_>, _>>()?;
        let down = rows.iter().map(|row| self.position(row, first - 1)).collect::<Result<Vec<_>, _>>();
        // A column of offsets under a word, such as `Keel`, must not pass for the positions.
        let runs_one_way = |line: &Vec<f64>| line.is_sorted_by(|a, b| a < b) || line.is_sorted_by(|a, b| a > b);
        let names_axis = [0, 2].iter().any(|&axis| axis_column(header, axis) == Some(first - 1));
        if first > 1 && !names_axis && !down.as_ref().is_ok_and(runs_one_way) {
            self.position(header, first - 1)?;
        }
        let down = down?;
        if across.len() * down.len() > MAX_TRIANGLES {
            return Err(text!("offsets.too_many", count = across.len() * down.len(), most = MAX_TRIANGLES / 8));
        }
        let (across, down) = (in_order(across)?, in_order(down)?);
        let span = |line: &[(f64, usize)]| line.last().map_or(0.0, |last| last.0 - line[0].0);
        let stations_down = span(&down) >= span(&across);
        self.note(if stations_down { "offsets.stations_down" } else { "offsets.stations_across" }.into());
        let heading = split_heading(header.cell(first - 1)).0;
        let counted = |line: &[(f64, usize)]| line[0].0 <= 1.0 && line.windows(2).all(|it| it[1].0 - it[0].0 <= 1.0);
        let numbered = |line| span(line) >= 5.0 && span(line) <= 21.0 && span(line).fract() == 0.0 && counted(line);
        if ["station", "st", "stn"].contains(&heading.as_str())
            && (numbered(&down) || numbered(&across) && !stations_down)
        {
            return Err("offsets.numbered".into());
        }
        let (stations, waterlines) = if stations_down { (down, across) } else { (across, down) };
        let mut sections: Vec<Vec<Vec3>> = Vec::new();
        for &(x, station) in &stations {
            let mut offsets = Vec::new();
            for &(z, waterline) in &waterlines {
                let (row, column) = if stations_down { (station, waterline) } else { (waterline, station) };
                let y = self.table.number(&rows[row], first + column, Unit::Metre, self.size)?;
                if y.is_some_and(|y| y < 0.0) {
                    return Err(rows[row].fault(first + column, "offsets.negative".into()));
                }
                offsets.push((y.is_some(), vec3(x, y.unwrap_or(0.0), z)));
            }
            let filled = offsets.iter().position(|it| it.0).zip(offsets.iter().rposition(|it| it.0));
            let filled = filled.map_or(&[][..], |(keel, deck)| &offsets[keel..=deck]);
            if filled.iter().any(|it| !it.0) {
                self.note(text!("offsets.gap", x = x.to_string()));
            }
            sections.push(filled.iter().map(|it| it.1).collect());
        }
        let filled = sections.iter().position(|it| !it.is_empty()).zip(sections.iter().rposition(|it| !it.is_empty()));
        let (aft, fore) = filled.ok_or("offsets.too_few")?;
        match (aft..fore).find(|&at| sections[at].is_empty()) {
            Some(at) => Err(text!("offsets.blank_station", x = stations[at].0.to_string())),
            None => Ok(sections.drain(aft..=fore).collect()),
        }
    }

    /// `columns` holds the place of x, y and z, and the size of the unit that each heading names.
    fn rows(&mut self, rows: &[Row], columns: [(usize, Option<f64>); 3]) -> Result<Vec<Vec<Vec3>>, Text> {
        let mut points = Vec::new();
        for row in rows {
            let [x, y, z] =
                columns.map(|(at, size)| self.table.number(row, at, Unit::Metre, size.unwrap_or(self.size)));
            let needed = |value: Option<f64>, axis: usize| {
                value.ok_or_else(|| row.fault(columns[axis].0, "problem.blank".into()))
            };
            if let Some(y) = y? {
                points.push(vec3(needed(x?, 0)? + 0.0, y, needed(z?, 2)?));
            }
        }
        let sides = Bounds::of(points.iter().copied());
        if sides.min.y < 0.0 && sides.max.y > 0.0 {
            if sides.centre().y.abs() > 1e-3 * sides.size().y {
                return Err("offsets.negative".into());
            }
            points.retain(|point| point.y >= 0.0);
            self.note("offsets.one_side".into());
        }
        points.iter_mut().for_each(|point| point.y = point.y.abs());
        points.order_by(|point| point.x);
        Ok(points.chunk_by(|a, b| a.x == b.x).map(round_the_girth).collect())
    }
}

/// Positions from least to greatest, each with its place in the table.
fn in_order(positions: Vec<f64>) -> Result<Vec<(f64, usize)>, Text> {
    let mut sorted: Vec<_> = positions.into_iter().zip(0..).collect();
    sorted.order_by(|&(position, _)| position);
    match sorted.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        Some(pair) => Err(text!("offsets.repeated", at = pair[0].0.to_string())),
        None => Ok(sorted),
    }
}

/// A station's points from keel to deck: as listed, backwards or by height, whichever makes the shortest girth.
fn round_the_girth(listed: &[Vec3]) -> Vec<Vec3> {
    let girth = |points: &[Vec3]| points.windows(2).map(|pair| (pair[1] - pair[0]).length()).sum::<f64>();
    let (mut listed, mut by_height) = (listed.to_vec(), listed.to_vec());
    if listed[0].z > listed[listed.len() - 1].z {
        listed.reverse();
    }
    let middle = Bounds::of(listed.iter().copied()).centre().z;
    let outward = |point: &Vec3| if point.z <= middle { point.y } else { -point.y };
    by_height.order_by_both(|point| [point.z, outward(point)]);
    if girth(&listed) < girth(&by_height) { listed } else { by_height }
}
