//! The functions of `f32` under the feature `single-fpu`, where `libm` would compute in `f64` or take
//! a root in software.
//!
//! They use integers, and the correctly rounded `+ - * /` and `sqrt` of `f32`, so they have the same
//! bits on every target. None uses `mul_add`, which costs a call even where it is an instruction.
//! Nothing that underflows on the way matters to a normal result, so the unit may flush it.
//!
//! Each file opens with its error budget, which is relative and in units of 2⁻²³: one rounding costs
//! at most 0.5. For a function of one argument, the test on every `f32` confirms it.

mod angle;
mod arcsine;
mod bits;
#[rustfmt::skip]
mod coefficients;
mod cycle;
mod inverse_cycle;
mod inverse_hyperbolic;
mod large_angle;
mod polynomial;
mod power;
mod radians;
mod roots;

// Stable Rust has no `cfg` for the M profile. Among Arm's bare targets with a floating point unit, it
// is the one without 64-bit atomics.
#[cfg_attr(
    all(
        target_arch = "arm",
        target_abi = "eabihf",
        any(target_os = "none", target_os = "nuttx"),
        not(target_has_atomic = "64"),
    ),
    path = "cortex_m.rs"
)]
mod instructions;

pub(super) use {arcsine::*, cycle::*, instructions::*, inverse_cycle::*};
pub(super) use {inverse_hyperbolic::*, power::*, radians::*, roots::*};
