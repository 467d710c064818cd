//! The values that operations give, and which of them raise.

use model_float::{ConstraintError, ModelFloat};
use model_float_tests::types::{P, S, W};

use crate::differences;
use crate::recording::{Answer, compare};

fn real<T: ModelFloat>(result: Result<T, ConstraintError>) -> Answer {
    result.map_or(Answer::Raised, |value| Answer::real(value.get()))
}

fn whole(result: Result<impl Into<i64>, ConstraintError>) -> Answer {
    result.map_or(Answer::Raised, Answer::whole)
}

/// The operands of a case. The second is a float or an integer, if there is one.
struct Operands<'a>(&'a [&'a str]);

impl Operands<'_> {
    fn real<T: ModelFloat>(&self, index: usize) -> T {
        let recorded = W::new(self.0[index].parse().unwrap());
        let operand: T = recorded.try_convert().unwrap();
        assert_eq!(Answer::real(operand.get()), Answer::real(recorded.get()), "inexact operand");
        operand
    }

    fn integer(&self) -> i32 {
        self.0[1].parse().unwrap()
    }
}

fn primitive<T: ModelFloat>(operation: &str, operands: &Operands<'_>) -> Option<Answer> {
    let (x, y) = (operands.real::<T>(0), || operands.real::<T>(1));
    Some(real(match operation {
        "FLOOR" => x.try_floor(),
        "CEILING" => x.try_ceil(),
        "ROUNDING" => x.try_round(),
        "UNBIASED_ROUNDING" => x.try_round_ties_even(),
        "TRUNCATION" => x.try_trunc(),
        "SUCC" => x.try_next_up(),
        "PRED" => x.try_next_down(),
        "FRACTION" => x.try_fraction(),
        "MODEL" => x.try_model(),
        "EXPONENT" => return Some(Answer::whole(x.exponent())),
        "COPY_SIGN" => x.try_copysign(y()),
        "ADJACENT" => x.try_adjacent(y()),
        "REMAINDER" => x.try_remainder(y()),
        "MIN" => x.try_min(y()),
        "MAX" => x.try_max(y()),
        "COMPOSE" => x.try_compose(operands.integer()),
        "SCALING" => x.try_scaling(operands.integer()),
        "LEADING_PART" => x.try_leading_part(operands.integer()),
        _ => return None,
    }))
}

fn conversion<T: ModelFloat>(operation: &str, operands: &Operands<'_>) -> Option<Answer> {
    let x = operands.real::<T>(0);
    Some(match operation {
        "TO_I8" => whole(x.try_convert::<i8>()),
        "TO_U8" => whole(x.try_convert::<u8>()),
        "TO_I32" => whole(x.try_convert::<i32>()),
        "TO_I64" => whole(x.try_convert::<i64>()),
        _ => return None,
    })
}

fn operator<T: ModelFloat>(operation: &str, operands: &Operands<'_>) -> Option<Answer> {
    let (x, y) = (operands.real::<T>(0), || operands.real::<T>(1));
    Some(real(match operation {
        "NEG" => x.try_neg(),
        "ABSOLUTE" => x.try_abs(),
        "ADD" => x.try_add(y()),
        "SUB" => x.try_sub(y()),
        "MUL" => x.try_mul(y()),
        "DIV" => x.try_div(y()),
        "POWER" => x.try_powi(operands.integer()),
        _ => return None,
    }))
}

fn formula<T: ModelFloat>(operation: &str, operands: &Operands<'_>) -> Option<Answer> {
    let (x, y) = (operands.real::<T>(0).base(), || operands.real::<T>(1));
    let number = |n: i32| T::try_from_int(n).unwrap().base();
    Some(real::<T>(match operation {
        "MEAN" => ((x + y()) / number(2)).try_convert(),
        "INVERSE_PRODUCT" => (number(1) / (x * y())).try_convert(),
        _ => return None,
    }))
}

/// Answers a case with the instance of `$family` for the type that it names.
macro_rules! for_subject {
    ($family:ident) => {
        |case| match case {
            ["single", operation, operands @ ..] => $family::<S>(operation, &Operands(operands)),
            ["double", operation, operands @ ..] => $family::<W>(operation, &Operands(operands)),
            ["percent", operation, operands @ ..] => $family::<P>(operation, &Operands(operands)),
            _ => None,
        }
    };
}

#[test]
fn primitive_functions_give_the_bits_that_gnat_gives() {
    compare(
        1340,
        &[
            (8, differences::a_subnormal_is_no_model_number),
            (8, differences::min_and_max_keep_the_left_zero),
            (36, differences::scaling_raises_on_overflow),
        ],
        for_subject!(primitive),
    );
}

#[test]
fn conversions_to_integers_round_and_raise_as_in_gnat() {
    compare(320, &[], for_subject!(conversion));
}

#[test]
fn operators_deliver_and_raise_as_in_gnat() {
    compare(
        860,
        &[
            (61, differences::a_power_raises_and_is_never_infinite),
            (22, differences::a_negative_power_raises_if_its_product_overflows),
            (21, differences::a_power_is_associated_differently),
        ],
        for_subject!(operator),
    );
}

#[test]
fn base_formulas_deliver_and_raise_as_gnat_expressions_do() {
    compare(218, &[], for_subject!(formula));
}
