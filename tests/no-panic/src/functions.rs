//! Powers, selection, and the primitive and elementary functions.

use model_float::prelude::*;

pub fn probe<T: ModelFloat>() {
    /// Each `try_` form on the type and on `Base`, and the form on `Base` whose fault sticks.
    macro_rules! functions {
        ($arguments:tt: $types:ty => $($name:ident $try_name:ident),+ $(,)?) => {
            $(functions!($name $try_name $arguments: $types);)+
        };
        ($name:ident $try_name:ident ($($argument:ident),*): $types:ty) => {
            probe!((x, ($($argument,)*)): (T, $types) => x.$try_name($($argument),*));
            probe!((x, ($($argument,)*)): (Base<T>, $types) =>
                x.$try_name($($argument),*), x.$name($($argument),*));
        };
    }

    probe!(x: T => x.exponent());
    functions!((): () =>
        floor try_floor, ceil try_ceil, round try_round, round_ties_even try_round_ties_even,
        trunc try_trunc, next_up try_next_up, next_down try_next_down, fraction try_fraction,
        model try_model, sqrt try_sqrt, exp try_exp, ln try_ln, sin try_sin, cos try_cos,
        tan try_tan, asin try_asin, acos try_acos, atan try_atan, sinh try_sinh, cosh try_cosh,
        tanh try_tanh, asinh try_asinh, acosh try_acosh, atanh try_atanh,
        signum try_signum, fract try_fract, recip try_recip, to_degrees try_to_degrees,
        to_radians try_to_radians, cbrt try_cbrt, exp2 try_exp2, exp_m1 try_exp_m1,
        ln_1p try_ln_1p, log2 try_log2, log10 try_log10, sin_cos try_sin_cos, cot try_cot,
        coth try_coth, acoth try_acoth,
    );
    functions!((n): (i32,) =>
        powi try_powi, compose try_compose, scaling try_scaling, leading_part try_leading_part,
    );
    // Every other kind of operand becomes a `Base` first, as `operators` probes.
    functions!((y): (Base<T>,) =>
        copysign try_copysign, adjacent try_adjacent, remainder try_remainder, min try_min,
        max try_max, log try_log, powf try_powf, atan2 try_atan2, rem_euclid try_rem_euclid,
        hypot try_hypot, sin_cycle try_sin_cycle, cos_cycle try_cos_cycle, tan_cycle try_tan_cycle,
        cot_cycle try_cot_cycle, asin_cycle try_asin_cycle, acos_cycle try_acos_cycle,
    );
    functions!((y, z): (T::Repr, T) =>
        clamp try_clamp, mul_add try_mul_add, atan2_cycle try_atan2_cycle,
    );
    probe!((x, y): (Base<T>, Base<T>) => x % y);
}
