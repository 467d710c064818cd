//! For each rule of the prover, steps that make it apply, or only just not.

use model_float::__private::formula::Operator::{Add, Div, Mul, Sub};
use model_float::__private::formula::{Function as Method, Relation};
use model_float_tests::random::pick;
use rand::RngExt;

use crate::builder::{Builder, METHODS, OPERATORS, RELATIONS};

type Idiom = (&'static str, fn(&mut Builder));

pub const IDIOMS: [Idiom; 14] = [
    ("a guard orders two values", guarded_pair),
    ("a guard on a result narrows its operands", guarded_result),
    ("a guard on a sum orders its operands", guarded_sum),
    ("a result lies beside its operand", beside_operand),
    ("like steps keep order", like_steps),
    ("a choice is one of its sides", choice),
    ("a part is at most the whole", share),
    ("a norm is at least each component", norm),
    ("a limit bounds a ratio", limited_ratio),
    ("a weighted mean", weighted_mean),
    ("a blend", blend),
    ("a value that is not zero has a least size", not_zero),
    ("counts keep their order as floats", counts),
    ("a conversion keeps order", conversion),
];

fn two(b: &mut Builder) -> (usize, usize) {
    let x = b.float();
    let y = (0..4).map(|_| b.float()).find(|&y| y != x);
    (x, y.unwrap_or(x))
}

/// The value, or at times its negative or its magnitude.
fn signed(b: &mut Builder, x: usize) -> usize {
    match b.random.random_range(0..6) {
        0 => b.call(Method::neg, &[x], 0),
        1 => b.call(Method::abs, &[x], 0),
        _ => x,
    }
}

fn guard(b: &mut Builder, x: usize, y: usize) {
    let relation = pick(b.random, &RELATIONS);
    let condition = b.compare(relation, x, y);
    b.guard(condition);
}

fn guard_by_literal(b: &mut Builder, x: usize) {
    let (x, bound) = (signed(b, x), b.literal(x));
    guard(b, x, bound);
}

/// One step from `x`.
fn derived(b: &mut Builder, x: usize) -> usize {
    if b.random.random_bool(0.4) {
        let method = pick(b.random, &METHODS);
        return b.call_on(method, x);
    }
    let (other, operator) = (b.float_or_literal(x), pick(b.random, &OPERATORS));
    if b.random.random_bool(0.8) {
        b.operate(operator, x, other)
    } else {
        b.operate(operator, other, x)
    }
}

fn at_times_derived(b: &mut Builder, x: usize) -> usize {
    if b.random.random_bool(0.3) { derived(b, x) } else { signed(b, x) }
}

fn guarded_pair(b: &mut Builder) {
    let (x, y) = two(b);
    if b.random.random_bool(0.3) {
        b.operate(Sub, x, y);
    }
    let (left, right) = (signed(b, x), at_times_derived(b, y));
    guard(b, left, right);
    let (x, y) = (at_times_derived(b, x), signed(b, y));
    b.probe(x, y);
}

fn guarded_result(b: &mut Builder) {
    let x = b.float();
    let result = derived(b, x);
    let result = at_times_derived(b, result);
    guard_by_literal(b, result);
    b.call(Method::neg, &[x], 0);
    b.arithmetic();
}

fn guarded_sum(b: &mut Builder) {
    let ((x, y), operator) = (two(b), pick(b.random, &[Add, Sub, Sub]));
    let sum = b.operate(operator, x, y);
    guard_by_literal(b, sum);
    let y = signed(b, y);
    b.probe(y, x);
}

fn beside_operand(b: &mut Builder) {
    let x = b.float();
    let result = derived(b, x);
    let (result, x) = (at_times_derived(b, result), at_times_derived(b, x));
    b.probe(result, x);
}

fn like_steps(b: &mut Builder) {
    let (x, y) = two(b);
    let (left, right) = (signed(b, x), signed(b, y));
    guard(b, left, right);
    let (other, operator) = (b.float_or_literal(x), pick(b.random, &OPERATORS));
    let [first, second] = match b.random.random_range(0..6) {
        0 => [x, y].map(|value| b.operate(Mul, value, value)),
        1 => [x, y].map(|value| b.operate(operator, other, value)),
        2 => {
            let method = pick(b.random, &METHODS);
            [x, y].map(|value| b.call_on(method, value))
        }
        3 => [b.operate(operator, x, other), b.operate(operator, other, y)],
        _ => [x, y].map(|value| b.operate(operator, value, other)),
    };
    let (first, second) = (signed(b, first), signed(b, second));
    b.probe(first, second);
}

fn choice(b: &mut Builder) {
    let ((x, y), relation) = (two(b), pick(b.random, &RELATIONS));
    let chosen = if b.random.random_bool(0.3) {
        let low = b.call(Method::neg, &[y], 0);
        b.call(Method::clamp, &[x, low, y], 0)
    } else {
        let condition = b.compare(relation, x, y);
        b.choose(condition, x, |b| at_times_derived(b, x), |b| signed(b, y))
    };
    let other = pick(b.random, &[x, y]);
    let (chosen, other) = (signed(b, chosen), signed(b, other));
    b.probe(chosen, other);
}

fn share(b: &mut Builder) {
    let (x, y) = two(b);
    let y = at_times_derived(b, y);
    let whole = b.operate(Add, x, y);
    let (part, whole) = (at_times_derived(b, x), at_times_derived(b, whole));
    b.safe_quotient(part, whole);
}

fn scale(b: &mut Builder, x: usize, divisor: usize) {
    b.keep_from_zero(divisor);
    let factor = match b.random.random_range(0..4) {
        0 => b.call(Method::recip, &[divisor], 0),
        1 => {
            let dividend = b.literal(divisor);
            b.operate(Div, dividend, divisor)
        }
        _ => {
            b.operate(Div, x, divisor);
            return;
        }
    };
    b.operate(Mul, x, factor);
}

fn norm(b: &mut Builder) {
    let (x, y) = two(b);
    let rest = if b.random.random_bool(0.7) { b.operate(Mul, y, y) } else { b.float_or_literal(x) };
    let sum = match b.random.random_range(0..5) {
        0 => b.call(Method::mul_add, &[x, x, rest], 0),
        choice => {
            let square =
                if choice == 1 { b.call(Method::powi, &[x], 2) } else { b.operate(Mul, x, x) };
            b.operate(Add, square, rest)
        }
    };
    let norm = if b.random.random_bool(0.1) {
        b.call(Method::hypot, &[x, y], 0)
    } else {
        b.call(Method::sqrt, &[sum], 0)
    };
    let x = at_times_derived(b, x);
    if b.random.random_bool(0.2) {
        b.probe(x, norm);
    } else {
        scale(b, x, norm);
    }
}

fn limited_ratio(b: &mut Builder) {
    let (x, y) = two(b);
    let (limit, method) = (derived(b, y), pick(b.random, &[Method::min, Method::max]));
    let limited = b.call(method, &[x, limit], 0);
    let (limited, y) = (at_times_derived(b, limited), at_times_derived(b, y));
    if b.random.random_bool(0.7) { scale(b, limited, y) } else { scale(b, y, limited) }
}

fn weighted_mean(b: &mut Builder) {
    let (v, w) = two(b);
    let [first, second] = [v, w].map(|weight| {
        let value = b.float_or_literal(weight);
        b.operate(Mul, weight, value)
    });
    let (sum, weights) = (b.operate(Add, first, second), b.operate(Add, v, w));
    b.safe_quotient(sum, weights);
}

fn blend(b: &mut Builder) {
    let (x, y) = two(b);
    let (y, share) =
        (if b.random.random_bool(0.3) { b.literal(x) } else { y }, b.float_or_literal(x));
    if b.random.random() {
        let (one, first) = (b.constant(1.0, share), b.operate(Mul, share, x));
        let rest = b.operate(Sub, one, share);
        let second = b.operate(Mul, rest, y);
        let operator = pick(b.random, &[Add, Add, Add, Sub, Mul, Div]);
        b.operate(operator, first, second);
    } else {
        let way = b.operate(Sub, y, x);
        if b.random.random_bool(0.3) {
            b.call(Method::mul_add, &[way, share, x], 0);
            return;
        }
        let operator = pick(b.random, &[Mul, Mul, Div]);
        let part = b.operate(operator, way, share);
        let part = signed(b, part);
        b.operate(Add, x, part);
    }
}

fn not_zero(b: &mut Builder) {
    let x = b.float();
    let first =
        if b.random.random_bool(0.1) { b.call(Method::cbrt, &[x], 0) } else { derived(b, x) };
    let value = at_times_derived(b, first);
    let (zero, relation) = (b.constant(0.0, value), pick(b.random, &[Relation::Ne, Relation::Gt]));
    let condition = b.compare(relation, value, zero);
    b.guard(condition);
    b.call(Method::abs, &[value], 0);
}

fn counts(b: &mut Builder) {
    let count = b.integer();
    let (other, early) = (b.integer_like(count), b.cast_to_float(count));
    if b.random.random() {
        guard_by_literal(b, early);
    }
    let condition = b.comparison_of_integers(count);
    b.guard(condition);
    let (x, y) = (b.cast_to_float(other), b.cast_to_float(count));
    b.probe(x, y);
}

fn conversion(b: &mut Builder) {
    let (x, y) = two(b);
    let x = at_times_derived(b, x);
    if b.random.random() {
        guard(b, x, y);
    }
    let rounded = if b.random.random() { b.convert(x) } else { b.cast_to_float(x) };
    let other = match b.random.random_range(0..3) {
        0 => x,
        1 => y,
        _ => b.cast_to_float(y),
    };
    b.probe(other, rounded);
}
