//! The attributes of `type T is digits N`.

use model_float::{ModelFloat, declare};

use crate::differences::overflows_are_always_reported;
use crate::recording::{Answer, compare};

fn machine<T: ModelFloat>(attribute: &str) -> Option<Answer> {
    Some(match attribute {
        "Size" => Answer::whole(8 * size_of::<T>() as u32),
        "Digits" => Answer::whole(T::DIGITS),
        "Base'Digits" => Answer::whole(T::BASE_DIGITS),
        "Machine_Radix" => Answer::whole(T::MACHINE_RADIX),
        "Machine_Mantissa" => Answer::whole(T::MACHINE_MANTISSA),
        "Machine_Emin" => Answer::whole(T::MACHINE_EMIN),
        "Machine_Emax" => Answer::whole(T::MACHINE_EMAX),
        "Model_Mantissa" => Answer::whole(T::MODEL_MANTISSA),
        "Model_Emin" => Answer::whole(T::MODEL_EMIN),
        "Model_Epsilon" => Answer::real(T::MODEL_EPSILON),
        "Model_Small" => Answer::real(T::MODEL_SMALL),
        "Safe_First" => Answer::real(T::SAFE_FIRST),
        "Safe_Last" => Answer::real(T::SAFE_LAST),
        "First" => Answer::real(T::FIRST.get()),
        "Last" => Answer::real(T::LAST.get()),
        "Machine_Overflows" => Answer::Truth(T::MACHINE_OVERFLOWS),
        "Machine_Rounds" => Answer::Truth(T::MACHINE_ROUNDS),
        "Denorm" => Answer::Truth(T::DENORM),
        "Signed_Zeros" => Answer::Truth(T::SIGNED_ZEROS),
        _ => return None,
    })
}

fn portable<T: ModelFloat>(attribute: &str) -> Option<Answer> {
    Some(match attribute {
        "Mantissa" => Answer::whole(T::MODEL_MANTISSA),
        "Emax" => Answer::whole(-T::MODEL_EMIN),
        "Epsilon" => Answer::real(T::MODEL_EPSILON),
        "Small" => Answer::real(T::MODEL_SMALL),
        "Large" => Answer::real(T::SAFE_LAST),
        _ => return None,
    })
}

/// Answers an attribute's case from a type with the given model and the digits that it names.
macro_rules! for_digits {
    ($model:ident) => { for_digits!($model: 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15) };
    ($model:ident: $($digits:literal)*) => {
        |case| match case {
            $(["digits", attribute, stringify!($digits)] => {
                declare! { struct T: digits = $digits, model = $model; }
                $model::<T>(attribute)
            })*
            _ => None,
        }
    };
}

#[test]
fn the_machine_model_has_the_attributes_that_gnat_gives() {
    compare(15 * 19, &[(15, overflows_are_always_reported)], for_digits!(machine));
}

#[test]
fn the_portable_model_has_the_ada_83_attributes_that_gnat_gives() {
    compare(15 * 5, &[], for_digits!(portable));
}
