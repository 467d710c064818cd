//! `with(nalgebra)`: simba's `RealField`, which nalgebra's algorithms ask of a scalar, and all the
//! traits under it. Where simba's docs and its impl for `f64` differ, this follows the impl, since
//! that is what nalgebra is tested with.

pub(crate) mod casts;
mod field;
pub mod functions;
mod inherent;
mod lanes;

/// `RealField`, on top of `with(real)` and `with(approx_05)`.
#[doc(hidden)]
#[macro_export]
macro_rules! __with_nalgebra {
    ($name:ident($float:ty), result) => {
        ::core::compile_error!(
            "`with(nalgebra)` needs operators that return the type itself; use `on_error = panic`"
        );
    };
    ($name:ident($float:ty), panic) => {
        const _: () = ::core::assert!(
            $crate::__private::field::has_no_range::<$name>(),
            "`with(nalgebra)` needs a type with no `range`, which nalgebra's intermediates would leave; remove it, and `cast` results to a ranged type",
        );

        $crate::__real_traits!($name($float));
        $crate::__with_approx_05!($name($float): $name = $crate::__private::real::epsilon());
        $crate::__nalgebra_casts!($name);
        $crate::__nalgebra_field!($name);
        $crate::__nalgebra_inherent!($name);
        $crate::__nalgebra_lanes!($name);
    };
}
