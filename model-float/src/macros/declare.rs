//! `declare!`, which turns its options into the groups that `__implement!` takes.

/// Declares model floats without a procedural macro, and with no way around their checks.
///
/// It takes the options of `#[derive(ModelFloat)]`, except `crate`. Not even the defining module
/// can reach the float, other than through `get`.
///
/// As an Ada compiler does, it picks `f32` if that has the digits and covers the range, and else
/// `f64`. The compiler lets only literals decide this. So `digits` must be a literal, and a bound
/// that is a named constant or an expression beyond `f32` is an error unless `digits` is above 6.
///
/// ```
/// use model_float::{ModelFloat, declare};
///
/// declare! {
///     /// Kilograms.
///     pub struct Mass: digits = 7, range = 0.0..=1.0e35;
///     pub struct Gain: digits = 6, range = -1.0..=1.0, on_error = result;
/// }
///
/// let (mass, gain): (f64, f32) = (Mass::new(2.5).get(), Gain::LAST.get());
/// ```
///
/// The options are read token by token, so about ten types in one call reach the compiler's
/// recursion limit. Start another call for more.
#[macro_export]
macro_rules! declare {
    () => {};
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident: $($rest:tt)*) => {
        $crate::__declare!({ $(#[$attribute])* $visibility struct $name } [] [] [] [] , $($rest)*);
    };
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident $($rest:tt)*) => {
        ::core::compile_error!("`declare!` takes no field, since it picks the float; write `struct Name: digits = 6;`");
    };
}

/// Reads one option at a time. The state is the struct's head, then `on_error`, `skip`, `with`
/// and the other options, each in brackets.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare {
    ($head:tt [] $skip:tt $with:tt $options:tt $(,)? $(; $($rest:tt)*)?) => {
        $crate::__declare_struct!($head panic $skip $with $options);
        $($crate::declare!($($rest)*);)?
    };
    ($head:tt [$mode:ident] $skip:tt $with:tt $options:tt $(,)? $(; $($rest:tt)*)?) => {
        $crate::__declare_struct!($head $mode $skip $with $options);
        $($crate::declare!($($rest)*);)?
    };
    ($head:tt [] $skip:tt $with:tt $options:tt , on_error = panic $($rest:tt)*) => {
        $crate::__declare!($head [panic] $skip $with $options $($rest)*);
    };
    ($head:tt [] $skip:tt $with:tt $options:tt , on_error = result $($rest:tt)*) => {
        $crate::__declare!($head [result] $skip $with $options $($rest)*);
    };
    ($head:tt $mode:tt [] $with:tt $options:tt , skip($($trait:ident),* $(,)?) $($rest:tt)*) => {
        $(const _: () = $crate::__private::skippable::$trait;)*
        $crate::__declare!($head $mode [$($trait)*] $with $options $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt [] $options:tt , with($($integration:ident),* $(,)?) $($rest:tt)*) => {
        $crate::__declare!($head $mode $skip [$($integration)*] $options $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt [$($option:tt)*] , strict $($rest:tt)*) => {
        $crate::__declare!($head $mode $skip $with [$($option)* (strict)] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt [$($option:tt)*] , digits = $digits:literal $($rest:tt)*) => {
        $crate::__declare!($head $mode $skip $with [$($option)* (digits $digits)] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , range = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options range [] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , model = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options model [] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , arithmetic = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options arithmetic [] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , subtype_of = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options subtype_of [] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , derived_from = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options derived_from [] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt , default = $($rest:tt)*) => {
        $crate::__declare_value!([$head $mode $skip $with] $options default [] $($rest)*);
    };
    ($head:tt $mode:tt $skip:tt $with:tt $options:tt $(,)? $found:ident $($rest:tt)*) => {
        ::core::compile_error!(::core::concat!(
            "`",
            ::core::stringify!($found),
            "` is unknown, repeated or malformed; the options are `digits = 6` (a literal), `range = a..=b`, \
             `on_error = panic` or `result`, `model = M`, `strict`, `arithmetic = A`, \
             `subtype_of = T`, `derived_from = T`, `default = x`, `with(..)` and `skip(..)`",
        ));
    };
}

/// Collects the tokens of a value up to the next `,` or `;`. A range is split at its dots, so that
/// each bound keeps its own type and is rounded only once.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_value {
    ($state:tt $options:tt range $first:tt ..= $($rest:tt)*) => {
        $crate::__declare_value!($state $options (range $first ..=) [] $($rest)*);
    };
    ($state:tt $options:tt range $first:tt .. $($rest:tt)*) => {
        $crate::__declare_value!($state $options (range $first ..) [] $($rest)*);
    };
    ($state:tt $options:tt $key:tt $value:tt $(, $($rest:tt)*)?) => {
        $crate::__declare_option!($state $options $key $value $(, $($rest)*)?);
    };
    ($state:tt $options:tt $key:tt $value:tt ; $($rest:tt)*) => {
        $crate::__declare_option!($state $options $key $value ; $($rest)*);
    };
    ($state:tt $options:tt $key:tt [$($value:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__declare_value!($state $options $key [$($value)* $next] $($rest)*);
    };
}

/// Adds a complete option to the state.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_option {
    ($state:tt $options:tt range $($rest:tt)*) => {
        ::core::compile_error!("`range` needs its two dots in the declaration, as in `range = 0.0..=1.0`");
    };
    ([$($state:tt)*] [$($option:tt)*] ($($range:tt)*) $last:tt $($rest:tt)*) => {
        $crate::__declare!($($state)* [$($option)* ($($range)* $last)] $($rest)*);
    };
    ([$($state:tt)*] [$($option:tt)*] $key:ident [$($value:tt)*] $($rest:tt)*) => {
        $crate::__declare!($($state)* [$($option)* ($key $($value)*)] $($rest)*);
    };
}

/// The struct and its impls.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_struct {
    (
        { $(#[$attribute:meta])* $visibility:vis struct $name:ident }
        $mode:ident $skip:tt $with:tt [$($option:tt)*]
    ) => {
        $(#[$attribute])*
        #[repr(transparent)]
        $visibility struct $name($crate::__private::Valid<$name, <$name as $crate::ModelFloat>::Repr>);

        const _: () = {
            type __Float = <$crate::__private::Pick<{ true $(&& $crate::__suits_single!($option))* }>
                as $crate::__private::Picked<$name>>::Float;

            $crate::__implement! {
                $name(__Float),
                wrap: |valid| Self(valid),
                unwrap: |this| this.0.get(),
                on_error: $mode,
                skip: $skip,
                options: [$($option)*],
            }

            $crate::__with!($name(__Float), $mode, $with);
            $crate::__private::assert_sound(
                <$name as $crate::ModelFloat>::__DECLARATION,
                ::core::option::Option::None,
            );
        };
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
