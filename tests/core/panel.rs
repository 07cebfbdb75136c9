//! The stiffened panel, against collapse tests, plate theory's tables and hand calculation.

use std::f64::consts::PI;
use std::fs;

use serde_json::{Value, json};

use crate::{near, number, run};

fn example(name: &str, changes: Value) -> Value {
    let mut design: Value = serde_json::from_slice(&fs::read(format!("examples/{name}.json")).unwrap()).unwrap();
    changes.as_object().unwrap().iter().for_each(|(field, value)| design["panel"][field] = value.clone());
    design
}

fn published(changes: Value) -> Value {
    run(example("published-panel", changes)).unwrap()["panel"].take()
}

#[test]
fn the_docs_give_each_models_bias_and_scatter() {
    let Ok(tests) = fs::read_to_string("../shared/panel-tests.csv") else {
        return eprintln!("passed over: ../shared is absent");
    };
    let ratios = |line: &str| {
        let cells: Vec<f64> = line.split(',').map(|cell| cell.trim().parse().unwrap()).collect();
        let [_, b, t, hw, tw, bf, tf, a, rp, rs, e, phi] = cells[..] else { panic!("{line}") };
        let profile = if bf > 0.0 { format!("T{hw}x{tw}+{bf}x{tf}") } else { format!("FB{hw}x{tw}") };
        let panel = json!({"span_mm": a, "spacing_mm": b, "thickness_mm": t, "profile": profile,
            "plate_yield_mpa": rp, "stiffener_yield_mpa": rs, "youngs_modulus_mpa": 1000.0 * e});
        let results = run(json!({"panel": panel})).unwrap();
        let at = |name| number(&results, &format!("/panel/{name}_mpa"));
        [at("paik_lee"), at("herzog"), at("load_shortening"), at("column_peak").min(at("web_peak"))]
            .map(|predicted| predicted / (phi * at("mean_yield")))
    };
    let ratios: Vec<_> = tests.lines().skip(1).map(ratios).collect();
    let count = ratios.len() as f64;
    let rows = [0, 1, 2, 3].map(|model| {
        let mean = ratios.iter().map(|it| it[model]).sum::<f64>() / count;
        let variance = ratios.iter().map(|it| (it[model] - mean).powi(2)).sum::<f64>() / (count - 1.0);
        let name = ["Paik–Lee", "Herzog", "Load-shortening", "Load-shortening, without the torsional mode"][model];
        format!("| {name} | {mean:.2} | {:.2} |", variance.sqrt() / mean)
    });
    let docs = fs::read_to_string("docs/methods/panel.md").unwrap();
    assert!(ratios.len() == 24 && rows.iter().all(|row| docs.contains(row)), "{rows:#?}");
}

#[test]
fn strength_falls_with_span_and_spacing_and_rises_with_the_rest() {
    let names = ["span", "spacing", "thickness", "web_height", "web_thickness", "flange_width", "flange_thickness"];
    let mut design = example("published-panel", json!({}));
    let study = |name| json!({"input": format!("/panel/{name}_mm"), "points": 2, "results": ["/panel/paik_lee_mpa"]});
    design["studies"] = names.map(study).into();
    let results = run(design).unwrap();
    for (index, name) in names.iter().enumerate() {
        let at = |point| number(&results, &format!("/studies/{index}/points/{point}/results/~1panel~1paik_lee_mpa"));
        assert_eq!(at(1) > at(0), index > 1, "{name}");
    }
}

#[test]
fn the_load_is_factored_in_either_form() {
    let factored = |changes| number(&published(changes), "/factored_stress_mpa");
    near(factored(json!({})), 1.05 * 1.034 + 1.7 * 31.03 + 0.7342 * 1.1 * 15.17, 1e-4);
    near(factored(json!({"bending": "hogging"})), 1.05 * 1.034 + 1.7 * 31.03 + 0.4613 * 1.1 * 15.17, 1e-4);
    near(factored(json!({"combined_stress_mpa": 40})), 1.05 * 1.034 + 60.0, 1e-9);
    let check = &published(json!({"model": "herzog", "imperfection": "high"}))["checks"][0];
    near(number(check, "/value"), 0.6 * 0.8 * 77.2269, 1e-5);
    assert_eq!(check["passes"], false);
}

/// Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, tables 8 and 35, which have three digits.
#[test]
fn plating_bends_and_buckles_as_the_tables_say() {
    let rigidity = 204_000.0 * 1000.0 / (12.0 * 0.91);
    for (span, moment, deflection, clamped) in [(600, 0.0479, 0.00406, 0.0513), (1200, 0.1017, 0.01013, 0.0829)] {
        let panel = published(json!({"span_mm": span, "spacing_mm": 600, "thickness_mm": 10, "pressure_kpa": 100}));
        let stress = |coefficient: f64| 6.0 * coefficient * 0.1 * 3600.0;
        near(number(&panel, "/navier_stress_mpa"), stress(moment), 1e-3);
        near(number(&panel, "/supported_stress_mpa"), stress(moment), 0.03);
        near(number(&panel, "/clamped_stress_mpa"), stress(clamped), 0.01);
        near(number(&panel, "/deflection_mm"), deflection * 0.1 * 600f64.powi(4) / rigidity, 1e-3);
        near(number(&panel, "/strip_buckling_mpa"), 4.0 * PI * PI * rigidity / 3.6e6, 1e-9);
    }
}

#[test]
fn a_very_wide_panel_buckles_as_a_column() {
    let panel = published(json!({"width_mm": 60960}));
    let euler = number(&panel, "/mean_yield_mpa") / number(&panel, "/column_slenderness").powi(2);
    near(number(&panel, "/overall_buckling_mpa"), euler, 0.02);
}

#[test]
fn the_lightest_arrangement_passes_afresh_and_no_thinner_one_does() {
    let panel = |changes| run(example("bulk-carrier-panel", changes)).unwrap()["panel"].take();
    let given = panel(json!({}));
    near(number(&given, "/least_bottom_mm"), 20.383, 1e-4);
    near(number(&given, "/least_inner_bottom_mm"), 15.936, 1e-9);
    assert_eq!((given["arrangements"].as_array().unwrap().len(), &given["fewest"]["count"]), (40, &json!(4)));
    let best = &given["lightest"];
    assert!(best["pattern"] == "tees" && number(best, "/mass_kg_m") <= number(&given, "/fewest/mass_kg_m"));
    for (less, passes) in [(0.0, true), (0.5, false)] {
        let again =
            panel(json!({"spacing_mm": best["spacing_mm"], "thickness_mm": number(best, "/thickness_mm") - less}));
        assert_eq!(again["checks"].as_array().unwrap().iter().all(|check| check["passes"] == true), passes);
    }
}

#[test]
fn a_panel_from_the_section_is_the_one_that_could_be_typed() {
    let section = json!({"mirror": true, "frame_spacing_m": 2.5, "plates": [
        {"from_m": [0, 0], "to_m": [8, 0], "thickness_mm": 14},
        {"from_m": [8, 0], "to_m": [8, 10], "thickness_mm": 14},
        {"from_m": [0, 0], "to_m": [0, 10], "thickness_mm": 14},
        {"from_m": [8, 10], "to_m": [0, 10], "thickness_mm": 12, "stiffeners": {"count": 9, "profile": "HP200x10"}}]});
    let taken = run(json!({"section": section})).unwrap();
    let typed = json!({"span_mm": 2500, "spacing_mm": 800, "thickness_mm": 12, "profile": "HP200x10"});
    let typed = run(json!({"panel": typed})).unwrap();
    near(number(&taken, "/panel/load_shortening_mpa"), number(&typed, "/panel/load_shortening_mpa"), 1e-9);
    let refusal = run(json!({"section": section, "panel": {"section_plate": 1}})).unwrap_err().to_string();
    assert!(refusal.contains("no plate 1 with stiffeners"), "{refusal}");
}

#[test]
fn an_impossible_panel_is_refused_with_its_cause() {
    for (changes, cause) in [
        (json!({"profile": "FB100x8", "flange_width_mm": 50}), "no flange"),
        (json!({"flange_width_mm": 700}), "overlap"),
        (json!({"web_thickness_mm": 80}), "thicker"),
        (json!({"width_mm": 700}), "no room"),
    ] {
        let refusal = run(example("published-panel", changes)).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}
