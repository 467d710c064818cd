//! The best attributes that an arithmetic earns (RM G.2.2(8-11)).

use super::qualify;
use crate::engine::mantissa_for_digits;
use crate::{Arithmetic, MachineFloat, Model, Violation};

/// While the mantissa is in question, the safe range ends at 2 to this power.
const TRIAL_EMAX: i32 = 16;

/// While the mantissa is in question, model numbers reach this far below the last place of 1.
const TRIAL_MARGIN: i32 = 8;

/// Finds the best model under which `A` passes [`qualify`].
///
/// As RM G.2.2 orders it, this is the longest mantissa, then the least `emin`, then the least
/// `Safe_First`, then the greatest `Safe_Last`. The mantissa is judged on numbers between
/// 2^−(mantissa + 9) and 2^16. Reciprocal division is allowed only where it gains mantissa digits,
/// and `Machine_Overflows` is claimed if it holds.
///
/// It runs the qualification at most 250 times. Like that, it gives evidence and not proof.
///
/// ```
/// use model_float::{Model, Native, best_model};
///
/// assert_eq!(best_model::<f32, Native>(), Ok(Model::BINARY32));
/// ```
///
/// # Errors
///
/// If the arithmetic does not earn even one decimal digit: its [`Violation`] of that model.
pub fn best_model<F: MachineFloat, A: Arithmetic<F>>() -> Result<Model, Violation> {
    let passes = |model| qualify::<F, A>(model).is_ok();
    let trial = longest_mantissa::<F, A>()?;
    let mantissa = trial.mantissa();

    let with_emin = |depth: u64| {
        Model::new(mantissa, -(depth as i32))
            .with_safe_range(trial.safe_first(), trial.safe_last())
            .with_machine_overflows(false)
            .with_reciprocal_division(trial.reciprocal_division())
    };
    let depth = |emin: i32| u64::from(emin.unsigned_abs());
    let model = furthest(depth(trial.emin()), depth(F::FORMAT.emin()), with_emin, passes);

    // Positive model numbers are in the order of their leading bits as an `f64`.
    let unused_bits = f64::MANTISSA_DIGITS - mantissa;
    let rank = |number: f64| number.to_bits() >> unused_bits;
    let number = |rank: u64| f64::from_bits(rank << unused_bits);
    let (near, far) = (rank(trial.safe_last()), rank(F::MAX.widened()));
    let model =
        furthest(near, far, |rank| model.with_safe_range(-number(rank), model.safe_last()), passes);
    let model =
        furthest(near, far, |rank| model.with_safe_range(model.safe_first(), number(rank)), passes);

    Ok(model.with_machine_overflows(passes(model.with_machine_overflows(true))))
}

fn longest_mantissa<F: MachineFloat, A: Arithmetic<F>>() -> Result<Model, Violation> {
    let mut mantissa = F::FORMAT.mantissa();
    loop {
        let plain = Model::new(mantissa, -(mantissa as i32) - TRIAL_MARGIN)
            .safe_below_power_of_two(TRIAL_EMAX)
            .with_machine_overflows(false);
        let reciprocal = plain.with_reciprocal_division(true);
        let found = qualify::<F, A>(plain)
            .map(|()| plain)
            .or_else(|_| qualify::<F, A>(reciprocal).map(|()| reciprocal));
        if found.is_ok() || mantissa == mantissa_for_digits(1) {
            return found;
        }
        mantissa -= 1;
    }
}

/// Bisects for the passing model with the greatest index in `passing..=limit`.
fn furthest(
    mut passing: u64,
    limit: u64,
    model_at: impl Fn(u64) -> Model,
    passes: impl Fn(Model) -> bool,
) -> Model {
    let mut failing = limit + 1;
    // Most units reach the limit, so it is tried first.
    let mut trial = limit;
    while passing + 1 < failing {
        if passes(model_at(trial)) {
            passing = trial;
        } else {
            failing = trial;
        }
        trial = passing.midpoint(failing);
    }
    model_at(passing)
}
