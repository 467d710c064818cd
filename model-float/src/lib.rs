//! Floating point types with a declared precision and range, checked in every build, and with
//! Ada's model of their accuracy (Ada Reference Manual, G.2.1; "RM" in these pages).
//!
//! ```
//! use model_float::prelude::*;
//!
//! #[derive(ModelFloat)]
//! #[model_float(digits = 6, range = -500.0..=13_000.0)]
//! pub struct Altitude(f32);
//!
//! const CRUISE: Altitude = Altitude::new(11_000.0);
//!
//! let higher = CRUISE + 900.0;
//! assert_eq!(higher.try_add(CRUISE).unwrap_err().check(), Check::Range);
//! ```
//!
//! | to | see |
//! |---|---|
//! | declare a type | the derive `ModelFloat`, or [`declare!`] |
//! | use it | the traits [`ModelFloat`](trait@ModelFloat) and [`FloatMethods`](prelude::FloatMethods), and [`ConstraintError`] |
//! | compute a formula or a loop with one check | [`Base`] and [`slice`](mod@slice) |
//! | prove at compile time that a function cannot fail | the attribute `#[formula]` |
//! | bound a formula under a model, with no function to go with it | [`Enclosure`] |
//! | find what an operation may deliver | [`Model`] |
//! | test a floating point unit | [`qualify`], [`best_model`] and [`STRICT`] |
//!
//! | cargo feature | effect |
//! |---|---|
//! | `derive` (default) | `#[derive(ModelFloat)]` and `#[formula]` |
//! | `libm` (default) | `sqrt`, `sin` and the other elementary functions, and `mul_add` |
//! | `single-fpu` | the functions of `f32` need no `f64`, and are fast on a Cortex-M4F; last places differ; implies `libm` |
//! | `strict` | every type checks that each result lies in its result interval |
//! | `std` | `sqrt` is the standard library's, which has the same bits and vectorises |
//! | `simd` | the slice kernels pick AVX2 or AVX-512 at run time; implies `std`, and needs Rust 1.89 |
//! | `approx`, `approx-05`, `arbitrary`, `bytemuck`, `defmt`, `fixed`, `nalgebra`, `num-traits`, `proptest`, `rand`, `schemars`, `serde` | makes that `with(...)` option available |
//!
//! # The manual
//!
//! These pages are the reference. The manual is the folder `docs/` of the project's repository,
//! beside its `README.md`:
//!
//! | for | read |
//! |---|---|
//! | a first port | `docs/adopting.md`, `docs/bare-floats.md` or `docs/ada.md` |
//! | options, models and subtypes | `docs/declaring.md` |
//! | the checks, and what a failure does | `docs/errors.md` |
//! | `#[formula]` | `docs/formulas.md`, `docs/proofs.md`, `docs/rounding-errors.md`, `docs/units.md` |
//! | `Base`, slices and `Enclosure` | `docs/base.md` |
//! | conversions and functions | `docs/conversions.md`, `docs/elementary.md` |
//! | other crates | `docs/integrations.md` |
//! | speed and flash | `docs/performance.md`, `docs/firmware.md` |
//! | a safety case | `docs/assessment.md`, `docs/conformance.md`, `docs/strict-mode.md` |

#![no_std]
// The one exception is two functions in assembly, in `functions/value/single/cortex_m.rs`.
#![cfg_attr(not(all(feature = "single-fpu", target_arch = "arm")), forbid(unsafe_code))]
#![cfg_attr(all(feature = "single-fpu", target_arch = "arm"), deny(unsafe_code))]

#[cfg(feature = "std")]
extern crate std;

/// The `?` operator for `Option`, which a `const fn` cannot use.
macro_rules! some {
    ($option:expr) => {
        match $option {
            Some(value) => value,
            None => return None,
        }
    };
}

mod arithmetic;
mod base;
mod checked;
mod compare;
mod declaration;
mod enclosure;
mod engine;
mod error;
mod float_methods;
mod formula;
mod functions;
mod integrations;
mod machine;
mod macros;
mod model_float;
mod operand;
pub mod prelude;
mod prover;
mod qualification;
pub mod slice;
mod text;
mod trusted;
mod units;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

pub use arithmetic::{Arithmetic, Native};
pub use base::Base;
pub use checked::{ConversionTarget, Integer, Outcome};
pub use enclosure::Enclosure;
pub use engine::{Model, ModelInterval, ModelNumber, Operation, Relation, Small, Truth, Violation};
pub use error::{Check, ConstraintError};
pub use formula::FormulaReport;
pub use machine::MachineFloat;
pub use model_float::ModelFloat;
#[cfg(feature = "derive")]
pub use model_float_derive::{ModelFloat, formula};
pub use operand::Operand;
pub use qualification::{best_model, qualify};
pub use text::ParseError;

/// Whether the `strict` cargo feature is on, which makes every type check its result intervals.
pub const STRICT: bool = cfg!(feature = "strict");
