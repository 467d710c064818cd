//! Calls a function in all of its forms, so that one expected value tests them all.

use model_float::{Base, Check, ConstraintError, ModelFloat, Outcome};

use super::{Float, admitted};
use crate::outcomes::bits;
use crate::types::W;

/// A type with `on_error = result`, whose plain forms generic code can look at.
pub trait Returning: ModelFloat<Repr: Float> {
    /// The outcome of a plain form, which is a `Result` already.
    ///
    /// # Errors
    ///
    /// That of the outcome.
    fn result(outcome: Outcome<Self>) -> Result<Self, ConstraintError>;
}

/// Any finite `f32`.
#[derive(ModelFloat)]
#[model_float(digits = 6, on_error = result)]
pub struct Single(f32);

/// Any finite `f64`.
#[derive(ModelFloat)]
#[model_float(digits = 15, on_error = result)]
pub struct Double(f64);

/// A strict type whose range lies well inside its safe range, and that well inside `f32`'s.
#[derive(ModelFloat)]
#[model_float(digits = 3, model = portable, range = -0.75..=2.5, strict, on_error = result)]
pub struct Narrow(f32);

macro_rules! returning {
    ($($type:ty),*) => {$(
        impl Returning for $type {
            fn result(outcome: Outcome<Self>) -> Result<Self, ConstraintError> {
                outcome
            }
        }
    )*};
}

returning!(Single, Double, Narrow);

/// The work of [`every_form!`](crate::every_form), given the outcome of each form.
///
/// # Errors
///
/// The check that the forms on `Base` failed.
#[track_caller]
pub fn agreed<T: Returning>(
    sticking: Base<T>,
    reporting: Result<Base<T>, ConstraintError>,
    on_type: Option<(Outcome<T>, Result<T, ConstraintError>)>,
) -> Result<f64, Check> {
    let outcome = bits(sticking.try_convert::<W>());
    let reported = reporting.map_err(|error| error.check());
    assert_eq!(reported.map(|value| value.try_convert::<W>().unwrap().get().to_bits()), outcome);

    let outcome = outcome.map(f64::from_bits);
    if let Some((plain, checked)) = on_type {
        assert_eq!([bits(T::result(plain)), bits(checked)], [outcome.and_then(admitted::<T>); 2]);
    }
    outcome
}

/// `every_form!(T, x, name, try_name(arguments))` gives the function's outcome on `Base<T>` for the
/// bare float `x`.
///
/// It asserts that the `try_` form agrees, and that both forms on `T` add only the range check.
#[macro_export]
macro_rules! every_form {
    ($type:ty, $x:expr, $name:ident, $try_name:ident($($argument:expr),*)) => {
        $crate::reference::forms::agreed::<$type>(
            model_float::Base::new($x).$name($($argument),*),
            model_float::Base::new($x).$try_name($($argument),*),
            <$type>::try_new($x).ok().map(|x| (x.$name($($argument),*), x.$try_name($($argument),*))),
        )
    };
}
