//! A type's facts and inherent methods.

/// Implements `ModelFloat` and all that comes with it.
///
/// `wrap` builds the type from a `Valid`, and `unwrap` takes out its float. Each option is a
/// group in parentheses, as `__request!` lists them.
#[doc(hidden)]
#[macro_export]
macro_rules! __implement {
    (
        $name:ident($float:ty),
        wrap: |$valid:ident| $wrap:expr,
        unwrap: |$this:ident| $unwrap:expr,
        on_error: $mode:ident,
        skip: $skip:tt,
        options: [$($option:tt)*] $(,)?
    ) => {
        #[automatically_derived]
        impl $crate::ModelFloat for $name {
            type Repr = $float;
            type __OnError = $crate::__private::on_error::$mode;

            const __DECLARATION: &'static $crate::__private::Declaration =
                &$crate::__declaration!($name($float) $($option)*);
            const __LIMITS: $crate::__private::Limits<$float> =
                $crate::__private::Limits::<$float>::of(<Self as $crate::ModelFloat>::__DECLARATION);
            const FIRST: Self = Self::__wrap($crate::__private::Valid::FIRST);
            const LAST: Self = Self::__wrap($crate::__private::Valid::LAST);

            #[inline]
            fn __from_valid(__valid: $crate::__private::Valid<Self, $float>) -> Self {
                Self::__wrap(__valid)
            }

            #[inline]
            fn get(self) -> $float {
                Self::get(self)
            }

            $($crate::__compute!($float, $option);)*
        }

        const _: () = {
            // Documented parameters keep plain names, so these hide any constants of the user's.
            use $crate::__private::parameters::{high, low, other, value};

            // These share names with methods of traits, which `clippy::same_name_method` would report.
            type __Inherent = $name;

            impl __Inherent {
                #[inline]
                const fn __wrap($valid: $crate::__private::Valid<Self, $float>) -> Self {
                    $wrap
                }

                /// Checks a bare float.
                ///
                /// # Panics
                ///
                /// If the type does not hold it, whatever `on_error` says. In a constant, that stops
                /// the build.
                #[inline]
                #[must_use]
                #[track_caller]
                pub const fn new(value: $float) -> Self {
                    Self::__wrap($crate::__private::Valid::<Self, $float>::new(value))
                }

                /// Checks a bare float.
                ///
                /// # Errors
                ///
                /// `Validity`, `Overflow` or `Range` if the type does not hold it.
                #[inline]
                pub const fn try_new(value: $float) -> ::core::result::Result<Self, $crate::ConstraintError> {
                    match $crate::__private::Valid::<Self, $float>::try_new(value) {
                        ::core::result::Result::Ok(__valid) => ::core::result::Result::Ok(Self::__wrap(__valid)),
                        ::core::result::Result::Err(__error) => ::core::result::Result::Err(__error),
                    }
                }

                /// The bare float.
                #[inline]
                #[must_use]
                pub const fn get(self) -> $float {
                    let $this = self;
                    $unwrap
                }

                $crate::__plain_forms! {
                    min = try_min(other: __Other);
                    max = try_max(other: __Other);
                    clamp = try_clamp(low: __Low, high: __High);
                }
            }
        };

        $crate::__standard_traits!($name, skip: $skip);
        $crate::__operators!($name, $mode);
        $crate::__bare_float!($name($float), $mode, $skip);
        $($crate::__option_impls!($name, $skip, $option);)*
    };
}

/// Inherent methods that settle the `try_` form of the same name.
#[doc(hidden)]
#[macro_export]
macro_rules! __plain_forms {
    ($($method:ident = $try_method:ident($($operand:ident: $type:ident),*);)*) => {$(
        #[doc = ::core::concat!("`ModelFloat::", ::core::stringify!($try_method), "`, failing as `on_error` says.")]
        #[inline]
        #[must_use = "this gives a new value, and leaves the old one as it was"]
        #[track_caller]
        pub fn $method<$($type: $crate::Operand<Self>),*>(self $(, $operand: $type)*) -> $crate::Outcome<Self> {
            $crate::__private::settle::<Self, Self>($crate::ModelFloat::$try_method(self $(, $operand)*))
        }
    )*};
}

/// The `Declaration` for a list of options.
#[doc(hidden)]
#[macro_export]
macro_rules! __declaration {
    ($name:ident($float:ty) $($option:tt)*) => {{
        let __request = $crate::__private::Request::new::<$float>(::core::stringify!($name));
        $(let __request = $crate::__request!(__request, $float, $option);)*
        __request.resolve()
    }};
}

/// Adds one option to a `Request`. The cast of a number to `$float` is its one rounding.
#[doc(hidden)]
#[macro_export]
macro_rules! __request {
    (wide $literal:literal) => { $literal as ::core::primitive::f64 };
    (wide $number:expr) => { $crate::__private::primitive($number) as ::core::primitive::f64 };
    (excludes ..) => { true };
    (excludes ..=) => { false };
    ($request:ident, $float:ty, (digits $digits:expr)) => { $request.digits($digits) };
    ($request:ident, $float:ty, (range $first:tt ..= [])) => {
        ::core::compile_error!("`..=` needs an upper bound; for an open end, write `..`")
    };
    ($request:ident, $float:ty, (range [$($first:expr)?] $dots:tt [$($last:expr)?])) => {
        $request.range(
            $crate::__request!($float: $($first)?),
            $crate::__request!($float: $($last)?),
            $crate::__request!(excludes $dots),
        )
    };
    ($request:ident, $float:ty, (model machine)) => { $request.machine() };
    ($request:ident, $float:ty, (model portable)) => { $request.portable() };
    ($request:ident, $float:ty, (model $model:expr)) => { $request.model($model) };
    ($request:ident, $float:ty, (arithmetic $arithmetic:ty)) => { $request.arithmetic::<$float, $arithmetic>() };
    ($request:ident, $float:ty, (subtype_of $parent:ty)) => {
        $request.subtype_of(<$parent as $crate::ModelFloat>::__DECLARATION)
    };
    ($request:ident, $float:ty, (derived_from $parent:ty)) => {
        $request.parent(<$parent as $crate::ModelFloat>::__DECLARATION)
    };
    ($request:ident, $float:ty, (default $value:expr)) => { $request.default($crate::__request!($float: $value)) };
    ($request:ident, $float:ty, (unit $text:expr)) => { $request.unit(const { &$crate::__private::read_unit($text) }) };
    ($request:ident, $float:ty, (strict)) => { $request.strict() };
    ($request:ident, $float:ty, (sealed)) => { $request.sealed() };
    // The annotation keeps `clippy::default_numeric_fallback` from the user's literals.
    ($float:ty: $number:expr) => {{
        let __number: $crate::__private::Number = $crate::__private::Number::new(
            ::core::stringify!($number),
            $crate::__request!(wide $number),
            $number as $float as ::core::primitive::f64,
        );
        ::core::option::Option::Some(__number)
    }};
    ($float:ty:) => { ::core::option::Option::None };
}

/// `ModelFloat::__compute`, for an option that replaces the native arithmetic.
#[doc(hidden)]
#[macro_export]
macro_rules! __compute {
    ($float:ty, (arithmetic $arithmetic:ty)) => { $crate::__compute!($float: compute::<$float, $arithmetic>); };
    ($float:ty, (subtype_of $parent:ty)) => { $crate::__compute!($float: compute_as::<$float, $parent>); };
    ($float:ty, (derived_from $parent:ty)) => { $crate::__compute!($float: compute_as::<$float, $parent>); };
    ($float:ty, $other:tt) => {};
    ($float:ty: $($function:tt)*) => {
        #[inline]
        fn __compute(__operator: $crate::__private::Operator, __a: $float, __b: $float) -> $float {
            $crate::__private::$($function)*(__operator, __a, __b)
        }
    };
}

/// The impls that an option brings.
#[doc(hidden)]
#[macro_export]
macro_rules! __option_impls {
    ($name:ident, $skip:tt, (subtype_of $parent:ty)) => {
        $crate::__subtype!($name, $parent);
    };
    ($name:ident, $skip:tt, (default $value:expr)) => {
        $crate::__unless_skipped!(Default $skip {
            #[automatically_derived]
            impl ::core::default::Default for $name {
                #[inline]
                fn default() -> Self {
                    Self::__wrap($crate::__private::Valid::DEFAULT)
                }
            }
        });
    };
    ($name:ident, $skip:tt, $other:tt) => {};
}
