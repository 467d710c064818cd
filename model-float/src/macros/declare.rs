//! `declare!`, which splits its input into types, and reads the attributes of each.

/// Declares model floats with no need of a procedural macro, and with no way around their checks.
///
/// It takes the options of `#[derive(ModelFloat)]`, except `crate`. Not even the defining module
/// can reach the float, other than through `get`.
///
/// As an Ada compiler does, it picks `f32` if that has the digits and covers the range, and else
/// `f64`. The compiler lets only literals decide this. So `digits` must be a literal, and a bound
/// that is a named constant or an expression beyond `f32` is an error unless `digits` is above 6.
///
/// A declaration may name its float instead, as `Gain` does. That lets other crates implement traits
/// beside a type that has a parent, or beside any type without the feature `derive` (E0119).
///
/// ```
/// use model_float::{ModelFloat, declare};
///
/// declare! {
///     /// Kilograms.
///     pub struct Mass: digits = 7, range = 0.0..=1.0e35;
///     pub struct Gain(f32): digits = 6, range = -1.0..=1.0, on_error = result;
/// }
///
/// let (mass, gain): (f64, f32) = (Mass::new(2.5).get(), Gain::LAST.get());
/// ```
///
/// `with` and `skip` may be repeated, and each may have a condition, as in
/// `with(serde), #[cfg(test)] with(proptest)`.
///
/// Each type takes one level of the compiler's recursion limit, so a call holds some seventy.
#[macro_export]
macro_rules! declare {
    () => {};
    ($(#[$($attribute:tt)*])* $visibility:vis struct $name:ident $(($float:ty))?: $($rest:tt)*) => {
        $crate::__declare_each!(
            [$([$($attribute)*])*] ($visibility struct $name [$($float)?]) [, $($rest)*] , $($rest)*
        );
    };
    ($(#[$attribute:meta])* $visibility:vis struct $name:ident $($rest:tt)*) => {
        ::core::compile_error!("`declare!` takes its options after a colon; write `struct Name: digits = 6;`, or `struct Name(f32): digits = 6;`");
    };
}

/// Declares the first type, and goes on to the next in a single step.
///
/// Options must be read token by token, and a step for each would soon reach the recursion limit.
/// So the input comes twice. The copy in brackets is read for the first type. The other is parsed in
/// one go, only to find where the next type starts. At most one option of a type names a type.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_each {
    (
        $attributes:tt $head:tt [$($tokens:tt)*]
        $(, $(#$_a:tt)? $(digits)? $(range)? $(on_error)? $(model)? $(strict)? $(default)? $(unit)?
            $(with $_b:tt)? $(skip $_c:tt)? $(= $_d:expr)?)*
        $(, $(arithmetic)? $(subtype_of)? $(derived_from)? = $_e:ty
            $(, $(#$_f:tt)? $(digits)? $(range)? $(on_error)? $(model)? $(strict)? $(default)? $(unit)?
                $(with $_g:tt)? $(skip $_h:tt)? $(= $_i:expr)?)*)?
        ; $(#[$($attribute:tt)*])* $visibility:vis struct $name:ident $(($float:ty))?: $($rest:tt)*
    ) => {
        $crate::__declare!((alone $attributes $head) [] [] [] [] $($tokens)*);
        $crate::__declare_each!(
            [$([$($attribute)*])*] ($visibility struct $name [$($float)?]) [, $($rest)*] , $($rest)*
        );
    };
    // The last type, or one that a mistake follows or is part of.
    ($attributes:tt $head:tt [$($tokens:tt)*] $($_copy:tt)*) => {
        $crate::__declare!((with_the_rest $attributes $head) [] [] [] [] $($tokens)*);
    };
}

/// Finds the attributes of a struct that bear on its impls too, and gathers them in the first list.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_attributes {
    ($found:tt [$([doc $($_text:tt)*])*] $($type:tt)*) => {
        $crate::__declare_struct!($found $($type)*);
    };
    // A long comment must not take a step for each line.
    (
        $found:tt [
            [doc $($_a:tt)*] [doc $($_b:tt)*] [doc $($_c:tt)*] [doc $($_d:tt)*] [doc $($_e:tt)*]
            [doc $($_f:tt)*] [doc $($_g:tt)*] [doc $($_h:tt)*] $($rest:tt)*
        ] $($type:tt)*
    ) => {
        $crate::__declare_attributes!($found [$($rest)*] $($type)*);
    };
    ($found:tt [[cfg $condition:tt] $($rest:tt)*] $($type:tt)*) => {
        #[cfg $condition]
        $crate::__declare_attributes!($found [$($rest)*] $($type)*);
    };
    ([$($found:tt)*] [[allow $lints:tt] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!([$($found)* #[allow $lints]] [$($rest)*] $($type)*);
    };
    ([$($found:tt)*] [[deprecated $($_note:tt)*] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!([$($found)* #[allow(deprecated)]] [$($rest)*] $($type)*);
    };
    // Nor must one that a user's macro passes on as `meta`s. Each of those is a single token, which
    // no pattern can tell from a word but by trying the word first.
    ($found:tt [[$_a:tt] [deprecated] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [[deprecated] $($rest)*] $($type)*);
    };
    ($found:tt [[$_a:tt] [$_b:tt] [deprecated] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [[deprecated] $($rest)*] $($type)*);
    };
    ($found:tt [[$_a:tt] [$_b:tt] [$_c:tt] [deprecated] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [[deprecated] $($rest)*] $($type)*);
    };
    ($found:tt [[$_a:tt] [$_b:tt] [$_c:tt] [$_d:tt] [deprecated] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [[deprecated] $($rest)*] $($type)*);
    };
    ($found:tt [[$_a:tt] [$_b:tt] [$_c:tt] [$_d:tt] [$_e:tt] [deprecated] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [[deprecated] $($rest)*] $($type)*);
    };
    ($found:tt [[$_a:tt] [$_b:tt] [$_c:tt] [$_d:tt] [$_e:tt] [$_f:tt] [deprecated] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [[deprecated] $($rest)*] $($type)*);
    };
    ($found:tt [[$_a:tt] [$_b:tt] [$_c:tt] [$_d:tt] [$_e:tt] [$_f:tt] [$_g:tt] [deprecated] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [[deprecated] $($rest)*] $($type)*);
    };
    ($found:tt [[$_a:tt] [$_b:tt] [$_c:tt] [$_d:tt] [$_e:tt] [$_f:tt] [$_g:tt] [$_h:tt] $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [$($rest)*] $($type)*);
    };
    (
        $found:tt [
            [cfg_attr(
                $key:tt $(($($list:tt)*))? $(= $value:tt)?,
                $($($name:ident)::+ $(($($arguments:tt)*))? $(= $_text:expr)?),+ $(,)?
            )]
            $($rest:tt)*
        ] $($type:tt)*
    ) => {
        #[cfg($key $(($($list)*))? $(= $value)?)]
        $crate::__declare_attributes!($found [$([$($name)::+ $(($($arguments)*))?])+ $($rest)*] $($type)*);
        #[cfg(not($key $(($($list)*))? $(= $value)?))]
        $crate::__declare_attributes!($found [$($rest)*] $($type)*);
    };
    ($found:tt [$_other:tt $($rest:tt)*] $($type:tt)*) => {
        $crate::__declare_attributes!($found [$($rest)*] $($type)*);
    };
}

/// The struct and its impls.
#[doc(hidden)]
#[macro_export]
macro_rules! __declare_struct {
    (
        [$($allowance:tt)*] [$($attribute:tt)*] ($visibility:vis struct $name:ident $float:tt)
        $mode:ident $skip:tt $with:tt [$($option:tt)*]
    ) => {
        $(#$attribute)*
        #[repr(transparent)]
        $visibility struct $name($crate::__private::Valid<$name, <$name as $crate::ModelFloat>::Repr>);

        $($allowance)*
        const _: () = {
            type __Float = $crate::__declare_float!($name $float [] $($option)*);

            $crate::__implement! {
                $name(__Float),
                wrap: |__valid| Self(__valid),
                unwrap: |__this| __this.0.get(),
                on_error: $mode,
                skip: $skip,
                options: [$($option)* (sealed)],
            }

            $crate::__with!($name(__Float), $mode, $with);
            $crate::__private::assert_sound(
                <$name as $crate::ModelFloat>::__DECLARATION,
                ::core::option::Option::None,
            );
        };

        $crate::__warn!($($allowance)* $name, __RANGE if vanishes(Range));
        $crate::__warn!($($allowance)* $name, __DEFAULT if vanishes(Default));
    };
}
