//! The `Ok` form.

use model_float::prelude::*;

use crate::{Any, Position, T, U, X};

fn fault<V: std::fmt::Debug>(result: Result<V, ConstraintError>) -> (Check, Option<f64>, String) {
    let error = result.unwrap_err();
    let step = error.to_string().split('`').nth(1).unwrap().to_owned();
    (error.check(), error.value(), step)
}

#[formula]
fn hidden(huge: Any) -> Result<f32, ConstraintError> {
    Ok(1.0 / (huge * huge))
}

#[test]
fn an_overflow_is_reported_where_it_happens() {
    assert_eq!(hidden(Any::new(2.0)), Ok(0.25));
    assert_eq!(
        fault(hidden(Any::new(1e30))),
        (Check::Overflow, Some(f64::INFINITY), "huge * huge".into())
    );
    assert_eq!(
        fault(hidden(Any::new(-0.0))),
        (Check::Division, Some(0.0), "1.0 / (huge * huge)".into())
    );
    assert!(hidden(Any::new(0.0)).unwrap_err().to_string().contains(" in hidden, "));
}

#[formula]
fn ordered(x: X, t: T, bare: f32, reads_bare: bool) -> Result<(U, u8), ConstraintError> {
    let quotient = x / t;
    let root: U = quotient.sqrt();
    let offset = if reads_bare { bare * 1.0 } else { 0.0 };
    Ok((root + offset, (x * 30.0) as u8))
}

#[test]
fn the_first_fault_in_the_order_of_evaluation_is_reported() {
    let run = |x, t, bare, reads_bare| ordered(X::new(x), T::new(t), bare, reads_bare);
    assert_eq!(fault(run(-4.0, 0.0, f32::NAN, true)), (Check::Division, Some(0.0), "x / t".into()));
    assert_eq!(
        fault(run(-4.0, 1.0, f32::NAN, true)),
        (Check::Domain, Some(-4.0), "quotient.sqrt()".into())
    );
    assert_eq!(
        fault(run(4.0, 1.0, f32::NAN, true)),
        (Check::Range, Some(2.0), "quotient.sqrt()".into())
    );
    assert_eq!(
        fault(run(9.0, 36.0, f32::INFINITY, true)),
        (Check::Validity, Some(f64::INFINITY), "bare".into())
    );
    assert_eq!(
        fault(run(9.0, 36.0, 1.0, true)),
        (Check::Range, Some(270.0), "(x * 30.0) as u8".into())
    );
    assert_eq!(fault(run(1.0, 4.0, 1.0, true)), (Check::Range, Some(1.5), "root + offset".into()));
    assert_eq!(run(1.0, 4.0, f32::NAN, false), Ok((U::new(0.5), 30)));
    assert_eq!(run(4.0, 1.0, 0.0, true).unwrap_err().type_name(), "U");
    assert_eq!(run(9.0, 36.0, 0.0, true).unwrap_err().type_name(), "u8");
}

#[derive(Debug, PartialEq)]
enum Fault {
    Arithmetic(Check),
    Stalled { after: T },
    Offline,
}

impl From<ConstraintError> for Fault {
    fn from(error: ConstraintError) -> Self {
        Self::Arithmetic(error.check())
    }
}

type Outcome<V> = Result<V, Fault>;

fn elapsed(reading: Option<T>) -> Outcome<T> {
    reading.ok_or(Fault::Offline)
}

#[formula]
fn rate(x: X, reading: Option<T>) -> Outcome<X> {
    let after = elapsed(reading)?;
    if after > 30.0 {
        return Err(Fault::Stalled { after });
    }
    Ok(x / after)
}

#[formula]
fn rate_or_rest(x: X, reading: Option<T>) -> Outcome<X> {
    if x == 0.0 { Ok(0.0) } else { rate(x, reading) }
}

#[test]
fn errors_of_the_users_own_pass_through() {
    let run = |t: Option<f32>| rate_or_rest(X::new(8.0), t.map(T::new));
    assert_eq!(run(Some(2.0)), Ok(X::new(4.0)));
    assert_eq!(run(None), Err(Fault::Offline));
    assert_eq!(run(Some(31.0)), Err(Fault::Stalled { after: T::new(31.0) }));
    assert_eq!(run(Some(0.5)), Err(Fault::Arithmetic(Check::Range)));
    assert_eq!(rate_or_rest(X::new(0.0), None), Ok(X::new(0.0)));
}

macro_rules! cast {
    ($float:ty, $integer:ty: $($value:expr => $fits:expr),*) => {{
        #[formula]
        fn cast(value: $float) -> Result<$integer, ConstraintError> {
            Ok(value as $integer)
        }
        $(assert_eq!(cast($value).ok(), $fits.then_some($value as $integer), "{}", $value);)*
    }};
}

#[test]
#[allow(clippy::cast_nan_to_int)]
fn a_cast_must_fit_the_exact_bounds_of_its_integer() {
    cast!(f32, u8: -1.0f32 => false, -0.99f32 => true, 255.99f32 => true, 256.0f32 => false, f32::NAN => false);
    cast!(f32, i32: -2_147_483_904.0f32 => false, -2_147_483_648.0f32 => true, 2_147_483_520.0f32 => true, 2_147_483_648.0f32 => false);
    cast!(f64, i32: -2_147_483_649.0f64 => false, -2_147_483_648.9f64 => true, 2_147_483_647.9f64 => true);
    cast!(f32, u128: f32::MAX => true, f32::INFINITY => false);
}

#[formula]
fn narrowed(position: Position, count: u128) -> Result<(Any, f32), ConstraintError> {
    Ok((position * 1e33, count as f32))
}

#[test]
fn a_value_too_large_for_f32_is_an_overflow() {
    assert_eq!(narrowed(Position::new(1.0), 3), Ok((Any::new(1e33), 3.0)));
    assert_eq!(
        fault(narrowed(Position::LAST, 3)),
        (Check::Overflow, Some(1e6 * 1e33), "position * 1e33".into())
    );
    assert_eq!(fault(narrowed(Position::new(1.0), u128::MAX)).0, Check::Overflow);
}
