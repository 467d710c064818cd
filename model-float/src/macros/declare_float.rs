//! The float of a type from `declare!`.

/// The float in the first brackets, or else the one that the options call for.
///
/// Where the token of `digits` alone says `f64`, that is written out, so that other crates see it
/// too. The options that have been searched for such a token gather in the second brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_float {
    ($name:ident [$float:ty] $($options:tt)*) => { $float };
    ($name:ident [] $seen:tt (digits 7) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] $seen:tt (digits 8) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] $seen:tt (digits 9) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] $seen:tt (digits 10) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] $seen:tt (digits 11) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] $seen:tt (digits 12) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] $seen:tt (digits 13) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] $seen:tt (digits 14) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] $seen:tt (digits 15) $($rest:tt)*) => { ::core::primitive::f64 };
    ($name:ident [] [$($seen:tt)*] $option:tt $($rest:tt)*) => {
        $crate::__declare_float!($name [] [$($seen)* $option] $($rest)*)
    };
    ($name:ident [] [$($option:tt)*]) => {
        $crate::__private::evident_float!([$($option)*]
            <$crate::__private::Pick<{ true $(&& $crate::__suits_single!($option))* }>
                as $crate::__private::Picked<$name>>::Float)
    };
}

/// With the feature `derive`, a procedural macro of this name writes the float out where it is evident.
#[cfg(not(feature = "derive"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __evident_float {
    ($options:tt $float:ty) => {
        $float
    };
}

/// Whether an option leaves `f32` possible.
///
/// It evaluates nothing but literals. The result stands in `impl Mul<Type> for __Float`, so to
/// check a `*` in any constant that it used, the compiler would need the result first.
#[doc(hidden)]
#[macro_export]
macro_rules! __suits_single {
    ((digits $digits:literal)) => { $crate::__private::single_has_digits($digits) };
    ((range $first:tt $dots:tt $last:tt)) => { $crate::__suits_single!($first) && $crate::__suits_single!($last) };
    ((subtype_of $parent:ty)) => { $crate::__private::is_single::<$parent>() };
    ((derived_from $parent:ty)) => { $crate::__private::is_single::<$parent>() };
    ([- $($size:tt)*]) => { $crate::__suits_single!([$($size)*]) };
    ([$bound:literal]) => { $crate::__private::single_reaches($bound as ::core::primitive::f64) };
    ($other:tt) => { true };
}
