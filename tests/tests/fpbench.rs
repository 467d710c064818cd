//! The formulas of the `FPBench` suite, against sampled figures and the bounds of `FPTaylor`.
//!
//! The tables are not part of this project. `FPBENCH` names the first, and the others lie beside it:
//!
//! - `fpbench.tsv` has 39 formulas. Its columns are the name, the inputs as `x:low..=high`, the
//!   body, the least and greatest sampled result, the greatest sampled error, and Gappa's bound.
//! - `fptaylor.tsv` has their names, and the bounds of `FPTaylor`.
//! - `fpbench-more.tsv` has 21 formulas with functions and branches. Its last column is the bound of
//!   `FPTaylor`, or `-` for none.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

/// What both programs hold. Each has its own `ROWS` and `main`.
const JUDGE: &str = r#"
type Row = (&'static str, model_float::FormulaReport, [f64; 4], Option<f64>);

fn mean(ratios: &[f64]) -> f64 {
    (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
}

/// How many error bounds FPTaylor has too, and ours over its, as a mean and at worst.
fn judge() -> (usize, f64, f64) {
    let mut ratios = Vec::new();
    for &(name, report, [low, high, sampled_error, _], fptaylor) in ROWS {
        let (range, error) = (report.range(0), report.error(0));
        assert!(range.0 <= low && high <= range.1 && sampled_error <= error, "{name} is not covered:\n{report}");
        assert!(error.is_finite(), "{name} has no bound");
        ratios.extend(fptaylor.map(|bound| error / bound));
    }
    let (mean, worst) = (mean(&ratios), ratios.iter().copied().fold(0.0, f64::max));
    println!("error over FPTaylor's, in {} formulas: {mean:.3}, and {worst:.3} at worst", ratios.len());
    (ratios.len(), mean, worst)
}
"#;

const ARITHMETIC: &str = r#"
fn main() {
    let (count, error, worst) = judge();
    assert!(count == 39 && error <= 1.02 && worst <= 1.5);
    let level = ROWS.iter().filter(|(_, report, [.., gappa], _)| report.error(0) <= gappa * 1.01).count();
    let widths = ROWS.iter().filter(|row| row.0 != "test04_dqmom9").map(|(_, report, [low, high, ..], _)| {
        (report.range(0).1 - report.range(0).0) / (high - low)
    });
    let width = mean(&widths.collect::<Vec<_>>());
    println!("level with Gappa: {level}; width: {width:.2}");
    assert!(level >= 38 && width < 1.265);
}
"#;

const FUNCTIONS_AND_BRANCHES: &str = r"
fn main() {
    let (count, error, worst) = judge();
    assert!(ROWS.len() == 21 && count == 15 && error <= 1.5 && worst <= 3.0);
}
";

fn first_table() -> PathBuf {
    env::var("FPBENCH").expect("FPBENCH").into()
}

fn rows(table: &Path) -> Vec<Vec<String>> {
    let table = fs::read_to_string(table).unwrap();
    table.lines().skip(1).map(|line| line.split('\t').map(str::to_owned).collect()).collect()
}

/// Builds and runs a program with a report for each row. `fptaylor` gives the bound for a row.
fn run(file: &str, table: &Path, main: &str, fptaylor: impl Fn(&[String]) -> Option<f64>) {
    let (mut program, mut list) = ("#![allow(dead_code)]\n".to_owned(), String::new());
    for (number, row) in rows(table).iter().enumerate() {
        let [name, inputs, body, figures @ ..] = &row[..] else { panic!("a short row: {row:?}") };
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
        let figures = figures.iter().map(|figure| if figure == "-" { "f64::NAN" } else { figure });
        let figures = figures.collect::<Vec<_>>().join(", ");
        writeln!(list, "({name:?}, m{number}::FOUND, [{figures}], {:?}),", fptaylor(row)).unwrap();
    }
    write!(program, "const ROWS: &[Row] = &[{list}];{JUDGE}{main}").unwrap();
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(file);
    fs::write(&path, program).unwrap();
    trybuild::TestCases::new().pass(path);
}

/// `benches/formula-build-time` times the same formulas.
#[test]
#[ignore = "needs the tables that FPBENCH names"]
fn each_formula_is_proved_and_its_report_is_sound_and_tight() {
    let bounds = rows(&first_table().with_file_name("fptaylor.tsv"));
    run("fpbench.rs", &first_table(), ARITHMETIC, |row| {
        bounds.iter().find(|bound| bound[0] == row[0]).map(|bound| bound[1].parse().unwrap())
    });
}

#[test]
#[ignore = "needs the tables that FPBENCH names"]
fn so_is_each_with_functions_and_branches() {
    let table = first_table().with_file_name("fpbench-more.tsv");
    run("fpbench_more.rs", &table, FUNCTIONS_AND_BRANCHES, |row| row[6].parse().ok());
}
