//! The macros that are known by their names.

use syn::Macro;

use super::syntax::ends_in;

/// Macros of `std` that bind no name and do not return. In a block of its own one cannot bind any.
#[rustfmt::skip]
const REPORTING: [&str; 16] = [
    "assert", "assert_eq", "assert_ne", "debug_assert", "debug_assert_eq", "debug_assert_ne", "print",
    "println", "eprint", "eprintln", "write", "writeln", "dbg", "format", "matches", "vec",
];

/// Macros that commonly do neither.
const LOGGING: [&str; 8] =
    ["trace", "debug", "info", "warn", "error", "log", "rprintln", "hprintln"];

/// The compiler is asked to confirm that such a macro diverges.
const DIVERGING: [&str; 4] = ["panic", "unreachable", "todo", "unimplemented"];

/// Whether it is one of those, which commonly define nothing.
pub(super) fn is_common(call: &Macro) -> bool {
    [&REPORTING[..], &LOGGING, &DIVERGING].iter().any(|names| ends_in(&call.path, names))
}

pub(super) fn diverges(call: &Macro) -> bool {
    ends_in(&call.path, &DIVERGING)
}

/// A macro for logging may be the user's own, unless its crate is named.
pub(super) fn may_be_users(call: &Macro) -> bool {
    call.path.segments.len() == 1 && ends_in(&call.path, &LOGGING)
}
