//! The procedural macros of `model-float`. Depend on that crate, which re-exports them.
//!
//! They only read syntax. They hold no float arithmetic, and leave every rule about numbers to
//! `const` code in the runtime, where named constants can be seen too.

#![forbid(unsafe_code)]

mod evident;
mod expand;
mod formula;
mod fragments;
mod options;
mod shape;
mod spelling;
mod validate;
mod warnings;

use proc_macro::TokenStream;
use syn::{DeriveInput, parse_macro_input};

/// Makes a struct with one private `f32` or `f64` field a checked floating point type.
///
/// ```
/// use model_float::ModelFloat;
///
/// #[derive(ModelFloat)]
/// #[model_float(digits = 6, range = -1.0..=1.0)]
/// pub struct Coefficient(f32);
///
/// assert_eq!(Coefficient::new(0.5) * 0.5, 0.25);
/// assert!(Coefficient::LAST.try_add(0.5).is_err());
/// ```
///
/// It implements the trait `ModelFloat`, the operators and conversions, and `Clone`, `Copy`,
/// `Debug`, `Display`, `LowerExp`, `UpperExp`, `FromStr`, `PartialEq`, `Eq`, `PartialOrd`, `Ord`
/// and `Hash`. Do not derive those as well.
///
/// | option | meaning |
/// |---|---|
/// | `digits = N` | Decimal precision: up to 6 on `f32`, 15 on `f64`. Required, unless there is a parent type. |
/// | `range = a..=b` | The values allowed, in any of Rust's range forms, with constant bounds. |
/// | `on_error = panic` or `result` | Whether operators panic (the default) or return a `Result`. |
/// | `model = machine`, `portable` or a constant | The accuracy that the type promises. |
/// | `strict` | Checks result intervals, whatever the cargo features. |
/// | `arithmetic = A` | The `Arithmetic` that computes `+ - * /`. |
/// | `subtype_of = T` | A narrower range of `T`, which mixes with `T`. |
/// | `derived_from = T` | The model and arithmetic of `T`, in a type that does not mix with it. |
/// | `default = x` | Implements `Default`. |
/// | `unit = "m/s"` | The unit of measurement, which each `#[formula]` checks. |
/// | `with(serde, ...)` | Integrations with other crates. |
/// | `skip(Debug, ...)` | Leaves these standard traits, or `Default`, to you. |
/// | `crate = path` | Where `model_float` is, if it was renamed. |
///
/// `with` and `skip` may be repeated, as in a `#[cfg_attr]`; their lists merge.
///
/// The module that defines the type can still write `Coefficient(9.0)`, and another derive, such
/// as `Default` or `Deserialize`, builds values without a check: use `default` and `with(serde)`.
/// So `unsafe` code must not rely on the range. `declare!` closes that hole.
#[proc_macro_derive(ModelFloat, attributes(model_float))]
pub fn derive_model_float(input: TokenStream) -> TokenStream {
    let input = fragments::parenthesize(input.into()).into();
    let input = parse_macro_input!(input as DeriveInput);
    let (options, syntax) = options::parse(&input.attrs);
    let checked = shape::field(&input).and_then(|field| {
        syntax?;
        validate::check(&input, field, &options)?;
        Ok(field)
    });
    match checked {
        Ok(field) => expand::implementation(&input, field, &options),
        Err(error) => expand::stub(&input, &options, &error),
    }
    .into()
}

/// Proves at compile time that a function's arithmetic cannot fail, and then runs it with no checks.
///
/// ```
/// use model_float::prelude::*;
///
/// declare! {
///     struct Speed: digits = 6, range = 0.0..=90.0;
///     struct Time: digits = 6, range = 0.0..=60.0;
///     struct Distance: digits = 6, range = 0.0..=5_400.0;
/// }
///
/// struct Trip {
///     travelled: Distance,
/// }
///
/// impl Trip {
///     // Without the `min`, this would not compile.
///     #[formula]
///     fn drive(&mut self, speed: Speed, time: Time) {
///         self.travelled = (self.travelled + speed * time).min(Distance::LAST);
///     }
///
///     // It returns `Ok(..)`, so what is not proved is checked as it runs.
///     #[formula]
///     fn mean_speed(&self, time: Time) -> Result<Speed, ConstraintError> {
///         Ok(self.travelled / time)
///     }
/// }
///
/// let mut trip = Trip { travelled: Distance::new(0.0) };
/// trip.drive(Speed::new(20.0), Time::new(3.0));
/// assert_eq!(trip.travelled, 60.0);
/// assert!(trip.mean_speed(Time::new(0.0)).is_err());
/// ```
///
/// It goes on any function with a body but a `const fn`, or on an `impl` block, a trait or an inline
/// module, for each function inside. The body is written as on bare floats, and gives their bits.
/// Its *steps* are the operators, casts and float methods on floats and declared values, and each
/// store of a float where Rust expects a declared type. All else runs as written: calls and macros
/// are not looked into. `docs/formulas.md` in the repository is the guide.
///
/// | form | a step that is not proved |
/// |---|---|
/// | plain | Is a compile error: from `cargo check`, or in generic code from `cargo build`. |
/// | it returns `Ok(..)`, and its error type has `From<ConstraintError>` | Is checked, and returns `Err`. |
/// | `checked` | Is checked, and panics. |
///
/// | option | meaning |
/// |---|---|
/// | `checked` | The third form, which takes code on bare floats as it is. Implies `own_widths`. |
/// | `generic` | Tells a method that its `impl` or trait is generic. |
/// | `own_widths` | Each operation has the width of its operands, and not the widest in the formula. |
/// | `max_error = e` | Also proves that each float result is within `e` of the exact one. |
/// | `report = NAME` | Defines a constant `FormulaReport` beside the function. |
/// | `on = T` | Computes in the arithmetic of `T`, and proves it for every machine that meets its model. |
/// | `crate = path` | Where `model_float` is, if it was renamed. |
#[proc_macro_attribute]
pub fn formula(arguments: TokenStream, item: TokenStream) -> TokenStream {
    let item = formula::with_bare_statements(item.into());
    let [arguments, item] = [arguments.into(), item].map(fragments::parenthesize);
    formula::attribute(&arguments, item).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn __evident_float(input: TokenStream) -> TokenStream {
    evident::float(input.into()).into()
}
