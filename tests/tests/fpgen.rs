//! The binary32 vectors of IBM's `FPgen` suite, through the engine and the operators.
//!
//! The vectors are not part of the project. `FPGEN_DIR` names a folder of `.fptest` files, such as
//! those of the repository `sergev/ieee754-test-suite`.

use std::{env, fs};

use model_float::{Check, ConstraintError, Model, ModelFloat, Operation};
use model_float_tests::outcomes::bits;
use model_float_tests::types::S;

#[derive(ModelFloat)]
#[model_float(digits = 6, strict)]
struct Strict(f32);

#[derive(ModelFloat)]
#[model_float(digits = 6, on_error = result)]
struct Returning(f32);

struct Vector<'a> {
    line: &'a str,
    operator: &'a str,
    rounding: &'a str,
    a: f32,
    b: f32,
    result: f32,
    overflows: bool,
}

/// `-1.662752P62` is −(1 + 0x662752 / 2²³)·2⁶².
fn parse_number(text: &str) -> f32 {
    let size = match &text[1..] {
        "" => return f32::NAN,
        "Zero" => 0.0,
        "Inf" => f32::INFINITY,
        digits => {
            let (fraction, exponent) = digits[2..].split_once('P').unwrap();
            let biased = exponent.parse::<i32>().unwrap() + 127;
            let field = if digits.starts_with('1') { biased as u32 } else { 0 };
            f32::from_bits(field << 23 | u32::from_str_radix(fraction, 16).unwrap())
        }
    };
    if text.starts_with('-') { -size } else { size }
}

/// `None` unless the line has one of the four operators, finite operands and an unscaled result.
fn parse_vector(line: &str) -> Option<Vector<'_>> {
    let (input, output) = line.strip_prefix("b32")?.split_once("->")?;
    let (operator, rounding, traps, a, b) = match input.split_whitespace().collect::<Vec<_>>()[..] {
        [operator, rounding, a, b] => (operator, rounding, "", a, b),
        [operator, rounding, traps, a, b] => (operator, rounding, traps, a, b),
        _ => return None,
    };
    let mut output = output.split_whitespace();
    let (result, flags) = (output.next()?, output.next().unwrap_or(""));
    let is_scaled = ['o', 'u'].iter().any(|&trap| traps.contains(trap) && flags.contains(trap));
    if !["+", "-", "*", "/"].contains(&operator) || is_scaled || result == "#" {
        return None;
    }
    let [a, b, result] = [a, b, result].map(parse_number);
    let vector = Vector { line, operator, rounding, a, b, result, overflows: flags.contains('o') };
    (a.is_finite() && b.is_finite()).then_some(vector)
}

#[derive(Debug, Default)]
struct Counts {
    inside_the_interval: u32,
    on_a_bound: u32,
    without_an_interval: u32,
    delivered: u32,
    overflows: u32,
    zero_divisors: u32,
}

fn check_engine(vector: &Vector, counts: &mut Counts) {
    let &Vector { line, operator, rounding, a, b, result, overflows } = vector;
    let operation = match operator {
        "+" => Operation::Add,
        "-" => Operation::Sub,
        "*" => Operation::Mul,
        _ => Operation::Div,
    }(a.into(), b.into());
    let raises = overflows || !result.is_finite();
    assert_eq!(Model::BINARY32.verify(operation, (!raises).then_some(result.into())), Ok(()));

    let interval = Model::BINARY32.result_interval(operation);
    assert_eq!(interval.is_none(), operator == "/" && !b.is_normal(), "{line}");
    let Some(interval) = interval else {
        counts.without_an_interval += 1;
        return;
    };
    if overflows {
        return;
    }
    assert!(interval.contains(result.into()), "{line}: {interval:?}");
    counts.inside_the_interval += 1;

    let bound = match rounding {
        "<" => interval.lower(),
        ">" => interval.upper(),
        _ => return,
    };
    if [a, b, result].iter().all(|value| value.abs() > f32::MIN_POSITIVE) {
        assert_eq!(bound.to_f64(), Some(result.into()), "{line}");
        counts.on_a_bound += 1;
    }
}

fn checked<T: ModelFloat<Repr = f32>>(vector: &Vector) -> Result<T, ConstraintError> {
    let a = T::try_new(vector.a)?;
    let b = T::try_new(vector.b)?;
    match vector.operator {
        "+" => a.try_add(b),
        "-" => a.try_sub(b),
        "*" => a.try_mul(b),
        _ => a.try_div(b),
    }
}

fn check_operators(vector: &Vector, counts: &mut Counts) {
    let &Vector { line, operator, a, b, result, overflows, .. } = vector;
    let (expected, count) = if operator == "/" && b == 0.0 {
        (Err(Check::Division), &mut counts.zero_divisors)
    } else if overflows {
        (Err(Check::Overflow), &mut counts.overflows)
    } else {
        (Ok(f64::from(result).to_bits()), &mut counts.delivered)
    };
    *count += 1;

    macro_rules! operate {
        ($a:expr, $b:expr) => {
            match operator {
                "+" => $a + $b,
                "-" => $a - $b,
                "*" => $a * $b,
                _ => $a / $b,
            }
        };
    }
    let outcomes = [
        bits(checked::<S>(vector)),
        bits(checked::<Strict>(vector)),
        bits(operate!(Returning::new(a), Returning::new(b))),
        bits(operate!(a, Returning::new(b))),
        bits(operate!(Returning::new(a), b)),
        bits(operate!(Strict::new(a).base(), b).try_convert::<Strict>()),
    ];
    assert_eq!(outcomes, [expected; 6], "{line}");
    if expected.is_ok() {
        assert_eq!(bits(Ok(operate!(Strict::new(a), Strict::new(b)))), expected, "{line}");
    }
}

#[test]
#[ignore = "needs IBM's FPgen vectors, in the folder that FPGEN_DIR names"]
fn the_engine_and_the_operators_agree_with_the_fpgen_vectors() {
    let folder = env::var_os("FPGEN_DIR").expect("FPGEN_DIR must name a folder of .fptest files");
    let (mut total, mut counts) = (0, Counts::default());
    for entry in fs::read_dir(folder).expect("FPGEN_DIR must name a readable folder") {
        let path = entry.unwrap().path();
        if path.extension().is_none_or(|extension| extension != "fptest") {
            continue;
        }
        for vector in fs::read_to_string(path).unwrap().lines().filter_map(parse_vector) {
            total += 1;
            check_engine(&vector, &mut counts);
            if vector.rounding == "=0" {
                check_operators(&vector, &mut counts);
            }
        }
    }
    println!("{total} FPgen vectors: {counts:?}");
    assert!(total > 0, "FPGEN_DIR holds no vector");
    let Counts { on_a_bound, without_an_interval, delivered, overflows, zero_divisors, .. } =
        counts;
    let cases = [on_a_bound, without_an_interval, delivered, overflows, zero_divisors];
    assert!(!cases.contains(&0), "FPGEN_DIR lacks a kind of vector: {counts:?}");
}
