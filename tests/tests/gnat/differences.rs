//! Every way in which our answer is not GNAT's. `docs/ada.md` lists the same ones.

use crate::recording::Answer::{self, Raised, Truth, Whole};

/// Whether a case, GNAT's answer and ours, in that order, show one known difference.
pub type Difference = fn(&[&str], &Answer, &Answer) -> bool;

fn number(text: &str) -> f64 {
    text.parse().unwrap()
}

/// `Model_Epsilon` and `Safe_Last` of a recorded type.
fn limits(subject: &str) -> (f64, f64) {
    match subject {
        "double" => (f64::EPSILON, f64::MAX),
        _ => (f32::EPSILON.into(), f32::MAX.into()),
    }
}

fn raises_in_place_of_infinity(gnat: &Answer, ours: &Answer) -> bool {
    gnat.float().is_some_and(f64::is_infinite) && *ours == Raised
}

/// RM A.5.3(12) leaves the choice to the implementation.
pub fn overflows_are_always_reported(case: &[&str], gnat: &Answer, ours: &Answer) -> bool {
    case[1] == "Machine_Overflows" && (gnat, ours) == (&Truth(false), &Truth(true))
}

/// The bound lies above `f32::MAX`, but rounds to it. Here GNAT keeps to RM 3.5.7(10), and we let
/// the way that Rust prints `f32::MAX` mean `f32::MAX`.
pub fn a_bound_is_rounded_before_the_choice(case: &[&str], gnat: &Answer, ours: &Answer) -> bool {
    case[0] == "BarelyOver" && (gnat, ours) == (&Whole(64), &Whole(32))
}

/// RM G.2.2 asks for a model number, and GNAT returns the subnormal.
pub fn a_subnormal_is_no_model_number(case: &[&str], gnat: &Answer, ours: &Answer) -> bool {
    let [_, "MODEL", x] = case else { return false };
    *gnat == Answer::real(number(x)) && *ours == Answer::real(0.0_f64.copysign(number(x)))
}

/// The two zeros are equal, so RM 3.5 allows either.
pub fn min_and_max_keep_the_left_zero(case: &[&str], gnat: &Answer, ours: &Answer) -> bool {
    let [_, "MIN" | "MAX", x, y] = case else { return false };
    number(x) == number(y) && *gnat == Answer::real(number(y)) && *ours == Answer::real(number(x))
}

/// RM A.5.3(26, 29) make this check optional.
pub fn scaling_raises_on_overflow(case: &[&str], gnat: &Answer, ours: &Answer) -> bool {
    matches!(case[1], "COMPOSE" | "SCALING") && raises_in_place_of_infinity(gnat, ours)
}

/// With `Machine_Overflows`, RM G.2.1(12) allows no infinity. `-gnateF` does not check `**`.
pub fn a_power_raises_and_is_never_infinite(case: &[&str], gnat: &Answer, ours: &Answer) -> bool {
    case[1] == "POWER" && raises_in_place_of_infinity(gnat, ours)
}

/// RM 4.5.6(12) permits the error.
pub fn a_negative_power_raises_if_its_product_overflows(
    case: &[&str],
    gnat: &Answer,
    ours: &Answer,
) -> bool {
    let [subject, "POWER", x, n] = case else { return false };
    let product = number(x).abs().powf(-number(n));
    number(n) < 0.0 && product > limits(subject).1 && gnat.float() == Some(0.0) && *ours == Raised
}

/// RM 4.5.6(11) allows any association. In each, at most |n| roundings err by half an epsilon.
pub fn a_power_is_associated_differently(case: &[&str], gnat: &Answer, ours: &Answer) -> bool {
    let ([subject, "POWER", _, n], Some(gnat), Some(ours)) = (case, gnat.float(), ours.float())
    else {
        return false;
    };
    (ours / gnat - 1.0).abs() <= number(n).abs() * limits(subject).0
}
