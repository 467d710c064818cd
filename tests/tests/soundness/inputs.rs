//! Inputs at bounds, at branch points, at cancellation and at underflow.

use model_float_tests::random::{Random, pick};
use rand::RngExt;

use crate::listing::Listing;
use crate::lower::INPUT_NAMES;
use crate::machine::{Floats, Unit};
use crate::pool::{Sort, Type};
use crate::run::run;
use crate::syntax::Function;

pub fn value(ty: Type, nearby: &[f64], random: &mut Random) -> f64 {
    match ty.sort {
        // Most loops go on for some turns.
        Sort::Bool => u8::from(random.random_bool(0.85)).into(),
        Sort::Integer => {
            let near = f64::from(random.random_range(-9..=16));
            let any = random.random_range(ty.first..=ty.last).round() + 0.0;
            pick(random, &[ty.first, ty.last, near, near, any]).max(ty.first)
        }
        Sort::Bare if random.random_bool(0.15) => {
            pick(random, &[f64::NAN, f64::INFINITY, f64::NEG_INFINITY])
        }
        Sort::Bare | Sort::Declared => float(ty, nearby, random),
    }
}

fn float(ty: Type, nearby: &[f64], random: &mut Random) -> f64 {
    let share: f64 = random.random();
    let uniform = ty.first * (1.0 - share) + ty.last * share;
    let small = ty.width.least_normal();
    let centre = match random.random_range(0..10) {
        0..3 => pick(random, &[ty.first, ty.last]),
        3 => pick(
            random,
            &[0.0, -0.0, small, -small, small * share, -small * share, small.sqrt() * share],
        ),
        4 | 5 if !nearby.is_empty() => pick(random, nearby) * pick(random, &[1.0, 1.0, -1.0]),
        6 => uniform * 0.5f64.powi(random.random_range(0..60)),
        _ => uniform,
    };
    ty.width.stepped(centre, pick(random, &[0, 0, 0, 1, -1, 2, -3])).clamp(ty.first, ty.last)
}

pub fn point(inputs: &[Type], literals: &[f64], random: &mut Random) -> Vec<f64> {
    let mut nearby = literals.to_vec();
    let values = inputs.iter().map(|ty| {
        let value = value(*ty, &nearby, random);
        nearby.extend(Some(value).filter(|value| value.is_finite()));
        value
    });
    values.collect()
}

pub fn hard(function: &Function, lowered: &Listing, random: &mut Random) -> Vec<Vec<f64>> {
    let mut points: Vec<_> =
        (0..20).map(|_| point(&function.inputs, &lowered.literals, random)).collect();
    for index in 0..6 {
        let mut ends = [points[index].clone(), points[index].clone()];
        let input = random.random_range(0..function.inputs.len());
        ends[1][input] = points[index + 6][input];
        points.extend(boundary(function, lowered, ends, input, random));
    }
    points
}

/// If two points that differ in one input take different paths, the neighbours at which they part.
fn boundary(
    function: &Function,
    lowered: &Listing,
    mut ends: [Vec<f64>; 2],
    input: usize,
    random: &mut Random,
) -> Vec<Vec<f64>> {
    let mut path = |point: &[f64]| {
        let outcome = run(
            lowered,
            |input, _| point[input],
            &mut Floats::new(function.width, Unit::Native, random),
        );
        (outcome.path, outcome.result.is_ok())
    };
    let first_path = path(&ends[0]);
    if first_path == path(&ends[1]) {
        return Vec::new();
    }
    for _ in 0..70 {
        let mut middle = ends[0].clone();
        middle[input] = function.inputs[input].width.round(ends[0][input].midpoint(ends[1][input]));
        if ends.contains(&middle) {
            break;
        }
        let side = usize::from(path(&middle) != first_path);
        ends[side] = middle;
    }
    ends.into()
}

/// The inputs that a refusal says fail, with any value for those that it leaves open.
pub fn named_in(refusal: &str, function: &Function, random: &mut Random) -> Option<Vec<f64>> {
    let line = refusal.lines().find_map(|line| line.strip_prefix("it fails for "))?;
    let mut inputs = point(&function.inputs, &[], random);
    for (name, text) in line.split(", ").filter_map(|pair| pair.split_once(" = ")) {
        let input = INPUT_NAMES.iter().position(|known| *known == name).unwrap();
        let ty = function.inputs[input];
        inputs[input] = ty.width.round(text.parse().unwrap());
        assert!((ty.first..=ty.last).contains(&inputs[input]), "an invalid input in: {refusal}");
    }
    Some(inputs)
}
