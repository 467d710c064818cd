//! Random models, and operands that are hard for them.

use std::collections::BTreeSet;
use std::fmt::Debug;

use model_float::{Model, Operation};
use model_float_tests::random::{Random, hard_pair_f32, hard_pair_f64, pick};
use model_float_tests::reference::{exact, nearest, two_to};
use rand::RngExt;

pub const NOT_FINITE: [f64; 3] = [f64::INFINITY, f64::NEG_INFINITY, f64::NAN];

pub const BINARY: [fn(f64, f64) -> Operation; 4] =
    [Operation::Add, Operation::Sub, Operation::Mul, Operation::Div];

pub const UNARY: [fn(f64) -> Operation; 3] = [Operation::Neg, Operation::Abs, Operation::Convert];

pub fn any_model(random: &mut Random) -> Model {
    match random.random_range(0..6) {
        0 => Model::BINARY32,
        1 => Model::BINARY64,
        2 => Model::portable(random.random_range(1..=15)),
        _ => custom_model(random),
    }
}

fn custom_model(random: &mut Random) -> Model {
    let mantissas = [1, 2, 52, 53, random.random_range(1..=53), random.random_range(1..=53)];
    let emins = [-1021, 1, random.random_range(-20..=0), random.random_range(-1021..=1)];
    let model = Model::new(pick(random, &mantissas), pick(random, &emins))
        .with_machine_overflows(random.random_ratio(2, 3))
        .with_reciprocal_division(random.random_ratio(1, 3));
    // A lopsided safe range shows a check that looks at only one of its bounds.
    let shrink = [1.0, 1.0, 0.5, 1.0 / 64.0];
    let (below, above) = (pick(random, &shrink), pick(random, &shrink));
    model.with_safe_range(model.safe_first() * below, model.safe_last() * above)
}

/// A number on or beside a model number, with an exponent near `exponent`.
fn near_exponent(random: &mut Random, model: Model, exponent: i64) -> f64 {
    let least = 1u64 << (model.mantissa() - 1);
    let digits = [least, 2 * least - 1, least + 1, random.random_range(least..2 * least)];
    let offset = [0.0, 0.0, 0.0, 0.5, random.random()];
    let significand = pick(random, &digits) as f64 + pick(random, &offset);
    let scale = exponent + random.random_range(-1..=1) - i64::from(model.mantissa());
    let size: f64 = nearest(&(exact(significand) * two_to(scale)));
    let size = pick(random, &[size, size, size, size, size.next_up(), size.next_down()]);
    size.min(f64::MAX) * pick(random, &[1.0, -1.0])
}

/// The exponent at the upper end of the safe range.
pub fn emax(model: Model) -> i64 {
    model.safe_last().log2().ceil() as i64
}

/// Two finite operands: hard for a machine format, or placed at the edges of `model` itself.
pub fn hard_pair(random: &mut Random, model: Model) -> (f64, f64) {
    let (emin, emax) = (i64::from(model.emin()), emax(model));
    let exponents = [emin - 3, emin, 1, emax, random.random_range(emin - 5..=emax.max(emin))];
    let exponent = pick(random, &exponents);
    let a = near_exponent(random, model, exponent);
    let partners = [
        exponent,
        // Around the last place of `a`, and around the last that the engine keeps.
        exponent - i64::from(model.mantissa()),
        exponent - random.random_range(8..70),
        // A product or a quotient at either edge.
        emin - exponent,
        emax - exponent,
        exponent - emin,
        exponent - emax,
    ];
    let (a, b) = match random.random_range(0..12) {
        0 | 1 => hard_pair_f64(random),
        2 | 3 => {
            let (a, b) = hard_pair_f32(random);
            (a.into(), b.into())
        }
        4 => (a, pick(random, &[a, -a, 0.0, -0.0])),
        _ => {
            let partner = pick(random, &partners);
            (a, near_exponent(random, model, partner))
        }
    };
    if random.random() { (a, b) } else { (b, a) }
}

/// A base whose power with this many factors is often near 1, or near an edge of the model.
pub fn hard_base(random: &mut Random, model: Model, factors: u32) -> f64 {
    let target = pick(random, &[model.emin().into(), 0, 0, emax(model)]);
    let root = (target as f64 / f64::from(factors.max(1))).exp2().min(f64::MAX / 2.0);
    match random.random_range(0..4) {
        0 if factors <= 16 => hard_pair(random, model).0,
        1 => near_exponent(random, model, 1),
        _ => root * random.random_range(0.99..1.01) * pick(random, &[1.0, -1.0]),
    }
}

/// Fails unless a property test met exactly these kinds of case.
#[track_caller]
pub fn assert_reached<T: Ord + Debug>(seen: &BTreeSet<T>, kinds: impl IntoIterator<Item = T>) {
    assert_eq!(*seen, kinds.into_iter().collect());
}
