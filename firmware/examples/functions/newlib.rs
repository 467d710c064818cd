//! newlib's functions. `.ci/single-fpu` links them with `c_` before every symbol, since Rust's
//! `compiler_builtins` has functions of the same names, which the linker might take instead.

macro_rules! functions {
    ($($name:ident($($argument:ident),+))*) => {
        unsafe extern "C" {$(
            #[link_name = concat!("c_", stringify!($name))]
            pub safe fn $name($($argument: f32),+) -> f32;
        )*}
    };
}

functions! {
    sqrtf(x) fmaf(x, y, z) cbrtf(x) hypotf(x, y) powf(x, y)
    expf(x) exp2f(x) expm1f(x) logf(x) log1pf(x) log2f(x) log10f(x)
    sinf(x) cosf(x) tanf(x) asinf(x) acosf(x) atanf(x) atan2f(y, x)
    sinhf(x) coshf(x) tanhf(x) asinhf(x) acoshf(x) atanhf(x)
}
