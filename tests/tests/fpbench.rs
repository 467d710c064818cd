//! The formulas of the `FPBench` suite, against sampled figures and the bounds that Gappa proves.
//!
//! The table is not part of this project. `FPBENCH` names it; its columns are the name, the inputs
//! as `x:low..=high`, the body, the least and greatest sampled result, the greatest sampled error,
//! and Gappa's bound.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs};

const JUDGE: &str = r#"
fn main() {
    let (mut level, mut errors, mut widths) = (0, Vec::new(), Vec::new());
    for &(name, report, [low, high, sampled_error, gappa]) in ROWS {
        let (range, error) = (report.range(0), report.error(0));
        assert!(range.0 <= low && high <= range.1 && sampled_error <= error, "{name} is not covered:\n{report}");
        level += usize::from(error <= gappa * 1.01);
        errors.extend((name != "jetEngine").then(|| error / gappa));
        widths.extend((name != "test04_dqmom9").then(|| (range.1 - range.0) / (high - low)));
    }
    let mean = |ratios: &[f64]| (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp();
    let (error, width) = (mean(&errors), mean(&widths));
    println!("level with Gappa: {level} of {}; error: {error:.2}; width: {width:.2}", ROWS.len());
    assert!(ROWS.len() == 39 && level >= 38 && error < 0.415 && width < 1.265);
}
"#;

#[test]
#[ignore = "needs the table that FPBENCH names"]
fn each_formula_is_proved_and_its_report_is_sound_and_tight() {
    let table = fs::read_to_string(env::var("FPBENCH").expect("FPBENCH")).unwrap();
    let (mut program, mut rows) = ("#![allow(dead_code)]\n".to_owned(), String::new());
    for (number, line) in table.lines().skip(1).enumerate() {
        let [name, inputs, body, figures @ ..] = &line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("a short line: {line}")
        };
        let (mut types, mut parameters) = (String::new(), String::new());
        for (index, input) in inputs.split(' ').enumerate() {
            let (input, range) = input.split_once(':').unwrap();
            write!(types, "struct T{index}: digits = 15, range = {range}; ").unwrap();
            write!(parameters, "{input}: T{index}, ").unwrap();
        }
        writeln!(
            program,
            "mod m{number} {{ model_float::declare! {{ {types} }}
                #[model_float::formula(report = REPORT)] fn f({parameters}) -> f64 {{ {body} }}
                pub const FOUND: model_float::FormulaReport = REPORT; }}"
        )
        .unwrap();
        let figures: Vec<f64> = figures.iter().map(|figure| figure.parse().unwrap()).collect();
        writeln!(rows, "({name:?}, m{number}::FOUND, {figures:?}),").unwrap();
    }
    write!(
        program,
        "const ROWS: &[(&str, model_float::FormulaReport, [f64; 4])] = &[{rows}];{JUDGE}"
    )
    .unwrap();
    // `benches/formula-build-time` times the same program.
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("fpbench.rs");
    fs::write(&path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}
