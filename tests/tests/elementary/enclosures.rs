//! What the prover of `#[formula]` takes each function to give, against the true values.

use model_float::__private::formula::{Formula, Function as Method, Kind, Operator, Step, survey};
use model_float::FormulaReport;
use model_float::prelude::*;
use model_float_tests::random::{Random, pick, seeded};
use model_float_tests::reference::forms::{Double, Single};
use model_float_tests::reference::{Exact, Float, exact, size, two_to};
use rand::RngExt;

use crate::arguments::{any_size, arguments, signed};
use crate::function::Function;
use crate::oracle::Oracle;

#[derive(Clone, Copy, Debug)]
enum Case {
    Plain(Function),
    Cycle(Method),
}

fn cases() -> Vec<Case> {
    use Method::{acos_cycle, asin_cycle, atan2_cycle, cos_cycle, cot_cycle, sin_cycle, tan_cycle};
    let cycles = [sin_cycle, cos_cycle, tan_cycle, cot_cycle, asin_cycle, acos_cycle, atan2_cycle];
    Function::ALL.iter().copied().map(Case::Plain).chain(cycles.map(Case::Cycle)).collect()
}

impl Case {
    fn method(self) -> (Method, usize) {
        match self {
            Self::Cycle(method) => {
                (method, if matches!(method, Method::atan2_cycle) { 3 } else { 2 })
            }
            Self::Plain(function) => {
                let is_binary = matches!(
                    function,
                    Function::Log | Function::Powf | Function::Atan2 | Function::Hypot
                );
                (function.in_formula(), 1 + usize::from(is_binary))
            }
        }
    }

    fn arguments<F: Float>(self, random: &mut Random) -> [f64; 3] {
        let other = any_size::<F>(random).clamp(1e-30, 1e30);
        let cycle = F::narrow(pick(random, &[360.0, 1.0, other])).into();
        let mut of = |function| arguments::<F>(random, function);
        let (first, second) = match self {
            Self::Plain(function) => of(function),
            Self::Cycle(Method::atan2_cycle) => {
                let (y, x) = of(Function::Atan2);
                return [y, x, cycle];
            }
            Self::Cycle(Method::asin_cycle | Method::acos_cycle) => (of(Function::Asin).0, cycle),
            Self::Cycle(_) => {
                let (eighths, anywhere) =
                    (f64::from(random.random_range(0..24)) / 8.0, random.random_range(0.0..40.0));
                let turns = pick(random, &[eighths, anywhere]);
                (F::narrow(signed(random, turns * cycle)).into(), cycle)
            }
        };
        [first, second, 0.0]
    }

    /// `None` for a fault.
    fn computed(self, [x, y, z]: [f64; 3], is_single: bool) -> Option<f64> {
        macro_rules! on {
            ($type:ident) => {{
                let (base, second) = (Base::<$type>::new(x as _), Base::new(y as _));
                let result = match self {
                    Self::Plain(function) => return function.on::<$type>(x, y).ok(),
                    Self::Cycle(Method::sin_cycle) => base.sin_cycle(second),
                    Self::Cycle(Method::cos_cycle) => base.cos_cycle(second),
                    Self::Cycle(Method::tan_cycle) => base.tan_cycle(second),
                    Self::Cycle(Method::cot_cycle) => base.cot_cycle(second),
                    Self::Cycle(Method::asin_cycle) => base.asin_cycle(second),
                    Self::Cycle(Method::acos_cycle) => base.acos_cycle(second),
                    Self::Cycle(_) => base.atan2_cycle(second, Base::new(z as _)),
                };
                result.try_convert::<f64>().ok()
            }};
        }
        if is_single { on!(Single) } else { on!(Double) }
    }

    /// `None` where the oracle cannot tell, as at a zero.
    fn truth(self, oracle: &mut Oracle, [x, y, z]: [f64; 3]) -> Option<Exact> {
        let in_cycle = |oracle: &mut Oracle, function, cycle| {
            oracle.value(function, x, y) * exact(cycle) / (oracle.pi() * exact(2.0))
        };
        let is_special = x == 0.0 || x.abs() == 1.0 || (self.method().1 > 1 && y == 0.0);
        match self {
            _ if is_special => None,
            Self::Plain(Function::Powf) if (y * x.ln()).abs() > 1e3 => None,
            Self::Plain(
                Function::Exp | Function::Exp2 | Function::ExpM1 | Function::Tanh | Function::Coth,
            ) if x.abs() > 2e3 => None,
            Self::Plain(function) => Some(oracle.value(function, x, y)),
            Self::Cycle(Method::asin_cycle) => Some(in_cycle(oracle, Function::Asin, y)),
            Self::Cycle(Method::acos_cycle) => Some(in_cycle(oracle, Function::Acos, y)),
            Self::Cycle(Method::atan2_cycle) => Some(in_cycle(oracle, Function::Atan2, z)),
            Self::Cycle(_) if (exact(x) * exact(4.0) / exact(y)).is_int() => None,
            Self::Cycle(method) => {
                let (sine, cosine) = oracle.sin_cos(x, y);
                Some(match method {
                    Method::sin_cycle => sine,
                    Method::cos_cycle => cosine,
                    Method::tan_cycle => sine / cosine,
                    _ => cosine / sine,
                })
            }
        }
    }
}

/// The report of `Ok(f(x * factor, ..))`, where each argument lies between its two `ends`.
fn report(case: Case, ends: [[f64; 3]; 2], factor: Option<f64>, kind: Kind) -> FormulaReport {
    let (method, count) = case.method();
    let (mut steps, mut operands) = (Vec::new(), Vec::new());
    let literal = |value: f64| Step::Literal(value as f32, value);
    for (a, b) in ends[0].into_iter().zip(ends[1]).take(count) {
        let first = steps.len();
        steps.extend([Step::Input(kind), literal(a.min(b)), literal(a.max(b))]);
        steps.push(Step::Call(Method::clamp, [first, first + 1, first + 2], 0));
        if let Some(factor) = factor {
            steps.extend([literal(factor), Step::Operate(Operator::Mul, first + 3, first + 4)]);
        }
        operands.push(steps.len() - 1);
    }
    let call = steps.len();
    let returned = [Some(call + 1)];
    steps.push(Step::Call(
        method,
        [0, 1, 2].map(|index| *operands.get(index).unwrap_or(&operands[0])),
        0,
    ));
    steps.extend([
        Step::Convert(call, kind),
        Step::Return(&returned),
        Step::Output { kind, is_counted: true },
    ]);
    let formula = Formula {
        name: "enclosed",
        steps: &steps,
        texts: &[""; 24],
        formats: &[],
        on: None,
        max_error: None,
        may_fail: true,
        has_domains_of_std: false,
        debug_assertions: false,
        has_related_inputs: false,
    };
    Box::leak(Box::new(survey::<24, 4>(&formula))).report()
}

/// Two corners, which are often close, and points between them.
fn stretch<F: Float>(case: Case, random: &mut Random) -> ([[f64; 3]; 2], [[f64; 3]; 4]) {
    let (first, far) = (case.arguments::<F>(random), case.arguments::<F>(random));
    let round = |value: f64| F::narrow(value.clamp(-F::GREATEST, F::GREATEST)).into();
    let spread = pick(random, &[1e-6, 1e-3, 0.3, 3.0]);
    let near = first.map(|value| round(value * (1.0 + spread * random.random_range(-1.0..1.0))));
    let last = pick(random, &[near, near, far]);
    let mut between = || {
        [0, 1, 2].map(|index| {
            let (a, b, share): (f64, f64, f64) = (first[index], last[index], random.random());
            pick(
                random,
                &[a, b, f64::clamp(round(a * share + b * (1.0 - share)), a.min(b), a.max(b))],
            )
        })
    };
    ([first, last], [first, last, between(), between()])
}

fn ranges_hold<F: Float>(kind: Kind, seed: u64) {
    let (mut random, mut oracle, is_single) = (seeded(seed), Oracle::new(), F::PRECISION == 24);
    for case in cases() {
        let mut tested = 0;
        for _ in 0..40 {
            let (ends, points) = stretch::<F>(case, &mut random);
            let (low, high) = report(case, ends, None, kind).range(0);
            for point in points {
                let Some(result) = case.computed(point, is_single) else { continue };
                assert!(
                    low <= result && result <= high,
                    "{case:?} of {point:?} in {ends:?} is {result:e}, not in {low:e}..={high:e}"
                );
                let Some(truth) =
                    case.truth(&mut oracle, point).filter(|truth| size(truth) < exact(F::GREATEST))
                else {
                    continue;
                };
                // The root alone is known to be rounded to nearest, and so has no room round it.
                assert!(
                    matches!(case, Case::Plain(Function::Sqrt))
                        || (exact(low) <= truth && truth <= exact(high)),
                    "{case:?} of {point:?} in {ends:?} is not in {low:e}..={high:e}"
                );
                tested += 1;
            }
        }
        assert!(tested > 40, "{case:?} was tested {tested} times");
    }
}

#[test]
fn each_range_holds_the_true_and_the_computed_values() {
    ranges_hold::<f32>(Kind::of::<Single>(), 1);
    ranges_hold::<f64>(Kind::of::<Double>(), 2);
}

/// The enclosure of one point shows how far the prover's own series are off, and that it allows
/// at least the 2 `Model_Epsilon` of the most accurate functions.
#[test]
fn the_range_at_a_point_is_tight_and_leaves_room_for_the_slack() {
    let (mut random, mut oracle) = (seeded(3), Oracle::new());
    for case in cases().into_iter().filter(|case| !matches!(case, Case::Plain(Function::Sqrt))) {
        for _ in 0..60 {
            let point = case.arguments::<f64>(&mut random);
            let is_periodic = matches!(
                case,
                Case::Plain(Function::Sin | Function::Cos | Function::Tan | Function::Cot)
            );
            let is_placed =
                case.computed(point, false).is_some() && !(is_periodic && point[0].abs() > 6e7);
            let Some(truth) = is_placed.then(|| case.truth(&mut oracle, point)).flatten() else {
                continue;
            };
            if !(two_to(-960)..two_to(1000)).contains(&size(&truth)) {
                continue;
            }
            let (low, high) = report(case, [point; 2], None, Kind::of::<Double>()).range(0);
            let mut room = [&truth - exact(low), exact(high) - &truth]
                .map(|room| (room / size(&truth)).to_f64().value() / f64::EPSILON);
            room.sort_by(f64::total_cmp);
            let most = match case {
                // Each of these passes a rounded number through a steep function.
                Case::Plain(Function::Powf) => 60_000.0,
                Case::Cycle(
                    Method::sin_cycle | Method::cos_cycle | Method::tan_cycle | Method::cot_cycle,
                ) => f64::INFINITY,
                _ if is_periodic && !(1e-3..1e3).contains(&low.abs()) => 1e9,
                _ => 150.0,
            };
            // No result lies beyond a limit such as 1 or π/2, so there the room is cut short.
            let is_at_limit = [low.abs(), high.abs()]
                .iter()
                .any(|end| [1.0, 1.570_796_326_794_896_8, 3.141_592_653_589_793_6].contains(end))
                || matches!(case, Case::Cycle(_));
            assert!(
                room[0] >= if is_at_limit { 0.0 } else { 32.0 } && room[1] <= most,
                "{case:?} of {point:?} has the room {room:?}"
            );
        }
    }
}

/// In `f32` a product is exact as an `f64`, so the oracle can take it.
#[test]
fn each_error_bound_covers_arguments_that_were_rounded() {
    let (mut random, mut oracle) = (seeded(4), Oracle::new());
    for case in cases() {
        let mut bounded = 0;
        for _ in 0..25 {
            let (ends, points) = stretch::<f32>(case, &mut random);
            let factor = f64::from(random.random_range(0.99..1.0f32));
            let bound = report(case, ends, Some(factor), Kind::of::<Single>()).error(0);
            for point in points.into_iter().filter(|_| bound.is_finite()) {
                let products = point.map(|value| value * factor);
                let Some(result) =
                    case.computed(products.map(|product| (product as f32).into()), true)
                else {
                    continue;
                };
                let Some(truth) =
                    case.computed(products, false).and_then(|_| case.truth(&mut oracle, products))
                else {
                    continue;
                };
                let error = size(&(exact(result) - truth));
                assert!(
                    error <= exact(bound),
                    "{case:?} of {products:?} in {ends:?} is {:e} off, not {bound:e}",
                    error.to_f64().value()
                );
                bounded += usize::from(bound < 1e-3 * result.abs());
            }
        }
        assert!(bounded > 3, "{case:?} has a useful bound only {bounded} times");
    }
}
