use proptest::prelude::*;

use super::clip::{Area, dashes, distance};
use super::*;
use crate::locale::{Locale, Text, Unit};

const LOOK: Look = Look { width: 640.0, height: 360.0, pixel_ratio: 1.0, font_scale: 1.0, dark: false };
const STYLES: [Style; 9] = {
    use Style::*;
    [Bold, Line, Thin, Dashed, Dotted, Dots, Arrow, Shade, Solid]
};

fn plot() -> Plot {
    Plot::new(Locale::default(), "Curve".into(), (Text::name("Heel"), Unit::Degree), (Text::name("GZ"), Unit::Metre))
}

fn curve(name: &str, points: impl IntoIterator<Item = Point>) -> Chart {
    let mut plot = plot();
    plot.series(Text::name(name), Style::Bold, Ink::Nth(0), points);
    plot.chart
}

fn sine() -> Chart {
    curve("GZ", (0..=180).map(f64::from).map(|heel| [heel, (2.0 * heel).to_radians().sin()]))
}

fn frame(chart: &Chart) -> Frame {
    Frame::new(chart, LOOK, 0.0, 0.0)
}

fn texts(svg: &str) -> Vec<&str> {
    svg.split("</text>").filter_map(|part| part.rsplit_once('>')).map(|(_, text)| text.trim()).collect()
}

#[test]
fn axes_have_titles_units_and_round_ticks() {
    let svg = sine().svg(LOOK);
    for text in ["Curve", "Heel (°)", "GZ (m)", "GZ", "0", "30", "90", "180", "−1.0", "0.0", "0.5"] {
        assert!(texts(&svg).contains(&text), "{text} is not among {:?}", texts(&svg));
    }
    assert!(svg.starts_with(r#"<svg width="640" "#));
}

#[test]
fn a_count_has_no_tick_between_whole_numbers() {
    let axes = [Unit::Count, Unit::Ratio].map(|unit| {
        let mut plot = Plot::new(Locale::default(), "".into(), (Text::name("n"), unit), (Text::name("y"), unit));
        plot.series(Text::name("y"), Style::Bold, Ink::Nth(0), [[1.0, 0.0], [4.0, 1.0]]);
        frame(&plot.chart).x.ticks.into_iter().map(|(_, label)| label).collect::<Vec<_>>().join(" ")
    });
    assert_eq!(axes, ["1 2 3 4", "1.0 1.5 2.0 2.5 3.0 3.5 4.0"]);
}

#[test]
fn a_drawing_has_one_scale_and_fills_its_frame() {
    let chart = Chart { to_scale: true, ..curve("", [[-8.0, 0.0], [8.0, 4.0]]) };
    let frame = frame(&chart);
    let ([left, bottom], [right, top]) = (frame.pixel([-8.0, 0.0]), frame.pixel([8.0, 4.0]));
    assert!(((right - left) / (bottom - top) - 4.0).abs() < 1e-9);
    assert!((0.9..1.0).contains(&((right - left) / frame.area.width())));
    assert!(distance(frame.data([right, top]), [8.0, 4.0]) < 1e-9);
}

#[test]
fn lines_and_polygons_are_clipped() {
    let area = Area { left: 0.0, top: 0.0, right: 10.0, bottom: 10.0 };
    let runs = area.runs(&[[-10.0, 5.0], [5.0, 5.0], [5.0, 20.0], [8.0, 20.0], [8.0, 9.0]]);
    let rounded = |points: &[Point]| points.iter().map(|point| point.map(f64::round)).collect::<Vec<_>>();
    assert_eq!(runs.len(), 2);
    assert_eq!(rounded(&runs[0]), [[0.0, 5.0], [5.0, 5.0], [5.0, 10.0]]);
    assert_eq!(rounded(&runs[1]), [[8.0, 10.0], [8.0, 9.0]]);
    let corner = area.polygon(vec![[5.0, 5.0], [50.0, 5.0], [50.0, 50.0], [5.0, 50.0]]);
    assert_eq!(rounded(&corner), [[5.0, 5.0], [10.0, 5.0], [10.0, 10.0], [5.0, 10.0]]);
}

#[test]
fn a_dash_turns_a_corner() {
    let cut = dashes(&[[0.0, 0.0], [8.0, 0.0], [8.0, 8.0]], 4.0, 2.0);
    let corner = vec![[6.0, 0.0], [8.0, 0.0], [8.0, 2.0]];
    assert_eq!(cut, [vec![[0.0, 0.0], [4.0, 0.0]], corner, vec![[8.0, 4.0], [8.0, 8.0]]]);
}

#[test]
fn a_thin_plate_shows_and_can_be_picked() {
    let mut plot = plot();
    plot.chart.to_scale = true;
    plot.shape(Style::Solid, Ink::Fail, [[0.0, 0.0], [40.0, 0.0], [40.0, 0.008], [0.0, 0.008]]).pick = Some(7);
    let (svg, frame) = (plot.chart.svg(LOOK), frame(&plot.chart));
    let (_, rest) = svg.split_once(r##"stroke="#B3261E" stroke-width=""##).unwrap();
    assert!(rest.split('"').next().unwrap().parse::<f64>().unwrap() > 1.5 * GRID);
    let [x, y] = frame.pixel([20.0, 0.0]);
    assert_eq!(plot.chart.read(&frame, [x, y + 5.0]).unwrap().pick, Some(7));
    assert_eq!(plot.chart.read(&frame, [x, y + 50.0]).unwrap().pick, None);
    assert_eq!(plot.chart.step_pick(&frame, None, 1.0).unwrap().pick, Some(7));
}

#[test]
fn labels_of_coincident_marks_do_not_overlap() {
    let mut chart = sine();
    chart.marks =
        ["G", "B", "M", "Z", "K"].map(|name| Mark { label: name.into(), ink: Ink::Text, at: [90.0, 0.0] }).into();
    let labels = marks::place(&chart, &frame(&chart));
    assert_eq!(labels.len(), 5);
    for (n, label) in labels.iter().enumerate() {
        assert!(labels[..n].iter().all(|other| label.area.overlap(&other.area) == 0.0));
    }
}

#[test]
fn the_label_of_a_peak_stands_above_it() {
    for peak in (50..100).map(|hundredths| f64::from(hundredths) / 100.0) {
        let mut chart =
            curve("GZ", (0..=100).map(f64::from).map(|heel| [heel, peak * (2.0 * heel).to_radians().sin()]));
        chart.marks = vec![Mark { label: "Greatest".into(), ink: Ink::Text, at: [45.0, peak] }];
        let frame = frame(&chart);
        let label = &marks::place(&chart, &frame)[0];
        assert!(frame.area.top <= label.area.top && label.area.bottom < label.mark[1], "a peak of {peak}");
    }
}

#[test]
fn a_readout_tells_computed_points_from_interpolated_ones() {
    let chart = sine();
    let readout = chart.read(&frame(&chart), frame(&chart).pixel([15.2, 0.0])).unwrap();
    assert_eq!((readout.x, readout.readings[0].value.as_str()), (15.0, "0.500 m"));
    assert_eq!(chart.read_curves(&frame(&chart), [40.75, 0.0]).heading, "40.75°");
    let chart = curve("GZ", [[0.0, 0.0], [100.0, 1.0]]);
    assert_eq!(chart.step_x(&frame(&chart), Some(24.0), 1.0).readings[0].value, "≈ 0.250 m");
    assert_eq!(chart.step_x(&frame(&chart), Some(100.0), 1.0).x, 100.0);
}

#[test]
fn typed_names_stay_text() {
    let svg = curve("<b>&\u{0}", [[0.0, 0.0], [1.0, 1.0]]).svg(LOOK);
    assert!(texts(&svg).contains(&"&lt;b&gt;&amp;") && !svg.contains('\u{0}'));
    for name in ["=1+1", "\u{2068}=1+1\u{2069}"] {
        let csv = curve(name, [[0.0, -0.5], [0.1 + 0.2, 12345.0]]).csv(Locale::default()).unwrap();
        assert_eq!(csv, "Heel (°),'=1+1 (m)\n0.0,-0.5\n0.3,12345.0\n");
    }
}

#[test]
fn arabic_reads_from_the_right_on_axes_that_run_from_the_left() {
    let mut chart = sine();
    chart.y.title = "ذراع الاستعدال GZ".into();
    let svg = chart.svg(LOOK);
    assert!(svg.contains(r#"direction="ltr""#));
    assert!(texts(&svg).contains(&"\u{2067}ذراع الاستعدال GZ \u{2066}(m)\u{2069}\u{2069}"));
}

#[test]
fn categories_name_ticks_and_rows() {
    let mut chart = curve("GZ", [[0.0, 1.0], [1.0, 2.0]]);
    chart.x.categories = vec!["Full load".into(), "Ballast".into()];
    assert!(texts(&chart.svg(LOOK)).contains(&"Ballast"));
    assert_eq!(chart.table(Locale::default(), 9).rows, [["Full load", "1.000"], ["Ballast", "2.000"]]);
}

#[test]
fn a_plot_reaches_the_page_whatever_it_was_given() {
    let mut plot = plot();
    plot.x_range([0.0, f64::NAN]);
    plot.scale(Text::name("σ"), Unit::Ratio, [f64::INFINITY, f64::NEG_INFINITY]);
    plot.shape(Style::Solid, Ink::Value(f64::NAN), [[0.0, f64::NAN], [1.0, 1.0]]);
    let json = serde_json::to_string(&plot.chart).unwrap();
    assert_eq!(serde_json::from_str::<Chart>(&json).unwrap(), plot.chart);
}

proptest! {
    #[test]
    fn any_data_give_a_picture(
        values in prop::collection::vec(prop_oneof![any::<f64>(), Just(3.0), Just(0.0), -9.0..9.0], 0..12),
        style in 0..STYLES.len(),
        (to_scale, ranged) in any::<(bool, bool)>(),
        width in 0.0..900.0,
    ) {
        let points: Vec<_> = values.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect();
        let mut chart = Chart { to_scale, ..curve("GZ", points.clone()) };
        chart.series[0].style = STYLES[style];
        chart.y.range = points.first().copied().filter(|_| ranged);
        chart.scale = points.last().map(|&range| Scale { title: "σ".into(), unit: "MPa".into(), range });
        let chart = chart.placeable();
        let svg = chart.svg(Look { width, ..LOOK });
        prop_assert!(svg.len() < 500_000 && !svg.contains("NaN") && !svg.contains("inf") && !svg.contains("2147483"));
        let readout = format!("{:?}", chart.read(&frame(&chart), [300.0, 100.0]));
        prop_assert!(!readout.contains("NaN") && !readout.contains("inf"), "{readout}");
    }
}
