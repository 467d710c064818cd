//! Tests of an arithmetic against a model, fit to run at power-on.

mod cases;
mod modes;
mod search;

use core::hint::black_box;

pub(crate) use cases::for_each_pair;
pub use search::best_model;

use crate::arithmetic::compute;
use crate::engine::Operator;
use crate::machine::nearest;
use crate::{Arithmetic, MachineFloat, Model, Violation};

/// Runs a fixed set of hard cases through `A`, and holds each outcome to `model`.
///
/// The cases aim at rounding, cancellation, underflow and the ends of the safe range. There are
/// fewer than 20,000, and they need no allocator. Passing them is evidence that the arithmetic
/// conforms, not proof: a fault that needs particular operands can go unseen.
///
/// ```
/// use model_float::{Arithmetic, Model, Native, qualify};
///
/// assert!(qualify::<f32, Native>(Model::BINARY32).is_ok());
///
/// struct ByReciprocal;
///
/// impl Arithmetic<f32> for ByReciprocal {
///     fn div(a: f32, b: f32) -> f32 {
///         a * (1.0 / b)
///     }
/// }
///
/// assert!(qualify::<f32, ByReciprocal>(Model::BINARY32).is_err());
/// ```
///
/// # Errors
///
/// The first [`Violation`].
pub fn qualify<F: MachineFloat, A: Arithmetic<F>>(model: Model) -> Result<(), Violation> {
    run_cases(model, compute::<F, A>)
}

pub(crate) fn run_cases<F: MachineFloat>(
    model: Model,
    compute: fn(Operator, F, F) -> F,
) -> Result<(), Violation> {
    let safe = model.safe_range();
    for_each_pair(model, F::FORMAT, &mut |a, b| {
        let (a, b): (F, F) = (nearest(a), nearest(b));
        let (wide_a, wide_b) = (a.widened(), b.widened());
        if !safe.contains(wide_a) || !safe.contains(wide_b) {
            return Ok(());
        }
        Operator::ALL.into_iter().try_for_each(|operator| {
            // Otherwise the compiler might work out the result in place of the unit.
            let result = compute(operator, black_box(a), black_box(b));
            model.verify_result(operator.on(wide_a, wide_b), result.widened())
        })
    })
}
