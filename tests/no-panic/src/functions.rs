//! Powers, selection, and the primitive and elementary functions.

use model_float::{Base, ModelFloat};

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
    );
    functions!((n): (i32,) =>
        powi try_powi, compose try_compose, scaling try_scaling, leading_part try_leading_part,
    );
    // Every other kind of operand becomes a `Base` first, as `operators` probes.
    functions!((y): (Base<T>,) =>
        copysign try_copysign, adjacent try_adjacent, remainder try_remainder, min try_min,
        max try_max, log try_log, powf try_powf, atan2 try_atan2,
    );
    functions!((low, high): (T::Repr, T) => clamp try_clamp);
}
