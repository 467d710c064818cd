//! The functions of several arguments, with arguments where their steps are at their worst, and with
//! references in `f64`.

use std::f32::consts::{FRAC_1_SQRT_2, SQRT_2};
use std::f64::consts::{FRAC_PI_2, TAU};

use model_float::prelude::*;
use model_float_tests::random::{Random, hard_f32, hard_pair_f32, pick};
use model_float_tests::types::S;
use rand::RngExt;

pub type Function = fn([S; 3]) -> Result<S, ConstraintError>;

/// A function ignores the arguments that it does not take. A cycle is the last.
pub struct Case {
    pub name: &'static str,
    pub arguments: fn(&mut Random) -> [f32; 3],
    pub function: Function,
    pub reference: fn([f64; 3]) -> f64,
    pub bound: fn([f64; 3]) -> f64,
}

pub fn outcome(function: Function, arguments: [f32; 3]) -> Result<f32, Check> {
    function(arguments.map(S::new)).map(S::get).map_err(|error| error.check())
}

macro_rules! cases {
    ($x:ident, $y:ident, $cycle:ident: $(
        $name:ident = $try_name:ident $rest:tt on $arguments:ident, $reference:expr, $bound:expr;
    )*) => {
        #[allow(unused_variables, reason = "not every function takes three arguments")]
        pub const CASES: &[Case] = &[$(Case {
            name: stringify!($name),
            arguments: $arguments,
            function: |[$x, $y, $cycle]| $x.$try_name $rest,
            reference: |[$x, $y, $cycle]| $reference,
            bound: |[$x, $y, $cycle]| $bound,
        }),*];
    };
}

cases! { x, y, cycle:
    hypot = try_hypot(y) on point, x.hypot(y), 4.0;
    log = try_log(y) on logarithm, x.ln() / y.ln(), 4.0;
    powf = try_powf(y) on power, x.powf(y), 4.0 + (y * x.ln()).abs() / 32.0;
    atan2 = try_atan2(y) on point, x.atan2(y), 4.0;
    sin_cycle = try_sin_cycle(cycle) on angle, sine(x, cycle, 0), 2.0;
    cos_cycle = try_cos_cycle(cycle) on angle, sine(x, cycle, 1), 2.0;
    tan_cycle = try_tan_cycle(cycle) on angle, sine(x, cycle, 0) / sine(x, cycle, 1), 4.0;
    cot_cycle = try_cot_cycle(cycle) on angle, sine(x, cycle, 1) / sine(x, cycle, 0), 4.0;
    asin_cycle = try_asin_cycle(cycle) on fraction, x.asin() / TAU * cycle, 4.0;
    acos_cycle = try_acos_cycle(cycle) on fraction, x.acos() / TAU * cycle, 4.0;
    atan2_cycle = try_atan2_cycle(y, cycle) on point, x.atan2(y) / TAU * cycle, 4.0;
}

/// The sine, `shift` quarter turns on. The reduction is exact in `f64`.
fn sine(x: f64, cycle: f64, shift: i32) -> f64 {
    let (rest, quarter) = (x % cycle, cycle / 4.0);
    let axis = (rest / quarter).round();
    let (sine, cosine) = ((rest - axis * quarter) / quarter * FRAC_PI_2).sin_cos();
    [sine, cosine, -sine, -cosine][(axis as i32 + shift).rem_euclid(4) as usize]
}

/// Not zero, since the results there are prescribed, and tested elsewhere.
fn positive(random: &mut Random) -> f32 {
    hard_f32(random).abs().max(f32::from_bits(1))
}

/// A few last places from `centre`, or many.
fn beside(random: &mut Random, centre: f32) -> f32 {
    let steps = random.random::<i32>() >> random.random_range(9..32);
    f32::from_bits(centre.abs().to_bits().saturating_add_signed(steps).max(1))
}

fn signed(random: &mut Random, size: f32) -> f32 {
    pick(random, &[size, -size])
}

/// Of any size, or at an end of the sizes that need no scaling.
fn cycle(random: &mut Random) -> f32 {
    let (any, usual) = (positive(random), random.random_range(1.0..400.0));
    let end = pick(random, &[2f32.powi(-30), 2f32.powi(30)]);
    let end = beside(random, end);
    pick(random, &[360.0, usual, usual, any, end])
}

/// Beside an eighth of a turn, up to well past the long division; or tiny. It is on no axis.
fn angle(random: &mut Random) -> [f32; 3] {
    loop {
        let (cycle, any) = (cycle(random), positive(random));
        let eighths = (random.random::<u16>() >> random.random_range(0..16)) as f32;
        let centre = pick(random, &[eighths / 8.0 * cycle, eighths / 8.0 * cycle, 1e-18, any]);
        let size = beside(random, centre);
        if f64::from(size) % (f64::from(cycle) / 4.0) != 0.0 {
            return [signed(random, size), 0.0, cycle];
        }
    }
}

/// Beside the places where the inverse sine changes its method, or is scaled.
fn fraction(random: &mut Random) -> [f32; 3] {
    let any = positive(random).min(1.0);
    let centre = pick(random, &[0.5, 0.5, 1.0, 1e-12, any]);
    let size = beside(random, centre).min(1.0);
    [signed(random, size), 0.0, cycle(random)]
}

/// Anywhere but the origin; often near a diagonal, or where a square leaves the format.
fn point(random: &mut Random) -> [f32; 3] {
    let (pair, any) = (hard_pair_f32(random), positive(random));
    let centre = pick(random, &[any, any, 2f32.powi(-48), 2f32.powi(64), 1e-12, 1e12]);
    let near = (beside(random, centre), beside(random, centre) * random.random_range(-2.0..2.0));
    let (x, y) = if pair.0 == 0.0 || random.random() { near } else { pair };
    [signed(random, x), y, cycle(random)]
}

/// A positive number other than 1. The series of its logarithm is at its longest beside √2.
fn base(random: &mut Random) -> f32 {
    let any = positive(random);
    let centre = pick(random, &[any, any, 1.0, SQRT_2, FRAC_1_SQRT_2]);
    Some(beside(random, centre)).filter(|&base| base != 1.0).unwrap_or(10.0)
}

fn logarithm(random: &mut Random) -> [f32; 3] {
    [base(random), base(random), 0.0]
}

/// The result is anywhere, or at an end of the format.
fn power(random: &mut Random) -> [f32; 3] {
    let (base, anywhere) = (base(random), random.random_range(-165.0..165.0));
    let binades = pick(random, &[anywhere, anywhere, anywhere / 50.0, 128.0, -126.0]);
    let (aimed, any) = ((binades / f64::from(base).log2()) as f32, hard_f32(random));
    [base, pick(random, &[aimed, aimed, aimed, any]), 0.0]
}
