//! The methods that mean the crate's own functions in a formula.
//!
//! The lists cannot grow: a new name would take over a user's method in a released program.

/// What a function takes besides its receiver.
#[derive(Clone, Copy)]
pub(super) enum Takes {
    Floats(usize),
    Integer,
}

#[rustfmt::skip]
const LISTS: [(Takes, &[&str]); 4] = [
    (Takes::Floats(0), &[
        "abs", "signum", "floor", "ceil", "round", "round_ties_even", "trunc", "fract", "next_up",
        "next_down", "fraction", "model", "recip", "to_degrees", "to_radians", "sqrt", "cbrt", "exp",
        "exp2", "exp_m1", "ln", "ln_1p", "log2", "log10", "sin", "cos", "sin_cos", "tan", "cot",
        "asin", "acos", "atan", "sinh", "cosh", "tanh", "coth", "asinh", "acosh", "atanh", "acoth",
    ]),
    (Takes::Floats(1), &[
        "min", "max", "copysign", "rem_euclid", "remainder", "adjacent", "hypot", "log", "powf",
        "atan2", "sin_cycle", "cos_cycle", "tan_cycle", "cot_cycle", "asin_cycle", "acos_cycle",
    ]),
    (Takes::Floats(2), &["clamp", "mul_add", "atan2_cycle"]),
    (Takes::Integer, &["powi", "compose", "scaling", "leading_part"]),
];

pub(super) fn all() -> impl Iterator<Item = (&'static str, Takes)> {
    LISTS.into_iter().flat_map(|(takes, names)| names.iter().map(move |name| (*name, takes)))
}

pub(super) fn find(method: &syn::Ident) -> Option<(&'static str, Takes)> {
    let method = syn::ext::IdentExt::unraw(method);
    all().find(|(name, _)| method == name)
}
