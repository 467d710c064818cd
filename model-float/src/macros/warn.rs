//! How generated code raises a `Warning`.

/// Raises a warning, if it applies to the type. It points at the token that names the warning.
///
/// The attributes go on the one mention of the type, since they may allow `deprecated`.
#[doc(hidden)]
#[macro_export]
macro_rules! __warn {
    ($(#[$attribute:meta])* $name:ident, $warning:ident if $($condition:tt)*) => {
        const _: () = {
            use $crate::__private::Silence as _;

            $(#[$attribute])*
            type __Type = $name;

            $crate::__private::Warning::<
                __Type,
                { $crate::__warn!(<__Type as $crate::ModelFloat>::__DECLARATION, $($condition)*) },
            >::$warning
        };
    };
    ($declaration:expr, true) => { true };
    ($declaration:expr, lacks_zero) => { !$declaration.holds(0.0) };
    ($declaration:expr, vanishes($clause:ident)) => {
        $declaration.vanishes($crate::__private::Clause::$clause)
    };
}
